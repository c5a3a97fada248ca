/** What becomes of the warnings that a front end finds. */
import { type Diagnostic, Diagnostics, type Note } from "../diagnostics/diagnostic.ts";

export const TREATMENTS = ["show", "ignore", "error"] as const;
export type Treatment = (typeof TREATMENTS)[number];

export interface WarningOptions {
  readonly warnings: Treatment;
  /** The exceptions to `warnings`. */
  readonly warningsByCode: Readonly<Record<string, Treatment>>;
}

const PROMOTED: Note = {
  text: {
    en: "this is only a warning without `-Werror`",
    pt: "sem `-Werror`, isto é apenas um aviso",
  },
};

export function treatmentOf(code: string, { warnings, warningsByCode }: WarningOptions): Treatment {
  return Object.hasOwn(warningsByCode, code) ? warningsByCode[code] : warnings;
}

/** It comes after checking, so that a warning made an error hides no later diagnostic. */
export function treatWarnings(found: readonly Diagnostic[], options: WarningOptions): Diagnostics {
  const treated = new Diagnostics();
  for (const { severity, span, message, notes } of found) {
    const treatment = severity === "error" ? "show" : treatmentOf(message.code, options);
    if (treatment === "show") treated[severity](span, message, ...notes);
    if (treatment === "error") treated.error(span, message, ...notes, PROMOTED);
  }
  return treated;
}
