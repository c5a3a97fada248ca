/**
 * Facts about the whole program, by which code pays only for what the program does: whose address is taken, what
 * may run during a `rescue`, what a call may lead to.
 */
import type { Span } from "../../../source/span.ts";
import {
  type Attribute,
  type ClassDefinition,
  type Contract,
  contractsOf,
  definitionOf,
  type Method,
  originalOf,
  type Program,
  type Routine,
  rescueOf,
  rootClassOf,
  type State,
  type Variable,
} from "../check/entities.ts";
import { expressionsOf, forEachStatement, operandsOf, rootOf, valuesOf } from "../check/tree/walk.ts";
import type { Expression, ExpressionOf, Statement } from "../check/tree.ts";
import { sameType } from "../check/types/relations.ts";
import {
  classOf,
  holds,
  holdsSets,
  innermostElement,
  isArithmetic,
  isFunctionPointer,
  type Type,
} from "../check/types.ts";
import { Families } from "./families.ts";
import { addTo, Graph } from "./graph.ts";

/**
 * Something that runs. A method or a state stands for all its versions, a root class for the invariants of its
 * hierarchy, a list of statements for a `rescue` block, "pointer" for every function whose address is taken, and
 * "assertion" for every assertion.
 */
export type Runnable = Routine | Method | State | ClassDefinition | readonly Statement[] | "pointer" | "assertion";

/** Each is about what a runnable does, itself or through what it calls. */
export type Trait = "checksContracts" | "deletes" | "writes" | "readsBeyondSelf" | "updatesOuterSet";

/** The functions of the library that call what an earlier call gave it. */
const RUN_HANDLERS = ["exit", "quick_exit", "raise", "abort"];

/** The standard functions that change nothing which a program can read back. */
const HARMLESS_FUNCTIONS =
  /^(l?abs|fabs|sqrt|floor|ceil|fmin|fmax|str(len|n?cmp|r?chr|str)|memcmp|is[a-z]+|to(upp|low)er)$/;

export class Usage {
  readonly families: Families;
  /** Where each routine and static variable is first used. */
  readonly firstUses = new Map<Routine | Variable, Span>();
  /** The variables and attributes that a pointer may point into. */
  readonly escaping = new Set<Variable | Attribute>();
  /** The variables that an assignment names, whole or in part. */
  readonly assigned = new Set<Variable>();
  /** The automatic sets that an `op=` changes. */
  readonly updatedSets = new Set<Variable>();
  readonly addressedRoutines = new Set<Routine>();
  /** The types of memory that the program reads as another type, through a cast. */
  readonly punnedTypes: Type[] = [];
  /** The roots of the hierarchies whose objects may be dead. */
  readonly mortalClasses = new Set<ClassDefinition>();
  /** The roots of the hierarchies that `copy` or `clone` is used on; "any" for an unbounded generic parameter. */
  readonly copiedClasses = new Set<ClassDefinition | "any">();
  readonly attributeReads = new Map<Runnable, Set<Attribute>>();
  readonly attributeWriters = new Map<Attribute, Set<Runnable>>();
  readonly standardFunctions = new Set<string>();
  /** Whether sets may be copied as plain bytes, which no code of ours could mark as shared. */
  copiesSetsUnseen = false;
  /** Whether a pointer may lead to a function that the program does not define. */
  addressesLibrary = false;
  /** Whether raw memory is cast to something that holds sets or references. */
  castsPools = false;
  /** Whether the program may go on after a routine is cut short, by `retry` or `setjmp`. */
  mayResume = false;
  /** From each runnable to those that it may start. */
  readonly graph = new Graph<Runnable>();
  readonly #direct = new Map<Trait, Set<Runnable>>();
  readonly #closed = new Map<Trait, ReadonlySet<Runnable>>();
  readonly #rescues = new Set<readonly Statement[]>();
  readonly #calledMethods = new Set<Method>();
  readonly #deletedBy = new Map<ClassDefinition, Set<Runnable>>();
  readonly #duringRescue: ReadonlySet<Runnable>;

  /** With `hasCallbacks`, a pointer may lead to JavaScript, which may call any of the library. */
  constructor(program: Program, hasCallbacks = false) {
    this.families = new Families(program);
    if (hasCallbacks)
      for (const trait of ["writes", "updatesOuterSet", "deletes"] as const) this.#mark("pointer", trait);
    for (const { initializer } of program.variables) this.#scanAll("pointer", valuesOf(initializer));
    for (const routine of program.routines) this.#scanRoutine(routine);
    for (const definition of program.classes) this.#scanClass(definition);
    this.#duringRescue = this.graph.reachedFrom(this.#rescues);
  }

  has(runnable: Runnable, trait: Trait): boolean {
    const closed = this.#closed.get(trait) ?? this.graph.reaching(this.#direct.get(trait) ?? []);
    this.#closed.set(trait, closed);
    return closed.has(runnable);
  }

  /** Whether a call of the function may change what its caller can read. */
  mayWrite(routine: Routine): boolean {
    return routine.isDefined ? this.has(routine, "writes") : !HARMLESS_FUNCTIONS.test(routine.name);
  }

