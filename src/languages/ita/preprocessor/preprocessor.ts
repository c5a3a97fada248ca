import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import { type FileIdentity, SourceFile } from "../../../source/file.ts";
import { sourceOfHeader } from "../../../source/paths.ts";
import { joinSpans, type Span, spanAfter } from "../../../source/span.ts";
import { MOST_TOKENS } from "../../../syntax/limits.ts";
import { syntaxMessages } from "../../../syntax/messages.ts";
import { withEdits } from "../../shared/edits.ts";
import { insertAbove } from "../messages/fixes.ts";
import { messages, notes } from "../messages/preprocessor.ts";
import { type PreprocessingKind, type PreprocessingToken, spell, tokenize } from "../syntax/lexer.ts";
import { C_WORDS, INCLUDE_DIRECTIVES } from "../syntax/vocabulary.ts";
import { type ConditionHost, HEADER_TESTS, holds } from "./condition.ts";
import { Expander, MacroEnvironment } from "./expander.ts";
import { type Files, isLibraryFile, isSystemHeader } from "./files.ts";
import { type HeaderName, HeaderSearch } from "./header-search.ts";
import { Input } from "./input.ts";
import { LimitPassed, MOST_NESTED_INCLUDES } from "./limits.ts";
import { definitionOf, type Macro, readMacro } from "./macros.ts";
import { Packing } from "./packing.ts";
import type { MacroRecorder } from "./symbols.ts";
import { targetMacro } from "./target-macros.ts";
import { missingUnit } from "./unavailable.ts";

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
  readonly recorder?: MacroRecorder;
}

type Line = readonly PreprocessingToken[];

const DIRECTIVES = "define undef include if ifdef ifndef elif else endif line error warning pragma".split(" ");
/** These only leave a remark in an object file. */
const IDLE_DIRECTIVES: readonly string[] = ["ident", "sccs"];
/** These would change a result. As C asks, any other pragma that means nothing here is passed over. */
const UNSUPPORTED_PRAGMAS: readonly string[] = ["weak", "scalar_storage_order", "redefine_extname"];
/** Names that count as defined, though no list of tokens stands for them. */
const OPERATORS: readonly string[] = ["_Pragma", "__COUNTER__", ...HEADER_TESTS];

/** What a name meant when `#pragma push_macro` saved it. */
interface SavedMacro {
  readonly macro: Macro | undefined;
  readonly isUndefined: boolean;
}

export class Preprocessor {
  readonly macros = new Map<string, Macro>();
  /** The macros that were defined, or taken from a header, after a top-level `public:`. */
  readonly publicMacros = new Set<Macro>();
  /** Whether a directive had an error, so that a header, a macro or a branch may be missing from the text. */
  hasLostText = false;
  readonly #inputs: Input[] = [];
  readonly #included = new Set<SourceFile>();
  /** By identity, since a link is a second name for the same header. */
  readonly #includedOnce = new Set<FileIdentity>();
  readonly #undefined = new Set<string>();
  readonly #pushedMacros = new Map<string, SavedMacro[]>();
  readonly #packing = new Packing();
  readonly #text: MacroEnvironment;
  readonly #conditions: ConditionHost;
  #braceDepth = 0;
  #isPublic = false;
  #includesSystemHeader = false;
  #counter = 0;

