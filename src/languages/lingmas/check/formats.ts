/** Checks `printf` and `scanf`. A format that is a constant is checked against the arguments here and now. */

import { callMessages as messages, formatProblems as problems } from "../messages/calls.ts";
import { snippet } from "../messages/snippet.ts";
import { typeMessages } from "../messages/types.ts";
import { type Call, passedByValue } from "./calls.ts";
import { constantOf } from "./constants.ts";
import { type Context, invalid, noteUse, reject } from "./context.ts";
import { coerce, isTyped, settle } from "./operands.ts";
import { checkReference } from "./places.ts";
import { conversionLetters, type Expression, type FormatPiece } from "./tree.ts";
import { baseOf, FLOAT, INT, isUnknown, STRING, typeName } from "./types.ts";

const VALID = { printf: /^%[-+ #0]*\d{0,6}(\.\d{0,6})?[dfegs]$/, scanf: /^%[dfs]$/ };

function splitFormat(format: string): FormatPiece[] {
  return [...format.matchAll(/%%|%[-+ #\d.*]*[hlLz]*.?|[^%]+/gsu)].map(([text]) =>
    text === "%%" ? { isConversion: false, text: "%" } : { isConversion: text.startsWith("%"), text },
  );
}

function checkConversion(context: Context, name: "printf" | "scanf", conversion: string, value: Expression): void {
  noteUse(
    context,
    value,
    [INT, FLOAT, STRING].find((type) => conversionLetters(type, name).includes(conversion.slice(-1))),
  );
  const letters = conversionLetters(value.type, name);
  if (isUnknown(value.type) || letters.includes(conversion.slice(-1))) return;
  const problem = problems.wrongType(conversion, typeName(value.type), letters, snippet(value.span));
  context.diagnostics.error(value.span, messages.formatMismatch(problem));
}

function checkFormat(
  context: Context,
  name: "printf" | "scanf",
  format: Expression,
  values: readonly Expression[],
): FormatPiece[] | undefined {
  const known = constantOf(format);
  if (typeof known !== "string") return undefined;
  const pieces = splitFormat(known);
  const conversions = pieces.filter(({ isConversion }) => isConversion).map(({ text }) => text);
  const unknown = conversions.find((conversion) => !VALID[name].test(conversion));
  if (unknown !== undefined) {
    context.diagnostics.error(
      format.span,
      messages.formatMismatch(problems.unknownConversion(name, unknown.trimEnd())),
    );
  } else if (conversions.length !== values.length) {
    const { span } = values.at(conversions.length) ?? format;
    context.diagnostics.error(span, messages.formatMismatch(problems.count(conversions.length, values.length)));
  } else {
    for (const [index, value] of values.entries()) checkConversion(context, name, conversions[index], value);
  }
  return pieces;
}

function formatOf(context: Context, { callee, arguments: given, span }: Call): Expression {
  const example = `${callee.key}("%d", x)`;
  if (given.length === 0) return reject(context, span, messages.argumentCount(callee.text, 1, 0, example));
  const format = settle(context, passedByValue(context, given[0]));
  if (baseOf(format.type).kind === "string" || isUnknown(format.type)) return coerce(context, format, format.type);
  return reject(
    context,
    format.span,
    typeMessages.typeMismatch(typeName(STRING), typeName(format.type), problems.formatFirst(example)),
  );
}

export function checkPrintf(context: Context, call: Call): Expression {
  const format = formatOf(context, call);
  const values = call.arguments.slice(1).map((argument) => settle(context, passedByValue(context, argument)));
  const pieces = checkFormat(context, "printf", format, values);
  return { kind: "printf", format, pieces, arguments: values, type: INT, span: call.span };
}

export function checkScanf(context: Context, call: Call): Expression {
  const format = formatOf(context, call);
  const targets = call.arguments.slice(1).map(({ operand }) => {
    if (!isTyped(operand)) return reject(context, operand.span, typeMessages.referenceNeedsPlace("scanf"));
    checkReference(context, operand, "scanf");
    if (isUnknown(operand.type) || conversionLetters(operand.type, "scanf") !== "") return operand;
    context.diagnostics.error(operand.span, messages.formatMismatch(problems.unreadable(typeName(operand.type))));
    return invalid(operand.span);
  });
  const pieces = checkFormat(context, "scanf", format, targets);
  return { kind: "scanf", format, pieces, arguments: targets, type: INT, span: call.span };
}
