/** The WebAssembly instruction for each vector operation of the IR. */
import type binaryen from "#binaryen";
import type { Lane, LaneOperator, Operator, VectorOperation } from "../ir/nodes.ts";
import { isFloat, isUnsigned } from "../ir/operators.ts";
import { type Code, instructionName } from "./instructions.ts";

type Group = Readonly<Record<string, (...operands: readonly unknown[]) => Code>>;

const SHAPES = { i8: "i8x16", i16: "i16x8", i32: "i32x4", i64: "i64x2", f32: "f32x4", f64: "f64x2" } as const;
const HALVES: Partial<Record<Lane, string>> = { i16: SHAPES.i8, i32: SHAPES.i16, i64: SHAPES.i32 };

/** The name of an instruction that only vectors have. */
function laneInstruction(operator: LaneOperator, lane: Lane): string {
  const sign = isUnsigned(operator) ? "u" : "s";
  switch (operator) {
    case "splat":
    case "shuffle":
      return operator;
    case "extractLane":
      return lane === "i8" || lane === "i16" ? "extract_lane_s" : "extract_lane";
    case "replaceLane":
      return "replace_lane";
    case "select":
      return "bitselect";
    case "least":
    case "leastUnsigned":
      return isFloat(lane) ? "pmin" : `min_${sign}`;
    case "greatest":
    case "greatestUnsigned":
      return isFloat(lane) ? "pmax" : `max_${sign}`;
    case "magnitude":
      return "abs";
    case "widenLow":
    case "widenLowUnsigned":
      return `extend_low_${HALVES[lane]}_${sign}`;
    case "widenHigh":
    case "widenHighUnsigned":
      return `extend_high_${HALVES[lane]}_${sign}`;
    case "addPairs":
    case "addPairsUnsigned":
      return `extadd_pairwise_${HALVES[lane]}_${sign}`;
    case "dot":
      return "dot_i16x8_s";
    case "fromIntegers":
    case "fromUnsigned":
      return lane === "f32" ? `convert_i32x4_${sign}` : `convert_low_i32x4_${sign}`;
    case "toIntegers":
      return lane === "f32" ? "trunc_sat_f32x4_s" : "trunc_sat_f64x2_s_zero";
    case "promote":
      return "promote_low_f32x4";
    case "demote":
      return "demote_f64x2_zero";
  }
}

function groupName(operator: Operator, lane: Lane): "v128" | (typeof SHAPES)[Lane] {
  if (operator === "and" || operator === "or" || operator === "xor" || operator === "select") return "v128";
  return SHAPES[operator === "toIntegers" ? "i32" : lane];
}

export function vectorInstruction(module: binaryen.Module, node: VectorOperation, operands: readonly Code[]): Code {
  const { operator, lane, indices } = node;
  const name = instructionName(operator, lane) ?? laneInstruction(operator as LaneOperator, lane);
  const build = (module[groupName(operator, lane)] as unknown as Group)[name];
  if (operator === "shuffle") return build(...operands, indices);
  return build(operands[0], ...indices, ...operands.slice(1));
}
