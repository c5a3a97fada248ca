import type { Message, Wording } from "../../../diagnostics/catalogue.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import type { Span } from "../../../source/span.ts";
import { replacing, withEdits } from "../../shared/edits.ts";
import { fitsInteger } from "../../shared/integers.ts";
import { entry } from "../../shared/maps.ts";
import { commonMessages, makeFloating } from "../../shared/messages.ts";
import { mistakes } from "../messages/mistakes.ts";
import { nameMessages, notValues } from "../messages/names.ts";
import { snippet } from "../messages/snippet.ts";
import { syntaxMessages } from "../messages/syntax.ts";
import { typeMessages as messages, typeHelp } from "../messages/types.ts";
import type * as ast from "../syntax/ast.ts";
import { isBuiltin } from "./builtins.ts";
import { checkCall } from "./calls.ts";
import { type Context, invalid, noteUse, reject } from "./context.ts";
import { assumeAnything } from "./error-nodes.ts";
import { findType, findValue, mayBeDeclared, reportUndeclaredVariable } from "./names.ts";
import { coerce, type Operand, settle } from "./operands.ts";
import { checkBinary, checkIncrement, checkUnary } from "./operators.ts";
import { recordField, recordValue } from "./recording.ts";
import { CAUGHT_SHAPE, MESSAGE } from "./symbols.ts";
import { type Expression, type Variable, variableOf } from "./tree.ts";
import {
  arrayOf,
  BOOL,
  baseOf,
  FLOAT,
  fieldsOf,
  INT,
  isIncomplete,
  isOpaque,
  isUnknown,
  STRING,
  type Type,
  typeName,
} from "./types.ts";

export function readVariable({ routine, flow, program }: Context, variable: Variable, span: Span): Expression {
  const isOwn = variable.owner === routine && variable.role !== "reference";
  if (variable.owner !== routine) program.usedBySubprograms.add(variable);
  const isAssigned = isOwn ? flow.isAssigned(variable) : variable.startsAssigned;
  return { kind: "variable", variable, isAssigned, type: variable.type, span };
}

function checkUndeclared(context: Context, name: ast.Name): Expression {
  const { key, text, span } = name;
  if (key === "continue") return reject(context, span, syntaxMessages.foreignSyntax(mistakes.continue));
  if (mayBeDeclared(context, name)) return invalid(span);
  if (findType(context, name)) return reject(context, span, nameMessages.notAValue(notValues.type(text)));
  if (isBuiltin(key) && !/^(min|max|low|high|length|log|exp|ord|chr|random|seed)$/.test(key)) {
    return reject(context, span, nameMessages.notAValue(notValues.subprogram(text)));
  }
  reportUndeclaredVariable(context, name);
  return invalid(span);
}

function checkName(context: Context, name: ast.Name): Expression {
  const meaning = findValue(context, name);
  recordValue(context, name, meaning);
  const { text, span } = name;
  switch (meaning?.kind) {
    case undefined:
      return checkUndeclared(context, name);
    case "variable":
      return readVariable(context, meaning.variable, span);
    case "enumerator":
      return { kind: "literal", value: meaning.position, type: meaning.type, span };
    case "skipped":
    case "type":
      return invalid(span);
    case "subprograms":
      return reject(context, span, nameMessages.notAValue(notValues.subprogram(text)));
    case "caught":
      return reject(context, span, nameMessages.notAValue(notValues.caught(text)));
  }
}

function checkInteger(context: Context, value: bigint, span: Span): Expression {
  return fitsInteger(value)
    ? { kind: "literal", value, type: INT, span }
    : reject(context, span, commonMessages.integerTooLarge(makeFloating("float")));
}

/** Whether a name before a `.` is an enum's or a package's, as in `color.red`. */
function isQualifier(context: Context, name: ast.Name): boolean {
  if (findValue(context, name) !== undefined) return false;
  const isPackage = context.unit.imports.some((unit) => unit.package?.name.key === name.key);
  return isPackage || findType(context, name)?.kind === "enum";
}

function checkField(context: Context, { object: written, name, span }: ast.ExpressionOf<"field">): Expression {
  const meaning =
    written.kind === "name" ? context.unit.scopes.use(written.name.key, written.span)?.meaning : undefined;
  if (meaning?.kind === "caught") {
    context.symbols?.select(name.span, CAUGHT_SHAPE);
    if (name.key === "message") {
      context.symbols?.use(name.span, MESSAGE);
      return readVariable(context, meaning.caught.message, span);
    }
    return reject(context, name.span, messages.unknownField("Error", name.text, typeHelp.fields(["message"])));
  }
  if (written.kind === "name" && isQualifier(context, written.name)) {
    return reject(context, span, syntaxMessages.foreignSyntax(mistakes.qualifiedName(written.name.text, name.text)));
  }
  const object = checkValue(context, written);
  recordField(context, name, object.type);
  const base = baseOf(object.type);
  if (base.kind === "unknown") return invalid(span);
  if (isOpaque(base, context.unit.file)) return reject(context, name.span, messages.abstractType(typeName(base)));
  const fields = fieldsOf(base);
  const index = fields.findIndex(({ key }) => key === name.key);
  if (index >= 0) return { kind: "field", object, index, type: fields[index].type, span };
  if (isIncomplete(base)) return invalid(span);
  const names = fields.map((field) => field.name);
  const help =
    base.kind === "struct" ? typeHelp.fields(names) : typeHelp.noFields(base.kind, name.key, written.span, span);
  const message = messages.unknownField(typeName(object.type), name.text, help);
  return reject(context, name.span, withSuggestion(message, name.text, names));
}

