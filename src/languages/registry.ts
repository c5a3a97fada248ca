import type { Language } from "./language.ts";

export const LANGUAGES: readonly Language[] = [
  {
    name: "ita",
    extensions: [".ita", ".c"],
    headerExtensions: [".h", ".ih"],
    load: () => import("./ita/index.ts"),
    notation: async (extension) => (await import("./ita/syntax/notation.ts")).notation(extension),
    explain: () => import("./ita/explanations/index.ts"),
  },
  {
    name: "bol",
    extensions: [".bol"],
    load: () => import("./bol/index.ts"),
    notation: async () => (await import("./bol/syntax/notation.ts")).notation(),
    explain: () => import("./bol/explanations/index.ts"),
  },
  {
    name: "supernova",
    extensions: [".sn"],
    load: () => import("./supernova/index.ts"),
    notation: async () => (await import("./supernova/syntax/notation.ts")).notation(),
    explain: () => import("./supernova/explanations/index.ts"),
  },
  {
    name: "lingmas",
    extensions: [".lgm"],
    load: () => import("./lingmas/index.ts"),
    notation: async () => (await import("./lingmas/syntax/notation.ts")).notation(),
    explain: () => import("./lingmas/explanations/index.ts"),
  },
  {
    name: "ll",
    extensions: [".ll"],
    load: () => import("./ll/index.ts"),
    notation: async () => (await import("./ll/syntax/notation.ts")).notation(),
    explain: () => import("./ll/explanations/index.ts"),
  },
];
