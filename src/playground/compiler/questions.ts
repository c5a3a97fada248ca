/** `src/ide`, for a project in memory. Every answer is plain data, so it can leave the worker. */
import type { Locale } from "../../diagnostics/text.ts";
import type { Analysis } from "../../ide/analysis.ts";
import { complete } from "../../ide/completion.ts";
import { format } from "../../ide/format/index.ts";
import { hover } from "../../ide/hover.ts";
import { cannotFormat } from "../../ide/messages.ts";
import { definitions } from "../../ide/navigation.ts";
import type { Point } from "../../ide/positions.ts";
import { type Change, prepareRename, rename } from "../../ide/rename.ts";
import { signatureHelp } from "../../ide/signature-help.ts";
import { Workspace } from "../../ide/workspace.ts";
import type { Language } from "../../languages/language.ts";
import { languageOfFile } from "./review.ts";

export interface Cursor {
  readonly texts: Readonly<Record<string, string>>;
  readonly main: string;
  readonly path: string;
  readonly point: Point;
  readonly locale: Locale;
}

/** The answer is undefined for a file in none of our languages. */
function question<Details extends unknown[], Answer>(
  answer: (workspace: Workspace, analysis: Analysis, point: Point, ...details: Details) => Answer | Promise<Answer>,
): (cursor: Cursor, ...details: Details) => Promise<Answer | undefined> {
  return async ({ texts, main, path, point, locale }, ...details) => {
    const read = (name: string): string | undefined => (Object.hasOwn(texts, name) ? texts[name] : undefined);
    const languageOf = (name: string): Language | undefined => languageOfFile(name, main);
    const workspace = new Workspace({ read, neighboursOf: () => Object.keys(texts), languageOf }, { locale });
    const analysis = await workspace.analyse(path);
    return analysis && answer(workspace, analysis, point, ...details);
  };
}

async function formatting({ files }: Workspace, { subject }: Analysis): Promise<Change> {
  const result = await format(subject, String(files.read(subject.path)), files.read);
  if (result.kind === "errors")
    return { kind: "refused", reason: cannotFormat(result.errors[0])[subject.options.locale] };
  return { kind: "edits", edits: result.edits.map((edit) => ({ ...edit, path: subject.path })) };
}

export const QUESTIONS = {
  hover: question((_, analysis, point) => hover(analysis, point)),
  signatureHelp: question((_, analysis, point) => signatureHelp(analysis, point)),
  complete: question(complete),
  definitions: question(definitions),
  prepareRename: question(prepareRename),
  rename: question(rename),
  format: question(formatting),
};
