/**
 * A thunk stands for a reference whose place may move. It remembers the way to a place, and follows it again
 * at each use, with all its checks.
 *
 *   0 layout | 4 function | 8 the address of the way's variable, or that variable's own thunk |
 *   12 for a debugger, the way's number | 16 the indices
 */

import { allocate, functionAddress, i32, load } from "../../../ir/build/expressions.ts";
import type { FunctionBuilder } from "../../../ir/build/function.ts";
import { returnWith, when } from "../../../ir/build/statements.ts";
import type { Body, Expression } from "../../../ir/nodes.ts";
import { ALL_ERRORS } from "../analysis/call-graph.ts";
import type { Variable } from "../check/tree.ts";
import { addressOf, setWord } from "./cells.ts";
import type { Context } from "./context.ts";
import { append, type Code, Frame } from "./frame.ts";
import { type Place, reach } from "./places.ts";
import { homeOf, referencedHome, THUNK_FUNCTION_OFFSET } from "./variables.ts";

const START_OFFSET = 8;
const WAY_OFFSET = 12;
const INDICES_OFFSET = 16;

export function startWord(thunk: Expression): Expression {
  return load("ref", thunk, START_OFFSET);
}

export function wayWord(thunk: Expression): Expression {
  return load("i32", thunk, WAY_OFFSET);
}

export function indexWord(thunk: Expression, position: number): Expression {
  return load("i64", thunk, INDICES_OFFSET + 8 * position);
}

function thunkLayout(context: Context, indexCount: number): string {
  const name = `finder.${indexCount}`;
  const size = INDICES_OFFSET + 8 * indexCount;
  return context.define(name, () => ({
    kind: "layout",
    name,
    size,
    references: [],
    pointers: [START_OFFSET],
    methods: [],
    constants: [],
  }));
}

/** A function of a thunk, and of whether the place is to be written, that gives the address of the place. */
function thunkFunction({ context, routine }: Frame, place: Place, root: Variable): string {
  return context.helper(context.name("find", place), ["ref", "i32"], "ref", (builder) => {
    const [thunk, isWriting] = builder.parameters;
    const frame = new Frame(context, routine, builder, ALL_ERRORS);
    const code: Code = [];
    frame.homes.set(root, referencedHome(frame, root, builder.hold(startWord(thunk), code)));
    const indices = new Map([...place.indices.keys()].map((step, position) => [step, indexWord(thunk, position)]));
    const follow = (writes: boolean): Body => {
      const way: Code = [];
      const cell = reach(frame, { ...place, indices }, writes, way);
      return [...way, returnWith(addressOf(cell))];
    };
    return [...code, when(isWriting, follow(true)), ...follow(false)];
  });
}

export function createThunk(frame: Frame, place: Place, code: Code): Expression {
  const { root, indices } = place;
  if ("words" in root) throw new Error("a temporary value is passed by reference");
  // A bad index fails at the call, as it does for any other reference.
  reach(frame, place, false, code);
  const home = homeOf(frame, root);
  const thunk = frame.builder.hold(allocate(thunkLayout(frame.context, indices.size)), code);
  append(code, [
    setWord(load("i32", thunk, THUNK_FUNCTION_OFFSET), functionAddress(thunkFunction(frame, place, root))),
    setWord(startWord(thunk), "thunk" in home ? home.thunk : addressOf(home)),
    ...[...indices.values()].map((index, position) => setWord(indexWord(thunk, position), index)),
  ]);
  if (frame.graph.isWatched && frame.context.views !== undefined) {
    const way = { root: frame.representations.of(root.type), startsAtThunk: "thunk" in home, steps: place.steps };
    code.push(setWord(wayWord(thunk), i32(frame.context.views.ways.add(way))));
  }
  return thunk;
}

/** A thunk of a cell that never moves. */
export function fixedThunk(context: Context, builder: FunctionBuilder, cell: Expression, code: Code): Expression {
  const find = context.helper("find.fixed", ["ref", "i32"], "ref", ({ parameters: [own] }) => [
    returnWith(startWord(own)),
  ]);
  const thunk = builder.hold(allocate(thunkLayout(context, 0)), code);
  code.push(setWord(load("i32", thunk, THUNK_FUNCTION_OFFSET), functionAddress(find)));
  code.push(setWord(startWord(thunk), cell));
  return thunk;
}
