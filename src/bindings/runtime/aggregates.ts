/** Arrays and records, which cross as copies, and the types that wrap another. */
import type { HostType, RecordShape, Scalar } from "../../languages/exports.ts";
import { type Converter, inPlace, inWord } from "./converter.ts";
import { addressIn, type Heap, type Scope, TYPED_ARRAYS } from "./heap.ts";

type Of<Kind> = Extract<HostType, { kind: Kind }>;
type Fields = Record<string, unknown>;

export type TypedArray = ArrayBufferView & ArrayLike<unknown> & { readonly BYTES_PER_ELEMENT: number };

export function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && !(value instanceof DataView);
}

/** Values that lie one after another. */
export class Elements {
  /** `scalar` is given when they are plain numbers, which are read as a typed array and copied whole. */
  constructor(
    private readonly heap: Heap,
    readonly element: Converter,
    readonly stride: number,
    readonly scalar?: Scalar,
  ) {}

  /** A typed array of another kind is as good as an array, if its values fit. */
  accepts(value: unknown): value is ArrayLike<unknown> {
    if (this.isOwnKind(value)) return true;
    const isArray = Array.isArray(value) || isTypedArray(value);
    return isArray && Array.from(value).every((item) => this.element.accepts(item));
  }

  /** Bytes are bytes, whatever their sign. */
  isOwnKind(value: unknown): value is TypedArray {
    if (this.scalar === undefined || !isTypedArray(value)) return false;
    return value instanceof TYPED_ARRAYS[this.scalar] || (this.stride === 1 && value.BYTES_PER_ELEMENT === 1);
  }

  store(address: number, values: ArrayLike<unknown>, scope: Scope): void {
    if (this.isOwnKind(values)) {
      this.heap.bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), address);
      return;
    }
    for (let index = 0; index < values.length; index++)
      this.element.store(address + index * this.stride, values[index], scope);
  }

  load(address: number, length: number, scope: Scope): ArrayLike<unknown> {
    if (this.scalar === undefined)
      return Array.from({ length }, (_, index) => this.element.load(address + index * this.stride, scope));
    const copy = this.heap.bytes.slice(address, address + length * this.stride);
    return new TYPED_ARRAYS[this.scalar](copy.buffer, 0, length);
  }
}

export function array(elements: Elements, length: number): Converter {
  return inPlace(length * elements.stride, {
    expected: `an array of ${length}, each ${elements.element.expected}`,
    accepts: (value) => elements.accepts(value) && value.length === length,
    store: (address, value, scope) => elements.store(address, value as ArrayLike<unknown>, scope),
    load: (address, scope) => elements.load(address, length, scope),
  });
}

export function list(heap: Heap, elements: Elements, { create, lengthOffset, offset }: Of<"list">): Converter {
  return inWord(heap, "u32", {
    expected: `an array, each element ${elements.element.expected}`,
    accepts: (value) => elements.accepts(value),
    lower(value, scope): number {
      const values = value as ArrayLike<unknown>;
      const address = scope.keep(heap.create(create, values.length));
      elements.store(address + offset, values, scope);
      return address;
    },
    lift(word, scope): unknown {
      const address = scope.keep(addressIn(word));
      return elements.load(address + offset, heap.read("u32", address + lengthOffset) as number, scope);
    },
  });
}

export function box(heap: Heap, inner: Converter, { create, offset }: Of<"box">): Converter {
  return inWord(heap, "u32", {
    expected: inner.expected,
    accepts: inner.accepts,
    lower(value, scope): number {
      const address = scope.keep(heap.create(create, 1));
      inner.store(address + offset, value, scope);
      return address;
    },
    lift: (word, scope) => inner.load(scope.keep(addressIn(word)) + offset, scope),
  });
}

/** A field may lead back to its own record, so fields are looked up only when a value crosses. */
export function record(heap: Heap, shape: RecordShape, converterOf: (type: HostType) => Converter): Converter {
  const { size, fields, flagOffset } = shape;
  return inPlace(size, {
    expected: `a ${shape.name}: { ${fields.map(({ name }) => name).join(", ")} }, with fields of the right types`,
    accepts: (value) =>
      typeof value === "object" &&
      value !== null &&
      fields.every(({ name, type }) => converterOf(type).accepts((value as Fields)[name])),
    store(address, value, scope): void {
      for (const { name, type, offset } of fields)
        converterOf(type).store(address + offset, (value as Fields)[name], scope);
      if (flagOffset !== undefined) heap.write("u8", address + flagOffset, 1);
    },
    load: (address, scope) =>
      Object.fromEntries(
        fields.map(({ name, type, offset }) => [name, converterOf(type).load(address + offset, scope)]),
      ),
  });
}

export function optional(heap: Heap, inner: Converter, flagOffset?: number): Converter {
  const isPresent = (address: number): boolean =>
    (flagOffset === undefined ? heap.read("u32", address) : heap.read("u8", address + flagOffset)) !== 0;
  return {
    expected: `${inner.expected}, or null`,
    accepts: (value) => value === null || inner.accepts(value),
    lower: (value, scope) => (value === null ? 0 : inner.lower(value, scope)),
    lift: (word, scope) => (word === 0 ? null : inner.lift(word, scope)),
    store(address, value, scope): void {
      if (value === null) return;
      inner.store(address, value, scope);
      if (flagOffset !== undefined) heap.write("u8", address + flagOffset, 1);
    },
    load: (address, scope) => (isPresent(address) ? inner.load(address, scope) : null),
  };
}

/** Each reference gets a variable of its own, as the module was compiled to expect, and is copied back in turn. */
export function reference(heap: Heap, inner: Converter, size: number): Converter {
  return inWord(heap, "u32", {
    expected: `{ value }, where value is ${inner.expected}`,
    accepts: (holder) => typeof holder === "object" && holder !== null && inner.accepts((holder as Fields).value),
    lower(holder, scope): number {
      const address = scope.words(size);
      inner.store(address, (holder as Fields).value, scope);
      scope.afterwards(() => Reflect.set(holder as Fields, "value", inner.load(address, scope)));
      return address;
    },
    lift: (word, scope) => ({ value: inner.load(addressIn(word), scope) }),
  });
}
