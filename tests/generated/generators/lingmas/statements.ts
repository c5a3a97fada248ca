/** Random statements. Each is its source text together with what the model does for it. */
import {
  type Code,
  call,
  condition,
  expression,
  extension,
  join,
  NULL,
  place,
  type Routine,
  reading,
  type Scope,
} from "./expressions.ts";
import { assign, type Frame, newVariable, peek, placeOf, Raised, show, type Value, withBoundsOf } from "./model.ts";
import { declaration, elementOf, isRecursive, STRUCTS, structDefinition, type Type } from "./types.ts";

/** How a statement ended, if it did not simply go on to the next. */
export type Exit = undefined | "break" | { readonly returned: Value };
export type Statement = Code<Exit>;

function action(text: string, act: (frame: Frame) => unknown): Statement {
  return {
    text,
    run(frame) {
      act(frame);
      return undefined;
    },
  };
}

export function block(statements: readonly Statement[]): Statement {
  return {
    text: ["{", ...statements.map(({ text }) => text.replace(/^/gm, "  ")), "}"].join("\n"),
    run(frame) {
      frame.machine.spend();
      for (const statement of statements) {
        const exit = statement.run(frame);
        if (exit !== undefined) return exit;
      }
      return undefined;
    },
  };
}

function anyType({ random, features }: Scope): Type {
  return random.pick([...features.types, "int"]);
}

/** Adds the variable to the scope. */
export function declare(scope: Scope, type = anyType(scope)): Statement {
  const { random, features } = scope;
  const name = scope.freshName("v");
  const value = expression(scope, type);
  scope.variables.push({ name, type });
  const isShifted = features.offsets && elementOf(type) !== undefined && random.chance(0.4);
  const declared = declaration(type, name).replace("[]", isShifted ? "[1..2]" : "[]");
  const bounds = isShifted ? { low: 1, elements: [null, null] } : null;
  return action(`${declared} = ${value.text};`, (frame) =>
    frame.variables.set(name, newVariable(withBoundsOf(bounds, value.run(frame)))),
  );
}

export function print(value: Code): Statement {
  return action(`print({${value.text}});`, (frame) => frame.machine.output.push(`{${show(value.run(frame))}}`));
}

function assignment(scope: Scope): Statement | undefined {
  const { random, features } = scope;
  const type = random.chance(0.3) ? "int" : anyType(scope);
  const target = place(scope, type);
  if (target === undefined) return undefined;
  const updaters = scope.callable.filter(({ result }) => result === type);
  const mayBeEmptied = isRecursive(type) || (features.nulls && (type === "int" || elementOf(type) !== undefined));
  const value = random.weighted<Code | undefined>([
    [5, () => expression(scope, type)],
    [updaters.length > 0 ? 3 : 0, () => call(scope, random.pick(updaters), 2, [type, reading(target)])],
    [features.joins && type in STRUCTS ? 2 : 0, () => extension(scope, type, target)],
    [mayBeEmptied ? 0.6 : 0, () => NULL],
  ]);
  return value && action(`${target.text} = ${value.text};`, (frame) => assign(target.run(frame), value.run(frame)));
}

function update(scope: Scope): Statement | undefined {
  const type = scope.features.types.includes("string") ? "string" : "int";
  const target = place(scope, type);
  if (target === undefined) return undefined;
  const value = expression(scope, type);
  return action(`${target.text} += ${value.text};`, (frame) => {
    const changed = target.run(frame);
    const old = reading({ text: "", run: () => changed });
    assign(changed, type === "int" ? Number(old.run(frame)) + Number(value.run(frame)) : join(old, value).run(frame));
  });
}

export function procedureCall(scope: Scope): Statement | undefined {
  const made = scope.callable.length > 0 ? call(scope, scope.random.pick(scope.callable), 2) : undefined;
  return made && action(`${made.text};`, made.run);
}

function innerBlock(scope: Scope, depth: number, changes: Partial<Scope> = {}): Statement {
  const inner = { ...scope, variables: [...scope.variables], callable: [...scope.callable], ...changes };
  // A struct that hides an equal one changes nothing.
  const hidden = scope.features.types.filter(
    (type) => scope.features.nested && type in STRUCTS && scope.random.chance(0.1),
  );
  const types = hidden.map((type) => action(structDefinition(type), () => undefined));
  return block([...types, ...scope.random.many(1, 3, () => statement(inner, depth - 1))]);
}

function branch(test: Code, yes: Statement, no?: Statement): Statement {
  return {
    text: `if (${test.text}) ${yes.text}${no ? ` else ${no.text}` : ""}`,
    run: (frame) => (test.run(frame) ? yes : no)?.run(frame),
  };
}

