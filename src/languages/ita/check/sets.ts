/** Set literals and `in`. */
import type { Span } from "../../../source/span.ts";
import { messages } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import { anyInvalid, type Checker, invalid } from "./checker.ts";
import { checkInteger, checkValue } from "./conversions.ts";
import type { Expression, SetRange } from "./tree.ts";
import { describe } from "./types/describe.ts";
import { INT, LARGEST_MEMBER, SET } from "./types.ts";

export function checkSetLiteral(checker: Checker, items: readonly ast.ListItem[], span: Span): Expression {
  const ranges = items.map((item) => checkRange(checker, item));
  if (ranges.some(({ first, last = first }) => anyInvalid(first, last))) return invalid(span);
  return { kind: "setLiteral", ranges, type: SET, span };
}

function checkRange(checker: Checker, item: ast.ListItem): SetRange {
  if (item.designators.length > 0) return { first: checker.error(item.span, messages.misplacedBraces()) };
  const first = checkInteger(checker, item.value);
  const last = item.upTo && checkInteger(checker, item.upTo);
  const [low, high] = [first, last ?? first];
  // A range with a bound that is not constant may turn out to be empty, and so to be valid.
  if (low.kind !== "integer" || high.kind !== "integer" || low.value > high.value) return { first, last };
  const outside = [low, high].find(({ value }) => value < 0 || value > LARGEST_MEMBER);
  if (outside === undefined) return { first, last };
  return { first: checker.error(outside.span, messages.memberOutOfRange(outside.value, LARGEST_MEMBER)) };
}

export function checkMembership(checker: Checker, node: ast.ExpressionOf<"binary">): Expression {
  const [element, set] = [checkInteger(checker, node.left), checkValue(checker, node.right)];
  if (anyInvalid(element, set)) return invalid(node.span);
  if (set.type.kind !== "set") return checker.error(set.span, messages.setExpected(describe(set.type)));
  return { kind: "membership", element, set, type: INT, span: node.span };
}
