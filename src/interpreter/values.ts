/** Moves values between slots and the forms that WebAssembly's JavaScript interface gives them. */

import type { ValueType } from "../ir/nodes.ts";
import type { Registers, Slot } from "./registers.ts";
import { scalar } from "./scalars.ts";

export type Value = number | bigint;

export function readValue(registers: Registers, slot: Slot, type: ValueType): Value {
  switch (scalar(type)) {
    case "i32":
    case "ref":
      return registers.int(slot);
    case "i64":
      return registers.bigint(slot);
    case "f32":
      return registers.float(slot);
    case "f64":
      return registers.double(slot);
  }
}

/** The slots convert, and refuse, the same values as an engine does. */
export function writeValue(registers: Registers, slot: Slot, type: ValueType, value: unknown): Registers {
  switch (scalar(type)) {
    case "i32":
    case "ref":
      return registers.setInt(slot, value as number);
    case "i64":
      return registers.setBigint(slot, value as bigint);
    case "f32":
      return registers.setFloat(slot, value as number);
    case "f64":
      return registers.setDouble(slot, value as number);
  }
}
