import type { Language } from "./language.ts";

export const LANGUAGES: readonly Language[] = [
  {
    name: "ita",
    title: "Ita",
    extensions: [".ita", ".c"],
    headerExtensions: [".h", ".ih"],
    exportsByHeader: true,
    hasCheckedRuns: true,
    contractExtensions: [".ita"],
    load: () => import("./ita/index.ts"),
    notation: async (extension) => (await import("./ita/syntax/notation.ts")).notation(extension),
    explain: () => import("./ita/explanations/index.ts"),
  },
  {
    name: "bol",
    title: "BOL",
    extensions: [".bol"],
    load: () => import("./bol/index.ts"),
    notation: async () => (await import("./bol/syntax/notation.ts")).notation(),
    explain: () => import("./bol/explanations/index.ts"),
  },
  {
    name: "supernova",
    title: "Supernova",
    extensions: [".sn"],
    load: () => import("./supernova/index.ts"),
    notation: async () => (await import("./supernova/syntax/notation.ts")).notation(),
    explain: () => import("./supernova/explanations/index.ts"),
  },
  {
    name: "lingmas",
    title: "Lingmas",
    extensions: [".lgm"],
    load: () => import("./lingmas/index.ts"),
    notation: async () => (await import("./lingmas/syntax/notation.ts")).notation(),
    explain: () => import("./lingmas/explanations/index.ts"),
  },
  {
    name: "ll",
    title: "LL",
    extensions: [".ll"],
    headerExtensions: [".lls"],
    implicitImport: "System",
    load: () => import("./ll/index.ts"),
    notation: async (extension) => (await import("./ll/syntax/notation.ts")).notation(extension),
    explain: () => import("./ll/explanations/index.ts"),
  },
];

/** What a language's name, or one of its extensions, stands for. The extension tells C from Ita. */
export function languageAndExtension(name = ""): { language: Language; extension: string } | undefined {
  const word = name.toLowerCase().replace(/^\./, "");
  const language = LANGUAGES.find((each) => each.name === word || each.extensions.includes(`.${word}`));
  return (
    language && { language, extension: language.extensions.includes(`.${word}`) ? `.${word}` : language.extensions[0] }
  );
}
