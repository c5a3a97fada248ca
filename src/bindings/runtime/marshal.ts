/** Finds the converter of each type, and makes calls with them, in both directions. */
import type { Bridge, Exports, HostType, Signature } from "../../languages/exports.ts";
import { isWide } from "../scalars.ts";
import { array, box, Elements, list, optional, record, reference } from "./aggregates.ts";
import { bridged } from "./bridged.ts";
import { Callbacks } from "./callbacks.ts";
import { Classes } from "./classes.ts";
import { type Converter, inWord, shown } from "./converter.ts";
import { ADDRESS, type Handle } from "./handles.ts";
import { type Exported, Heap, Scope, TYPED_ARRAYS, type Word } from "./heap.ts";
import { Pointers } from "./pointers.ts";
import { character, choice, integer, number } from "./scalars.ts";
import { set } from "./sets.ts";
import { characters, cString, text } from "./strings.ts";

export type Callable = (...values: unknown[]) => unknown;

/** Gives what to throw for an error that came out of the module, and mends the module if it can go on. */
export type Failure = (error: unknown) => unknown;

/** What a `Shortcut` is made from. `general` does the same job for any arguments. */
export interface ShortcutParts {
  readonly raw: Exported;
  readonly general: Callable;
  readonly failure: Failure;
  /** Converts a result that is a number inside the module. */
  readonly lift?: (word: Word) => unknown;
  /** The key that marks the objects of a member's class, and the key of their addresses. */
  readonly owner?: symbol;
  readonly ADDRESS: symbol;
}

/** Generated code for one export that takes and gives numbers, which an engine can compile to a bare call. */
export type Shortcut = (parts: ShortcutParts) => Callable;

export interface Surroundings {
  readonly description: Exports;
  readonly exports: () => WebAssembly.Exports;
  readonly failure: Failure;
  readonly shortcuts?: ReadonlyMap<string, Shortcut>;
  readonly bridge?: Bridge;
  /** Whether an import may also return what the engine alone would take, as an address for a pointer. */
  readonly takesWords?: boolean;
}

/** One signature, ready to be called. */
export interface Overload {
  readonly signature: Signature;
  readonly converters: readonly Converter[];
}

export class Marshal {
  readonly heap: Heap;
  readonly classes: Classes;
  readonly pointers: Pointers;
  readonly callbacks = new Callbacks(this);
  readonly #converters = new Map<HostType, Converter>();

  constructor(readonly surroundings: Surroundings) {
    this.heap = new Heap(surroundings.exports);
    this.pointers = new Pointers(this.heap);
    this.classes = new Classes(this);
  }

  converterOf(type: HostType): Converter {
    const converter = this.#converters.get(type) ?? this.#newConverter(type);
    this.#converters.set(type, converter);
    return converter;
  }

  /** A function that chooses among the signatures. With an `owner`, it is a member of that class. */
  routine(title: string, signatures: readonly Signature[], owner?: number): Callable {
    const { failure, shortcuts } = this.surroundings;
    const choose = this.chooser(title, signatures);
    const call = (self: unknown, values: unknown[]): unknown => {
      const operands = owner === undefined ? [] : [this.classes.receiver(title, self, owner)];
      const overload = choose(values);
      return this.call(overload, operands, values, (word, scope) =>
        this.#result(overload.signature.result, word, scope),
      );
    };
    const general = function (this: unknown, ...values: unknown[]): unknown {
      return call(this, values);
    };
    const [{ target, result }] = signatures;
    const shortcut = shortcuts?.get(target);
    if (shortcut === undefined || signatures.length > 1) return general;
    const lift = result && (this.converterOf(result).lift as ShortcutParts["lift"]);
    const raw = this.heap.exported(target);
    return shortcut({
      raw,
      general,
      failure,
      lift,
      owner: owner === undefined ? owner : this.classes.markOf(owner),
      ADDRESS,
    });
  }

  /** Gives the first signature that some arguments fit, or throws a `TypeError` that says why none does. */
  chooser(title: string, signatures: readonly Signature[]): (values: readonly unknown[]) => Overload {
    let overloads: Overload[] | undefined;
    return (values) => {
      overloads ??= signatures.map((signature) => ({
        signature,
        converters: signature.parameters.map(({ type }) => this.converterOf(type)),
      }));
      // JavaScript ignores extra arguments, and `array.map(f)` relies on that.
      const candidates =
        overloads.length === 1 ? overloads : overloads.filter(({ converters }) => converters.length === values.length);
      const fitting = candidates.find((candidate) => firstMisfit(candidate, values) < 0);
      if (fitting !== undefined) return fitting;
      throw new TypeError(`${title}: ${describeMisfit(candidates, overloads, values)}`);
    };
  }

  /** Every converted argument is kept until `finish` has read the result, so none is collected to make another. */
  call<Result>(
    { signature, converters }: Overload,
    operands: Word[],
    values: readonly unknown[],
    finish: (word: Word, scope: Scope) => Result,
  ): Result {
    const { failure, bridge } = this.surroundings;
    const scope = new Scope(this.heap);
    try {
      for (const [index, { type }] of signature.parameters.entries()) {
        if (type.kind === "objectOrInteger") operands.push(...halvesOf(values[index]));
        else if (type.kind !== "bridged") operands.push(converters[index].lower(values[index], scope));
      }
      if (bridge !== undefined) for (let index = converters.length; index-- > 0; ) bridge.give(values[index]);
      return finish(this.heap.exported(signature.target)(...operands), scope);
    } catch (error) {
      throw failure(error);
    } finally {
      scope.close();
    }
  }

