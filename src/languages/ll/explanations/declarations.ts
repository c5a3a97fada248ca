import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explain } from "../../shared/explain.ts";
import { program } from "./examples.ts";

function importing(clauses: string, commands = ""): string {
  return `module Main is\nfrom IO import all;\n${clauses};\n${commands && `begin\n  ${commands}\n`}endmodule\n`;
}

/** A main module, and a System that replaces the standard one. */
function replacingSystem(declaration: string): Record<string, string> {
  const pseudofunctions = `(*$ BEGIN_PSEUDOFUNCTIONS *)\n  ${declaration}\n(*$ END_PSEUDOFUNCTIONS *)`;
  const parse = "function Parse(text) is return ToReal(text) endfunction";
  return {
    "main.ll": program("WriteLn(1)"),
    "System.ll": `module System is\n${pseudofunctions}\n${parse}\nendmodule\n`,
  };
}

const CELL = "type Cell subtypeof array is\n  functions\n  | Content(c) => return c[1]\nendtype";

export const DECLARATION_EXPLANATIONS: Explanations = {
  "module-not-found": explain(
    "Module `M` is the file `M.ll`, beside its importer, in a folder given with `-I`, or in the standard library.",
    "O módulo `M` é o arquivo `M.ll`, ao lado de quem o importa, em uma pasta indicada com `-I` ou na biblioteca padrão.",
    importing("import «Colections¦Collections»"),
  ),
  "import-cycle": explain(
    "A module is initialised after those that it imports, so no chain of imports may lead back to it.",
    "Um módulo é inicializado depois dos que ele importa, então nenhuma cadeia de importações pode voltar a ele.",
    {
      "main.ll": importing("import Hen"),
      "Hen.ll": "module Hen is\nimport Egg;\nendmodule\n",
      "Egg.ll": "module Egg is\n«import Hen;\n¦»endmodule\n",
    },
  ),
  "module-name-mismatch": explain(
    "An imported file is named after its module. Only the main file may have any name.",
    "Um arquivo importado tem o nome do seu módulo. Só o arquivo principal pode ter qualquer nome.",
    { "main.ll": importing("import Shapes"), "Shapes.ll": "module «Figures¦Shapes» is\nendmodule\n" },
  ),
  "linking-refused": {
    flags: "--no-linking",
    ...explain(
      "A linking module's JavaScript runs with all your rights. `--no-linking` refuses every program that has one.",
      "O JavaScript de um módulo de ligação roda com todos os seus direitos. `--no-linking` recusa todo programa que tenha um.",
      "«linking ¦»module Main is\nfunction Twice(n) is «'return 2 * n;'¦return 2 * n» endfunction\nendmodule\n",
    ),
  },
  "unknown-module": explain(
    "Only an imported module, or a type, may stand before a dot.",
    "Só um módulo importado, ou um tipo, pode vir antes de um ponto.",
    "module Main is\n«¦import IO;\n»begin\n  IO.WriteLn(1)\nendmodule\n",
  ),
  "misplaced-dot": explain(
    "A method takes its object as its first argument. The dot only qualifies a name with a module or a type.",
    "Um método recebe seu objeto como primeiro argumento. O ponto apenas qualifica um nome com um módulo ou um tipo.",
    program("n := 4;\nWriteLn(«n.Succ()¦Succ(n)»)"),
  ),
  "not-exported": explain(
    "Only the names in a module's `export` can be imported from it.",
    "Só os nomes listados no `export` de um módulo podem ser importados dele.",
    importing("from Collections import «vector¦list»"),
  ),
  "private-name": explain(
    "A declaration is private to its module until the module exports it.",
    "Uma declaração é privada ao seu módulo até que ele a exporte.",
    {
      "main.ll": importing("from Rates import Tax"),
      "Rates.ll": "module Rates is\n«¦export Tax;\n»const Tax is 7\nendmodule\n",
    },
  ),
  "imported-member": explain(
    "Methods travel with their objects, so they are never imported.",
    "Métodos acompanham seus objetos, e por isso nunca são importados.",
    importing("from Collections import stack«, Push¦»"),
  ),
  "exported-member": explain(
    "Methods travel with their objects, so they are never exported.",
    "Métodos acompanham seus objetos, e por isso nunca são exportados.",
    `module Cells is\nexport Cell«, Content¦»;\n${CELL}\nendmodule\n`,
  ),
  "unknown-export": explain(
    "A module exports only what it declares or imports.",
    "Um módulo só exporta o que declara ou importa.",
    "module Rates is\nexport «Tax¦Interest»;\nconst Interest is 7\nendmodule\n",
  ),
  "ambiguous-name": explain(
    "When two imports give one name, each use must say which it means.",
    "Quando duas importações fornecem o mesmo nome, cada uso precisa dizer a qual se refere.",
    {
      "main.ll": importing("from Math import all;\nfrom Rough import all", "WriteLn(«¦Math.»Pi)"),
      "Rough.ll": "module Rough is\nexport Pi;\nconst Pi is 3\nendmodule\n",
    },
  ),
  "duplicate-declaration": explain(
    "Two routines may share a name if one is a procedure and the other a function, or if their numbers of parameters differ. Types of parameters do not count.",
    "Duas rotinas podem ter o mesmo nome se uma é procedimento e a outra função, ou se o número de parâmetros difere. Os tipos dos parâmetros não contam.",
    program(
      "Show(1)",
      "procedure Show(n: integer) is WriteLn(n) endprocedure;\nprocedure «Show¦ShowText»(s: string) is WriteLn(s) endprocedure",
    ),
  ),
  "unknown-type": explain(
    "A restriction or a `subtypeof` names a type that is declared or imported.",
    "Uma restrição ou um `subtypeof` nomeia um tipo declarado ou importado.",
    program("WriteLn(Limit)", "const Limit: «int¦integer» is 10"),
  ),
  "type-cycle": explain(
    "Following `subtypeof` from any type must lead to `root`.",
    "Seguir `subtypeof` a partir de qualquer tipo precisa levar a `root`.",
    program("WriteLn(Hen)", "type Hen subtypeof Egg is endtype;\ntype Egg «subtypeof Hen ¦»is endtype"),
  ),
  "method-without-parameter": explain(
    "There is no hidden `self`: a method's first parameter is the object that selects it.",
    "Não há um `self` implícito: o primeiro parâmetro de um método é o objeto que o seleciona.",
    program("WriteLn(Dog)", "type Dog is\n  functions\n  | Legs(«¦dog») => return 4\nendtype"),
  ),
  "procedure-with-result": explain(
    "Only functions have results.",
    "Só funções têm resultado.",
    program("Show(1)", "procedure Show(n)«: integer¦» is WriteLn(n) endprocedure"),
  ),
  "misplaced-pseudofunction": explain(
    "Literals mean the same in the whole program, so only System declares the pseudofunctions behind them.",
    "As denotações têm o mesmo significado em todo o programa, e por isso só System declara as pseudofunções por trás delas.",
    "module Main is\n«(*$ BEGIN_PSEUDOFUNCTIONS *)\n  IntegerDenotation(str) == Parse\n(*$ END_PSEUDOFUNCTIONS *)\n¦»endmodule\n",
  ),
  "unknown-pseudofunction": explain(
    "The pseudofunctions are the six denotations, `ProcRef`, `FuncRef` and `TypeTag`.",
    "As pseudofunções são as seis denotações, `ProcRef`, `FuncRef` e `TypeTag`.",
    replacingSystem("«NumberDenotation¦IntegerDenotation»(str) == Parse"),
  ),
  "fixed-pseudofunction": explain(
    "The compiler and the standard library rely on the standard `typetag`.",
    "O compilador e a biblioteca padrão dependem do `typetag` padrão.",
    replacingSystem("«TypeTag(int, int)¦IntegerDenotation(str)» == Parse"),
  ),
  "missing-implementation": explain(
    "The name after `==` is a function of the replacement, with one parameter.",
    "O nome depois de `==` é uma função do módulo substituto, com um parâmetro.",
    replacingSystem("IntegerDenotation(str) == «Read¦Parse»"),
  ),
  "implementation-outside-linking": explain(
    "A module that holds JavaScript says so in its first word.",
    "Um módulo que contém JavaScript avisa isso em sua primeira palavra.",
    "«¦linking »module Main is\nfunction Now() is 'return Date.now();' endfunction\nendmodule\n",
  ),
  "missing-host-export": explain(
    "`'name();'` calls the export `name` of the `.mjs` file that lies beside the module and has its name.",
    "`'nome();'` chama o `nome` exportado pelo arquivo `.mjs` que fica ao lado do módulo e tem o mesmo nome.",
    {
      "main.ll": "linking module Main is\nfunction Twice(n) is 'twice();' endfunction\nendmodule\n",
      "main.mjs": "«¦export »function twice(n) {\n  return 2 * n;\n}\n",
    },
  ),
  "invalid-javascript": explain(
    "An implementation string is the body of a JavaScript function, in strict mode. Write `''` for a quote inside it.",
    "Uma cadeia de implementação é o corpo de uma função JavaScript, em modo estrito. Escreva `''` para ter aspas dentro dela.",
    "linking module Main is\nfunction Rest(n) is 'return n «mod¦%» 2;' endfunction\nendmodule\n",
  ),
};
