/**
 * Debug information: which variables a place in the source can see, and how to show each in its language's own terms.
 * It is plain data. Only src/interpreter/inspect reads it, and it knows no language.
 */
import type { Expression } from "./nodes.ts";

type Variant<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind } & Fields>;

/**
 * Says where a word is, or works one out. It may hold constants, locals, globals, addresses, slot addresses, loads,
 * layout constants, `instanceOf`, arithmetic, comparisons, conversions and conditionals: nothing that has an effect.
 * In a variable's view, a local is one of its function's. In a template, local `n` is operand `n`.
 */
export type Formula = Expression;

/** The name of a view that takes operands. Through these, views are shared, and may lead to themselves. */
export type Template = string;

export interface Field {
  readonly name: string;
  readonly view: View;
  /** A name that the record lacks is sought in this field's value, as in a prototype. */
  readonly isInherited?: boolean;
}

export interface Case {
  readonly value: number;
  readonly view: View;
}

/** How to show a value. */
export type View =
  | Variant<"integer", { value: Formula; isUnsigned?: boolean }>
  | Variant<"real", { value: Formula }>
  /** A code point, or a byte that is a number too, as in C. */
  | Variant<"character", { value: Formula; isByte?: boolean }>
  /** A value that has a name: `true`, `null`, an enumerator. Without `number` it equals only itself. */
  | Variant<"word", { text: string; number?: number }>
  /** A text of languages/shared/text.ts, or a rope. */
  | Variant<"text", { value: Formula }>
  /** UTF-8 at an address, as far as a zero byte or for `size` bytes, whichever is less. */
  | Variant<"bytes", { address: Formula; size?: Formula }>
  /** A set of runtime/sets.wat. */
  | Variant<"set", { value: Formula }>
  /** A `functionAddress`. */
  | Variant<"function", { value: Formula }>
  | Variant<"choice", { value: Formula; cases: readonly Case[]; otherwise: View }>
  /** The integer that `first` shows goes before the `operands`. If it shows anything else, so does this view. */
  | Variant<"use", { template: Template; operands: readonly Formula[]; first?: View }>
  /** `address` lets a pointer lead to it. `remark` is a word or two on its present state. */
  | Variant<"record", { title?: string; fields: readonly Field[]; address?: Formula; remark?: View }>
  /**
   * `element` takes `operands` and then a position from 0, an `i32`. The user's indices start at `first`. One of C's
   * `char` is a string too.
   */
  | Variant<
      "array",
      {
        title?: string;
        length: Formula;
        first?: Formula;
        element: Template;
        operands: readonly Formula[];
        /** For a linked list: `element` takes a link in the place of a position, and `next` takes a link alone. */
        links?: { readonly first: Formula; readonly next: Formula };
        address?: Formula;
        isString?: boolean;
        /** How the language writes one. On one line they take the place of the title. */
        brackets?: readonly [open: string, close: string];
        /** Two with equal elements are one key. */
        isValue?: boolean;
        /** Its elements are drawn one under another. */
        isColumn?: boolean;
      }
    >
  /**
   * `length` values, each under a key. `key` and `value` take `operands` and then a place from 0, an `i32`. With
   * `gaps`, the entries are at those of so many places for which `isTaken`, which takes the same, is not zero.
   */
  | Variant<
      "entries",
      {
        title?: string;
        length: Formula;
        key: Template;
        value: Template;
        operands: readonly Formula[];
        gaps?: { readonly placeCount: Formula; readonly isTaken: Formula };
      }
    >
  /**
   * Both views give entries whose keys are vertices, and whose values are entries too: the weight of each edge under its
   * other end, and attributes under their names. An undirected edge is at both its ends.
   */
  | Variant<"graph", { title: string; isDirected: Formula; edges: View; attributes: View }>
  /** A plain value whose type has a name of its own. */
  | Variant<"tagged", { tag: string; view: View }>
  /** A value with fields that are not shown, but that an expression may ask for. */
  | Variant<"attributed", { view: View; fields: readonly Field[] }>
  /** What cannot be known. The report of an error leaves such a variable out. */
  | Variant<"unknown">
  /** A non-null object with an identity, drawn as an arrow. `target` takes it; without one, its layout's template does. */
  | Variant<"reference", { value: Formula; target?: Template }>
  /**
   * C's. `target` takes the address of one element of `stride` bytes, then `operands`.
   * A pointer to `void` has none. A target that `isOpenEnded` fills its block, and takes its size in place of `operands`.
   */
  | Variant<
      "pointer",
      {
        value: Formula;
        target?: Template;
        operands?: readonly Formula[];
        stride?: Formula;
        isString?: boolean;
        isOpenEnded?: boolean;
      }
    >;

export type ViewOf<Kind> = Extract<View, { kind: Kind }>;

export interface Variable {
  readonly name: string;
  /** As the user would write it. */
  readonly type?: string;
  readonly view: View;
  /** Its fields may be named alone. */
  readonly isReceiver?: boolean;
}

/** A variable and, through `outer`, all that were declared before it and can still be seen. Its name hides theirs. */
export interface Scope {
  readonly variable: Variable;
  /** An index of `scopes`, as a site's is. */
  readonly outer?: number;
  /** The function whose locals the view names. */
  readonly owner: string;
}

export interface GlobalVariable extends Variable {
  /** The file that declares it. There, it hides one of the same name from another file. */
  readonly file: string;
}

/** What a watch expression must know of the language. */
export interface Dialect {
  /** Whether `/` on integers rounds down, rather than towards zero. */
  readonly floorsDivision?: boolean;
  /** Whether `/` always gives a real, which leaves integer division to `div`, and `^` raises to a power. */
  readonly isAlgebraic?: boolean;
  /** The index of a string's first character, if it is not 0. */
  readonly firstCharacter?: number;
  /** Whether `Total` and `total` are one name. */
  readonly ignoresCase?: boolean;
  /** How a comparison shows its answer, if not as `false` and `true`. */
  readonly truths?: readonly [no: string, yes: string];
}

export interface DebugInformation {
  readonly scopes: readonly Scope[];
  readonly globals: readonly GlobalVariable[];
  readonly templates: ReadonlyMap<Template, View>;
  /** The template for the objects of each layout. */
  readonly layouts: ReadonlyMap<string, Template>;
  /** The user's names for functions, where a `function` view may meet them, or their sites name no routine. */
  readonly titles: ReadonlyMap<string, string>;
  readonly dialect: Dialect;
}
