import type { ProgramSymbol } from "../languages/symbols.ts";
import { commentOn } from "../syntax/comments.ts";
import type { Analysis } from "./analysis.ts";

export function commentOf(analysis: Analysis, { span, extent = span, kind }: ProgramSymbol): string | undefined {
  return extent && commentOn(extent, analysis.lexemesOf(extent.file), analysis.notation, kind === "parameter");
}
