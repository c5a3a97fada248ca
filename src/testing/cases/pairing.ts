/** Finds the cases in a folder from the names of its files, as teachers and judges lay them out. */
import { extensionOf } from "../../source/paths.ts";

/** Paths are from the folder, with `/`. */
export interface Pair {
  readonly name: string;
  readonly input?: string;
  readonly expected: string;
}

export interface Pairing {
  readonly pairs: readonly Pair[];
  /** The inputs that have no expected output, and the expected outputs that another of their case stands before. */
  readonly orphans: readonly string[];
  readonly rivals: readonly string[];
}

type Side = "input" | "expected";

/** The earlier of two expected outputs counts. A judge's `.out` beside an `.ans` is what some program printed. */
const EXPECTED_EXTENSIONS = [".expected", ".ans", ".sol", ".out"];
const WORDS: Readonly<Record<Side, string>> = {
  input: "inputs?|in|entradas?",
  expected: "outputs?|out|expected|sa[ií]das?",
};

/** Names in the order that people expect: 2 before 10. It is the same on every machine. */
export function compareNames(first: string, second: string): number {
  return first.localeCompare(second, "en", { numeric: true }) || Number(first > second) - Number(first < second);
}

/** A file's side is in its extension (`3.in`), in its folder (`input/3`), or in its name (`input03.txt`, `3/in`, `t3_in`). */
function readName(path: string): { side: Side; name: string } | undefined {
  const bare = path.normalize("NFC").replace(/\.txt$/i, "");
  const extension = extensionOf(bare);
  const marked = extension === ".in" ? "input" : EXPECTED_EXTENSIONS.includes(extension) ? "expected" : undefined;
  const stem = marked === undefined ? bare : bare.slice(0, -extension.length);
  for (const side of marked === undefined ? (["input", "expected"] as const) : ([marked] as const)) {
    const inFolder = stem.replace(new RegExp(`(?<=^|/)(${WORDS[side]})/`, "i"), "");
    const ending = marked === undefined ? `|[-_](${WORDS[side]})$` : "";
    const name = inFolder.replace(new RegExp(`(?<=^|/)(${WORDS[side]})(?:[-_ ]?(?=\\d+$)|$)${ending}`, "i"), "");
    if (marked !== undefined || name !== stem) return { side, name: name.replace(/\/$/, "") || "1" };
  }
  return undefined;
}

export function pairFiles(paths: readonly string[]): Pairing {
  const rank = (path: string): number => EXPECTED_EXTENSIONS.indexOf(extensionOf(path));
  const found = { input: new Map<string, string>(), expected: new Map<string, string>() };
  const rivals: string[] = [];
  for (const path of paths.toSorted((first, second) => rank(first) - rank(second) || compareNames(first, second))) {
    const { side, name = "" } = readName(path) ?? {};
    if (side === undefined) continue;
    if (found[side].has(name)) rivals.push(path);
    else found[side].set(name, path);
  }
  // Windows takes `Case1.in` and `case1.out` for one name.
  const unpaired = new Map(
    [...found.input].flatMap(([name, path]) => (found.expected.has(name) ? [] : [[name.toLowerCase(), path]])),
  );
  const inputOf = (name: string): string | undefined => found.input.get(name) ?? unpaired.get(name.toLowerCase());
  const pairs = [...found.expected].map(([name, expected]) => ({ name, expected, input: inputOf(name) }));
  const used = new Set(pairs.map(({ input }) => input));
  return {
    pairs: pairs.sort((first, second) => compareNames(first.name, second.name)),
    orphans: [...found.input.values()].filter((path) => !used.has(path)),
    rivals,
  };
}
