/** Reads a list in braces into the parts of an array or a record, following its designators. */

import { messages } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import { type Checker, invalid } from "./checker.ts";
import { checkConstantInteger } from "./conversions.ts";
import { checkExpression } from "./expressions.ts";
import { integerConstant } from "./folding.ts";
import { initializerFor, isTextFor, wholeValue } from "./initializers.ts";
import { fieldPath, partOf } from "./places.ts";
import type { AggregateInitializer, Expression, Initializer } from "./tree.ts";
import { describe } from "./types/describe.ts";
import { sameType } from "./types/relations.ts";
import { LARGEST_SIZE, sizeOf } from "./types/sizes.ts";
import { isAggregate, isComplete, type Type } from "./types.ts";

/** The ranges of one designation are spelt out, so they may not cover more elements than this. */
const MOST_IN_RANGES = 2 ** 22;

/** An array or a record that is being filled, and the part of it that comes next. */
interface Cursor {
  readonly type: Type;
  readonly node: AggregateInitializer;
  index: number;
}

/** One step down from a type into its parts: all those from `first` to `last`. */
interface Step {
  readonly first: number;
  readonly last: number;
}

/** Goes into the parts that have no braces of their own. */
export class ListReader {
  /** The outermost first. */
  readonly #open: Cursor[];

  constructor(
    private readonly checker: Checker,
    type: Type,
    /** Whether a flexible member may be given elements. */
    private readonly mayGrow: boolean,
  ) {
    this.#open = [{ type, node: { kind: "aggregate", parts: new Map() }, index: 0 }];
  }

