import { at, block, breakFrom, emitAt, evaluate, returnWith, when } from "../../../ir/build/statements.ts";
import type { Site, Statement } from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import type * as tree from "../check/tree.ts";
import { holdAll, lowerExpression, performCall, requireObject } from "./expressions.ts";
import type { Frame } from "./frame.ts";
import { writeValue } from "./print.ts";

type Of<Kind> = Extract<tree.Statement, { kind: Kind }>;

export function lowerStatements(frame: Frame, statements: readonly tree.Statement[]): Statement[] {
  const out: Statement[] = [];
  for (const statement of statements) {
    emitAt(positionOf(frame, statement), out, () => lowerStatement(frame, statement, out));
  }
  return out;
}

function lowerBlock(frame: Frame, statements: readonly tree.Statement[]): Statement[] {
  return frame.scoped(() => lowerStatements(frame, statements));
}

function positionOf(frame: Frame, { span }: { readonly span: Span }): Site | undefined {
  return frame.context.hasPositions ? frame.site(span) : undefined;
}

function lowerStatement(frame: Frame, statement: tree.Statement, out: Statement[]): void {
  switch (statement.kind) {
    case "setVariable":
      out.push(frame.assign(statement.variable, lowerExpression(frame, statement.value)));
      break;
    case "setAttribute":
      setAttribute(frame, statement, out);
      break;
    case "evaluate": {
      const { value } = statement;
      if (value.kind === "call" || value.kind === "apply") performCall(frame, value, out);
      else out.push(evaluate(lowerExpression(frame, value)));
      break;
    }
    case "print":
      print(frame, statement.values, out);
      break;
    case "return":
      out.push(returnWith(statement.value && lowerExpression(frame, statement.value)));
      break;
    case "while":
      out.push(
        frame.builder.whileLoop(lowerExpression(frame, statement.condition), () => lowerBlock(frame, statement.body)),
      );
      break;
    case "if":
      out.push(choose(frame, statement));
      break;
  }
}

function setAttribute(frame: Frame, { target, value: source }: Of<"setAttribute">, out: Statement[]): void {
  const [object, value] = holdAll(frame, [target.object, source], out);
  out.push(...requireObject(frame, target.object, object, target.attribute, target.span));
  out.push(...frame.context.objects.store(object, target.attribute, value));
}

/** A chain of `else if` stays flat, however long it is. */
function choose(frame: Frame, { branches, otherwise }: Of<"if">): Statement {
  const lowered = branches.map(({ condition, body }) => ({
    condition: lowerExpression(frame, condition),
    position: positionOf(frame, condition),
    body: lowerBlock(frame, body),
  }));
  const last = lowerBlock(frame, otherwise);
  if (lowered.length === 1) return when(lowered[0].condition, lowered[0].body, last);
  const end = frame.builder.label();
  const tests = lowered.map(({ condition, position, body }, index) =>
    at(index === 0 ? undefined : position, when(condition, [...body, breakFrom(end)])),
  );
  return block(end, [...tests, ...last]);
}

/** Everything is evaluated before anything is written. A string literal is written without becoming a string. */
function print(frame: Frame, values: readonly tree.Expression[], out: Statement[]): void {
  const { context } = frame;
  const writes = values.map((value) =>
    value.kind === "string"
      ? context.words.write(value.value)
      : writeValue(context, value.type, holdAll(frame, [value], out)[0]),
  );
  for (const write of writes) out.push(write);
  out.push(context.words.write("\n"));
}
