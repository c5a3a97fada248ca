/** Names that are unknown, declared twice or never used. */

import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explain } from "../../shared/explain.ts";
import { explainCommon } from "../../shared/explanations.ts";

export const NAME_EXPLANATIONS: Explanations = {
  "undeclared-name": explain(
    "A variable is declared, with its type, before it is used, and lasts until the end of its block.",
    "Uma variável é declarada, com seu tipo, antes de ser usada, e dura até o fim do seu bloco.",
    "«¦int »total = 0;\nprint(total);",
  ),
  "unknown-type": explain(
    "The types are `int`, `float`, `bool`, `string`, and the structs, enums and typedefs that the program defines.",
    "Os tipos são `int`, `float`, `bool`, `string` e as structs, enums e typedefs que o programa define.",
    "«double¦float» half = 0.5;\nprint(half);",
  ),
  "duplicate-name": explain(
    "A block declares each name once. Names ignore case, so `n` and `N` are the same name.",
    "Um bloco declara cada nome uma só vez. Maiúsculas e minúsculas não se distinguem, então `n` e `N` são o mesmo nome.",
    "int n = 1;\nint «N¦limit» = 10;\nprint(n, «N¦limit»);",
  ),
  "ambiguous-name": explain(
    "A package's names are used with no prefix, so a name that two imported packages give cannot be used.",
    "Os nomes de um pacote são usados sem prefixo, então um nome fornecido por dois pacotes importados não pode ser usado.",
    {
      "main.lgm": "import shoes;\nimport shirts;\nprint(size);",
      "shoes.lgm": "package shoes { const int size = 40; }",
      "shirts.lgm": "package shirts { const int «size¦collar» = 3; }",
    },
  ),
  "unused-variable": explainCommon(
    "unused-variable",
    "int width = 3;\nint height = 4;\nprint(width * «width¦height»);",
  ),
  "read-before-set": explain(
    "A variable does not start as 0: it has no value until it is assigned one.",
    "Uma variável não começa valendo 0: ela não tem valor até que receba um.",
    "int sum«¦ = 0»;\nsum += 5;\nprint(sum);",
  ),
};
