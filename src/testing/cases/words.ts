/** Verdicts in words, for the terminal, the report and the playground alike. */
import { escaped } from "../../diagnostics/style.ts";
import type { Locale, Text } from "../../diagnostics/text.ts";
import type { CaseResult, Verdict } from "./case.ts";
import type { Difference } from "./comparison.ts";

export const VERDICTS: Readonly<Record<Verdict["verdict"], Text>> = {
  passed: { en: "passed", pt: "passou" },
  "wrong-output": { en: "wrong output", pt: "saída errada" },
  "compile-error": { en: "compile error", pt: "erro de compilação" },
  "runtime-error": { en: "run-time error", pt: "erro de execução" },
  "time-limit": { en: "time limit", pt: "limite de tempo" },
  "memory-limit": { en: "memory limit", pt: "limite de memória" },
  "output-limit": { en: "output limit", pt: "limite de saída" },
};

export const SIDES = {
  input: { en: "input", pt: "entrada" },
  expected: { en: "expected", pt: "esperado" },
  actual: { en: "printed", pt: "impresso" },
} as const satisfies Record<string, Text>;

const ENDED: Text = { en: "(the output ends)", pt: "(a saída termina)" };
const BLANK: Text = { en: "(an empty line)", pt: "(uma linha vazia)" };

function decimal(number: number): Text {
  return { en: `${number}`, pt: `${number}`.replace(".", ",") };
}

function particulars(result: Verdict): Text | undefined {
  switch (result.verdict) {
    case "passed":
    case "compile-error":
      return undefined;
    case "wrong-output": {
      const { line, column } = result.difference;
      return { en: `line ${line}, column ${column}`, pt: `linha ${line}, coluna ${column}` };
    }
    case "runtime-error": {
      const { code, line } = result.error;
      return line === undefined
        ? { en: code, pt: code }
        : { en: `${code} at line ${line}`, pt: `${code} na linha ${line}` };
    }
    case "time-limit":
      return { en: `over ${decimal(result.limit).en} s`, pt: `mais de ${decimal(result.limit).pt} s` };
    case "memory-limit":
    case "output-limit":
      return { en: `over ${result.limit} MB`, pt: `mais de ${result.limit} MB` };
  }
}

/** On one line. */
export function describeVerdict(result: Verdict, locale: Locale): string {
  const more = particulars(result);
  return VERDICTS[result.verdict][locale] + (more === undefined ? "" : ` (${more[locale]})`);
}

/** What else may explain a failure. */
export function remarksOn({ verdict, exitStatus = 0, missingFile }: CaseResult, locale: Locale): string[] {
  const remarks: Text[] = [];
  if (verdict !== "passed" && exitStatus !== 0)
    remarks.push({
      en: `the program ended with status ${exitStatus}`,
      pt: `o programa terminou com o status ${exitStatus}`,
    });
  if (missingFile !== undefined) {
    const name = escaped(missingFile.slice(0, 100));
    remarks.push({
      en: `it tried to read \`${name}\`, which is not in its folder`,
      pt: `ele tentou ler \`${name}\`, que não está em sua pasta`,
    });
  }
  return remarks.map((remark) => remark[locale]);
}

/** A line of output, with what cannot be seen written as an escape. */
export function visible(line: string): string {
  return escaped(line).replaceAll("\ufeff", "\\ufeff").replaceAll("\u00a0", "\\xa0");
}

/** One side of the line that differs: what agrees, and the rest. A `note` stands for a line with nothing to show. */
export function splitAtDifference(
  { column, skipped, ...sides }: Difference,
  side: "expected" | "actual",
  locale: Locale,
): { same: string; rest: string; note?: string } {
  const line = sides[side];
  if (line === null || line === "") return { same: "", rest: "", note: (line === null ? ENDED : BLANK)[locale] };
  const [characters, cut] = [[...line], column - 1 - skipped];
  const [same, rest] = [characters.slice(0, cut), characters.slice(cut)].map((part) => visible(part.join("")));
  return { same: (skipped > 0 ? "..." : "") + same, rest };
}

export function describeScore(passed: number, total: number, locale: Locale): string {
  return locale === "pt"
    ? `Casos corretos: ${passed} de ${total}.`
    : `Passed ${passed} of ${total} case${total === 1 ? "" : "s"}.`;
}
