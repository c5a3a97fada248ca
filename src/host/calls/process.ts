/** The system calls for a program's arguments, environment, chance and end. */
import type { Descriptors } from "../descriptors.ts";
import type { GuestMemory } from "../guest.ts";
import { type Io, observed } from "../io.ts";

/** A system call succeeds by returning, and fails by throwing `IoError`. */
export type SystemCalls = Readonly<Record<string, (...parameters: never[]) => void>>;

/** What the system calls act on. */
export interface Process {
  readonly name: string;
  readonly io: Io;
  readonly memory: GuestMemory;
  readonly descriptors: Descriptors;
  readonly exit: (status: number) => never;
}

/** The two calls that give a list of strings: one for its sizes, and one for the strings. */
function listCalls(memory: GuestMemory, strings: readonly string[]): ((first: number, second: number) => void)[] {
  const encoded = strings.map((string) => new TextEncoder().encode(`${string}\0`));
  const total = encoded.reduce((sum, { length }) => sum + length, 0);
  const giveSizes = (count: number, size: number): void => {
    memory.setWord(count, encoded.length);
    memory.setWord(size, total);
  };
  const giveStrings = (pointers: number, buffer: number): void => {
    let address = buffer;
    for (const [index, bytes] of encoded.entries()) {
      memory.setWord(pointers + 4 * index, address);
      address += memory.fill(address, bytes.length, bytes);
    }
  };
  return [giveSizes, giveStrings];
}

export function processCalls({ name, io, memory, exit }: Process): SystemCalls {
  const variables = Object.entries(io.env ?? {}).map((variable) => variable.join("="));
  const [args_sizes_get, args_get] = listCalls(memory, [name, ...io.args]);
  const [environ_sizes_get, environ_get] = listCalls(memory, variables);
  return {
    args_sizes_get,
    args_get,
    environ_sizes_get,
    environ_get,
    random_get(address: number, length: number): void {
      const bytes = memory.bytes(address, length);
      const chance = (): Uint8Array => bytes.map(() => 256 * Math.random());
      if (io.nature === undefined) bytes.set(observed(io, chance()));
      else io.nature.fillByChance(bytes);
    },
    proc_exit: exit,
  };
}
