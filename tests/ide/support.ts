/** Asks the editor's questions of files in memory. `‸` in a text marks the cursor. */
import { complete } from "../../src/ide/completion.ts";
import { highlights } from "../../src/ide/highlighting.ts";
import { hover } from "../../src/ide/hover.ts";
import { definitions, references } from "../../src/ide/navigation.ts";
import { type OutlineEntry, outline } from "../../src/ide/outline.ts";
import { applyEdits, type FileEdit, type Location, type Point } from "../../src/ide/positions.ts";
import { problems } from "../../src/ide/problems.ts";
import { rename } from "../../src/ide/rename.ts";
import { signatureHelp } from "../../src/ide/signature-help.ts";
import { Workspace } from "../../src/ide/workspace.ts";
import { joinPath } from "../../src/source/paths.ts";
import type { TestProgram } from "../support/programs.ts";

type Texts = Readonly<Record<string, string>>;

export function workspaceOf({ files, options }: TestProgram) {
  const read = (path: string) => (Object.hasOwn(files, joinPath("", path)) ? files[joinPath("", path)] : undefined);
  return new Workspace({ read, neighboursOf: () => Object.keys(files) }, options);
}

export async function analyse(workspace: Workspace, path: string) {
  const analysis = await workspace.analyse(path);
  if (analysis === undefined) throw new Error(`no language has the extension of ${path}`);
  return analysis;
}

export function edited(files: Texts, edits: readonly FileEdit[]): Record<string, string> {
  const own = (name: string) => edits.filter(({ path }) => joinPath("", path) === name);
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, applyEdits(text, own(name))]));
}

/** The text without its mark, and the place of the mark. */
export function unmark(marked: string): { text: string; point: Point } {
  const lines = marked.slice(0, Math.max(0, marked.indexOf("‸"))).split("\n");
  return {
    text: marked.replace("‸", ""),
    point: { line: lines.length - 1, character: lines[lines.length - 1].length },
  };
}

function placeOf({ path, range: { start } }: Location) {
  return `${path}:${start.line + 1}:${start.character + 1}`;
}

function outlineLines(entries: readonly OutlineEntry[], indentation = ""): string[] {
  return entries.flatMap(({ kind, name, children }) => [
    `${indentation}${kind} ${name}`,
    ...outlineLines(children, `${indentation}  `),
  ]);
}

/** Opens the file with the cursor, or else the first. Places are `FILE:LINE:COLUMN`, from 1. */
export async function open(marked: Texts, options: TestProgram["options"] = {}) {
  const path = Object.keys(marked).find((name) => marked[name].includes("‸")) ?? Object.keys(marked)[0];
  const { text, point } = unmark(marked[path]);
  const files = { ...marked, [path]: text };
  const workspace = workspaceOf({ files, options });
  const analysis = await analyse(workspace, path);
  return {
    /** `LINE code` for each. */
    problems: () => problems(analysis).map(({ range, code }) => `${range.start.line + 1} ${code}`),
    /** The file after the first fix that is offered. */
    fixed: () => edited(files, problems(analysis).find(({ fix }) => fix)?.fix?.edits ?? [])[path],
    /** The signature, the comment, and `heading: code` for each section, a line each. */
    hover: () =>
      hover(analysis, point)
        ?.cards.flatMap(({ signature, comment, sections }) => [
          signature,
          ...(comment === undefined ? [] : [comment]),
          ...sections.map(({ heading, code }) => `${heading}: ${code}`),
        ])
        .join("\n"),
    definitions: async () => (await definitions(workspace, analysis, point)).map(placeOf),
    references: async () => (await references(workspace, analysis, point)).map(placeOf),
    /** The files afterwards, or the reason for a refusal. */
    async rename(name: string) {
      const result = await rename(workspace, analysis, point, name);
      return result.kind === "refused" ? result.reason : edited(files, result.edits);
    },
    /** Without keywords. */
    async completions() {
      const { suggestions } = await complete(workspace, analysis, point);
      return suggestions.filter(({ kind }) => kind !== "keyword").map(({ label }) => label);
    },
    /** The active signature, with its active parameter in `«»`. */
    signature() {
      const help = signatureHelp(analysis, point);
      if (help === undefined) return undefined;
      const { label, parameters } = help.signatures[help.activeSignature];
      const [start, end] = parameters[help.activeParameter] ?? [];
      return start === undefined ? label : `${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}`;
    },
    /** `kind name` for each, indented by depth. */
    outline: () => outlineLines(outline(analysis)),
    /** `text kind` for each. */
    highlights: () =>
      highlights(analysis).map(
        ({ line, character, length, kind }) => `${text.split("\n")[line].slice(character, character + length)} ${kind}`,
      ),
  };
}
