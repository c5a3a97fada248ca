/** The errors that the runtime reports by itself. */
import type { Text } from "../../diagnostics/text.ts";
import { hole } from "../faults.ts";
import type { FaultValue, NamedValue } from "../nodes.ts";
import { MAX_SET_MEMBER } from "./constants.ts";

/** What a `Fault` says, without its place or the expressions that give its values. */
export interface FaultWording {
  readonly code: string;
  readonly message: Text;
  readonly note?: Text;
  readonly values: readonly Pick<FaultValue, "format">[];
  readonly named?: readonly NamedValue[];
}

export const OUTPUT_FAULT: FaultWording = {
  code: "OUTPUT_ERROR",
  message: { en: "cannot write the output", pt: "não foi possível escrever a saída" },
  values: [],
};

export const OUT_OF_MEMORY_FAULT: FaultWording = {
  code: "OUT_OF_MEMORY",
  message: { en: "the program ran out of memory", pt: "o programa ficou sem memória" },
  values: [],
};

export const BAD_FREE_FAULT: FaultWording = {
  code: "BAD_ADDRESS",
  message: {
    en: "this block was already freed, or did not come from malloc",
    pt: "este bloco já foi liberado, ou não veio de malloc",
  },
  values: [],
};

export const SET_RANGE_FAULT: FaultWording = {
  code: "SET_RANGE",
  message: {
    en: `${hole(0)} cannot be in a set: members range from 0 to ${MAX_SET_MEMBER}`,
    pt: `${hole(0)} não pode estar em um conjunto: os elementos vão de 0 a ${MAX_SET_MEMBER}`,
  },
  values: [{ format: "integer" }],
};

/** Ends a chain of calls that is too long to show whole. */
export function omittedCallsLine(count: string): Text {
  return { en: `  ... and ${count} more`, pt: `  ... e mais ${count}` };
}
