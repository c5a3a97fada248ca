/** Reaches variables, elements and fields in two stages: first the indices are evaluated, then the way is followed. */
import {
  add,
  address,
  binary,
  compare,
  conditional,
  convert,
  i32,
  i64,
  not,
  subtract,
} from "../../../ir/build/expressions.ts";
import { setLocal, when } from "../../../ir/build/statements.ts";
import type { Body, Expression } from "../../../ir/nodes.ts";
import { footprintOf } from "../analysis/effects.ts";
import { type ArrayForm, type Step, structOf } from "../analysis/forms.ts";
import { problems } from "../messages/faults.ts";
import { snippet } from "../messages/snippet.ts";
import type * as tree from "../tree.ts";
import { clone } from "./array-helpers.ts";
import { blankArray, create, elementCell, lengthOf, lowOf, pin, share, sharedMark, widen } from "./array-layout.ts";
import { arrayWords, type Cell, contentsOf, fieldCells, presenceOf, setWord, valueCell, type Words } from "./cells.ts";
import { failIf, failWith } from "./errors.ts";
import { heldValue, steadyScalar } from "./expressions.ts";
import { append, type Code, type Scope } from "./scope.ts";
import { variableCell } from "./variables.ts";

/** A place, or a part of a temporary value, whose indices have been evaluated. */
export interface Place {
  readonly source: tree.Expression;
  readonly root: tree.Variable | Cell;
  readonly steps: readonly Step[];
  /** For each step that has one. */
  readonly indices: ReadonlyMap<Step, Expression>;
}

/** `mayChange` says that code which may assign variables runs before the place is reached. */
export function preparePlace(scope: Scope, source: tree.Expression, code: Code, mayChange = false): Place {
  const { root: start, steps } = scope.forms.route(source);
  const root =
    start.kind === "variable" ? start.variable : valueCell(scope.forms.of(start.type), heldValue(scope, start, code));
  const mustCopy = mayChange || scope.sideEffects.within(source);
  const indices = new Map<Step, Expression>();
  for (const step of steps) {
    if (step.kind === "element" && step.selector) {
      indices.set(step, steadyScalar(scope, step.selector.index, code, mustCopy));
    }
  }
  return { source, root, steps, indices };
}

function mayBeNull({ forms, survey }: Scope, place: tree.Expression): boolean {
  if (place.kind === "variable") return !place.isAssigned || survey.mayBeEmptied(place.variable);
  if (place.kind === "field") return forms.struct(place.object.type).fields[place.index].isNullable;
  return place.kind === "element";
}

/** The failure of an index that is not among the `length` from `low`, which are `i64`s. */
export function indexFailure(
  scope: Scope,
  at: tree.Expression,
  sequence: tree.Expression,
  [index, low, length]: Words,
): Body {
  const name = sequence.kind === "variable" && sequence.variable.name === "..." ? "..." : snippet(sequence.span);
  return failWith(scope, at.span, problems.index(name), [index, low, subtract(add(low, length), i64(1)), length]);
}

/** The `i32` position of an index, once it is known to be within bounds. */
function checkedPosition(
  scope: Scope,
  form: ArrayForm,
  array: Expression,
  index: Expression,
  at: tree.ExpressionOf<"element">,
  code: Code,
): Expression {
  const [low, length] = [lowOf(form, array), widen(lengthOf(form, array))];
  const position = form.hasOffset ? scope.builder.hold(subtract(index, low), code) : index;
  const ifNull = mayBeNull(scope, at.array)
    ? [failIf(scope, not(array), at.span, problems.noArray(snippet(at.array.span)))]
    : [];
  const failure = [...ifNull, ...indexFailure(scope, at, at.array, [index, low, length])];
  code.push(when(compare("greaterEqualUnsigned", position, length), failure));
  return position.kind === "constant"
    ? i32(Number(BigInt.asIntN(32, BigInt(position.value))))
    : convert("i32", position);
}

function isClaimed({ forms, claimed }: Scope, { source }: Place): boolean {
  const footprint = claimed.length === 0 ? undefined : footprintOf(forms, source);
  return (
    footprint !== undefined && claimed.some((claims) => ((claims.get(footprint.variable) ?? 0) & footprint.slots) !== 0)
  );
}

/** Follows the steps to a place. */
class Walk {
  /** Each is non-zero if one of the arrays on the way is shared. */
  readonly sharedMarks: Expression[] = [];
  #arraysPassed = 0;

