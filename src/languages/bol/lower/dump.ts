/** `io.dump`. A class's text is fixed, but for the bodies of its editable methods. */
import * as ir from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { evaluate, setLocal } from "../../../ir/build/statements.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import type { Body, Expression, Statement } from "../../../ir/nodes.ts";
import { textOf } from "../../../source/span.ts";
import { SPACES } from "../../../syntax/lexing.ts";
import { writeBytes } from "../../shared/output.ts";
import type { Class } from "../check/tree.ts";
import type { Line, Method } from "../syntax/ast.ts";
import { currentBody, forEachRecord, recordField, TEXT_OFFSET } from "./bodies.ts";
import { dispatch } from "./dispatch.ts";
import type { Context } from "./frame.ts";

export const LINE_INDENT = "    ";

export function dumpedLine({ span }: Line): string {
  return `${LINE_INDENT}${textOf(span).split(SPACES).join(" ")}\n`;
}

function varsLine(names: readonly string[]): string {
  return names.length === 0 ? "" : `  vars ${names.join(", ")}\n`;
}

function methodHeading({ name, parameters, variables }: Method): string {
  const list = parameters.map(({ text }) => text).join(", ");
  return `  method ${name.text}(${list})\n${varsLine(variables.map(({ text }) => text))}  begin\n`;
}

function dumpFunctionName({ name }: Class): string {
  return `bol.dump.${name}`;
}

export function dumpObject(object: Expression, classes: ReadonlySet<Class>): Body {
  const arms = [...classes].map((dumped) => {
    return { classes: [dumped], body: [evaluate(ir.call(dumpFunctionName(dumped), [], "void"))] };
  });
  return dispatch(object, arms);
}

export function defineDump({ program, words }: Context, dumped: Class): FunctionDefinition {
  const builder = new FunctionBuilder(dumpFunctionName(dumped), [], "void");
  const position = builder.local("i32");
  const writeRecord = (record: Expression): Body => [
    writeBytes(ir.add(record, ir.i32(TEXT_OFFSET)), recordField(record, "textLength")),
  ];
  const out: Statement[] = [];
  let pending = `class ${dumped.name}\n${varsLine([...dumped.attributes])}`;
  for (const method of dumped.methods.values()) {
    pending += methodHeading(method);
    if (program.editable.has(method)) {
      out.push(words.write(pending), setLocal(position, ir.i32(0)));
      out.push(forEachRecord(builder, currentBody(method), position, writeRecord));
      pending = "";
    } else {
      pending += method.lines.map(dumpedLine).join("");
    }
    pending += "  end-method\n";
  }
  return builder.finish([...out, words.write(`${pending}end-class\n`)], "never");
}
