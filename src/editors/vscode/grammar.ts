/** A language's TextMate grammar and editing rules, made from its notation. The server's colours are laid over them. */
import type { Notation } from "../../syntax/notation.ts";

function literal(text: string): string {
  return text.replace(/\W/g, "\\$&");
}

function anyWordOf(words: readonly string[], { ignoresCase }: Notation): string {
  const choices = words.toSorted((first, second) => second.length - first.length).map(literal);
  return `${ignoresCase === "nothing" ? "" : "(?i)"}\\b(?:${choices.join("|")})\\b`;
}

export function grammarOf(name: string, notation: Notation): object {
  const { keywords, typeWords, valueWords, lineComment, blockComment, quotes } = notation;
  const rule = (scope: string, pattern: object): object => ({ name: `${scope}.${name}`, ...pattern });
  const words = (scope: string, list: readonly string[]): object[] =>
    list.length === 0 ? [] : [rule(scope, { match: anyWordOf(list, notation) })];
  const comment = { include: "#comment" };
  const escapes = [rule("constant.character.escape", { match: "\\\\." })];
  return {
    scopeName: `source.${name}`,
    repository: blockComment && {
      comment: rule("comment.block", {
        begin: literal(blockComment.open),
        end: literal(blockComment.close),
        patterns: blockComment.nests ? [comment] : [],
      }),
    },
    patterns: [
      ...(blockComment ? [comment] : []),
      ...(lineComment ? [rule("comment.line", { match: `${literal(lineComment)}.*` })] : []),
      ...quotes.map((mark) =>
        rule("string.quoted", { begin: literal(mark), end: `${literal(mark)}|$`, patterns: escapes }),
      ),
      ...words("storage.type", typeWords),
      ...words("constant.language", valueWords),
      ...words("keyword.control", keywords),
      rule("constant.numeric", { match: "\\b\\d(?:\\w|\\.(?!\\.))*" }),
    ],
  };
}

export function configurationOf(notation: Notation): object {
  const { lineComment, blockComment, quotes, keywords, layout } = notation;
  const brackets = ["()", "[]", "{}"].map((pair) => [...pair]);
  const pairs = [...brackets, ...quotes.map((mark) => [mark, mark])];
  const flags = notation.ignoresCase === "nothing" ? "" : "i";
  const having = (test: (word: string) => unknown): string =>
    ["[^\\s\\S]", ...keywords.filter(test).map(literal)].join("|");
  const [openers, closers] = [
    having((word) => layout.rules[word]?.opens),
    having((word) => layout.rules[word]?.closes),
  ];
  return {
    comments: { lineComment, blockComment: blockComment && [blockComment.open, blockComment.close] },
    brackets,
    surroundingPairs: pairs,
    autoClosingPairs: pairs.map(([open, close]) => ({ open, close, notIn: ["string", "comment"] })),
    indentationRules: {
      increaseIndentPattern: { pattern: `(?:\\{|\\b(?:${openers}))\\s*$`, flags },
      decreaseIndentPattern: { pattern: `^\\s*(?:\\}|(?:${closers})\\b)`, flags },
    },
  };
}
