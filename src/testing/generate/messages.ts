/** What a search for failures says. It never says that a program is right. */
import type { Locale, Text } from "../../diagnostics/text.ts";
import { groupBy } from "../../languages/shared/maps.ts";
import type { Line } from "../../languages/subject.ts";
import type { Finding } from "./reproduce.ts";
import type { Summary } from "./summary.ts";

export const REASONS = {
  unwritable: {
    en: "a call of it from `main` does not compile",
    pt: "uma chamada dela a partir de `main` não compila",
  },
  noObject: {
    en: "an object that it needs could not be made",
    pt: "não foi possível criar um objeto de que ela precisa",
  },
  endless: { en: "no call of it ended in time", pt: "nenhuma chamada dela terminou a tempo" },
  refused: {
    en: "no call met its precondition and came back",
    pt: "nenhuma chamada atendeu à sua pré-condição e retornou",
  },
} as const satisfies Record<string, Text>;

export const NOTHING_TO_CALL: Text = {
  en: "there is nothing to call: the program has no class, and no function that is public or has a contract",
  pt: "não há o que chamar: o programa não tem classes, nem funções públicas ou com contrato",
};

function quoted(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(", ");
}

/** "list.ita:4, 9-12". */
function ranges(places: readonly Line[]): string {
  const files = [...groupBy(places, ({ file }) => file)].map(([file, own]) => {
    const lines = own.map(({ line }) => line);
    const starts = lines.filter((line) => !lines.includes(line - 1));
    const ends = lines.filter((line) => !lines.includes(line + 1));
    return `${file}:${starts.map((start, index) => (start === ends[index] ? start : `${start}-${ends[index]}`)).join(", ")}`;
  });
  return files.join("; ");
}

function counts({ seed, calls, sequences, called, neverCalled, lineCount, missedLines }: Summary): Text[] {
  const [routines, lines] = [called.length + neverCalled.length, lineCount - missedLines.length];
  return [
    {
      en: `No failure found in ${calls} calls, made in ${sequences} sequences (seed ${seed}). Other calls may still find one.`,
      pt: `Nenhuma falha encontrada em ${calls} chamadas, feitas em ${sequences} sequências (semente ${seed}). Outras chamadas ainda podem encontrar alguma.`,
    },
    {
      en: `Called ${called.length} of ${routines} routines, and ran ${lines} of ${lineCount} lines in them and in what they call.`,
      pt: `Foram chamadas ${called.length} de ${routines} rotinas, e executadas ${lines} de ${lineCount} linhas, delas e do que elas chamam.`,
    },
  ];
}

function gaps({
  neverCalled,
  missedLines,
  givenUp,
  overrunning,
  excused,
  neverNull,
  hasContracts,
  called,
  unreproduced,
}: Summary): Text[] {
  const only = (isSo: boolean, text: Text): Text[] => (isSo ? [text] : []);
  return [
    ...neverCalled.map(({ routine, reason }) => ({
      en: `never called \`${routine}\`: ${reason.en}`,
      pt: `\`${routine}\` nunca foi chamada: ${reason.pt}`,
    })),
    ...only(missedLines.length > 0, {
      en: `never ran ${ranges(missedLines)}`,
      pt: `nunca executado: ${ranges(missedLines)}`,
    }),
    ...givenUp.map(({ routine, program }) => {
      const example = program === undefined ? "" : `:\n${program.trimEnd().replace(/^/gm, "    ")}`;
      return {
        en: `some calls of \`${routine}\` did not end in time, from a large argument or an endless loop${example}`,
        pt: `algumas chamadas de \`${routine}\` não terminaram a tempo, por um argumento grande ou um laço infinito${example}`,
      };
    }),
    ...only(overrunning.length > 0, {
      en: `${quoted(overrunning)} went outside an array of unknown length, which is not counted as a failure; call the length \`n\` or \`size\` to have it counted`,
      pt: `${quoted(overrunning)} saiu de um vetor de tamanho desconhecido, o que não conta como falha; chame o tamanho de \`n\` ou \`tamanho\` para que conte`,
    }),
    ...excused.map(({ routine, code }) => ({
      en: `\`${routine}\` ends in ${code} with some arguments, which were taken as not allowed; a \`check\` on the parameters of its \`init\` would say which are`,
      pt: `\`${routine}\` termina em ${code} com alguns argumentos, tomados como não permitidos; um \`check\` sobre os parâmetros de seu \`init\` diria quais são`,
    })),
    ...only(neverNull.length > 0, {
      en: `NULL was not passed for ${quoted(neverNull)}, since no routine tests such a parameter for it`,
      pt: `NULL não foi passado como ${quoted(neverNull)}, pois nenhuma rotina testa se um parâmetro assim é nulo`,
    }),
    ...only(unreproduced > 0, {
      en: `${unreproduced} failure(s) did not come again when written as a program, and are left out`,
      pt: `${unreproduced} falha(s) não se repetiram quando escritas como programa, e foram omitidas`,
    }),
    ...only(!hasContracts && called.length > 0, {
      en: "the program has no contracts, so only crashes and memory mistakes could be seen",
      pt: "o programa não tem contratos; assim, só falhas de execução e erros de memória poderiam ser vistos",
    }),
  ];
}

export function describeSummary(summary: Summary, locale: Locale): string {
  const lines = [...counts(summary).map((text) => text[locale]), ...gaps(summary).map((text) => `  ${text[locale]}`)];
  return `${lines.join("\n")}\n`;
}

/** The sentence that goes between a finding's report and its program. */
export function introduce({ callCount, needsChecks }: Finding, file: string, replacesEntryPoint: boolean): Text {
  const command = needsChecks ? "`cruzeiro run --checked`" : "`cruzeiro run`";
  const [place, lugar] = replacesEntryPoint
    ? [`in the place of the \`main\` of ${file}`, `no lugar do \`main\` de ${file}`]
    : [`at the end of ${file}`, `no final de ${file}`];
  const [calls, chamadas] =
    callCount === 1
      ? ["One call leads", "Uma chamada leva"]
      : [`${callCount} calls lead`, `${callCount} chamadas levam`];
  return {
    en: `${calls} to this failure. To see it with ${command}, put this ${place}:`,
    pt: `${chamadas} a esta falha. Para vê-la com ${command}, ponha isto ${lugar}:`,
  };
}
