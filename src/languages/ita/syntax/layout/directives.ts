/** What the preprocessor reads is left as it is, since there a blank or a line end may mean something. */
import { depthChange } from "../../../../syntax/brackets.ts";
import type { Rule } from "../../../../syntax/layout.ts";
import type { Lexeme } from "../../../../syntax/notation.ts";

/** Each directive, with the rest of its line. */
function directivesOf(lexemes: readonly Lexeme[]): Lexeme[][] {
  const directives: Lexeme[][] = [];
  let isInside = false;
  for (const [index, lexeme] of lexemes.entries()) {
    const gap = lexeme.span.file.text.slice(lexemes[index - 1]?.span.end ?? 0, lexeme.span.start);
    if (gap.replace(/\\[ \t]*\n/g, "").includes("\n")) isInside = false;
    if (lexeme.kind === "directive" && !isInside) isInside = directives.push([]) > 0;
    if (isInside) directives[directives.length - 1].push(lexeme);
  }
  return directives;
}

function wordOf([directive]: readonly Lexeme[]): string {
  return directive.text.replace(/^\W+/, "");
}

interface Branch {
  readonly isDead: boolean;
  readonly lexemes: Lexeme[];
}

/** A branch that is never compiled may hold anything. Of branches that each open a bracket, only one can be followed. */
function unreadable(branches: readonly Branch[]): Lexeme[] {
  const isBalanced = ({ lexemes }: Branch): boolean =>
    lexemes.reduce((depth, each) => depth + depthChange(each), 0) === 0;
  const live = branches.filter(({ isDead }) => !isDead);
  const followed = live.every(isBalanced) ? live : live.slice(0, 1);
  return branches.flatMap((branch) => (followed.includes(branch) ? [] : branch.lexemes));
}

export function setAside(lexemes: readonly Lexeme[]): Set<Lexeme> {
  const directives = new Map(directivesOf(lexemes).map((directive) => [directive[0], directive]));
  const aside = new Set([...directives.values()].flat());
  const open: Branch[][] = [];
  for (const lexeme of lexemes) {
    const directive = directives.get(lexeme) ?? [];
    const word = directive.length > 0 ? wordOf(directive) : "";
    if (word.startsWith("if")) open.push([]);
    if (/^(if|el)/.test(word)) {
      const condition = `${word} ${directive.slice(1).flatMap(({ kind, text }) => (kind === "comment" ? [] : text))}`;
      open.at(-1)?.push({ isDead: /^(?:(?:el)?if 0|ifdef __cplusplus)$/.test(condition), lexemes: [] });
    }
    const ended = word === "endif" ? (open.pop() ?? []) : [];
    for (const each of unreadable(ended)) aside.add(each);
    const inner = ended.length > 0 ? ended.flatMap((branch) => branch.lexemes) : [lexeme];
    for (const each of inner) if (!aside.has(each)) open.at(-1)?.at(-1)?.lexemes.push(each);
  }
  return aside;
}

/** The macros that turn an argument into a string, themselves or through another. */
function quotingMacros(definitions: readonly (readonly Lexeme[])[]): Set<string> {
  const quoting = new Set<string>();
  for (let known = -1; known < quoting.size; ) {
    known = quoting.size;
    for (const [, name, ...body] of definitions) {
      if (body.some(({ type, text }) => type === "#" || quoting.has(text))) quoting.add(name.text);
    }
  }
  return quoting;
}

/** `SHOW(a+b)` may print `a+b`, and so may `SHOW(SUM(a,b))` what `SUM` was given. */
export function keepQuotedArguments(
  tokens: readonly Lexeme[],
  rules: Rule[],
  partners: ReadonlyMap<number, number>,
  program: readonly (readonly Lexeme[])[],
): void {
  const quoting = quotingMacros(program.flatMap(directivesOf).filter((directive) => wordOf(directive) === "define"));
  let end = -1;
  for (const [index, { text }] of tokens.entries()) {
    if (index <= end) rules[index] = { ...rules[index], keepsGap: true };
    else if (quoting.has(text) && tokens[index + 1]?.type === "(") end = partners.get(index + 1) ?? -1;
  }
}
