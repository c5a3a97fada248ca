import {
  BLANKS,
  type CommentMarks,
  Lexer,
  type Lexicon,
  LINE_COMMENT,
  quoted,
  unclosed,
} from "../../../syntax/lexing.ts";

export const KEYWORDS: ReadonlySet<string> = new Set(
  `linking module is begin endmodule import from all export const var type subtypeof endtype
   constructors procedures functions operators procedure endprocedure function endfunction
   if then elsif else endif case of endcase loop endloop while do endwhile repeat until forall in endforall
   return exit recast div mod not and or`.split(/\s+/),
);

/** Symbols of other languages, by what LL has instead. They are tokens so that the parser can say so. */
export const FOREIGN_SYMBOLS: Readonly<Record<string, readonly string[]>> = {
  "=": ["=="],
  and: ["&&"],
  or: ["||"],
  mod: ["%"],
  "^": ["**"],
  "x := x + ...": ["+="],
  "x := x - ...": ["-="],
  "(* ... *)": ["/*"],
};

export const COMMENT_MARKS: CommentMarks = { open: "(*", close: "*)" };

/** The pragma `(*$ WORD *)`, in any case. Its final `S` is optional. */
function pragma(word: string): RegExp {
  const letters = [...word].map((letter) => `[${letter}${letter.toLowerCase()}]`).join("");
  return new RegExp(`\\(\\*\\$\\s*${letters}?\\s*\\*\\)`);
}

const LEXICON: Lexicon = {
  patterns: {
    blank: BLANKS,
    comment: LINE_COMMENT,
    // Any other pragma is only a comment.
    beginPseudofunctions: pragma("BEGIN_PSEUDOFUNCTIONS"),
    endPseudofunctions: pragma("END_PSEUDOFUNCTIONS"),
    // The dot of `1..5` belongs to the range.
    real: /\d+\.(?!\.)\d*(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+/,
    integer: /\d+/,
    identifier: /[A-Za-z][A-Za-z0-9_]*/,
    string: quoted('"'),
    unclosedString: unclosed('"'),
    implementation: /'[^']*(?:''[^']*)*'/,
    unclosedCharacter: unclosed("'"),
  },
  punctuators: [
    ..."( ) [ ] { } << >> , ; : <: . .. | $ := ::= => ! ^ # * / @ + - = <> < <= > >=".split(" "),
    ...Object.values(FOREIGN_SYMBOLS).flat(),
  ],
  kinds: {
    beginPseudofunctions: "directive",
    endPseudofunctions: "directive",
    real: "number",
    integer: "number",
    string: "string",
    implementation: "string",
  },
  nestedComment: COMMENT_MARKS,
  keywords: [...KEYWORDS],
  ignoresCase: true,
  synonyms: { "←": ":=", "⇐": "::=", "⇒": "=>", "≠": "<>" },
};

const LEXER = new Lexer(LEXICON);

export const INTERFACE_EXTENSION = ".lls";

/** An interface marks its sections, and has `_NIL` where a body or a value is left out. */
export function lexerFor(extension: string): Lexer {
  if (extension !== INTERFACE_EXTENSION) return LEXER;
  const patterns = { sectionComment: /\$(?:DECLARATIONS|END)/, ...LEXICON.patterns, integer: /\d+|_NIL/ };
  return new Lexer({ ...LEXICON, patterns });
}
