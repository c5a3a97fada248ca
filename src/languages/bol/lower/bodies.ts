/**
 * The body of an editable method at run time: an array of the addresses of line records, in a global.
 *
 *   body:    0 header | 4 capacity | 8 count | 12 version | 16 shared | 20 paired | 24 lines
 *   record:  0 number | 4 role | 8 returned variable | 12 length of text | 16 text
 *
 * A predicted body is static, and has the index of its version. Any other is on the heap, and is edited in place until
 * a call starts to run it, which makes it shared: the next edit works on a copy, and the call keeps what it had.
 */
import { arrayLayout } from "../../../ir/build/definitions.ts";
import * as ir from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { copy, loop, returnWith, setLocal, store, when } from "../../../ir/build/statements.ts";
import type { DataDefinition, Definition, FunctionDefinition, Relocation } from "../../../ir/module.ts";
import type { Body, Expression, Statement } from "../../../ir/nodes.ts";
import type { Line, Routine } from "../syntax/ast.ts";

const BODY_FIELDS = { capacity: 4, count: 8, version: 12, shared: 16, paired: 20 } as const;
const RECORD_FIELDS = { number: 0, role: 4, returned: 8, textLength: 12 } as const;
const LINES_OFFSET = 24;
export const TEXT_OFFSET = 16;
const WORD = 4;
const LAYOUT = { ...arrayLayout("bol.body", "i32"), size: LINES_OFFSET };
const UNFORESEEN = -1;

/** A line's part in the pairing of `if`, `else` and `end-if`. */
const ROLES = { plain: 0, if: 1, else: 2, "end-if": 3 } as const;

export function bodyName(method: Routine): string {
  return `bol.body.${method.title}`;
}

export function currentBody(method: Routine): Expression {
  return ir.global(bodyName(method), "ref");
}

export function bodyField(body: Expression, field: keyof typeof BODY_FIELDS): Expression {
  return ir.load("i32", body, BODY_FIELDS[field], LAYOUT.name);
}

export function setBodyField(body: Expression, field: keyof typeof BODY_FIELDS, value: Expression): Statement {
  return store("i32", body, BODY_FIELDS[field], value, LAYOUT.name);
}

export function recordField(record: Expression, field: keyof typeof RECORD_FIELDS): Expression {
  return ir.load("i32", record, RECORD_FIELDS[field], "bol.record");
}

function slotAt(body: Expression, index: Expression): Expression {
  return ir.add(body, ir.multiply(index, ir.i32(WORD)));
}

export function recordAt(body: Expression, index: Expression): Expression {
  return ir.load("i32", slotAt(body, index), LINES_OFFSET, LAYOUT.name);
}

export function setRecordAt(body: Expression, index: Expression, record: Expression): Statement {
  return store("i32", slotAt(body, index), LINES_OFFSET, record, LAYOUT.name);
}

/** Copies the lines of `source` from index `from` to its end, so that they start at index `to` of `target`. */
export function moveLines(target: Expression, to: Expression, source: Expression, from: Expression): Statement {
  const start = (body: Expression, index: Expression): Expression => ir.add(slotAt(body, index), ir.i32(LINES_OFFSET));
  const size = ir.multiply(ir.subtract(bodyField(source, "count"), from), ir.i32(WORD));
  return copy(start(target, to), start(source, from), size, LAYOUT.name);
}

function words(values: readonly number[], extraBytes = 0): Uint8Array {
  const view = new DataView(new ArrayBuffer(values.length * WORD + extraBytes));
  for (const [index, value] of values.entries()) view.setInt32(index * WORD, value, true);
  return new Uint8Array(view.buffer);
}

function staticData(name: string, bytes: Uint8Array, relocations: readonly Relocation[] = []): DataDefinition {
  return { kind: "data", name, size: bytes.length, alignment: 8, bytes, relocations, use: "constant" };
}

/** `returned` numbers the variable that the line returns, from 1; `text` is the line as `io.dump` writes it. */
export function lineRecord(name: string, line: Line, number: number, returned: number, text: string): DataDefinition {
  const role = line.kind === "if" || line.kind === "else" || line.kind === "end-if" ? ROLES[line.kind] : ROLES.plain;
  const encoded = new TextEncoder().encode(text);
  const bytes = words([number, role, returned, encoded.length], encoded.length);
  bytes.set(encoded, TEXT_OFFSET);
  return staticData(name, bytes);
}

export function staticBody(
  name: string,
  version: number,
  pairsUp: boolean,
  records: readonly string[],
): DataDefinition {
  const bytes = words([0, records.length, records.length, version, 1, Number(pairsUp)], records.length * WORD);
  const lines = records.map((target, index) => ({ offset: LINES_OFFSET + index * WORD, target, addend: 0 }));
  return staticData(name, bytes, [{ offset: 0, target: LAYOUT.name, addend: 0 }, ...lines]);
}

