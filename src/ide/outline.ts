/** A file's declarations as a tree, without what is local to a routine. */
import type { ProgramSymbol, SymbolKind } from "../languages/symbols.ts";
import { encloses, type Span } from "../source/span.ts";
import type { Analysis } from "./analysis.ts";
import { type Range, rangeOf } from "./positions.ts";
import { distinct, hasBody, keyOf } from "./symbol-index.ts";

export interface OutlineEntry {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly signature: string;
  /** The whole declaration, and the name inside it. */
  readonly range: Range;
  readonly nameRange: Range;
  readonly children: OutlineEntry[];
}

interface Declared {
  readonly symbol: ProgramSymbol;
  readonly span: Span;
  readonly extent: Span;
}

const NEVER_SHOWN: readonly SymbolKind[] = ["parameter", "typeParameter", "label"];
const CONTAINERS: readonly SymbolKind[] = ["class", "struct", "enum", "type", "module"];

function declaredIn({ index, file }: Analysis): Declared[] {
  const own = index.recorder.declarations.flatMap((symbol): Declared[] => {
    const { span, extent, kind } = symbol;
    if (span?.file.path !== file.path || NEVER_SHOWN.includes(kind)) return [];
    // A variable of a block that is in no routine has no extent.
    if (extent === undefined && (kind === "variable" || kind === "constant")) return [];
    return [{ symbol, span, extent: extent && encloses(extent, span) ? extent : span }];
  });
  return distinct(own, ({ symbol }) => keyOf(symbol)).sort(
    (a, b) => a.extent.start - b.extent.start || b.extent.end - a.extent.end || a.span.start - b.span.start,
  );
}

export function outline(analysis: Analysis): OutlineEntry[] {
  const roots: OutlineEntry[] = [];
  const open: (Declared & { readonly children: OutlineEntry[] })[] = [];
  for (const declared of declaredIn(analysis)) {
    const { symbol, span, extent } = declared;
    while (open.length > 0 && !encloses(open[open.length - 1].extent, extent)) open.pop();
    const parent = open.at(-1);
    const canHold = hasBody(symbol) || CONTAINERS.includes(symbol.kind);
    if (parent !== undefined && hasBody(parent.symbol) && !canHold) continue;
    const { name, kind } = symbol;
    const ranges = { range: rangeOf(extent), nameRange: rangeOf(span) };
    const entry = { name, kind, signature: symbol.describe().signature, ...ranges, children: [] };
    (parent?.children ?? roots).push(entry);
    if (canHold) open.push({ ...declared, children: entry.children });
  }
  return roots;
}
