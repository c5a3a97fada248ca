import { block, breakFrom, emitAt, evaluate, returnWith, setLocal, when } from "../../../ir/build/statements.ts";
import type { Statement } from "../../../ir/nodes.ts";
import type { Command, Expression } from "../check/program.ts";
import { holdAll, lowerCall, lowerExpression, requireObject } from "./expressions.ts";
import type { Frame } from "./frame.ts";
import { writeValue } from "./print.ts";

type Of<Kind> = Extract<Command, { kind: Kind }>;

export function lowerCommands(frame: Frame, commands: readonly Command[]): Statement[] {
  const out: Statement[] = [];
  for (const command of commands) {
    const site = frame.context.isDebugging ? frame.site(command.span) : undefined;
    emitAt(site, out, () => lowerCommand(frame, command, out));
  }
  return out;
}

function lowerCommand(frame: Frame, command: Command, out: Statement[]): void {
  switch (command.kind) {
    case "setVariable":
      out.push(setLocal(frame.variable(command.variable), lowerExpression(frame, command.value)));
      break;
    case "setAttribute":
      setAttribute(frame, command, out);
      break;
    case "evaluate": {
      const { value } = command;
      const isCall = value.kind === "call" || value.kind === "apply";
      out.push(evaluate(isCall ? lowerCall(frame, value, out) : lowerExpression(frame, value)));
      break;
    }
    case "print":
      print(frame, command.values, out);
      break;
    case "return":
      out.push(returnWith(command.value && lowerExpression(frame, command.value)));
      break;
    case "while":
      out.push(
        frame.builder.whileLoop(lowerExpression(frame, command.condition), () => lowerCommands(frame, command.body)),
      );
      break;
    case "if":
      out.push(choose(frame, command));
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
    body: lowerCommands(frame, body),
  }));
  const last = lowerCommands(frame, otherwise);
  if (lowered.length === 1) return when(lowered[0].condition, lowered[0].body, last);
  const end = frame.builder.label();
  return block(end, [...lowered.map(({ condition, body }) => when(condition, [...body, breakFrom(end)])), ...last]);
}

/** Everything is evaluated before anything is written. A string literal is written without becoming a string. */
function print(frame: Frame, values: readonly Expression[], out: Statement[]): void {
  const { context } = frame;
  const writes = values.map((value) =>
    value.kind === "string"
      ? context.words.write(value.value)
      : writeValue(context, value.type, holdAll(frame, [value], out)[0]),
  );
  for (const write of writes) out.push(write);
  out.push(context.words.write("\n"));
}
