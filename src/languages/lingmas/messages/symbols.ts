/** What an editor shows for the names that have no source, and why it will not rename some others. */
import type { Text } from "../../../diagnostics/text.ts";
import type { BuiltinName } from "../check/builtins.ts";
import type { ErrorKind } from "../check/tree.ts";

interface BuiltinSummary extends Text {
  readonly result: string;
  readonly parameters: readonly string[];
}

function builtin(result: string, parameters: readonly string[], en: string, pt: string): BuiltinSummary {
  return { result, parameters, en, pt };
}

function ofFloat(en: string, pt: string): BuiltinSummary {
  return builtin("float", ["float x"], en, pt);
}

/** `T` stands for a type that the arguments decide. */
export const BUILTIN_SUMMARIES: Readonly<Record<BuiltinName, BuiltinSummary>> = {
  print: builtin(
    "void",
    ["..."],
    "Writes any values with nothing between them, and ends the line.",
    "Escreve quaisquer valores, sem nada entre eles, e termina a linha.",
  ),
  printf: builtin(
    "int",
    ["string format", "..."],
    "Writes the format, with `%d` for an int, `%f` for a float and `%s` for a string. Gives the number of characters written.",
    "Escreve o formato, com `%d` para um int, `%f` para um float e `%s` para uma string. Devolve o número de caracteres escritos.",
  ),
  scanf: builtin(
    "int",
    ["string format", "..."],
    "Reads `%d`, `%f` or `%s` (one word) into variables, and gives how many it read.",
    "Lê `%d`, `%f` ou `%s` (uma palavra) para variáveis, e devolve quantos valores leu.",
  ),
  readline: builtin(
    "string",
    [],
    'Reads the rest of the line, without its end. Gives `""` when no input remains.',
    'Lê o resto da linha, sem a quebra. Devolve `""` quando a entrada acabou.',
  ),
  eof: builtin("bool", [], "Whether no input remains.", "Diz se a entrada acabou."),
  assert: builtin(
    "void",
    ["bool condition"],
    "Raises `AssertError` unless the condition is true.",
    "Lança `AssertError` se a condição for falsa.",
  ),
  length: builtin(
    "int",
    ["T v[]"],
    "The number of elements of an array, or of characters of a string.",
    "O número de elementos de um array, ou de caracteres de uma string.",
  ),
  low: builtin(
    "int",
    ["T v[]"],
    "The first index of an array or a string.",
    "O primeiro índice de um array ou de uma string.",
  ),
  high: builtin(
    "int",
    ["T v[]"],
    "The last index of an array or a string.",
    "O último índice de um array ou de uma string.",
  ),
  abs: builtin("T", ["T x"], "The absolute value of an int or a float.", "O valor absoluto de um int ou de um float."),
  min: builtin(
    "T",
    ["T x", "T y"],
    "The smaller of two ints, or of two floats.",
    "O menor de dois ints, ou de dois floats.",
  ),
  max: builtin(
    "T",
    ["T x", "T y"],
    "The larger of two ints, or of two floats.",
    "O maior de dois ints, ou de dois floats.",
  ),
  sqrt: ofFloat(
    "The square root. A negative `x` raises `ValueError`.",
    "A raiz quadrada. Um `x` negativo lança `ValueError`.",
  ),
  sin: ofFloat("The sine of an angle in radians.", "O seno de um ângulo em radianos."),
  cos: ofFloat("The cosine of an angle in radians.", "O cosseno de um ângulo em radianos."),
  exp: ofFloat("The number e to the power `x`.", "O número e elevado a `x`."),
  log: ofFloat(
    "The natural logarithm. An `x` that is not positive raises `ValueError`.",
    "O logaritmo natural. Um `x` que não é positivo lança `ValueError`.",
  ),
  floor: ofFloat("Rounds down.", "Arredonda para baixo."),
  ceil: ofFloat("Rounds up.", "Arredonda para cima."),
  ord: builtin(
    "int",
    ["string character"],
    "The Unicode code of a string of one character.",
    "O código Unicode de uma string de um caractere.",
  ),
  chr: builtin(
    "string",
    ["int code"],
    "The character that has this Unicode code.",
    "O caractere que tem este código Unicode.",
  ),
  random: builtin("int", ["int n"], "A random number from 0 to `n - 1`.", "Um número aleatório de 0 a `n - 1`."),
  seed: builtin(
    "void",
    ["int n"],
    "Restarts `random`. The same `n` gives the same numbers.",
    "Reinicia `random`. O mesmo `n` dá os mesmos números.",
  ),
  argcount: builtin(
    "int",
    [],
    "How many extra arguments the `...` of this subprogram took.",
    "Quantos argumentos extras o `...` deste subprograma recebeu.",
  ),
  arg: builtin(
    "string",
    ["int i"],
    "The extra argument `i`, counted from 0, as a string.",
    "O argumento extra `i`, contado a partir de 0, como string.",
  ),
};

export const ERROR_SUMMARIES: Readonly<Record<ErrorKind, Text>> = {
  DivError: { en: "A division by zero.", pt: "Uma divisão por zero." },
  IndexError: {
    en: "An index outside the bounds, impossible bounds, or an array of the wrong length.",
    pt: "Um índice fora dos limites, limites impossíveis ou um array de tamanho errado.",
  },
  NullError: { en: "A read of something that has no value.", pt: "A leitura de algo que não tem valor." },
  OverflowError: { en: "A result that does not fit in an `int`.", pt: "Um resultado que não cabe em um `int`." },
  ValueError: {
    en: "A value that an operation or a conversion cannot take.",
    pt: "Um valor que uma operação ou conversão não aceita.",
  },
  AssertError: { en: "An `assert` whose condition is false.", pt: "Um `assert` cuja condição é falsa." },
  Error: { en: "In a `catch`, any kind of error.", pt: "Em um `catch`, qualquer tipo de erro." },
};

export const MESSAGE_SUMMARY: Text = { en: "The text of the error.", pt: "O texto do erro." };

export const NAMES_FILE: Text = {
  en: "a package is imported by the name of its file",
  pt: "um pacote é importado pelo nome do seu arquivo",
};
