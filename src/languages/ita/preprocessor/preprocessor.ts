import type { Message } from "../../../diagnostics/catalogue.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import type { FileIdentity, SourceFile } from "../../../source/file.ts";
import { joinSpans, type Span } from "../../../source/span.ts";
import { MOST_TOKENS } from "../../../syntax/limits.ts";
import { syntaxMessages } from "../../../syntax/messages.ts";
import { adviceOnHeader } from "./absent-headers.ts";
import { holds } from "./condition.ts";
import { Expander, MacroEnvironment } from "./expander.ts";
import { type Files, isLibraryFile, STANDARD_HEADERS, sourceOfHeader } from "./files.ts";
import { Input } from "./input.ts";
import { type PreprocessingKind, type PreprocessingToken, spell } from "./lexer.ts";
import { LimitPassed, MOST_NESTED_INCLUDES } from "./limits.ts";
import { definitionOf, type Macro, readMacro } from "./macros.ts";
import { messages, notes } from "./messages.ts";

export interface PreprocessorHost {
  readonly files: Files;
  readonly diagnostics: Diagnostics;
  /**
   * Given where the standard library needs no `#include`. Conditions see these macros; the text keeps their names,
   * because only its scopes can tell whether the program has a declaration of its own.
   */
  libraryMacro?(name: string): Macro | undefined;
  /** The macros that the header derived from a unit carries. */
  headerMacros?(unit: SourceFile): Iterable<Macro>;
}

type Line = readonly PreprocessingToken[];

const DIRECTIVES = "define undef include if ifdef ifndef elif else endif line error warning pragma".split(" ");

export class Preprocessor {
  readonly macros = new Map<string, Macro>();
  /** The macros that were defined, or taken from a header, after a top-level `public:`. */
  readonly publicMacros = new Set<Macro>();
  readonly #inputs: Input[] = [];
  readonly #included = new Set<SourceFile>();
  /** By identity, since a link is a second name for the same header. */
  readonly #includedOnce = new Set<FileIdentity>();
  readonly #undefined = new Set<string>();
  readonly #pushedMacros = new Map<string, (Macro | undefined)[]>();
  readonly #text: MacroEnvironment;
  readonly #conditions: MacroEnvironment;
  #braceDepth = 0;
  #isPublic = false;
  #counter = 0;

  constructor(private readonly host: PreprocessorHost) {
    this.#text = new MacroEnvironment((word) => this.#lookUp(word), host.diagnostics);
    this.#conditions = new MacroEnvironment((word) => this.#lookUpWithLibrary(word), host.diagnostics);
  }

  /** The file's tokens, with directives obeyed and macros expanded. Macros last from one run to the next. */
  run(file: SourceFile): PreprocessingToken[] {
    this.#inputs.length = 0;
    this.#enter(file);
    const expander = new Expander(() => this.#nextOfText(), this.#text);
    const output: PreprocessingToken[] = [];
    for (let token = expander.next(); token; token = expander.next()) {
      if (output.length === MOST_TOKENS) {
        throw new LimitPassed(token.span, syntaxMessages.sourceTooLong(MOST_TOKENS, "tokens"));
      }
      this.#trackAccess(token, output.at(-1));
      output.push(this.#undefined.has(token.text) ? { ...token, isFrozen: true } : token);
    }
    return output;
  }

  get #input(): Input {
    return this.#inputs[this.#inputs.length - 1];
  }

  #enter(file: SourceFile): void {
    this.#included.add(file);
    this.#inputs.push(new Input(file, this.host.files.tokensOf(file), this.host.diagnostics));
  }

