/** What hovering over a name shows: its declaration without a body, and the contract that binds it. */

import { textOf } from "../../../../source/span.ts";
import type { Description, Section } from "../../../symbols.ts";
import { librarySummary } from "../../messages/library.ts";
import { clauseHeading } from "../../messages/symbols.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Tag } from "../checker.ts";
import { type Assertion, type ClassDefinition, definitionOf, lineageOf, type Routine } from "../entities.ts";
import { describe } from "../types/describe.ts";
import { Substitution, viewAs } from "../types/generics.ts";
import type { ClassType, Field, FunctionType, RecordDefinition, Type, TypeParameter } from "../types.ts";

const MOST_FIELDS_SHOWN = 20;

/** With the indentation of its first line taken from the others. */
function sourceOf({ span }: Assertion): string {
  const indentation = span.file.lineText(span.file.positionAt(span.start).line).search(/\S/);
  return textOf(span).replace(new RegExp(`\\n[ \\t]{0,${Math.max(0, indentation)}}`, "g"), "\n");
}

function parameterList(
  parameters: readonly string[],
  { variadic, prototyped }: FunctionType,
): { text: string; parameters: string[] } {
  const all = variadic ? [...parameters, "..."] : [...parameters];
  return { text: all.length === 0 && prototyped ? "void" : all.join(", "), parameters: all };
}

/** A pointer to a function can be called, so it has parameters too. */
export function describeValue(type: Type, name: string, prefix = ""): Description {
  const signature = prefix + describe(type, name);
  if (type.kind !== "pointer" || type.target.kind !== "function") return { signature };
  const { parameters } = parameterList(
    type.target.parameters.map((parameter) => describe(parameter)),
    type.target,
  );
  return {
    signature: prefix + describe({ ...type, alias: undefined, target: { ...type.target, alias: undefined } }, name),
    parameters,
  };
}

export function describeField({ name = "", type, bitWidth }: Field): Description {
  return bitWidth === undefined ? describeValue(type, name) : { signature: `${describe(type, name)} : ${bitWidth}` };
}

function withFields({ keyword, tag, fields }: RecordDefinition): string {
  const head = tag === undefined ? keyword : `${keyword} ${tag}`;
  if (fields === undefined) return head;
  const lines = fields.slice(0, MOST_FIELDS_SHOWN).map((field) => `    ${describeField(field).signature};\n`);
  return `${head} {\n${lines.join("")}${fields.length > lines.length ? "    ...\n" : ""}}`;
}

export function describeTag({ keyword, type }: Tag, name: string): Description {
  return { signature: type.kind === "record" ? withFields(type.record) : `${keyword} ${name}` };
}

export function describeTypedef(type: Type, name: string): Description {
  const isPlainRecord = type.kind === "record" && type.alias === undefined && !type.record.tag?.startsWith("__");
  return { signature: `typedef ${describe(isPlainRecord ? { ...type, alias: withFields(type.record) } : type, name)}` };
}

export function describeTypeParameter({ bound }: TypeParameter, name: string): string {
  return bound === undefined ? name : `${name}: ${describe(bound)}`;
}

/** `Stack<int>::`, as `instance` has the class that declares a member. */
export function qualifierOf(owner: ClassDefinition, instance: ClassType | undefined): string {
  const view = instance && viewAs(instance, owner);
  if (view !== undefined) return `${describe({ ...view, alias: undefined, isConst: false })}::`;
  const parameters = owner.parameters.map(({ name }) => name).join(", ");
  return `${owner.name}${parameters && `<${parameters}>`}::`;
}

/** The oldest first, as they are checked. */
function contractOf(routine: Routine): Section[] {
  const lineage: Routine[] = [];
  for (let next: Routine | undefined = definitionOf(routine); next; next = next.member?.redefines)
    lineage.unshift(next);
  return (["pre", "pos"] as const).flatMap((clause) =>
    lineage.flatMap(({ contract, member }) => {
      const [assertion, owner] = [contract?.[clause], member?.owner];
      const heading = clauseHeading(clause, owner === routine.member?.owner ? undefined : owner?.name);
      return assertion === undefined ? [] : [{ heading, code: sourceOf(assertion) }];
    }),
  );
}

/** A parameter that is written as an array is shown so, though it is a pointer. */
function describeParameter(type: Type, written: ast.Parameter | undefined): string {
  const name = written?.declarator.name?.text ?? "";
  const isArray = written?.declarator.derivations.at(0)?.kind === "array" && type.kind === "pointer";
  return describe(isArray ? { kind: "array", element: type.target } : type, name);
}

export function describeRoutine(
  routine: Routine,
  written: readonly ast.Parameter[],
  instance?: ClassType,
): Description {
  const { name, member, linkage } = routine;
  const type = new Substitution(instance).ofFunction(routine.type);
  const { text, parameters } = parameterList(
    type.parameters.map((each, index) => describeParameter(each, written.at(index))),
    type,
  );
  const head = `${member ? qualifierOf(member.owner, instance) : ""}${name}(${text})`;
  const typed = member === undefined || member.role === "method" ? describe(type.result, head) : head;
  const prefix = member?.isDeferred ? "deferred " : linkage === "static" ? "static " : "";
  const suffix = member?.state === undefined ? "" : ` at ${member.state.name}`;
  const summary = routine.isStandard && !routine.isDefined ? librarySummary(name) : undefined;
  return { signature: prefix + typed + suffix, parameters, summary, sections: contractOf(routine) };
}

export function describeClass(definition: ClassDefinition): Description {
  const { name, isAbstract, parent, friends } = definition;
  const parameters = definition.parameters
    .map((parameter) => describeTypeParameter(parameter, parameter.name))
    .join(", ");
  const head = `${isAbstract ? "abstract " : ""}class ${name}${parameters && `<${parameters}>`}`;
  const signature = `${head}${parent ? `: ${describe(parent)}` : ""}${friends.size > 0 ? ` friend ${[...friends].join(", ")}` : ""}`;
  const sections = [...lineageOf(definition)].reverse().flatMap((owner) => {
    const heading = clauseHeading("invariant", owner === definition ? undefined : owner.name);
    return owner.invariant === undefined ? [] : [{ heading, code: sourceOf(owner.invariant) }];
  });
  return { signature, sections };
}
