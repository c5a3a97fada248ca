/**
 * Decides what JavaScript can reach. Each way in is written as an ordinary Ita function, such as
 * `int Stack.pop(Stack self) { return self.pop(); }`, which joins the program before it is analysed. So a call from
 * JavaScript is a remote call like any other: it is bound dynamically, and checks contracts and the invariant.
 */

import type { Span } from "../../../source/span.ts";
import type { HostType, Parameter, Signature } from "../../exports.ts";
import { BOOLEAN } from "../../shared/boundary.ts";
import { groupBy } from "../../shared/maps.ts";
import {
  type Attribute,
  type ClassDefinition,
  type ClassMember,
  findMembers,
  type Method,
  type Program,
  type Routine,
  rootClassOf,
  type State,
  type Variable,
} from "../check/entities.ts";
import type { Expression, Statement } from "../check/tree.ts";
import { describe } from "../check/types/describe.ts";
import { parentOf, Substitution, selfTypeOf } from "../check/types/generics.ts";
import { type ClassType, type FunctionType, functionOf, INT, pointerTo, type Type, VOID } from "../check/types.ts";
import { canCross, ExportedTypes } from "./types.ts";

/** How a list of calls names the caller. */
const CALLER = "JavaScript";

/** A `Signature` whose export is yet to be made from `routine`. */
export interface Entry extends Omit<Signature, "target"> {
  readonly name: string;
  readonly routine: Routine;
}

export interface PlannedClass {
  readonly type: ClassType;
  readonly name: string;
  readonly isPublic: boolean;
  readonly parent?: number;
  readonly constructors: readonly Entry[];
  readonly methods: readonly Entry[];
  readonly properties: readonly Entry[];
}

/** What an entry is made from. */
interface Heading {
  readonly name: string;
  readonly span: Span;
  readonly type: FunctionType;
  readonly parameterNames?: readonly (string | undefined)[];
  readonly self?: ClassType;
}

export class ExportPlan {
  readonly types = new ExportedTypes();
  readonly functions: Entry[] = [];
  readonly classes: PlannedClass[] = [];
  readonly imports: Signature[] = [];
  readonly omitted: string[] = [];
  /** The functions that the entries are. */
  readonly routines: Routine[] = [];
  /** The classes that the library gives by name. */
  readonly #names = new Map<number, string>();
  readonly #withFinish: ReadonlySet<ClassDefinition>;

