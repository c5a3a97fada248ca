/** Strings, their conversions, and input and output. */
import {
  add,
  binary,
  call,
  compare,
  convert,
  equal,
  f64,
  i32,
  i64,
  load,
  multiply,
  subtract,
} from "../../../ir/build/expressions.ts";
import { evaluate, when } from "../../../ir/build/statements.ts";
import type { Expression } from "../../../ir/nodes.ts";
import * as text from "../../shared/text.ts";
import { faultOf } from "../lower/faults.ts";
import { toReal } from "../lower/values.ts";
import { type Complaint, faults } from "../messages/faults.ts";
import { checkedPosition } from "./aggregates.ts";
import { overloaded, type Primitives, plain, rule, type Use } from "./primitive.ts";

function lengthOf(string: Expression): Expression {
  return convert("i64", text.length(string), "unsigned");
}

/** Kept as one expression, so that comparing or appending the character builds no string. */
function character(use: Use, string: Expression, index: Expression): Expression {
  const { frame } = use;
  return frame.enclosed(() => {
    const held = frame.hold(string);
    return text.at(held, checkedPosition(use, frame.hold(index), lengthOf(held)));
  });
}

function substring({ frame, site }: Use, string: Expression, first: Expression, last: Expression): Expression {
  const length = frame.hold(lengthOf(string));
  const start = frame.hold(subtract(first, i64(1)));
  const isWrong = binary("or", compare("greaterUnsigned", last, length), compare("greaterUnsigned", start, last));
  frame.failIf(isWrong, faultOf(faults.substring, site, first, last, length));
  return text.slice(string, convert("i32", start), convert("i32", last));
}

/** `source` gives the text that was being read, and is evaluated only after a failure. */
function checkedNumber(
  { frame, site }: Use,
  reading: Expression,
  malformed: Complaint,
  source: Expression,
): Expression {
  const value = frame.hold(reading);
  const status = frame.hold(text.status());
  const failure = frame.nested(() => {
    frame.failIf(equal(status, i32(text.STATUS.endOfInput)), faultOf(faults.endOfInput, site));
    if (value.type === "i64") frame.failIf(equal(status, i32(text.STATUS.outOfRange)), faultOf(faults.overflow, site));
    frame.fail(faultOf(malformed, site, frame.hold(text.toUtf8(text.quote(source)))));
  });
  frame.add(when(status, failure));
  return value;
}

function readLine({ frame, site }: Use): Expression {
  const line = frame.hold(text.readLine());
  frame.failIf(equal(text.status(), i32(text.STATUS.endOfInput)), faultOf(faults.endOfInput, site));
  return line;
}

/** The number of the program's arguments, and the size of their text. */
function argumentSizes({ frame }: Use): [count: Expression, size: Expression] {
  const sizes = frame.builder.slot(8, 4);
  frame.add(evaluate(call("__args_sizes_get", [sizes, add(sizes, i32(4))], "i32")));
  return [frame.hold(load("i32", sizes)), frame.hold(load("i32", sizes, 4))];
}

/** The program's name is argument 0. */
function parameter(use: Use, index: Expression): Expression {
  const { frame } = use;
  const [count, size] = argumentSizes(use);
  const tableSize = frame.hold(multiply(count, i32(4)));
  const table = frame.hold(text.allocateBytes(add(tableSize, size)));
  frame.add(evaluate(call("__args_get", [table, add(table, tableSize)], "i32")));
  const start = frame.hold(load("ref", add(table, multiply(convert("i32", index), i32(4)))));
  return text.fromUtf8(start, call("strlen", [start], "i32"));
}

export const STRING_PRIMITIVES: Primitives = {
  implStringLength: plain(["string"], "integer", (_, string) => lengthOf(string)),
  implCharacter: overloaded([rule(["string", "integer"], "string", character)], { keepsOrder: true }),
  implSubstring: plain(["string", "integer", "integer"], "string", substring),
  implToString: overloaded([
    rule(["integer"], "string", (_, integer) => text.fromInteger(integer)),
    // Adding zero turns -0.0 into 0.0, which is how JavaScript shows it.
    rule(["real"], "string", (_, real) => text.fromFloat(add(real, f64(0)))),
    rule(["string"], "string", (_, string) => string),
  ]),
  implToInteger: plain(["string"], "integer", (use, string) =>
    checkedNumber(use, text.parseInteger(string), faults.malformedInteger, string),
  ),
  implToReal: overloaded([
    rule(["integer"], "real", (_, integer) => toReal(integer)),
    rule(["string"], "real", (use, string) => checkedNumber(use, text.parseReal(string), faults.malformedReal, string)),
  ]),
  implWrite: overloaded([
    rule(["string"], "undefined", (_, string) => text.write(string)),
    rule(["integer"], "undefined", (_, integer) => evaluate(call("__output_integer", [integer], "void"))),
  ]),
  implReadLine: plain([], "string", readLine),
  implReadInteger: plain([], "integer", (use) =>
    checkedNumber(use, text.readInteger(), faults.malformedInteger, text.readWord()),
  ),
  implReadReal: plain([], "real", (use) => checkedNumber(use, text.readReal(), faults.malformedReal, text.readWord())),
  implEndOfInput: plain([], "boolean", () => text.inputIsBlank()),
};

export const PARAMETER_PRIMITIVES: Primitives = {
  implParameterCount: plain([], "integer", (use) => subtract(convert("i64", argumentSizes(use)[0]), i64(1))),
  implParameter: plain(["integer"], "string", parameter),
};
