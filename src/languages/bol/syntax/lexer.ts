import { BLANKS, Lexer, type Lexicon } from "../../../syntax/lexing.ts";

export const RESERVED_WORDS = "class method begin self vars end if return eq ne lt le gt ge new".split(" ");
export const META_ACTIONS = ["_insert", "_replace", "_delete"];
export const KEYWORDS = [
  ...RESERVED_WORDS,
  ...["then", "else", "end-if", "end-method", "end-class", "_prototype"],
  ...META_ACTIONS,
];

/** Other languages' operators are tokens too, so that the parser can say what BOL has in their place. */
const FOREIGN_PUNCTUATORS = ["==", "!=", "~=", "<>", "<", ">", "<=", ">=", "%", ";", "{", "}", "&&", "||"];

const LEXICON: Lexicon = {
  patterns: {
    blank: BLANKS,
    remark: /(?:\/\/|\/\*|#|--[ \t]*[^\s\d])[^\n]*/,
    quotation: /["'“‘][^\n]*/,
    fraction: /\d+\.\d+/,
    digits: /\d+/,
    identifier: /end-(?:if|method|class)\b|[A-Za-z]\w*|_(?:prototype|insert|replace|delete)\b/,
    underscored: /_\w*/,
  },
  kinds: { digits: "number" },
  punctuators: ["=", "+", "-", "*", "/", ".", ",", "(", ")", ":", ...FOREIGN_PUNCTUATORS],
  keywords: KEYWORDS,
};

/** Reads the text of a meta-action as the code that it is. */
export const LEXER = new Lexer(LEXICON);

/** Makes one `text` token of a colon and all that follows it, which is parsed later as a line of another method. */
export const LINE_LEXER = new Lexer({ ...LEXICON, patterns: { text: /:[^\n]*/, ...LEXICON.patterns } });
