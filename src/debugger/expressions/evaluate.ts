/** Gives a watch expression its value. Nothing is called, and nothing changes. */
import { keyOf, partWithKey } from "../../interpreter/inspect/collections.ts";
import { type Activation, fieldOf, type Inspector } from "../../interpreter/inspect/inspector.ts";
import { characterValue, realText } from "../../interpreter/inspect/literals.ts";
import { pointeeOf, roomOf } from "../../interpreter/inspect/pointers.ts";
import { faultOfPointer } from "../../interpreter/inspect/summary.ts";
import { type Part, type Pointer, partsOf, type Value } from "../../interpreter/inspect/value.ts";
import { messages, Refused } from "../messages.ts";
import type { Anchored } from "../watches.ts";
import { calculate, holds, type Numeric } from "./operators.ts";
import type { Comparison, Expression } from "./parse.ts";
import type { Vocabulary } from "./vocabulary.ts";

type Of<Kind> = Extract<Expression, { kind: Kind }>;

/** A key is sought among so many of a dictionary's entries. */
const MOST_KEYS = 100_000;
/** Values that are neither numbers nor strings are equal if so much of how they are shown is. */
const COMPARED_LENGTH = 100_000;

function numberValue(number: Numeric): Value {
  return { kind: "number", number, text: typeof number === "bigint" ? String(number) : realText(number) };
}

function numberIn(value: Value): Numeric | undefined {
  if (value.kind === "pointer" || value.kind === "reference") return BigInt(value.address);
  return value.kind === "number" || value.kind === "word" ? value.number : undefined;
}

export class Evaluator {
  constructor(
    private readonly inspector: Inspector,
    private readonly vocabulary: Vocabulary,
    private readonly activation: Activation | undefined,
  ) {}

  /** A variable, a field or an element stays that same one when it is read again. Anything else is worked out anew. */
  locate(node: Expression): Anchored {
    const found = this.#place(node);
    if (found !== undefined) return { ...found, name: node.text };
    this.#value(node);
    const read = (): Value => {
      try {
        return this.#value(node);
      } catch (error) {
        if (error instanceof Refused) return { kind: "unreadable" };
        throw error;
      }
    };
    return { name: node.text, read, anchor: this.activation };
  }

  isTrue(node: Expression): boolean {
    return Number(this.#number(node)) !== 0;
  }

  #place(node: Expression): Anchored | undefined {
    if (node.kind === "name") return this.#variable(node.text);
    if (node.kind === "field") return this.#field(node);
    if (node.kind === "element") return this.#element(node);
    return node.kind === "prefix" && node.operator === "*" ? this.#target(node.operand, 0) : undefined;
  }

