/** Portugol is the pseudocode that most Brazilian students learn first. Each language says what it has in its place. */
import { catalogue, type Help } from "../../diagnostics/catalogue.ts";
import type { Text } from "../../diagnostics/text.ts";
import { write, writeInstead } from "./advice.ts";

/** Where a word must stand to be taken for Portugol's, and not for a name that the user forgot to declare. */
export type Position = "statement" | "call" | "type" | "value" | "prefix" | "infix" | "headEnd";

/** The words of VisuAlg and of Portugol Studio, in lower case and without accents. */
export const PORTUGOL = {
  program: { position: "statement", words: ["algoritmo", "programa", "inicio", "fimalgoritmo"] },
  routine: { position: "statement", words: ["funcao", "procedimento"] },
  return: { position: "statement", words: ["retorne", "retorna"] },
  if: { position: "statement", words: ["se"] },
  afterIf: { position: "headEnd", words: ["entao"] },
  else: { position: "statement", words: ["senao"] },
  endIf: { position: "statement", words: ["fimse", "fim_se"] },
  switch: { position: "statement", words: ["escolha", "caso", "outrocaso"] },
  while: { position: "statement", words: ["enquanto"] },
  for: { position: "statement", words: ["para"] },
  afterLoop: { position: "headEnd", words: ["faca"] },
  repeat: { position: "statement", words: ["repita", "faca", "ate"] },
  break: { position: "statement", words: ["pare", "interrompa"] },
  endLoop: { position: "statement", words: ["fimenquanto", "fimpara", "fimrepita"] },
  end: { position: "statement", words: ["fim", "fimescolha", "fimfuncao", "fimprocedimento"] },
  write: { position: "call", words: ["escreva", "escreval", "escrever", "imprima", "imprimir", "mostre"] },
  read: { position: "call", words: ["leia", "ler"] },
  integer: { position: "type", words: ["inteiro"] },
  real: { position: "type", words: ["real"] },
  text: { position: "type", words: ["cadeia", "literal"] },
  character: { position: "type", words: ["caracter", "caractere"] },
  boolean: { position: "type", words: ["logico"] },
  void: { position: "type", words: ["vazio"] },
  true: { position: "value", words: ["verdadeiro"] },
  false: { position: "value", words: ["falso"] },
  and: { position: "infix", words: ["e"] },
  or: { position: "infix", words: ["ou"] },
  not: { position: "prefix", words: ["nao"] },
} as const satisfies Record<string, { position: Position; words: readonly string[] }>;

export type Construct = keyof typeof PORTUGOL;

/** What to write for each construct. An edit takes the place of the word alone. */
export type PortugolAdvice = Readonly<Record<Construct, Help>>;

export const portugolMessages = catalogue({
  portugolWord: (word: string, help: Help) => ({
    en: `\`${word}\` is a word of Portugol, and means nothing here`,
    pt: `\`${word}\` é uma palavra de Portugol e não tem significado aqui`,
    help,
  }),
});

/** For a word that has a twin. `example` shows it in use. */
export function translated(word: string, example: string): Help {
  return {
    ...writeInstead(word),
    en: `write \`${word}\`, as in \`${example}\``,
    pt: `escreva \`${word}\`, como em \`${example}\``,
  };
}

export function closeWith(closers: string): Text {
  return { en: `close the block with ${closers}`, pt: `feche o bloco com ${closers}` };
}

const OPEN_WITH_BRACE: Text = { en: "open the body with `{` instead", pt: "abra o corpo com `{` no lugar dela" };

/** What the descendants of C have in common. */
export const BRACE_ADVICE = {
  routine: write("int twice(int n) { ... }"),
  return: writeInstead("return"),
  if: translated("if", "if (n > 0) { ... }"),
  afterIf: OPEN_WITH_BRACE,
  else: translated("else", "if (n > 0) { ... } else { ... }"),
  endIf: closeWith("`}`"),
  switch: write("switch (n) { case 1: ...; break; default: ... }"),
  while: translated("while", "while (n > 0) { ... }"),
  for: translated("for", "for (int i = 0; i < n; i++) { ... }"),
  afterLoop: OPEN_WITH_BRACE,
  repeat: write("do { ... } while (n > 0);"),
  break: writeInstead("break"),
  endLoop: closeWith("`}`"),
  end: closeWith("`}`"),
  integer: writeInstead("int"),
  void: writeInstead("void"),
  true: writeInstead("true"),
  false: writeInstead("false"),
  and: writeInstead("&&"),
  or: writeInstead("||"),
  not: writeInstead("!"),
} satisfies Partial<PortugolAdvice>;
