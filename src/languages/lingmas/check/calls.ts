/** Works out what a call means: the file's own subprogram first, then an imported one, then a type or a built-in. */

import type { Note } from "../../../diagnostics/diagnostic.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import { type Span, textOf } from "../../../source/span.ts";
import { DECLARED_HERE } from "../../shared/advice.ts";
import { replacing, withEdits } from "../../shared/edits.ts";
import { callMessages as messages, callNotes as notes } from "../messages/calls.ts";
import { mistakes } from "../messages/mistakes.ts";
import { snippet } from "../messages/snippet.ts";
import { typeHelp, typeMessages } from "../messages/types.ts";
import type * as ast from "../syntax/ast.ts";
import { checkBuiltin, isBuiltin } from "./builtins.ts";
import { buildStruct, shapeOf, withShape } from "./construction.ts";
import { type Context, invalid, type Meaning, muted, type Overload, reject } from "./context.ts";
import { anySkipped } from "./error-nodes.ts";
import { checkOperand, withoutPrefix } from "./expressions.ts";
import { asConstructor, findImportedValue, findType, findValue } from "./names.ts";
import {
  coerce,
  coerceStored,
  conversionHelp,
  describeOperand,
  fits,
  isConvertible,
  isTyped,
  type Operand,
  settle,
} from "./operands.ts";
import { checkReference } from "./places.ts";
import { recordPredefinedCall, recordSameType, recordValue } from "./recording.ts";
import { describeOverload, haveSameParameters, overloadsByBlock } from "./signatures.ts";
import { drawingNameOf } from "./standard-package.ts";
import { ERROR_KINDS, type Expression, type Variable } from "./tree.ts";
import {
  arrayOf,
  baseOf,
  isIncomplete,
  isOpaque,
  isUnknown,
  STRING,
  type StructType,
  type Type,
  typeName,
} from "./types.ts";
import { rejectUnknownCall } from "./unknown-calls.ts";

export interface Argument {
  readonly label?: ast.Name;
  readonly operand: Operand;
  /** Where the `*` is, in an argument written `*x`. */
  readonly star?: Span;
}

export interface Call {
  readonly callee: ast.Name;
  readonly arguments: readonly Argument[];
  readonly span: Span;
}

function checkArgument(context: Context, { label, value }: ast.Argument): Argument {
  if (value.kind !== "prefix" || value.operator !== "*") return { label, operand: checkOperand(context, value) };
  return { label, operand: checkOperand(context, value.operand), star: { ...value.span, end: value.span.start + 1 } };
}

/** The operand of an argument that is passed by value. */
export function passedByValue({ diagnostics }: Context, { operand, star }: Argument): Operand {
  if (star !== undefined) diagnostics.error(star, withoutPrefix(mistakes.pointer, star));
  return operand;
}

export function shownAsText(value: Expression): Expression {
  return { kind: "convert", operand: value, type: STRING, span: value.span };
}

function takesCount({ parameters, declaration }: Overload, count: number): boolean {
  return declaration.isVariadic ? count >= parameters.length : count === parameters.length;
}

function accepts(overload: Overload, given: readonly Argument[]): boolean {
  if (!takesCount(overload, given.length) || given.some(({ label }) => label !== undefined)) return false;
  return overload.parameters.every(({ type }, index) => fits(given[index].operand, type));
}

function passByReference(context: Context, call: Call, index: number, type: Type): Expression {
  const { operand } = call.arguments[index];
  if (!isTyped(operand)) return reject(context, operand.span, typeMessages.referenceNeedsPlace(call.callee.text));
  if (!fits(operand, type)) {
    const message = typeMessages.typeMismatch(
      typeName(type),
      typeName(operand.type),
      typeHelp.passVariable(typeName(type)),
    );
    return reject(context, operand.span, message);
  }
  recordSameType(context, operand.type, type);
  checkReference(context, operand, call.callee.text);
  return operand;
}

function refuseRepeatedReferences({ diagnostics }: Context, references: readonly Expression[]): void {
  const passed = new Map<Variable, Span>();
  for (const argument of references) {
    if (argument.kind !== "variable") continue;
    const first = passed.get(argument.variable);
    if (first) {
      diagnostics.error(argument.span, messages.repeatedReference(argument.variable.name), {
        text: notes.firstPassed,
        span: first,
      });
    }
    passed.set(argument.variable, argument.span);
  }
}

function declarationNote(overload: Overload): Note {
  return { text: notes.candidate(describeOverload(overload)), span: overload.declaration.span };
}

function recordCandidates(context: Context, { callee }: Call, overloads: Overload[]): void {
  recordValue(context, callee, { kind: "subprograms", overloads });
}

