/** Turns a checked BOL program into an IR module. */
import { globalVariable } from "../../../ir/build/definitions.ts";
import { call, i32 } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { evaluate, returnWith } from "../../../ir/build/statements.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import type { LanguageOptions, Translation } from "../../language.ts";
import { Boundary } from "../../shared/boundary.ts";
import { DebugRecorder } from "../../shared/debug-recorder.ts";
import { required } from "../../shared/maps.ts";
import { FixedWords } from "../../shared/output.ts";
import { Inference } from "../analysis/inference.ts";
import { predictVersions } from "../analysis/versions.ts";
import type { Program } from "../check/tree.ts";
import { bodySupport } from "./bodies.ts";
import { defineDump } from "./dump.ts";
import { defineEditable, install } from "./edits.ts";
import { EntryPoints, EXPORT_SUPPORT, exportClasses } from "./exports.ts";
import type { Context } from "./frame.ts";
import { KEPT_CALLS } from "./kept-calls.ts";
import { Objects } from "./objects.ts";
import { defineRoutine } from "./routines.ts";
import { Shortcuts } from "./shortcuts.ts";
import { chooseSignatures, RESULT_NUMBER, resultType } from "./signatures.ts";
import { describeClasses } from "./views.ts";

/** Gives editable methods their first bodies, then runs the main block. */
function defineStart({ program, signatures, predictions }: Context, isLibrary: boolean): FunctionDefinition {
  const main = required(signatures, program.main);
  return new FunctionBuilder("bol.start", [], isLibrary ? "void" : "i32").finish([
    ...[...predictions].map(([method, { versions }]) => install(method, versions[0])),
    evaluate(call(main.name, [], resultType(main))),
    returnWith(isLibrary ? undefined : i32(0)),
  ]);
}

export function lowerProgram(program: Program, options: LanguageOptions): Translation {
  const classes = [...program.classes.values()];
  const entryPoints = options.library ? new EntryPoints(program) : undefined;
  const inference = new Inference(program, entryPoints?.routines);
  const debug = DebugRecorder.for(options, { floorsDivision: true });
  const context: Context = {
    program,
    inference,
    objects: new Objects(classes, inference),
    signatures: chooseSignatures(inference),
    predictions: predictVersions(program, options.library),
    shortcuts: new Shortcuts(classes),
    words: new FixedWords(),
    sharedFunctions: new Map(),
    megamorphicTargets: new Map(),
    hasPositions: options.debug,
    debug,
  };
  const start = defineStart(context, options.library);
  const definitions = [
    start,
    ...[...inference.routines.keys()].map((routine) => defineRoutine(context, routine)),
    ...[...program.editable.keys()].flatMap((method) => defineEditable(context, method)),
    ...classes.map((dumped) => defineDump(context, dumped)),
    ...context.sharedFunctions.values(),
    ...context.shortcuts.definitions,
    ...context.objects.definitions,
    ...context.words.definitions(),
    ...bodySupport(),
    ...EXPORT_SUPPORT,
    globalVariable(RESULT_NUMBER, "i64"),
    KEPT_CALLS,
  ];
  if (debug !== undefined) describeClasses(context, debug);
  const boundary = new Boundary();
  const exports = entryPoints && exportClasses(context, entryPoints, boundary);
  return boundary.translation(definitions, start.name, exports, debug?.finish());
}