function checkSequence(context: Context, written: ast.Expression): Expression {
  const sequence = checkValue(context, written);
  noteUse(context, sequence, arrayOf(INT));
  const { kind } = baseOf(sequence.type);
  if (kind === "array" || kind === "string" || kind === "unknown") return sequence;
  return reject(context, written.span, messages.notIndexable(snippet(written.span), typeName(sequence.type)));
}

function checkIndex(context: Context, written: ast.ExpressionOf<"index">): Expression {
  const sequence = checkSequence(context, written.sequence);
  const index = checkAs(context, written.index, INT);
  const base = baseOf(sequence.type);
  const { span } = written;
  if (base.kind === "array") return { kind: "element", array: sequence, index, type: base.element, span };
  return isUnknown(base) ? invalid(span) : { kind: "character", text: sequence, index, type: sequence.type, span };
}

/** For a mistake that is mended by removing the operator at the start of `span`. */
export function withoutPrefix(mistake: Wording, span: Span): Message {
  return syntaxMessages.foreignSyntax(withEdits(mistake, replacing({ ...span, end: span.start + 1 }, "")));
}

/** A C programmer writes `*n` at every use of a reference parameter, and is told once. */
function refuseStar(context: Context, operand: Expression, span: Span): Expression {
  const variable = variableOf(operand);
  if (variable?.role !== "reference") return reject(context, span, withoutPrefix(mistakes.pointer, span));
  const { starredReferences } = context.program;
  const edits = entry(starredReferences, variable, () => []);
  edits.push({ at: { ...span, end: span.start + 1 }, text: "" });
  if (edits.length > 1) return invalid(span);
  return reject(context, span, syntaxMessages.foreignSyntax(withEdits(mistakes.dereference(variable.name), edits)));
}

function checkPrefix(context: Context, { operator, operand, span }: ast.ExpressionOf<"prefix">): Expression {
  switch (operator) {
    case "*":
      return refuseStar(context, checkValue(context, operand), span);
    case "&":
      return reject(context, span, withoutPrefix(mistakes.addressOf, span));
    case "++":
    case "--":
      return checkIncrement(context, operator, checkValue(context, operand), false, span);
    default:
      // The least integer has no positive twin to negate.
      if (operator === "-" && operand.kind === "integer") return checkInteger(context, -operand.value, span);
      return checkUnary(context, operator, checkValue(context, operand), span);
  }
}

export function checkOperand(context: Context, written: ast.Expression): Operand {
  const { span } = written;
  switch (written.kind) {
    case "integer":
      return checkInteger(context, written.value, span);
    case "float":
      return { kind: "literal", value: written.value, type: FLOAT, span };
    case "string":
      return { kind: "literal", value: written.value, type: STRING, span };
    case "boolean":
      return { kind: "literal", value: written.value, type: BOOL, span };
    case "null":
      return { kind: "bareNull", span };
    case "list":
      return { kind: "list", elements: written.elements.map((element) => checkOperand(context, element)), span };
    case "name":
      return checkName(context, written.name);
    case "group":
      return checkOperand(context, written.inner);
    case "prefix":
      return checkPrefix(context, written);
    case "postfix":
      return checkIncrement(context, written.operator, checkValue(context, written.operand), true, span);
    case "binary":
      return checkBinary(context, written, checkOperand(context, written.left), checkOperand(context, written.right));
    case "field":
      return checkField(context, written);
    case "index":
      return checkIndex(context, written);
    case "slice": {
      const sequence = checkSequence(context, written.sequence);
      const [first, last] = [checkAs(context, written.first, INT), checkAs(context, written.last, INT)];
      return { kind: "slice", sequence, first, last, type: sequence.type, span };
    }
    case "call":
      return checkCall(context, written);
    case "error":
      assumeAnything(context, written.error);
      return invalid(span);
    case "misplacedAssignment":
      return reject(context, span, messages.assignmentAsValue(snippet(written.left.span), snippet(written.right.span)));
  }
}

export function checkValue(context: Context, written: ast.Expression): Expression {
  return settle(context, checkOperand(context, written));
}

export function checkAs(context: Context, written: ast.Expression, type: Type): Expression {
  return coerce(context, checkOperand(context, written), type);
}
