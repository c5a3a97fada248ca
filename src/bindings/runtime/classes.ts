/** The JavaScript classes that stand for a module's. Each is made when it is first needed. */
import type { Class } from "../../languages/exports.ts";
import { type Converter, inWord, shown } from "./converter.ts";
import { ADDRESS, type Handle, Handles } from "./handles.ts";
import { addressIn, type Word } from "./heap.ts";
import type { Callable, Marshal } from "./marshal.ts";

type Constructor = new (...values: unknown[]) => object;

export function named<Named extends object>(name: string, target: Named): Named {
  return Object.defineProperty(target, "name", { value: name });
}

export class Classes {
  readonly #described: readonly Class[];
  readonly #made: Constructor[] = [];
  readonly #marks: readonly symbol[];
  readonly #handles: Handles;

  constructor(private readonly marshal: Marshal) {
    this.#described = marshal.surroundings.description.classes ?? [];
    this.#marks = this.#described.map(({ name }) => Symbol(name));
    this.#handles = new Handles(marshal.heap, (handle) => handle[ADDRESS]);
  }

  at(index: number): Constructor {
    if (this.#made[index] === undefined) {
      this.#made[index] = this.#declare(this.#described[index]);
      Object.defineProperty(this.#made[index].prototype, this.markOf(index), { value: true });
      this.#addMembers(index);
    }
    return this.#made[index];
  }

  /** A key that the objects of a class inherit. An engine tests it faster than it does `instanceof`. */
  markOf(index: number): symbol {
    return this.#marks[index];
  }

  converter(index: number): Converter {
    const { heap } = this.marshal;
    let root = this.#described[index];
    while (root.parent !== undefined) root = this.#described[root.parent];
    const { identify } = root;
    const classOf = (word: Word): number =>
      identify === undefined ? index : (heap.exported(identify)(word) as number);
    return inWord(heap, "u32", {
      expected: `an instance of this library's ${this.#described[index].name}`,
      accepts: (value) => this.#isInstance(value, index),
      lower: (value) => (value as Handle)[ADDRESS],
      lift: (word) => this.#handleFor(word, () => this.at(classOf(word)).prototype),
    });
  }

  /** The address of the object that a member was called on. */
  receiver(title: string, self: unknown, index: number): number {
    if (this.#isInstance(self, index)) return self[ADDRESS];
    if (self instanceof this.at(index)) throw new TypeError(`${title}: \`this\` has been released`);
    throw new TypeError(
      `${title}: \`this\` must be an instance of ${this.#described[index].name}, but is ${shown(self)}`,
    );
  }

  #isInstance(value: unknown, index: number): value is Handle {
    return value instanceof this.at(index) && (value as Handle)[ADDRESS] > 0;
  }

  #handleFor(word: Word, prototypeOf: () => object): Handle {
    return this.#handles.get(addressIn(word), addressIn(word), prototypeOf);
  }

  #declare({ name, parent, constructors }: Class): Constructor {
    const choose = this.marshal.chooser(`new ${name}`, constructors);
    const construct = (prototype: object, values: unknown[]): object => {
      if (constructors.length === 0) throw new TypeError(`${name} is abstract, or has no public constructor`);
      const handle = this.marshal.call(choose(values), [], values, (word) => this.#handleFor(word, () => prototype));
      // An object that handed itself to JavaScript while it was being made has a handle already.
      return Object.setPrototypeOf(handle, prototype);
    };
    const made = class {
      constructor(...values: unknown[]) {
        // biome-ignore lint/correctness/noConstructorReturn: an object has one handle, which may exist already
        return construct(new.target.prototype, values);
      }
    };
    Object.setPrototypeOf(made.prototype, parent === undefined ? this.#handles.prototype : this.at(parent).prototype);
    if (parent !== undefined) Object.setPrototypeOf(made, this.at(parent));
    return named(name, made);
  }

  #addMembers(index: number): void {
    const { name: owner, methods, properties } = this.#described[index];
    const { prototype } = this.#made[index];
    const member = (name: string, signatures: Class["constructors"]): Callable =>
      named(name, this.marshal.routine(`${owner}.${name}`, signatures, index));
    for (const { name, get, set } of properties)
      Object.defineProperty(prototype, name, {
        get: member(name, [get]),
        set: set && member(name, [set]),
        configurable: true,
      });
    for (const { name, signatures } of methods)
      Object.defineProperty(prototype, name, { value: member(name, signatures), writable: true, configurable: true });
  }
}
