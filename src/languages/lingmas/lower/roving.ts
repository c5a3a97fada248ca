/**
 * The argument of a roving parameter is a finder: an object that remembers the way to a place, and follows it again
 * at each use, with all its checks.
 *
 *   0 layout | 4 function | 8 the address of the way's variable, or that variable's own finder | 16 the indices
 */

import { allocate, functionAddress, load } from "../../../ir/build/expressions.ts";
import type { FunctionBuilder } from "../../../ir/build/function.ts";
import { returnWith, when } from "../../../ir/build/statements.ts";
import type { Body, Expression } from "../../../ir/nodes.ts";
import { ALL_ERRORS } from "../analysis/call-graph.ts";
import type { Variable } from "../tree.ts";
import { addressOf, setWord } from "./cells.ts";
import { type Place, reach } from "./places.ts";
import { append, type Code, enterFunction, type Output, type Scope } from "./scope.ts";
import { FINDER_FUNCTION_OFFSET, homeOf, referencedHome } from "./variables.ts";

const START_OFFSET = 8;
const INDICES_OFFSET = 16;

function indexWord(finder: Expression, position: number): Expression {
  return load("i64", finder, INDICES_OFFSET + 8 * position);
}

function finderLayout(output: Output, indexCount: number): string {
  const name = `finder.${indexCount}`;
  const size = INDICES_OFFSET + 8 * indexCount;
  return output.define(name, () => ({
    kind: "layout",
    name,
    size,
    references: [],
    pointers: [START_OFFSET],
    methods: [],
    constants: [],
  }));
}

/** A function of a finder, and of whether the place is to be written, that gives the address of the place. */
function findingFunction({ output, routine }: Scope, place: Place, root: Variable): string {
  return output.helper(output.name("find", place), ["ref", "i32"], "ref", (builder) => {
    const [finder, isWriting] = builder.parameters;
    const scope = enterFunction(output, routine, builder, ALL_ERRORS);
    const code: Code = [];
    scope.homes.set(root, referencedHome(scope, root, builder.hold(load("ref", finder, START_OFFSET), code)));
    const indices = new Map([...place.indices.keys()].map((step, position) => [step, indexWord(finder, position)]));
    const follow = (writes: boolean): Body => {
      const way: Code = [];
      const cell = reach(scope, { ...place, indices }, writes, way);
      return [...way, returnWith(addressOf(cell))];
    };
    return [...code, when(isWriting, follow(true)), ...follow(false)];
  });
}

export function createFinder(scope: Scope, place: Place, code: Code): Expression {
  const { root, indices } = place;
  if ("words" in root) throw new Error("a temporary value is passed by reference");
  // A bad index fails at the call, as it does for any other reference.
  reach(scope, place, false, code);
  const home = homeOf(scope, root);
  const finder = scope.builder.hold(allocate(finderLayout(scope.output, indices.size)), code);
  append(code, [
    setWord(load("i32", finder, FINDER_FUNCTION_OFFSET), functionAddress(findingFunction(scope, place, root))),
    setWord(load("ref", finder, START_OFFSET), "finder" in home ? home.finder : addressOf(home)),
    ...[...indices.values()].map((index, position) => setWord(indexWord(finder, position), index)),
  ]);
  return finder;
}

/** A finder of a cell that never moves. */
export function fixedFinder(output: Output, builder: FunctionBuilder, cell: Expression, code: Code): Expression {
  const find = output.helper("find.fixed", ["ref", "i32"], "ref", ({ parameters: [own] }) => [
    returnWith(load("ref", own, START_OFFSET)),
  ]);
  const finder = builder.hold(allocate(finderLayout(output, 0)), code);
  code.push(setWord(load("i32", finder, FINDER_FUNCTION_OFFSET), functionAddress(find)));
  code.push(setWord(load("ref", finder, START_OFFSET), cell));
  return finder;
}
