/** What runs around a program's own code: constructors, `main`, destructors and `exit`. */
import { call, functionAddress, i32, zero } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { evaluate, returnWith } from "../../../ir/build/statements.ts";
import type { Module } from "../../../ir/module.ts";
import type * as ir from "../../../ir/nodes.ts";
import type { Program, Routine } from "../check/entities.ts";
import { INT } from "../check/types.ts";
import type { Context } from "./context.ts";
import { convertValue, signatureOf } from "./representation.ts";
import { routineName } from "./routines.ts";

/** A program that uses none of these has nothing for `exit` to do, and so does not link it. */
const LEAVE_WORK_FOR_EXIT = ["atexit", "fdopen", "fopen", "freopen", "tmpfile"];

const MAIN_ARGUMENTS = ["__argument_count", "__argument_vector", "__environment_vector"];

export function lowerStart(context: Context, program: Program): Pick<Module, "entry" | "initializer" | "flush"> {
  const { main, routines } = program;
  const constructors = byPriority(routines, "constructorPriority");
  const destructors = byPriority(routines, "destructorPriority").reverse();
  const needsExit =
    destructors.length > 0 || LEAVE_WORK_FOR_EXIT.some((name) => context.usage.standardFunctions.has(name));
  const callAll = (hint: string, called: readonly Routine[], first: ir.Body = []): string =>
    context.helper([], hint, (name) =>
      new FunctionBuilder(name, [], "void").finish([
        ...first,
        ...called.map((routine) => evaluate(callAsMain(context, routine))),
      ]),
    );
  // Registered first, the destructors run after the program's own `atexit` functions.
  const registration =
    destructors.length === 0
      ? []
      : [evaluate(call("atexit", [functionAddress(callAll("destructors", destructors))], "i32"))];
  return {
    entry: main === undefined || context.options.library ? undefined : entryName(context, main, needsExit),
    initializer:
      constructors.length + destructors.length === 0 ? undefined : callAll("constructors", constructors, registration),
    flush: needsExit ? "__flush_files" : undefined,
  };
}

function byPriority(routines: readonly Routine[], priority: "constructorPriority" | "destructorPriority"): Routine[] {
  return routines
    .filter((routine) => routine[priority] !== undefined && routine.body !== undefined && routine.linked === undefined)
    .sort((a, b) => (a[priority] ?? 0) - (b[priority] ?? 0));
}

/** Gives a routine as many of `argc`, `argv` and the environment as it takes, and zero for any other parameter. */
function callAsMain(context: Context, routine: Routine): ir.Call {
  const { parameters, result } = signatureOf(routine.type, false);
  const operands = parameters.map((type, index) => {
    if (index >= MAIN_ARGUMENTS.length || (type !== "i32" && type !== "ref")) return zero(type);
    return call(MAIN_ARGUMENTS[index], [], index === 0 ? "i32" : "ref");
  });
  return call(routineName(context, routine, "local"), operands, result);
}

function entryName(context: Context, main: Routine, needsExit: boolean): string {
  return context.helper([], "start", (name) => {
    const builder = new FunctionBuilder(name, [], "i32");
    const run = callAsMain(context, main);
    const body = [...(context.views?.keepStatics() ?? []), ...(run.type === "void" ? [evaluate(run)] : [])];
    const status = run.type === "void" ? i32(0) : builder.hold(convertValue(run, main.type.result, INT), body);
    // A checked run looks for leaks as it exits.
    if (context.isChecked) body.push(evaluate(call("__exit_from_main", [status], "void")));
    else if (needsExit) body.push(evaluate(call("exit", [status], "void")));
    return builder.finish([...body, returnWith(status)]);
  });
}
