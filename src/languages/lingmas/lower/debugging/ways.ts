/** Follows a thunk without running it. For a debugger, each thunk holds the number of its way to a place. */
import { compare, convert, i32, local, subtract } from "../../../../ir/build/expressions.ts";
import { unlessZero, word } from "../../../../ir/build/views.ts";
import type { Formula, Template, View } from "../../../../ir/debug.ts";
import type { DebugRecorder } from "../../../shared/debug-recorder.ts";
import type { Representation, Step } from "../../analysis/representations.ts";
import { elementCell, lengthOf, lowOf, widen } from "../array-layout.ts";
import { addressOf, type Cell, fieldCells, memoryCell } from "../cells.ts";
import { indexWord, startWord, wayWord } from "../thunks.ts";

/** It takes a thunk, and shows the address of its place. */
const FINDER = "thunk";

/** The array that held the place has been replaced by one that lacks it. */
const LOST = word("?");

interface Way {
  readonly root: Representation;
  readonly startsAtThunk: boolean;
  readonly steps: readonly Step[];
}

/** `indexCount` is how many of the thunk's indices the steps before these have taken. */
function follow(cell: Cell, [step, ...rest]: readonly Step[], thunk: Formula, indexCount = 0): View {
  if (step === undefined) return { kind: "integer", value: addressOf(cell), isUnsigned: true };
  if (step.kind === "field") return follow(fieldCells(step.struct, cell.words)[step.index], rest, thunk, indexCount);
  const [array] = cell.words;
  if (step.selector === undefined)
    return unlessZero(array, follow(elementCell(step.array, array, i32(0)), rest, thunk, indexCount), word("null"));
  const position = subtract(indexWord(thunk, indexCount), lowOf(step.array, array));
  const element = follow(elementCell(step.array, array, convert("i32", position)), rest, thunk, indexCount + 1);
  return unlessZero(compare("lessUnsigned", position, widen(lengthOf(step.array, array))), element, LOST);
}

/** `template` takes the address of the thunk's place, and then `operands`. */
export function throughThunk(thunk: Formula, template: Template, operands: readonly Formula[] = []): View {
  return { kind: "use", template, operands, first: { kind: "use", template: FINDER, operands: [thunk] } };
}

export class Ways {
  readonly #ways: Way[] = [];

  /** Gives its number. */
  add(way: Way): number {
    return this.#ways.push(way);
  }

  /** Call it once all the ways are known. */
  describe(debug: DebugRecorder): void {
    const thunk = local(0, "ref");
    const start = startWord(thunk);
    const cases = this.#ways.map(({ root, startsAtThunk, steps }, index) => {
      const template = debug.template(`way ${index}`, () =>
        follow(memoryCell(root, local(0, "ref")), steps, local(1, "ref")),
      );
      const direct: View = { kind: "use", template, operands: [start, thunk] };
      return { value: index + 1, view: startsAtThunk ? throughThunk(start, template, [thunk]) : direct };
    });
    const fixed: View = { kind: "integer", value: start, isUnsigned: true };
    debug.template(FINDER, () => ({ kind: "choice", value: wayWord(thunk), cases, otherwise: fixed }));
  }
}