  #trackAccess({ text }: PreprocessingToken, previous: PreprocessingToken | undefined): void {
    if (text === "{") this.#braceDepth++;
    else if (text === "}") this.#braceDepth--;
    else if (text === ":" && this.#braceDepth === 0 && (previous?.text === "public" || previous?.text === "private")) {
      this.#isPublic = previous.text === "public";
    }
  }

  /** The next token that is neither part of a directive nor skipped. The first file stays open, for `__LINE__`. */
  #nextOfText(): PreprocessingToken | undefined {
    for (;;) {
      const token = this.#input.next();
      if (!token) {
        this.#input.reportUnclosed();
        if (this.#inputs.length === 1) return undefined;
        this.#inputs.pop();
      } else if (token.text === "#" && token.startsLine) {
        const passedOn = this.#obey(this.#input.restOfLine());
        if (passedOn) return passedOn;
      } else if (!this.#input.isSkipping || token.kind === "openComment") {
        return token;
      }
    }
  }

  #lookUp(word: PreprocessingToken): Macro | undefined {
    return this.macros.get(word.text) ?? (word.text.startsWith("__") ? this.#dynamicMacro(word) : undefined);
  }

  #lookUpWithLibrary(word: PreprocessingToken): Macro | undefined {
    return this.#lookUp(word) ?? (this.#undefined.has(word.text) ? undefined : this.host.libraryMacro?.(word.text));
  }

  #dynamicMacro(word: PreprocessingToken): Macro | undefined {
    const { text: name, span } = word;
    const constant = (kind: PreprocessingKind, text: string): Macro => {
      return { name, span, isVariadic: false, body: [{ ...word, kind, text }] };
    };
    if (name === "__FILE__") return constant("string", this.#input.presumedName);
    if (name === "__LINE__") return constant("number", `${lineOf(span) + this.#input.lineOffset}`);
    return name === "__COUNTER__" ? constant("number", `${this.#counter++}`) : undefined;
  }

  /** Gives the token that stands for the directive, if the parser must see it. */
  #obey(whole: Line): PreprocessingToken | undefined {
    const [directive, ...line] = whole;
    const last = whole.at(-1);
    if (!last || last.kind === "openComment") return last;
    if (this.#obeyConditional(directive, line) || this.#input.isSkipping) return undefined;
    const { diagnostics } = this.host;
    const span = joinSpans(directive.span, last.span);
    if (directive.text === "include") return this.#include(directive, line, span);
    if (directive.text === "pragma") return this.#pragma(line);
    if (directive.text === "define") this.#define(directive, line);
    else if (directive.text === "undef") this.#undefine(directive, line);
    else if (directive.text === "line") this.#setLine(this.#text.expandAll(line), span);
    else if (directive.kind === "number") this.#setLine(whole, span);
    else if (directive.text === "error") diagnostics.error(span, messages.errorDirective(spell(line)));
    else if (directive.text === "warning") diagnostics.warning(span, messages.warningDirective(spell(line)));
    else {
      const message = messages.unknownDirective(directive.text);
      diagnostics.error(directive.span, withSuggestion(message, directive.text, DIRECTIVES));
    }
    return undefined;
  }

  /** Gives false for a directive of another kind. */
  #obeyConditional(directive: PreprocessingToken, line: Line): boolean {
    const conditionHolds = (): boolean => holds(directive.span, line, this.#conditions);
    const isDefined = (): boolean => {
      const name = this.#macroName(directive, line);
      return name !== undefined && this.#lookUpWithLibrary(name) !== undefined;
    };
    const input = this.#input;
    if (directive.text === "if") input.open(directive, conditionHolds);
    else if (directive.text === "ifdef") input.open(directive, isDefined);
    else if (directive.text === "ifndef") input.open(directive, () => !isDefined());
    else if (directive.text === "elif") input.branch(directive, conditionHolds);
    else if (directive.text === "else") input.branch(directive, () => true);
    else if (directive.text === "endif") input.close(directive);
    else return false;
    return true;
  }

  #macroName(directive: PreprocessingToken, line: Line): PreprocessingToken | undefined {
    const name = line.at(0);
    if (name?.kind === "word" && name.text !== "defined") return name;
    this.host.diagnostics.error((name ?? directive).span, messages.macroNameExpected(`#${directive.text}`));
    return undefined;
  }

  #define(directive: PreprocessingToken, line: Line): void {
    const macro = this.#macroName(directive, line) && readMacro(line, this.host.diagnostics);
    if (macro) this.#add(macro);
  }

  #add(macro: Macro): void {
    const earlier = this.macros.get(macro.name);
    if (earlier && !isLibraryFile(macro.span.file) && definitionOf(earlier) !== definitionOf(macro)) {
      const note = { text: notes.macroDefinedHere, span: earlier.span };
      this.host.diagnostics.warning(macro.span, messages.macroRedefined(macro.name), note);
    }
    this.macros.set(macro.name, macro);
    this.#undefined.delete(macro.name);
    if (this.#isPublic) this.publicMacros.add(macro);
  }

  #undefine(directive: PreprocessingToken, line: Line): void {
    const name = this.#macroName(directive, line)?.text;
    if (name === undefined) return;
    this.macros.delete(name);
    this.#undefined.add(name);
  }

  #setLine(line: Line, span: Span): void {
    const [number, name] = [line.at(0), line.at(1)];
    if (!number || !/^\d{1,10}$/.test(number.text) || (name && name.kind !== "string")) {
      this.host.diagnostics.error(span, messages.badLineDirective());
      return;
    }
    this.#input.lineOffset = Number(number.text) - lineOf(span) - 1;
    if (name) this.#input.presumedName = name.text;
  }

  /** As C asks, a pragma that means nothing here is passed over. */
  #pragma(line: Line): PreprocessingToken | undefined {
    const word = line.at(0);
    const macroName = line.at(2)?.text.slice(1, -1) ?? "";
    if (word?.text === "import") return { ...word, kind: "import", text: "#pragma import" };
    if (word?.text === "once") this.#includedOnce.add(this.#input.file.identity);
    if (word?.text === "pack") this.host.diagnostics.warning(word.span, messages.layoutIgnored("#pragma pack"));
    if (word?.text === "push_macro") {
      const pushed = this.#pushedMacros.get(macroName) ?? [];
      pushed.push(this.macros.get(macroName));
      this.#pushedMacros.set(macroName, pushed);
    }
    if (word?.text === "pop_macro" && this.#pushedMacros.get(macroName)?.length) {
      const macro = this.#pushedMacros.get(macroName)?.pop();
      if (macro) this.macros.set(macroName, macro);
      else this.macros.delete(macroName);
    }
    return undefined;
  }

  #include(directive: PreprocessingToken, line: Line, span: Span): PreprocessingToken | undefined {
    const { files, diagnostics, headerMacros } = this.host;
    const written = spell(line.at(0)?.kind === "word" ? this.#text.expandAll(line) : line);
    const match = /^(?:"([^"]+)"|< ?([^>]+?) ?>)/.exec(written);
    if (!match) {
      diagnostics.error(span, messages.badInclude());
      return undefined;
    }
    const [name, isQuoted] = [match[1] ?? match[2], match[1] !== undefined];
    const source = sourceOfHeader(name);
    const unit = source === undefined ? undefined : files.find(source, this.#input.file, isQuoted);
    if (unit) {
      for (const macro of this.#includedOnce.has(unit.identity) ? [] : (headerMacros?.(unit) ?? [])) this.#add(macro);
      this.#includedOnce.add(unit.identity);
      return { ...directive, kind: "header", text: unit.path, span };
    }
    const file = files.find(name, this.#input.file, isQuoted);
    if (file) this.#includeText(file, span);
    else if (source !== undefined) diagnostics.error(span, messages.unitNotFound(name, source));
    else diagnostics.error(span, missingHeader(name));
    return undefined;
  }

  #includeText(file: SourceFile, span: Span): void {
    if (this.#includedOnce.has(file.identity) || (this.host.libraryMacro && isLibraryFile(file))) return;
    if (this.macros.has(this.host.files.guardOf(file) ?? "")) return;
    if (this.#inputs.length > MOST_NESTED_INCLUDES) throw new LimitPassed(span, messages.includesTooDeep());
    if (sourceOfHeader(file.path) !== undefined) this.#includedOnce.add(file.identity);
    if (this.#included.has(file)) this.#text.spend(this.host.files.tokensOf(file).length, span);
    this.#enter(file);
  }
}

function missingHeader(name: string): Message {
  const [message, help] = [messages.headerNotFound(name, STANDARD_HEADERS), adviceOnHeader(name)];
  return help ? { ...message, help } : withSuggestion(message, name, STANDARD_HEADERS);
}

function lineOf({ file, start }: Span): number {
  return file.positionAt(start).line;
}
