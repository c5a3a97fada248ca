/** Colours and indents a program with its own front end's lexer and layout. */
import { indentService, indentUnit } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { LANGUAGES } from "../../languages/registry.ts";
import { SourceFile } from "../../source/file.ts";
import { extensionOf } from "../../source/paths.ts";
import type { Lexeme, Notation } from "../../syntax/notation.ts";
import { listingColours } from "./listing-colours.ts";

const NOTATIONS: ReadonlyMap<string, Notation> = new Map(
  await Promise.all(
    LANGUAGES.flatMap(({ extensions, headerExtensions = [], notation }) =>
      [...extensions, ...headerExtensions].map(async (extension) => [extension, await notation(extension)] as const),
    ),
  ),
);

/** How much text around the view is read, at most. A longer comment may be miscoloured, but typing stays quick. */
const CONTEXT_CHARACTERS = 50_000;

/** The style sheet gives each class its colour. */
function classOf(
  { kind, type }: Lexeme,
  next: Lexeme | undefined,
  { typeWords, valueWords }: Notation,
): string | undefined {
  switch (kind) {
    case "keyword":
      return typeWords.includes(type) ? "type" : valueWords.includes(type) ? "constant" : kind;
    case "name":
      return next?.type === "(" ? kind : undefined;
    case "number":
      return "constant";
    case "string":
    case "comment":
    case "directive":
      return kind;
    case "punctuator":
    case "invalid":
      return undefined;
  }
}

function marksOf({ state: { doc }, viewport }: EditorView, notation: Notation): DecorationSet {
  const { from } = doc.lineAt(Math.max(0, viewport.from - CONTEXT_CHARACTERS));
  const lexemes = notation.lexemes(new SourceFile("", doc.sliceString(from, viewport.to + CONTEXT_CHARACTERS)));
  const marks = lexemes.flatMap((lexeme, index) => {
    const [start, end] = [from + lexeme.span.start, from + lexeme.span.end];
    const name = end > viewport.from && start < viewport.to ? classOf(lexeme, lexemes[index + 1], notation) : undefined;
    return name === undefined ? [] : Decoration.mark({ class: name }).range(start, end);
  });
  return Decoration.set(marks);
}

function colouring(notation: Notation): Extension {
  const start = (view: EditorView): { marks: DecorationSet; update(update: ViewUpdate): void } => ({
    marks: marksOf(view, notation),
    update({ docChanged, viewportChanged }): void {
      if (docChanged || viewportChanged) this.marks = marksOf(view, notation);
    },
  });
  return ViewPlugin.define(start, { decorations: ({ marks }) => marks });
}

function opensBlock(line: string, notation: Notation): boolean {
  const tokens = notation.lexemes(new SourceFile("", line)).filter(({ kind }) => kind !== "comment");
  const { rules, keepsLines } = notation.layout;
  const rule = rules[tokens.at(keepsLines ? 0 : -1)?.type ?? ""];
  return (
    rule !== undefined &&
    (rule.opens !== undefined || rule.spacing === "open" || rule.endsLabel === true || rule.label !== undefined)
  );
}

/** A new line is indented like the one before it, and further if that one opens a block. */
function indentation(notation: Notation): Extension {
  return indentService.of((context, position) => {
    if (context.simulatedBreak === null) return null;
    const before = context.state.sliceDoc(context.state.doc.lineAt(position).from, position);
    return context.countColumn(before, before.search(/\S|$/)) + (opensBlock(before, notation) ? context.unit : 0);
  });
}

export function notationOf(fileName: string): Notation | undefined {
  return NOTATIONS.get(extensionOf(fileName));
}

export function coloursFor(fileName: string): Extension {
  const notation = notationOf(fileName);
  if (notation === undefined) return listingColours(fileName);
  const commentTokens = { line: notation.lineComment, block: notation.blockComment };
  return [
    colouring(notation),
    indentation(notation),
    indentUnit.of(" ".repeat(notation.layout.indentation)),
    EditorState.languageData.of(() => [{ commentTokens }]),
  ];
}
