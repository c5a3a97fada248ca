/** Prototypes and definitions of functions, and the bodies of all routines. */

import type { Edit } from "../../../diagnostics/catalogue.ts";
import { encloses, type Span } from "../../../source/span.ts";
import { withEdits } from "../../shared/edits.ts";
import { insertAbove } from "../messages/fixes.ts";
import { hints, messages, notes, tolerated } from "../messages/index.ts";
import { isLibraryFile } from "../preprocessor/files.ts";
import type * as ast from "../syntax/ast.ts";
import { readAttributes } from "./attributes.ts";
import { type Checker, Code } from "./checker.ts";
import { checkContract } from "./contracts.ts";
import { isOrdinary } from "./declarations.ts";
import type { Routine } from "./entities.ts";
import { refuseIncomplete } from "./incomplete.ts";
import { checkGotos } from "./jumps.ts";
import { checkSuperInit } from "./methods.ts";
import { declareName } from "./names.ts";
import { reportConflict } from "./overloads.ts";
import { declareParameters, parametersOf } from "./parameters.ts";
import { checkItems, checkRescue } from "./statements.ts";
import { applyDeclarator, resolveSpecifiers } from "./type-names.ts";
import { describe } from "./types/describe.ts";
import { sameParameters, sameType } from "./types/relations.ts";
import { CHAR, type FunctionType, INT, isComplete, isScalar, pointerTo } from "./types.ts";
import { linkageFor, mergeLinkage } from "./variables.ts";
import { warnAboutBody } from "./warnings/flow.ts";

export function newRoutine(checker: Checker, { text, span }: ast.Name, type: FunctionType): Routine {
  const { unit } = checker;
  return { kind: "routine", name: text, span, unit, type, linkage: "none", isDefined: false, parameterNames: [] };
}

/** The routine that a declaration names: a new one, or the one that an earlier declaration made. */
export function declareFunction(
  checker: Checker,
  name: ast.Name,
  type: FunctionType,
  storage?: ast.StorageClass,
): Routine {
  const overloads = checker.externalRoutines.get(name.text) ?? [];
  checker.externalRoutines.set(name.text, overloads);
  const isStandard = isLibraryFile(name.span.file);
  if (!isStandard && overloads[0]?.givesWay && !sameType(overloads[0].type, type)) overloads.pop();
  const earlier = overloads.find((routine) => !checker.isIta || sameParameters(routine.type, type));
  const standard = checker.library?.externalRoutines.get(name.text)?.[0];
  const fresh: Routine = {
    isStandard,
    givesWay: isStandard && storage === "extern",
    standard,
    ...newRoutine(checker, name, type),
    linkage: linkageFor(checker, storage),
  };
  const isAccepted =
    earlier === undefined
      ? !reportConflict(checker, name.text, fresh, overloads)
      : redeclare(checker, earlier, name, type, storage === "static");
  if (isAccepted && earlier === undefined) {
    overloads.push(fresh);
    checker.session.program.routines.push(fresh);
  } else if (isAccepted && earlier !== undefined) {
    if (earlier.isImplicit) earlier.linkage = fresh.linkage;
    else mergeLinkage(checker, earlier, name, storage);
  }
  declareName(checker, name, { kind: "routines", routines: overloads });
  return isAccepted ? (earlier ?? fresh) : fresh;
}

/** Declares a function above the item that makes a call of it. */
export function addPrototype(
  { items }: Checker,
  call: Span,
  name: string,
  type: FunctionType,
  isStatic: boolean,
): Edit[] | undefined {
  const caller = items.find(({ span }) => encloses(span, call));
  return caller && [insertAbove(caller.span, `${isStatic ? "static " : ""}${describe(type, name)};\n\n`)];
}

function redeclare(checker: Checker, earlier: Routine, name: ast.Name, type: FunctionType, isStatic: boolean): boolean {
  // A call that came first could only guess: its arguments are converted when the definition is known.
  const isGuess = earlier.isImplicit && !earlier.type.prototyped && !earlier.isDefined;
  const agrees = isGuess ? type.result.kind === "void" || sameType(type.result, INT) : sameType(earlier.type, type);
  if (!agrees) {
    const message = isGuess
      ? withEdits(
          messages.usedBeforeDeclared(name.text, `${describe(type, name.text)};`),
          addPrototype(checker, earlier.span, name.text, type, isStatic),
        )
      : messages.conflictingTypes(name.text, describe(type), describe(earlier.type));
    const help = earlier.isStandard ? hints.nameOfTheLibrary : message.help;
    // The calls that follow were written for this declaration.
    if (earlier.isStandard) earlier.type = type;
    checker.error(
      name.span,
      { ...message, help },
      isGuess ? notes.firstUse(earlier.span) : notes.earlierDeclaration(earlier.span),
    );
    earlier.isImplicit = false;
    earlier.isDefined = true;
  } else if (type.prototyped || (!earlier.type.prototyped && !earlier.isDefined)) {
    earlier.type = type;
  }
  return agrees;
}

