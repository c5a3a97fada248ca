import type { SourceFile } from "../../../source/file.ts";
import type { Span } from "../../../source/span.ts";
import type { Dialect } from "./vocabulary.ts";

export type { Dialect };

interface Located {
  readonly span: Span;
}

export interface Name extends Located {
  readonly text: string;
}

/** A statement, a member or a declaration that does not parse. Its error has been reported. */
export interface ErrorNode extends Located {
  readonly kind: "error";
  /** The names that it seems to declare. */
  readonly names: readonly Name[];
  /** What follows a broken head, which may have been that of a loop, a function or a struct. */
  readonly body?: Block;
}

// Units

export interface Unit {
  readonly file: SourceFile;
  readonly dialect: Dialect;
  /**
   * The standard library's declarations of the names that the unit mentions with no `#include`, and the types that
   * they need. In Ita they form a scope around the unit; in C they give implicit declarations their real prototypes.
   */
  readonly library: readonly Declaration[];
  readonly items: readonly TopLevelItem[];
  /** In a library: the macros that it may export, each with what it expands to. */
  readonly macros: readonly { readonly name: Name; readonly value: Expression }[];
  /** For an editor: the tokens that `##` made part of others. */
  readonly pasted?: ReadonlySet<Span>;
  /** The text of the unit's `.ih`. */
  headerText(): string;
}

export type TopLevelItem =
  | Declaration
  | FunctionDeclaration
  | ClassDefinition
  | ClassAnnouncement
  | AccessLabel
  | HeaderInclusion
  | StaticAssertion
  | ErrorNode;

export type Access = "public" | "private";

export interface AccessLabel extends Located {
  readonly kind: "access";
  readonly access: Access;
}

/** `#include "x.ih"`. Units may include each other, so this is the one place where the tree has cycles. */
export interface HeaderInclusion extends Located {
  readonly kind: "include";
  readonly unit: Unit;
  /** What the header carries, in order: nodes of `unit.items` that are public, and the types and inclusions they need. */
  readonly items: readonly TopLevelItem[];
}

// Declarations

export interface Declaration extends Located {
  readonly kind: "declaration";
  readonly specifiers: Specifiers;
  readonly declarators: readonly InitDeclarator[];
  /** Set on the line after `#pragma import`. */
  readonly imported?: boolean;
}

export interface InitDeclarator extends Located {
  readonly declarator: Declarator;
  readonly initializer?: Expression;
  /** A bit-field's width; only in a struct or union. */
  readonly width?: Expression;
}

export interface StaticAssertion extends Located {
  readonly kind: "staticAssertion";
  readonly condition: Expression;
  readonly message?: string;
}

export type StorageClass = "typedef" | "extern" | "static" | "auto" | "register";

export interface Qualifiers {
  readonly isConst: boolean;
  readonly isVolatile: boolean;
}

/** One of gcc's, by its name without underscores. `_Alignas` arrives as `aligned`, and `_Noreturn` as `noreturn`. */
export interface Attribute extends Located {
  readonly kind: "attribute";
  readonly name: string;
  readonly arguments: readonly Expression[];
}

interface Attributed {
  /** Those that only advise a compiler have been left out. */
  readonly attributes?: readonly Attribute[];
}

/** The parser has refused combinations that mean nothing. An empty list of specifiers has an empty span. */
export interface Specifiers extends Located, Qualifiers, Attributed {
  readonly storage?: StorageClass;
  readonly isInline: boolean;
  /** Absent for C's implicit `int`, and for `init` and `finish`. */
  readonly type?: TypeSpecifier;
}

export type TypeSpecifier = BasicType | NamedType | RecordSpecifier | EnumSpecifier | Typeof | WrongType;

/** A type that is missing, or words that name no one type. They may still start with a `definition`. */
export interface WrongType extends Located {
  readonly kind: "error";
  readonly definition?: RecordSpecifier | EnumSpecifier;
}

/** With no operand it is `__auto_type`: the type of the initialiser. */
export interface Typeof extends Located {
  readonly kind: "typeof";
  readonly operand?: Expression | TypeName;
}

/** One spelling for each type: `long unsigned int` arrives as "unsigned long". */
export type BasicTypeName =
  | "void"
  | "_Bool"
  | "char"
  | "signed char"
  | "unsigned char"
  | "short"
  | "unsigned short"
  | "int"
  | "unsigned int"
  | "long"
  | "unsigned long"
  | "long long"
  | "unsigned long long"
  | "float"
  | "double"
  | "long double"
  | "set";

export interface BasicType extends Located {
  readonly kind: "basic";
  readonly name: BasicTypeName;
}

/** A typedef, a class or a generic parameter; or an undeclared name that stands where only a type can. */
export interface NamedType extends Located {
  readonly kind: "named";
  readonly name: Name;
  /** Empty unless written with `<...>`. */
  readonly arguments: readonly TypeName[];
}

export interface RecordSpecifier extends Located, Attributed {
  readonly kind: "struct" | "union";
  readonly tag?: Name;
  /** A member declaration with no declarators is an anonymous struct or union. */
  readonly members?: readonly (Declaration | StaticAssertion | ErrorNode)[];
  /** The greatest alignment that `#pragma pack` allows its members. */
  readonly packing?: number;
}

