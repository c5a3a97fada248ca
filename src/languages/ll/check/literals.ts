/** The values of literals under the standard System. */

import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { type Escapes, unquote } from "../../../syntax/lexing.ts";
import { LARGEST_INTEGER } from "../../shared/integers.ts";
import { commonMessages } from "../../shared/messages.ts";
import { hints, messages } from "../messages/bodies.ts";
import type * as ast from "../syntax/ast.ts";
import type { Expression } from "./tree.ts";

const LARGEST_CODE_POINT = 0x10ffff;

const ESCAPES: Escapes = {
  ...{ n: "\n", t: "\t", r: "\r", a: "\x07", b: "\b", f: "\f", v: "\v" },
  ...{ "\\": "\\", '"': '"', "'": "'", "?": "?" },
};
const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|u([\da-fA-F]{4})|U([\da-fA-F]{8})|.)/gsu;

function isCharacter(code: number): boolean {
  return code <= LARGEST_CODE_POINT && (code < 0xd800 || code > 0xdfff);
}

/** The characters of a string literal. A numeric escape gives a code point. */
function stringValue({ text, span }: ast.Literal, diagnostics: Diagnostics): string {
  const meaning = (written: string, octal?: string, x?: string, u?: string, long?: string, offset = 0): string => {
    const start = span.start + 1 + offset;
    const digits = octal ?? x ?? u ?? long;
    if (digits === undefined) {
      return unquote(
        { type: "string", text: `"${written}"`, span: { ...span, start: start - 1 } },
        ESCAPES,
        diagnostics,
      );
    }
    const code = Number.parseInt(digits, octal === undefined ? 16 : 8);
    if (isCharacter(code)) return String.fromCodePoint(code);
    diagnostics.error({ ...span, start, end: start + written.length }, messages.noSuchCharacter(written));
    return "";
  };
  return text.slice(1, -1).replace(ESCAPE, meaning);
}

export function standardLiteral(literal: ast.Literal, diagnostics: Diagnostics): Expression {
  switch (literal.denotation) {
    case "String":
      return { kind: "string", value: stringValue(literal, diagnostics) };
    case "Integer": {
      // A number of a million digits is too large, and slow to convert.
      const digits = literal.text.replace(/^0+/, "").slice(0, String(LARGEST_INTEGER).length + 1);
      const value = BigInt(digits);
      if (value > LARGEST_INTEGER)
        diagnostics.error(literal.span, commonMessages.integerTooLarge(hints.largeInteger()));
      return { kind: "integer", value };
    }
    case "Real": {
      const value = Number(literal.text);
      if (!Number.isFinite(value)) diagnostics.error(literal.span, messages.realTooLarge());
      return { kind: "real", value };
    }
  }
}
