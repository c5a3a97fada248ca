import { withSuggestion } from "../../../diagnostics/suggest.ts";
import type { Span } from "../../../source/span.ts";
import { messages } from "../messages/index.ts";
import { type Checker, invalid } from "./checker.ts";
import type { Expression } from "./tree.ts";
import { describe } from "./types/describe.ts";
import type { Type } from "./types.ts";

/** Refuses a use that needs the size of a type. A struct is refused once, since one misspelt tag has many uses. */
export function refuseIncomplete(checker: Checker, type: Type, span: Span): Expression {
  const message = messages.incompleteType(describe(type));
  if (type.kind !== "record" || type.record.tag === undefined) return checker.error(span, message);
  const { tag, span: firstMention } = type.record;
  const cause = `incomplete ${tag}`;
  if (checker.reportedCauses.has(cause)) return invalid(span);
  checker.reportedCauses.add(cause);
  const others = [...checker.tags.names()].filter((name) => name !== tag);
  return checker.error(span, withSuggestion(message, tag, others, firstMention));
}
