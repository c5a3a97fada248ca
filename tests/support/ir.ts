/** Small IR programs, built without a front end. */
import { call, convert, i32 } from "../../src/ir/build/expressions.ts";
import { FunctionBuilder } from "../../src/ir/build/function.ts";
import { evaluate, returnWith } from "../../src/ir/build/statements.ts";
import { link } from "../../src/ir/link.ts";
import type { Definition } from "../../src/ir/module.ts";
import type { Body, Expression, ResultType, ValueType } from "../../src/ir/nodes.ts";

export function define(
  name: string,
  parameters: ValueType[],
  result: ResultType,
  body: (builder: FunctionBuilder) => Body,
) {
  const builder = new FunctionBuilder(name, parameters, result);
  return builder.finish(body(builder));
}

export function programOf(main: (builder: FunctionBuilder) => Body, ...others: Definition[]) {
  const entry = define("test.main", [], "i32", (builder) => [...main(builder), returnWith(i32(0))]);
  return link({ definitions: [entry, ...others], entry: entry.name, exports: {} }, {}, "test.ir");
}

/** Writes an integer and a space. */
export function show(value: Expression): Body {
  return [call("__output_integer", [convert("i64", value)], "void"), call("__output_byte", [i32(32)], "void")].map(
    evaluate,
  );
}
