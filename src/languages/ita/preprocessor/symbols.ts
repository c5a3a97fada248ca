/** Macros, their parameters and `#include` lines, as an editor sees them. */
import type { Text } from "../../../diagnostics/text.ts";
import type { SourceFile } from "../../../source/file.ts";
import { joinSpans, type Span } from "../../../source/span.ts";
import { entry } from "../../shared/maps.ts";
import type { Description, ProgramSymbol, SymbolRecorder } from "../../symbols.ts";
import { EXCEPTION_CODES } from "../check/tree/exception-codes.ts";
import { EXCEPTION_SUMMARIES, reasons, summaries } from "../messages/symbols.ts";
import type { PreprocessingToken } from "../syntax/lexer.ts";
import { type Files, isEverydayHeader, isLibraryFile, isStandardUnit, STANDARD_HEADERS } from "./files.ts";
import { symbolsOfHeader } from "./header-index.ts";
import { definitionOf, type Macro } from "./macros.ts";
import { BUILT_IN, COMMAND_LINE } from "./predefined.ts";

type Line = readonly PreprocessingToken[];

const LONGEST_SHOWN = 400;
const NAMING_DIRECTIVES = /^(define|undef|(el)?if(n?def)?)$/;

function summaryOf(name: string, { file }: Span): Text {
  if (Object.hasOwn(EXCEPTION_SUMMARIES, name)) return EXCEPTION_SUMMARIES[name as keyof typeof EXCEPTION_CODES];
  return file.path === COMMAND_LINE ? summaries.commandLine : summaries.predefined;
}

function symbolOf(macro: Macro): ProgramSymbol {
  const { name, span, body, isVariadic } = macro;
  const isProvided = macro.isDynamic || [BUILT_IN, COMMAND_LINE].includes(span.file.path);
  const describe = (): Description => {
    const definition = definitionOf(macro);
    const parameters = macro.parameters?.map((parameter, index, all) =>
      isVariadic && index === all.length - 1 ? `${parameter.replace("__VA_ARGS__", "")}...` : parameter,
    );
    const signature = definition.length > LONGEST_SHOWN ? `${definition.slice(0, LONGEST_SHOWN)} …` : definition;
    return { signature, parameters, summary: isProvided ? summaryOf(name, span) : undefined };
  };
  if (isProvided) return { name, kind: "macro", describe };
  return { name, kind: "macro", span, extent: joinSpans(span, body.at(-1)?.span ?? span), describe };
}

function exceptionCodes(): ProgramSymbol[] {
  return Object.entries(EXCEPTION_SUMMARIES).map(([name, summary]) => {
    const signature = `#define ${name} (${EXCEPTION_CODES[name as keyof typeof EXCEPTION_CODES]})`;
    return { name, kind: "macro", describe: () => ({ signature, summary }) };
  });
}

/**
 * Listens to the preprocessing of one unit. Macros have no scopes, so all the definitions of a name are one family, and
 * a word in a directive or in skipped text is a use of it wherever it stands.
 */
export class MacroRecorder {
  /** The operands of `##`. Renaming what one of them names would change the name that it helps to make. */
  readonly pasted = new Set<Span>();
  readonly #pastedNames = new Set<string>();
  readonly #symbols = new Map<Macro, ProgramSymbol>();
  readonly #own = new Map<string, ProgramSymbol>();
  readonly #words: PreprocessingToken[] = [];
  readonly #quoted: PreprocessingToken[] = [];
  readonly #whole: Span;

  constructor(
    private readonly recorder: SymbolRecorder,
    private readonly file: SourceFile,
  ) {
    this.#whole = { file, start: 0, end: file.text.length };
  }

