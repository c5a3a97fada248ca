/** The system calls for clocks, and for waiting. */
import { STANDARD_INPUT } from "../descriptors.ts";
import { IoError, observed } from "../io.ts";
import { pause } from "../pause.ts";
import type { Process, SystemCalls } from "./process.ts";

const CLOCK = { real: 0, monotonic: 1 } as const;
const CLOCK_NAMES = ["real", "monotonic"] as const;
const NANOSECONDS_A_MILLISECOND = 1e6;
const SUBSCRIPTION_SIZE = 48;
const EVENT_SIZE = 32;
const EVENT = { clock: 0, read: 1 } as const;
const ABSOLUTE_TIME_FLAG = 1;
/** While a program waits for a key and for a time at once, the keyboard is asked this often. */
const KEYBOARD_PAUSE_MS = 5;

interface Subscription {
  readonly tag: bigint;
  readonly event: number;
  /** How long a clock's has to go; infinite for a descriptor's. */
  readonly milliseconds: number;
  readonly isKeyboard: boolean;
}

export function timeCalls({ io, memory }: Process): SystemCalls {
  const started = io.started ?? performance.now();
  let slept = 0;
  let worked = 0;
  /** Of the present wait, which is taken up again if asking for a key has paused the program. */
  let waited = 0;
  /** The clocks of the process and of its thread stand still while it sleeps, even if a coarse timer wakes it early. */
  const read = (clock: number): number => {
    if (io.nature !== undefined) return io.nature.read(CLOCK_NAMES[clock] ?? "processor");
    if (clock === CLOCK.real) return observed(io, Date.now());
    if (clock === CLOCK.monotonic) return observed(io, performance.now() - started);
    worked = observed(io, Math.max(worked, performance.now() - started - slept));
    return worked;
  };
  const subscriptionAt = (address: number): Subscription => {
    const [tag, [event], subject] = [memory.long(address), memory.bytes(address + 8, 1), memory.word(address + 16)];
    if (event !== EVENT.clock) {
      const isKeyboard = event === EVENT.read && subject === STANDARD_INPUT && io.terminal?.has("stdin") === true;
      return { tag, event, milliseconds: Infinity, isKeyboard };
    }
    const start = memory.word(address + 40) & ABSOLUTE_TIME_FLAG ? read(subject) : 0;
    const milliseconds = Number(memory.long(address + 24)) / NANOSECONDS_A_MILLISECOND - start;
    return { tag, event, milliseconds, isKeyboard: false };
  };
  /** Every descriptor but a terminal's is always ready. */
  const firstToHappen = (subscriptions: readonly Subscription[]): Subscription[] => {
    const soonest = Math.min(...subscriptions.map(({ milliseconds }) => milliseconds));
    const step = subscriptions.some(({ isKeyboard }) => isKeyboard) ? KEYBOARD_PAUSE_MS : Infinity;
    for (;;) {
      const ready = subscriptions.filter(({ event, milliseconds, isKeyboard }) =>
        event === EVENT.clock ? milliseconds <= waited : !isKeyboard || io.terminal?.hasInput(),
      );
      if (ready.length > 0) {
        waited = 0;
        return ready;
      }
      const next = Math.min(soonest, waited + step);
      if (io.nature !== undefined) io.nature.sleep(next - waited);
      else if (io.sleep === undefined) pause(next - waited);
      else io.sleep(next - waited);
      slept += next - waited;
      waited = next;
    }
  };
  return {
    clock_time_get(clock: number, _precision: bigint, result: number): void {
      memory.setLong(result, BigInt(Math.round(read(clock) * NANOSECONDS_A_MILLISECOND)));
    },
    clock_res_get(clock: number, result: number): void {
      memory.setLong(result, clock === CLOCK.real ? 1_000_000n : 1000n);
    },
    poll_oneoff(subscriptions: number, events: number, count: number, result: number): void {
      if (count === 0) throw new IoError("EINVAL");
      const ready = firstToHappen(
        Array.from({ length: count }, (_, index) => subscriptionAt(subscriptions + SUBSCRIPTION_SIZE * index)),
      );
      for (const [index, { tag, event }] of ready.entries()) {
        const address = events + EVENT_SIZE * index;
        memory.bytes(address, EVENT_SIZE).fill(0)[10] = event;
        memory.setLong(address, tag);
      }
      memory.setWord(result, ready.length);
    },
  };
}
