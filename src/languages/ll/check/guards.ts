/** Finds a test that is meant to protect the other side of `and` or `or`, as it would in C. LL evaluates both sides. */
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { textOf } from "../../../source/span.ts";
import { messages } from "../messages/bodies.ts";
import type * as ast from "../syntax/ast.ts";
import { group, symbolOf } from "../syntax/operators.ts";

const LONGEST_QUOTED = 30;
/** A longer condition is generated, and not worth the search. */
const LONGEST_SEARCHED = 400;

const MIRRORED: Readonly<Record<string, string>> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "<>": "<>" };
const NEGATED: Readonly<Record<string, string>> = { "<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "<>", "<>": "=" };

/** What fails on an empty collection. */
const TAKERS = ["Top", "Pop", "Front", "Dequeue", "DeleteMin", "Next"];

/** Says whether an operation is one that the test would have made safe. */
type Protects = (use: Use) => boolean;

/** A call or an operation, with its operands as they are written. */
interface Use {
  readonly syntax: ast.Expression;
  readonly name: string;
  readonly operands: readonly ast.Expression[];
  readonly texts: readonly string[];
}

function spelling({ span }: ast.Expression): string {
  return textOf(span).replace(/[\s()]/g, "");
}

function useOf(written: ast.Expression): Use | undefined {
  const syntax = written.kind === "operations" ? group(written) : written;
  if (syntax.kind !== "call" && syntax.kind !== "operation") return undefined;
  const [{ text }, operands] =
    syntax.kind === "call" ? [syntax.path.name, syntax.arguments] : [syntax.method, syntax.operands];
  return { syntax, name: symbolOf(text) ?? text, operands, texts: operands.map(spelling) };
}

/** The innermost first. */
function usesIn(syntax: ast.Expression): Use[] {
  const use = useOf(syntax);
  return use === undefined ? [] : [...use.operands.flatMap(usesIn), use];
}

/** Whether the position is `subject`, or that with something added or taken away. */
function isNear(position: string, subject: string): boolean {
  return position === subject || ["+", "-"].some((sign) => position.startsWith(subject + sign));
}

/** What is safe where `subject relation limit` holds. `positions` are all that the other side indexes with. */
function byComparison(subject: string, relation: string, limit: string, positions: readonly string[]): Protects {
  const isAboveZero = (limit === "0" && [">", "<>"].includes(relation)) || (limit === "1" && relation === ">=");
  const isBound = relation !== "=" && relation !== "<>" && !/^[\d"]/.test(subject) && !positions.includes(limit);
  return ({ name, texts: [first, second] }) => {
    if (limit === "UndefinedValue")
      return relation === "<>" && first === subject && !["=", "<>", "TypeOf", "ToString"].includes(name);
    if (["/", "div", "mod"].includes(name))
      return second === subject && (isAboveZero || (limit === "0.0" && relation !== "="));
    if (subject === `#${first}`)
      return (name === "Value" || TAKERS.includes(name)) && (isAboveZero || relation.startsWith(">"));
    if (name !== "Value" || !isBound || !isNear(second, subject)) return false;
    return relation.startsWith("<") ? !/^\d/.test(limit) : isAboveZero || (second !== subject && limit === "1");
  };
}

/** What is safe where `test` gives `truth`. */
function protections(test: ast.Expression, truth: boolean, positions: readonly string[]): Protects[] {
  const use = useOf(test);
  if (use === undefined) return [];
  const { name, operands, texts } = use;
  const [first, second] = texts;
  if (name === "not") return protections(operands[0], !truth, positions);
  if (name === (truth ? "and" : "or")) return operands.flatMap((operand) => protections(operand, truth, positions));
  if (name === "Empty" && !truth) return [(other) => TAKERS.includes(other.name) && other.texts[0] === first];
  if (name === "Has" && truth) return [(other) => other.name === "Value" && other.texts.join() === texts.join()];
  if (!Object.hasOwn(MIRRORED, name) || second === undefined) return [];
  const relation = truth ? name : NEGATED[name];
  return [byComparison(first, relation, second, positions), byComparison(second, MIRRORED[relation], first, positions)];
}

export function warnOfIdleGuard({ method, operands, span }: ast.Operation, diagnostics: Diagnostics): void {
  const operator = symbolOf(method.text);
  if ((operator !== "and" && operator !== "or") || span.end - span.start > LONGEST_SEARCHED) return;
  const [guard, guarded] = operands;
  const uses = usesIn(guarded);
  const positions = uses.filter(({ name }) => name === "Value").map(({ texts }) => texts[1]);
  const tests = protections(guard, operator === "and", positions);
  // What the left side does itself, it cannot be meant to prevent.
  const done = usesIn(guard).map(({ syntax }) => spelling(syntax));
  const exposed = uses.find((use) => tests.some((protects) => protects(use)) && !done.includes(spelling(use.syntax)));
  if (exposed === undefined) return;
  const written = textOf(guard.span);
  const isQuotable = written.length <= LONGEST_QUOTED && !/[\n()]/.test(written.replace(/\([^()]*\)/g, ""));
  diagnostics.warning(exposed.syntax.span, messages.unguardedOperand(operator, isQuotable ? written : "..."));
}
