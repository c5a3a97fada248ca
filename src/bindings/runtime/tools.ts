/** The members that a library has beside its own. Their names start with `$`, which no language's names do. */
import type { Content } from "../../host/memory.ts";
import { type Pointer, SUPPORT } from "../../languages/exports.ts";
import { joinPath } from "../../source/paths.ts";
import type { TypedArrayClass } from "./buffers.ts";
import { shown } from "./converter.ts";
import { Scope } from "./heap.ts";
import type { Marshal } from "./marshal.ts";
import type { Session } from "./session.ts";

function refuse(title: string, parameter: string, expected: string, value: unknown): never {
  throw new TypeError(`${title}: \`${parameter}\` must be ${expected}, but is ${shown(value)}`);
}

function requireLength(title: string, length: number): void {
  if (!Number.isSafeInteger(length) || length < 0) refuse(title, "length", "a number of elements", length);
}

/** For work that calls the module, and so may end in a run-time error. */
function inModule<Result>({ heap, surroundings }: Marshal, work: (scope: Scope) => Result): Result {
  try {
    return Scope.around(heap, work);
  } catch (error) {
    throw surroundings.failure(error);
  }
}

function memoryTools(marshal: Marshal): Record<string, unknown> {
  const { heap, pointers, callbacks, surroundings } = marshal;
  const { records = [] } = surroundings.description;
  const pointerTypes: Pointer[] = [];
  const addressOf = (title: string, pointer: unknown): number =>
    pointers.addressOf(pointer) ?? refuse(title, "pointer", "a pointer that this library gave", pointer);
  return {
    $buffer(Kind: TypedArrayClass, length: number, pointer?: unknown): object {
      if (!(Kind?.BYTES_PER_ELEMENT > 0)) refuse("$buffer", "kind", "a class of typed arrays", Kind);
      requireLength("$buffer", length);
      const size = length * Kind.BYTES_PER_ELEMENT;
      if (pointer === undefined)
        return inModule(marshal, (scope) => pointers.buffers.at(scope.bytes(size), Kind, length));
      const address = addressOf("$buffer", pointer);
      if (address % Kind.BYTES_PER_ELEMENT !== 0) refuse("$buffer", "pointer", "aligned for its elements", address);
      if (address + size > heap.bytes.length) refuse("$buffer", "length", "within the memory", length);
      return inModule(marshal, () => pointers.buffers.at(address, Kind, length));
    },
    $struct(name: string, length = 1): unknown {
      const index = records.findIndex((record) => record.name === name);
      if (index < 0) refuse("$struct", "name", `one of ${records.map((record) => record.name).join(", ")}`, name);
      requireLength("$struct", length);
      const { target, size } = records[index];
      pointerTypes[index] ??= { kind: "pointer", target, element: { kind: "record", index }, stride: size };
      const { lift } = marshal.converterOf(pointerTypes[index]);
      return inModule(marshal, (scope) => lift(scope.words(length * size), scope));
    },
    $free(pointer: unknown): void {
      const address = pointer === null ? 0 : addressOf("$free", pointer);
      inModule(marshal, () => heap.exported(SUPPORT.free)(address));
    },
    $forget: (callback: unknown): void => callbacks.forget(callback),
  };
}

/** What C's streams still hold is written out before a file is looked at. */
function fileTools({ marshal, folder }: Session): object {
  const flush = (): unknown => inModule(marshal, () => marshal.heap.exported("_flush")());
  return {
    list: (): string[] => folder.files().map(([path]) => path),
    read(path: string): Uint8Array | undefined {
      flush();
      return new Map(folder.files()).get(joinPath("", path))?.content().slice();
    },
    write(path: string, content: Content): void {
      if (typeof content !== "string" && !(content instanceof Uint8Array))
        refuse("$files.write", "content", "a string or a Uint8Array", content);
      folder.put(path, content);
    },
  };
}

export function toolsOf(session: Session): Record<string, unknown> {
  const { marshal } = session;
  const hasPointers = SUPPORT.free in marshal.surroundings.exports();
  return { ...(hasPointers && memoryTools(marshal)), $files: fileTools(session) };
}
