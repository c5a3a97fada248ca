/** The optimiser: its passes, in order. Each stage takes and gives a whole program in single-assignment form. */

import type { EffectAnalysis } from "../analysis/effects.ts";
import { mapFunctions, type Program } from "../module.ts";
import { readOwnRecords, removeIdleRecords } from "./checks/records.ts";
import { removeIdleShadows } from "./checks/shadows.ts";
import { contextOf, eachFunction, followedBy, inLoops, inSequence, repeated, wholeProgram } from "./combinators.ts";
import type { Context, ProgramPass } from "./context.ts";
import { removeDeadCode, removeDeadSlots } from "./dead-code.ts";
import { removeDeadStores } from "./dead-stores.ts";
import { dropNeedlessCuts } from "./demanded-bits.ts";
import { demoteVariables } from "./demote.ts";
import { flatten, flattenAgain } from "./flatten.ts";
import type { Level } from "./level.ts";
import { countBits } from "./loops/count-bits.ts";
import { forwardStores } from "./loops/forward-stores.ts";
import { hoistInvariants } from "./loops/hoist.ts";
import { peelLoops } from "./loops/peel.ts";
import { rotateLoops } from "./loops/rotate.ts";
import { reduceStrength } from "./loops/strength.ts";
import { unrollFully, unrollPartly } from "./loops/unroll.ts";
import { unrollNests } from "./loops/unroll-nests.ts";
import { unswitchLoops } from "./loops/unswitch.ts";
import { vectorizeLoops } from "./loops/vectorize/vectorize.ts";
import { findRemainders } from "./remainders.ts";
import { useSelects } from "./selects.ts";
import { simplify } from "./simplify/simplify.ts";
import { restoreSingleAssignment, toSingleAssignment, toSingleAssignmentByStatement } from "./single-assignment.ts";
import { splitAggregates } from "./split-aggregates.ts";
import { threadJumps } from "./thread-jumps.ts";
import { tidyControl } from "./tidy-control.ts";
import { loadBothFields } from "./twin-loads.ts";
import { propagateArguments } from "./whole-program/constant-arguments.ts";
import { findConstantData } from "./whole-program/constant-data.ts";
import { devirtualize } from "./whole-program/devirtualize.ts";
import { inlineCalls } from "./whole-program/inline.ts";
import { endPathsAtCalls } from "./whole-program/no-return.ts";
import { passFields } from "./whole-program/pass-fields.ts";
import { unrollRecursion } from "./whole-program/recursion.ts";
import { removeTailCalls } from "./whole-program/remove-tail-calls.ts";
import { specialize } from "./whole-program/specialize.ts";
import { removeUnused, simplifyGlobals } from "./whole-program/unused.ts";
import { removeUnusedParameters } from "./whole-program/unused-parameters.ts";
import { widenLoads } from "./wide-loads.ts";

/** For a function that is in single-assignment form. */
const tidy = inSequence(simplify, removeDeadCode, tidyControl);
/** For one in which a pass has copied code or assigned locals freely. */
const clean = inSequence(restoreSingleAssignment, tidy);
/** For one in which a pass has written trees as well. */
const rebuild = inSequence(flattenAgain, clean);

/** Splitting one object often shows that another, which it held, does not escape either. */
const improve = inSequence(
  clean,
  repeated(2, threadJumps, clean),
  followedBy(readOwnRecords, tidy),
  followedBy(removeIdleRecords, tidy),
  repeated(3, splitAggregates, clean),
  removeDeadSlots,
);

const rebuildAndImprove = inSequence(flattenAgain, improve);

const unrollInnermost = repeated(3, unrollFully, improve);
const unroll = inSequence(unrollInnermost, repeated(2, unrollNests, inSequence(improve, unrollInnermost)));
const hoist = followedBy(hoistInvariants, clean);
const rotate = followedBy(rotateLoops, inSequence(clean, followedBy(threadJumps, clean)));
const vectorize = followedBy(vectorizeLoops, inSequence(rebuild, followedBy(unrollFully, clean), hoist));

function inlining(improves: "all" | "changed"): ProgramPass {
  return (context, leftAlone) => inlineCalls(context, leftAlone, improve, improves);
}

function enterSingleAssignment({ program, level }: Context): Program {
  const rename = level === 0 ? toSingleAssignmentByStatement : toSingleAssignment;
  return mapFunctions(program, (definition) => rename(demoteVariables(flatten(definition))));
}

interface Stage {
  readonly name: string;
  readonly levels: readonly Level[];
  readonly run: ProgramPass;
  /** It changes which functions there are, or what they do. After any other stage, the known effects still hold. */
  readonly regroups?: true;
}

const OPTIMIZING: readonly Level[] = [1, 2, 3, "s"];

