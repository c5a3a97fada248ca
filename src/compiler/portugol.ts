/**
 * Finds the diagnostics that a word of Portugol caused, and says so in their place. It works on a failed check's
 * results, because those words are lawful names: only an error near one that nothing declares shows what was meant.
 */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import {
  type Construct,
  PORTUGOL,
  type PortugolAdvice,
  type Position,
  portugolMessages,
} from "../languages/shared/portugol.ts";
import type { SourceFile } from "../source/file.ts";
import { joinSpans, type Span } from "../source/span.ts";
import { startsLine } from "../syntax/brackets.ts";
import type { Lexeme, Notation } from "../syntax/notation.ts";

export interface Witnesses {
  readonly advice: PortugolAdvice;
  notation(file: SourceFile): Promise<Notation>;
  /** The names that the program declares or reaches. Finding them checks it again, so they are asked for last. */
  ownNames(): Iterable<string>;
}

interface Suspect {
  readonly word: Lexeme;
  readonly construct: Construct;
  /** An error that starts here is about the word: from the end of the token before, to its own. */
  readonly near: Span;
  /** The lines whose errors come from it, if it starts a statement. A word alone on its line runs into the next. */
  readonly lines: readonly number[];
}

const CONSTRUCTS = Object.keys(PORTUGOL) as Construct[];
const WORDS: ReadonlySet<string> = new Set(CONSTRUCTS.flatMap((construct) => PORTUGOL[construct].words));
const LETTERS = /^[\p{L}\w]+$/u;
/** What follows a variable that starts a statement. */
const AFTER_VARIABLE = /^([-+*/%:]*=|[.[,)]|->|\+\+|--)$/;

function plain(word: string): string {
  return word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

function lineOf({ file, start }: Span): number {
  return file.positionAt(start).line;
}

/** The lexemes without comments, and with each accented word in one piece. */
function wordsOf(lexemes: readonly Lexeme[]): Lexeme[] {
  const words: Lexeme[] = [];
  for (const lexeme of lexemes) {
    const last = words.at(-1);
    if (last?.span.end === lexeme.span.start && LETTERS.test(last.text + lexeme.text)) {
      const span = joinSpans(last.span, lexeme.span);
      words[words.length - 1] = { type: "identifier", kind: "name", text: last.text + lexeme.text, span };
    } else if (lexeme.kind !== "comment") words.push(lexeme);
  }
  return words;
}

function isOperand(lexeme: Lexeme | undefined, bracket: RegExp): boolean {
  return lexeme !== undefined && (/name|number|string/.test(lexeme.kind) || bracket.test(lexeme.text));
}

function startsStatement(words: readonly Lexeme[], index: number): boolean {
  return index === 0 || startsLine(words, index) || /^([{};]|else|then|do|begin|is)$/i.test(words[index - 1].text);
}

function standsAt(position: Position, words: readonly Lexeme[], index: number): boolean {
  const before = startsStatement(words, index) ? undefined : words[index - 1];
  const after = index + 1 < words.length && !startsLine(words, index + 1) ? words[index + 1] : undefined;
  if (/^(\.|->|\$)$/.test(before?.text ?? "") || (before === undefined && AFTER_VARIABLE.test(after?.text ?? "")))
    return false;
  switch (position) {
    case "statement":
      return before === undefined;
    case "call":
      return after?.text === "(" || (before === undefined && isOperand(after, /^$/));
    case "type":
      return after?.kind === "name" || before?.text === ":";
    case "value":
      return true;
    case "prefix":
      return isOperand(after, /^\($/);
    case "infix":
      return isOperand(before, /^[)\]]$/) && isOperand(after, /^([(!]|not)$/);
    case "headEnd":
      return isOperand(before, /^([)\]]|true|false)$/);
  }
}