/** A call whose callee is not all there. The program will not be run. */
function unchecked({ result }: Overload, span: Span): Expression {
  return { kind: "call", routine: { span, result, parameters: [], body: [] }, arguments: [], type: result, span };
}

function callOverload(context: Context, call: Call, overload: Overload): Expression {
  const { parameters, declaration, routine, result: type } = overload;
  const { callee, span } = call;
  recordCandidates(context, call, [overload]);
  if (!takesCount(overload, call.arguments.length)) {
    const message = messages.argumentCount(
      callee.text,
      parameters.length,
      call.arguments.length,
      describeOverload(overload),
    );
    return reject(context, span, message, { text: DECLARED_HERE, span: declaration.span });
  }
  const given = parameters.map(({ type, isReference }, index) =>
    isReference
      ? passByReference(context, call, index, type)
      : coerce(context, passedByValue(context, call.arguments[index]), type),
  );
  refuseRepeatedReferences(
    context,
    given.filter((_, index) => parameters[index].isReference),
  );
  if (declaration.isVariadic) {
    if (declaration.error !== undefined) return unchecked(overload, span);
    const extras = call.arguments
      .slice(parameters.length)
      .map((extra) => settle(context, passedByValue(context, extra)));
    given.push({ kind: "array", elements: extras.map(shownAsText), type: arrayOf(STRING), span });
  }
  if (routine !== undefined) return { kind: "call", routine, arguments: given, type, span };
  const name = drawingNameOf(declaration);
  if (name !== undefined) return { kind: "drawing", name, arguments: given, type, span };
  const isIncluded = declaration.span.file !== context.unit.file;
  if ((isIncluded && context.program.isPart) || context.program.hasSyntaxErrors) {
    return unchecked(overload, span);
  }
  return reject(context, span, messages.neverDefined(callee.text, isIncluded), declarationNote(overload));
}

/** The call of the overload that fits, if one does. One with no `...` wins over one with. */
function callFitting(context: Context, call: Call, overloads: readonly Overload[]): Expression | undefined {
  const fitting = overloads.filter((overload) => accepts(overload, call.arguments));
  const fixed = fitting.filter(({ declaration }) => !declaration.isVariadic);
  const most = Math.max(...fitting.map(({ parameters }) => parameters.length));
  const best = fixed.length > 0 ? fixed : fitting.filter(({ parameters }) => parameters.length === most);
  if (best.length <= 1) return best.length === 0 ? undefined : callOverload(context, call, best[0]);
  recordCandidates(context, call, best);
  if (call.arguments.some(({ operand }) => isTyped(operand) && isUnknown(operand.type))) return invalid(call.span);
  return reject(context, call.span, messages.ambiguousCall(call.callee.text), ...best.map(declarationNote));
}

function construct(context: Context, { arguments: given, span }: Call, type: StructType): Expression {
  if (isIncomplete(type)) return { kind: "struct", fields: [], type, span };
  if (given.length > 0 && isOpaque(type, context.unit.file))
    return reject(context, span, typeMessages.abstractType(type.name));
  const names = type.fields.map(({ name }) => name);
  const values = new Map<number, Expression>();
  for (const [position, argument] of given.entries()) {
    const { label, operand } = argument;
    const index = label ? type.fields.findIndex(({ key }) => key === label.key) : position;
    if (label && index < 0) {
      const message = typeMessages.unknownField(type.name, label.text, typeHelp.fields(names));
      return reject(context, label.span, withSuggestion(message, label.text, names));
    }
    if (!label && given[position - 1]?.label) return reject(context, operand.span, messages.unnamedAfterNamed());
    if (index >= names.length) return reject(context, operand.span, typeMessages.tooManyFields(type.name, names));
    if (values.has(index)) return reject(context, (label ?? operand).span, messages.repeatedField(names[index]));
    values.set(index, coerceStored(context, passedByValue(context, argument), type.fields[index].type));
  }
  const fields = [...values].map(([index, value]) => ({ index, value }));
  return buildStruct(context, type, fields, span);
}

function convert(context: Context, { callee, arguments: given, span }: Call, type: Type): Expression {
  if (given.length !== 1) {
    return reject(context, span, messages.argumentCount(callee.text, 1, given.length, `${callee.text}(x)`));
  }
  const written = passedByValue(context, given[0]);
  const isContainer = ["array", "struct"].includes(baseOf(type).kind);
  const operand = written.kind === "list" && isContainer ? coerce(context, written, type) : settle(context, written);
  if (isConvertible(operand.type, type)) {
    recordSameType(context, operand.type, type);
    return withShape(context, shapeOf(context, type, [], span), { kind: "convert", operand, type, span });
  }
  return reject(
    context,
    span,
    messages.invalidConversion(typeName(operand.type), typeName(type), conversionHelp(operand, type)),
  );
}

