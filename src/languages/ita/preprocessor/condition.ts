import type { Message } from "../../../diagnostics/catalogue.ts";
import type { Span } from "../../../source/span.ts";
import { messages } from "../messages/preprocessor.ts";
import type { PreprocessingToken } from "../syntax/lexer.ts";
import { readCharacter, readNumber } from "../syntax/literals.ts";
import { BINARY_LEVELS } from "../syntax/vocabulary.ts";
import { Expander, type MacroEnvironment, sourceOf } from "./expander.ts";

/** `#if` computes in 64 bits. */
interface Value {
  readonly number: bigint;
  readonly isUnsigned: boolean;
}

/** What a condition may ask of the preprocessor. */
export interface ConditionHost {
  readonly environment: MacroEnvironment;
  isDefined(name: PreprocessingToken): boolean;
  /** Undefined if `operand` names no file. */
  hasHeader(operand: readonly PreprocessingToken[], isNext: boolean): boolean | undefined;
}

export const HEADER_TESTS: readonly string[] = ["__has_include", "__has_include_next"];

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

/** As in gcc, a negative count shifts the other way, and a large one shifts everything out. */
function shiftLeft(number: bigint, count: bigint): bigint {
  return number << (count > 64n ? 64n : count);
}

const BINARY: Readonly<Record<string, (left: bigint, right: bigint) => bigint | boolean>> = {
  "*": (left, right) => left * right,
  "/": (left, right) => (right === 0n ? 0n : left / right),
  "%": (left, right) => (right === 0n ? 0n : left % right),
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "<<": (left, right) => shiftLeft(left, right),
  ">>": (left, right) => shiftLeft(left, -right),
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
  const second = isShift ? right : wrap(right.number, isUnsigned);
  const result = BINARY[operator](wrap(left.number, isUnsigned).number, second.number);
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
    readonly host: ConditionHost,
  ) {
    this.#expander = new Expander(sourceOf(line), host.environment);
    this.#span = directive;
    this.#advance();
  }

  run(): boolean {
    const { number } = this.#sequence(true);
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

  #sequence(isLive: boolean): Value {
    for (;;) {
      const value = this.#conditional(isLive);
      if (this.#token?.text !== ",") return value;
      this.#advance();
    }
  }

  #conditional(isLive: boolean): Value {
    const condition = this.#binary(0, isLive);
    if (this.#token?.text !== "?") return condition;
    const holds = condition.number !== 0n;
    this.#advance();
    const whenTrue = this.#nested(() => this.#sequence(isLive && holds));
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
    const value = this.#nested(() => this.#sequence(isLive));
    this.#expect(")");
    return value;
  }

  #atom(token: PreprocessingToken): Value {
    const { environment } = this.host;
    if (HEADER_TESTS.includes(token.text)) return truth(this.#hasHeader(token.text.endsWith("_next")));
    if (token.kind === "word") return truth(token.text === "defined" && this.#isDefined());
    if (token.kind === "character") {
      const [code, isUnsigned] = [readCharacter(token, environment).value, /^u/i.test(token.text)];
      return wrap(BigInt(isUnsigned ? code >>> 0 : code), isUnsigned);
    }
    const literal = token.kind === "number" ? readNumber(token, environment) : undefined;
    if (literal?.kind !== "integer") this.#fail();
    return wrap(literal.value, literal.isUnsigned || literal.value >= 2n ** 63n);
  }

  #isDefined(): boolean {
    const first = this.#expander.nextUnexpanded();
    const name = first?.text === "(" ? this.#expander.nextUnexpanded() : first;
    if (name?.kind !== "word" || (name !== first && this.#expander.nextUnexpanded()?.text !== ")")) {
      throw new BadCondition(this.#span, messages.macroNameExpected("defined"));
    }
    return this.host.isDefined(name);
  }

  #hasHeader(isNext: boolean): boolean {
    const operand: PreprocessingToken[] = [];
    for (let depth = 0; operand.length === 0 || depth > 0; ) {
      this.#token = this.#expander.nextUnexpanded() ?? this.#fail();
      depth += Number(this.#token.text === "(") - Number(this.#token.text === ")");
      operand.push(this.#token);
    }
    return this.host.hasHeader(operand.slice(1, -1), isNext) ?? this.#fail();
  }
}

/** Whether the condition of an `#if` or `#elif` holds; one that is reported as wrong does not. */
export function holds(directive: Span, line: readonly PreprocessingToken[], host: ConditionHost): boolean {
  const { environment } = host;
  try {
    return new Evaluator(directive, line, host).run();
  } catch (error) {
    if (!(error instanceof BadCondition)) throw error;
    environment.diagnostics.error(error.span, error.diagnostic);
    environment.active.clear();
    return false;
  }
}