  mayRunDuringRescue(runnable: Runnable): boolean {
    return this.#duringRescue.has(runnable);
  }

  #mark(runnable: Runnable, trait: Trait): void {
    addTo(this.#direct, trait, runnable);
  }

  #scanRoutine(routine: Routine): void {
    const { body, member } = routine;
    for (const contract of contractsOf(routine)) {
      this.#mark(routine, "checksContracts");
      this.#scanStatements(routine, contract.lengths);
      this.#scanAssertions(routine, expressionsIn(contract));
    }
    if (member?.state !== undefined) this.graph.link(routine, member.state);
    if (routine.isImported) this.#mark(routine, "writes");
    if (routine.destructorPriority !== undefined) this.graph.link("pointer", routine);
    if (body === undefined) return;
    this.#scanStatements(routine, body.lengths);
    this.#scanAll(routine, valuesOf(body.superCall));
    this.#scanStatements(routine, body.statements);
    const rescue = rescueOf(routine);
    if (rescue === undefined) return;
    this.graph.link(routine, rescue);
    this.#scanRescue(rescue);
  }

  #scanRescue(rescue: readonly Statement[]): void {
    if (!this.#rescues.has(rescue)) this.#scanStatements(rescue, rescue);
    this.#rescues.add(rescue);
  }

  #scanClass(definition: ClassDefinition): void {
    const { invariant, rescue, members } = definition;
    if (invariant !== undefined) {
      this.#mark(rootClassOf(definition), "checksContracts");
      this.#scanAssertions(rootClassOf(definition), [invariant.condition]);
    }
    if (rescue !== undefined) this.#scanRescue(rescue);
    for (const member of [...members.values()].flat()) {
      if (member.kind === "attribute") continue;
      if (member.redefines !== undefined) this.graph.link(member.redefines, member);
      if (member.kind === "state") this.#scanAssertions(member, valuesOf(member.condition));
      else for (const routine of member.routines) this.graph.link(member, routine);
    }
  }

  #scanStatements(from: Runnable, statements: readonly Statement[]): void {
    forEachStatement(statements, (statement) => {
      if (statement.kind === "check") this.#scanAssertions(from, expressionsOf(statement));
      else this.#scanAll(from, expressionsOf(statement));
      if (statement.kind === "declare") this.#scanAll(from, valuesOf(statement.cleanup));
      this.mayResume ||= statement.kind === "retry";
    });
  }

  #scanAssertions(from: Runnable, conditions: readonly Expression[]): void {
    this.#scanAll(from, conditions);
    this.#scanAll("assertion", conditions);
  }

  #scanAll(from: Runnable, nodes: readonly Expression[]): void {
    for (const node of nodes) this.#scan(from, node);
  }

  #scan(from: Runnable, node: Expression): void {
    if (readsBeyondSelf(node)) this.#mark(from, "readsBeyondSelf");
    this.#noteData(from, node);
    this.#noteCalls(from, node);
    if (node.kind === "statements") this.#scanStatements(from, node.body);
    this.#scanAll(from, node.kind === "statements" ? valuesOf(node.value) : operandsOf(node));
  }

  #noteData(from: Runnable, node: Expression): void {
    switch (node.kind) {
      case "variable":
        if (node.variable.duration === "static") this.#use(node.variable, node.span);
        break;
      case "attribute":
        addTo(this.attributeReads, from, originalOf(node.attribute));
        break;
      case "literal":
        this.escaping.add(node.variable);
        break;
      case "address": {
        const root = rootOf(node.operand);
        if (root.kind === "variable") this.escaping.add(definitionOf(root.variable));
        if (root.kind === "attribute") this.escaping.add(originalOf(root.attribute));
        break;
      }
      case "convert":
        this.#noteCast(node.operand.type, node.type);
        break;
      case "field":
        if (node.record.type.kind === "record" && node.record.type.record.keyword === "union") {
          this.copiesSetsUnseen ||= holdsSets(node.type);
        }
        break;
      case "assign":
      case "update":
        this.#noteWrite(from, node);
        break;
      case "copy":
      case "clone": {
        const copied = classOf(node.left.type);
        this.copiedClasses.add(copied === undefined ? "any" : rootClassOf(copied.definition));
        this.#mark(from, "writes");
        this.#noteTarget(from, node.left);
        break;
      }
    }
  }

  #noteCast(from: Type, to: Type): void {
    if (from.kind !== "pointer" || to.kind !== "pointer" || sameType(from.target, to.target)) return;
    const isRaw = ({ target }: typeof from): boolean =>
      target.kind === "void" || (target.kind === "integer" && target.size === 1);
    this.castsPools ||= isRaw(from) && holds(to.target, ({ kind }) => ["set", "class", "parameter"].includes(kind));
    if (!isRaw(from) && !isRaw(to)) this.punnedTypes.push(from.target, to.target);
  }

  #noteTarget(from: Runnable, target: Expression): void {
    const root = rootOf(target);
    if (root.kind === "variable") this.assigned.add(definitionOf(root.variable));
    if (root.kind === "attribute") addTo(this.attributeWriters, originalOf(root.attribute), from);
    if (root.kind !== "variable" || root.variable.duration === "static") this.#mark(from, "writes");
  }

  #noteWrite(from: Runnable, node: ExpressionOf<"assign" | "update">): void {
    this.#noteTarget(from, node.target);
    if (node.kind !== "update" || node.type.kind !== "set") return;
    const root = rootOf(node.target);
    if (root.kind === "variable" && root.variable.duration === "automatic") this.updatedSets.add(root.variable);
    else this.#mark(from, "updatesOuterSet");
  }

  #noteCalls(from: Runnable, node: Expression): void {
    switch (node.kind) {
      case "routine": {
        const routine = definitionOf(node.candidates[0]);
        this.addressedRoutines.add(routine);
        this.#call("pointer", routine, node.span);
        this.addressesLibrary ||= !routine.isDefined;
        if (!routine.isDefined) this.#mark("pointer", "writes");
        break;
      }
      case "call":
        this.#call(from, definitionOf(node.routine), node.span);
        if (!definitionOf(node.routine).isDefined) this.#noteOutsideCall(from, node);
        break;
      case "indirectCall":
        this.graph.link(from, "pointer");
        break;
      case "builtin":
        if (node.name === "copy" || node.name === "fill") this.#mark(from, "writes");
        this.mayResume ||= node.name === "setjmp";
        break;
      case "new":
      case "superInit":
        if (node.init !== undefined) this.#call(from, node.init, node.span);
        this.#checkInvariant(from, node.type);
        break;
      case "methodCall":
        this.#noteMethodCall(from, node);
        break;
      case "state":
        this.graph.link(from, node.state);
        break;
      case "delete":
        this.#noteDelete(from, node);
        break;
    }
  }

  #noteOutsideCall(from: Runnable, { routine, arguments: passed }: ExpressionOf<"call">): void {
    if (!HARMLESS_FUNCTIONS.test(routine.name)) this.#mark(from, "writes");
    const callsBack = RUN_HANDLERS.includes(routine.name) || passed.some(({ type }) => isFunctionPointer(type));
    if (callsBack) this.graph.link(from, "pointer");
    if (routine.name !== "memcpy" && routine.name !== "memmove") return;
    const mayBeSet = ({ kind }: Type): boolean => kind === "set" || kind === "parameter";
    for (const argument of passed) {
      const { type } = argument.kind === "convert" ? argument.operand : argument;
      this.copiesSetsUnseen ||= type.kind === "pointer" && holds(type.target, mayBeSet);
    }
  }

  #noteMethodCall(from: Runnable, { method, binding, object, span }: ExpressionOf<"methodCall">): void {
    this.graph.link(from, method);
    if (binding === "remote") this.#checkInvariant(from, object.type);
    if (this.#calledMethods.has(method)) return;
    if (binding !== "super") this.#calledMethods.add(method);
    const versions = binding === "super" ? [method] : this.families.versionsOf(method);
    for (const routine of versions.flatMap(({ routines }) => routines)) this.#use(routine, span);
  }

  #noteDelete(from: Runnable, { object, span }: ExpressionOf<"delete">): void {
    const definition = classOf(object.type)?.definition;
    if (definition === undefined) return;
    this.mortalClasses.add(rootClassOf(definition));
    this.#mark(from, "deletes");
    this.#mark(from, "writes");
    this.#checkInvariant(from, object.type);
    if (this.#deletedBy.get(definition)?.has(from)) return;
    addTo(this.#deletedBy, definition, from);
    for (const { finish } of this.families.familyOf(definition)) {
      if (finish !== undefined) this.#call(from, finish, span);
    }
  }

  #checkInvariant(from: Runnable, type: Type): void {
    const definition = classOf(type)?.definition;
    if (definition !== undefined) this.graph.link(from, rootClassOf(definition));
  }

  #call(from: Runnable, routine: Routine, span: Span): void {
    this.graph.link(from, routine);
    this.#use(routine, span);
    if (routine.isStandard && !routine.isDefined) this.standardFunctions.add(routine.name);
  }

  #use(declared: Routine | Variable, span: Span): void {
    const entity = definitionOf<Routine | Variable>(declared);
    if (!this.firstUses.has(entity)) this.firstUses.set(entity, span);
  }
}

/** Whether the node itself reads memory other than automatic variables and the attributes of `self`. */
function readsBeyondSelf(node: Expression): boolean {
  switch (node.kind) {
    case "attribute":
    case "methodCall":
    case "state":
      return node.object.kind !== "self";
    case "variable":
      return node.variable.duration === "static" && !innermostElement(node.type).isConst;
    case "call":
      return !definitionOf(node.routine).isDefined && node.arguments.some(({ type }) => !isArithmetic(type));
    default:
      return node.kind === "dereference" || node.kind === "equal" || node.kind === "indirectCall";
  }
}

function expressionsIn({ pre, pos, captures }: Contract): Expression[] {
  return [...valuesOf(pre?.condition), ...valuesOf(pos?.condition), ...captures.map(({ value }) => value)];
}
