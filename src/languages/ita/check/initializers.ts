/** Initialisers: braces, which may be left out, designators, and compound literals. */
import { messages } from "../messages/index.ts";
import { constantSet } from "../model/constant-sets.ts";
import { constantPointer } from "../model/constants.ts";
import { describe } from "../model/describe.ts";
import type { Variable } from "../model/entities.ts";
import { sameType } from "../model/relations.ts";
import { sizeOf } from "../model/sizes.ts";
import type { AggregateInitializer, Expression, Initializer } from "../model/tree.ts";
import { isAggregate, isComplete, type Type } from "../model/types.ts";
import { valuesOf } from "../model/walk.ts";
import type * as ast from "../syntax/ast.ts";
import { anyInvalid, type Checker, invalid } from "./checker.ts";
import { assignable, checkConstantInteger } from "./conversions.ts";
import { initializeStatic } from "./declarations.ts";
import { checkExpression } from "./expressions.ts";
import { converted, truthConstant } from "./folding.ts";
import { refuseIncomplete } from "./incomplete.ts";
import { fieldPath, partOf } from "./places.ts";
import { warnIfTruncated } from "./suspicions.ts";
import { limited, resolveTypeName } from "./type-names.ts";

/** `type` is the one given, with its length filled in if it is an array that had none. */
export interface Initialization {
  readonly initializer: Initializer;
  readonly type: Type;
}

export function checkInitializer(checker: Checker, type: Type, node: ast.Expression): Initialization {
  const initializer = initializerFor(checker, type, node);
  if (type.kind === "float") warnIfTruncated(checker, node);
  if (type.kind !== "array" || type.length !== undefined) return { initializer, type };
  let length = 0;
  if (initializer.kind === "aggregate")
    for (const index of initializer.parts.keys()) length = Math.max(length, index + 1);
  else if (initializer.type.kind === "array") length = initializer.type.length ?? 0;
  return { initializer, type: limited(checker, { ...type, length, alias: undefined }, node.span) };
}

function initializerFor(checker: Checker, type: Type, node: ast.Expression): Initializer {
  if (node.kind !== "braces" || type.kind === "set") return wholeValue(checker, type, checkExpression(checker, node));
  if (type.kind === "error") return invalid(node.span);
  const { items } = node;
  const isPlain = items.length === 1 && items[0].designators.length === 0 && items[0].upTo === undefined;
  const isText =
    isPlain && items[0].value.kind === "string" && type.kind === "array" && type.element.kind === "integer";
  if (isAggregate(type) && !isText) return new ListReader(checker, type).read(items);
  if (isPlain) return initializerFor(checker, type, items[0].value);
  if (items.length === 0) return converted(truthConstant(false, node.span), type);
  return checker.error(items[items.length > 1 ? 1 : 0].span, messages.tooManyInitializers(describe(type)));
}

function isTextFor(type: Type, value: Expression): boolean {
  if (value.kind !== "string" || type.kind !== "array" || value.type.kind !== "array") return false;
  return type.element.kind === "integer" && sizeOf(type.element) === sizeOf(value.type.element);
}

function wholeValue(checker: Checker, type: Type, value: Expression): Initializer {
  if (type.kind !== "array" || anyInvalid(value)) return assignable(checker, value, type);
  if (!isTextFor(type, value)) return checker.error(value.span, messages.arrayNeedsBraces());
  // The final zero may be left out.
  const needed = sizeOf(value.type) / sizeOf(type.element);
  if (type.length === undefined || needed - 1 <= type.length) return value;
  return checker.error(value.span, messages.stringTooLong(needed, type.length));
}

/** An array or a record that is being filled, and the part of it that comes next. */
interface Cursor {
  readonly type: Type;
  readonly node: AggregateInitializer;
  index: number;
}

/** Reads the items between one pair of braces, going into the parts that have none of their own. */
class ListReader {
  /** The outermost first. */
  readonly #open: Cursor[];

  constructor(
    private readonly checker: Checker,
    type: Type,
  ) {
    this.#open = [{ type, node: { kind: "aggregate", parts: new Map() }, index: 0 }];
  }

