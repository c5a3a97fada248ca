/** Warns of arguments that do not fit the literal format of a `printf` or a `scanf`. */

import type { Edit } from "../../../../diagnostics/catalogue.ts";
import { type Span, textOf } from "../../../../source/span.ts";
import { withEdits } from "../../../shared/edits.ts";
import { checkFormat, type FormatWarning, formatPosition } from "../../formats/index.ts";
import { asOperand } from "../../messages/fixes.ts";
import type { Checker } from "../checker.ts";
import { textHint } from "../standard-classes.ts";
import { literalText } from "../tree/constants.ts";
import { isPlace } from "../tree/walk.ts";
import type { Expression } from "../tree.ts";
import { argumentKindOf } from "../types/argument-kinds.ts";
import { describe } from "../types/describe.ts";
import { CHAR, pointerTo } from "../types.ts";
import { withoutConversions } from "./library-calls.ts";

/** Escapes and macros may keep the format's text from showing the conversion where it is counted to be. */
function editsFor(fix: FormatWarning["fix"], format: Span, value: Expression | undefined): Edit[] | undefined {
  if (fix === undefined || value === undefined) return undefined;
  if (fix === "address") return isPlace(withoutConversions(value)) ? asOperand(value.span, "&") : undefined;
  const index = [...textOf(format).matchAll(/%%?/g)].filter(([sign]) => sign === "%").at(fix.index)?.index;
  if (index === undefined || !textOf(format).startsWith(fix.written, index)) return undefined;
  const start = format.start + index;
  return [{ at: { ...format, start, end: start + fix.written.length }, text: fix.meant }];
}

export function warnAboutFormat(checker: Checker, name: string, passed: readonly Expression[], span: Span): void {
  const position = formatPosition(name);
  const format = position === undefined || position >= passed.length ? undefined : literalText(passed[position]);
  if (position === undefined || format === undefined) return;
  const values = passed.slice(position + 1);
  const typeNames = values.map(({ type }) => describe(type));
  for (const { argument, message, fix } of checkFormat(name, format, values.map(argumentKindOf), typeNames)) {
    const [whole, value] = [passed[position].span, argument === undefined ? undefined : values.at(argument)];
    const help = value && name.includes("printf") ? textHint(value, pointerTo(CHAR)) : undefined;
    checker.warning(
      argument === undefined ? whole : (value?.span ?? span),
      help ? { ...message, help } : withEdits(message, editsFor(fix, whole, value)),
    );
  }
}
