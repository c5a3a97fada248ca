/** The static data that reports are worded from. runtime/lib/checked/checked.h has each as a struct. */
import type { AnnotationOf, Origin, SignedOperator } from "../annotations.ts";
import { address } from "../build/expressions.ts";
import { encodeWords } from "../image/static-memory.ts";
import type { DataDefinition } from "../module.ts";
import type { Expression, Site } from "../nodes.ts";

export const ORIGIN_KINDS = { variable: 0, part: 1, literal: 2, library: 3, block: 4 } as const;
/** Offsets in an origin's note, which starts with its kind. */
export const ORIGIN_ELEMENT_SIZE = 4;
export const ORIGIN_TEXTS = 24;
const SIGNS: Readonly<Record<SignedOperator, string>> = { add: "+", subtract: "-", multiply: "*", divide: "/" };

/** Where the first overflow at a place leaves its operands, and joins the list of those not yet reported. */
export const OVERFLOW_FIELDS = { left: 0, right: 8, next: 16, isSeen: 20 } as const;

function placeOf(site: Site | undefined): string {
  return site === undefined ? "" : `${site.file}:${site.line}:${site.column}`;
}

/** A note is some words and then some texts, each with a closing zero. Equal notes are one. */
export class Notes {
  readonly definitions = new Map<string, DataDefinition>();
  readonly #names = new Map<string, string>();

  /** The name of an origin's note. */
  origin({ kind, name, site, elementSize = 0, slack = 0 }: Origin): string {
    return this.#note("constant", [ORIGIN_KINDS[kind], elementSize, slack, 0, 0, 0], [name, placeOf(site)]);
  }

  /** The origin of the blocks that the call makes. Leaks are added up in it. */
  call({ text, site, measured }: AnnotationOf<"call">): Expression {
    const words = [ORIGIN_KINDS.block, measured?.size ?? 0, 0, Number(measured?.isPointer ?? false), 0, 0];
    return address(this.#note("variable", words, [text, placeOf(site)]));
  }

  access({ text, size, stride, writes }: AnnotationOf<"access">): Expression {
    return address(this.#note("constant", [size, stride, Number(writes)], [text]));
  }

  text(text: string): Expression {
    return address(this.#note("constant", [], [text]));
  }

  overflow({ text, site, operator, typeName }: AnnotationOf<"signed">, width: number): Expression {
    const words = [0, 0, 0, 0, 0, 0, SIGNS[operator].charCodeAt(0), width];
    return address(this.#note("variable", words, [text, placeOf(site), typeName]));
  }

  #note(use: "constant" | "variable", words: readonly number[], texts: readonly string[]): string {
    const joined = texts.map((text) => `${text.replaceAll("\0", " ")}\0`).join("");
    const key = `${use} ${words} ${joined}`;
    const known = this.#names.get(key);
    if (known !== undefined) return known;
    const name = `checked.note#${this.#names.size}`;
    const bytes = Uint8Array.from([...encodeWords(words), ...new TextEncoder().encode(joined)]);
    this.#names.set(key, name);
    this.definitions.set(name, { kind: "data", name, size: bytes.length, alignment: 8, bytes, relocations: [], use });
    return name;
  }
}