function suspectsAmong(words: readonly Lexeme[]): Suspect[] {
  return words.flatMap((word, index) => {
    const spelling = word.kind === "name" ? plain(word.text) : "";
    if (!WORDS.has(spelling)) return [];
    const construct = CONSTRUCTS.find((each) => {
      const { position, words: spellings } = PORTUGOL[each];
      return spellings.some((known) => known === spelling) && standsAt(position, words, index);
    });
    if (construct === undefined) return [];
    const near = { ...word.span, start: startsStatement(words, index) ? word.span.start : words[index - 1].span.end };
    const isAlone = index + 1 < words.length && startsLine(words, index + 1);
    const reach = PORTUGOL[construct].position === "statement" ? words.slice(index, index + (isAlone ? 2 : 1)) : [];
    return [{ word, construct, near, lines: reach.map(({ span }) => lineOf(span)) }];
  });
}

/** Those that start a statement come first, since the rest of such a line is not in the language either. */
function culpritOf({ severity, span, message }: Diagnostic, suspects: readonly Suspect[]): Suspect | undefined {
  const line = severity === "error" ? lineOf(span) : undefined;
  // VisuAlg's `leia(n)` has no `;`.
  const isUnended = ({ word, construct }: Suspect): boolean =>
    message.code === "missing-token" && PORTUGOL[construct].position === "call" && lineOf(word.span) === line;
  return (
    suspects.find(({ lines }) => line !== undefined && lines.at(0) === line) ??
    suspects.find(({ near }) => near.start <= span.start && span.start <= near.end) ??
    suspects.find(isUnended) ??
    suspects.find(({ lines }) => line !== undefined && lines.at(1) === line)
  );
}

/** Whether a line, or the one before it, has any of the words. Few do. */
function mayBePortugol(file: SourceFile, line: number): boolean {
  const end = file.text.indexOf("\n", file.startOfLine(line));
  const text = file.text.slice(file.startOfLine(Math.max(1, line - 1)), end < 0 ? undefined : end);
  return plain(text)
    .split(/\W+/)
    .some((word) => WORDS.has(word));
}

/** Each line is searched once, since one line may have thousands of diagnostics. */
function suspectFiles(found: readonly Diagnostic[]): SourceFile[] {
  const lines = new Map<SourceFile, Set<number>>();
  for (const { span } of found) lines.set(span.file, (lines.get(span.file) ?? new Set<number>()).add(lineOf(span)));
  return [...lines].filter(([file, all]) => [...all].some((line) => mayBePortugol(file, line))).map(([file]) => file);
}

export async function blamePortugol(
  found: readonly Diagnostic[],
  witnesses: Witnesses,
): Promise<readonly Diagnostic[]> {
  const suspects = new Map<SourceFile, readonly Suspect[]>();
  for (const file of suspectFiles(found)) {
    suspects.set(file, suspectsAmong(wordsOf((await witnesses.notation(file)).lexemes(file))));
  }
  const blame = (diagnostic: Diagnostic): Suspect | undefined =>
    culpritOf(diagnostic, suspects.get(diagnostic.span.file) ?? []);
  if (!found.some(blame)) return found;
  const own = new Set([...witnesses.ownNames()].map(plain));
  for (const [file, all] of suspects)
    suspects.set(
      file,
      all.filter(({ word }) => !own.has(plain(word.text))),
    );
  const refused = new Set(found.filter(({ severity }) => severity === "error").map(blame));
  return found.flatMap((diagnostic) => {
    const culprit = blame(diagnostic);
    if (culprit === undefined) return diagnostic;
    if (diagnostic.severity === "warning" && refused.has(culprit)) return [];
    const message = portugolMessages.portugolWord(culprit.word.text, witnesses.advice[culprit.construct]);
    // A warning keeps its code, by which a working program may have turned it off.
    const code = diagnostic.severity === "warning" ? diagnostic.message.code : message.code;
    return { ...diagnostic, span: culprit.word.span, message: { ...message, code }, notes: [] };
  });
}
