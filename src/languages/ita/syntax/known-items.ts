/** The units of a program mostly include the same headers. An item of a header is parsed once, and its tree shared. */
import type { SourceFile } from "../../../source/file.ts";
import type { Dialect, TopLevelItem } from "./ast.ts";
import type { SpacedToken } from "./prescan/walk.ts";

export interface KnownItem {
  readonly item: TopLevelItem;
  readonly dialect: Dialect;
  readonly tokens: readonly SpacedToken[];
  /** The type of the token after it, which was seen not to carry it on. */
  readonly next: string | undefined;
}

/** Macros and type names may make something else of the same text in another unit. */
function isSame(one: SpacedToken, other: SpacedToken | undefined): boolean {
  if (one.type !== other?.type || one.text !== other.text || one.packing !== other.packing) return false;
  const [first, second] = [one.span, other.span];
  return (
    first.file === second.file &&
    first.start === second.start &&
    first.end === second.end &&
    first.macro?.definition === second.macro?.definition
  );
}

export class KnownItems {
  readonly #byStart = new Map<SourceFile, Map<number, KnownItem>>();

  /** The item that these tokens, from `start` on, have been parsed as before. */
  find(tokens: readonly SpacedToken[], start: number, dialect: Dialect): KnownItem | undefined {
    const { span } = tokens[start];
    const known = this.#byStart.get(span.file)?.get(span.start);
    if (known?.dialect !== dialect || known.next !== tokens[start + known.tokens.length]?.type) return undefined;
    return known.tokens.every((token, index) => isSame(token, tokens[start + index])) ? known : undefined;
  }

  add(known: KnownItem): void {
    const { file, start } = known.tokens[0].span;
    this.#byStart.set(file, (this.#byStart.get(file) ?? new Map()).set(start, known));
  }
}
