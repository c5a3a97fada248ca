/** Writes to standard output without the text library, so that a program with no strings links none of it. */
import { constantData } from "../../ir/build/definitions.ts";
import { address, call, i32 } from "../../ir/build/expressions.ts";
import { evaluate } from "../../ir/build/statements.ts";
import type { DataDefinition } from "../../ir/module.ts";
import type { Expression, Statement } from "../../ir/nodes.ts";
import { entry } from "./maps.ts";

export function writeBytes(start: Expression, length: Expression): Statement {
  return evaluate(call("__output_bytes", [start, length], "void"));
}

/** Of an `i64`. */
export function writeInteger(value: Expression): Statement {
  return evaluate(call("__output_integer", [value], "void"));
}

/** The words that a module writes as they are. It must include `definitions()`. */
export class FixedWords {
  readonly #data = new Map<string, DataDefinition>();

  write(words: string): Statement {
    const bytes = new TextEncoder().encode(words);
    if (bytes.length === 1) return evaluate(call("__output_byte", [i32(bytes[0])], "void"));
    const { name } = entry(this.#data, words, () => constantData(`words.${this.#data.size}`, bytes));
    return writeBytes(address(name), i32(bytes.length));
  }

  definitions(): DataDefinition[] {
    return [...this.#data.values()];
  }
}
