/** Tokens, and the order of words. */
import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explain } from "../../shared/explain.ts";

export const SYNTAX_EXPLANATIONS: Explanations = {
  "name-too-long": explain(
    "A name has 31 characters at most.",
    "Um nome tem no máximo 31 caracteres.",
    "print(«total_number_of_students_enrolled¦enrolled»());\nint «total_number_of_students_enrolled¦enrolled»() { return 40; }",
  ),
  "name-start": explain(
    "A name is a letter followed by letters, digits or `_`.",
    "Um nome é uma letra seguida de letras, dígitos ou `_`.",
    "int «_¦»count = 1;\nprint(«_¦»count);",
  ),
  "reserved-word": explain(
    "Keywords and the names of the basic types cannot be used as names. `num` is one of them: it is another spelling of `int`.",
    "Palavras-chave e nomes dos tipos básicos não podem ser usados como nomes. `num` é um deles: é outra grafia de `int`.",
    "int «num¦number» = 7;\nprint(«num¦number»);",
  ),
};