function loop(scope: Scope, depth: number): Statement {
  const name = scope.freshName("i");
  const variables = [...scope.variables, { name, type: "int", isCounter: true }];
  const body = innerBlock(scope, depth, { variables, isInLoop: true });
  return {
    text: `for (int ${name} = 0; ${name} < 2; ${name}++) ${body.text}`,
    run(frame) {
      for (let turn = 0; turn < 2; turn++) {
        frame.variables.set(name, newVariable(turn));
        const exit = body.run(frame);
        if (exit !== undefined) return exit === "break" ? undefined : exit;
      }
      return undefined;
    },
  };
}

function recursion(scope: Scope, depth: number): Statement | undefined {
  const { routine, callable } = scope;
  if (routine === undefined) return undefined;
  const hasFuel: Code = { text: "fuel > 0", run: (frame) => Number(peek(placeOf(frame, "fuel"))) > 0 };
  return branch(hasFuel, innerBlock(scope, depth, { callable: [routine, routine, ...callable] }));
}

export function guarded(body: Statement, handler: Statement = block([])): Statement {
  return {
    text: `try ${body.text} catch (Error e) ${handler.text}`,
    run(frame) {
      try {
        return body.run(frame);
      } catch (error) {
        if (error instanceof Raised) return handler.run(frame);
        throw error;
      }
    },
  };
}

function returning(scope: Scope): Statement {
  const value = scope.routine?.result === undefined ? undefined : expression(scope, scope.routine.result);
  return {
    text: value ? `return ${value.text};` : "return;",
    run: (frame) => ({ returned: value?.run(frame) ?? null }),
  };
}

/** Adds a routine to the scope. `heading` is its prototype, without the `;`. */
export function define(outer: Scope, depth = 2): Statement & { readonly heading: string } {
  const { random, features, freshName } = outer;
  const types = [...features.types, ...features.types, "int"];
  const parameters = random.many(features.crowded ? 2 : 0, 3, () => ({
    name: freshName("p"),
    type: random.pick(types),
    isReference: random.chance(features.crowded ? 0.8 : 0.45),
  }));
  const routine: Routine = {
    name: freshName("f"),
    result: random.chance(0.7) ? random.pick([...parameters.map(({ type }) => type), random.pick(types)]) : undefined,
    parent: outer.routine,
    parameters,
    run(frame) {
      const exit = body.run(frame);
      return typeof exit === "object" ? exit.returned : null;
    },
  };
  const seen = outer.variables.filter(() => random.chance(features.crowded || outer.routine ? 0.8 : 0.4));
  const scope = {
    ...outer,
    routine,
    isInLoop: false,
    variables: [...parameters, ...seen],
    callable: [...outer.callable],
  };
  const body = block([...random.many(1, 4, () => statement(scope, depth)), returning(scope)]);
  outer.callable.push(routine);
  const declared = parameters.map(({ name, type, isReference }) => declaration(type, isReference ? `*${name}` : name));
  const heading = `${routine.result ?? "void"} ${routine.name}(${["int fuel", ...declared].join(", ")})`;
  return { ...action(`${heading} ${body.text}`, () => undefined), heading };
}

/** A subprogram inside a block, and a call of it. */
function innerRoutine(scope: Scope, depth: number): Statement {
  const definition = define(scope, depth - 1);
  const made = call(scope, scope.callable[scope.callable.length - 1], 2);
  return made ? action(`${definition.text}\n${made.text};`, made.run) : definition;
}

function earlyExit(scope: Scope): Statement | undefined {
  const thrown = action('throw ValueError("stop");', () => {
    throw new Raised("ValueError");
  });
  const exit = scope.random.weighted<Statement | undefined>([
    [0.1, () => undefined],
    [scope.isInLoop ? 1 : 0, () => ({ text: "break;", run: () => "break" })],
    [scope.routine ? 1 : 0, () => returning(scope)],
    [scope.features.catches ? 1 : 0, () => thrown],
  ]);
  return exit && branch(condition(scope), block([exit]));
}

export function statement(scope: Scope, depth = 2): Statement {
  const nested = depth > 0 ? 1 : 0;
  const inner = (): Statement => innerBlock(scope, depth);
  const made = scope.random.weighted<Statement | undefined>([
    [2, () => undefined],
    [7, () => assignment(scope)],
    [3, () => declare(scope)],
    [1, () => update(scope)],
    [3, () => procedureCall(scope)],
    [0.7, () => earlyExit(scope)],
    [nested, () => branch(condition(scope), inner(), scope.random.chance(0.5) ? inner() : undefined)],
    [nested * 1.5, () => loop(scope, depth)],
    [scope.features.nested ? nested * 4 : 0, () => innerRoutine(scope, depth)],
    [nested, () => recursion(scope, depth)],
    [scope.features.catches ? nested : 0, () => guarded(inner(), inner())],
  ]);
  return made ?? print(expression(scope, anyType(scope), 1));
}
