/** What an editor says of the names that Supernova provides. */
export const summaries = {
  print: {
    en: "Writes its arguments with nothing between them, then a newline.",
    pt: "Escreve seus argumentos sem nada entre eles e depois uma quebra de linha.",
  },
  readLine: {
    en: 'Reads the rest of the line, without its end. Gives `""` when no input is left.',
    pt: 'Lê o resto da linha, sem a quebra. Resulta em `""` quando a entrada acabou.',
  },
  readInt: {
    en: "Skips white space, and reads an integer.",
    pt: "Pula os espaços em branco e lê um inteiro.",
  },
  endOfInput: {
    en: "Whether nothing but white space is left to read.",
    pt: "Indica se só restam espaços em branco para ler.",
  },
  length: { en: "The number of characters in a string.", pt: "O número de caracteres de uma string." },
  toString: { en: "An integer in decimal digits.", pt: "Um inteiro em dígitos decimais." },
  this: {
    en: "The object whose method, constructor or initialiser is running.",
    pt: "O objeto cujo método, construtor ou inicializador está em execução.",
  },
};