  /** A whole program exports nothing but the classes of the objects that it hands to the functions it imports. */
  constructor(
    private readonly program: Program,
    private readonly isLibrary: boolean,
  ) {
    const finishing = program.classes.filter(({ finish }) => finish?.member?.access === "public");
    this.#withFinish = new Set(finishing.map(rootClassOf));
    if (isLibrary) this.#addPublicPart();
    const imported = program.routines.filter(({ isImported }) => isImported);
    for (const [routine] of groupBy(imported, ({ name }) => name).values()) this.#addImport(routine);
    for (const [index, type] of this.types.classes.entries()) this.classes.push(this.#planClass(type, index));
  }

  #addPublicPart(): void {
    for (const definition of this.program.classes) {
      if (definition.isPublic && !definition.unit.isStandard && definition.parameters.length === 0)
        this.#names.set(this.types.indexOf(selfTypeOf(definition)), definition.name);
    }
    for (const [name, type] of this.program.publicInstances) this.#names.set(this.types.indexOf(type), name);
    for (const routine of this.program.routines) {
      const { member, linkage, body, linked, type, span } = routine;
      if (member !== undefined || linkage !== "public" || body === undefined || linked !== undefined) continue;
      const parameterNames = body.parameters.map(({ name }) => name);
      const entries = this.#entry({ ...routine, parameterNames }, (passed) => {
        return { kind: "call", routine, arguments: passed, type: type.result, span };
      });
      this.functions.push(...entries);
    }
  }

  #addImport({ name, type, parameterNames }: Routine): void {
    const parameters = this.#parameters(type, parameterNames, false);
    this.imports.push({ target: name, parameters, result: this.#result(type.result, true) });
  }

  #planClass(type: ClassType, index: number): PlannedClass {
    const { definition } = type;
    const parent = parentOf(type);
    const members = [...definition.members.keys()]
      .flatMap((name): ClassMember[] => findMembers(definition, name))
      .filter(({ access }) => access === "public");
    const name = this.#names.get(index) ?? this.#standardName(type);
    return {
      type,
      name: name ?? describe(type),
      isPublic: name !== undefined,
      parent: parent && this.types.indexOf(parent),
      constructors: name === undefined || definition.isAbstract ? [] : this.#constructors(type),
      methods: [
        ...members.flatMap((member) => (member.kind === "method" ? this.#method(type, member) : [])),
        ...(this.#withFinish.has(definition) ? this.#deletion(type) : []),
      ],
      properties: members.flatMap((member) => {
        if (member.kind === "method") return [];
        return member.kind === "state" ? this.#state(type, member) : this.#attribute(type, member);
      }),
    };
  }

  /** A library also gives the standard classes that it uses, as `String` and `Array<int>`, if those names are free. */
  #standardName(type: ClassType): string | undefined {
    const [{ unit, inits }, name] = [type.definition, describe(type)];
    const isTaken = [...this.#names.values(), ...this.functions.map((entry) => entry.name)].includes(name);
    const canBeMade = inits.some(({ member }) => member?.access === "public");
    return this.isLibrary && unit.isStandard && canBeMade && !isTaken ? name : undefined;
  }

  #constructors(created: ClassType): Entry[] {
    const { name, inits, span: classSpan } = created.definition;
    const choices = inits.length === 0 ? [undefined] : inits.filter(({ member }) => member?.access === "public");
    return choices.flatMap((init) => {
      const span = init?.span ?? classSpan;
      const parameters = init === undefined ? [] : new Substitution(created).ofFunction(init.type).parameters;
      const type = { ...functionOf(created, parameters), variadic: init?.type.variadic ?? false };
      return this.#entry({ name, span, type, parameterNames: init?.parameterNames }, (passed) => {
        return { kind: "new", created, init, arguments: passed, type: created, span };
      });
    });
  }

  #method(self: ClassType, method: Method): Entry[] {
    const { name, span } = method;
    const type = new Substitution(self).ofFunction(method.type);
    const parameterNames = method.routines.at(-1)?.parameterNames;
    return this.#entry({ name, span, type, parameterNames, self }, ([object, ...passed]) => {
      return { kind: "methodCall", object, method, binding: "remote", arguments: passed, type: type.result, span };
    });
  }

  /** `delete` is a reserved word, so no method has that name. */
  #deletion(self: ClassType): Entry[] {
    const { span } = self.definition.finish ?? self.definition;
    return this.#entry({ name: "delete", span, type: functionOf(VOID, []), self }, ([object]) => {
      return { kind: "delete", object, type: VOID, span };
    });
  }

  #state(self: ClassType, state: State): Entry[] {
    const { name, span } = state;
    const entries = this.#entry({ name, span, type: functionOf(INT, []), self }, ([object]) => {
      return { kind: "state", object, state, binding: "remote", type: INT, span };
    });
    return entries.map((entry) => ({ ...entry, result: BOOLEAN }));
  }

  /** No function can return an array, so an array is read through its address. */
  #attribute(self: ClassType, attribute: Attribute): Entry[] {
    const { name, span } = attribute;
    const type = new Substitution(self).of(attribute.type);
    if (!canCross(type)) return this.#omit(name, self);
    const result = type.kind === "array" ? pointerTo(type) : type;
    const entries = this.#entry({ name, span, type: functionOf(result, []), self }, ([object]) => {
      const place: Expression = { kind: "attribute", object, attribute, type, span };
      return result === type ? place : { kind: "address", operand: place, type: result, span };
    });
    return entries.map((entry) => ({ ...entry, result: this.types.of(type) }));
  }

  /** The function that returns `make(its parameters)`, or nothing if its types cannot cross. */
  #entry(heading: Heading, make: (passed: readonly Expression[]) => Expression): Entry[] {
    const { name, span, type, parameterNames = [], self } = heading;
    if (type.variadic || ![type.result, ...type.parameters].every(canCross)) return this.#omit(name, self);
    const { unit } = this.program.routines.at(0) ?? this.program.classes[0];
    const common = { span, unit, linkage: "none", isDefined: true } as const;
    const types = self === undefined ? type.parameters : [self, ...type.parameters];
    const parameters = types.map(
      (passed): Variable => ({ ...common, kind: "variable", name: "passed", type: passed, duration: "automatic" }),
    );
    const value = make(parameters.map((variable) => ({ kind: "variable", variable, type: variable.type, span })));
    const statement: Statement = { kind: type.result.kind === "void" ? "expression" : "return", value, span };
    const routine: Routine = {
      ...common,
      kind: "routine",
      name: CALLER,
      type: functionOf(type.result, types),
      parameterNames: [],
      body: { lengths: [], measures: [], parameters, statements: [statement], end: span },
    };
    this.routines.push(routine);
    const result = this.#result(type.result, false);
    return [{ name, routine, parameters: this.#parameters(type, parameterNames, true), result }];
  }

  #omit(name: string, self?: ClassType): [] {
    this.omitted.push(self === undefined ? name : `${describe(self)}.${name}`);
    return [];
  }

  #parameters({ parameters }: FunctionType, names: readonly (string | undefined)[], isGiven: boolean): Parameter[] {
    return parameters.map((type, index) => ({
      name: names[index] || `argument${index + 1}`,
      type: this.types.of(type, isGiven),
    }));
  }

  #result(type: Type, isGiven: boolean): HostType | undefined {
    return type.kind === "void" ? undefined : this.types.of(type, isGiven);
  }
}
