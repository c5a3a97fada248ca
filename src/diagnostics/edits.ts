import { type Span, spanAfter, spanBefore } from "../source/span.ts";
import type { Edit } from "./catalogue.ts";
import type { Diagnostic } from "./diagnostic.ts";

function targetOf({ at }: Edit, span: Span): Span {
  switch (at) {
    case "span":
      return span;
    case "start":
      return spanBefore(span);
    case "end":
      return spanAfter(span);
    default:
      return at;
  }
}

/** Text that a macro's body made is not what its span covers. */
function isMacroUse({ macro, file, start }: Span): boolean {
  return macro !== undefined && file.text.startsWith(macro.name, start);
}

/** The edits that follow a diagnostic's help, if it has any that can be made. */
export function editsOf({ span, message }: Diagnostic): { span: Span; text: string }[] | undefined {
  const edits = message.help?.edits?.map((edit) => ({ span: targetOf(edit, span), text: edit.text }));
  return edits?.some((edit) => isMacroUse(edit.span)) ? undefined : edits;
}
