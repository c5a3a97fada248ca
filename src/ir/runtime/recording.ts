/** How an engine hands a fault's values to the runtime. */
import { call, convert, i32 } from "../build/expressions.ts";
import type { Call, Expression, Fault, NamedValue } from "../nodes.ts";

function bitsOf(value: Expression, isSigned: boolean): Expression {
  if (value.type === "f64") return convert("i64", value, "bits");
  if (value.type === "f32") return convert("i64", convert("i32", value, "bits"), "unsigned");
  return convert("i64", value, isSigned ? "signed" : "unsigned");
}

function recordNamed({ format, value }: NamedValue, index: number): Call {
  if (format === "string" || format === "set") return call(`__fault_${format}`, [i32(index), value], "void");
  return call("__fault_number", [i32(index), bitsOf(value, format !== "unsigned")], "void");
}

/** They come just before the call that takes the fault itself. */
export function recordingCalls({ values, named = [] }: Fault): Call[] {
  return [
    ...values.map(({ value }, index) => call("__fault_value", [i32(index), bitsOf(value, false)], "void")),
    ...named.map(recordNamed),
  ];
}
