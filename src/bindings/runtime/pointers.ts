/** C's pointers. One that the module gives is a handle. For one that it takes, JavaScript may also lend an array. */
import type { Pointer } from "../../languages/exports.ts";
import type { Elements } from "./aggregates.ts";
import { Buffers } from "./buffers.ts";
import { type Converter, inWord } from "./converter.ts";
import { ADDRESS, type Handle, Handles } from "./handles.ts";
import { addressIn, type Heap, Scope } from "./heap.ts";
import { lendersFor } from "./lending.ts";
import { decodeToZero } from "./strings.ts";

interface PointerHandle extends Handle {
  readonly target?: string;
}

function keyOf(address: number, target: string | undefined): string {
  return `${address} ${target}`;
}

export class Pointers {
  readonly buffers: Buffers;
  readonly #handles: Handles;

  constructor(private readonly heap: Heap) {
    this.buffers = new Buffers(heap);
    this.#handles = new Handles(heap, (handle: PointerHandle) => keyOf(handle[ADDRESS], handle.target));
  }

  /** The address that a handle, a buffer or a view stands for, if it can be used. */
  addressOf(value: unknown): number | undefined {
    if (this.#handles.has(value)) return value[ADDRESS] || undefined;
    return this.buffers.has(value) && this.buffers.viewOf(value) ? this.buffers.addressOf(value) : undefined;
  }

  /** `elements` describes what it points to, if JavaScript can give or read that. */
  converter(type: Pointer, elements?: Elements): Converter {
    const { heap, buffers } = this;
    const { target } = type;
    const prototype = this.#prototypeFor(target, elements);
    const lenders = lendersFor(heap, type, elements);
    const fits = (handle: PointerHandle): boolean =>
      handle[ADDRESS] > 0 && (target === undefined || handle.target === undefined || handle.target === target);
    /** Bytes will do as room for what is not numbers. */
    const fitsBuffer = (value: unknown): boolean => {
      const view = buffers.viewOf(value);
      if (view === undefined || target === undefined) return view !== undefined;
      return elements?.scalar === undefined ? view.BYTES_PER_ELEMENT === 1 : elements.isOwnKind(view);
    };
    return inWord(heap, "u32", {
      expected: [...lenders.map(({ expected }) => expected), `a pointer to ${target ?? "anything"}`].join(", or "),
      accepts: (value) => {
        if (this.#handles.has(value)) return fits(value);
        return buffers.has(value) ? fitsBuffer(value) : lenders.some(({ accepts }) => accepts(value));
      },
      lower: (value, scope) => {
        if (this.#handles.has(value)) return value[ADDRESS];
        if (buffers.has(value)) return buffers.addressOf(value);
        const lender = lenders.length === 1 ? lenders[0] : lenders.find(({ accepts }) => accepts(value));
        return lender?.lower(value, scope) as number;
      },
      lift: (word) => {
        const address = addressIn(word);
        if (type.givesString) return decodeToZero(heap.bytes.subarray(address));
        return this.#handles.get(keyOf(address, target), address, () => prototype);
      },
    });
  }

  #prototypeFor(target: string | undefined, elements?: Elements): object {
    const { heap } = this;
    const endOf = (handle: Handle, length: number): number => {
      const end = handle[ADDRESS] + length * (elements?.stride ?? 0);
      if (handle[ADDRESS] > 0 && Number.isInteger(length) && length >= 0 && end <= heap.bytes.length) return end;
      throw new TypeError("`length` must be the number of elements that the pointer leads to");
    };
    const common = {
      target,
      valueOf(this: Handle): number {
        return this[ADDRESS];
      },
    };
    const access = elements && {
      elementSize: elements.stride,
      read(this: Handle, length: number): unknown {
        endOf(this, length);
        return Scope.around(heap, (scope) => elements.load(this[ADDRESS], length, scope));
      },
      write(this: Handle, values: unknown): void {
        if (!elements.accepts(values)) throw new TypeError(`each of \`values\` must be ${elements.element.expected}`);
        heap.bytes.fill(0, this[ADDRESS], endOf(this, values.length));
        Scope.around(heap, (scope) => elements.store(this[ADDRESS], values, scope));
      },
    };
    const reading = elements?.scalar !== undefined &&
      elements.stride === 1 && {
        text(this: Handle, length?: number): string {
          const end = endOf(this, length ?? 0);
          return decodeToZero(heap.bytes.subarray(this[ADDRESS], length === undefined ? undefined : end));
        },
      };
    return Object.assign(Object.create(this.#handles.prototype), common, access, reading);
  }
}
