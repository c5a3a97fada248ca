/** What an editor says of the names that Supernova provides. */
export const summaries = {
  print: {
    en: "Writes its arguments with nothing between them, then a newline.",
    pt: "Escreve seus argumentos sem nada entre eles e depois uma quebra de linha.",
  },
  this: {
    en: "The object whose method, constructor or initialiser is running.",
    pt: "O objeto cujo método, construtor ou inicializador está em execução.",
  },
};
