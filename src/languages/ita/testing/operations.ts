/** Finds the calls that a program outside the classes could make. */
import type { Text } from "../../../diagnostics/text.ts";
import type { SourceFile } from "../../../source/file.ts";
import type { Line, Operation, Subject } from "../../subject.ts";
import { fullNameOf, type Program, type Routine } from "../check/entities.ts";
import { describe } from "../check/types/describe.ts";
import { Substitution } from "../check/types/generics.ts";
import { sameType } from "../check/types/relations.ts";
import { type ClassType, type FunctionType, functionOf, type Type, VOID } from "../check/types.ts";
import { Classes } from "./classes.ts";
import { type Circumstances, optional, type Supply, supplyOf } from "./supplies.ts";
import { examinesParameters, mentionsParameter, nameOfType, type Survey, testedParameters } from "./survey.ts";

/** The names by which a parameter beside an array is known to be its length. */
const LENGTH = /^(n|(\w+_)?(len|length|size|tam|tamanho))$/i;
/** So are these, but beside a string they count something else. */
const AMOUNT = /^((\w+_)?count|total|qtde?|quantidade|(n|num|qtd)_\w+)$/i;

/** The standard classes are not under test. These methods are enough to fill their objects. */
const FILLING = /^(Array\.add|List\.add_last|(Stack|Queue)\.push|Map\.put|String\.append_char)$/;

const REASONS = {
  variadic: { en: "it takes any number of arguments", pt: "recebe qualquer número de argumentos" },
  type: (name: string): Text => ({
    en: `no value of \`${name}\` can be made up`,
    pt: `não há como inventar um valor de \`${name}\``,
  }),
  noInstance: {
    en: "no class fits the bound of its generic parameter",
    pt: "nenhuma classe atende à restrição de seu parâmetro genérico",
  },
} as const;

/** One of a call's values, or the length of one. */
export type Argument = { readonly value: number; readonly isLength?: boolean };

export interface ItaOperation extends Operation {
  /** One for each of `domains`. */
  readonly supplies: readonly Supply[];
  readonly arguments: readonly Argument[];
  /** The unit that declares it. */
  readonly file: SourceFile;
  /** The call, from the text of its arguments. An object comes first. */
  write(passed: readonly string[]): string;
}

interface Heading extends Pick<ItaOperation, "title" | "role" | "write" | "file"> {
  readonly type: FunctionType;
  /** Absent for the `init` that a class does not declare, and for `delete`. */
  readonly routine?: Routine;
  readonly self?: ClassType;
}

/** The position of the array whose length the parameter is. */
function measuredBy({ type, routine }: Heading, position: number): number | undefined {
  const isArray = (other: Type | undefined): boolean => other?.kind === "pointer" && other.target.kind !== "function";
  const name = routine?.parameterNames[position] ?? "";
  if (type.parameters[position].kind !== "integer" || !(LENGTH.test(name) || AMOUNT.test(name))) return undefined;
  const array = [position - 1, position + 1].find((other) => isArray(type.parameters[other]));
  const isString = array !== undefined && nameOfType(type.parameters[array]) === "const char *";
  return isString && AMOUNT.test(name) ? undefined : array;
}

/** An `init` can have no `pre`, so a `check` on its parameters stands for one. */
function guardsOf(init: Routine): Line[] {
  return (init.body?.statements ?? []).flatMap((statement) => {
    if (statement.kind !== "check" || !mentionsParameter(init, statement.assertion.condition)) return [];
    const { file, start } = statement.assertion.span;
    return { file: file.path, line: file.positionAt(start).line };
  });
}

export class Operations {
  readonly list: ItaOperation[] = [];
  readonly omitted: Subject["omitted"][number][] = [];
  readonly neverNull = new Set<string>();
  readonly classes: Classes;
  readonly #around: Circumstances;

  constructor(
    program: Program,
    main: SourceFile,
    private readonly survey: Survey,
  ) {
    this.classes = new Classes(program, main, survey);
    const functions = survey.routines.filter(({ member, body, linked, linkage, unit, name }) => {
      const isVisible = unit.file === main ? linkage !== "none" : linkage === "public" && unit.dialect === "ita";
      return member === undefined && body !== undefined && linked === undefined && isVisible && name !== "main";
    });
    this.#around = { classes: this.classes, functions };
    for (const type of this.classes.types) this.#addClass(type);
    for (const definition of this.classes.definitions) {
      if (this.classes.types.every((type) => type.definition !== definition))
        this.omitted.push({ title: definition.name, reason: REASONS.noInstance });
    }
    // Few programs in one file say `public:`, and a contract shows as well that a function is meant to be called.
    for (const routine of functions.filter(({ linkage, contract }) => linkage === "public" || contract !== undefined)) {
      const { name, type, unit } = routine;
      const write: Heading["write"] = (passed) => `${name}(${passed.join(", ")})`;
      this.#add({ title: name, role: "function", type, routine, write, file: unit.file });
    }
  }