  constructor(private readonly host: PreprocessorHost) {
    this.#text = new MacroEnvironment((word) => this.#lookUpInText(word), host.diagnostics, host.recorder);
    this.#conditions = {
      environment: new MacroEnvironment((word) => this.#lookUpWithLibrary(word), host.diagnostics, host.recorder),
      isDefined: (word) => OPERATORS.includes(word.text) || this.#lookUpWithLibrary(word) !== undefined,
      hasHeader: (operand, isNext) => {
        const header = this.#headerName(operand);
        return header && (this.#search.unit(header) ?? this.#search.text(header, isNext)) !== undefined;
      },
    };
  }

  /** The file's tokens, with directives obeyed and macros expanded. Macros last from one run to the next. */
  run(file: SourceFile): PreprocessingToken[] {
    // Unlike a header's, these tokens are not kept for other units.
    this.#enter(file, tokenize(file));
    const expander = new Expander(() => this.#nextOfText(), this.#text);
    const output: PreprocessingToken[] = [];
    for (let next = expander.next(); next; next = expander.next()) {
      const token = next.text === "_Pragma" ? this.#pragmaOperator(next, expander) : next;
      if (!token) continue;
      if (output.length === MOST_TOKENS) {
        throw new LimitPassed(token.span, syntaxMessages.sourceTooLong(MOST_TOKENS, "tokens"));
      }
      this.#trackAccess(token, output.at(-1));
      output.push(this.#marked(token));
    }
    this.#inputs.length = 0;
    return output;
  }

  /** Notes on a token what the directives before it mean for later stages. The library's structs are never packed. */
  #marked(token: PreprocessingToken): PreprocessingToken {
    if (this.#undefined.has(token.text)) return token.isFrozen ? token : { isFrozen: true, ...token };
    const packing = token.text === "}" && !isLibraryFile(token.span.file) ? this.#packing.limit : undefined;
    return packing === undefined ? token : { ...token, packing };
  }

  get #input(): Input {
    return this.#inputs[this.#inputs.length - 1];
  }

  #enter(file: SourceFile, tokens: Line): void {
    this.#included.add(file);
    this.#inputs.push(new Input(file, tokens, this.host.diagnostics));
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
        this.hasLostText ||= this.#input.isSkipping;
        this.#input.reportUnclosed();
        if (this.#inputs.length === 1) return undefined;
        this.#inputs.pop();
      } else if (token.text === "#" && token.startsLine) {
        const errorsBefore = this.host.diagnostics.errorCount;
        const passedOn = this.#obey(this.#input.restOfLine());
        this.hasLostText ||= this.host.diagnostics.errorCount > errorsBefore;
        if (passedOn) return passedOn;
      } else if (!this.#input.isSkipping || token.kind === "openComment") {
        return token;
      } else {
        this.host.recorder?.skip(token);
      }
    }
  }

  #lookUp(word: PreprocessingToken): Macro | undefined {
    return this.macros.get(word.text) ?? (word.text.startsWith("__") ? this.#dynamicMacro(word) : undefined);
  }

