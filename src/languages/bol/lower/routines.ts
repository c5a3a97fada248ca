/** The function of a method or of the main block. */
import * as ir from "../../../ir/build/expressions.ts";
import { loop, setLocal, when } from "../../../ir/build/statements.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import type { Body, Expression, Statement } from "../../../ir/nodes.ts";
import { lastOf } from "../../../source/span.ts";
import { required } from "../../shared/maps.ts";
import { parameterNames } from "../analysis/inference.ts";
import { structure } from "../analysis/structure.ts";
import type { Prediction } from "../analysis/versions.ts";
import { possibleLines } from "../check/tree.ts";
import type { Line, Routine } from "../syntax/ast.ts";
import * as bodies from "./bodies.ts";
import { variableNumbers } from "./edits.ts";
import { type Context, Frame } from "./frame.ts";
import { assign, ZERO } from "./pairs.ts";
import { returnPair } from "./signatures.ts";
import { asStoredCall, lowerAsTailCall, lowerBody, lowerLine, lowerTest } from "./statements.ts";

/** Runs any body, by jumping to the code of one line after another. */
function runLineByLine(frame: Frame, body: Expression): Body {
  const { program, inference } = frame.context;
  const position = frame.builder.local("i32");
  const skipBranch = setLocal(position, bodies.afterBranch(body, position));
  const numbers = variableNumbers(frame.routine);
  const lower = (line: Line): Body => {
    const out: Statement[] = [];
    if (line.kind === "end-if") return [];
    if (line.kind === "else") return [skipBranch];
    if (line.kind === "if") {
      lowerTest(frame, line, out, (condition) => when(condition, [], [skipBranch]));
      return out;
    }
    lowerLine(frame, line, out);
    const stored = asStoredCall(line);
    if (stored === undefined || !required(inference.calls, stored.call).mayBeTail) return out;
    const tail: Statement[] = [];
    lowerAsTailCall(frame, stored, tail);
    return [when(ir.equal(bodies.returnedNext(body, position), ir.i32(required(numbers, stored.variable))), tail, out)];
  };
  const arms = possibleLines(program, frame.routine).map((line, number) => ({ values: [number], body: lower(line) }));
  return [
    when(ir.not(bodies.bodyField(body, "shared")), [bodies.setBodyField(body, "shared", ir.i32(1))]),
    setLocal(position, ir.i32(0)),
    bodies.forEachRecord(frame.builder, body, position, (record) => [
      { kind: "switch", value: bodies.recordField(record, "number"), arms, otherwise: [] },
    ]),
  ];
}

/** Chooses among the compiled versions of an editable method, as it is when the call starts. */
function runCurrentBody(frame: Frame, { versions, isComplete }: Prediction): Body {
  const body = frame.builder.local("ref");
  const arms = versions.flatMap(({ index, lines, mayRun }) => {
    const commands = mayRun ? structure(lines) : undefined;
    return commands === undefined ? [] : [{ values: [index], body: lowerBody(frame, commands) }];
  });
  const otherwise = isComplete ? (arms.pop()?.body ?? []) : runLineByLine(frame, body);
  return [
    setLocal(body, bodies.currentBody(frame.routine)),
    { kind: "switch", value: bodies.bodyField(body, "version"), arms, otherwise },
  ];
}

export function defineRoutine(context: Context, routine: Routine): FunctionDefinition {
  const frame = new Frame(context, routine);
  const prediction = context.predictions.get(routine);
  const lines = prediction ? runCurrentBody(frame, prediction) : lowerBody(frame, structure(routine.lines) ?? []);
  const end = routine.extent === undefined ? [] : frame.stop(lastOf(routine.extent));
  const body = [...lines, ...end, ...returnPair(frame.signature, ZERO)];
  if (!frame.restarts) return frame.builder.finish(body);
  const parameters = new Set(parameterNames(routine));
  const variables = routine.variables.filter(({ text }) => !parameters.has(text));
  const clear = variables.flatMap(({ text }) => assign(frame.variable(text), ZERO));
  return frame.builder.finish([loop(frame.restart, [...clear, ...body])]);
}