  read(items: readonly ast.ListItem[]): Initializer {
    for (const item of items) {
      if (item.upTo !== undefined) return this.checker.error(item.span, messages.misplacedRange());
      if (!this.#follow(item.designators) || !this.#place(item.value)) return invalid(item.span);
    }
    return this.#open[0].node;
  }

  get #cursor(): Cursor {
    return this.#open[this.#open.length - 1];
  }

  get #nextType(): Type {
    return partOf(this.#cursor.type, this.#cursor.index);
  }

  #follow(designators: readonly ast.Designator[]): boolean {
    if (designators.length > 0) this.#open.length = 1;
    for (const [position, designator] of designators.entries()) {
      if (position > 0) this.#enter();
      const path = this.#pathTo(designator);
      if (path === undefined) return false;
      for (const [depth, index] of path.entries()) {
        if (depth > 0) this.#enter();
        this.#cursor.index = index;
      }
    }
    return true;
  }

  #pathTo(designator: ast.Designator): number[] | undefined {
    const { checker } = this;
    const { type } = this.#cursor;
    if (designator.kind === "field") return fieldPath(checker, type, designator.name);
    const index = checkConstantInteger(checker, designator.index);
    if (index === undefined || type.kind === "error") return undefined;
    if (type.kind !== "array") checker.error(designator.span, messages.notAnArray(describe(type)));
    else if (index >= 0n && index < (type.length ?? Infinity)) return [Number(index)];
    else checker.error(designator.span, messages.indexOutOfBounds(index, type.length));
    return undefined;
  }

  #place(node: ast.Expression): boolean {
    const value = node.kind === "braces" ? undefined : checkExpression(this.checker, node);
    while (this.#findRoom()) {
      const type = this.#nextType;
      if (value !== undefined && isAggregate(type) && !isTextFor(type, value) && !sameType(value.type, type)) {
        this.#enter();
        continue;
      }
      this.#set(value === undefined ? initializerFor(this.checker, type, node) : wholeValue(this.checker, type, value));
      this.#step();
      return true;
    }
    this.checker.error(node.span, messages.tooManyInitializers(describe(this.#open[0].type)));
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
      const isEndless = this.#open.length === 1 && type.kind === "array" && sizeOf(type.element) > 0;
      if (
        type.kind === "array" ? index < (type.length ?? (isEndless ? Infinity : 0)) : field && isComplete(field.type)
      ) {
        return true;
      }
      if (this.#open.length === 1) return false;
      this.#open.pop();
      this.#step();
    }
  }

  #enter(): void {
    const existing = this.#cursor.node.parts.get(this.#cursor.index);
    const node: AggregateInitializer =
      existing?.kind === "aggregate" ? existing : { kind: "aggregate", parts: new Map() };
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

function isUnion(type: Type): boolean {
  return type.kind === "record" && type.record.keyword === "union";
}

function isConstant(value: Expression): boolean {
  if (value.type.kind === "set") return constantSet(value) !== undefined;
  if (value.kind === "float" || value.kind === "string" || anyInvalid(value)) return true;
  // A compound literal of the file scope stands for its own initialiser.
  if (value.kind === "variable") return value.variable.name === "" && value.variable.initializer !== undefined;
  return constantPointer(value) !== undefined;
}

export function requireConstant(checker: Checker, initializer: Initializer): void {
  const changing = valuesOf(initializer).find((value) => !isConstant(value));
  if (changing !== undefined) checker.error(changing.span, messages.initializerNotConstant());
}

export function checkCompoundLiteral(checker: Checker, node: ast.ExpressionOf<"compoundLiteral">): Expression {
  const { span } = node;
  const written = resolveTypeName(checker, node.type);
  if (written.kind === "set") return checkExpression(checker, node.initializer);
  if (written.kind !== "array" && !isComplete(written)) return refuseIncomplete(checker, written, span);
  if (checker.code === undefined) {
    const variable: Variable = { ...checker.automatic({ text: "", span }, written), duration: "static" };
    initializeStatic(checker, variable, node.initializer);
    checker.session.program.variables.push(variable);
    return { kind: "variable", variable, type: variable.type, span };
  }
  const { initializer, type } = checkInitializer(checker, written, node.initializer);
  return { kind: "literal", variable: checker.automatic({ text: "", span }, type), initializer, type, span };
}