  #variable(name: string): Anchored | undefined {
    const { inspector, activation } = this;
    const found = inspector.find(name, activation);
    return (
      found && {
        ...found,
        anchor: activation && inspector.sees(activation, name) ? { ...activation, name } : undefined,
      }
    );
  }

  /** A part that lies in a variable ends when that does. */
  #within(part: Part, holder: Anchored): Anchored {
    return { ...part, anchor: holder.read().kind === "compound" ? holder.anchor : undefined };
  }

  #field({ holder: node, name, text }: Of<"field">): Anchored {
    const qualified = this.inspector.find(text, undefined);
    if (qualified !== undefined) return qualified;
    const located = this.locate(node);
    const holder = located.read().kind === "pointer" ? this.#target(node, 0) : located;
    const value = holder.read();
    const field = fieldOf(value, name, this.inspector.isSameName);
    if (field !== undefined) return this.#within(field, holder);
    throw value.kind === "compound" || value.kind === "reference"
      ? new Refused(messages.unknownField(node.text, name))
      : this.#nowhere(node, value);
  }

  #element({ holder: node, index }: Of<"element">): Anchored {
    const holder = this.locate(node);
    const [whole, key] = [holder.read(), this.#value(index)];
    if (whole.kind === "pointer") return this.#target(node, Number(this.#number(index)));
    const value = whole.kind === "reference" ? whole.target() : whole;
    const shown = this.inspector.summaries.of(key);
    let part: Part | undefined;
    if (value.kind === "compound" && value.first !== undefined) {
      const position = Number(this.#number(index)) - value.first;
      part = Number.isInteger(position) && position >= 0 && position < value.count ? value.part(position) : undefined;
    } else if (value.kind === "compound" && value.isKeyed) part = partWithKey(value, key, MOST_KEYS);
    else if (value.kind === "compound") part = partsOf(value, 0, MOST_KEYS).find(({ name }) => name === shown);
    else if (value.kind !== "string") throw this.#nowhere(node, value);
    else {
      const code = [...value.string][Number(this.#number(index)) - this.vocabulary.firstCharacter]?.codePointAt(0);
      part = code === undefined ? undefined : { name: shown, read: () => characterValue(code, false) };
    }
    if (part === undefined) throw new Refused(messages.noElement(node.text, shown));
    return this.#within(part, holder);
  }

  /** What a pointer leads to, `offset` elements on. */
  #target(node: Expression, offset: number): Anchored {
    const holder = this.locate(node);
    const value = holder.read();
    if (value.kind === "reference") return { name: node.text, read: value.target };
    if (value.kind === "compound" && value.first === 0 && value.count > 0) return this.#within(value.part(0), holder);
    if (value.kind !== "pointer" || value.target === undefined || value.address === 0 || faultOfPointer(value))
      throw this.#nowhere(node, value);
    const { stride, at } = value.target;
    const address = value.address + offset * stride;
    if (!Number.isInteger(address) || (roomOf({ ...value, address }) ?? stride) < stride)
      throw new Refused(messages.noElement(node.text, String(offset)));
    return { name: node.text, read: () => at(address) };
  }

  #nowhere(node: Expression, value: Value): Refused {
    return new Refused(messages.leadsNowhere(node.text, this.inspector.summaries.of(value)));
  }

  #number(node: Expression, value = this.#value(node)): Numeric {
    const number = numberIn(value);
    if (number === undefined) throw new Refused(messages.notANumber(node.text, this.inspector.summaries.of(value)));
    return number;
  }

  #value(node: Expression): Value {
    switch (node.kind) {
      case "number":
        return numberValue(node.number);
      case "string":
        return node.isCharacter
          ? characterValue(node.string.codePointAt(0) ?? 0, false)
          : { kind: "string", string: node.string, isCut: false };
      case "name": {
        const value = this.#variable(node.text)?.read() ?? this.vocabulary.word(node.text);
        if (value === undefined) throw new Refused(messages.unknownName(node.text));
        return value;
      }
      case "field":
        return this.#field(node).read();
      case "element":
        return this.#element(node).read();
      case "prefix":
        return this.#prefix(node);
      case "infix":
        return this.#infix(node);
    }
  }

  #prefix({ operator, operand }: Of<"prefix">): Value {
    switch (operator) {
      case "-":
        return numberValue(-this.#number(operand));
      case "!":
        return this.vocabulary.truth(!this.isTrue(operand));
      case "*":
        return this.#target(operand, 0).read();
      case "#": {
        const whole = this.#value(operand);
        const value = whole.kind === "reference" ? whole.target() : whole;
        if (value.kind === "string" && !value.isCut) return numberValue(BigInt([...value.string].length));
        if (value.kind === "compound") return numberValue(BigInt(value.count));
        throw this.#nowhere(operand, value);
      }
      case "&": {
        const { place } = this.#value(operand);
        if (place === undefined) throw new Refused(messages.noAddress(operand.text));
        return { kind: "pointer", address: place };
      }
    }
  }

  #infix({ operator, left, right }: Of<"infix">): Value {
    const { vocabulary } = this;
    switch (operator) {
      case "&&":
        return vocabulary.truth(this.isTrue(left) && this.isTrue(right));
      case "||":
        return vocabulary.truth(this.isTrue(left) || this.isTrue(right));
      case "in": {
        const [member, set] = [Number(this.#number(left)), this.#value(right)];
        if (set.kind !== "set" || set.isCut) throw this.#nowhere(right, set);
        return vocabulary.truth(set.members.includes(member));
      }
      case "==":
      case "!=":
      case "<":
      case "<=":
      case ">":
      case ">=":
        return vocabulary.truth(this.#compare(operator, left, right));
      default: {
        const [a, b] = [this.#value(left), this.#value(right)];
        const result = calculate(operator, this.#number(left, a), this.#number(right, b), vocabulary.floorsDivision);
        return a.kind === "pointer" && (operator === "+" || operator === "-")
          ? this.#stepped(a, b, Number(result))
          : numberValue(result);
      }
    }
  }

  /** C counts in elements. `result` is the sum or the difference in bytes. */
  #stepped(pointer: Pointer, other: Value, result: number): Value {
    const stride = pointer.target?.stride || 1;
    if (other.kind === "pointer") return numberValue(BigInt(Math.trunc(result / stride)));
    return { ...pointer, place: undefined, address: pointer.address + Math.trunc(result - pointer.address) * stride };
  }

  #compare(operator: Comparison, left: Expression, right: Expression): boolean {
    const [a, b] = [this.#value(left), this.#value(right)];
    const [first, second] = [this.#stringIn(a), this.#stringIn(b)];
    const hasString = a.kind === "string" || b.kind === "string";
    if (hasString && first !== undefined && second !== undefined) return holds(operator, first, second);
    if (a.kind === "reference" && b.kind === "reference") return holds(operator, keyOf(a), keyOf(b));
    const isKnown = [a, b].every(({ kind }) => kind !== "unset" && kind !== "unreadable");
    if (
      isKnown &&
      (operator === "==" || operator === "!=") &&
      (numberIn(a) === undefined || numberIn(b) === undefined)
    ) {
      const { summaries } = this.inspector;
      return holds(operator, summaries.of(a, COMPARED_LENGTH), summaries.of(b, COMPARED_LENGTH));
    }
    return holds(operator, this.#number(left, a), this.#number(right, b));
  }

  #stringIn(value: Value): string | undefined {
    if (value.kind === "number")
      return value.character && String.fromCodePoint(Number(BigInt.asUintN(20, BigInt(value.number))));
    const shown = value.kind === "pointer" && value.target?.isString ? pointeeOf(this.inspector.reader, value) : value;
    return shown?.kind === "string" || shown?.kind === "compound" ? shown.string : undefined;
  }
}
