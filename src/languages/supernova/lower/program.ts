/** Turns a checked Supernova program into an IR module. */

import { call, i32 } from "../../../ir/build/expressions.ts";
import { evaluate, returnWith, UNREACHABLE } from "../../../ir/build/statements.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import { lastOf } from "../../../source/span.ts";
import type { LanguageOptions, Translation } from "../../language.ts";
import { Boundary } from "../../shared/boundary.ts";
import { DebugRecorder } from "../../shared/debug-recorder.ts";
import { FixedWords } from "../../shared/output.ts";
import { Literals } from "../../shared/text.ts";
import { Results } from "../check/results.ts";
import { attributesOf, type Class, type Method, type Program, routinesOf } from "../check/tree.ts";
import { Exporter } from "./exports.ts";
import { lowerExpression } from "./expressions.ts";
import { type Context, Frame } from "./frame.ts";
import { MethodValues } from "./method-values.ts";
import { functionNameOf, nameOf, Objects, resultTypeOf } from "./objects.ts";
import { printSupport } from "./print.ts";
import { NO_VALUE_FLAG, returnNoValue } from "./results.ts";
import { stateSupport, writeState } from "./state.ts";
import { lowerStatements } from "./statements.ts";
import { describeLayouts } from "./views.ts";

function defineMethod(context: Context, method: Method): FunctionDefinition {
  const { owner, parameters, type } = method;
  const title = owner.construct === method ? `new ${owner.name}` : `${owner.name}.${method.name}`;
  const result = resultTypeOf(type.result);
  const frame = new Frame(context, {
    name: functionNameOf(method),
    title,
    span: method.syntax.name.span,
    parameters,
    result,
  });
  const body = lowerStatements(frame, method.body);
  const end = frame.stop(lastOf(method.syntax.span));
  if (result === "void") return frame.builder.finish([...body, ...end]);
  const isValueless = context.program.valueless.has(method);
  return frame.builder.finish([...body, ...(isValueless ? [...end, ...returnNoValue(result)] : [UNREACHABLE])]);
}

/** Inlining a longer chain would copy each class's initialisers into all its descendants. */
const DEEPEST_INLINED_INITIALIZER = 8;

/** Runs a class's attribute initialisers, after its ancestors'. */
function defineInitializer(context: Context, owner: Class): FunctionDefinition {
  const { objects, program } = context;
  const heading = {
    name: nameOf("initialize", owner),
    title: `new ${owner.name}`,
    span: owner.syntax.name.span,
    parameters: [],
    result: "void",
  } as const;
  const frame = new Frame(context, heading);
  const own = attributesOf(owner).flatMap((attribute) => {
    const value = attribute.initializer && lowerExpression(frame, attribute.initializer);
    return value ? [...frame.stop(attribute.syntax.span), ...objects.store(frame.self, attribute, value)] : [];
  });
  const parent = program.hierarchy.parentOf(owner);
  const depth = objects.initializerDepth(parent);
  if (parent === undefined || depth === 0) return frame.builder.finish(own);
  const inherited = evaluate(call(nameOf("initialize", parent), [frame.self], "void"));
  return frame.builder.finish([inherited, ...own], depth > DEEPEST_INLINED_INITIALIZER ? "never" : undefined);
}

function defineMain(context: Context, isLibrary: boolean): FunctionDefinition {
  const { name, span, end, statements, finalState = [] } = context.program;
  const frame = new Frame(context, { name: "supernova.main", title: name, span, result: isLibrary ? "void" : "i32" });
  const body = [...lowerStatements(frame, statements), ...frame.stop(end), ...writeState(frame, finalState)];
  return frame.builder.finish([...body, returnWith(isLibrary ? undefined : i32(0))]);
}

export function lowerProgram(program: Program, options: LanguageOptions): Translation {
  const objects = new Objects(program);
  const [methodValues, literals, words] = [new MethodValues(objects), new Literals(), new FixedWords()];
  const debug = DebugRecorder.for(options);
  const results = new Results(program.hierarchy, program.valueless);
  const context = { program, objects, methodValues, results, literals, words, hasPositions: options.debug, debug };
  const classes = program.hierarchy.parentsFirst;
  const main = defineMain(context, options.library);
  const boundary = new Boundary();
  const exports = options.library ? new Exporter(context, boundary).describe() : undefined;
  const definitions = [
    main,
    ...classes.flatMap(routinesOf).map((method) => defineMethod(context, method)),
    ...classes.map((owner) => defineInitializer(context, owner)),
    ...printSupport(context),
    ...(program.finalState ? stateSupport(context) : []),
    NO_VALUE_FLAG,
    objects.root,
    ...objects.layouts.values(),
    ...methodValues.definitions,
    ...literals.definitions(),
    ...words.definitions(),
  ];
  if (debug !== undefined) describeLayouts(context, debug);
  return boundary.translation(definitions, main.name, exports, debug?.finish());
}
