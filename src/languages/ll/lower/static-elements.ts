/** A long denotation made only of literals is copied from static memory, which is far shorter than storing each. */
import { constantData, ELEMENTS_OFFSET } from "../../../ir/build/definitions.ts";
import type { DataDefinition, Relocation } from "../../../ir/module.ts";
import type { Constant } from "../../../ir/nodes.ts";
import type { Field, Slot } from "./layouts.ts";
import { cast, type Value } from "./values.ts";

const FEWEST_ELEMENTS = 8;

function writeConstant(view: DataView, offset: number, { storage }: Field, { value, type }: Constant): void {
  if (typeof value === "bigint") view.setBigInt64(offset, value, true);
  else if (type === "f64") view.setFloat64(offset, value, true);
  else if (storage === "u8") view.setUint8(offset, value);
  else view.setInt32(offset, value, true);
}

/** The bytes of a sequence's elements, or undefined if they are few or must be computed. */
export function staticElements(name: string, slot: Slot, elements: readonly Value[]): DataDefinition | undefined {
  if (elements.length < FEWEST_ELEMENTS || slot.size === 0) return undefined;
  const bytes = new Uint8Array(elements.length * slot.size);
  const view = new DataView(bytes.buffer);
  const relocations: Relocation[] = [];
  for (const [position, element] of elements.entries()) {
    const { parts } = cast(element, slot.type);
    for (const [partName, field] of slot.fields) {
      const written = parts[partName];
      const part = written?.kind === "convert" && written.mode === "bits" ? written.operand : written;
      const offset = position * slot.size + field.offset - ELEMENTS_OFFSET;
      if (part?.kind === "address") relocations.push({ offset, target: part.name, addend: 0 });
      else if (part?.kind === "constant") writeConstant(view, offset, field, part);
      else return undefined;
    }
  }
  return { ...constantData(name, bytes, 8), relocations };
}