  #addClass(self: ClassType): void {
    const { name, inits, isAbstract, finish, members, unit } = self.definition;
    const [substitution, { file }] = [new Substitution(self), unit];
    const creators = inits.length === 0 ? [undefined] : inits.filter(({ member }) => member?.access === "public");
    for (const routine of isAbstract ? [] : creators) {
      // A length that is made up would only exhaust the memory.
      if (unit.isStandard && routine?.type.parameters.at(0)?.kind === "integer") continue;
      const type = { ...substitution.ofFunction(routine?.type ?? functionOf(VOID, [])), result: self };
      const write: Heading["write"] = (passed) =>
        `new ${describe(self)}${passed.length > 0 ? `(${passed.join(", ")})` : ""}`;
      this.#add({ title: `new ${name}`, role: "creation", type, routine, write, file });
    }
    for (const method of [...members.values()].flat()) {
      if (method.kind !== "method" || method.access !== "public") continue;
      if (unit.isStandard && !FILLING.test(`${name}.${method.name}`)) continue;
      const [routine, type] = [method.routines[method.routines.length - 1], substitution.ofFunction(method.type)];
      const write: Heading["write"] = ([object, ...passed]) => `${object}.${method.name}(${passed.join(", ")})`;
      this.#add({ title: fullNameOf(routine), role: "method", type, routine, self, write, file });
    }
    if (finish?.member?.access !== "public") return;
    const write: Heading["write"] = ([object]) => `delete ${object}`;
    this.#add({ title: fullNameOf(finish), role: "deletion", type: functionOf(VOID, []), self, write, file });
  }

  #add(heading: Heading): void {
    const { title, role, type, routine, self, write, file } = heading;
    const odd = type.parameters.find((parameter) => supplyOf(parameter, this.#around) === undefined);
    if (type.variadic || odd !== undefined) {
      this.omitted.push({ title, reason: odd === undefined ? REASONS.variadic : REASONS.type(nameOfType(odd)) });
      return;
    }
    const measures = type.parameters.map((_, position) => measuredBy(heading, position));
    const given = [...type.parameters.keys()].filter((position) => measures[position] === undefined);
    const supplies = self === undefined ? [] : [supplyOf(self, this.#around) ?? []].flat();
    const first = supplies.length;
    for (const position of given) {
      const supply = supplyOf(type.parameters[position], this.#around, measures.includes(position));
      if (supply !== undefined) supplies.push(this.#takesNull(heading, position) ? optional(supply) : supply);
    }
    const passed = measures.map((array, position) => ({
      value: first + given.indexOf(array ?? position),
      isLength: array !== undefined,
    }));
    const guards = role === "creation" && routine !== undefined ? guardsOf(routine) : [];
    const isUnguarded =
      role === "creation" &&
      !routine?.unit.isStandard &&
      routine !== undefined &&
      guards.length === 0 &&
      supplies.length > 0;
    this.list.push({
      title,
      role,
      write,
      file,
      supplies,
      guards,
      domains: supplies.map(({ domain }) => domain),
      arguments: self === undefined ? passed : [{ value: 0 }, ...passed],
      result: this.classes.indexOf(type.result),
      isTrusting: isUnguarded && !examinesParameters(routine),
    });
  }

  /** An `init` cannot refuse null. It gets one only if it tests for it, or if its objects are links of a chain. */
  #takesNull({ role, type, routine }: Heading, position: number): boolean {
    const parameter = type.parameters[position];
    if (routine === undefined || (parameter.kind !== "class" && parameter.kind !== "pointer")) return false;
    const isExpected =
      role === "creation"
        ? sameType(parameter, type.result)
        : this.survey.expectsNull(routine.type.parameters[position]);
    const takesNull = isExpected || testedParameters(routine).has(position);
    if (!takesNull && role !== "creation" && !routine.unit.isStandard) this.neverNull.add(nameOfType(parameter));
    return takesNull;
  }
}
