/** Loads a word at once where a program puts it together from bytes, as in `p[0] | p[1] << 8`. */
import { locate } from "../analysis/aliasing.ts";
import { Sums } from "../analysis/sums.ts";
import { definitionsOf } from "../analysis/values.ts";
import { convert, load } from "../build/expressions.ts";
import { FunctionBuilder } from "../build/function.ts";
import { setLocal } from "../build/statements.ts";
import { integerOf } from "../fold.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Access, Body, Expression, Statement, Storage } from "../nodes.ts";
import { OPERATORS } from "../operators.ts";
import { mapBodies, replaceEach } from "../rewrite.ts";

/** Where one byte of a value comes from. */
type Byte = Access | "zero" | "unknown";

/** The bytes of an integer, lowest first. */
type Bytes = readonly Byte[];

const STORAGE_OF_SIZE: Readonly<Partial<Record<number, Storage>>> = { 2: "u16", 4: "i32", 8: "i64" };

function repeat(byte: Byte, count: number): Bytes {
  return new Array<Byte>(count).fill(byte);
}

function bytesOfBinary(node: Extract<Expression, { kind: "binary" }>, left: Bytes, right?: Bytes): Bytes | undefined {
  const constant = integerOf(node.right);
  if (node.operator === "shiftLeft" && constant !== undefined && constant % 8n === 0n) {
    const places = Number(BigInt.asUintN(6, constant) / 8n) % left.length;
    return [...repeat("zero", places), ...left].slice(0, left.length);
  }
  if (node.operator === "and" && constant === 0xffn) return [left[0], ...repeat("zero", left.length - 1)];
  const isDisjoint = right !== undefined && left.every((byte, at) => byte === "zero" || right[at] === "zero");
  if (!isDisjoint || !OPERATORS[node.operator].commutes || OPERATORS[node.operator].identity !== 0n) return undefined;
  return left.map((byte, at) => (byte === "zero" ? right[at] : byte));
}

function bytesOf(node: Expression, known: ReadonlyMap<number, Bytes>): Bytes | undefined {
  const of = (atom: Expression): Bytes | undefined => (atom.kind === "local" ? known.get(atom.index) : undefined);
  if (node.kind === "load" && node.storage === "u8") return [node, ...repeat("zero", 3)];
  if (node.kind === "load" && node.storage === "i8") return [node, ...repeat("unknown", 3)];
  if (node.kind === "convert" && node.type === "i64" && node.operand.type === "i32") {
    const low = of(node.operand);
    return low && [...low, ...repeat(node.mode === "unsigned" || low[3] === "zero" ? "zero" : "unknown", 4)];
  }
  if (node.kind !== "binary" || node.type === "ref") return undefined;
  const left = of(node.left);
  return left && bytesOfBinary(node, left, of(node.right));
}

/** The one load that gives these bytes, if they lie side by side in memory, lowest first, with only zeros above. */
function asOneLoad(bytes: Bytes, sums: Sums): Expression | undefined {
  const size = bytes.findLastIndex((byte) => byte !== "zero") + 1;
  const storage = STORAGE_OF_SIZE[size];
  const accesses = bytes.filter((byte) => typeof byte !== "string");
  if (storage === undefined || accesses.length < size) return undefined;
  const places = accesses.map((access) => locate(access, sums));
  const isRun = places.every(({ terms, offset }, at) => terms === places[0].terms && offset === places[0].offset + at);
  return isRun ? load(storage, accesses[0].address, accesses[0].offset) : undefined;
}

export function widenLoads(definition: FunctionDefinition): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  const sums = new Sums(definitionsOf(definition));
  let hasChanged = false;

  function widen(statement: Statement, known: Map<number, Bytes>): Statement | Body {
    if (statement.kind !== "setLocal" || statement.value.kind === "call" || statement.value.kind === "allocate") {
      // Memory may change here, and a wide load would then see other bytes than the narrow ones saw.
      known.clear();
      return mapBodies(statement, widenBody);
    }
    const bytes = bytesOf(statement.value, known);
    if (bytes === undefined) return statement;
    known.set(statement.index, bytes);
    const wide = statement.value.kind === "binary" ? asOneLoad(bytes, sums) : undefined;
    if (wide === undefined) return statement;
    hasChanged = true;
    const [word, target] = [builder.local(wide.type === "i64" ? "i64" : "i32"), builder.localAt(statement.index)];
    return [setLocal(word, wide), setLocal(target, convert(target.type, word, "unsigned"))];
  }

  function widenBody(body: Body): Body {
    const known = new Map<number, Bytes>();
    return replaceEach(body, (statement) => widen(statement, known));
  }

  const body = widenBody(definition.body);
  return hasChanged ? builder.finish(body) : definition;
}
