/** Explanations of the errors that every language's lexer and parser share. */
import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { beforeMain, insideMain, wholeProgram } from "./examples.ts";

export const tokenExplanations: Explanations = {
  "stray-character": beforeMain(
    "Outside strings and comments, this character means nothing in Ita or in C.",
    "Fora de strings e comentários, este caractere não significa nada em Ita nem em C.",
    "int price = @5;",
    "int price = 5;",
  ),
  "pasted-character": beforeMain(
    "Word processors and PDF files turn quotes and dashes into look-alikes. Type the plain character again.",
    "Editores de texto e arquivos PDF trocam aspas e hifens por caracteres parecidos. Digite de novo o caractere simples.",
    "int lowest = –1;",
    "int lowest = -1;",
  ),
  "unclosed-string": beforeMain(
    "A string ends on the line where it starts. Two strings side by side are joined.",
    "Uma string termina na linha em que começa. Duas strings lado a lado são emendadas.",
    'char word[] = "hello;',
    'char word[] = "hello";',
  ),
  "unclosed-comment": beforeMain(
    "A comment that starts with `/*` goes on until `*/`.",
    "Um comentário que começa com `/*` continua até o `*/`.",
    "/* does nothing",
    "/* does nothing */",
  ),
  "unknown-escape": beforeMain(
    "In a string, `\\` starts an escape such as `\\n`. The backslash itself is written `\\\\`.",
    "Em uma string, `\\` inicia um escape como `\\n`. A própria barra se escreve `\\\\`.",
    'char path[] = "c:\\data";',
    'char path[] = "c:\\\\data";',
  ),
  "unexpected-token": beforeMain(
    "The grammar has no place for this token here. The mistake is often just before it.",
    "A gramática não tem lugar para este símbolo aqui. Muitas vezes o erro está logo antes dele.",
    "int total = 1 + / 2;",
    "int total = 1 + 2;",
  ),
  "missing-token": insideMain(
    "Something must come at this point. Most often it is the `;` that ends a statement or a declaration.",
    "Falta algo neste ponto. Quase sempre é o `;` que encerra um comando ou uma declaração.",
    'puts("hello")\nreturn 0;',
    'puts("hello");\nreturn 0;',
  ),
  "unclosed-bracket": wholeProgram(
    "Each `(`, `[` and `{` needs its partner. The message points at the one that was left open.",
    "Cada `(`, `[` e `{` precisa de seu par. A mensagem aponta o que ficou aberto.",
    "int main(void) {\n    return 0;",
    "int main(void) {\n    return 0;\n}",
  ),
  "unmatched-bracket": wholeProgram(
    "This bracket closes nothing: there is one too many, or its partner is missing.",
    "Este símbolo não fecha nada: há um a mais, ou falta o seu par.",
    "int main(void) {\n    return 0;\n}\n}",
    "int main(void) {\n    return 0;\n}",
  ),
};
