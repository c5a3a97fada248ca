/** Going from problem to problem, through all the files. */
import { type Diagnostic, forEachDiagnostic } from "@codemirror/lint";
import { box } from "../../page/dom.ts";
import { pinTooltip, tooltipAt } from "./assistance.ts";
import type { OpenFile, Workspace } from "./workspace.ts";

interface Underline {
  readonly file: OpenFile;
  readonly diagnostic: Diagnostic;
  readonly from: number;
  readonly to: number;
}

function underlinesOf(file: OpenFile): Underline[] {
  const found: Underline[] = [];
  forEachDiagnostic(file.state, (diagnostic, from, to) => found.push({ file, diagnostic, from, to }));
  return found.sort((first, second) => first.from - second.from);
}

/** Selects the nearest one that way, going round at the end, and shows its message. */
export function goToProblem(workspace: Workspace, direction: 1 | -1): void {
  const { openFiles, shown, view } = workspace;
  const cursor = shown.state.selection.main;
  const all = openFiles.flatMap(underlinesOf);
  if (direction < 0) all.reverse();
  const isAhead = ({ file, from, to }: Underline): boolean => {
    const startsHere = cursor.empty && from === cursor.from && to > from;
    const distance = openFiles.indexOf(file) - openFiles.indexOf(shown) || from - cursor.from || Number(startsHere);
    return distance * direction > 0;
  };
  const next = all.find(isAhead) ?? all.at(0);
  if (next === undefined) return;
  workspace.visit(next.file, { anchor: next.from, head: next.to });
  const here = all.filter(({ file, from }) => file === next.file && from === next.from);
  const cards = here.map(({ diagnostic }) => box("card", diagnostic.renderMessage?.(view) ?? diagnostic.message));
  view.dispatch({ effects: pinTooltip.of(tooltipAt(next.from, ...cards)) });
}
