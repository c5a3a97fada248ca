/** The data of editable methods, and a function for each meta-action. */
import { globalVariable } from "../../../ir/build/definitions.ts";
import * as ir from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { returnWith, setGlobal, setLocal, when } from "../../../ir/build/statements.ts";
import { siteOf } from "../../../ir/faults.ts";
import type { Definition, FunctionDefinition } from "../../../ir/module.ts";
import type { Body, Expression, Statement } from "../../../ir/nodes.ts";
import { required } from "../../shared/maps.ts";
import { parameterNames } from "../analysis/inference.ts";
import { returnedVariable, structure } from "../analysis/structure.ts";
import type { Version } from "../analysis/versions.ts";
import { type Edit, possibleLines } from "../check/tree.ts";
import { lineOutOfRange } from "../messages/faults.ts";
import type { Line, Routine } from "../syntax/ast.ts";
import * as bodies from "./bodies.ts";
import { dumpedLine } from "./dump.ts";
import type { Context } from "./frame.ts";

/** No body can be this long, so any larger position is out of range too. */
const FARTHEST_POSITION = 2n ** 30n;

export function editFunctionName({ index }: Edit): string {
  return `bol.edit.${index}`;
}

function recordName({ span }: Line): string {
  return `bol.line.${span.start}`;
}

function versionName(method: Routine, { index }: Version): string {
  return `${bodies.bodyName(method)}.${index}`;
}

/** The numbers by which line records name a method's variables. */
export function variableNumbers(method: Routine): ReadonlyMap<string | undefined, number> {
  const names = [undefined, ...parameterNames(method), ...method.variables.map(({ text }) => text)];
  return new Map(names.map((name, index) => [name, index]));
}

/** Makes a version the method's body. */
export function install(method: Routine, version: Version): Statement {
  return setGlobal(bodies.bodyName(method), ir.address(versionName(method, version)));
}

function changeLines({ action, line }: Edit, body: Expression, index: Expression): Body {
  const next = ir.add(index, ir.i32(1));
  const grow = (change: number): Statement =>
    bodies.setBodyField(body, "count", ir.add(bodies.bodyField(body, "count"), ir.i32(change)));
  if (line === undefined) return [bodies.moveLines(body, index, body, next), grow(-1)];
  const put = bodies.setRecordAt(body, index, ir.address(recordName(line)));
  return action === "_replace" ? [put] : [bodies.moveLines(body, next, body, index), put, grow(1)];
}

/** From a predicted version to another is one assignment. Any other edit works on the lines. */
function defineEdit({ debug }: Context, edit: Edit, versions: readonly Version[]): FunctionDefinition {
  const { method, action, position } = edit;
  const builder = new FunctionBuilder(editFunctionName(edit), [], "void");
  const body = builder.local("ref");
  const arms = versions.flatMap(({ index, next }) => {
    const target = next.get(edit);
    return target === undefined ? [] : [{ values: [index], body: [install(method, target), returnWith()] }];
  });
  const count = bodies.bodyField(body, "count");
  const appends = action === "_insert" && position === 0n;
  const index = appends ? count : ir.i32(Number(position < FARTHEST_POSITION ? position : FARTHEST_POSITION) - 1);
  const isOutOfRange = ir.compare(action === "_insert" ? "greaterUnsigned" : "greaterEqualUnsigned", index, count);
  // For a debugger the call has the site, since that one can see the routine's variables.
  const site = debug?.isStepped ? undefined : siteOf(edit.span, edit.routine);
  return builder.finish([
    setLocal(body, bodies.currentBody(method)),
    { kind: "switch", value: bodies.bodyField(body, "version"), arms, otherwise: [] },
    when(isOutOfRange, [lineOutOfRange(site, method.title, position, ir.convert("i64", count))]),
    setLocal(body, bodies.changeable(body)),
    ...changeLines(edit, body, index),
    setGlobal(bodies.bodyName(method), body),
  ]);
}

/** A line's number is its index among the method's `possibleLines`. */
export function defineEditable(context: Context, method: Routine): Definition[] {
  const { program, predictions } = context;
  const numbers = variableNumbers(method);
  const predicted = required(predictions, method).versions;
  const records = possibleLines(program, method).map((line, number) =>
    bodies.lineRecord(recordName(line), line, number, required(numbers, returnedVariable(line)), dumpedLine(line)),
  );
  const staticBodies = predicted.map((version) => {
    const pairsUp = structure(version.lines) !== undefined;
    return bodies.staticBody(versionName(method, version), version.index, pairsUp, version.lines.map(recordName));
  });
  const edits = required(program.editable, method).map((edit) => defineEdit(context, edit, predicted));
  return [globalVariable(bodies.bodyName(method), "ref"), ...records, ...staticBodies, ...edits];
}
