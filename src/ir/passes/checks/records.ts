/** The bounds that need not be looked up in a checked run: those of static data, and of a variable in its own function. */
import { RECORDS } from "../../analysis/places.ts";
import { type Definitions, definitionsOf, lookThrough } from "../../analysis/values.ts";
import { address, i32 } from "../../build/expressions.ts";
import { calleeOf, callOf, countLocals, isCold, isJump } from "../../flat.ts";
import { integerOf } from "../../fold.ts";
import type { Checks, FunctionDefinition, Program } from "../../module.ts";
import type { Access, Body, Call, Expression, Statement } from "../../nodes.ts";
import { mapBodies, replaceEach, rewriteStatements } from "../../rewrite.ts";
import { LEAST_UNSET, RECORD_LENGTH, RECORD_SIZE, RECORD_START } from "../../runtime/constants.ts";
import { contains, walkStatements } from "../../walk.ts";
import type { Context } from "../context.ts";

const [BEGIN, END] = ["__bounds_begin", "__bounds_end"];

function fieldOf(
  { offset }: Access,
  { records }: Checks,
  [start, length]: readonly Expression[],
): Expression | undefined {
  return offset === records + RECORD_START ? start : offset === records + RECORD_LENGTH ? length : undefined;
}

/** What a load gives, if it is from the record of static data. */
export function readStaticRecord(node: Access, { checked, data }: Program): Expression | undefined {
  const name = node.region === RECORDS ? checked?.statics.get(Number(integerOf(node.address))) : undefined;
  const item = name === undefined ? undefined : data.get(name);
  return checked && item && fieldOf(node, checked, [address(item.name), i32(item.size)]);
}

/** The local that holds the tag which a statement ends: -1 if that is no local, and undefined if it ends none. */
function tagEndedBy(node: Statement): number | undefined {
  const call = callOf(node);
  if (call === undefined || calleeOf(call) !== END) return undefined;
  return call.arguments[0].kind === "local" ? call.arguments[0].index : -1;
}

class OwnRecords {
  /** The calls that began the variables which are surely alive, by the local that holds each tag. */
  #living = new Map<number, Call>();
  readonly #definitions: Definitions;

  constructor(
    definition: FunctionDefinition,
    private readonly checks: Checks,
  ) {
    this.#definitions = definitionsOf(definition);
  }

  readonly body = (body: Body): Body => replaceEach(body, (node) => this.#statement(node));

  #statement(node: Statement): Statement {
    if (node.kind === "loop") walkStatements(node.body, this.#noteEnd);
    this.#noteEnd(node);
    if (node.kind !== "setLocal") return mapBodies(node, this.#arm);
    if (node.value.kind === "call" && calleeOf(node.value) === BEGIN) this.#living.set(node.index, node.value);
    const value = this.#known(node.value);
    return value === undefined ? node : { ...node, value };
  }

  /** What an error path ends is still alive after it. */
  readonly #arm = (body: Body): Body => {
    const before = isCold(body) && !contains(body, isJump) ? new Map(this.#living) : undefined;
    const result = this.body(body);
    this.#living = before ?? this.#living;
    return result;
  };

  /** A tag that has come through a join may be any variable's. */
  readonly #noteEnd = (node: Statement): void => {
    const tag = tagEndedBy(node);
    if (tag === undefined) return;
    if (this.#isBegun(tag)) this.#living.delete(tag);
    else this.#living.clear();
  };

  #isBegun(index: number): boolean {
    const node = this.#definitions[index];
    return node?.kind === "call" && calleeOf(node) === BEGIN;
  }

  #known(node: Expression): Expression | undefined {
    if (node.kind === "load" && node.region === RECORDS) {
      const masked = lookThrough(node.address, this.#definitions);
      const begin = masked.kind === "binary" && masked.left.kind === "local" && this.#living.get(masked.left.index);
      return begin ? fieldOf(node, this.checks, begin.arguments) : undefined;
    }
    if (node.kind !== "binary" && node.kind !== "compare") return undefined;
    const other = node.left.kind === "local" && this.#isBegun(node.left.index) ? integerOf(node.right) : undefined;
    if (other === undefined) return undefined;
    // A variable's tag has none of the flags, and does not look unset.
    const testsFlags = node.operator === "and" && other >= 0n && other < RECORD_SIZE;
    const testsSet = node.operator === "greaterEqualUnsigned" && Number(other) === LEAST_UNSET << 24;
    return testsFlags || testsSet ? i32(0) : undefined;
  }
}

/** The bounds of a variable that is surely alive are the operands of the call that began it. */
export function readOwnRecords(definition: FunctionDefinition, { program }: Context): FunctionDefinition {
  if (program.checked === undefined) return definition;
  const body = new OwnRecords(definition, program.checked).body(definition.body);
  return body === definition.body ? definition : { ...definition, body };
}

/** A variable whose tag is only there to be ended needs no record, and then perhaps no memory. */
export function removeIdleRecords(definition: FunctionDefinition, { program }: Context): FunctionDefinition {
  if (program.checked === undefined) return definition;
  const { reads } = countLocals(definition.body, definition.locals.length);
  const begun = new Set<number>();
  walkStatements(definition.body, (node) => {
    if (node.kind === "setLocal" && calleeOf(callOf(node)) === BEGIN) begun.add(node.index);
    if (node.kind !== "if" || node.condition.kind !== "local" || node.whenTrue.length !== 1) return;
    const { index } = node.condition;
    if (node.whenFalse.length === 0 && tagEndedBy(node.whenTrue[0]) === index) reads[index] -= 2;
  });
  const isIdle = (index: number): boolean => begun.has(index) && reads[index] === 0;
  const body = rewriteStatements(definition.body, (node) =>
    node.kind === "setLocal" && isIdle(node.index) ? { ...node, value: i32(0) } : node,
  );
  return body === definition.body ? definition : { ...definition, body };
}
