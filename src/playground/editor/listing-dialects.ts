/** Enough to colour what the playground shows and no front end reads: the listings, and JavaScript. */
import { extensionOf } from "../../source/paths.ts";

export interface Dialect {
  /** Lists of words, separated by white space. */
  readonly keywords: string;
  readonly types?: string;
  readonly constants?: string;
  /** By default, letters, digits and `_`. */
  readonly word?: RegExp;
  readonly lineComment?: string;
  readonly blockComment?: { readonly open: string; readonly close: string };
  readonly variable?: RegExp;
}

const JAVASCRIPT: Dialect = {
  lineComment: "//",
  blockComment: { open: "/*", close: "*/" },
  keywords: `async await break case catch class const continue default do else export extends finally for from function
    if import in instanceof let new of return switch throw try typeof var while yield`,
  constants: "true false null undefined this",
};

const MACHINE_TYPES = "i32 i64 f32 f64 v128 ref funcref void";

const IR: Dialect = {
  keywords: `function locals export import layout extends global data if else loop block break continue goto switch case
    otherwise return tail call fail raise try handle unreachable position`,
  types: MACHINE_TYPES,
  word: /^[A-Za-z_][\w.$]*/,
  variable: /^%\d+/,
};

const WAT: Dialect = {
  keywords: `module type import export func param result local global memory table elem data mut block loop if then else
    br br_if br_table call call_indirect return return_call select drop unreachable`,
  types: MACHINE_TYPES,
  word: /^[A-Za-z][\w.]*/,
  variable: /^\$[^\s()]+/,
  lineComment: ";;",
};

const BY_EXTENSION: Readonly<Record<string, Dialect>> = {
  ".mjs": JAVASCRIPT,
  ".ir": IR,
  ".wat": WAT,
};

export function dialectOf(fileName: string): Dialect | undefined {
  return BY_EXTENSION[extensionOf(fileName)];
}