  /** Offers what a unit of Ita has with no `#include`. */
  offerLibrary(files: Files): void {
    const headers = (): SourceFile[] =>
      STANDARD_HEADERS.filter(isEverydayHeader).flatMap((name) => files.standardHeader(name) ?? []);
    this.recorder.scope(this.#whole, () => [...exceptionCodes(), ...headers().flatMap(symbolsOfHeader)]);
  }

  include(name: Line, target: SourceFile): void {
    const span = joinSpans(name[0].span, name[name.length - 1].span);
    if (!isLibraryFile(span.file)) this.recorder.import(span, { file: target, start: 0, end: 0 });
    if (isLibraryFile(target) && !isStandardUnit(target))
      this.recorder.scope(this.#whole, () => symbolsOfHeader(target));
  }

  /** The macro comes into force, from a `#define` or from another unit's header. */
  add(macro: Macro): void {
    if (isLibraryFile(macro.span.file)) return;
    const symbol = this.#symbolOf(macro);
    const earlier = this.#own.get(macro.name);
    if (earlier !== undefined) this.recorder.join(earlier, symbol);
    else this.#own.set(macro.name, symbol);
    this.recorder.declare(symbol);
    const start = macro.span.file === this.file ? macro.span.start : 0;
    this.recorder.scope({ ...this.#whole, start }, () => [symbol]);
  }

  /** `line` is what follows `#define`. */
  define({ name, span, body, parameters = [] }: Macro, line: Line): void {
    if (isLibraryFile(span.file)) return;
    const declared = new Map<string, ProgramSymbol>();
    for (const { kind, text, span: place } of line.slice(1, line.length - body.length)) {
      if (kind === "word")
        declared.set(text, { name: text, kind: "parameter", span: place, describe: () => ({ signature: text }) });
    }
    for (const parameter of declared.values()) this.recorder.declare(parameter);
    if (declared.size > 0) this.recorder.scope(joinSpans(span, line[line.length - 1].span), () => declared.values());
    for (const token of body) {
      const parameter = declared.get(token.text);
      if (parameter !== undefined) this.recorder.use(token.span, parameter);
      else if (token.text !== name && !parameters.includes(token.text)) this.#mention(token);
    }
  }

  /** Any directive but a `#define` that is obeyed. */
  directive([word, ...operands]: Line): void {
    if (NAMING_DIRECTIVES.test(word.text)) for (const token of operands) this.#mention(token);
    if (word.text === "pragma") this.#quoted.push(...operands.filter(({ kind }) => kind === "string"));
  }

  skip(token: PreprocessingToken): void {
    this.#mention(token);
  }

  /** A name that a body gave is recorded in that body, so only one that `##` made is recorded at the outer use. */
  expand({ text, span }: PreprocessingToken, macro: Macro): void {
    if (isLibraryFile(span.file) || (span.macro !== undefined && !this.#pastedNames.has(text))) return;
    this.recorder.use(span, this.#symbolOf(macro));
  }

  paste(left: PreprocessingToken, right: PreprocessingToken): void {
    this.#pastedNames.add(left.text + right.text);
    for (const { span } of [left, right]) if (span.macro === undefined) this.pasted.add(span);
  }

  /** `output` is the unit's text with its macros expanded, and `find` gives a macro of the library. */
  finish(output: Line, find: (name: string) => Macro | undefined): void {
    for (const { text, span } of this.#words) {
      const macro = this.#own.has(text) ? undefined : find(text);
      const symbol = macro === undefined ? this.#own.get(text) : this.#symbolOf(macro);
      if (symbol !== undefined) this.recorder.use(span, symbol);
    }
    for (const { text, span } of this.#quoted) this.#forbid(text.slice(1, -1), span, reasons.inString);
    for (const { text, span } of output) if (span.macro !== undefined) this.#forbid(text, span, reasons.notAlwaysMacro);
  }

  #forbid(name: string, span: Span, reason: Text): void {
    const symbol = this.#own.get(name);
    if (symbol !== undefined) this.recorder.forbidRename(symbol, span, reason);
  }

  #mention(token: PreprocessingToken): void {
    if (token.kind === "word" && !isLibraryFile(token.span.file)) this.#words.push(token);
  }

  #symbolOf(macro: Macro): ProgramSymbol {
    return entry(this.#symbols, macro, () => symbolOf(macro));
  }
}
