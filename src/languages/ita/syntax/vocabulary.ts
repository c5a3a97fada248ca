/** The words and operators of C and Ita. */

/** A `.c` file is parsed as "c", where Ita's words are ordinary names. */
export type Dialect = "c" | "ita";

export function dialectOfExtension(extension: string): Dialect {
  return extension === ".c" || extension === ".h" ? "c" : "ita";
}

function words(text: string): ReadonlySet<string> {
  return new Set(text.split(" "));
}

export const STORAGE_CLASSES = words("typedef extern static auto register");
export const QUALIFIERS = words("const volatile restrict");
export const ASSEMBLY_QUALIFIERS = words("volatile inline goto");
export const BASIC_TYPE_WORDS = words("void _Bool char short int long float double signed unsigned set __auto_type");
export const VALUE_WORDS = words("self super result exception");
export const TAG_WORDS = words("struct union enum");
export const STATEMENT_WORDS = words("if else while do for switch case default break continue goto return check retry");

export const ITA_WORDS = words(
  "abstract at check class deferred delete exception finish friend in init initial invariant is new persistent pos " +
    "pre private public rescue result retry self set state super",
);

const OTHER_WORDS = words("inline sizeof _Alignas _Alignof _Generic _Noreturn _Static_assert __label__");

export const C_WORDS: ReadonlySet<string> = new Set(
  [STORAGE_CLASSES, QUALIFIERS, BASIC_TYPE_WORDS, TAG_WORDS, STATEMENT_WORDS, OTHER_WORDS]
    .flatMap((group) => [...group])
    .filter((word) => !ITA_WORDS.has(word)),
);

/** gcc's keywords that C leaves free, with what follows them when they are used as such. */
export const GNU_WORDS: ReadonlyMap<string, readonly string[]> = new Map([
  ["typeof", ["("]],
  ["asm", ["(", "{", ...ASSEMBLY_QUALIFIERS]],
]);

/** gcc's other spellings of keywords. */
export const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ...["inline", "restrict", "const", "volatile", "signed", "typeof", "asm"].flatMap((word): [string, string][] => [
    [`__${word}`, word],
    [`__${word}__`, word],
  ]),
  ["__alignof__", "_Alignof"],
  ["__alignof", "_Alignof"],
  ["__attribute__", "attribute"],
]);

export const INCLUDE_DIRECTIVES = words("include include_next import");

/** C's binary operators, loosest first. All group to the left. */
export const BINARY_LEVELS: readonly (readonly string[])[] = [
  ["||"],
  ["&&"],
  ["|"],
  ["^"],
  ["&"],
  ["==", "!="],
  ["<", ">", "<=", ">="],
  ["<<", ">>"],
  ["+", "-"],
  ["*", "/", "%"],
];

export const ASSIGNMENT_OPERATORS = words("= *= /= %= += -= <<= >>= &= ^= |=");

const OTHER_SPECIFIERS = words("inline persistent _Alignas _Noreturn");

/** Whether a token of this type can start a list of specifiers. */
export function isSpecifier(type: string): boolean {
  return startsTypeName(type) || STORAGE_CLASSES.has(type) || OTHER_SPECIFIERS.has(type);
}

export function startsTypeName(type: string): boolean {
  return namesType(type) || QUALIFIERS.has(type) || type === "attribute";
}

/** Whether a specifier of this type says which type is meant. */
export function namesType(type: string): boolean {
  return type === "typeName" || type === "typeof" || BASIC_TYPE_WORDS.has(type) || TAG_WORDS.has(type);
}

/** What Eiffel, JML, Dafny and plain Portuguese call the clauses of a contract. */
const CLAUSE_SYNONYMS: Readonly<Record<string, RegExp>> = {
  pre: /^(requires?|requer|exige|pr[eé](_?cond(ition|i[cç][aã]o)?)?)$/i,
  pos: /^(ensures?|garante|assegura|p[oó]st?(_?cond(ition|i[cç][aã]o)?)?)$/i,
  invariant: /^inv(ariant[es]?)?$/i,
};

export function clauseMeantBy(word: string): string | undefined {
  return Object.keys(CLAUSE_SYNONYMS).find((clause) => CLAUSE_SYNONYMS[clause].test(word));
}
