/**
 * Finds the uses of a pointer that every path has freed. A pointer is any place with no effects, such as `p` or
 * `list->items`. To the flow, freeing it takes its value away, and whatever could change it gives it one again.
 */
import { type Span, textOf } from "../../../../source/span.ts";
import type { Flow } from "../../../shared/flow.ts";
import { formatPosition } from "../../formats/index.ts";
import { messages, notes } from "../../messages/index.ts";
import type { Checker } from "../checker.ts";
import type { Variable } from "../entities.ts";
import { literalText } from "../tree/constants.ts";
import {
  contains,
  expressionsOf,
  forEachStatement,
  hasEffects,
  isAction,
  isPlace,
  isSameExpression,
  operandsOf,
  rootOf,
} from "../tree/walk.ts";
import type { Expression, ExpressionOf, Statement } from "../tree.ts";
import { libraryCalleeOf, withoutConversions } from "./library-calls.ts";

/** Each node is compared with each pointer, so a routine that frees more has only its first ones followed. */
const MOST_POINTERS = 32;

/** These neither change a pointer of the program's nor call back into it. */
const BYSTANDERS = /^(free|printf|puts|putchar)$/;

export interface FreedPointer {
  readonly place: Expression;
  /** Whether only an assignment that names one of its variables can change it. */
  readonly isPrivate: boolean;
  lastFree?: Span;
}

function forEachPart(statements: readonly Statement[], visit: (part: Expression) => void): void {
  const descend = (node: Expression): void => {
    visit(node);
    operandsOf(node).forEach(descend);
  };
  forEachStatement(statements, (statement) => expressionsOf(statement).forEach(descend));
}

function freedBy(node: Expression): Expression | undefined {
  const argument = libraryCalleeOf(node) === "free" ? operandsOf(node).at(0) : undefined;
  return argument && withoutConversions(argument);
}

/** The pointer from which an address is worked out: `p` for `p + 1` and for `p->name`, where that is an array. */
function baseOf(address: Expression): Expression {
  if (address.kind === "convert") return baseOf(address.operand);
  if (address.kind === "offset") return baseOf(address.pointer);
  const root = address.kind === "address" ? rootOf(address.operand) : undefined;
  return root?.kind === "dereference" ? baseOf(root.pointer) : address;
}

/** The arguments that a function of the library reads or writes through. Printing an address is harmless. */
function accessedBy(name: string, { arguments: passed }: ExpressionOf<"call">): readonly Expression[] {
  if (!name.endsWith("printf")) return /^(str|mem|f?puts|f?gets|[fs]?scanf|qsort|realloc)/.test(name) ? passed : [];
  const position = formatPosition(name);
  const format = position === undefined || position >= passed.length ? undefined : literalText(passed[position]);
  const text = format === undefined ? "" : new TextDecoder().decode(format);
  const printsOnlyStrings = /%[-\d.]*s/.test(text) && !/%[-#\d.]*[pxX]/.test(text);
  return printsOnlyStrings
    ? passed.filter(({ type }) => type.kind === "pointer" && type.target.kind === "integer")
    : [];
}

export class FreedPointers {
  readonly #pointers: FreedPointer[] = [];
  readonly #addressed = new Set<Variable>();

  constructor(
    private readonly checker: Checker,
    private readonly flow: Flow<Variable | FreedPointer>,
    statements: readonly Statement[],
  ) {
    const places: Expression[] = [];
    forEachPart(statements, (part) => {
      const root = part.kind === "address" ? rootOf(part.operand) : undefined;
      if (root?.kind === "variable") this.#addressed.add(root.variable);
      const freed = freedBy(part);
      if (freed !== undefined && isPlace(freed) && !hasEffects(freed)) places.push(freed);
    });
    for (const place of places) {
      if (this.#pointers.length === MOST_POINTERS || this.#find(place) !== undefined) continue;
      const pointer = { place, isPrivate: this.#isPrivate(place) };
      this.#pointers.push(pointer);
      flow.declare(pointer);
      flow.assign(pointer);
    }
  }

  /** Call for each node, after its operands. */
  visit(node: Expression): void {
    if (this.#pointers.length === 0) return;
    const name = libraryCalleeOf(node);
    const freed = freedBy(node);
    if (node.kind === "dereference") this.#use(node.pointer, false);
    else if (freed !== undefined) this.#free(freed, node.span);
    else if (node.kind === "call" && name !== undefined) {
      for (const argument of accessedBy(name, node)) this.#use(argument, false);
    }
    this.#noteChanges(node);
  }

  /** A declaration that is reached again makes a new variable. */
  renew(variable: Variable): void {
    const isNamed = (part: Expression): boolean => part.kind === "variable" && part.variable === variable;
    this.#forget(({ place }) => contains(place, isNamed));
  }

  /** What any turn of a loop may change is not known at its start. */
  enterLoop(loop: Statement): void {
    if (!this.#pointers.some((pointer) => this.flow.isNeverAssigned(pointer))) return;
    forEachPart([loop], (part) => this.#noteChanges(part));
    forEachStatement([loop], ({ kind }) => {
      if (kind === "label") this.forgetAll();
    });
  }

  forgetAll(): void {
    this.#forget(() => true);
  }

  #forget(test: (pointer: FreedPointer) => boolean): void {
    for (const pointer of this.#pointers) if (test(pointer)) this.flow.assign(pointer);
  }

  #isPrivate(place: Expression): boolean {
    return place.kind === "variable" && place.variable.duration === "automatic" && !this.#addressed.has(place.variable);
  }

  #find(place: Expression): FreedPointer | undefined {
    return this.#pointers.find((pointer) => isSameExpression(pointer.place, place));
  }

  #noteChanges(node: Expression): void {
    if (!isAction(node) || node.kind === "comma" || BYSTANDERS.test(libraryCalleeOf(node) ?? "")) return;
    const target = node.kind === "assign" || node.kind === "update" ? node.target : undefined;
    if (target?.kind === "variable") this.renew(target.variable);
    if (target === undefined || !this.#isPrivate(target)) this.#forget(({ isPrivate }) => !isPrivate);
  }

  #free(place: Expression, span: Span): void {
    const pointer = this.#find(place);
    if (pointer === undefined) return;
    this.#use(place, true);
    pointer.lastFree = span;
    this.flow.declare(pointer);
  }

  /** One warning is enough until the pointer is freed again. */
  #use(address: Expression, isFree: boolean): void {
    const base = baseOf(address);
    const pointer = this.#find(base);
    if (pointer?.lastFree === undefined || !this.flow.isNeverAssigned(pointer)) return;
    const name = base.kind === "variable" ? base.variable.name : textOf(base.span);
    this.checker.warning(base.span, messages.freedPointer(name, isFree), notes.freedHere(pointer.lastFree));
    this.flow.assign(pointer);
  }
}
