import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explain } from "../../shared/explain.ts";
import { program } from "./examples.ts";

export const FAULT_EXPLANATIONS: Explanations = {
  NOT_APPLICABLE: explain(
    "The type of the first argument has no method of this name, role and number of arguments.",
    "O tipo do primeiro argumento não tem um método com este nome, papel e número de argumentos.",
    program("forall x in «{1, 2}¦Values({1, 2})» do WriteLn(x) endforall"),
  ),
  TYPE_RESTRICTION: explain(
    "A value is not of the type that its place needs. `: T` takes only T, and `<: T` its subtypes too. A condition must be a boolean.",
    "Um valor não é do tipo que o seu lugar exige. `: T` aceita apenas T, e `<: T` também os seus subtipos. Uma condição deve ser booleana.",
    program('WriteLn("total: " + «3¦ToString(3)»)'),
  ),
  NO_RESULT: explain(
    "A function reached its end with no `return`.",
    "Uma função chegou ao fim sem `return`.",
    program("WriteLn(Size(-2))", "function Size(n) is\n  if n >= 0 then return n «¦else return -n »endif\nendfunction"),
  ),
  INDEX_OUT_OF_RANGE: explain(
    "Positions go from 1 to `#a`. An empty collection, a missing key and a finished iterator give this error too.",
    "As posições vão de 1 a `#a`. Uma coleção vazia, uma chave ausente e um iterador esgotado também causam este erro.",
    program("a := {5, 6};\nWriteLn(a[«0¦1»])"),
  ),
  DIVISION_BY_ZERO: explain(
    "The divisor of `/`, `div` or `mod` is zero.",
    "O divisor de `/`, `div` ou `mod` é zero.",
    program("count := 0;\n«WriteLn(10 / count)¦if count > 0 then WriteLn(10 / count) endif»"),
  ),
  INTEGER_OVERFLOW: explain(
    "Integers go from `integer.Min()` to `integer.Max()`, and never wrap round.",
    "Os inteiros vão de `integer.Min()` a `integer.Max()`, e nunca dão a volta.",
    program("WriteLn(«2¦2.0» ^ 70)"),
  ),
  BAD_VALUE: explain(
    "A value has the right type, but the operation makes no sense for it.",
    "Um valor tem o tipo certo, mas a operação não faz sentido para ele.",
    program('WriteLn(«ToInteger¦ToReal»("2.5"))'),
  ),
  SYSTEM_ERROR: explain(
    "The program called `SystemError` to stop itself.",
    "O programa chamou `SystemError` para se encerrar.",
    program('age := «-1¦30»;\nif age < 0 then SystemError("an age cannot be negative") endif'),
  ),
  HOST_ERROR: explain(
    "The JavaScript of a linking module threw an exception, or gave a promise.",
    "O JavaScript de um módulo de ligação lançou uma exceção, ou devolveu uma promessa.",
    `linking ${program('WriteLn(Parse("«[1¦[1]»"))', "function Parse(text) is 'return JSON.parse(text);' endfunction")}`,
  ),
};
