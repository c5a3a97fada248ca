/** `switch`, whose cases may be ranges, or stand inside other statements. */
import {
  compare,
  conditional,
  constant,
  convert,
  equal,
  i32,
  i64,
  subtract,
  typeOf,
} from "../../../ir/build/expressions.ts";
import type { FallingArm } from "../../../ir/build/function.ts";
import { breakFrom } from "../../../ir/build/statements.ts";
import type * as ir from "../../../ir/nodes.ts";
import type { Case, StatementOf } from "../check/tree.ts";
import { lowerValue } from "./expressions.ts";
import type { Frame, Output } from "./frame.ts";
import { closeScope, lowerStatement } from "./statements.ts";

/** A range of more values than this is found by a comparison, and not spelt out. */
const LONGEST_LISTED_RANGE = 256n;

/** The `i32` that a `switch` goes by, and the numbers that stand for each case in it. */
interface Selection {
  readonly value: ir.Expression;
  readonly numbers: ReadonlyMap<Case, readonly number[]>;
}

/** The subject, with all the values of a range turned into its first. */
function collapsing(
  frame: Frame,
  subject: ir.Expression,
  { value, last }: { value: bigint; last: bigint },
): ir.Expression {
  const [first, span] = [constant(typeOf(subject), value), constant(typeOf(subject), last - value)];
  return frame.builder.using(subject, (held) =>
    conditional(compare("lessEqualUnsigned", subtract(held, first), span), first, held),
  );
}

function selectionOf(frame: Frame, node: StatementOf<"switch">): Selection {
  const written = lowerValue(frame, node.value);
  const cases = node.cases.flatMap((marked) => {
    const { value, last = value ?? 0n } = marked;
    if (value === undefined) return [];
    const isListed = last - value < (written.type === "i64" ? 1n : LONGEST_LISTED_RANGE);
    return [{ marked, value, last, isListed }];
  });
  const subject = cases
    .filter(({ isListed }) => !isListed)
    .reduce((whole, range) => collapsing(frame, whole, range), written);
  const numbers = new Map(
    cases.map(({ marked, value, last, isListed }) => [
      marked,
      Array.from({ length: isListed ? Number(last - value) + 1 : 1 }, (_, index) =>
        Number(BigInt.asIntN(32, value + BigInt(index))),
      ),
    ]),
  );
  if (subject.type !== "i64") return { value: subject, numbers };
  const unused = -(2 ** 31);
  if (cases.every(({ value }) => value > unused && value < -unused)) {
    const narrow = (held: ir.Expression): ir.Expression =>
      conditional(equal(convert("i64", convert("i32", held)), held), convert("i32", held), i32(unused));
    return { value: frame.builder.using(subject, narrow), numbers };
  }
  const search = (held: ir.Expression): ir.Expression =>
    cases.reduce<ir.Expression>(
      (rest, { value }, index) => conditional(equal(held, i64(value)), i32(index), rest),
      i32(unused),
    );
  return {
    value: frame.builder.using(subject, search),
    numbers: new Map(cases.map(({ marked }, index) => [marked, [index]])),
  };
}

export function lowerSwitch(frame: Frame, node: StatementOf<"switch">, output: Output): void {
  const { value, numbers } = selectionOf(frame, node);
  const armFor = (marked: Case | undefined, body: Output): FallingArm => {
    const values = marked && numbers.get(marked);
    return { values: values ?? [], isDefault: marked !== undefined && values === undefined, body };
  };
  const direct = new Set(node.body.flatMap((statement) => (statement.kind === "case" ? [statement.case] : [])));
  // A case inside another statement, as in Duff's device, is reached by a jump from an arm of its own.
  const nested = node.cases.filter((marked) => !direct.has(marked));
  const arms = nested.map((marked) => armFor(marked, [{ kind: "goto", label: frame.labelOf(marked) }]));
  const exit = frame.builder.label();
  const [heldCount, scope] = [frame.held.length, frame.scope];
  frame.breaks.push(frame.exitTo(() => breakFrom(exit)));
  let body: Output | undefined;
  for (const statement of node.body) {
    if (statement.kind === "case" || body === undefined) {
      body = [];
      frame.lastStop = node.span;
      arms.push(armFor(statement.kind === "case" ? statement.case : undefined, body));
    }
    if (statement.kind !== "case") lowerStatement(frame, statement, body);
  }
  closeScope(frame, heldCount, body ?? []);
  frame.scope = scope;
  frame.breaks.pop();
  output.push(frame.builder.fallingSwitch(value, arms, exit));
}
