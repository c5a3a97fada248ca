/**
 * A value of a recursive type may nest deeper than an engine's stack. So the helpers that compare or show one count
 * their depth, and past a limit leave the rest as a task, for a loop at the bottom of the stack.
 *
 *   0 layout | 4 helper | 8, 12 its first two arguments | 16 the next task
 */
import { add, allocate, callIndirect, compare, functionAddress, i32, load } from "../../../ir/build/expressions.ts";
import type { FunctionBuilder } from "../../../ir/build/function.ts";
import { returnWith, when } from "../../../ir/build/statements.ts";
import type { Body, Expression, Statement, ValueType } from "../../../ir/nodes.ts";
import { setWord } from "./cells.ts";
import type { Context } from "./context.ts";

const DEEPEST = 100;
const OFFSETS = { helper: 4, first: 8, second: 12, next: 16 } as const;
const TASK_SIZE = 20;

export function taskWord(task: Expression, part: keyof typeof OFFSETS): Expression {
  return load(part === "helper" ? "i32" : "ref", task, OFFSETS[part], `lingmas.task.${part}`);
}

/** The tasks that helpers have left, the latest first. */
export function leftTasks(context: Context): Expression {
  return context.global("tasks", "ref");
}

/** Puts a task at the front of `list`, which is a local or a global. */
export function pushTask(
  context: Context,
  builder: FunctionBuilder,
  list: Expression,
  [helper, first, second]: readonly Expression[],
): Body {
  const layout = context.define("task", () => ({
    kind: "layout",
    name: "task",
    size: TASK_SIZE,
    references: [OFFSETS.first, OFFSETS.second, OFFSETS.next],
    pointers: [],
    methods: [],
    constants: [],
  }));
  const task = builder.local("ref");
  return [
    setWord(task, allocate(layout)),
    setWord(taskWord(task, "helper"), helper),
    setWord(taskWord(task, "first"), first),
    setWord(taskWord(task, "second"), second),
    setWord(taskWord(task, "next"), list),
    setWord(list, task),
  ];
}

/** Takes the first task of `list` into the local `task`. */
export function popTask(list: Expression, task: Expression): Body {
  return [setWord(task, list), setWord(list, taskWord(task, "next"))];
}

export function runTask(task: Expression, first: Expression, result: ValueType): Expression {
  return callIndirect(taskWord(task, "helper"), [first, taskWord(task, "second"), i32(0)], result);
}

/** Starts a helper of two references and a depth. If that is too great, it leaves its work and gives `result`. */
export function descend(context: Context, builder: FunctionBuilder, result: Expression): Statement[] {
  const [first, second, depth] = builder.parameters;
  const left = pushTask(context, builder, leftTasks(context), [functionAddress(builder.name), first, second]);
  return [
    when(compare("greater", depth, i32(DEEPEST)), [...left, returnWith(result)]),
    setWord(depth, add(depth, i32(1))),
  ];
}