export function increment(counter: ir.Local): Statement {
  return setLocal(counter, ir.add(counter, ir.i32(1)));
}

/** Runs `visit` on each record from the index in `position` on. The index has passed the record by then. */
export function forEachRecord(
  builder: FunctionBuilder,
  body: Expression,
  position: ir.Local,
  visit: (record: Expression) => Body,
): Statement {
  const record = builder.local("i32");
  return builder.whileLoop(ir.compare("less", position, bodyField(body, "count")), () => [
    setLocal(record, recordAt(body, position)),
    increment(position),
    ...visit(record),
  ]);
}

function hasRole(record: Expression, role: keyof typeof ROLES): Expression {
  return ir.equal(recordField(record, "role"), ir.i32(ROLES[role]));
}

/** A body with the same lines that may be changed, and has room for one more. */
export function changeable(body: Expression): Expression {
  return ir.call("bol.changeable", [body], "ref");
}

function defineChangeable(): FunctionDefinition {
  const builder = new FunctionBuilder("bol.changeable", ["ref"], "ref");
  const [body] = builder.parameters;
  const fresh = builder.local("ref");
  const count = bodyField(body, "count");
  const hasRoom = ir.compare("less", count, bodyField(body, "capacity"));
  const capacity = ir.add(ir.add(count, ir.binary("shiftRight", count, ir.i32(1))), ir.i32(4));
  return builder.finish([
    when(ir.both(ir.not(bodyField(body, "shared")), hasRoom), [
      setBodyField(body, "paired", ir.i32(0)),
      returnWith(body),
    ]),
    setLocal(fresh, ir.allocate(LAYOUT.name, capacity)),
    moveLines(fresh, ir.i32(0), body, ir.i32(0)),
    setBodyField(fresh, "count", count),
    setBodyField(fresh, "version", ir.i32(UNFORESEEN)),
    returnWith(fresh),
  ]);
}

/** Whether the `if`, `else` and `end-if` lines of a body pair up. A body that does remembers it. */
export function isPaired(body: Expression): Expression {
  return ir.either(bodyField(body, "paired"), ir.call("bol.pair", [body], "i32"));
}

function definePairing(): FunctionDefinition {
  const builder = new FunctionBuilder("bol.pair", ["ref"], "i32");
  const [body] = builder.parameters;
  // The role of the `if` or `else` that is open, or `plain` for none.
  const open = builder.local("i32");
  const refuseIf = (condition: Expression): Statement => when(condition, [returnWith(ir.i32(0))]);
  const visit = (record: Expression): Body => [
    when(hasRole(record, "if"), [refuseIf(open), setLocal(open, ir.i32(ROLES.if))]),
    when(hasRole(record, "else"), [refuseIf(ir.notEqual(open, ir.i32(ROLES.if))), setLocal(open, ir.i32(ROLES.else))]),
    when(hasRole(record, "end-if"), [refuseIf(ir.not(open)), setLocal(open, ir.i32(ROLES.plain))]),
  ];
  const scan = forEachRecord(builder, body, builder.local("i32"), visit);
  return builder.finish(
    [scan, refuseIf(open), setBodyField(body, "paired", ir.i32(1)), returnWith(ir.i32(1))],
    "never",
  );
}

/** The index after the next `else` or `end-if`, from inside a branch of a paired body. */
export function afterBranch(body: Expression, position: Expression): Expression {
  return ir.call("bol.skip", [body, position], "i32");
}

function defineSkipping(): FunctionDefinition {
  const builder = new FunctionBuilder("bol.skip", ["ref", "i32"], "i32");
  const [body, position] = builder.parameters;
  const role = builder.local("i32");
  const step = [setLocal(role, recordField(recordAt(body, position), "role")), increment(position)];
  return builder.finish([loop(builder.label(), [...step, when(role, [returnWith(position)])])]);
}

/** The number of the variable that is returned next, if only `else` and `end-if` come before that; else 0. */
export function returnedNext(body: Expression, position: Expression): Expression {
  return ir.call("bol.returned", [body, position], "i32");
}

function defineReturned(): FunctionDefinition {
  const builder = new FunctionBuilder("bol.returned", ["ref", "i32"], "i32");
  const [body, position] = builder.parameters;
  const visit = (record: Expression): Body => [
    when(
      hasRole(record, "else"),
      [setLocal(position, afterBranch(body, position))],
      [when(ir.not(hasRole(record, "end-if")), [returnWith(recordField(record, "returned"))])],
    ),
  ];
  return builder.finish([forEachRecord(builder, body, position, visit), returnWith(ir.i32(0))]);
}

/** What the functions above call. A program with no meta-actions reaches none of it. */
export function bodySupport(): Definition[] {
  return [LAYOUT, defineChangeable(), definePairing(), defineSkipping(), defineReturned()];
}