  /** What the module calls in place of a JavaScript function that it imports. */
  imported({ target, parameters, result }: Signature, implementation: Callable): Exported {
    const converters = parameters.map(({ type }) => this.converterOf(type));
    const answer = result && this.converterOf(result);
    return (...operands) => {
      this.heap.makeRoom();
      return Scope.around(this.heap, (scope) => {
        const returned = implementation(...converters.map(({ lift }, index) => lift(operands[index], scope)));
        if (result === undefined || answer === undefined) return 0;
        if (result.kind === "number" && ["number", "bigint", "boolean"].includes(typeof returned))
          return castTo(result, returned as Word);
        if (answer.accepts(returned)) return answer.lower(returned, scope);
        if (this.surroundings.takesWords) return returned as Word;
        throw new TypeError(`${target} must return ${answer.expected}, but returned ${shown(returned)}`);
      });
    };
  }

  #result(type: HostType | undefined, word: Word, scope: Scope): unknown {
    return type && this.converterOf(type).lift(word, scope);
  }

  #elements(element: HostType, stride: number): Elements {
    const scalar = element.kind === "number" ? element.scalar : undefined;
    return new Elements(this.heap, this.converterOf(element), stride, scalar);
  }

  #objectOrInteger(index: number, numberExport: string): Converter {
    const [object, whole] = [this.classes.converter(index), integer(this.heap)];
    return inWord(this.heap, "u32", {
      expected: `an object of this library, or ${whole.expected}`,
      accepts: (value) => object.accepts(value) || whole.accepts(value),
      lower: object.lower,
      lift: (word, scope) =>
        word === 0 ? whole.lift(this.heap.exported(numberExport)(), scope) : object.lift(word, scope),
    });
  }

  #newConverter(type: HostType): Converter {
    const { heap } = this;
    const { description, bridge } = this.surroundings;
    switch (type.kind) {
      case "number":
        return number(heap, type.scalar);
      case "integer":
        return integer(heap);
      case "choice":
        return choice(heap, type.scalar, type.values);
      case "character":
        return character(heap);
      case "cString":
        return cString(heap, type.isOwned);
      case "characters":
        return characters(heap, type.size);
      case "text":
        return text(heap);
      case "set":
        return set(heap);
      case "object":
        return this.classes.converter(type.index);
      case "pointer":
        return this.pointers.converter(type, type.element && this.#elements(type.element, type.stride ?? 0));
      case "callback":
        return this.callbacks.converter(type, this.pointers.converter({ kind: "pointer", target: type.target }));
      case "array":
        return array(this.#elements(type.element, type.stride), type.length);
      case "record":
        return record(heap, (description.records ?? [])[type.index], (field) => this.converterOf(field));
      case "list":
        return list(heap, this.#elements(type.element, type.stride), type);
      case "box":
        return box(heap, this.converterOf(type.value), type);
      case "optional":
        return optional(heap, this.converterOf(type.value), type.flagOffset);
      case "reference":
        return reference(heap, this.converterOf(type.value), type.size);
      case "objectOrInteger":
        return this.#objectOrInteger(type.index, type.number);
      case "bridged":
        return bridged(heap, bridge as Bridge, type.expects);
    }
  }
}

function halvesOf(value: unknown): Word[] {
  return typeof value === "object" ? [(value as Handle)[ADDRESS], 0n] : [0, BigInt(value as Word)];
}

/** A number that an import returns is converted as C would, so that `Date.now` or `Math.random` fits any type. */
function castTo({ scalar }: Extract<HostType, { kind: "number" }>, value: Word): Word {
  if (!isWide(scalar)) return (TYPED_ARRAYS[scalar] as Float64ArrayConstructor).of(Number(value))[0];
  return typeof value === "bigint" ? value : BigInt(Number.isFinite(+value) ? Math.trunc(value) : 0);
}

function firstMisfit({ converters }: Overload, values: readonly unknown[]): number {
  return converters.findIndex((converter, index) => !converter.accepts(values[index]));
}

function describeMisfit(candidates: readonly Overload[], all: readonly Overload[], values: readonly unknown[]): string {
  if (candidates.length === 0) {
    const lists = all.map(({ signature }) => `(${signature.parameters.map(({ name }) => name).join(", ")})`);
    return `it takes ${lists.join(" or ")}, but was given ${values.length} argument${values.length === 1 ? "" : "s"}`;
  }
  const reasons = candidates.map((candidate) => {
    const index = firstMisfit(candidate, values);
    const value = values[index];
    const found = (value as Handle | undefined)?.[ADDRESS] === 0 ? "one that has been released" : shown(value);
    return `\`${candidate.signature.parameters[index].name}\` must be ${candidate.converters[index].expected}, but is ${found}`;
  });
  return reasons.join("; or else ");
}
