import type { Explanations } from "../../diagnostics/catalogue.ts";
import { FAULT_EXPLANATIONS } from "./explanations/faults.ts";
import { LINE_EXPLANATIONS } from "./explanations/lines.ts";
import { NAME_EXPLANATIONS } from "./explanations/names.ts";
import { OUTLINE_EXPLANATIONS } from "./explanations/outline.ts";

export const explanations: Explanations = {
  ...LINE_EXPLANATIONS,
  ...OUTLINE_EXPLANATIONS,
  ...NAME_EXPLANATIONS,
  ...FAULT_EXPLANATIONS,
};
