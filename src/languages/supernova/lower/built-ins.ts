import * as ir from "../../../ir/build/expressions.ts";
import { setLocal, when } from "../../../ir/build/statements.ts";
import type { Expression, Site } from "../../../ir/nodes.ts";
import * as text from "../../shared/text.ts";
import type { BuiltIn } from "../check/tree.ts";
import * as faults from "../messages/faults.ts";
import type { Frame } from "./frame.ts";

export function lowerBuiltIn(frame: Frame, { name }: BuiltIn, operands: readonly Expression[], site: Site): Expression {
  switch (name) {
    case "readLine":
      return text.readLine();
    case "readInt":
      return readInteger(frame, site);
    case "endOfInput":
      return text.inputIsBlank();
    case "length":
      return ir.convert("i64", text.length(operands[0]));
    case "toString":
      return text.fromInteger(operands[0]);
  }
}

function readInteger({ builder }: Frame, site: Site): Expression {
  const value = builder.local("i64");
  const endedIn = (status: number): Expression => ir.equal(text.status(), ir.i32(status));
  const failure = [
    when(endedIn(text.STATUS.endOfInput), [faults.inputEnded(site)]),
    when(endedIn(text.STATUS.outOfRange), [faults.integerOverflow(site)]),
    faults.malformedInput(site, text.toUtf8(text.quote(text.readWord()))),
  ];
  return ir.sequence([setLocal(value, text.readInteger()), when(ir.not(endedIn(text.STATUS.ok)), failure)], value);
}