export interface EnumSpecifier extends Located, Attributed {
  readonly kind: "enum";
  readonly tag?: Name;
  readonly enumerators?: readonly Enumerator[];
}

export interface Enumerator extends Located {
  readonly name: Name;
  readonly value?: Expression;
}

export interface Declarator extends Located, Attributed {
  /** Absent in an abstract declarator. In a class it may be `init` or `finish`. */
  readonly name?: Name;
  /** The `A<T>` of `A<T>::f`. */
  readonly owner?: NamedType;
  /** From the name outwards: `*a[3]` is [array, pointer], read "a is an array of pointers to". */
  readonly derivations: readonly Derivation[];
}

export type Derivation = PointerDerivation | ArrayDerivation | FunctionDerivation;

export interface PointerDerivation extends Located, Qualifiers, Attributed {
  readonly kind: "pointer";
}

export interface ArrayDerivation extends Located {
  readonly kind: "array";
  /** A prototype may write `[*]` for a length that varies. */
  readonly length?: Expression | "*";
  /** Whether `static` or a qualifier stands before the length. */
  readonly hasWords?: boolean;
}

export interface FunctionDerivation extends Located {
  readonly kind: "function";
  /** Empty for `(void)` and `()`. An old-style definition's parameters arrive here with their declared types. */
  readonly parameters: readonly Parameter[];
  readonly isVariadic: boolean;
  /** False for C's `()` and old-style definitions; always true in Ita. */
  readonly isPrototype: boolean;
}

export interface Parameter extends Located {
  readonly specifiers: Specifiers;
  readonly declarator: Declarator;
  /** Where the parentheses of an old-style definition name it, if it is declared after them. */
  readonly listed?: Name;
}

/** A type as a cast or `sizeof` writes it: the declarator has no name. */
export type TypeName = Parameter;

// Functions and classes

/** The expression of a `pre`, `pos`, `invariant` or `check`. The span includes the keyword. */
export interface Assertion extends Located {
  readonly condition: Expression;
}

/** `: A (...)` on an `init`. */
export interface SuperInit extends Located {
  readonly type: NamedType;
  readonly arguments: readonly Expression[];
}

/**
 * A function with a body, or a prototype that has `deferred`, `at` or a contract; the first derivation is a function.
 * Other prototypes, in a class too, are `Declaration`s.
 */
export interface FunctionDeclaration extends Located {
  readonly kind: "function";
  readonly specifiers: Specifiers;
  readonly declarator: Declarator;
  readonly isDeferred: boolean;
  readonly superInit?: SuperInit;
  readonly state?: Name;
  readonly pre?: Assertion;
  readonly pos?: Assertion;
  readonly body?: Block;
  readonly rescue?: Block;
  /** Set on the line after `#pragma import`. */
  readonly imported?: boolean;
}

export interface ClassAnnouncement extends Located {
  readonly kind: "classAnnouncement";
  readonly name: Name;
}

export interface GenericParameter extends Located {
  readonly name: Name;
  readonly bound?: NamedType;
}

export interface ClassDefinition extends Located {
  readonly kind: "class";
  readonly name: Name;
  readonly isAbstract: boolean;
  /** Its parameters, superclass and friends are then unknown. */
  readonly hasBrokenHead: boolean;
  readonly parameters: readonly GenericParameter[];
  readonly superclass?: NamedType;
  readonly friends: readonly Name[];
  readonly members: readonly Member[];
  readonly invariant?: Assertion;
  readonly rescue?: Block;
}

export type Member = Declaration | FunctionDeclaration | StateDefinition | AccessLabel | ErrorNode;

export interface StateDefinition extends Located {
  readonly kind: "state";
  readonly name: Name;
  readonly condition: Expression;
}

// Statements

export type BlockItem = Statement | Declaration | StaticAssertion | LocalLabels;

/** `__label__`: labels that belong to a block, and not to the whole function. */
export interface LocalLabels extends Located {
  readonly kind: "localLabels";
  readonly names: readonly Name[];
}

export interface AssemblyOperand {
  readonly name?: string;
  readonly constraint: string;
  readonly value: Expression;
}

export interface Block extends Located {
  readonly kind: "block";
  readonly items: readonly BlockItem[];
}

/** A label before a declaration or a `}` labels an empty statement. */
export type Statement = Block | ErrorNode | (Located & StatementForm);

