/** Names for what can be written, coarse enough to collect for a whole loop or a whole call. */
import type { Statement } from "../nodes.ts";

/** A region's name, `ANY_MEMORY`, or `@` and the name of a global or of a region that no pointer reaches. */
export type Place = string;

export const ANY_MEMORY: Place = "*";

/** The records of a checked run. Any tag leads to one, so reading them never traps. */
export const RECORDS: Place = "@records";

/** Where a checked run notes an overflow. Hardly any run touches it, so it is not worth a register. */
export const OVERFLOWS: Place = "@overflows";

export function placeOfGlobal(name: string): Place {
  return `@${name}`;
}

export function placeOfRegion(region: string | undefined): Place {
  return region ?? ANY_MEMORY;
}

export function isMemory(place: Place): boolean {
  return !place.startsWith("@");
}

/** What a statement writes, leaving aside calls and the statements inside it. */
export function placeWrittenBy(statement: Statement): Place | undefined {
  switch (statement.kind) {
    case "setGlobal":
      return placeOfGlobal(statement.name);
    case "store":
    case "copy":
    case "fill":
      return placeOfRegion(statement.region);
    default:
      return undefined;
  }
}

export function overlapsAny(place: Place, written: ReadonlySet<Place>): boolean {
  if (written.has(place)) return true;
  if (place !== ANY_MEMORY) return isMemory(place) && written.has(ANY_MEMORY);
  for (const other of written) if (isMemory(other)) return true;
  return false;
}
