import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explain } from "../../shared/explain.ts";
import { explainCommon } from "../../shared/explanations.ts";
import { program } from "./examples.ts";

const TWICE = "function Twice(n) is return 2 * n endfunction";

export const BODY_EXPLANATIONS: Explanations = {
  "integer-too-large": explainCommon("integer-too-large", program("WriteLn(«10000000000000000000¦1e19»)")),
  "real-too-large": explain(
    "Reals are IEEE doubles.",
    "Reais são números IEEE de precisão dupla.",
    program("WriteLn(«1e400¦1e300»)"),
  ),
  "no-such-character": explain(
    "A numeric escape gives a Unicode code point, at most 10FFFF and no surrogate.",
    "Um escape numérico indica um ponto de código Unicode, no máximo 10FFFF e que não seja um substituto.",
    program('WriteLn("«\\xE9decafe¦\\u00E9decafe»")'),
  ),
  "unknown-name": explain(
    "A name is a variable of a body only if that body declares it, assigns it or loops over it. Names keep their case.",
    "Um nome só é variável de um corpo se esse corpo o declara, lhe atribui ou itera com ele. Nomes distinguem maiúsculas.",
    program("total := 1;\nWriteLn(«Total¦total»)"),
  ),
  "module-variable": explain(
    "The variables after `begin` are as local as a routine's.",
    "As variáveis depois de `begin` são tão locais quanto as de uma rotina.",
    program("rate := 3;\nWriteLn(Scaled(2«¦, rate»))", "function Scaled(n«¦, rate») is return n * rate endfunction"),
  ),
  "routine-as-value": explain(
    "A call always has parentheses, and a routine becomes a value only through `FuncRef` or `ProcRef`.",
    "Uma chamada sempre tem parênteses, e uma rotina só vira valor por meio de `FuncRef` ou `ProcRef`.",
    program("WriteLn(EndOfInput«¦()»)"),
  ),
  "constant-read-early": explain(
    "Constants get their values in the order in which they are written.",
    "As constantes recebem seus valores na ordem em que são escritas.",
    program(
      "WriteLn(Area)",
      "«const Area is Side * Side;\nconst Side is 3¦const Side is 3;\nconst Area is Side * Side»",
    ),
  ),
  "chained-comparison": explain(
    "A comparison has two operands. Join several with `and`.",
    "Uma comparação tem dois operandos. Junte várias com `and`.",
    program("n := 5;\nWriteLn(1 < n «¦and n »< 9)"),
  ),
  "unknown-routine": explain(
    "No visible routine, and no method, has this name, role and number of arguments. A call with arguments is only a warning, and fails with NOT_APPLICABLE if it is reached.",
    "Nenhuma rotina visível, e nenhum método, tem este nome, papel e número de argumentos. Uma chamada com argumentos gera apenas um aviso, e falha com NOT_APPLICABLE se for alcançada.",
    "module Main is\n«¦from IO import all;\n»begin\n  WriteLn()\nendmodule\n",
  ),
  "unknown-member": explain(
    "`T.name(...)` calls one of T's own constructors, or a method that T declares or inherits.",
    "`T.nome(...)` chama um construtor do próprio T, ou um método que T declara ou herda.",
    program("WriteLn(array.«Create¦New»(3))"),
  ),
  "unknown-operator": explain(
    "Operators are methods. No standard type has `@` or `!`.",
    "Operadores são métodos. Nenhum tipo padrão tem `@` ou `!`.",
    program("WriteLn(1 «!=¦<>» 2)"),
  ),
  "unknown-indexing": explain(
    "`e[i, j]` calls the method `Value(e, i, j)`, and assigning to it calls `Update`. An array takes one position.",
    "`e[i, j]` chama o método `Value(e, i, j)`, e atribuir a isso chama `Update`. Um vetor recebe uma só posição.",
    program("m := {{1, 2}, {3, 4}};\nWriteLn(m[2«, ¦][»1])"),
  ),
  "called-pseudofunction": explain(
    "The denotation pseudofunctions are called by writing a literal.",
    "As pseudofunções de denotação são chamadas ao se escrever uma denotação.",
    program('WriteLn(«IntegerDenotation¦ToInteger»("12"))'),
  ),
  "malformed-reference": explain(
    "`FuncRef` and `ProcRef` take a name and a literal, since they are resolved when the program is compiled.",
    "`FuncRef` e `ProcRef` recebem um nome e uma denotação, pois são resolvidas durante a compilação.",
    program('WriteLn(Call(FuncRef(«"Twice"¦Twice»), 4))', TWICE),
  ),
  "reference-to-method": explain(
    "A reference leads to one routine, and a method's name stands for many.",
    "Uma referência leva a uma só rotina, e o nome de um método representa várias.",
    program("WriteLn(Call(FuncRef(«Succ¦After»), 4))", "function After(n) is return Succ(n) endfunction"),
  ),
  "overloaded-reference": explain(
    "When routines share a name, the reference gives the number of parameters too.",
    "Quando várias rotinas têm o mesmo nome, a referência indica também o número de parâmetros.",
    program("Call(ProcRef(WriteLn«¦, 1»), 4)"),
  ),
  "unknown-reference": explain(
    "`FuncRef` names a visible function, and `ProcRef` a visible procedure.",
    "`FuncRef` nomeia uma função visível, e `ProcRef` um procedimento visível.",
    program("WriteLn(Call(«ProcRef¦FuncRef»(Twice), 4))", TWICE),
  ),
  "assigned-parameter": explain(
    "A parameter names its argument for the whole call.",
    "Um parâmetro dá nome ao seu argumento durante toda a chamada.",
    program("ShowNext(1)", "procedure ShowNext(n) is\n  «n¦next» := n + 1;\n  WriteLn(«n¦next»)\nendprocedure"),
  ),
  "invalid-target": explain(
    "Only a variable, an element `a[i]` and a property `a$name` can be assigned.",
    "Só uma variável, um elemento `a[i]` e uma propriedade `a$nome` podem receber atribuição.",
    program("a := {1};\na«(1)¦[1]» := 2;\nWriteLn(a)"),
  ),
  "comparison-as-command": explain(
    "`=` only compares. `:=` assigns.",
    "`=` apenas compara. `:=` atribui.",
    program("n := 1;\nn «=¦:=» n + 1;\nWriteLn(n)"),
  ),
  "name-as-command": explain(
    "A call has parentheses even when it has no arguments.",
    "Uma chamada tem parênteses mesmo quando não tem argumentos.",
    program("WriteLn«¦()»"),
  ),
  "value-as-command": explain(
    "A value does nothing by itself.",
    "Um valor não faz nada sozinho.",
    program("WriteLn(Twice(4))", "function Twice(n) is «¦return »2 * n endfunction"),
  ),
  "exit-outside-loop": explain(
    "`exit` leaves the innermost loop of its own body. `return` leaves the body.",
    "`exit` sai do laço mais interno do seu próprio corpo. `return` sai do corpo.",
    program("if EndOfInput() then «exit¦return» endif;\nWriteLn(ReadLine())"),
  ),
  "return-with-value": explain(
    "Procedures and modules give no result.",
    "Procedimentos e módulos não devolvem resultado.",
    program("WriteLn(1);\nreturn« 0¦»"),
  ),
  "return-without-value": explain(
    "Every `return` of a function gives its result.",
    "Todo `return` de uma função fornece o seu resultado.",
    program("WriteLn(One())", "function One() is return«¦ 1» endfunction"),
  ),
  "function-without-return": explain(
    "A function gives its result with `return`, and not by assigning to its own name.",
    "Uma função devolve seu resultado com `return`, e não atribuindo ao próprio nome.",
    program("WriteLn(Twice(4))", "function Twice(n) is «Twice :=¦return» 2 * n endfunction"),
  ),
  "unreachable-code": explainCommon("unreachable-code", program("«return;\n¦»WriteLn(1)")),
  "unused-variable": explainCommon(
    "unused-variable",
    program("total := 1;\n«totl¦total» := total + 1;\nWriteLn(total)"),
    {
      en: "Assigning a name declares it, so a misspelt name makes a new variable that nothing reads.",
      pt: "Atribuir a um nome o declara, então um nome com erro de grafia cria uma variável nova que ninguém lê.",
    },
  ),
  "unguarded-operand": explain(
    "`and` and `or` are methods, so both of their operands are evaluated first. Only an `if` skips code.",
    "`and` e `or` são métodos, então seus dois operandos são avaliados antes. Só um `if` deixa de executar código.",
    program("v := {4, 7};\ni := 3;\nif i <= #v «and¦then if» v[i] > 0 then WriteLn(i) endif«¦ endif»"),
  ),
  "unset-variable": explain(
    "A variable holds `UndefinedValue` until it is assigned.",
    "Uma variável contém `UndefinedValue` até receber um valor.",
    program("«¦total := 0;\n»total := total + 1;\nWriteLn(total)"),
  ),
  "hidden-constant": explain(
    "A constant's name cannot be given another object. Assigning it makes a local variable of the same name.",
    "O nome de uma constante não pode receber outro objeto. Atribuir a ele cria uma variável local de mesmo nome.",
    program("«Calls := Calls + 1¦Calls[1] := Calls[1] + 1»", "const Calls is «0¦{0}»"),
  ),
};
