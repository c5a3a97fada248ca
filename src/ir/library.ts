/** Libraries are compiled to IR when the package is built. Each definition is parsed only if a program reaches it. */
import type { Definition } from "./module.ts";

/** Each definition's JSON, by name. */
export type Library = Readonly<Record<string, string>>;

/** The values that JSON lacks are written as an object with one of these keys. */
interface Escaped {
  readonly $bigint?: string;
  readonly $number?: string;
  readonly $bytes?: string;
}

function escapeValue(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return { $bigint: String(value) };
  if (Object.is(value, -0)) return { $number: "-0" };
  if (typeof value === "number" && !Number.isFinite(value)) return { $number: String(value) };
  if (value instanceof Uint8Array) return { $bytes: Array.from(value, (byte) => String.fromCharCode(byte)).join("") };
  return value;
}

function restoreValue(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const { $bigint, $number, $bytes }: Escaped = value;
  if ($bigint !== undefined) return BigInt($bigint);
  if ($number !== undefined) return Number($number);
  if ($bytes !== undefined) return Uint8Array.from($bytes, (character) => character.charCodeAt(0));
  const fields = value as Record<string, unknown>;
  for (const key in fields) fields[key] = restoreValue(fields[key]);
  return value;
}

export function packLibrary(definitions: readonly Definition[]): Library {
  return Object.fromEntries(
    definitions.map((definition) => [definition.name, JSON.stringify(definition, escapeValue)]),
  );
}

export function findInLibrary(library: Library, name: string): Definition | undefined {
  return Object.hasOwn(library, name) ? (restoreValue(JSON.parse(library[name])) as Definition) : undefined;
}
