/** The JavaScript functions that stand for function pointers. src/ir/callbacks.ts is the module's half. */
import { faults } from "../../host/faults.ts";
import { CALLBACK } from "../../ir/callback-protocol.ts";
import type { Callback } from "../../languages/exports.ts";
import { type Converter, inWord } from "./converter.ts";
import { addressIn, type Exported } from "./heap.ts";
import type { Callable, Marshal } from "./marshal.ts";

interface Registration {
  readonly implementation: Callable;
  readonly wire: number;
  readonly call: Exported;
}

export class Callbacks {
  readonly #byPointer = new Map<number, Registration>();
  /** A function has one pointer for each type that it is given as, so that the library can compare it. */
  readonly #pointers = new Map<unknown, Map<string, number>>();
  /** No pointer is used twice, so one that was forgotten cannot call another function. */
  #next: number = CALLBACK.firstPointer;

  constructor(private readonly marshal: Marshal) {}

  /** `handles` converts the pointers to the module's own functions. */
  converter(type: Callback, handles: Converter): Converter {
    return inWord(this.marshal.heap, "u32", {
      expected: `a function, or ${handles.expected}`,
      accepts: (value) => typeof value === "function" || handles.accepts(value),
      lower: (value, scope) =>
        typeof value === "function" ? this.#register(type, value as Callable) : handles.lower(value, scope),
      lift: (word, scope) => this.#byPointer.get(addressIn(word))?.implementation ?? handles.lift(word, scope),
    });
  }

  forget(implementation: unknown): void {
    for (const pointer of this.#pointers.get(implementation)?.values() ?? []) this.#byPointer.delete(pointer);
    this.#pointers.delete(implementation);
  }

  /** Makes the call that the module has asked for. */
  answer(): void {
    const { heap, surroundings } = this.marshal;
    const request = heap.create(CALLBACK.request);
    const found = this.#byPointer.get(heap.read("u32", request) as number);
    if (found === undefined || found.wire !== heap.read("u32", request + CALLBACK.wireOffset)) throw faults.badCall();
    const { parameters, result } = (surroundings.description.callbacks ?? [])[found.wire];
    const slot = (index: number): number => request + CALLBACK.slotSize * index;
    const returned = found.call(...parameters.map((type, index) => heap.read(type, slot(2 + index))));
    if (result !== "void") heap.write(result, slot(1), returned);
  }

  #register(type: Callback, implementation: Callable): number {
    const pointers = this.#pointers.get(implementation) ?? new Map<string, number>();
    const known = pointers.get(type.target);
    if (known !== undefined) return known;
    this.#pointers.set(implementation, pointers.set(type.target, this.#next));
    const call = this.marshal.imported({ ...type, target: `a function given for \`${type.target}\`` }, implementation);
    this.#byPointer.set(this.#next, { implementation, wire: type.wire, call });
    return this.#next++;
  }
}