  read(items: readonly ast.ListItem[]): Initializer {
    for (const item of items) {
      if (item.upTo !== undefined) return this.checker.error(item.span, messages.misplacedRange());
      const steps = this.#stepsOf(item.designators);
      if (steps === undefined) return invalid(item.span);
      if (this.#placeAtEach(steps, item.value)) continue;
      this.checker.looseEnd(item.value.span, messages.tooManyInitializers(describe(this.#open[0].type)));
      if (items.every(({ designators }) => designators.length === 0)) break;
    }
    return this.#open[0].node;
  }

  get #cursor(): Cursor {
    return this.#open[this.#open.length - 1];
  }

  get #nextType(): Type {
    return partOf(this.#cursor.type, this.#cursor.index);
  }

  /** Gives undefined after an error. */
  #stepsOf(designators: readonly ast.Designator[]): Step[] | undefined {
    const steps: Step[] = [];
    let [type, count] = [this.#open[0].type, 1];
    for (const designator of designators) {
      if (designator.kind === "field") this.checker.symbols?.select(designator.name, type);
      const found =
        designator.kind === "field"
          ? fieldPath(this.checker, type, designator.name)?.map((index) => ({ first: index, last: index }))
          : this.#rangeOf(designator, type, MOST_IN_RANGES / count);
      if (found === undefined) return undefined;
      for (const step of found) {
        steps.push(step);
        [type, count] = [partOf(type, step.first), count * (step.last - step.first + 1)];
      }
    }
    return steps;
  }

  #rangeOf({ index, upTo, span }: ast.Designator & { kind: "index" }, type: Type, most: number): Step[] | undefined {
    const { checker } = this;
    const first = checkConstantInteger(checker, index);
    const last = upTo === undefined ? first : checkConstantInteger(checker, upTo);
    if (first === undefined || last === undefined || type.kind === "error") return undefined;
    if (type.kind !== "array") checker.error(span, messages.notAnArray(describe(type)));
    else if (first < 0n || last >= (type.length ?? LARGEST_SIZE))
      checker.error(span, messages.indexOutOfBounds(first < 0n ? first : last, type.length));
    else if (last < first || last - first >= most) checker.error(span, messages.invalidIndexRange(MOST_IN_RANGES));
    else return [{ first: Number(first), last: Number(last) }];
    return undefined;
  }

  /** Checks a value once, and puts it at each place that the steps lead to. False when there is no room for it. */
  #placeAtEach(steps: readonly Step[], node: ast.Expression): boolean {
    const { checker } = this;
    const value = node.kind === "braces" ? undefined : checkExpression(checker, node);
    let part: Initializer | undefined;
    const place = (path: readonly number[]): boolean => {
      const step = steps.at(path.length);
      if (step !== undefined) {
        for (let index = step.first; index <= step.last; index++) if (!place([...path, index])) return false;
        return true;
      }
      this.#follow(path);
      if (!this.#descendFor(value)) return false;
      if (part !== undefined) part = copyOf(part);
      part ??=
        value === undefined
          ? initializerFor(checker, this.#nextType, node)
          : wholeValue(checker, this.#nextType, value);
      this.#set(part);
      this.#step();
      return true;
    };
    return place([]);
  }

  #follow(path: readonly number[]): void {
    if (path.length > 0) this.#open.length = 1;
    for (const [depth, index] of path.entries()) {
      if (depth > 0) this.#enter();
      this.#cursor.index = index;
    }
  }

  /** Goes to the next part that can take the value, which is absent for a list in braces. */
  #descendFor(value: Expression | undefined): boolean {
    while (this.#findRoom()) {
      const type = this.#nextType;
      if (value === undefined || !isAggregate(type) || isTextFor(type, value) || sameType(value.type, type))
        return true;
      this.#enter();
    }
    return false;
  }

  /** Leaves the parts that are full, and skips bit-fields that only pad. False when nothing is left to fill. */
  #findRoom(): boolean {
    for (;;) {
      const { type, index } = this.#cursor;
      const field = type.kind === "record" ? type.record.fields?.at(index) : undefined;
      if (field !== undefined && field.name === undefined && field.bitWidth !== undefined) {
        this.#cursor.index++;
        continue;
      }
      const hasOpenEnd = this.#open.length === 1 || (this.mayGrow && this.#open.length === 2);
      const isEndless = hasOpenEnd && type.kind === "array" && sizeOf(type.element) > 0;
      if (type.kind === "array" && index < (type.length ?? (isEndless ? Infinity : 0))) return true;
      if (field !== undefined && (isComplete(field.type) || (this.mayGrow && this.#open.length === 1))) return true;
      if (this.#open.length === 1) return false;
      this.#open.pop();
      this.#step();
    }
  }

  #enter(): void {
    const existing = this.#cursor.node.parts.get(this.#cursor.index);
    const node = existing?.kind === "aggregate" ? existing : charactersOf(existing, this.#nextType);
    this.#set(node);
    this.#open.push({ type: this.#nextType, node, index: 0 });
  }

  #set(part: Initializer): void {
    const { type, node, index } = this.#cursor;
    if (isUnion(type)) node.parts.clear();
    node.parts.set(index, part);
  }

  #step(): void {
    const cursor = this.#cursor;
    cursor.index = isUnion(cursor.type) ? Infinity : cursor.index + 1;
  }
}

/** An item may change one character of a string that an earlier item gave. */
function charactersOf(text: Expression | undefined, type: Type): AggregateInitializer {
  const parts = new Map<number, Initializer>();
  if (text?.kind === "string" && type.kind === "array") {
    const size = sizeOf(type.element);
    for (let index = 0; index < Math.min(text.bytes.length / size, type.length ?? Infinity); index++) {
      const unit = text.bytes.subarray(index * size, (index + 1) * size).reduceRight((high, byte) => high * 256 + byte);
      parts.set(index, integerConstant(BigInt(unit), type.element, text.span));
    }
  }
  return { kind: "aggregate", parts };
}

function isUnion(type: Type): boolean {
  return type.kind === "record" && type.record.keyword === "union";
}

/** A later item may change one element of a range, and not the others. */
function copyOf(part: Initializer): Initializer {
  if (part.kind !== "aggregate") return part;
  return { kind: "aggregate", parts: new Map([...part.parts].map(([index, inner]) => [index, copyOf(inner)])) };
}