function refuseLabels(context: Context, { callee, arguments: given }: Call): Expression | undefined {
  const label = given.find((argument) => argument.label !== undefined)?.label;
  return label && reject(context, label.span, messages.namedArgument(callee.text, label.text));
}

/** A constructor, a conversion or a built-in, if the name is one. */
function callPredefined(context: Context, call: Call): Expression | undefined {
  const type = findType(context, call.callee);
  recordPredefinedCall(context, call, type);
  if (type?.kind === "struct") return construct(context, call, type);
  if (type === undefined && !isBuiltin(call.callee.key)) return undefined;
  return refuseLabels(context, call) ?? (type ? convert(context, call, type) : checkBuiltin(context, call));
}

/** `blocks` holds the file's own overloads, those of the innermost block first. */
function callSubprogram(context: Context, call: Call, blocks: readonly Overload[][]): Expression {
  const own: Overload[] = [];
  for (const overloads of blocks) {
    const ownCall = callFitting(context, call, overloads);
    if (ownCall !== undefined) return ownCall;
    own.push(...overloads.filter((outer) => !own.some((inner) => haveSameParameters(inner, outer))));
  }
  const imported = findImportedValue(context, asConstructor(call.callee)) ?? findImportedValue(context, call.callee);
  const others =
    imported?.kind === "subprograms" ? imported.overloads.filter((overload) => !own.includes(overload)) : [];
  const importedCall = callFitting(context, call, others);
  if (importedCall !== undefined) return importedCall;

  const trial = muted(context);
  const predefined = callPredefined({ ...trial, symbols: undefined }, call);
  if (predefined !== undefined && trial.diagnostics.errorCount === 0) {
    // The trial told an editor nothing, since it might have failed.
    if (context.symbols) callPredefined(trial, call);
    return predefined;
  }
  const candidates = [...own, ...others];
  if (call.arguments.some(({ label }) => label !== undefined)) {
    return callPredefined(context, call) ?? refuseLabels(context, call) ?? invalid(call.span);
  }
  if (candidates.length === 1) return callOverload(context, call, candidates[0]);
  recordCandidates(context, call, candidates);
  const types = call.arguments.map(({ operand }) => describeOperand(operand));
  return reject(
    context,
    call.span,
    messages.noMatchingOverload(call.callee.text, types),
    ...candidates.map(declarationNote),
  );
}

/** A prototype of `printf` or `scanf` that is never defined names the built-in. */
function namesBuiltin({ routine, declaration }: Overload): boolean {
  return routine === undefined && ["printf", "scanf"].includes(declaration.name.key);
}

export function checkCall(context: Context, written: ast.ExpressionOf<"call">): Expression {
  const { callee, span } = written;
  const call = { callee, arguments: written.arguments.map((argument) => checkArgument(context, argument)), span };
  const meaning = findValue(context, asConstructor(callee)) ?? findValue(context, callee);
  if (meaning?.kind === "skipped" || anySkipped(context.unit, (skipped) => skipped.mayOverload(callee.key))) {
    // The overload that is meant may be one that did not parse.
    const trial = muted(context);
    const value = resolveCall(trial, call, meaning);
    return trial.diagnostics.errorCount === 0 ? value : invalid(span);
  }
  return resolveCall(context, call, meaning);
}

function resolveCall(context: Context, call: Call, meaning: Meaning | undefined): Expression {
  const { callee, span } = call;
  const blocks = overloadsByBlock(meaning).map((overloads) => overloads.filter((overload) => !namesBuiltin(overload)));
  if (blocks.flat().length > 0) return callSubprogram(context, call, blocks);
  if (meaning !== undefined && meaning.kind !== "subprograms" && findType(context, callee) === undefined) {
    recordValue(context, callee, meaning);
    const isArray = meaning.kind === "variable" && baseOf(meaning.variable.type).kind === "array";
    const indexed = isArray && call.arguments.length === 1 ? snippet(call.arguments[0].operand.span) : undefined;
    const declared = context.unit.scopes.find(callee.key)?.span;
    const where = declared ? [{ text: DECLARED_HERE, span: declared }] : [];
    const edits = indexed ? replacing(span, `${callee.text}[${textOf(call.arguments[0].operand.span)}]`) : [];
    return reject(context, callee.span, withEdits(messages.notCallable(callee.text, indexed), edits), ...where);
  }
  const predefined = callPredefined(context, call);
  if (predefined !== undefined) return predefined;
  if (ERROR_KINDS.some((kind) => kind.toLowerCase() === callee.key)) {
    return reject(context, span, messages.missingThrow(callee.text));
  }
  return rejectUnknownCall(context, call);
}