type StatementForm =
  | { readonly kind: "empty" | "break" | "continue" | "retry" }
  | { readonly kind: "expression"; readonly expression: Expression }
  | { readonly kind: "if"; readonly condition: Expression; readonly body: Statement; readonly otherwise?: Statement }
  | { readonly kind: "while" | "do"; readonly condition: Expression; readonly body: Statement }
  | {
      readonly kind: "for";
      readonly start?: Declaration | Expression;
      readonly condition?: Expression;
      readonly step?: Expression;
      readonly body: Statement;
    }
  | { readonly kind: "switch"; readonly subject: Expression; readonly body: Statement }
  | { readonly kind: "case"; readonly value: Expression; readonly upTo?: Expression; readonly body: Statement }
  | { readonly kind: "default"; readonly body: Statement }
  | { readonly kind: "label"; readonly label: Name; readonly body: Statement }
  | { readonly kind: "goto"; readonly label: Name }
  | { readonly kind: "computedGoto"; readonly target: Expression }
  /** An `asm` with no instructions. Its outputs come first. */
  | { readonly kind: "assembly"; readonly operands: readonly AssemblyOperand[] }
  | { readonly kind: "return"; readonly value?: Expression }
  | { readonly kind: "check"; readonly code: Expression; readonly assertion: Assertion };

export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

// Expressions

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | "&" | "|" | "^";
export type ComparisonOperator = "==" | "!=" | "<" | ">" | "<=" | ">=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&&" | "||" | "," | "in";
export type UnaryOperator = "+" | "-" | "!" | "~" | "*" | "&";

export type Designator = Located &
  (
    | { readonly kind: "field"; readonly name: Name }
    | { readonly kind: "index"; readonly index: Expression; readonly upTo?: Expression }
  );

/** An entry of an initialiser list or of a set literal. */
export interface ListItem extends Located {
  readonly designators: readonly Designator[];
  readonly value: Expression;
  /** The `10` of `5..10`. */
  readonly upTo?: Expression;
}

export interface IntegerLiteral {
  readonly kind: "integer";
  /** Below 2 ** 64. */
  readonly value: bigint;
  readonly isDecimal: boolean;
  readonly isUnsigned: boolean;
  /** How many `l`s the suffix has. */
  readonly longs: 0 | 1 | 2;
}

export interface FloatingLiteral {
  readonly kind: "floating";
  readonly value: number;
  readonly type: "float" | "double" | "long double";
}

/** What stands before the opening quote. `u8` changes nothing, and arrives as "". */
export type Encoding = "" | "L" | "u" | "U";

/** Adjacent literals arrive joined. */
export interface StringLiteral {
  readonly kind: "string";
  /** UTF-8 bytes, UTF-16 units for `u`, and code points for `L` and `U`; with no terminating zero. */
  readonly units: readonly number[];
  readonly encoding: Encoding;
}

/** `{...}`: an initialiser list where it initialises something that is not a set, and otherwise a set literal. */
export interface Braces {
  readonly kind: "braces";
  readonly items: readonly ListItem[];
}

/** A choice of a `_Generic`. Its `default` has no type. */
export interface Association extends Located {
  readonly type?: TypeName;
  readonly value: Expression;
}

/** The span of an expression in parentheses includes them, and `innerSpan` does not. */
export type Expression = Located & { readonly isParenthesized?: boolean; readonly innerSpan?: Span } & ExpressionForm;

type ExpressionForm =
  | IntegerLiteral
  | StringLiteral
  | FloatingLiteral
  /** A condition or an initialiser that does not parse. */
  | { readonly kind: "error" }
  /** The value is already sign-extended. */
  | { readonly kind: "character"; readonly value: number; readonly encoding: Encoding }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Expression }
  | { readonly kind: "prefix" | "postfix"; readonly operator: "++" | "--"; readonly operand: Expression }
  | {
      readonly kind: "binary";
      readonly operator: BinaryOperator;
      readonly operatorSpan: Span;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: "assignment";
      /** The `+` of `+=`; absent for `=`. */
      readonly operator?: ArithmeticOperator;
      readonly operatorSpan: Span;
      readonly target: Expression;
      readonly value: Expression;
    }
  | {
      readonly kind: "conditional";
      readonly condition: Expression;
      /** Absent in `a ?: b`. */
      readonly whenTrue?: Expression;
      readonly whenFalse: Expression;
    }
  | { readonly kind: "call"; readonly callee: Expression; readonly arguments: readonly Expression[] }
  | { readonly kind: "index"; readonly target: Expression; readonly index: Expression }
  | { readonly kind: "member"; readonly operator: "." | "->"; readonly target: Expression; readonly name: Name }
  | { readonly kind: "cast"; readonly type: TypeName; readonly operand: Expression }
  | { readonly kind: "sizeofValue" | "alignofValue"; readonly operand: Expression }
  | { readonly kind: "sizeofType" | "alignof"; readonly type: TypeName }
  | { readonly kind: "labelAddress"; readonly label: Name }
  | { readonly kind: "statements"; readonly block: Block }
  | { readonly kind: "generic"; readonly subject: Expression; readonly associations: readonly Association[] }
  | Braces
  /** `[...]`, whose items have no designators. */
  | { readonly kind: "setLiteral"; readonly items: readonly ListItem[] }
  | { readonly kind: "compoundLiteral"; readonly type: TypeName; readonly initializer: Located & Braces }
  | { readonly kind: "self" | "super" | "result" | "exception" }
  | { readonly kind: "initial" | "delete"; readonly operand: Expression }
  | { readonly kind: "new"; readonly type: NamedType; readonly arguments: readonly Expression[] }
  | { readonly kind: "is"; readonly operand: Expression; readonly type: NamedType };

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { readonly kind: Kind };
