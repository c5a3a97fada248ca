/** Our kinds of symbol in the protocol's three vocabularies. */
import { CompletionItemKind as Item, SymbolKind as Outline } from "vscode-languageserver/node";
import type { Highlight } from "../../ide/highlighting.ts";
import type { SymbolKind } from "../../languages/symbols.ts";

export const KINDS: Readonly<Record<SymbolKind, { item: Item; outline: Outline; token: string }>> = {
  variable: { item: Item.Variable, outline: Outline.Variable, token: "variable" },
  parameter: { item: Item.Variable, outline: Outline.Variable, token: "parameter" },
  constant: { item: Item.Constant, outline: Outline.Constant, token: "variable" },
  field: { item: Item.Field, outline: Outline.Field, token: "property" },
  function: { item: Item.Function, outline: Outline.Function, token: "function" },
  method: { item: Item.Method, outline: Outline.Method, token: "method" },
  constructor: { item: Item.Constructor, outline: Outline.Constructor, token: "method" },
  class: { item: Item.Class, outline: Outline.Class, token: "class" },
  struct: { item: Item.Struct, outline: Outline.Struct, token: "struct" },
  enum: { item: Item.Enum, outline: Outline.Enum, token: "enum" },
  enumerator: { item: Item.EnumMember, outline: Outline.EnumMember, token: "enumMember" },
  type: { item: Item.Class, outline: Outline.Class, token: "type" },
  typeParameter: { item: Item.TypeParameter, outline: Outline.TypeParameter, token: "typeParameter" },
  module: { item: Item.Module, outline: Outline.Module, token: "namespace" },
  macro: { item: Item.Constant, outline: Outline.Constant, token: "macro" },
  label: { item: Item.Reference, outline: Outline.Key, token: "label" },
};

export const LEGEND = {
  tokenTypes: [...new Set(Object.values(KINDS).map(({ token }) => token)), "keyword", "number", "string", "comment"],
  tokenModifiers: ["declaration", "defaultLibrary", "readonly"],
};

/** An index into the legend's types, and a mask of its modifiers. */
export function tokenOf({ kind, isDeclaration, isProvided }: Highlight): [type: number, modifiers: number] {
  const name = kind === "directive" ? "keyword" : Object.hasOwn(KINDS, kind) ? KINDS[kind as SymbolKind].token : kind;
  return [
    LEGEND.tokenTypes.indexOf(name),
    Number(isDeclaration) + 2 * Number(isProvided) + 4 * Number(kind === "constant"),
  ];
}
