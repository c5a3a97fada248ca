import type { Explanations } from "../../diagnostics/catalogue.ts";

export const explanations: Explanations = {};
