/** Random commands. */
import { call, expression, isConstructing, receiver } from "./expressions.ts";
import { CALLBACK, type Class, type Command, type Context, type Declared, printed, reach, type Type } from "./model.ts";

const DEPTH = 2;

export function anyType({ random, classes }: Pick<Context, "random" | "classes">): Type {
  return random.pick(["int", "int", "string", "boolean", "char", CALLBACK, ...classes.map(({ name }) => name)]);
}

export function inOrder(commands: readonly Command[]): Command {
  const run: Command["run"] = (frame) => {
    for (const command of commands) {
      const returned = command.run(frame);
      if (returned !== undefined) return returned;
    }
    return undefined;
  };
  return { text: commands.map(({ text }) => text).join(";\n"), run };
}

/** With `prefix`, a declaration. */
export function setVariable(context: Context, { name, type }: Declared, prefix = ""): Command {
  const value = expression(context, type, DEPTH);
  return { text: `${prefix}${name} = ${value.text}`, run: (frame) => void frame.variables.set(name, value.run(frame)) };
}

export function setAttribute(context: Context, owner: Class, { name, type }: Declared, depth = DEPTH): Command {
  const [object, value] = [receiver(context, owner, depth), expression(context, type, depth)];
  const run: Command["run"] = (frame) => {
    const [target, result] = [object.run(frame), value.run(frame)];
    reach(target).attributes.set(name, result);
    return undefined;
  };
  return { text: `${object.text}${name} = ${value.text}`, run };
}

export function returning(context: Context, type: Type): Command {
  const { text, run } = expression(context, type, DEPTH);
  return { text: `return ${text}`, run };
}

function printing(context: Context): Command {
  const values = context.random.many(1, 3, () => expression(context, anyType(context), DEPTH));
  return {
    text: `print(${values.map(({ text }) => text).join(', " ", ')})`,
    run: (frame) => void frame.program.output.push(values.map((value) => printed(value.run(frame))).join(" ")),
  };
}

function block(context: Context, depth: number): Command {
  return inOrder(context.random.many(1, 2, () => command(context, depth - 1)));
}

function choice(context: Context, depth: number): Command {
  const condition = expression(context, "boolean", DEPTH);
  const whenTrue = block(context, depth);
  const whenFalse = context.random.chance(0.5) ? block(context, depth) : inOrder([]);
  return {
    text: `if ${condition.text} { ${whenTrue.text} } else { ${whenFalse.text} }`,
    run: (frame) => (condition.run(frame) ? whenTrue : whenFalse).run(frame),
  };
}

/** The `if` is a block for the counter. */
function loop(context: Context, depth: number): Command {
  const [turns, body, counter] = [context.random.between(0, 4), block(context, depth), `turn${depth}`];
  return {
    text: `if true { int ${counter} = 0; while ${counter} < ${turns} { ${counter} = ${counter} + 1; ${body.text} } }`,
    run: inOrder(Array.from({ length: turns }, () => body)).run,
  };
}

export function command(context: Context, depth: number): Command {
  const { random, classes, variables, methods, result, owner } = context;
  const holders = (owner && (isConstructing(context) || random.chance(0.8)) ? [owner] : classes).filter(
    ({ attributes }) => attributes.length > 0,
  );
  const assignAttribute = (holder: Class) => setAttribute(context, holder, random.pick(holder.attributes));
  const discard = ({ text, run }: Command): Command => ({ text, run: (frame) => void run(frame) });
  return random.weighted([
    [3, () => setVariable(context, random.pick(variables))],
    [context.prints ? (owner ? 1.5 : 5) : 0, () => printing(context)],
    [holders.length > 0 ? 3 : 0, () => assignAttribute(random.pick(holders))],
    [methods.length > 0 ? 1 : 0, () => discard(call(context, random.pick(methods), DEPTH))],
    [result && depth === 0 ? 2 : 0, () => returning(context, result ?? "")],
    [depth > 0 ? 2 : 0, () => choice(context, depth)],
    [depth > 0 ? 1 : 0, () => loop(context, depth)],
  ]);
}
