/** The quick fixes that change a `vars` line. */
import type { Edit } from "../../../diagnostics/catalogue.ts";
import { type Span, spanAfter } from "../../../source/span.ts";
import type { Name, Routine } from "../syntax/ast.ts";

/** The edit that adds a name to the routine's `vars` line, or adds that line. */
export function declaring(name: string, { variables, extent }: Routine): Edit[] | undefined {
  const last = variables.at(-1);
  if (last !== undefined) return [{ at: spanAfter(last.span), text: `, ${name}` }];
  if (extent === undefined) return undefined;
  const { file } = extent;
  const { line } = file.positionAt(extent.start);
  const heading = file.lineText(line);
  const end = file.startOfLine(line) + heading.length;
  const margin = heading.slice(0, heading.search(/\S/)) + (/^\s*begin/.test(heading) ? "  " : "");
  return [{ at: { file, start: end, end }, text: `\n${margin}vars ${name}` }];
}

/** The edit that takes the name at `span` out of a `vars` line, or takes out the line if it is the only one. */
export function removing(names: readonly Name[], span: Span): Edit[] {
  const { file } = span;
  const index = names.findIndex((name) => name.span === span);
  const [before, after] = [names[index - 1]?.span, names[index + 1]?.span];
  if (after !== undefined) return [{ at: { ...span, end: after.start }, text: "" }];
  const start = before?.end ?? file.text.lastIndexOf("\n", span.start);
  return [{ at: { file, start, end: span.end }, text: "" }];
}
