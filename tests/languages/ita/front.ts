/** Runs the parts of Ita's front end that come before the checker. */
import { DEFAULT_OPTIONS } from "../../../src/compiler/options.ts";
import { Diagnostics } from "../../../src/diagnostics/diagnostic.ts";
import { Files } from "../../../src/languages/ita/preprocessor/files.ts";
import { Preprocessor } from "../../../src/languages/ita/preprocessor/preprocessor.ts";
import { reportSyntaxErrors } from "../../../src/languages/ita/syntax/lone-file.ts";
import { parseProgram } from "../../../src/languages/ita/syntax/parse.ts";
import { SourceFile } from "../../../src/source/file.ts";

function requestFor(texts: Record<string, string>) {
  const files = new Map(Object.entries(texts).map(([path, text]) => [path, new SourceFile(path, text)]));
  const read = (path: string) => files.get(path);
  return { roots: [...files.values()].slice(0, 1), read, options: DEFAULT_OPTIONS, diagnostics: new Diagnostics() };
}

function codesOf(diagnostics: Diagnostics) {
  return diagnostics.list().map(({ span, message }) => `${span.file.positionAt(span.start).line} ${message.code}`);
}

export function preprocessedTokens(texts: Record<string, string>) {
  const request = requestFor(texts);
  const preprocessor = new Preprocessor({ files: new Files(request), diagnostics: request.diagnostics });
  return { tokens: preprocessor.run(request.roots[0]), codes: codesOf(request.diagnostics) };
}

/** The first file's tokens, with one space between them. */
export function preprocess(texts: Record<string, string>) {
  const { tokens, codes } = preprocessedTokens(texts);
  return { text: tokens.map(({ text }) => text).join(" "), codes };
}

export function parse(texts: Record<string, string>) {
  const request = requestFor(texts);
  return { units: parseProgram(request)?.units ?? [], codes: codesOf(request.diagnostics) };
}

export function syntaxErrors(texts: Record<string, string>) {
  const request = requestFor(texts);
  reportSyntaxErrors(request);
  return codesOf(request.diagnostics);
}
