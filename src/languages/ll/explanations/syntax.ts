import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { DEEPEST_NESTING } from "../../../syntax/limits.ts";
import { explain } from "../../shared/explain.ts";
import { explainCommon } from "../../shared/explanations.ts";
import { program } from "./examples.ts";

const TOO_DEEP = DEEPEST_NESTING + 1;

export const SYNTAX_EXPLANATIONS: Explanations = {
  "llvm-assembly": explain(
    "LLVM's text files also end in `.ll`. Cruzeiro does not compile them.",
    "Os arquivos de texto do LLVM também terminam em `.ll`. O Cruzeiro não os compila.",
    "«define i32 @main() {\n  ret i32 0\n}¦module Main is\nendmodule»\n",
  ),
  "blocks-too-deep": explain(
    `Commands and tuples may nest ${DEEPEST_NESTING} deep.`,
    `Comandos e tuplas podem ter até ${DEEPEST_NESTING} níveis de aninhamento.`,
    program(`WriteLn(«${"<<".repeat(TOO_DEEP)}1${">>".repeat(TOO_DEEP)}¦<<1>>»)`),
  ),
  "missing-heading": explain(
    "Every file holds one module, from `module Name is` to `endmodule`.",
    "Todo arquivo contém um módulo, de `module Nome is` até `endmodule`.",
    "«¦module Main is\n»from IO import all;\nbegin\n  WriteLn(1)\nendmodule\n",
  ),
  "missing-begin": explain(
    "A module's commands come after its declarations, and `begin` parts them.",
    "Os comandos de um módulo vêm depois das declarações, e `begin` os separa delas.",
    "module Main is\nfrom IO import all;\n«¦begin\n»  WriteLn(1)\nendmodule\n",
  ),
  "missing-endmodule": explain(
    "`endmodule` is the last word of every file.",
    "`endmodule` é a última palavra de todo arquivo.",
    "module Main is\nfrom IO import all;\nbegin\n  WriteLn(1)\n«¦endmodule\n»",
  ),
  "text-after-module": explain(
    "A file holds one module, and only comments may follow it.",
    "Um arquivo contém um só módulo, e apenas comentários podem vir depois dele.",
    `${program("WriteLn(1)")}«WriteLn(2)\n¦»`,
  ),
  "late-clause": explain(
    "Imports and exports come before every declaration.",
    "Importações e exportações vêm antes de todas as declarações.",
    "module Main is\n«const Limit is 10;\nimport IO;¦import IO;\nconst Limit is 10;»\nendmodule\n",
  ),
  "late-declaration": explain(
    "Constants, types and routines are declared before `begin`.",
    "Constantes, tipos e rotinas são declarados antes de `begin`.",
    "module Main is\n«begin\n  const Limit is 10¦const Limit is 10;\nbegin»\nendmodule\n",
  ),
  "global-variable": explain(
    "Variables belong to one body. Routines share state through a constant whose object can change.",
    "Variáveis pertencem a um só corpo. Rotinas compartilham estado por meio de uma constante cujo objeto pode mudar.",
    program("«calls := 1¦Calls[1] := 1»", "«var calls¦const Calls is {0}»"),
  ),
  "late-variable": explain(
    "`var` opens a body. It is needed only to restrict a variable's type.",
    "`var` abre um corpo. Só é necessário para restringir o tipo de uma variável.",
    program("WriteLn(1);\n«var n;\n¦»n := 2;\nWriteLn(n)"),
  ),
  "missing-var": explain(
    "One `var` gives one restriction to a list of names. Names of another type need another `var`.",
    "Um `var` dá uma restrição a uma lista de nomes. Nomes de outro tipo precisam de outro `var`.",
    program("var n: integer; «¦var »x: real;\nn := 2;\nx := 0.5;\nWriteLn(n * x)"),
  ),
  "missing-parameter-list": explain(
    "A routine, a method or a constructor always has parentheses, where it is declared and where it is called.",
    "Uma rotina, um método ou um construtor sempre leva parênteses, tanto na declaração quanto na chamada.",
    program("Greet()", 'procedure Greet«¦()» is\n  WriteLn("hello")\nendprocedure'),
  ),
  "several-case-values": explain(
    "`case` compares its subject with one value in each arm, using `=`.",
    "O `case` compara sua expressão com um único valor em cada opção, usando `=`.",
    program('case 2 of\n| 1«, ¦ => WriteLn("few")\n| »2 => WriteLn("few")\nendcase'),
  ),
  "needless-begin": explain(
    "A routine's commands follow `is` directly, and those of an `if` or a loop need no brackets.",
    "Os comandos de uma rotina vêm logo depois de `is`, e os de um `if` ou de um laço não precisam de delimitadores.",
    program("Greet()", 'procedure Greet() is\n«begin\n¦»  WriteLn("hello")\nendprocedure'),
  ),
  "wrong-closer": explain(
    "Each block has its own closing word: `endif`, `endwhile`, `endforall` and so on.",
    "Cada bloco tem sua própria palavra de fechamento: `endif`, `endwhile`, `endforall` e assim por diante.",
    program("if 1 < 2 then\n  WriteLn(1)\n«end¦endif»"),
  ),
  "else-if": explain(
    "`elsif` goes on with the same command. `else if` starts another, which needs an `endif` of its own.",
    "`elsif` continua o mesmo comando. `else if` começa outro, que precisa de seu próprio `endif`.",
    program("if 1 > 2 then WriteLn(1)\n«else if¦elsif» 2 > 1 then WriteLn(2)\nendif"),
  ),
  "foreign-syntax": explain(
    "This word or symbol belongs to another language, and LL spells it differently.",
    "Esta palavra ou símbolo é de outra linguagem, e em LL se escreve de outra forma.",
    program("WriteLn(7 «%¦mod» 2)"),
  ),
  "misspelt-keyword": explain(
    "A keyword is needed here, and this word is almost one.",
    "É preciso uma palavra reservada aqui, e esta palavra é quase uma.",
    program("«forlal¦forall» i in 1..3 do WriteLn(i) endforall"),
  ),
  "portugol-word": explainCommon("portugol-word", program("«se¦if» 1 > 0 «entao¦then» WriteLn(1) «fimse¦endif»")),
  "keyword-as-name": explainCommon("reserved-word", program("«from¦origin» := 1;\nWriteLn(«from¦origin»)"), {
    en: "They ignore case: `Type`, `all`, `from` and `in` are all taken.",
    pt: "Com maiúsculas ou não, `Type`, `all`, `from` e `in` já têm dono.",
  }),
  "single-quotes": explain(
    "Strings stand between double quotes. Single quotes hold JavaScript, as the body of a routine in a linking module.",
    "Cadeias ficam entre aspas duplas. Aspas simples contêm JavaScript, como corpo de uma rotina em um módulo de ligação.",
    program("WriteLn(«'hello'¦\"hello\"»)"),
  ),
  "single-brackets": explain(
    "An array is written `{1, 2}` or `[[1, 2]]`.",
    "Um vetor se escreve `{1, 2}` ou `[[1, 2]]`.",
    program("WriteLn(«[1, 2]¦{1, 2}»)"),
  ),
  "assignment-as-condition": explain(
    "An assignment is a command and has no value. `=` compares.",
    "Uma atribuição é um comando e não tem valor. `=` compara.",
    program("n := 1;\nif n «:=¦=» 1 then WriteLn(n) endif"),
  ),
};
