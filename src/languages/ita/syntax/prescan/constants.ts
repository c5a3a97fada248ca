/**
 * Prepares the macros that may be a library's constants. Each becomes the item `_Static_assert((NAME), "");` as it
 * would be read at the end of its unit, so that the grammar and the checker can work its value out.
 */
import { Diagnostics } from "../../../../diagnostics/diagnostic.ts";
import { SourceFile } from "../../../../source/file.ts";
import { depthChange } from "../../../../syntax/brackets.ts";
import { BUILTIN_PREFIX } from "../../check/tree/builtins.ts";
import { MacroEnvironment } from "../../preprocessor/expander.ts";
import { isLibraryFile } from "../../preprocessor/files.ts";
import { LimitPassed } from "../../preprocessor/limits.ts";
import type { Macro } from "../../preprocessor/macros.ts";
import { targetMacro } from "../../preprocessor/target-macros.ts";
import { type PreprocessingToken, tokenize } from "../lexer.ts";
import { TAG_WORDS } from "../vocabulary.ts";
import { prescan } from "./declarations.ts";
import { type ScannedItem, Walk } from "./walk.ts";

export interface MacroProbe {
  readonly macro: Macro;
  readonly item: ScannedItem;
}

const EXPRESSION_KINDS = ["word", "number", "character", "string", "punctuator"];

function mayBeExpression(tokens: readonly PreprocessingToken[]): boolean {
  let depth = 0;
  return (
    tokens.every(({ kind, text }) => {
      depth += depthChange({ type: text });
      return depth >= 0 && EXPRESSION_KINDS.includes(kind) && !/^[{};=]$/.test(text);
    }) && depth === 0
  );
}

/** Checking a call, or an unknown name, would declare it. */
function namesOnlyValues({ tokens }: ScannedItem, walk: Walk): boolean {
  return tokens.every(({ type, text }, index) => {
    if (type !== "identifier" || text.startsWith(BUILTIN_PREFIX) || TAG_WORDS.has(tokens[index - 1].type)) return true;
    return walk.scopes.find(text) !== undefined && tokens[index + 1].type !== "(";
  });
}

function probe(macro: Macro, macros: ReadonlyMap<string, Macro>, walk: Walk): ScannedItem | undefined {
  const placed = (text: string): PreprocessingToken[] =>
    tokenize(new SourceFile("", text)).map((token) => ({ ...token, span: macro.span }));
  const environment = new MacroEnvironment(({ text }) => macros.get(text) ?? targetMacro(text), walk.diagnostics);
  try {
    const value = environment.expandAll(placed(macro.name));
    if (value.length === 0 || !mayBeExpression(value)) return undefined;
    const [item] = prescan(walk, [...placed("_Static_assert(("), ...value, ...placed('), "");')]);
    return namesOnlyValues(item, walk) ? item : undefined;
  } catch (error) {
    if (error instanceof LimitPassed) return undefined;
    throw error;
  }
}

/** `finished` has walked the unit, and `macros` are all that are defined at its end. */
export function probeMacros(wanted: Iterable<Macro>, macros: ReadonlyMap<string, Macro>, finished: Walk): MacroProbe[] {
  const walk = new Walk(finished.dialect, { ...finished.surroundings, recorder: undefined }, new Diagnostics());
  for (const { name, span, meaning } of finished.scopes.innermost) walk.scopes.declare(name, span, meaning);
  return [...wanted].flatMap((macro) => {
    const isOwn = macro.parameters === undefined && macros.get(macro.name) === macro && !isLibraryFile(macro.span.file);
    const item = isOwn ? probe(macro, macros, walk) : undefined;
    return item === undefined ? [] : [{ macro, item }];
  });
}
