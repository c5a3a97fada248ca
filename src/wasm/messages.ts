import { catalogue } from "../diagnostics/catalogue.ts";
import { endingOnCommandLine } from "../diagnostics/command-line.ts";
import type { Text } from "../diagnostics/text.ts";

const COUNTED = {
  types: { en: "different function signatures", pt: "assinaturas de função diferentes" },
  functions: { en: "functions", pt: "funções" },
  imports: { en: "imports", pt: "importações" },
  exports: { en: "exports", pt: "exportações" },
} as const satisfies Record<string, Text>;

export type Counted = keyof typeof COUNTED;

function grouped(count: number, separator: string): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, separator);
}

function beyond(count: number, limit: number, unit: Text): Text {
  return {
    en: `${grouped(count, ",")} ${unit.en}, and the limit is ${grouped(limit, ",")}`,
    pt: `${grouped(count, ".")} ${unit.pt}, e o limite é ${grouped(limit, ".")}`,
  };
}

const BYTES: Text = { en: "bytes", pt: "bytes" };

export const messages = catalogue({
  tooManyParameters: (count: number, limit: number) => {
    const { en, pt } = beyond(count, limit, { en: "WebAssembly parameters", pt: "parâmetros de WebAssembly" });
    return {
      en: `to be exported or imported, this routine needs ${en}`,
      pt: `para ser exportada ou importada, esta rotina precisa de ${pt}`,
      help: { en: "pass the values in an array or an object", pt: "passe os valores em um vetor ou em um objeto" },
    };
  },
  linkNameTooLong: (count: number, limit: number) => {
    const { en, pt } = beyond(count, limit, BYTES);
    return {
      en: `the name by which this routine is exported or imported has ${en}`,
      pt: `o nome com que esta rotina é exportada ou importada tem ${pt}`,
      help: { en: "give it a shorter name", pt: "dê a ela um nome mais curto" },
    };
  },
  functionTooLarge: (count: number, limit: number) => {
    const { en, pt } = beyond(count, limit, BYTES);
    return {
      en: `this code compiles to a WebAssembly function of ${en}`,
      pt: `este código gera uma função de WebAssembly com ${pt}`,
      help: endingOnCommandLine(
        { en: "split it into smaller routines", pt: "divida-o em rotinas menores" },
        { en: ", or run it with `--interpret`", pt: ", ou execute-o com `--interpret`" },
      ),
    };
  },
  tooManyFunctions: (counted: Counted, count: number, limit: number) => {
    const { en, pt } = beyond(count, limit, COUNTED[counted]);
    return {
      en: `with this routine, the WebAssembly module has ${en}`,
      pt: `com esta rotina, o módulo WebAssembly tem ${pt}`,
      help: { en: "split the program into several modules", pt: "divida o programa em vários módulos" },
    };
  },
  moduleTooLarge: (count: number, limit: number) => {
    const { en, pt } = beyond(count, limit, BYTES);
    return {
      en: `the WebAssembly module needs at least ${en}`,
      pt: `o módulo WebAssembly precisa de pelo menos ${pt}`,
      help: {
        en: "fill large tables when the program runs, and not with initialisers",
        pt: "preencha as tabelas grandes durante a execução, e não com inicializadores",
      },
    };
  },
});
