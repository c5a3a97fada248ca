/** Spells out what WebAssembly lacks: overflow tests, a division that wraps, and small copies without a call. */
import {
  add,
  binary,
  compare,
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
  typeOfStorage,
  unary,
  zero,
} from "../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../ir/build/function.ts";
import { setLocal, store, when } from "../../ir/build/statements.ts";
import { countLocals } from "../../ir/flat.ts";
import type { FunctionDefinition } from "../../ir/module.ts";
import type {
  Body,
  CheckedOperator,
  Expression,
  ExpressionOf,
  Local,
  Statement,
  StatementOf,
  Storage,
} from "../../ir/nodes.ts";
import { isFloat } from "../../ir/operators.ts";
import { mapBodies, replaceEach } from "../../ir/rewrite.ts";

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

/** The factors, if this tests a product of two values that are not constants. */
function factorsTestedBy(node: Statement | undefined): readonly Expression[] | undefined {
  if (node?.kind !== "setLocal" || node.value.kind !== "overflows" || node.value.operator !== "multiply")
    return undefined;
  const factors = [node.value.left, node.value.right];
  return factors.some(({ kind }) => kind === "constant") ? undefined : factors;
}

/** Two small factors never overflow. */
function areLarge([left, right]: readonly Expression[]): Expression {
  const biased = (value: Expression): Expression => add(value, i64(2 ** 31));
  return compare("greaterUnsigned", binary("or", biased(left), biased(right)), i64(2 ** 32 - 1));
}

/** A floating product is near enough to tell how far the true one wrapped. */
function productOverflows([left, right]: readonly Expression[]): Expression {
  const estimate = multiply(convert("f64", left), convert("f64", right));
  const error = unary("absolute", subtract(estimate, convert("f64", multiply(left, right))));
  return compare("greater", error, f64(2 ** 62));
}

function overflows(operator: CheckedOperator, left: Expression, right: Expression): Expression {
  if (right.kind === "constant") return overflowsWithConstant(operator, left, BigInt(right.value));
  if (left.kind === "constant" && operator !== "subtract") return overflows(operator, right, left);
  const result = binary(operator, left, right);
  const other = binary("xor", right, operator === "add" ? result : left);
  return compare("less", binary("and", binary("xor", left, result), other), i64(0));
}

/** The least integer over -1 would trap. */
function wrappingQuotient(target: Local, quotient: ExpressionOf<"binary">): Statement {
  const { type, left, right } = quotient;
  const negate = setLocal(target, subtract(zero(type), left));
  if (right.kind === "constant") return Number(right.value) === -1 ? negate : setLocal(target, quotient);
  return when(notEqual(right, constant(type, -1)), [setLocal(target, quotient)], [negate]);
}

function lowerAssignment(node: StatementOf<"setLocal">, builder: FunctionBuilder): Statement {
  const { index, value } = node;
  if (value.kind === "binary" && value.operator === "divide" && !isFloat(value.type))
    return wrappingQuotient(builder.localAt(index), value);
  if (value.kind !== "overflows") return node;
  const [target, factors] = [builder.localAt(index), factorsTestedBy(node)];
  if (factors === undefined) return setLocal(target, overflows(value.operator, value.left, value.right));
  return when(areLarge(factors), [setLocal(target, productOverflows(factors))], [setLocal(target, i32(0))]);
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
  let reads: Uint32Array | undefined;

  /** The test of a product, together with the branch that follows it, if nothing else reads its answer. */
  function productCheck(test: Statement | undefined, branch: Statement | undefined): Statement | undefined {
    const factors = factorsTestedBy(test);
    if (!factors || test?.kind !== "setLocal" || branch?.kind !== "if" || branch.whenFalse.length > 0) return undefined;
    reads ??= countLocals(definition.body, definition.locals.length).reads;
    if (branch.condition.kind !== "local" || branch.condition.index !== test.index || reads[test.index] > 1)
      return undefined;
    return when(areLarge(factors), [when(productOverflows(factors), lowerBody(branch.whenTrue))]);
  }

  function lowerBody(body: Body): Body {
    let [next, isTaken] = [0, false];
    return replaceEach(body, (node) => {
      const check = productCheck(node, body[++next]);
      const wasTaken = isTaken;
      isTaken = check !== undefined;
      if (check || wasTaken) return check ?? [];
      if (node.kind === "copy" || node.kind === "fill") return lowerMove(node, builder);
      return node.kind === "setLocal" ? lowerAssignment(node, builder) : mapBodies(node, lowerBody);
    });
  }

  return builder.finish(lowerBody(definition.body));
}
