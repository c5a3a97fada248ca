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
import { accessPathOf } from "../analysis/effects.ts";
import { type ArrayRepresentation, type Step, structOf } from "../analysis/representations.ts";
import type * as tree from "../check/tree.ts";
import { containerOf, pathOf } from "../check/tree.ts";
import { isRecursive } from "../check/types.ts";
import { problems } from "../messages/faults.ts";
import { snippet } from "../messages/snippet.ts";
import { clone } from "./array-helpers.ts";
import { blankArray, create, elementCell, lengthOf, lowOf, pin, share, sharedMark, widen } from "./array-layout.ts";
import { arrayWords, type Cell, contentsOf, fieldCells, presenceOf, setWord, valueCell, type Words } from "./cells.ts";
import { failIf, failWith } from "./errors.ts";
import { heldValue, steadyScalar } from "./expressions.ts";
import { append, type Code, type Frame } from "./frame.ts";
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
export function preparePlace(frame: Frame, source: tree.Expression, code: Code, mayChange = false): Place {
  const { root: start, steps } = frame.representations.route(source);
  const root =
    start.kind === "variable"
      ? start.variable
      : valueCell(frame.representations.of(start.type), heldValue(frame, start, code));
  const mustCopy = mayChange || frame.sideEffects.within(source);
  const indices = new Map<Step, Expression>();
  for (const step of steps) {
    if (step.kind === "element" && step.selector) {
      indices.set(step, steadyScalar(frame, step.selector.index, code, mustCopy));
    }
  }
  return { source, root, steps, indices };
}

function mayBeNull({ representations, usage }: Frame, place: tree.Expression): boolean {
  if (place.kind === "variable") return !place.isAssigned || usage.mayBeEmptied(place.variable);
  if (place.kind === "field") return representations.struct(place.object.type).fields[place.index].isNullable;
  return place.kind === "element";
}

/** The failure of an index that is not among the `length` from `low`, which are `i64`s. */
export function indexFailure(
  frame: Frame,
  at: tree.Expression,
  sequence: tree.Expression,
  [index, low, length]: Words,
): Body {
  const name = sequence.kind === "variable" && sequence.variable.name === "..." ? "..." : snippet(sequence.span);
  return failWith(frame, at.span, problems.index(name), [index, low, subtract(add(low, length), i64(1)), length]);
}

/** The `i32` position of an index, once it is known to be within bounds. */
function checkedPosition(
  frame: Frame,
  representation: ArrayRepresentation,
  array: Expression,
  index: Expression,
  at: tree.ExpressionOf<"element">,
  code: Code,
): Expression {
  const [low, length] = [lowOf(representation, array), widen(lengthOf(representation, array))];
  const position = representation.hasOffset ? frame.builder.hold(subtract(index, low), code) : index;
  const ifNull = mayBeNull(frame, at.array)
    ? [failIf(frame, not(array), at.span, problems.noArray(snippet(at.array.span)))]
    : [];
  const failure = [...ifNull, ...indexFailure(frame, at, at.array, [index, low, length])];
  code.push(when(compare("greaterEqualUnsigned", position, length), failure));
  return position.kind === "constant"
    ? i32(Number(BigInt.asIntN(32, BigInt(position.value))))
    : convert("i32", position);
}

function isUnshared({ representations, unshared }: Frame, { source }: Place): boolean {
  const path = unshared.length === 0 ? undefined : accessPathOf(representations, source);
  return (
    path !== undefined &&
    unshared.some((unsharedBefore) => ((unsharedBefore.get(path.variable) ?? 0) & path.slots) !== 0)
  );
}

/** Follows the steps to a place. */
class Walk {
  /** Each is non-zero if one of the arrays on the way is shared. */
  readonly sharedMarks: Expression[] = [];
  #arraysPassed = 0;

  constructor(
    private readonly frame: Frame,
    private readonly place: Place,
    private readonly isWriting: boolean,
    private readonly code: Code,
  ) {}

