/** Makes a CodeMirror language of a dialect. */
import { indentService, indentUnit, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tagHighlighter, tags } from "@lezer/highlight";
import { type Dialect, dialectOf } from "./dialects.ts";

interface ScanState {
  /** How many block comments are open. */
  depth: number;
}

const WORD = /^[\p{L}_][\p{L}\d_]*/u;
const NUMBER = /^(0x[\da-f]+|\d+(\.(?!\.)\d*)?(e[+-]?\d+)?)[ulf]*/i;
const STRING = /^("([^"\\]|\\.)*"?|'([^'\\]|\\.)*'?|“[^”]*”?)/;

/** The style sheet gives each class its colour. */
const CLASSES = tagHighlighter([
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.typeName, class: "type" },
  { tag: [tags.number, tags.atom], class: "constant" },
  { tag: tags.string, class: "string" },
  { tag: tags.comment, class: "comment" },
  { tag: tags.meta, class: "directive" },
  { tag: tags.labelName, class: "name" },
]);

function wordStyles({ keywords, types = "", constants = "" }: Dialect): Map<string, string> {
  const lists = Object.entries({ keyword: keywords, typeName: types, atom: constants });
  return new Map(lists.flatMap(([style, list]) => list.split(/\s+/).map((word) => [word, style] as const)));
}

function scanComment(stream: StringStream, state: ScanState, marks: NonNullable<Dialect["blockComment"]>): string {
  while (state.depth > 0 && !stream.eol()) {
    if (stream.match(marks.close)) state.depth--;
    else if (marks.nests && stream.match(marks.open)) state.depth++;
    else stream.next();
  }
  return "comment";
}

function scanner(dialect: Dialect): (stream: StringStream, state: ScanState) => string | null {
  const { lineComment, blockComment, directive, variable, word = WORD, ignoresCase } = dialect;
  const styles = wordStyles(dialect);
  return (stream, state) => {
    if (blockComment && state.depth === 0 && stream.match(blockComment.open)) state.depth = 1;
    if (blockComment && state.depth > 0) return scanComment(stream, state, blockComment);
    if (lineComment && stream.match(lineComment)) {
      stream.skipToEnd();
      return "comment";
    }
    if (directive && stream.match(directive)) return "meta";
    if (variable && stream.match(variable)) return "labelName";
    if (stream.match(STRING)) return "string";
    if (stream.match(NUMBER)) return "number";
    if (stream.match(word)) {
      const style = styles.get(ignoresCase ? stream.current().toLowerCase() : stream.current());
      return style ?? (stream.peek() === "(" ? "labelName" : null);
    }
    stream.next();
    return null;
  };
}

/** A new line is indented like the one before it, and further if that one opens a block. */
function indentation({ opensBlock }: Dialect): Extension {
  return indentService.of((context, position) => {
    if (context.simulatedBreak === null) return null;
    const before = context.state.sliceDoc(context.state.doc.lineAt(position).from, position);
    return context.countColumn(before, before.search(/\S|$/)) + (opensBlock?.test(before) ? context.unit : 0);
  });
}

/** A file of no known kind stays plain. */
export function highlightingFor(fileName: string): Extension {
  const dialect = dialectOf(fileName);
  if (dialect === undefined) return [];
  const language = StreamLanguage.define<ScanState>({
    startState: () => ({ depth: 0 }),
    token: scanner(dialect),
    languageData: { commentTokens: { line: dialect.lineComment, block: dialect.blockComment } },
  });
  return [language, syntaxHighlighting(CLASSES), indentation(dialect), indentUnit.of(" ".repeat(dialect.indent ?? 2))];
}
