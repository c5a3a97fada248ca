/** Clocks and chance that are the same in every run, on every engine and machine. */
import { Chance } from "./chance.ts";
import type { Nature } from "./io.ts";

/** Noon, so that the date is the same in nearly every time zone. */
export const FIXED_START = Date.UTC(2026, 0, 1, 12);
/** Each reading moves the clocks on, so that a loop which waits for them ends, and no interval is zero. */
const TICK_MS = 1;

export class FixedNature implements Nature {
  readonly #chance = new Chance(1);
  #worked = 0;
  #slept = 0;

  read(clock: "real" | "monotonic" | "processor"): number {
    this.#worked += TICK_MS;
    if (clock === "processor") return this.#worked;
    return this.#worked + this.#slept + (clock === "real" ? FIXED_START : 0);
  }

  /** It takes no time but the program's. */
  sleep(milliseconds: number): void {
    this.#slept += milliseconds;
  }

  fillByChance(bytes: Uint8Array): void {
    for (const index of bytes.keys()) bytes[index] = this.#chance.below(256);
  }
}
