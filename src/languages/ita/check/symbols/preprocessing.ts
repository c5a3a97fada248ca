/** What macros and headers do to renaming: one piece of text may be read several times, and mean several things. */

import type { Span } from "../../../../source/span.ts";
import { USED_BY_HEADER } from "../../../shared/advice.ts";
import { groupBy } from "../../../shared/maps.ts";
import type { SymbolRecorder } from "../../../symbols.ts";
import { reasons } from "../../messages/symbols.ts";
import { isLibraryFile } from "../../preprocessor/files.ts";
import type * as ast from "../../syntax/ast.ts";

/** A macro may put one argument in several places, where it names different things, or paste it to another. */
export function guardMacroArguments(recorder: SymbolRecorder, units: readonly ast.Unit[]): void {
  const pasted = new Set(units.flatMap((unit) => [...(unit.pasted ?? [])]));
  const declared = recorder.declarations.flatMap((symbol) => (symbol.span ? [{ span: symbol.span, symbol }] : []));
  for (const [span, [{ symbol }, ...others]] of groupBy([...declared, ...recorder.uses], ({ span }) => span)) {
    if (span.macro !== undefined) continue;
    if (pasted.has(span)) recorder.forbidRename(symbol, span, reasons.pasted);
    for (const other of others) if (other.symbol !== symbol) recorder.join(symbol, other.symbol);
  }
}

/** A header that uses a name which its includer declares gets that name from each of its other includers too. */
export function guardHeaders(recorder: SymbolRecorder, units: readonly ast.Unit[]): void {
  const roots = new Set(units.map(({ file }) => file));
  const isInHeader = (span?: Span): boolean => span !== undefined && !roots.has(span.file) && !isLibraryFile(span.file);
  const ofHeaders = new Set(recorder.declarations.filter(({ span }) => isInHeader(span)).map(({ name }) => name));
  for (const { span, symbol } of recorder.uses) {
    const isBorrowed = isInHeader(span) && symbol.span !== undefined && roots.has(symbol.span.file);
    if (isBorrowed && !ofHeaders.has(symbol.name)) recorder.forbidRename(symbol, span, USED_BY_HEADER);
  }
}
