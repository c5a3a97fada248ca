import type { Explanations } from "../../../diagnostics/catalogue.ts";
import { explain } from "../../shared/explain.ts";
import { program } from "./examples.ts";

function importing(clauses: string, commands = ""): string {
  return `module Main is\nfrom IO import all;\n${clauses};\n${commands && `begin\n  ${commands}\n`}endmodule\n`;
}

/** A main module, and a System that replaces the standard one. */
function replacingSystem(declaration: string, command = "WriteLn(1)"): Record<string, string> {
  const pseudofunctions = `(*$ BEGIN_PSEUDOFUNCTIONS *)\n  ${declaration}\n(*$ END_PSEUDOFUNCTIONS *)`;
  const exports = declaration.startsWith("Amount") ? "export Amount;\n" : "";
  const parse = "function Parse(text) is return ToReal(text) endfunction";
  return {
    "main.ll": program(command),
    "System.ll": `module System is\n${exports}${pseudofunctions}\n${parse}\nendmodule\n`,
  };
}

/** A replacement of System whose integer literals are JavaScript's. */
function linkingSystem(heading: string, exported: string): Record<string, string> {
  const pseudofunction = "IntegerDenotation(str): integer == implIntegerDenotation";
  const declarations = `(*$ BEGIN_PSEUDOFUNCTIONS *)\n  ${pseudofunction}\n(*$ END_PSEUDOFUNCTIONS *)\ntype integer is endtype`;
  return {
    "main.ll": program("WriteLn(1)"),
    "System.ll": `${heading} System is\n${declarations}\nendmodule\n`,
    "System.mjs": `export const ${exported} = (digits) => BigInt(digits);\n`,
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
    "Literals call `IntegerDenotation`, `RealDenotation`, `StringDenotation`, `BraceDenotation`, `BracketDenotation` and `AngleBracketDenotation`.",
    "As denotações chamam `IntegerDenotation`, `RealDenotation`, `StringDenotation`, `BraceDenotation`, `BracketDenotation` e `AngleBracketDenotation`.",
    replacingSystem("«NumberDenotation¦IntegerDenotation»(str) == Parse"),
  ),
  "pseudofunction-parameter": explain(
    "A general pseudofunction is given literals and routines. Each parameter's name says which: `int`, `str`, `proc` or `func`.",
    "Uma pseudofunção geral recebe denotações e rotinas. O nome de cada parâmetro diz qual: `int`, `str`, `proc` ou `func`.",
    replacingSystem("Amount(«text¦str») == Parse", 'WriteLn(Amount("2.50"))'),
  ),
  "pseudofunction-argument": explain(
    "The compiler reads the arguments of a pseudofunction itself, so they are literals and names of routines.",
    "O próprio compilador lê os argumentos de uma pseudofunção, e por isso eles são denotações e nomes de rotinas.",
    replacingSystem("Amount(str) == Parse", 'WriteLn(Amount(«"2" + ".50"¦"2.50"»))'),
  ),
  "unlinked-export": explain(
    "Only a linking module uses the JavaScript beside it.",
    "Só um módulo de ligação usa o JavaScript ao seu lado.",
    linkingSystem("«¦linking »module", "implIntegerDenotation"),
  ),
  "built-in-implementation": explain(
    "Where `System.mjs` lacks the export, `implName` is the compiler's own. Its objects are opaque to JavaScript.",
    "Se `System.mjs` não tem a exportação, `implNome` é a do próprio compilador. Seus objetos são opacos para o JavaScript.",
    linkingSystem("linking module", "«implInteger¦implIntegerDenotation»"),
  ),
  "ignored-result": explain(
    "The compiler's own pseudofunctions make the standard types, and types that are built on those.",
    "As pseudofunções do próprio compilador produzem os tipos padrão, e os tipos construídos sobre eles.",
    replacingSystem("IntegerDenotation(str): real == «implIntegerDenotation¦Parse»"),
  ),
  "idle-system-type": explain(
    "The compiler gets objects from System's pseudofunctions and constants. A type alone changes neither literals nor conditions.",
    "O compilador obtém objetos das pseudofunções e constantes de System. Um tipo sozinho não muda as denotações nem as condições.",
    {
      "main.ll": program("WriteLn(1)"),
      "System.ll":
        "module System is\ntype boolean is\n  constructors\n  | True() => return 1\nendtype;\n«¦const true is boolean.True()\n»endmodule\n",
    },
  ),
  "missing-implementation": explain(
    "The name after `==` is a function of the replacement, or an export of its `System.mjs`. A denotation's has one parameter.",
    "O nome depois de `==` é uma função do módulo substituto, ou uma exportação de seu `System.mjs`. A de uma denotação tem um parâmetro.",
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
