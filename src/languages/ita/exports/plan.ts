/**
 * Decides what JavaScript can reach. Each way in is written as an ordinary Ita function, such as
 * `int Stack.pop(Stack self) { return self.pop(); }`, which joins the program before it is analysed. So a call from
 * JavaScript is a remote call like any other: it is bound dynamically, and checks contracts and the invariant.
 */

import type { Span } from "../../../source/span.ts";
import type { Documented, Signature } from "../../exports.ts";
import { BOOLEAN } from "../../shared/boundary.ts";
import { groupBy } from "../../shared/maps.ts";
import {
  type Attribute,
  type ClassDefinition,
  type ClassMember,
  definitionOf,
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
import {
  type ClassType,
  type FunctionType,
  functionOf,
  INT,
  isAggregate,
  isComplete,
  pointerTo,
  type Type,
  VOID,
  withoutConst,
} from "../check/types.ts";
import { Comments } from "./comments.ts";
import type { Surface } from "./surface.ts";
import { canCross, ExportedTypes } from "./types.ts";

/** How a list of calls names the caller. */
const CALLER = "JavaScript";

/** A `Signature` whose export is yet to be made from `routine`. */
export interface Entry extends Omit<Signature, "target"> {
  readonly name: string;
  readonly routine: Routine;
  readonly isLive?: boolean;
}

export interface PlannedClass extends Documented {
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
  readonly types: ExportedTypes;
  readonly functions: Entry[] = [];
  readonly constants: Entry[] = [];
  readonly classes: PlannedClass[] = [];
  readonly imports: Signature[] = [];
  readonly omitted: string[] = [];
  /** The functions that the entries are. */
  readonly routines: Routine[] = [];
  /** The classes that the library gives by name. */
  readonly #names = new Map<number, string>();
  readonly #comments = new Comments();
  readonly #withFinish: ReadonlySet<ClassDefinition>;

  /** A whole program has no `surface`. It exports only the classes of the objects that it hands to its imports. */
  constructor(
    private readonly program: Program,
    private readonly surface?: Surface,
  ) {
    this.types = new ExportedTypes(this.#comments, surface !== undefined);
    const finishing = program.classes.filter(({ finish }) => finish?.member?.access === "public");
    this.#withFinish = new Set(finishing.map(rootClassOf));
    if (surface !== undefined) this.#addSurface(surface);
    const imported = program.routines.filter(({ isImported }) => isImported);
    for (const [routine] of groupBy(imported, ({ name }) => name).values()) this.#addImport(routine);
    for (const [index, type] of this.types.classes.entries()) this.classes.push(this.#planClass(type, index));
  }

  /** Whether JavaScript can give the program a function. */
  get takesCallbacks(): boolean {
    return this.types.wires.length > 0;
  }

  #addSurface({ classes, instances, routines, variables, constants }: Surface): void {
    for (const definition of classes) {
      if (definition.parameters.length === 0)
        this.#names.set(this.types.indexOf(selfTypeOf(definition)), definition.name);
    }
    for (const [name, type] of instances) this.#names.set(this.types.indexOf(type), name);
    for (const routine of routines) this.functions.push(...this.#function(routine));
    const taken = new Set([...this.#names.values(), ...routines.map(({ name }) => name)]);
    const isFree = ({ name }: { readonly name: string }): boolean => !taken.has(name) && Boolean(taken.add(name));
    for (const variable of variables.filter(isFree)) this.constants.push(...this.#variable(variable));
    for (const { name, span, value } of constants.filter(isFree))
      this.constants.push(...this.#reader({ name, span }, value.type, () => value));
  }

  /** A prototype gives the names and the types that callers see, as far as it has them. */
  #function(routine: Routine): Entry[] {
    const { name, span } = routine;
    const definition = definitionOf(routine);
    const { type } = routine.type.prototyped ? routine : definition;
    const declared = routine.body === undefined ? routine.parameterNames : [];
    const parameterNames = definition.body?.parameters.map((parameter, index) => declared[index] ?? parameter.name);
    return this.#entry({ name, span, type, parameterNames }, (passed) => {
      return { kind: "call", routine, arguments: passed, type: type.result, span };
    });
  }

  /** What is costly to copy, or may change, is read at each use. */
  #variable(variable: Variable): Entry[] {
    const { span } = variable;
    const type = isComplete(variable.type) ? variable.type : definitionOf(variable).type;
    const isLive = isAggregate(type) || !type.isConst;
    const entries = this.#reader(variable, type, () => ({ kind: "variable", variable, type, span }));
    return entries.map((entry) => ({ ...entry, isLive }));
  }

  #addImport({ name, type, parameterNames, span }: Routine): void {
    const parameters = this.types.parameters(type, parameterNames, false);
    this.imports.push({
      target: name,
      parameters,
      result: this.types.result(type, true),
      comment: this.#comments.on(span),
    });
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
      comment: this.#comments.on(definition.span),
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
    return this.surface !== undefined && unit.isStandard && canBeMade && !isTaken ? name : undefined;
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

  #attribute(self: ClassType, attribute: Attribute): Entry[] {
    const { name, span } = attribute;
    const type = new Substitution(self).of(attribute.type);
    return this.#reader({ name, span, self }, type, ([object]) => ({
      kind: "attribute",
      object,
      attribute,
      type,
      span,
    }));
  }

  /** Gives the value that `make` does. No function can return an array, so an array is read through its address. */
  #reader(
    { name, span, self }: Omit<Heading, "type">,
    type: Type,
    make: (passed: readonly Expression[]) => Expression,
  ): Entry[] {
    if (!canCross(type)) return this.#omit(name, self);
    const result = type.kind === "array" ? pointerTo(type) : withoutConst(type);
    const entries = this.#entry({ name, span, type: functionOf(result, []), self }, (passed) =>
      type.kind === "array" ? { kind: "address", operand: make(passed), type: result, span } : make(passed),
    );
    return entries.map((entry) => ({ ...entry, result: this.types.of(type) }));
  }

  /** The function that returns `make(its parameters)`, or nothing if its types cannot cross. */
  #entry(heading: Heading, make: (passed: readonly Expression[]) => Expression): Entry[] {
    const { name, span, type, parameterNames = [], self } = heading;
    if (type.variadic || ![type.result, ...type.parameters].every(canCross)) return this.#omit(name, self);
    const { routines, classes, variables, constants } = this.program;
    const { unit } = routines.at(0) ?? classes.at(0) ?? variables.at(0) ?? constants[0];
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
    const [result, comment] = [this.types.result(type, false), this.#comments.on(span)];
    return [{ name, routine, parameters: this.types.parameters(type, parameterNames, true), result, comment }];
  }

  #omit(name: string, self?: ClassType): [] {
    this.omitted.push(self === undefined ? name : `${describe(self)}.${name}`);
    return [];
  }
}
