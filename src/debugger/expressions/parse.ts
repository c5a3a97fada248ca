/** Watch expressions. One syntax serves all five languages, so it takes the operators of each. */
import type { Dialect } from "../../ir/debug.ts";
import { messages, Refused } from "../messages.ts";

export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";
/** `÷` always gives a real, and `**` raises to a power. Only a dialect has a way to write them. */
export type Arithmetic = "+" | "-" | "*" | "/" | "÷" | "**" | "%" | "&" | "|" | "^" | "<<" | ">>";
export type Infix = Comparison | Arithmetic | "&&" | "||" | "in";
export type Prefix = "-" | "!" | "*" | "&" | "#";

type Node<Kind extends string, Fields> = Readonly<{ kind: Kind; text: string } & Fields>;

/** `text` is the node as it was written. */
export type Expression =
  | Node<"number", { number: bigint | number }>
  | Node<"string", { string: string; isCharacter: boolean }>
  | Node<"name", unknown>
  | Node<"field", { holder: Expression; name: string }>
  | Node<"element", { holder: Expression; index: Expression }>
  | Node<"prefix", { operator: Prefix; operand: Expression }>
  | Node<"infix", { operator: Infix; left: Expression; right: Expression }>;

/** From the loosest to the tightest. */
const LEVELS: readonly (readonly Infix[])[] = [
  ["||"],
  ["&&"],
  ["==", "!=", "<", "<=", ">", ">=", "in"],
  ["|"],
  ["^"],
  ["&"],
  ["<<", ">>"],
  ["+", "-"],
  ["*", "/", "÷", "%"],
];
const COMPARISON_LEVEL = 2;

const SYNONYMS: ReadonlyMap<string, Infix> = new Map([
  ["or", "||"],
  ["and", "&&"],
  ["=", "=="],
  ["eq", "=="],
  ["<>", "!="],
  ["ne", "!="],
  ["lt", "<"],
  ["le", "<="],
  ["gt", ">"],
  ["ge", ">="],
  ["mod", "%"],
  ["div", "/"],
]);

const PREFIXES: readonly Prefix[] = ["-", "!", "*", "&", "#"];
const NAME = /^[\p{L}_]/u;
const TOKEN =
  /0[xX][\da-fA-F]+|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|[\p{L}_][\p{L}\d_]*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])+'|->|[<>=!:]=|<>|<<|>>|&&|\|\||\S/gu;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", 0: "\0" };
const MOST_TOKENS = 500;

class Parser {
  readonly #tokens: RegExpExecArray[];
  #next = 0;

  constructor(
    private readonly source: string,
    private readonly dialect: Dialect,
  ) {
    this.#tokens = [...source.matchAll(TOKEN)];
    if (this.#tokens.length > MOST_TOKENS) throw new Refused(messages.tooDeep);
  }

  whole(): Expression {
    const expression = this.#infix(0);
    return this.#peek() === undefined ? expression : this.#refuse();
  }

  #peek(ahead = 0): string | undefined {
    return this.#tokens[this.#next + ahead]?.[0];
  }

  #accept(...choices: string[]): boolean {
    const isThere = choices.includes(this.#peek() ?? "");
    if (isThere) this.#next++;
    return isThere;
  }

  #refuse(): never {
    const found = this.#peek();
    if (found === "(" || found === ":=") throw new Refused(messages.noEffects);
    throw new Refused(found === undefined ? messages.unfinished : messages.unexpected(found));
  }

  #textFrom(first: number): string {
    const last = this.#tokens[this.#next - 1];
    return this.source.slice(this.#tokens[first].index, last.index + last[0].length);
  }

  #infix(level: number): Expression {
    if (level === LEVELS.length) return this.#prefix();
    const first = this.#next;
    if (level === COMPARISON_LEVEL && this.#peek(1) !== undefined && this.#accept("not"))
      return { kind: "prefix", operator: "!", operand: this.#infix(level), text: this.#textFrom(first) };
    for (let left = this.#infix(level + 1); ; ) {
      const written = this.dialect.isAlgebraic && this.#peek() === "/" ? "÷" : (this.#peek() ?? "");
      const operator = LEVELS[level].find((each) => each === (SYNONYMS.get(written) ?? written));
      if (operator === undefined) return left;
      this.#next++;
      left = { kind: "infix", operator, left, right: this.#infix(level + 1), text: this.#textFrom(first) };
    }
  }

  #prefix(): Expression {
    const first = this.#next;
    const operator = PREFIXES.find((each) => this.#accept(each));
    if (operator !== undefined)
      return { kind: "prefix", operator, operand: this.#prefix(), text: this.#textFrom(first) };
    for (let holder = this.#primary(); ; ) {
      if (this.#accept(".", "->", "$")) {
        const name = NAME.test(this.#peek() ?? "") ? this.#tokens[this.#next++][0] : this.#refuse();
        holder = { kind: "field", holder, name, text: this.#textFrom(first) };
      } else if (this.#accept("[")) {
        for (let isOpen = true; isOpen; ) {
          const index = this.#infix(0);
          isOpen = this.#accept(",");
          if (!isOpen && !this.#accept("]")) this.#refuse();
          holder = { kind: "element", holder, index, text: this.#textFrom(first) };
        }
      } else if (this.dialect.isAlgebraic && this.#accept("^")) {
        return { kind: "infix", operator: "**", left: holder, right: this.#prefix(), text: this.#textFrom(first) };
      } else return holder;
    }
  }

  #primary(): Expression {
    if (this.#accept("(")) {
      const inner = this.#infix(0);
      return this.#accept(")") ? inner : this.#refuse();
    }
    const text = this.#peek() ?? "";
    if (!/^(\d|["'].)/s.test(text) && !NAME.test(text)) return this.#refuse();
    this.#next++;
    if (NAME.test(text)) return { kind: "name", text };
    if (/^\d/.test(text))
      return { kind: "number", text, number: /^(\d+$|0x)/i.test(text) ? BigInt(text) : Number(text) };
    const string = text.slice(1, -1).replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter);
    return { kind: "string", text, string, isCharacter: text.startsWith("'") && [...string].length === 1 };
  }
}

/** Throws `Refused`. */
export function parseExpression(source: string, dialect: Dialect): Expression {
  return new Parser(source, dialect).whole();
}
