/** Lowers a checked program: its start, and then every function that the start can reach. */

import { i32 } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { returnWith, UNREACHABLE } from "../../../ir/build/statements.ts";
import { siteOf } from "../../../ir/faults.ts";
import type { FunctionDefinition, Module } from "../../../ir/module.ts";
import type { Exports } from "../../exports.ts";
import type { LanguageOptions } from "../../language.ts";
import { Boundary, type Entrance } from "../../shared/boundary.ts";
import type { Program } from "../check/program.ts";
import { Exporter } from "../host/exports.ts";
import { Inference, type Step } from "../infer/inference.ts";
import { callInstance } from "./calls.ts";
import { lowerFunction } from "./commands.ts";
import { initialiseConstant } from "./constants.ts";
import { Emitter } from "./emitter.ts";
import { ExpressionLowering } from "./expressions.ts";
import { type CallCounts, Unit } from "./unit.ts";

/** The export through which bridge.js calls a reference. */
const CALLBACK = "ll.callback";

function lowerStep(emit: Emitter, { instance, constant }: Step): void {
  const [command] = instance.body.commands;
  emit.startCommand();
  if (constant !== undefined && command.kind === "return" && command.value !== undefined) {
    initialiseConstant(emit, constant, new ExpressionLowering(emit, instance).lower(command.value));
  } else {
    callInstance(emit, instance, []);
  }
}

function startFunction(unit: Unit, isLibrary: boolean): FunctionDefinition {
  const emit = new Emitter(unit, new FunctionBuilder("ll.start", [], isLibrary ? "void" : "i32"));
  const body = emit.nested(() => {
    for (const step of unit.inference.steps) lowerStep(emit, step);
    emit.add(returnWith(isLibrary ? undefined : i32(0)));
  });
  return emit.builder.finish(body);
}

function callbackFunction(unit: Unit): FunctionDefinition {
  const emit = new Emitter(unit, new FunctionBuilder(CALLBACK, ["i32"], "void"));
  const arms = [...unit.inference.callbacks].map(([routine, instance]) => ({
    values: [unit.referenceTo(routine)],
    body: emit.nested(() => callInstance(emit, instance, [])),
  }));
  return emit.builder.finish([{ kind: "switch", value: emit.builder.parameters[0], arms, otherwise: [UNREACHABLE] }]);
}

export interface LoweredProgram {
  readonly module: Module;
  readonly exports?: Exports;
  readonly calls: CallCounts;
}

export function lowerProgram(program: Program, options: Pick<LanguageOptions, "debug" | "library">): LoweredProgram {
  const exporter = options.library ? new Exporter(program, program.adapters()) : undefined;
  const unit = new Unit(new Inference(program, exporter?.bodies), options.debug);
  // The start comes first, because it finds the constants that are literals.
  const start = unit.define(startFunction(unit, options.library));
  const exports: Record<string, string> =
    unit.inference.callbacks.size > 0 ? { [CALLBACK]: unit.define(callbackFunction(unit)) } : {};
  const boundary = new Boundary();
  for (const [name, instance] of unit.inference.entrances) {
    const enter: Entrance = (_, out, builder) => {
      const emit = new Emitter(unit, builder);
      out.push(...emit.nested(() => callInstance(emit, instance, [])));
      return undefined;
    };
    boundary.entrance(name, [], "void", enter, siteOf(instance.body.span));
  }
  for (const wanted of unit.wanted) unit.define(lowerFunction(unit, wanted));
  const translation = boundary.translation(unit.definitions(), start, exporter?.description);
  const module = { ...translation.module, exports: { ...translation.module.exports, ...exports } };
  return { ...translation, module, calls: unit.calls };
}
