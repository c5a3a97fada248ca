/** Lowers a checked program: its start, and then every function that the start can reach. */

import { i32 } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { returnWith, UNREACHABLE } from "../../../ir/build/statements.ts";
import { siteOf } from "../../../ir/faults.ts";
import type { FunctionDefinition, Module } from "../../../ir/module.ts";
import type { Exports } from "../../exports.ts";
import type { LanguageOptions } from "../../language.ts";
import { Boundary, type Entrance } from "../../shared/boundary.ts";
import { DebugRecorder } from "../../shared/debug-recorder.ts";
import { Inference, type Step } from "../analysis/inference.ts";
import type { Program } from "../check/program.ts";
import { Exporter } from "../host/exports.ts";
import { callInstance } from "./calls.ts";
import { initialiseConstant } from "./constants.ts";
import { type CallCounts, Context } from "./context.ts";
import { ExpressionLowering } from "./expressions.ts";
import { Frame } from "./frame.ts";
import { lowerFunction } from "./statements.ts";

/** The export through which bridge.js calls a reference. */
const CALLBACK = "ll.callback";

function lowerStep(frame: Frame, { instance, constant }: Step): void {
  const [statement] = instance.body.statements;
  frame.startStatement();
  if (constant === undefined || statement.kind !== "return" || statement.value === undefined) {
    callInstance(frame, instance, []);
    return;
  }
  const { value, span } = statement;
  const initialise = (): void =>
    frame.within({ title: instance.body.name }, () => {
      const expressions = new ExpressionLowering(frame, instance);
      expressions.at(statement, span, () => initialiseConstant(frame, constant, expressions.lower(value)));
    });
  const { descriptions } = frame.context;
  if (descriptions === undefined || !instance.body.isLocated) initialise();
  else descriptions.initialising(frame, constant, initialise);
}

function startFunction(context: Context, isLibrary: boolean): FunctionDefinition {
  const frame = new Frame(context, new FunctionBuilder("ll.start", [], isLibrary ? "void" : "i32"));
  const body = frame.nested(() => {
    for (const step of context.inference.steps) lowerStep(frame, step);
    frame.add(returnWith(isLibrary ? undefined : i32(0)));
  });
  return frame.builder.finish(body);
}

function callbackFunction(context: Context): FunctionDefinition {
  const frame = new Frame(context, new FunctionBuilder(CALLBACK, ["i32"], "void"));
  const arms = [...context.inference.callbacks].map(([routine, instance]) => ({
    values: [context.referenceTo(routine)],
    body: frame.nested(() => callInstance(frame, instance, [])),
  }));
  return frame.builder.finish([{ kind: "switch", value: frame.builder.parameters[0], arms, otherwise: [UNREACHABLE] }]);
}

export interface LoweredProgram {
  readonly module: Module;
  readonly exports?: Exports;
  readonly calls: CallCounts;
}

export function lowerProgram(program: Program, options: LanguageOptions): LoweredProgram {
  const exporter = options.library ? new Exporter(program, program.adapters()) : undefined;
  const debug = DebugRecorder.for(options, { floorsDivision: true, isAlgebraic: true, firstCharacter: 1 });
  const context = new Context(new Inference(program, exporter?.bodies), options.debug, debug);
  // The start comes first, because it finds the constants that are literals.
  const start = context.define(startFunction(context, options.library));
  const exports: Record<string, string> =
    context.inference.callbacks.size > 0 ? { [CALLBACK]: context.define(callbackFunction(context)) } : {};
  const boundary = new Boundary();
  for (const [name, instance] of context.inference.entrances) {
    const enter: Entrance = (_, out, builder) => {
      const frame = new Frame(context, builder);
      out.push(...frame.nested(() => callInstance(frame, instance, [])));
      return undefined;
    };
    boundary.entrance(name, [], "void", enter, siteOf(instance.body.span));
  }
  for (const wanted of context.wanted) context.define(lowerFunction(context, wanted));
  const definitions = context.definitions();
  const translation = boundary.translation(definitions, start, exporter?.description, context.descriptions?.finish());
  const module = { ...translation.module, exports: { ...translation.module.exports, ...exports } };
  return { ...translation, module, calls: context.calls };
}
