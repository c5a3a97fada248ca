/** Advice for those who use a standard class as they would its like in another language. */
import type { Help } from "../../../diagnostics/catalogue.ts";
import { closestWord, didYouMean } from "../../../diagnostics/suggest.ts";
import { textOf } from "../../../source/span.ts";
import { applying, surround } from "../../shared/edits.ts";
import { asOperand } from "../messages/fixes.ts";
import { classHints } from "../messages/standard-classes.ts";
import { type ClassDefinition, standardClassOf } from "./entities.ts";
import type { Expression } from "./tree.ts";
import { CHAR, classOf, type Type } from "./types.ts";

/** What C++, Java, Python and JavaScript call our members, in lower case and with no `_`. The first that a class has is meant. */
const SYNONYMS: readonly (readonly [written: RegExp, meant: readonly string[]])[] = [
  [/^(size|len|length|count|tamanho)$/, ["count", "length"]],
  [/^isempty$/, ["empty"]],
  [/^(add|push|pushback|append|enqueue|offer|concat)$/, ["add", "push", "add_last", "append", "put"]],
  [/^(pushfront|prepend|unshift)$/, ["add_first"]],
  [/^(pop|popback)$/, ["remove_last", "pop"]],
  [/^(popfront|dequeue|poll|shift)$/, ["remove_first", "pop"]],
  [/^(peek|top|front|first|head)$/, ["top", "first", "front"]],
  [/^(back|last|tail)$/, ["last", "back", "top"]],
  [/^(at|charat|item)$/, ["get"]],
  [/^(set|insert)$/, ["put"]],
  [/^(erase|removeat)$/, ["remove"]],
  [/^(contains|containskey|includes|has)$/, ["has", "contains"]],
  [/^(find|index|indexof)$/, ["index_of", "find"]],
  [/^getordefault$/, ["get_or"]],
  [/^keyset$/, ["keys"]],
  [/^(cstr|tostring|data|str)$/, ["text"]],
  [/^(substr|substring|sublist)$/, ["slice"]],
  [/^(trim|strip)$/, ["trimmed"]],
  [/^toupper(case)?$/, ["upper"]],
  [/^tolower(case)?$/, ["lower"]],
  [/^compareto$/, ["compare"]],
];

function standardNameOf(type: Type): string | undefined {
  const definition = classOf(type)?.definition;
  return definition && standardClassOf(definition)?.name;
}

export function isStandardString(type: Type): boolean {
  return standardNameOf(type) === "String";
}

export function isCString(type: Type): boolean {
  return type.kind === "pointer" && type.target.kind === "integer" && type.target.name === CHAR.name;
}

export function memberHint({ members }: ClassDefinition, written: string): Help {
  const names = [...members].flatMap(([name, [{ access }]]) => (access === "public" ? [name] : []));
  const plain = written.toLowerCase().replaceAll("_", "");
  const synonyms = SYNONYMS.flatMap(([pattern, meant]) => (pattern.test(plain) ? meant : []));
  const meant = synonyms.find((name) => names.includes(name)) ?? closestWord(written, names);
  return meant === undefined ? classHints.members(names) : didYouMean(meant);
}

/** For a C string where a `String` is needed, and the other way round. */
export function textHint({ type, span }: Expression, target: Type): Help | undefined {
  if (isStandardString(target) && isCString(type))
    return applying(classHints.makeString, surround(span, "new String(", ")"));
  return isStandardString(type) && isCString(target)
    ? applying(classHints.takeText, asOperand(span, "", ".text()"))
    : undefined;
}

export function textOperatorHint(operator: string, operands: readonly Expression[]): Help | undefined {
  if (!operands.some(({ type }) => isStandardString(type))) return undefined;
  return operator === "+" ? classHints.append : /^([<>=!]=|[<>])$/.test(operator) ? classHints.compare : undefined;
}

export function indexHint(whole: Expression, index: Expression): Help | undefined {
  const hasGet = ["Array", "String", "Map"].includes(standardNameOf(whole.type) ?? "");
  return hasGet ? classHints.index(textOf(whole.span), textOf(index.span)) : undefined;
}
