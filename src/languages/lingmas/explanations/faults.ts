/** The errors of a running program. A `catch` can take each of them. */
import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explain } from "../../shared/explain.ts";

export const FAULT_EXPLANATIONS: Explanations = {
  DivError: explain(
    "A divisor was 0 or 0.0, in `/` or in `%`.",
    "Um divisor valia 0 ou 0.0, em `/` ou em `%`.",
    "int count = 0;\n«print(10 / count);¦if (count != 0) { print(10 / count); }»",
  ),
  IndexError: explain(
    "An index or a slice was outside the bounds, which go from `low` to `high`; or an array was given impossible bounds, or a value of another length.",
    "Um índice ou uma fatia ficou fora dos limites, que vão de `low` a `high`; ou um array recebeu limites impossíveis, ou um valor de outro tamanho.",
    "int v[] = {4, 5};\nfor (int i = 0; i «<=¦<» length(v); i++) { print(v[i]); }",
  ),
  NullError: explain(
    "A variable, an element or a field was read before it had a value. Nothing starts as 0.",
    "Uma variável, um elemento ou um campo foi lido antes de ter valor. Nada começa valendo 0.",
    "int counts[2]«¦ = {0, 0}»;\ncounts[1]++;",
  ),
  OverflowError: explain(
    "A result did not fit in an `int`, which goes from -9223372036854775808 to 9223372036854775807.",
    "Um resultado não coube em um `int`, que vai de -9223372036854775808 a 9223372036854775807.",
    "print(«2 ^ 100¦2.0 ^ 100.0»);",
  ),
  ValueError: explain(
    "An operation was given a value that it has no answer for: text that is no number, a negative exponent of an `int`, the root of a negative number, or a format that does not fit.",
    "Uma operação recebeu um valor para o qual não tem resposta: um texto que não é número, um expoente negativo de `int`, a raiz de um número negativo ou um formato que não serve.",
    'print(«int¦float»("7.5"));',
  ),
  AssertError: explain(
    "The condition of an `assert` was false.",
    "A condição de um `assert` era falsa.",
    "assert(7 / 2 == «4¦3»);",
  ),
  Error: explain(
    "The program threw `Error(...)`, and no `catch (Error e)` was around it.",
    "O programa lançou `Error(...)`, e não havia um `catch (Error e)` em volta.",
    '«¦try { »throw Error("stop");«¦ } catch (Error e) { print(e.message); }»',
  ),
};
