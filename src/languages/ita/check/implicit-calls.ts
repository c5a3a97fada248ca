/** Calls of functions that have not been declared, which C allows. */

import { closestWord, withSuggestion } from "../../../diagnostics/suggest.ts";
import { withEdits } from "../../shared/edits.ts";
import { groupBy } from "../../shared/maps.ts";
import { addInclude } from "../messages/fixes.ts";
import { messages } from "../messages/index.ts";
import { libraryHeaderOf } from "../preprocessor/header-index.ts";
import { absentFunction } from "../preprocessor/unavailable.ts";
import type * as ast from "../syntax/ast.ts";
import type { Checker, Session } from "./checker.ts";
import type { Routine } from "./entities.ts";
import { definitionOf } from "./entities.ts";
import { addPrototype, declareFunction } from "./functions.ts";
import { libraryLookalikes } from "./library-suggestions.ts";
import { sameType } from "./types/relations.ts";
import { type FunctionType, INT } from "./types.ts";

export function findGuessableFunctions(units: readonly ast.Unit[]): Session["guessableFunctions"] {
  const isGuessable = ({ specifiers: { type }, declarator }: ast.FunctionDeclaration): boolean =>
    declarator.derivations.length === 1 &&
    (type === undefined || (type.kind === "basic" && ["int", "void"].includes(type.name)));
  const items = units.flatMap(({ dialect, items }) => (dialect === "c" ? items : []));
  const functions = items.filter((item) => item.kind === "function").filter(isGuessable);
  return groupBy(functions, ({ declarator }) => declarator.name?.text ?? "");
}

/** The library's function of that name, unless the program has its own further on, as it may `sleep` or `getline`. */
function impliedStandard({ library, session, items }: Checker, name: string): Routine | undefined {
  const standard = library?.externalRoutines.get(name)?.[0];
  const isVisible = (node: ast.FunctionDeclaration): boolean =>
    items.includes(node) || (standard?.givesWay === true && node.specifiers.storage !== "static");
  return session.guessableFunctions.get(name)?.some(isVisible) ? undefined : standard;
}

/** A header gives way to a program's own `round`, but has still described the calls that come before its definition. */
function standsForLibrary({ library }: Checker, { name, type, isDefined }: Routine): boolean {
  const standard = library?.externalRoutines.get(name)?.[0];
  return isDefined && standard?.givesWay === true && sameType(standard.type, type);
}

export function declareImplicitly(checker: Checker, name: ast.Name, argumentCount: number): Routine {
  const standard = impliedStandard(checker, name.text);
  const known = checker.externalRoutines.get(name.text)?.[0];
  const guessed: FunctionType = { kind: "function", result: INT, parameters: [], variadic: false, prototyped: false };
  const routine = declareFunction(checker, name, (known ?? standard)?.type ?? guessed, "extern");
  if (known !== undefined) return routine;
  routine.isImplicit = true;
  // A function that turns out not to exist is an error, which says all that the warning would.
  checker.session.lastChecks.push(() => {
    if (!routine.isImplicit || standsForLibrary(checker, routine)) return;
    const header = libraryHeaderOf(name.text);
    if (checker.session.skipped.isCut && !routine.isDefined && routine.linked === undefined) return;
    if (routine.isDefined || routine.linked !== undefined) {
      const needed = routine.isDefined ? undefined : header;
      const defined = definitionOf(routine);
      const edits =
        needed === undefined
          ? addPrototype(checker, name.span, defined.name, defined.type, defined.linkage === "static")
          : addInclude(name.span, needed);
      checker.warning(name.span, withEdits(messages.implicitDeclaration(name.text, needed), edits));
    } else if (header !== undefined) {
      checker.error(name.span, withEdits(messages.missingInclude(name.text, header), addInclude(name.span, header)));
    } else {
      const candidates = [...checker.externalRoutines.keys(), ...libraryLookalikes(name.text, argumentCount)];
      const unknown = withSuggestion(messages.undeclaredName(name.text), name.text, candidates);
      const absent = absentFunction(name.text);
      const mayBeElsewhere = checker.session.isPart && !absent && closestWord(name.text, candidates) === undefined;
      if (mayBeElsewhere) checker.warning(name.span, messages.implicitDeclaration(name.text, undefined));
      else checker.error(name.span, absent ?? unknown);
    }
  });
  return routine;
}
