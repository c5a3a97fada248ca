/** Enough about each notation to colour it. The compiler's own lexers stop at an error, which an editor must not. */
import { extensionOf } from "../../source/paths.ts";

export interface Dialect {
  /** Lists of words, separated by white space. */
  readonly keywords: string;
  readonly types?: string;
  readonly constants?: string;
  readonly ignoresCase?: boolean;
  /** By default, letters, digits and `_`. */
  readonly word?: RegExp;
  readonly lineComment?: string;
  readonly blockComment?: { readonly open: string; readonly close: string; readonly nests?: boolean };
  /** Tokens that speak to the compiler, or of the program's text. */
  readonly directive?: RegExp;
  readonly variable?: RegExp;
  /** Matches a line that the next one is indented under. */
  readonly opensBlock?: RegExp;
  /** In spaces; by default, two. */
  readonly indent?: number;
}

const C_LIKE = { lineComment: "//", blockComment: { open: "/*", close: "*/" }, opensBlock: /[{(]\s*$/ };
const PREPROCESSOR = /^#\s*(include\s*<[^>]*>|\w+)/;

const C: Dialect = {
  ...C_LIKE,
  keywords: `auto break case const continue default do else enum extern for goto if inline register restrict return
    sizeof static struct switch typedef union volatile while _Alignas _Alignof _Generic _Noreturn _Static_assert`,
  types: "bool char double float int long short signed unsigned void _Bool size_t FILE",
  constants: "NULL EOF true false",
  indent: 4,
  directive: PREPROCESSOR,
};

const ITA: Dialect = {
  ...C,
  keywords: `${C.keywords} abstract at check class deferred delete exception finish friend in init initial invariant is
    new persistent pos pre private public rescue retry state`,
  types: `${C.types} set`,
  constants: `${C.constants} self super result`,
};

const BOL: Dialect = {
  keywords: "class method vars begin end if then else return new end-class end-method end-if eq ne lt le gt ge",
  constants: "self io",
  word: /^(end-(class|method|if)|[A-Za-z]\w*)/,
  directive: /^_(prototype|insert|replace|delete)\b/,
  opensBlock: /^\s*(class\s.*|begin|else|if\s.*)$/,
};

const SUPERNOVA: Dialect = {
  ...C_LIKE,
  keywords: "class extends instanceof not and or if else while skip return print new",
  types: "int integer inteiro boolean booleano string char void classe",
  constants: "true false null this",
};

const LINGMAS: Dialect = {
  ...C_LIKE,
  keywords: `procedure const enum struct typedef if else switch case default for while do break return try catch throw
    import package`,
  types: "int num float bool string void",
  constants: "true false null",
  ignoresCase: true,
  directive: PREPROCESSOR,
};

const LL: Dialect = {
  keywords: `linking module is begin endmodule import from all export const var type subtypeof endtype constructors
    procedures functions operators procedure endprocedure function endfunction if then elsif else endif case of endcase
    loop endloop while do endwhile repeat until forall in endforall return exit recast div mod not and or`,
  types: "root undefined typetag boolean integer real string array tuple procref funcref",
  constants: "true false undefinedvalue",
  ignoresCase: true,
  lineComment: "//",
  blockComment: { open: "(*", close: "*)", nests: true },
  opensBlock: /(\b(begin|then|else|do|of|loop|repeat)|=>|^\s*(procedure|function|type)\b.*\bis)\s*$/i,
};

const JAVASCRIPT: Dialect = {
  ...C_LIKE,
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
  ".ita": ITA,
  ".ih": ITA,
  ".c": C,
  ".h": C,
  ".bol": BOL,
  ".sn": SUPERNOVA,
  ".lgm": LINGMAS,
  ".ll": LL,
  ".lls": LL,
  ".mjs": JAVASCRIPT,
  ".ir": IR,
  ".wat": WAT,
};

export function dialectOf(fileName: string): Dialect | undefined {
  return BY_EXTENSION[extensionOf(fileName)];
}
