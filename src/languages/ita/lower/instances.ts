/** The classes that exist at run time: one for each class of the program, and for each list of generic arguments. */

import { alignUp } from "../../../ir/build/definitions.ts";
import { HEADER_SIZE, type LayoutDefinition } from "../../../ir/module.ts";
import { type Attribute, attributesOf, type ClassDefinition, originalOf } from "../check/entities.ts";
import { describe } from "../check/types/describe.ts";
import { parentOf, Substitution } from "../check/types/generics.ts";
import { sameType } from "../check/types/relations.ts";
import { alignmentOf, layoutOf, sizeOf } from "../check/types/sizes.ts";
import { type ClassType, holds, isFunctionPointer, type Type } from "../check/types.ts";
import type { Context } from "./context.ts";
import { MethodTables } from "./dispatch.ts";

/** An attribute that has storage of its own, with its type in one instance. */
export interface Slot {
  readonly attribute: Attribute;
  readonly type: Type;
  readonly offset: number;
}

export class Instance {
  readonly definition: ClassDefinition;
  readonly title: string;
  readonly substitution: Substitution;
  readonly root: Instance;
  /** The class's own, without the inherited. */
  readonly #slots = new Map<Attribute, Slot>();
  readonly size: number;
  /** The byte that `delete` sets, in a hierarchy where it is used. */
  readonly deadOffset?: number;

  constructor(
    readonly type: ClassType,
    readonly layout: string,
    readonly parent: Instance | undefined,
    isMortal: boolean,
  ) {
    this.definition = type.definition;
    this.title = type.definition.name;
    this.substitution = new Substitution(type);
    this.root = parent?.root ?? this;
    let end = this.#placeAttributes(parent?.size ?? HEADER_SIZE);
    this.deadOffset = parent === undefined && isMortal ? end++ : parent?.deadOffset;
    this.size = end;
  }

  /** Inherited ones first. */
  get slots(): Slot[] {
    const lineage: Instance[] = [];
    for (let next: Instance | undefined = this; next !== undefined; next = next.parent) lineage.push(next);
    return lineage.reverse().flatMap((instance) => [...instance.#slots.values()]);
  }

  viewAs(ancestor: ClassDefinition): Instance {
    return this.definition === ancestor || this.parent === undefined ? this : this.parent.viewAs(ancestor);
  }

  offsetOf(attribute: Attribute): number {
    const original = originalOf(attribute);
    const slot = this.viewAs(original.owner).#slots.get(original);
    if (slot === undefined) throw new Error(`${this.title} has no attribute ${attribute.name}`);
    return slot.offset;
  }

  /** An attribute of the standard class that this one is or descends from. */
  standardSlot(name: string): Slot {
    const slot = [...this.root.#slots.values()].find(({ attribute }) => attribute.name === name);
    if (slot === undefined) throw new Error(`${this.root.title} has no attribute ${name}`);
    return slot;
  }

  /** No program can see the order of attributes, so they go widest first, with narrow ones filling the first gap. */
  #placeAttributes(start: number): number {
    const waiting = attributesOf(this.definition)
      .filter(({ redefines }) => redefines === undefined)
      .map((attribute) => ({ attribute, type: this.substitution.of(attribute.type) }))
      .sort((a, b) => alignmentOf(b.type) - alignmentOf(a.type));
    let end = start;
    let endsInAggregate = false;
    while (waiting.length > 0) {
      const [{ attribute, type }] = waiting.splice(
        Math.max(
          0,
          waiting.findIndex((next) => end % alignmentOf(next.type) === 0),
        ),
        1,
      );
      const offset = alignUp(end, alignmentOf(type));
      this.#slots.set(attribute, { attribute, type, offset });
      end = offset + sizeOf(type);
      endsInAggregate = type.kind === "array" || type.kind === "record";
    }
    // A pointer just past the end of an array must still point into the object, to keep it alive.
    return endsInAggregate ? end + 1 : end;
  }
}

interface Words {
  readonly references: number[];
  readonly pointers: number[];
}

function isTraced(type: Type): boolean {
  return type.kind === "class" || type.kind === "set" || (type.kind === "pointer" && !isFunctionPointer(type));
}

/** A word of a union may hold anything, and so may a C pointer. */
function collectWords(type: Type, offset: number, isInUnion: boolean, words: Words): void {
  if (isTraced(type)) {
    (isInUnion || type.kind === "pointer" ? words.pointers : words.references).push(offset);
  } else if (type.kind === "array" && holds(type, isTraced)) {
    const step = sizeOf(type.element);
    for (let index = 0; index < (type.length ?? 0); index++)
      collectWords(type.element, offset + index * step, isInUnion, words);
  } else if (type.kind === "record") {
    const { record } = type;
    for (const [index, field] of (record.fields ?? []).entries()) {
      collectWords(
        field.type,
        offset + layoutOf(record).positions[index].offset,
        isInUnion || record.keyword === "union",
        words,
      );
    }
  }
}

/** Where the elements of a block start, after its header and its length. */
export const BLOCK_START = 8;

/** The layout of the blocks that `__builtin_new_block` makes for elements of a type. */
export function blockLayout(context: Context, type: Type): string {
  const words: Words = { references: [], pointers: [] };
  collectWords(type, 0, false, words);
  const element = { size: sizeOf(type), references: words.references, pointers: [...new Set(words.pointers)] };
  const fixed = { size: BLOCK_START, references: [], pointers: [], methods: [], constants: [] };
  return context.helper([JSON.stringify(element)], "block", (name) => ({ kind: "layout", name, ...fixed, element }));
}

export class Instances {
  readonly tables = new MethodTables();
  readonly #known = new Map<ClassDefinition, Instance[]>();

  constructor(private readonly context: Context) {}

  /** `type` is a class, with no generic parameter left in it. */
  of(type: Type): Instance {
    if (type.kind !== "class") throw new Error(`${describe(type)} is not a class`);
    const { definition } = type;
    const found = this.#known.get(definition)?.find((instance) => sameType(instance.type, type));
    if (found !== undefined) return found;
    const parent = parentOf(type);
    const layout = this.context.uniqueName(`class.${definition.name}`);
    const instance = new Instance(
      type,
      layout,
      parent && this.of(parent),
      this.context.usage.mortalClasses.has(definition),
    );
    this.#known.set(definition, [...(this.#known.get(definition) ?? []), instance]);
    return instance;
  }

  all(): Instance[] {
    return [...this.#known.values()].flat();
  }

  layouts(): LayoutDefinition[] {
    return this.all().map((instance) => {
      const words: Words = { references: [], pointers: [] };
      for (const { type, offset } of instance.slots) collectWords(type, offset, false, words);
      return {
        kind: "layout",
        name: instance.layout,
        parent: instance.parent?.layout,
        size: instance.size,
        references: words.references,
        pointers: [...new Set(words.pointers)],
        methods: this.tables.methodsOf(instance),
        constants: [],
      };
    });
  }
}