export function declarePrototype(
  checker: Checker,
  node: ast.Declaration | ast.FunctionDeclaration,
  declarator: ast.Declarator,
  name: ast.Name,
  type: FunctionType,
): Routine {
  const { storage, isInline } = node.specifiers;
  if (storage !== undefined && storage !== "extern" && (storage !== "static" || !checker.atFileScope)) {
    checker.error(name.span, messages.misplacedSpecifier(storage));
  }
  const routine = declareFunction(checker, name, type, storage);
  routine.parameterNames = parametersOf(declarator).map((parameter) => parameter.declarator.name?.text);
  checker.symbols?.declareRoutine(routine, node, declarator);
  routine.isInline ||= isInline;
  const requests = readAttributes(checker, "function", type, node.specifiers, declarator);
  routine.alignment ??= requests.alignment;
  routine.isWeak ||= requests.isWeak;
  routine.neverReturns ||= requests.neverReturns;
  routine.constructorPriority ??= requests.constructorPriority;
  routine.destructorPriority ??= requests.destructorPriority;
  routine.refused ??= requests.refused;
  if (node.imported) {
    routine.isImported = true;
    const isPlain = !type.variadic && ![type.result, ...type.parameters].some(({ kind }) => kind === "record");
    if (!isPlain || (node.kind === "function" && node.body !== undefined))
      checker.error(name.span, messages.invalidImport());
  }
  return routine;
}

/** A function at file scope that has a body or a contract. */
export function checkFunction(checker: Checker, node: ast.FunctionDeclaration): void {
  const { declarator } = node;
  const type = applyDeclarator(checker, resolveSpecifiers(checker, node.specifiers), declarator);
  if (type.kind !== "function" || declarator.name === undefined || !isOrdinary(checker, declarator)) return;
  if (node.isDeferred) checker.error(node.span, messages.outsideClass("deferred"));
  if (node.state !== undefined) checker.error(node.state.span, messages.outsideClass("at"));
  const routine = declarePrototype(
    checker,
    node,
    declarator,
    declarator.name,
    withPromisedResult(checker, node, declarator.name, type),
  );
  const { length } = routine.type.parameters;
  if (length !== type.parameters.length && !type.prototyped)
    checker.tolerate(declarator.name.span, tolerated.parameterCount(routine.name, length));
  if (node.body !== undefined && routine.name === "main") checkMain(checker, routine, declarator.name, node.specifiers);
  define(checker, routine, node);
}

/** As in gcc, a definition that names no result type is `void` if its prototype was. */
function withPromisedResult(
  checker: Checker,
  { specifiers }: ast.FunctionDeclaration,
  { text, span }: ast.Name,
  type: FunctionType,
): FunctionType {
  const earlier = checker.externalRoutines.get(text)?.[0];
  const isImplicitInt = !checker.isIta && specifiers.type === undefined && sameType(type.result, INT);
  if (!isImplicitInt || earlier?.type.result.kind !== "void" || earlier.isStandard) return type;
  const promised = { ...type, result: earlier.type.result };
  if (!sameType(promised, earlier.type)) return type;
  const message = messages.conflictingTypes(text, describe(type), describe(earlier.type));
  checker.warning(span, message, notes.earlierDeclaration(earlier.span));
  return promised;
}

function checkMain(checker: Checker, routine: Routine, { span }: ast.Name, { type: written }: ast.Specifiers): void {
  const { result, parameters } = routine.type;
  const isList = (index: number): boolean => {
    const type = parameters[index];
    const text = type.kind === "pointer" && type.target.kind === "pointer" ? pointerTo(type.target.target) : type;
    return type.kind === "error" || (text !== type && text.kind === "pointer" && sameType(text.target, CHAR));
  };
  const fits = parameters.every((type, index) => (index === 0 ? sameType(type, INT) : index < 3 && isList(index)));
  if (result.kind === "void")
    checker.warning(span, withEdits(messages.voidMain(), written && [{ at: written.span, text: "int" }]));
  if (fits && (result.kind === "void" || sameType(result, INT))) return;
  const canBeCalled = [result, ...parameters].every((type) => isScalar(type) || type.kind === "void");
  if (canBeCalled) checker.looseEnd(span, messages.invalidMain());
  else checker.error(span, messages.invalidMain());
}

/** Gives the routine the contract and the body that this declaration has. */
export function define(checker: Checker, routine: Routine, node: ast.FunctionDeclaration): void {
  const span = node.declarator.name?.span ?? node.span;
  if (node.body !== undefined) {
    if (routine.isDefined)
      checker.error(span, messages.redefinition(routine.name), notes.earlierDeclaration(routine.span));
    routine.isDefined = true;
    if (routine.member === undefined) routine.span = span;
  }
  checker.whenDeclared(() => {
    checkContract(checker, routine, node);
    if (node.body !== undefined) checkBody(checker, routine, node, node.body);
  });
}

function checkBody(checker: Checker, routine: Routine, node: ast.FunctionDeclaration, block: ast.Block): void {
  const { result } = routine.type;
  const errorsBefore = checker.session.diagnostics.errorCount;
  if (result.kind !== "void" && !isComplete(result)) refuseIncomplete(checker, result, routine.span);
  const code = new Code(routine);
  checker.inCode(
    code,
    () => {
      const list = declareParameters(checker, node);
      const superCall = node.superInit && checkSuperInit(checker, routine, node.superInit);
      const statements = checkItems(checker, code, block.items);
      const rescue = node.rescue && checkRescue(checker, code, node.rescue);
      const end = { ...block.span, start: Math.max(block.span.start, block.span.end - 1) };
      routine.body = { ...list, superCall, statements, rescue, end, measures: code.measures };
    },
    node.span,
  );
  checker.symbols?.offerLabels(code, node.span);
  checkGotos(checker, code);
  const { diagnostics, skipped } = checker.session;
  if (
    checker.unit.isStandard ||
    diagnostics.errorCount > errorsBefore ||
    code.skipped !== undefined ||
    !skipped.globals.isEmpty
  )
    return;
  checker.session.lastChecks.push(() => warnAboutBody(checker, routine, code.measures));
}
