/**
 * What a library offers: every class. Each way in is written as a BOL routine, such as `return self.size`, so it
 * follows prototypes and sees edits as any other code does. A prototype may supply any member, so every object has
 * all the names of the program, and its own class decides only whether a name is a method or an attribute.
 */
import { globalVariable } from "../../../ir/build/definitions.ts";
import { allocate, call, global, i64 } from "../../../ir/build/expressions.ts";
import { evaluate, setGlobal } from "../../../ir/build/statements.ts";
import { siteOf } from "../../../ir/faults.ts";
import type { Definition } from "../../../ir/module.ts";
import type * as described from "../../exports.ts";
import type { Boundary, Entrance } from "../../shared/boundary.ts";
import { groupBy, required } from "../../shared/maps.ts";
import type { Class, Program } from "../check/tree.ts";
import type { Call, Line, Name, Place, Routine, Variable } from "../syntax/ast.ts";
import type { Context } from "./frame.ts";
import { layoutName, ROOT } from "./objects.ts";
import { type Pair, ZERO } from "./pairs.ts";
import { argumentsFor, receivedPair, resultType } from "./signatures.ts";

/** Where an integer result waits for JavaScript. */
const NUMBER = globalVariable("bol.host.number", "i64");
export const EXPORT_SUPPORT: readonly Definition[] = [NUMBER];

interface Accessors {
  readonly get: Routine;
  readonly set: Routine;
}

function variable({ text, span }: Name): Variable {
  return { kind: "variable", name: text, span };
}

function accessorsOf(name: Name, place: Place): Accessors {
  const { span } = name;
  const value = { text: "value", span };
  const title = `JavaScript (${name.text}`;
  const assignment: Line = { kind: "assign", target: place, value: variable(value), span };
  return {
    get: { title: `${title})`, span, parameters: [], variables: [], lines: [{ kind: "return", value: place, span }] },
    set: { title: `${title} =)`, span, parameters: [value], variables: [], lines: [assignment] },
  };
}

function callerOf(name: Name, parameters: readonly Name[]): Routine {
  const { span } = name;
  // No parameter can be called `io`.
  const result = { text: "io", span };
  const receiver = variable({ text: "self", span });
  const value: Call = { kind: "call", receiver, name, arguments: parameters.map(variable), span };
  const lines: Line[] = [
    { kind: "assign", target: variable(result), value, span },
    { kind: "return", value: variable(result), span },
  ];
  return { title: `JavaScript (${name.text}/${parameters.length})`, span, parameters, variables: [result], lines };
}

/** The routines that JavaScript calls, by the name of the member. */
export class EntryPoints {
  /** One for each number of parameters that a method of that name has. */
  readonly methods = new Map<string, Routine[]>();
  readonly attributes = new Map<string, Accessors>();

  constructor({ classes }: Program) {
    const all = [...classes.values()];
    const methods = all.flatMap((owner) => [...owner.methods.values()]);
    for (const [name, alike] of groupBy(methods, (method) => method.name.text)) {
      const arities = [...groupBy(alike, ({ parameters }) => parameters.length).values()];
      this.methods.set(
        name,
        arities.map(([method]) => callerOf(method.name, method.parameters)),
      );
    }
    for (const { attributes, span } of all) {
      const object = variable({ text: "self", span });
      for (const text of ["_prototype", ...attributes]) {
        const name = { text, span };
        const place: Place = { kind: text === "_prototype" ? "prototype" : "attribute", object, name, span };
        if (!this.attributes.has(text)) this.attributes.set(text, accessorsOf(name, place));
      }
    }
  }

  get routines(): Routine[] {
    return [
      ...[...this.methods.values()].flat(),
      ...[...this.attributes.values()].flatMap(({ get, set }) => [get, set]),
    ];
  }
}

export function exportClasses(context: Context, entryPoints: EntryPoints, boundary: Boundary): described.Exports {
  const number = boundary.helper("bol.number", [], "i64", () => global(NUMBER.name, "i64"));
  const value: described.HostType = { kind: "objectOrInteger", index: 0, number };

  function signatureOf(title: string, routine: Routine): described.Signature {
    const signature = required(context.signatures, routine);
    const types = routine.parameters.flatMap(() => ["ref", "i64"] as const);
    const enter: Entrance = ([object, ...halves], out, builder) => {
      const passed = routine.parameters.map(
        (_, index): Pair => ({ object: halves[2 * index], number: halves[2 * index + 1] }),
      );
      const made = call(
        signature.name,
        argumentsFor(signature, [{ object, number: i64(0) }, ...passed]),
        resultType(signature),
      );
      if (made.type === "void") out.push(evaluate(made));
      const result = made.type === "void" ? ZERO : receivedPair(signature, builder.hold(made, out));
      out.push(setGlobal(NUMBER.name, result.number));
      return result.object;
    };
    const target = boundary.entrance(title, ["ref", ...types], "ref", enter, routine.span && siteOf(routine.span));
    return { target, parameters: routine.parameters.map(({ text }) => ({ name: text, type: value })), result: value };
  }

  const methods = [...entryPoints.methods].map(([name, routines]) => ({
    name,
    signatures: routines.map((routine) => signatureOf(name, routine)),
  }));
  const properties = [...entryPoints.attributes].map(([name, { get, set }]) => ({
    name,
    get: signatureOf(`${name}.get`, get),
    set: signatureOf(`${name}.set`, set),
  }));
  const contested = properties.filter(({ name }) => entryPoints.methods.has(name));

  function classOf(owner: Class): described.Class {
    const target = boundary.helper(`new ${owner.name}`, [], "ref", () => allocate(layoutName(owner)));
    return {
      name: owner.name,
      isPublic: true,
      parent: 0,
      constructors: [{ target, parameters: [] }],
      methods: [],
      properties: contested.filter(({ name }) => owner.attributes.has(name) && !owner.methods.has(name)),
    };
  }

  const own = [...context.program.classes.values()];
  const root = { name: "BolObject", isPublic: false, constructors: [], methods, properties };
  return {
    functions: [],
    classes: boundary.identified([root, ...own.map(classOf)], [ROOT.name, ...own.map(layoutName)]),
  };
}
