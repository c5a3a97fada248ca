/** Tokens, and the order of words. */

import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explain } from "../../shared/explain.ts";
import { explainCommon } from "../../shared/explanations.ts";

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
  "portugol-word": explainCommon("portugol-word", "int n = 1;\n«se¦if» (n > 0) { «escreva¦print»(n); }"),
  "reserved-word": explainCommon("reserved-word", "int «num¦number» = 7;\nprint(«num¦number»);", {
    en: "`num` is one of them: it is another spelling of `int`.",
    pt: "`num` é uma delas: é outra grafia de `int`.",
  }),
};
