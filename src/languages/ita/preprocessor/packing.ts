import type { PreprocessingToken } from "../syntax/lexer.ts";

interface Saved {
  readonly label?: string;
  readonly limit?: number;
}

/** 0 stands for no limit. */
const LIMITS: readonly number[] = [0, 1, 2, 4, 8, 16];

/** What `#pragma pack` has said so far. As in gcc, its operands are not expanded. */
export class Packing {
  /** The greatest alignment that a member may have, if there is one. */
  limit: number | undefined;
  readonly #saved: Saved[] = [];

  /** `line` is what follows `pack`. Gives false, and changes nothing, if it makes no sense. */
  obey(line: readonly PreprocessingToken[]): boolean {
    const text = line.map((token) => token.text).join("");
    const [, action, operands] = /^\((?:(push|pop)\b)?(.*?)\)/.exec(text) ?? [];
    if (operands === undefined) return false;
    if (action === undefined) return this.#set(operands === "" ? "0" : operands);
    const [before, ...items] = operands.split(",");
    const [numbers, labels] = [items.filter((item) => /^\d/.test(item)), items.filter((item) => !/^\d/.test(item))];
    if (before !== "" || labels.length > 1 || numbers.length > Number(action === "push")) return false;
    return action === "push" ? this.#push(labels.at(0), numbers.at(0)) : this.#pop(labels.at(0));
  }

  #set(text: string): boolean {
    const limit = Number(text.replace(/[ul]+$/i, ""));
    if (!LIMITS.includes(limit)) return false;
    this.limit = limit === 0 ? undefined : limit;
    return true;
  }

  #push(label: string | undefined, text: string | undefined): boolean {
    const { limit } = this;
    if (text !== undefined && !this.#set(text)) return false;
    this.#saved.push({ label, limit });
    return true;
  }

  /** A label that was never pushed takes back just the last push. */
  #pop(label: string | undefined): boolean {
    if (this.#saved.length === 0) return false;
    const index = label === undefined ? -1 : this.#saved.findLastIndex((saved) => saved.label === label);
    this.limit = this.#saved.splice(index)[0].limit;
    return true;
  }
}
