/** Describes an Ita program to the generator of tests. */

import type { SourceFile } from "../../../source/file.ts";
import { directoryOf, stemOf } from "../../../source/paths.ts";
import type { Subject } from "../../subject.ts";
import type { Program } from "../check/entities.ts";
import { isStandardUnit } from "../preprocessor/files.ts";
import { C_WORDS, ITA_WORDS } from "../syntax/vocabulary.ts";
import { driverOf } from "./driver.ts";
import { type ItaOperation, Operations } from "./operations.ts";
import { mainOf } from "./reproducer.ts";
import { Survey } from "./survey.ts";

/** The path of a unit's header, as the main file would write it. */
function headerOf(unit: SourceFile, main: SourceFile): string {
  const [from, to] = [main, unit].map(({ path }) => directoryOf(path).split("/").slice(0, -1));
  const shared = [...from, undefined].findIndex((name, index) => name === undefined || name !== to[index]);
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared), `${stemOf(unit.path)}.ih`].join("/");
}

/** The `#include` lines that the main file lacks, to make these calls. */
function includesFor(operations: readonly ItaOperation[], main: SourceFile): string[] {
  const units = [...new Set(operations.map(({ file }) => file))].filter((file) => file !== main);
  const lacking = units.filter(({ path }) => !main.text.includes(`${stemOf(path)}.ih`));
  return lacking.map(
    (unit) => `#include ${isStandardUnit(unit) ? `${stemOf(unit.path)}.ih>` : `"${headerOf(unit, main)}"`}`,
  );
}

export function subjectOf(program: Program, main: SourceFile): Subject {
  const survey = new Survey(program);
  const { list: operations, omitted, neverNull, classes } = new Operations(program, main, survey);
  const macros = [...main.text.matchAll(/^\s*#\s*define\s+(\w+)/gm)].map(([, name]) => ({ name }));
  const globals = [...survey.routines.filter(({ member }) => member === undefined), ...program.classes, ...macros];
  const isTaken = (name: string): boolean =>
    C_WORDS.has(name) || ITA_WORDS.has(name) || globals.some((global) => global.name === name);
  return {
    operations,
    omitted,
    neverNull: [...neverNull],
    constants: survey.constants,
    hasContracts: survey.hasContracts,
    hasEntryPoint: program.main !== undefined,
    displacement: { defines: { main: "__test_displaced_main" }, text: "#undef main\n" },
    driver: (dropped) => driverOf(operations, classes, includesFor(operations, main), dropped),
    spell(calls): string {
      const includes = includesFor(
        calls.map(({ operation }) => operations[operation]),
        main,
      );
      return [...includes, mainOf(calls, operations, classes.types, isTaken)].join("\n");
    },
  };
}