  /** A program's macro may rename what a standard header declares. Any other would spoil the declaration. */
  #lookUpInText(word: PreprocessingToken): Macro | undefined {
    const macro = this.#lookUp(word);
    if (macro === undefined || !isLibraryFile(word.span.file) || isLibraryFile(macro.span.file)) return macro;
    const [{ kind, text } = word] = macro.body;
    const renames = macro.parameters === undefined && macro.body.length === 1 && kind === "word" && !C_WORDS.has(text);
    return renames ? macro : undefined;
  }

  #lookUpWithLibrary(word: PreprocessingToken): Macro | undefined {
    const own = this.#lookUp(word);
    if (own || this.#undefined.has(word.text)) return own;
    const macro = this.host.libraryMacro?.(word.text);
    return macro && (this.#includesSystemHeader || !isSystemHeader(macro.span.file)) ? macro : undefined;
  }

  #dynamicMacro(word: PreprocessingToken): Macro | undefined {
    const { text: name, span } = word;
    const constant = (kind: PreprocessingKind, text: string): Macro => {
      return { name, span, isVariadic: false, body: [{ ...word, kind, text }], isDynamic: true };
    };
    if (name === "__FILE__") return constant("string", this.#input.presumedName);
    if (name === "__LINE__") return constant("number", `${lineOf(span) + this.#input.lineOffset}`);
    if (name === "__COUNTER__") return constant("number", `${this.#counter++}`);
    if (this.#undefined.has(name)) return undefined;
    if (name === "__FILE_NAME__") return constant("string", this.#input.presumedName.replace(/^".*[/\\]/, '"'));
    if (name === "__BASE_FILE__") return constant("string", JSON.stringify(this.#inputs[0].file.path));
    return name === "__INCLUDE_LEVEL__" ? constant("number", `${this.#inputs.length - 1}`) : targetMacro(name);
  }

  /** Gives the token that stands for the directive, if the parser must see it. */
  #obey(whole: Line): PreprocessingToken | undefined {
    const [directive, line] = [whole[0], whole.slice(1)];
    const last = whole.at(-1);
    if (!last || last.kind === "openComment") return last;
    if (directive.text !== "define" || this.#input.isSkipping) this.host.recorder?.directive(whole);
    if (this.#obeyConditional(directive, line) || this.#input.isSkipping) return undefined;
    const { diagnostics } = this.host;
    const span = joinSpans(directive.span, last.span);
    if (INCLUDE_DIRECTIVES.has(directive.text)) return this.#include(directive, line, span);
    if (directive.text === "pragma") return this.#pragma(line);
    if (directive.text === "define") this.#define(directive, line);
    else if (directive.text === "undef") this.#undefine(directive, line);
    else if (directive.text === "line") this.#setLine(this.#text.expandAll(line), span);
    else if (directive.kind === "number") this.#setLine(whole, span);
    else if (directive.text === "error") diagnostics.error(span, messages.errorDirective(spell(line)));
    else if (directive.text === "warning") diagnostics.warning(span, messages.warningDirective(spell(line)));
    else if (!IDLE_DIRECTIVES.includes(directive.text)) {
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
      return name !== undefined && this.#conditions.isDefined(name);
    };
    const input = this.#input;
    if (directive.text === "if") input.open(directive, conditionHolds);
    else if (directive.text === "ifdef") input.open(directive, isDefined);
    else if (directive.text === "ifndef") input.open(directive, () => !isDefined());
    else if (directive.text === "elif") input.branch(directive, conditionHolds);
    else if (directive.text === "elifdef") input.branch(directive, isDefined);
    else if (directive.text === "elifndef") input.branch(directive, () => !isDefined());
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
    if (!macro) return;
    this.#add(macro);
    this.host.recorder?.define(macro, line);
  }

  #add(macro: Macro): void {
    const earlier = this.macros.get(macro.name);
    // A header that defines a name as itself only says that it has the name.
    if (earlier && isLibraryFile(macro.span.file) && macro.body[0]?.text === macro.name) return;
    if (earlier && !isLibraryFile(macro.span.file) && definitionOf(earlier) !== definitionOf(macro)) {
      const note = { text: notes.macroDefinedHere, span: earlier.span };
      this.host.diagnostics.warning(
        macro.span,
        withEdits(messages.macroRedefined(macro.name), [insertAbove(macro.span, `#undef ${macro.name}\n`)]),
        note,
      );
    }
    this.macros.set(macro.name, macro);
    this.host.recorder?.add(macro);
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
    this.#input.lineOffset = Number(number.text) - lineOf(spanAfter(span)) - 1;
    if (name) this.#input.presumedName = name.text;
  }

  /** Reads the `("...")` after `_Pragma`. The pragma's tokens all stand where the operator does. */
  #pragmaOperator({ span }: PreprocessingToken, expander: Expander): PreprocessingToken | undefined {
    const operand: PreprocessingToken[] = [];
    for (let [token, depth] = [expander.next(), 0]; token; token = expander.next()) {
      operand.push(token);
      depth += Number(token.text === "(") - Number(token.text === ")");
      if (depth <= 0) break;
    }
    if (operand.length !== 3 || operand[1].kind !== "string") {
      this.host.diagnostics.warning(span, messages.badPragma("_Pragma"));
      return undefined;
    }
    const text = operand[1].text.replace(/^\w*"|"$/g, "").replace(/\\(["\\])/g, "$1");
    return this.#pragma(tokenize(new SourceFile(span.file.path, text)).map((token) => ({ ...token, span })));
  }

  #pragma([word, ...operands]: Line): PreprocessingToken | undefined {
    if (!word) return undefined;
    const { diagnostics } = this.host;
    const { text, span } = word;
    const macroName = operands.at(1)?.text.slice(1, -1) ?? "";
    if (text === "import") return { ...word, kind: "import", text: "#pragma import" };
    if (text === "once") this.#includedOnce.add(this.#input.file.identity);
    else if (text === "GCC") this.#remark(operands);
    else if (text === "push_macro") this.#pushMacro(macroName);
    else if (text === "pop_macro") this.#popMacro(macroName);
    else if (text === "pack" && !this.#packing.obey(operands)) diagnostics.warning(span, messages.badPragma(text));
    else if (UNSUPPORTED_PRAGMAS.includes(text)) diagnostics.warning(span, messages.layoutIgnored(`#pragma ${text}`));
    return undefined;
  }

  /** `#pragma GCC warning "..."` and `#pragma GCC error "..."`. Neither stops the compilation. */
  #remark([kind, ...words]: Line): void {
    if (kind?.text !== "warning" && kind?.text !== "error") return;
    this.host.diagnostics.warning(kind.span, messages.warningDirective(spell(words)));
  }

  #pushMacro(name: string): void {
    const pushed = this.#pushedMacros.get(name) ?? [];
    pushed.push({ macro: this.macros.get(name), isUndefined: this.#undefined.has(name) });
    this.#pushedMacros.set(name, pushed);
  }

  #popMacro(name: string): void {
    const saved = this.#pushedMacros.get(name)?.pop();
    if (!saved) return;
    if (saved.macro) this.macros.set(name, saved.macro);
    else this.macros.delete(name);
    if (saved.isUndefined) this.#undefined.add(name);
    else this.#undefined.delete(name);
  }

  #headerName(line: Line): HeaderName | undefined {
    const written = spell(line.at(0)?.kind === "word" ? this.#text.expandAll(line) : line);
    const match = /^(?:"([^"]+)"|< ?([^>]+?) ?>)/.exec(written);
    return match ? { name: match[1] ?? match[2], isQuoted: match[1] !== undefined } : undefined;
  }

  get #search(): HeaderSearch {
    return new HeaderSearch(this.host.files, this.#input.file, this.host.libraryMacro !== undefined);
  }

  #include(directive: PreprocessingToken, line: Line, span: Span): PreprocessingToken | undefined {
    const { diagnostics, headerMacros, recorder } = this.host;
    const header = this.#headerName(line);
    if (!header) {
      diagnostics.error(span, messages.badInclude());
      return undefined;
    }
    const unit = this.#search.unit(header);
    if (unit) {
      recorder?.include(line, unit);
      for (const macro of this.#includedOnce.has(unit.identity) ? [] : (headerMacros?.(unit) ?? [])) this.#add(macro);
      this.#includedOnce.add(unit.identity);
      return { ...directive, kind: "header", text: unit.path, span };
    }
    const file = this.#search.text(header, directive.text === "include_next");
    const source = sourceOfHeader(header.name);
    if (file) recorder?.include(line, file);
    if (file && directive.text === "import" && this.#included.has(file)) return undefined;
    if (file) this.#includeText(file, span);
    else if (source !== undefined) diagnostics.error(span, missingUnit(header.name, source, line, header.isQuoted));
    else diagnostics.error(span, this.#search.missing(header, span));
    return undefined;
  }

  #includeText(file: SourceFile, span: Span): void {
    this.#includesSystemHeader ||= isSystemHeader(file);
    if (this.#includedOnce.has(file.identity) || (this.host.libraryMacro && isLibraryFile(file))) return;
    if (this.macros.has(this.host.files.guardOf(file) ?? "")) return;
    if (this.#inputs.length > MOST_NESTED_INCLUDES) throw new LimitPassed(span, messages.includesTooDeep());
    if (sourceOfHeader(file.path) !== undefined) this.#includedOnce.add(file.identity);
    const tokens = this.host.files.tokensOf(file);
    if (this.#included.has(file)) this.#text.spend(tokens.length, span);
    this.#enter(file, tokens);
  }
}

function lineOf({ file, start }: Span): number {
  return file.positionAt(start).line;
}
