/** Walks the top-level items of each unit, and of the units whose headers it includes. */

import { isStandardUnit } from "../preprocessor/files.ts";
import type * as ast from "../syntax/ast.ts";
import { Checker, type Session } from "./checker.ts";
import { announceClass, checkClass } from "./classes.ts";
import { offerMacros } from "./constants.ts";
import { checkDeclaration, checkStaticAssertion } from "./declarations.ts";
import type { Unit } from "./entities.ts";
import { checkErrorNode } from "./error-nodes.ts";
import { checkFunction } from "./functions.ts";
import { checkExternalMethod } from "./methods.ts";
import { joinCompatibleTags, recordFileScope } from "./symbols/file-scope.ts";
import { guardHeaders, guardMacroArguments } from "./symbols/preprocessing.ts";
import { UnitRecorder } from "./symbols/recorder.ts";
import type { SymbolTable } from "./symbols/table.ts";
import { isComplete } from "./types.ts";
import { requireSize } from "./variables.ts";

function includedBy(unit: ast.Unit): ast.Unit[] {
  return unit.items.flatMap((item) => (item.kind === "include" ? [item.unit] : []));
}

function includesItself(unit: ast.Unit): boolean {
  const reached = new Set(includedBy(unit));
  for (const next of reached) for (const further of includedBy(next)) reached.add(further);
  return reached.has(unit);
}

export class UnitWalker {
  readonly #checkers = new Map<ast.Unit, Checker>();

  constructor(private readonly session: Session) {}

  checkAll(units: readonly ast.Unit[]): void {
    for (const unit of units) this.#check(unit);
    for (const [{ macros }, checker] of this.#checkers) {
      for (const check of checker.postponedBodies ?? []) check();
      finishTentativeDefinitions(checker);
      offerMacros(checker, macros);
    }
  }

  unitOf(node: ast.Unit): Unit | undefined {
    return this.#checkers.get(node)?.unit;
  }

  /** Tells an editor what has been learnt, however far checking got. */
  recordSymbols(table: SymbolTable): void {
    const [units, checkers] = [[...this.#checkers.keys()], [...this.#checkers.values()]];
    table.finish();
    guardMacroArguments(table.recorder, units);
    guardHeaders(table.recorder, units);
    for (const checker of checkers) recordFileScope(table, checker);
    joinCompatibleTags(table, checkers);
  }

  #newChecker(unit: Unit, library?: Checker): Checker {
    const checker = new Checker(this.session, unit, library);
    checker.symbols = this.session.symbols && new UnitRecorder(checker, this.session.symbols);
    return checker;
  }

  /** Checks a unit, unless that has begun already. `onStart` is told first, for the unit may include its includer. */
  #check(node: ast.Unit, onStart?: (checker: Checker) => void): void {
    const known = this.#checkers.get(node);
    const checker = known ?? this.#start(node);
    onStart?.(checker);
    if (known === undefined) while (checker.advance());
  }

  #start(node: ast.Unit): Checker {
    const unit: Unit = { file: node.file, dialect: node.dialect, isStandard: isStandardUnit(node.file) };
    const library = this.#newChecker({ ...unit, dialect: "c" });
    for (const declaration of node.library) checkDeclaration(library, declaration);
    const checker = this.#newChecker(unit, library);
    this.#checkers.set(node, checker);
    if (includesItself(node)) checker.postponedBodies = [];
    checker.items = node.items;
    let next = 0;
    checker.advance = (): boolean => {
      if (checker.item !== undefined || next === node.items.length) return false;
      this.#visit(checker, node.items[next++]);
      return true;
    };
    return checker;
  }

  #visit(checker: Checker, item: ast.TopLevelItem): void {
    if (item.kind === "include") {
      this.#check(item.unit, (included) =>
        checker.inclusions.push({ checker: included, carried: new Set(item.items) }),
      );
    } else {
      checker.item = item;
      checkItem(checker, item);
      checker.item = undefined;
    }
  }
}

function checkItem(checker: Checker, item: Exclude<ast.TopLevelItem, ast.HeaderInclusion>): void {
  switch (item.kind) {
    case "access":
      checker.access = item.access;
      break;
    case "declaration":
      checkDeclaration(checker, item);
      break;
    case "function":
      if (item.declarator.owner === undefined) checkFunction(checker, item);
      else checkExternalMethod(checker, item, item.declarator.owner);
      break;
    case "class":
      checkClass(checker, item);
      break;
    case "classAnnouncement":
      announceClass(checker, item);
      break;
    case "error":
      checkErrorNode(checker, item);
      break;
    case "staticAssertion":
      checkStaticAssertion(checker, item);
      break;
  }
}

/** A global's type may be completed by any later declaration; an array that never gets a length has one element. */
function finishTentativeDefinitions(checker: Checker): void {
  for (const variable of checker.externalVariables.values()) {
    if (!variable.isDefined || isComplete(variable.type)) continue;
    if (variable.type.kind === "array" && !checker.isIta) variable.type = { ...variable.type, length: 1 };
    else requireSize(checker, variable);
  }
}
