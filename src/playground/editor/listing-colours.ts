/** Makes a CodeMirror language of a dialect. */
import { StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tagHighlighter, tags } from "@lezer/highlight";
import { type Dialect, dialectOf } from "./listing-dialects.ts";

interface ScanState {
  isInComment: boolean;
}

const WORD = /^[\p{L}_][\p{L}\d_]*/u;
const NUMBER = /^(0x[\da-f]+|\d+(\.(?!\.)\d*)?(e[+-]?\d+)?)[ulf]*/i;
const STRING = /^("([^"\\]|\\.)*"?|'([^'\\]|\\.)*'?)/;

/** The style sheet gives each class its colour. */
const CLASSES = tagHighlighter([
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.typeName, class: "type" },
  { tag: [tags.number, tags.atom], class: "constant" },
  { tag: tags.string, class: "string" },
  { tag: tags.comment, class: "comment" },
  { tag: tags.labelName, class: "name" },
]);

function wordStyles({ keywords, types = "", constants = "" }: Dialect): Map<string, string> {
  const lists = Object.entries({ keyword: keywords, typeName: types, atom: constants });
  return new Map(lists.flatMap(([style, list]) => list.split(/\s+/).map((word) => [word, style] as const)));
}

function scanComment(stream: StringStream, state: ScanState, close: string): string {
  state.isInComment = !stream.skipTo(close);
  if (state.isInComment) stream.skipToEnd();
  else stream.match(close);
  return "comment";
}

function scanner(dialect: Dialect): (stream: StringStream, state: ScanState) => string | null {
  const { lineComment, blockComment, variable, word = WORD } = dialect;
  const styles = wordStyles(dialect);
  return (stream, state) => {
    if (blockComment && (state.isInComment || stream.match(blockComment.open)))
      return scanComment(stream, state, blockComment.close);
    if (lineComment && stream.match(lineComment)) {
      stream.skipToEnd();
      return "comment";
    }
    if (variable && stream.match(variable)) return "labelName";
    if (stream.match(STRING)) return "string";
    if (stream.match(NUMBER)) return "number";
    if (stream.match(word)) {
      const style = styles.get(stream.current());
      return style ?? (stream.peek() === "(" ? "labelName" : null);
    }
    stream.next();
    return null;
  };
}

/** A file of no known kind stays plain. */
export function listingColours(fileName: string): Extension {
  const dialect = dialectOf(fileName);
  if (dialect === undefined) return [];
  const language = StreamLanguage.define<ScanState>({
    startState: () => ({ isInComment: false }),
    token: scanner(dialect),
    languageData: { commentTokens: { line: dialect.lineComment, block: dialect.blockComment } },
  });
  return [language, syntaxHighlighting(CLASSES)];
}
