/** Tells `Node *next` from `a * b`, a cast from a bracket, and `Tree<T>` from `a < b`. A wrong guess costs only a blank. */
import type { Rule } from "../../../../syntax/layout.ts";
import type { Lexeme } from "../../../../syntax/notation.ts";
import { BASIC_TYPE_WORDS } from "../vocabulary.ts";

const TAG_WORD = /^(struct|union|enum)$/;
const QUALIFIER = /^(const|volatile|static|extern|inline|typedef|register|deferred)$/;
const LIBRARY_TYPE = /^(FILE|bool|va_list)$|_t$/;
const STANDARD_GENERICS = ["Array", "Link", "List", "Map", "Queue", "Stack"];

/** Whether the name at `index` stands where only a type could. */
function isUsedAsType(tokens: readonly Lexeme[], index: number): boolean {
  const before = tokens[index - 1]?.type ?? ";";
  let end = index + 1;
  while (tokens[end]?.type === "*") end++;
  const after = tokens.at(end);
  if (TAG_WORD.test(before) || after === undefined) return false;
  if (before === "class" || (before === "}" && after.type === ";")) return true;
  if (end === index + 1) return after.kind === "name" && before !== "directive";
  const startsDeclaration = before === ";" || before === "}" || QUALIFIER.test(before);
  return (
    /^[),>]$/.test(after.type) ||
    (after.kind === "name" && (startsDeclaration ? /^[=;,([]$/ : /^=$/).test(tokens[end + 1]?.type))
  );
}

function typeNamesIn(tokens: readonly Lexeme[]): string[] {
  const names: string[] = [];
  let isInTypedef = false;
  for (const [index, { type, kind, text }] of tokens.entries()) {
    if (type === "typedef" || type === ";" || type === "{") isInTypedef = type === "typedef";
    if (kind !== "name") continue;
    if (isUsedAsType(tokens, index) || (isInTypedef && tokens[index + 1]?.type === ";")) names.push(text);
  }
  return names;
}

function refineTypeArguments(tokens: readonly Lexeme[], rules: Rule[], isClass: (index: number) => boolean): void {
  let depth = 0;
  for (const [index, { type }] of tokens.entries()) {
    if (type === "<" && isClass(index - 1)) {
      depth++;
      rules[index] = { spacing: "tight" };
    } else if (depth > 0 && (type === ">" || type === ">>")) {
      depth -= type.length;
      rules[index] = { spacing: "postfix", leadsOperand: tokens[index + 1]?.type === "*" };
    } else if (type === ";" || type === "{") depth = 0;
  }
}

/** In a declaration's parameters, every `*` outside an array's size makes a pointer. */
function refineParameters(tokens: readonly Lexeme[], rules: Rule[], start: number, end: number): void {
  for (let [index, depth] = [start, 0]; index < end; index++) {
    const { type } = tokens[index];
    depth += Number(type === "[") - Number(type === "]");
    if (type === "*" && depth === 0) rules[index] = { spacing: "prefix" };
  }
}

export function refineTypes(
  tokens: readonly Lexeme[],
  rules: Rule[],
  partners: ReadonlyMap<number, number>,
  program: readonly (readonly Lexeme[])[],
): void {
  const files = program.map((lexemes) => lexemes.filter(({ kind }) => kind !== "comment"));
  const names = new Set(files.flatMap(typeNamesIn));
  const classes = new Set(
    files.flatMap((file) => file.filter((_, at) => file[at - 1]?.type === "class")).map(({ text }) => text),
  );
  if (files.some((file) => file.some(({ text }) => /<\w+\.ih>/i.test(text)))) {
    for (const name of STANDARD_GENERICS) classes.add(name);
  }
  const isType = (index: number): boolean => {
    const { kind, text = "", type = "" } = tokens[index] ?? {};
    if (kind !== "name") return BASIC_TYPE_WORDS.has(type) || TAG_WORD.test(type) || QUALIFIER.test(type);
    return names.has(text) || LIBRARY_TYPE.test(text) || TAG_WORD.test(tokens[index - 1]?.type);
  };
  refineTypeArguments(tokens, rules, (index) => classes.has(tokens[index]?.text));
  for (const [index, { type }] of tokens.entries()) {
    if (type === "*" && isType(index - 1)) rules[index] = { spacing: "prefix" };
    if (type === "[" && isType(index - 1)) rules[index - 1] = { spacing: "operand" };
    const closer = type === "(" ? partners.get(index) : undefined;
    if (closer === undefined) continue;
    if (tokens[index + 1].type === "*" && isType(index - 1)) rules[index - 1] = { spacing: "keyword" };
    const followsType = isType(index - 2) || (rules[index - 2]?.spacing === "prefix" && tokens[index - 2].type === "*");
    if (tokens[index - 1]?.kind === "name" && followsType) refineParameters(tokens, rules, index + 1, closer);
    const before = rules[index - 1];
    const isApplied = ["operand", "callable", "close", "postfix"].includes(before?.spacing) && !before.leadsOperand;
    if (isType(index + 1) && !isApplied && !rules[closer].endsHead)
      rules[closer] = { ...rules[closer], leadsOperand: true };
  }
}