  run(): Cell {
    const { root, steps } = this.place;
    let cell = "words" in root ? root : variableCell(this.frame, root, this.isWriting, this.code);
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
    const { frame, code, place } = this;
    const { array: representation, selector } = step;
    const array = word.kind === "local" ? word : frame.builder.local("ref");
    if (array !== word) code.push(setLocal(array, word));
    const writeBack = array === word ? [] : [setWord(word, array)];
    const index = place.indices.get(step);
    const position = selector && index ? checkedPosition(frame, representation, array, index, selector, code) : i32(0);
    const isOwn = this.#arraysPassed++ === 0 && isUnshared(frame, place);
    if (representation.isShared) this.sharedMarks.push(sharedMark(representation, array));
    if (this.isWriting && representation.isShared && !isOwn) {
      code.push(
        when(sharedMark(representation, array), [
          setLocal(array, clone(frame.context, representation, array)),
          ...writeBack,
        ]),
      );
    }
    const hold = (base: Expression): Expression => frame.builder.hold(base, code);
    if (!structOf(representation)?.isNullable) return elementCell(representation, array, position, hold);
    // The box of a null struct is missing: a write makes one, and a read sees null fields.
    if (!this.isWriting) {
      return elementCell(
        representation,
        hold(conditional(array, array, address(blankArray(frame.context, representation)))),
        position,
      );
    }
    code.push(when(not(array), [...create(frame.context, representation, array, i32(1)), ...writeBack]));
    return elementCell(representation, array, position);
  }
}

/** The cell of a place. For writing, every array on the way is first made the place's own. */
export function reach(frame: Frame, place: Place, isWriting: boolean, code: Code): Cell {
  return new Walk(frame, place, isWriting, code).run();
}

/** Blames the link that is null, if a field has no value because its list or its tree has ended. */
function blameNullLinks(frame: Frame, place: Place): Body {
  const code: Code = [];
  for (const link of pathOf(place.source).selectors.map(containerOf)) {
    if (!isRecursive(link.type)) continue;
    const steps = place.steps.slice(0, frame.representations.route(link).steps.length);
    const [box] = reach(frame, { ...place, source: link, steps }, false, code).words;
    code.push(failIf(frame, not(box), place.source.span, problems.noFields(snippet(link.span))));
  }
  return code;
}

/** Fails unless the cell of a place has a value. */
function requireValue(frame: Frame, place: Place, cell: Cell, code: Code): void {
  const { source, steps, indices } = place;
  const presence = presenceOf(cell);
  if (presence === undefined || !mayBeNull(frame, source)) return;
  const last = steps.at(-1);
  const index = last && indices.get(last);
  const name = source.kind === "variable" ? source.variable.name : snippet(source.span);
  const noValue = isRecursive(source.type) ? problems.noLink : problems.noValue;
  const isPlain = index === undefined || index.kind === "constant";
  const failure = failWith(
    frame,
    source.span,
    isPlain ? noValue(name) : problems.noElement(name),
    isPlain ? [] : [index],
  );
  code.push(when(not(presence), [...blameNullLinks(frame, place), ...failure]));
}

/** The cell of a place that must have a value, which is about to be changed. */
export function reachValue(frame: Frame, place: Place, code: Code): Cell {
  // Writing brings a null struct on the way into being, which a `catch` must not find done.
  const passesNull = place.steps.some((step) => step.kind === "field" && step.struct.isNullable);
  if (passesNull && frame.caught !== 0) requireValue(frame, place, reach(frame, place, false, code), code);
  const cell = reach(frame, place, true, code);
  requireValue(frame, place, cell, code);
  return cell;
}

/** Reads a place, and marks its arrays as its transfer to a new owner demands. */
export function readPlace(frame: Frame, place: Place, code: Code): Words {
  const walk = new Walk(frame, place, false, code);
  const cell = walk.run();
  requireValue(frame, place, cell, code);
  const transfer = "words" in place.root ? { shared: 0, pinned: 0 } : frame.ownership.transfers.get(place.source);
  if (transfer === undefined || arrayWords(cell).length === 0) return contentsOf(cell);
  const words = contentsOf(cell).map((word) => frame.builder.hold(word, code));
  // What moves out of a shared array still belongs to that array's other owners.
  const isContainerShared =
    walk.sharedMarks.length === 0 ? undefined : walk.sharedMarks.reduce((a, b) => binary("or", a, b));
  for (const [slot, { representation, word }] of arrayWords(valueCell(cell.representation, words)).entries()) {
    if (transfer.shared & (1 << slot)) code.push(share(representation, word));
    else if (isContainerShared) code.push(when(isContainerShared, [share(representation, word)]));
    if (transfer.pinned & (1 << slot)) append(code, pin(representation, word));
  }
  return words;
}

/** 1 if a place, or a part of a value, is null. */
export function isNull(frame: Frame, source: tree.Expression, code: Code): Expression {
  const presence = presenceOf(reach(frame, preparePlace(frame, source, code), false, code));
  return presence && mayBeNull(frame, source) ? not(presence) : i32(0);
}
