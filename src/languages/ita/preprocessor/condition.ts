import type { Message } from "../../../diagnostics/catalogue.ts";
import type { Span } from "../../../source/span.ts";
import { readCharacter, readNumber } from "../syntax/literals.ts";
import { BINARY_LEVELS } from "../syntax/vocabulary.ts";
import { Expander, type MacroEnvironment, sourceOf } from "./expander.ts";
import type { PreprocessingToken } from "./lexer.ts";
import { messages } from "./messages.ts";

/** `#if` computes in 64 bits. */
interface Value {
  readonly number: bigint;
  readonly isUnsigned: boolean;
}

const MOST_NESTED_OPERANDS = 1000;

class BadCondition extends Error {
  constructor(
    readonly span: Span,
    readonly diagnostic: Message,
  ) {
    super(diagnostic.en);
  }
}

function wrap(number: bigint, isUnsigned: boolean): Value {
  return { number: isUnsigned ? BigInt.asUintN(64, number) : BigInt.asIntN(64, number), isUnsigned };
}

function truth(holds: boolean): Value {
  return { number: holds ? 1n : 0n, isUnsigned: false };
}

const UNARY: Readonly<Record<string, (operand: Value) => Value>> = {
  "+": (operand) => operand,
  "-": ({ number, isUnsigned }) => wrap(-number, isUnsigned),
  "~": ({ number, isUnsigned }) => wrap(~number, isUnsigned),
  "!": ({ number }) => truth(number === 0n),
};

const BINARY: Readonly<Record<string, (left: bigint, right: bigint) => bigint | boolean>> = {
  "*": (left, right) => left * right,
  "/": (left, right) => (right === 0n ? 0n : left / right),
  "%": (left, right) => (right === 0n ? 0n : left % right),
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "<<": (left, right) => left << (right & 63n),
  ">>": (left, right) => left >> (right & 63n),
  "<": (left, right) => left < right,
  ">": (left, right) => left > right,
  "<=": (left, right) => left <= right,
  ">=": (left, right) => left >= right,
  "==": (left, right) => left === right,
  "!=": (left, right) => left !== right,
  "&": (left, right) => left & right,
  "^": (left, right) => left ^ right,
  "|": (left, right) => left | right,
  "&&": (left, right) => left !== 0n && right !== 0n,
  "||": (left, right) => left !== 0n || right !== 0n,
};

function apply(operator: string, left: Value, right: Value): Value {
  const isShift = operator === "<<" || operator === ">>";
  const isUnsigned = left.isUnsigned || (right.isUnsigned && !isShift);
  const result = BINARY[operator](wrap(left.number, isUnsigned).number, wrap(right.number, isUnsigned).number);
  return typeof result === "boolean" ? truth(result) : wrap(result, isUnsigned);
}

/** Evaluates as it parses. `isLive` is false in an operand that `&&`, `||` or `?:` passes over. */
class Evaluator {
  readonly #expander: Expander;
  #token: PreprocessingToken | undefined;
  #span: Span;
  #nesting = 0;

  constructor(
    directive: Span,
    line: readonly PreprocessingToken[],
    readonly environment: MacroEnvironment,
  ) {
    this.#expander = new Expander(sourceOf(line), environment);
    this.#span = directive;
    this.#advance();
  }

  run(): boolean {
    const { number } = this.#conditional(true);
    if (this.#token) this.#fail();
    return number !== 0n;
  }

  #advance(): void {
    this.#token = this.#expander.next();
    this.#span = this.#token?.span ?? this.#span;
  }

  #fail(): never {
    throw new BadCondition(this.#span, messages.badCondition(this.#token?.text));
  }

  #expect(text: string): void {
    if (this.#token?.text !== text) this.#fail();
    this.#advance();
  }

  #nested(read: () => Value): Value {
    if (++this.#nesting > MOST_NESTED_OPERANDS) this.#fail();
    const value = read();
    this.#nesting--;
    return value;
  }

  #conditional(isLive: boolean): Value {
    const condition = this.#binary(0, isLive);
    if (this.#token?.text !== "?") return condition;
    const holds = condition.number !== 0n;
    this.#advance();
    const whenTrue = this.#nested(() => this.#conditional(isLive && holds));
    this.#expect(":");
    const whenFalse = this.#nested(() => this.#conditional(isLive && !holds));
    return wrap((holds ? whenTrue : whenFalse).number, whenTrue.isUnsigned || whenFalse.isUnsigned);
  }

  #binary(looser: number, isLive: boolean): Value {
    let left = this.#operand(isLive);
    for (let token = this.#token; token; token = this.#token) {
      const { text, span } = token;
      const precedence = BINARY_LEVELS.findIndex((level) => level.includes(text)) + 1;
      if (precedence <= looser) break;
      this.#advance();
      const isDecided = (text === "&&" && left.number === 0n) || (text === "||" && left.number !== 0n);
      const right = this.#binary(precedence, isLive && !isDecided);
      if (isLive && right.number === 0n && (text === "/" || text === "%")) {
        throw new BadCondition(span, messages.conditionDividesByZero());
      }
      left = apply(text, left, right);
    }
    return left;
  }

  #operand(isLive: boolean): Value {
    const token = this.#token ?? this.#fail();
    if (token.kind !== "punctuator") {
      const value = this.#atom(token);
      this.#advance();
      return value;
    }
    if (token.text !== "(" && !(token.text in UNARY)) this.#fail();
    this.#advance();
    if (token.text !== "(") return UNARY[token.text](this.#nested(() => this.#operand(isLive)));
    const value = this.#nested(() => this.#conditional(isLive));
    this.#expect(")");
    return value;
  }

  #atom(token: PreprocessingToken): Value {
    const { diagnostics } = this.environment;
    if (token.kind === "word") return truth(token.text === "defined" && this.#isDefined());
    if (token.kind === "character") return wrap(BigInt(readCharacter(token, diagnostics)), false);
    const literal = token.kind === "number" ? readNumber(token, diagnostics) : undefined;
    if (literal?.kind !== "integer") this.#fail();
    return wrap(literal.value, literal.isUnsigned || literal.value >= 2n ** 63n);
  }

  #isDefined(): boolean {
    const first = this.#expander.nextUnexpanded();
    const name = first?.text === "(" ? this.#expander.nextUnexpanded() : first;
    if (name?.kind !== "word" || (name !== first && this.#expander.nextUnexpanded()?.text !== ")")) {
      throw new BadCondition(this.#span, messages.macroNameExpected("defined"));
    }
    return this.environment.lookUp(name) !== undefined;
  }
}

/** Whether the condition of an `#if` or `#elif` holds; one that is reported as wrong does not. */
export function holds(directive: Span, line: readonly PreprocessingToken[], environment: MacroEnvironment): boolean {
  try {
    return new Evaluator(directive, line, environment).run();
  } catch (error) {
    if (!(error instanceof BadCondition)) throw error;
    environment.diagnostics.error(error.span, error.diagnostic);
    environment.active.clear();
    return false;
  }
}
