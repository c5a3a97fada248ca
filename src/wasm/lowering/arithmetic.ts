/** Spells out what WebAssembly lacks: overflow tests, a division that wraps, and small copies without a call. */
import {
  add,
  binary,
  compare,
  conditional,
  constant,
  convert,
  f64,
  i32,
  i64,
  load,
  multiply,
  notEqual,
  sizeOfStorage,
  subtract,
  typeOf,
  typeOfStorage,
  unary,
  zero,
} from "../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../ir/build/function.ts";
import { setLocal, store } from "../../ir/build/statements.ts";
import type { FunctionDefinition } from "../../ir/module.ts";
import type { Body, CheckedOperator, Expression, Statement, Storage } from "../../ir/nodes.ts";
import { rewriteStatements } from "../../ir/rewrite.ts";

const [LEAST, GREATEST] = [-(2n ** 63n), 2n ** 63n - 1n];
/** The engine's `memory.copy` and `memory.fill` are calls into C++, which cost more than this many bytes of moves. */
const LARGEST_INLINE_MOVE = 96;

function isOutside(value: Expression, low: bigint, high: bigint): Expression {
  if (low <= LEAST) return compare("greater", value, i64(high < GREATEST ? high : GREATEST));
  if (high >= GREATEST) return compare("less", value, i64(low));
  return compare("greaterUnsigned", subtract(value, i64(low)), i64(high - low));
}

function overflowsWithConstant(operator: CheckedOperator, value: Expression, other: bigint): Expression {
  if (operator === "add") return isOutside(value, LEAST - other, GREATEST - other);
  if (operator === "subtract") return isOutside(value, LEAST + other, GREATEST + other);
  if (other === 0n) return i32(0);
  return other > 0n
    ? isOutside(value, LEAST / other, GREATEST / other)
    : isOutside(value, GREATEST / other, LEAST / other);
}

/** Two small factors never overflow. Otherwise a floating product is near enough to tell how far it wrapped. */
function productOverflows(left: Expression, right: Expression): Expression {
  const biased = (value: Expression): Expression => add(value, i64(2 ** 31));
  const areSmall = compare("lessEqualUnsigned", binary("or", biased(left), biased(right)), i64(2 ** 32 - 1));
  const estimate = multiply(convert("f64", left), convert("f64", right));
  const error = unary("absolute", subtract(estimate, convert("f64", multiply(left, right))));
  return conditional(areSmall, i32(0), compare("greater", error, f64(2 ** 62)));
}

function overflows(operator: CheckedOperator, left: Expression, right: Expression): Expression {
  if (right.kind === "constant") return overflowsWithConstant(operator, left, BigInt(right.value));
  if (left.kind === "constant" && operator !== "subtract") return overflows(operator, right, left);
  if (operator === "multiply") return productOverflows(left, right);
  const result = binary(operator, left, right);
  const other = binary("xor", right, operator === "add" ? result : left);
  return compare("less", binary("and", binary("xor", left, result), other), i64(0));
}

function lowerValue(node: Expression): Expression {
  if (node.kind === "overflows") return overflows(node.operator, node.left, node.right);
  if (node.kind !== "binary" || node.operator !== "divide" || node.type === "f32" || node.type === "f64") return node;
  const negated = subtract(zero(node.type), node.left);
  if (node.right.kind === "constant") return Number(node.right.value) === -1 ? negated : node;
  return conditional(notEqual(node.right, constant(typeOf(node), -1)), node, negated);
}

/** The widest moves that cover `size` bytes, as storages and offsets. */
function moves(size: number): [Storage, number][] {
  const pieces: [Storage, number][] = [];
  let offset = 0;
  for (const storage of ["i64", "i32", "u16", "u8"] as const) {
    for (; offset + sizeOfStorage(storage) <= size; offset += sizeOfStorage(storage)) pieces.push([storage, offset]);
  }
  return pieces;
}

function lowerMove(node: Extract<Statement, { kind: "copy" | "fill" }>, builder: FunctionBuilder): Body {
  const size = node.size.kind === "constant" ? Number(node.size.value) >>> 0 : Infinity;
  if (size > LARGEST_INLINE_MOVE) return [node];
  if (node.kind === "fill") {
    if (node.byte.kind !== "constant") return [node];
    const pattern = BigInt.asUintN(8, BigInt(node.byte.value)) * 0x0101010101010101n;
    return moves(size).map(([storage, offset]) =>
      store(storage, node.target, offset, constant(typeOfStorage(storage), pattern)),
    );
  }
  // The ranges may overlap, so everything is read before anything is written.
  const pieces = moves(size).map(([storage, offset]) => ({
    storage,
    offset,
    held: builder.local(typeOfStorage(storage)),
  }));
  return [
    ...pieces.map(({ storage, offset, held }) => setLocal(held, load(storage, node.source, offset))),
    ...pieces.map(({ storage, offset, held }) => store(storage, node.target, offset, held)),
  ];
}

export function lowerArithmetic(definition: FunctionDefinition): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  const body = rewriteStatements(definition.body, (node) => {
    if (node.kind === "copy" || node.kind === "fill") return lowerMove(node, builder);
    return node.kind === "setLocal" ? { ...node, value: lowerValue(node.value) } : node;
  });
  return builder.finish(body);
}
