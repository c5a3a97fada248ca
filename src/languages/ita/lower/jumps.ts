/**
 * `setjmp` and `longjmp`. A `jmp_buf` holds the identity of one call of a function and the number of one `setjmp` in
 * it. `longjmp` copies both to globals and raises; each function that has a `setjmp` catches what is meant for it.
 */
import { add, conditional, i32, load, notEqual } from "../../../ir/build/expressions.ts";
import {
  breakFrom,
  continueAt,
  loop,
  raise,
  setGlobal,
  setLocal,
  store,
  tryCatch,
  when,
} from "../../../ir/build/statements.ts";
import { fault } from "../../../ir/faults.ts";
import type * as ir from "../../../ir/nodes.ts";
import { faults } from "../messages/faults.ts";
import type { Global } from "./context.ts";
import { rescuingFlag } from "./exceptions.ts";
import type { Frame, Output } from "./frame.ts";

const [IDENTITY_OFFSET, LANDING_OFFSET] = [0, 4];

/** Zero unless a `longjmp` is under way. */
export function jumpTarget(frame: Frame): Global {
  return frame.context.state("jumpTarget");
}

/** A jump cannot enter an expression, so the landing stands before the whole statement, which C's rules allow. */
export function lowerSetjmp(frame: Frame, buffer: ir.Expression): ir.Expression {
  const { builder, statementOutput: output } = frame;
  frame.landings ??= { identity: builder.local("i32"), value: builder.local("i32"), points: [] };
  const { identity, value, points } = frame.landings;
  const label = builder.label();
  points.push({ label, held: frame.held });
  frame.jumpsInExpressions ||= frame.expressionDepth > 0;
  const held = frame.hold(buffer, output);
  output.push(store("i32", held, IDENTITY_OFFSET, identity), store("i32", held, LANDING_OFFSET, i32(points.length)));
  output.push(setLocal(value, i32(0)), { kind: "label", label });
  return value;
}

export function lowerLongjmp(frame: Frame, buffer: ir.Expression, result: ir.Expression, output: Output): undefined {
  const { context } = frame;
  const [held, value] = [frame.hold(buffer, output), frame.hold(result, output)];
  output.push(
    setGlobal(jumpTarget(frame).name, load("i32", held, IDENTITY_OFFSET)),
    setGlobal(context.state("jumpLanding").name, load("i32", held, LANDING_OFFSET)),
    setGlobal(context.state("jumpValue").name, conditional(value, value, i32(1))),
    raise(fault("BAD_ADDRESS", faults.deadJump)),
  );
}

/** Wraps the statements of a function, once they are lowered, if they have a `setjmp`. */
export function catchingJumps(frame: Frame, body: ir.Body): ir.Body {
  const { builder, context, landings } = frame;
  if (landings === undefined) return body;
  const output: Output = [];
  // Identities are odd, so that none is zero even when the count wraps round.
  const count = context.state("jumpCount", i32(1));
  output.push(setLocal(landings.identity, count), setGlobal(count.name, add(count, i32(2))));
  const wasRescuing = frame.hold(rescuingFlag(frame), output);
  const [landing, again] = [builder.local("i32"), builder.label()];
  const arms = landings.points.map(
    ({ label, held }, index): ir.SwitchArm => ({
      values: [index + 1],
      body: [...frame.stack.releaseTo(held), { kind: "goto", label }],
    }),
  );
  const handler = [
    when(notEqual(jumpTarget(frame), landings.identity), [raise()]),
    setGlobal(jumpTarget(frame).name, i32(0)),
    setGlobal(rescuingFlag(frame).name, wasRescuing),
    setLocal(landing, context.state("jumpLanding")),
    setLocal(landings.value, context.state("jumpValue")),
    continueAt(again),
  ];
  const resume: ir.Statement = { kind: "switch", value: landing, arms, otherwise: [] };
  return [...output, setLocal(landing, i32(0)), loop(again, [tryCatch([resume, ...body], handler), breakFrom(again)])];
}