export const STAGES: readonly Stage[] = [
  { name: "flatten", levels: [0, ...OPTIMIZING], run: enterSingleAssignment },
  { name: "devirtualize", levels: OPTIMIZING, run: eachFunction(followedBy(devirtualize, toSingleAssignment)) },
  { name: "remove unused", levels: OPTIMIZING, run: wholeProgram(removeUnused), regroups: true },
  { name: "end paths", levels: OPTIMIZING, run: wholeProgram(endPathsAtCalls) },
  { name: "constant data", levels: [2, 3, "s"], run: wholeProgram(findConstantData) },
  { name: "idle shadows", levels: [2, 3, "s"], run: wholeProgram(removeIdleShadows) },
  { name: "constant arguments", levels: [2, 3, "s"], run: wholeProgram(propagateArguments) },
  { name: "specialize", levels: [2, 3], run: wholeProgram(specialize), regroups: true },
  { name: "inline", levels: OPTIMIZING, run: inlining("all"), regroups: true },
  { name: "remove tail calls", levels: [0, ...OPTIMIZING], run: wholeProgram(removeTailCalls), regroups: true },
  { name: "remove inlined", levels: OPTIMIZING, run: wholeProgram(removeUnused), regroups: true },
  { name: "idle shadows again", levels: [2, 3, "s"], run: wholeProgram(removeIdleShadows, improve) },
  { name: "unroll", levels: [3], run: inLoops(unrollInnermost) },
  { name: "find remainders", levels: [2, 3, "s"], run: eachFunction(followedBy(findRemainders, rebuildAndImprove)) },
  { name: "widen loads", levels: [2, 3, "s"], run: eachFunction(followedBy(widenLoads, clean)) },
  { name: "count bits", levels: [2, 3, "s"], run: inLoops(followedBy(countBits, rebuild)) },
  { name: "constant arguments again", levels: [2, 3, "s"], run: wholeProgram(propagateArguments, improve) },
  { name: "inline again", levels: [2, 3, "s"], run: inlining("changed"), regroups: true },
  { name: "remove inlined again", levels: [2, 3, "s"], run: wholeProgram(removeUnused), regroups: true },
  { name: "pass fields", levels: [2, 3], run: wholeProgram(passFields, rebuildAndImprove), regroups: true },
  { name: "unused parameters", levels: [2, 3, "s"], run: wholeProgram(removeUnusedParameters, removeDeadCode) },
  { name: "unused fields", levels: [2, 3], run: wholeProgram(simplifyGlobals, removeDeadCode) },
  { name: "unroll recursion", levels: [3], run: eachFunction(followedBy(unrollRecursion, improve)) },
  { name: "unroll nests", levels: [3], run: inLoops(unroll) },
  { name: "hoist", levels: [2, 3, "s"], run: inLoops(hoist) },
  { name: "unswitch", levels: [3], run: inLoops(repeated(2, unswitchLoops, inSequence(clean, hoist))) },
  { name: "peel", levels: [2, 3], run: inLoops(followedBy(peelLoops, inSequence(clean, hoist))) },
  { name: "vectorize", levels: [3], run: inLoops(vectorize) },
  { name: "forward stores", levels: [3], run: inLoops(followedBy(forwardStores, rebuild)) },
  { name: "load both fields", levels: [2, 3], run: eachFunction(loadBothFields) },
  { name: "select", levels: OPTIMIZING, run: eachFunction(repeated(3, useSelects, tidy)) },
  { name: "drop cuts", levels: [2, 3, "s"], run: eachFunction(followedBy(dropNeedlessCuts, toSingleAssignment)) },
  { name: "reduce strength", levels: [2, 3], run: inLoops(followedBy(reduceStrength, rebuild)) },
  { name: "unroll partly", levels: [3], run: inLoops(followedBy(unrollPartly, rebuild)) },
  { name: "remove dead stores", levels: [2, 3, "s"], run: eachFunction(followedBy(removeDeadStores, removeDeadCode)) },
  { name: "rotate", levels: [2, 3], run: inLoops(rotate) },
];

/**
 * `inspect` is shown the program before the first stage and after each.
 * The functions that `leftAlone` names do not grow, and are not inlined.
 */
export function optimize(
  linked: Program,
  level: Level,
  inspect?: (program: Program, stage: string) => void,
  leftAlone: ReadonlySet<string> = new Set(),
): Program {
  let program = linked;
  inspect?.(program, "linking");
  let known: { effects?: EffectAnalysis } = {};
  for (const { name, levels, run, regroups } of STAGES) {
    if (!levels.includes(level)) continue;
    program = run(contextOf(program, level, known), leftAlone);
    if (regroups) known = {};
    inspect?.(program, name);
  }
  return program;
}