  constructor(
    private readonly scope: Scope,
    private readonly place: Place,
    private readonly isWriting: boolean,
    private readonly code: Code,
  ) {}

  run(): Cell {
    const { root, steps } = this.place;
    let cell = "words" in root ? root : variableCell(this.scope, root, this.isWriting, this.code);
    for (const step of steps) {
      if (step.kind === "element") {
        cell = this.#enterArray(cell.words[0], step);
        continue;
      }
      const presence = presenceOf(cell);
      if (this.isWriting && presence) this.code.push(setWord(presence, i32(1)));
      cell = fieldCells(step.struct, cell.words)[step.index];
    }
    return cell;
  }

  #enterArray(word: Expression, step: Extract<Step, { kind: "element" }>): Cell {
    const { scope, code, place } = this;
    const { array: form, selector } = step;
    const array = word.kind === "local" ? word : scope.builder.local("ref");
    if (array !== word) code.push(setLocal(array, word));
    const writeBack = array === word ? [] : [setWord(word, array)];
    const index = place.indices.get(step);
    const position = selector && index ? checkedPosition(scope, form, array, index, selector, code) : i32(0);
    const isOwn = this.#arraysPassed++ === 0 && isClaimed(scope, place);
    if (form.isShared) this.sharedMarks.push(sharedMark(form, array));
    if (this.isWriting && form.isShared && !isOwn) {
      code.push(when(sharedMark(form, array), [setLocal(array, clone(scope.output, form, array)), ...writeBack]));
    }
    const hold = (base: Expression): Expression => scope.builder.hold(base, code);
    if (!structOf(form)?.isNullable) return elementCell(form, array, position, hold);
    // The box of a null struct is missing: a write makes one, and a read sees null fields.
    if (!this.isWriting) {
      return elementCell(form, hold(conditional(array, array, address(blankArray(scope.output, form)))), position);
    }
    code.push(when(not(array), [...create(scope.output, form, array, i32(1)), ...writeBack]));
    return elementCell(form, array, position);
  }
}

/** The cell of a place. For writing, every array on the way is first made the place's own. */
export function reach(scope: Scope, place: Place, isWriting: boolean, code: Code): Cell {
  return new Walk(scope, place, isWriting, code).run();
}

/** Fails unless the cell of a place has a value. */
export function requireValue(scope: Scope, { source, steps, indices }: Place, cell: Cell, code: Code): void {
  const presence = presenceOf(cell);
  if (presence === undefined || !mayBeNull(scope, source)) return;
  const last = steps.at(-1);
  const index = last && indices.get(last);
  const name = source.kind === "variable" ? source.variable.name : snippet(source.span);
  const isPlain = index === undefined || index.kind === "constant";
  code.push(
    failIf(
      scope,
      not(presence),
      source.span,
      isPlain ? problems.noValue(name) : problems.noElement(name),
      isPlain ? [] : [index],
    ),
  );
}

/** Reads a place, and marks its arrays as its transfer to a new owner demands. */
export function readPlace(scope: Scope, place: Place, code: Code): Words {
  const walk = new Walk(scope, place, false, code);
  const cell = walk.run();
  requireValue(scope, place, cell, code);
  const transfer = "words" in place.root ? { shared: 0, pinned: 0 } : scope.ownership.transfers.get(place.source);
  if (transfer === undefined || arrayWords(cell).length === 0) return contentsOf(cell);
  const words = contentsOf(cell).map((word) => scope.builder.hold(word, code));
  // What moves out of a shared array still belongs to that array's other owners.
  const isContainerShared =
    walk.sharedMarks.length === 0 ? undefined : walk.sharedMarks.reduce((a, b) => binary("or", a, b));
  for (const [slot, { form, word }] of arrayWords(valueCell(cell.form, words)).entries()) {
    if (transfer.shared & (1 << slot)) code.push(share(form, word));
    else if (isContainerShared) code.push(when(isContainerShared, [share(form, word)]));
    if (transfer.pinned & (1 << slot)) append(code, pin(form, word));
  }
  return words;
}

/** 1 if a place, or a part of a value, is null. */
export function isNull(scope: Scope, source: tree.Expression, code: Code): Expression {
  const presence = presenceOf(reach(scope, preparePlace(scope, source, code), false, code));
  return presence && mayBeNull(scope, source) ? not(presence) : i32(0);
}
