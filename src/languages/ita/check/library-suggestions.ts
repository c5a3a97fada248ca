/** Chooses the names of the library that are worth offering for one that nothing declares. */
import { HEADERS } from "../../../../generated/headers.ts";
import { editsBetween } from "../../../diagnostics/suggest.ts";
import { libraryHeaderOf, libraryNames } from "../preprocessor/header-index.ts";

/** What the place where a name stands calls for. A number is a function that takes so many arguments. */
export type Wanted = "value" | "type" | number;

/** The parameters of a function, or of a macro that is called like one. */
function parametersOf(name: string): string[] | undefined {
  const header = HEADERS[libraryHeaderOf(name) ?? ""] ?? "";
  const list = new RegExp(`^(?:#define |\\w[\\w *]*[ *])${name}\\(((?:[^()]|\\([^()]*\\))*)\\)`, "m").exec(header)?.[1];
  if (list === undefined) return undefined;
  return ["", "void"].includes(list) ? [] : list.replace(/\([^()]*\)/g, "").split(",");
}

export function isLibraryFunction(name: string): boolean {
  return parametersOf(name) !== undefined;
}

function isType(name: string): boolean {
  const header = HEADERS[libraryHeaderOf(name) ?? ""];
  return name === "bool" || new RegExp(`(?:^typedef[^;]*|\\}[ *]*)\\b${name}[,;[]`, "m").test(header);
}

function fits(name: string, wanted: Wanted): boolean {
  const parameters = parametersOf(name);
  if (typeof wanted !== "number") return parameters === undefined && isType(name) === (wanted === "type");
  if (parameters?.at(-1)?.includes("...")) return wanted >= parameters.length - 1;
  return parameters?.length === wanted;
}

/**
 * Among so many names nearly any word has a neighbour, so a slip is one edit, or two in a long name. A short word
 * that is not called is more likely the program's own: `Fila` is no `FILE`.
 */
export function libraryLookalikes(word: string, wanted: Wanted): string[] {
  const isShort = word.length < 5 && typeof wanted !== "number";
  const most = isShort ? 0 : word.length < 8 ? 1 : 2;
  return libraryNames().filter(
    (name) => Math.abs(name.length - word.length) <= most && editsBetween(word, name) <= most && fits(name, wanted),
  );
}
