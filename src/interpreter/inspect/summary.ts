/** A value on one line. */
import type { Locale, Text } from "../../diagnostics/text.ts";
import { quoted } from "./literals.ts";
import { pointeeOf } from "./pointers.ts";
import { type Reader, Unreadable } from "./reader.ts";
import type { Compound, Pointer, Value } from "./value.ts";

const STATES = {
  unset: { en: "unset", pt: "sem valor" },
  unreadable: { en: "unreadable", pt: "ilegível" },
  freed: { en: "freed", pt: "liberado" },
  dangling: { en: "dangling", pt: "pendente" },
  outside: { en: "out of bounds", pt: "fora dos limites" },
} as const satisfies Record<string, Text>;

const ELLIPSIS = "...";
/** In characters. A summary may run over by its last part. */
const USUAL_ROOM = 80;
const LONGEST_LEAF = 200;
const DEEPEST_INDIRECTION = 2;

export function addressText(address: number): string {
  return address === 0 ? "NULL" : `0x${address.toString(16)}`;
}

/** Why nothing can be read through a pointer that is not null, if that is so. */
export function faultOfPointer({ address, extent }: Pointer): Text | undefined {
  if (extent === undefined) return undefined;
  if (!extent.isAlive) return extent.kind === "block" ? STATES.freed : STATES.dangling;
  return address < extent.start || address > extent.start + extent.size ? STATES.outside : undefined;
}

export function stringText(text: string, isCut: boolean, room = LONGEST_LEAF): string {
  const characters = [...text];
  return quoted(characters.slice(0, room).join("")) + (isCut || characters.length > room ? ELLIPSIS : "");
}

/** Writes a run of three or more as a range. */
function setText(members: readonly number[], isCut: boolean): string {
  const runs: [first: number, last: number][] = [];
  for (const member of members) {
    const run = runs.at(-1);
    if (run?.[1] === member - 1) run[1] = member;
    else runs.push([member, member]);
  }
  const texts = runs.map(([first, last]) =>
    last === first ? `${first}` : `${first}${last > first + 1 ? ".." : ", "}${last}`,
  );
  return `{${joined(texts.length, (index) => texts[index], LONGEST_LEAF)}${isCut ? ELLIPSIS : ""}}`;
}

function joined(count: number, textOf: (index: number, room: number) => string, room: number): string {
  const texts: string[] = [];
  for (let left = room; texts.length < count && left > 0; left -= texts[texts.length - 1].length + 2)
    texts.push(textOf(texts.length, left));
  return [...texts, ...(texts.length < count ? [ELLIPSIS] : [])].join(", ");
}

export class Summaries {
  constructor(
    private readonly reader: Reader,
    private readonly locale: Locale,
  ) {}

  /** `depth` counts the pointers and references that have been followed. */
  of(value: Value, room = USUAL_ROOM, depth = 0): string {
    if (value.tag !== undefined) return `${value.tag}(${this.of({ ...value, tag: undefined }, room, depth)})`;
    switch (value.kind) {
      case "unset":
      case "unreadable":
        return `<${STATES[value.kind][this.locale]}>`;
      case "number":
      case "word":
        return value.text;
      case "string":
        return stringText(value.string, value.isCut, room < USUAL_ROOM ? USUAL_ROOM / 2 : LONGEST_LEAF);
      case "set":
        return setText(value.members, value.isCut);
      case "compound":
        return this.#compound(value, room, depth);
      case "reference":
        return this.of(value.target(), depth < DEEPEST_INDIRECTION ? room : 0, depth + 1);
      case "pointer":
        return this.#pointer(value, room, depth);
    }
  }

  #compound({ title, remark, count, part, first, string, brackets }: Compound, room: number, depth: number): string {
    if (string !== undefined) return this.of({ kind: "string", string, isCut: false }, room);
    const textOf = (position: number, left: number): string => {
      const { name, read } = part(position);
      const isNamed = first === undefined || (position === 0 && first !== 0 && first !== 1);
      return (isNamed ? `${name}: ` : "") + this.of(read(), left - 1, depth);
    };
    const inner = joined(count, textOf, room);
    if (brackets !== undefined) return brackets.join(inner);
    const heading = [title, remark && `(${remark})`].filter((words) => words);
    return [...heading, first === undefined ? `{${inner}}` : `[${inner}]`].join(" ");
  }

  #pointer(pointer: Pointer, room: number, depth: number): string {
    const [address, fault] = [addressText(pointer.address), faultOfPointer(pointer)];
    if (fault !== undefined) return `${address} <${fault[this.locale]}>`;
    if (depth > 0 && !pointer.target?.isString) return address;
    try {
      const pointee = pointeeOf(this.reader, pointer);
      if (pointee === undefined || pointee.kind === "unreadable") return address;
      const text = this.of(pointee, room, depth + 1);
      return text.startsWith('"') && pointer.target?.isString ? text : `${address} -> ${text}`;
    } catch (error) {
      if (error instanceof Unreadable) return address;
      throw error;
    }
  }
}
