/** C's pointers. One that the module gives is a handle. For one that it takes, JavaScript may also lend an array. */
import type { HostType } from "../../languages/exports.ts";
import { Elements, isTypedArray } from "./aggregates.ts";
import { type Converter, inWord } from "./converter.ts";
import { ADDRESS, type Handle, Handles } from "./handles.ts";
import { addressIn, type Heap, Scope, TYPED_ARRAYS } from "./heap.ts";
import { number } from "./scalars.ts";
import { cString } from "./strings.ts";

type PointerType = Extract<HostType, { kind: "pointer" }>;

interface PointerHandle extends Handle {
  readonly target?: string;
}

function keyOf(address: number, target: string | undefined): string {
  return `${address} ${target}`;
}

export class Pointers {
  readonly #handles: Handles;

  constructor(private readonly heap: Heap) {
    this.#handles = new Handles(heap, (handle: PointerHandle) => keyOf(handle[ADDRESS], handle.target));
  }

  /** `elements` describes what it points to, if JavaScript can give or read that. */
  converter(type: PointerType, elements?: Elements): Converter {
    const { target } = type;
    const prototype = this.#prototypeFor(target, elements);
    const lenders = this.#lenders(type, elements);
    const isHandle = (value: unknown): value is PointerHandle =>
      Object.prototype.isPrototypeOf.call(this.#handles.prototype, value as object);
    const fits = (handle: PointerHandle): boolean =>
      handle[ADDRESS] > 0 && (target === undefined || handle.target === undefined || handle.target === target);
    return inWord(this.heap, "u32", {
      expected: [...lenders.map(({ expected }) => expected), `a pointer to ${target ?? "anything"}`].join(", or "),
      accepts: (value) => (isHandle(value) ? fits(value) : lenders.some(({ accepts }) => accepts(value))),
      lower(value, scope): number {
        if (isHandle(value)) return value[ADDRESS];
        const lender = lenders.length === 1 ? lenders[0] : lenders.find(({ accepts }) => accepts(value));
        return lender?.lower(value, scope) as number;
      },
      lift: (word) => this.#handles.get(keyOf(addressIn(word), target), addressIn(word), () => prototype),
    });
  }

  #prototypeFor(target: string | undefined, elements?: Elements): object {
    const { heap } = this;
    const within = <Result>(handle: Handle, length: number, use: (scope: Scope) => Result): Result => {
      const end = handle[ADDRESS] + length * (elements?.stride ?? 0);
      if (!(handle[ADDRESS] > 0 && Number.isInteger(length) && length >= 0 && end <= heap.bytes.length))
        throw new TypeError("`length` must be the number of elements that the pointer leads to");
      const scope = new Scope(heap);
      try {
        return use(scope);
      } finally {
        scope.close();
      }
    };
    const access = elements && {
      read(this: Handle, length: number): unknown {
        return within(this, length, (scope) => elements.load(this[ADDRESS], length, scope));
      },
      write(this: Handle, values: unknown): void {
        if (!elements.accepts(values)) throw new TypeError(`each of \`values\` must be ${elements.element.expected}`);
        within(this, values.length, (scope) => {
          heap.bytes.fill(0, this[ADDRESS], this[ADDRESS] + values.length * elements.stride);
          elements.store(this[ADDRESS], values, scope);
        });
      },
    };
    return Object.assign(Object.create(this.#handles.prototype), { target }, access);
  }

  #lenders({ target, isConst, takesString }: PointerType, elements?: Elements): Lender[] {
    const { heap } = this;
    const strings = takesString ? [cString(heap)] : [];
    if (target === undefined) return [anyTypedArray(heap, !isConst)];
    if (elements === undefined) return [];
    if (elements.scalar !== undefined) return [...strings, numbers(heap, elements, !isConst)];
    return [records(elements, !isConst)];
  }
}

type Lender = Pick<Converter, "expected" | "accepts" | "lower">;

function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

function numbers(heap: Heap, elements: Elements, isWritten: boolean): Lender {
  const copyBack = (address: number, values: ArrayLike<unknown>, scope: Scope): void => {
    if (elements.isOwnKind(values)) bytesOf(values).set(heap.bytes.subarray(address, address + values.byteLength));
    else Object.assign(values, elements.load(address, values.length, scope));
  };
  return {
    expected: `a ${TYPED_ARRAYS[elements.scalar ?? "u8"].name}`.replace(/^a I/, "an I"),
    accepts: (value) => elements.isOwnKind(value) || (Array.isArray(value) && elements.accepts(value)),
    lower(value, scope): number {
      const values = value as ArrayLike<unknown>;
      const address = scope.lend(values, () => {
        const room = scope.bytes(values.length * elements.stride);
        elements.store(room, values, scope);
        return room;
      });
      if (isWritten && !Object.isFrozen(values)) scope.afterwards(() => copyBack(address, values, scope));
      return address;
    },
  };
}

function anyTypedArray(heap: Heap, isWritten: boolean): Lender {
  const bytes = numbers(heap, new Elements(heap, number(heap, "u8"), 1, "u8"), isWritten);
  return {
    expected: "a typed array",
    accepts: isTypedArray,
    lower: (value, scope) => bytes.lower(bytesOf(value as ArrayBufferView), scope),
  };
}

/** One record, or an array of them. */
function records(elements: Elements, isWritten: boolean): Lender {
  const listOf = (value: unknown): object[] => (Array.isArray(value) ? value : [value as object]);
  return {
    expected: elements.element.expected,
    accepts: (value) => elements.accepts(listOf(value)),
    lower(value, scope): number {
      const values = listOf(value);
      const address = scope.lend(value, () => {
        const room = scope.words(values.length * elements.stride);
        elements.store(room, values, scope);
        return room;
      });
      const copyBack = (): void => {
        const changed = elements.load(address, values.length, scope);
        for (const [index, original] of values.entries())
          if (!Object.isFrozen(original)) Object.assign(original, changed[index]);
      };
      if (isWritten) scope.afterwards(copyBack);
      return address;
    },
  };
}
