# Lingmas. A file is a sequence of `Statement`s; the checker says which kinds may stand where.
# Each action is a function of src/languages/lingmas/syntax/actions.ts or recovery.ts, and takes the rule's symbols.
# `%error` and `%brokenHead` stand for text that does not parse, and say where parsing can go on after it.
@{%
import * as build from "../../src/languages/lingmas/syntax/actions.ts";
import * as recover from "../../src/languages/lingmas/syntax/recovery.ts";
import { deferred as to, emptyList, extendList, startList } from "../../src/syntax/deferred.ts";
%}

# Statements

Statement ->
    ";"                                                      {% to(build.empty) %}
  | Simple ";"                                               {% id %}
  | Variables ";"                                            {% id %}
  | Block                                                    {% to(build.blockStatement) %}
  | "if" Branches ("else" Block):?                           {% to(build.ifStatement) %}
  | "while" Branch                                           {% to(build.whileLoop) %}
  | "do" Block "while" "(" Condition ")" ";"                 {% to(build.doLoop) %}
  | "for" "(" ForStart:? ";" Condition:? ";" Simples:? ")" Block {% to(build.forLoop) %}
  | "switch" "(" Expression ")" "{" Cases "}"                {% to(build.switchStatement) %}
  | "break" ";"                                              {% to(build.breakStatement) %}
  | "return" Expression:? ";"                                {% to(build.returnStatement) %}
  | "try" Block Catches                                      {% to(build.tryStatement) %}
  | "throw" Expression ";"                                   {% to(build.throwStatement) %}
  | Declaration                                              {% id %}
  | BrokenStatement                                          {% id %}

BrokenStatement ->
    %error                                                   {% to(recover.errorStatement) %}
  | %brokenHead Block                                        {% to(recover.errorStatement) %}
  | "const":? Type Name Dimensions "=" %error                {% to(recover.brokenInitializer) %}
  | "do" Block %error                                        {% to(recover.brokenDoLoop) %}
  | "for" %brokenHead Block                                  {% to(recover.brokenForLoop) %}
  | "switch" %brokenHead "{" Cases "}"                       {% to(recover.brokenSwitch) %}
  | "try" Block %error                                       {% to(recover.brokenTry) %}
  | Result Name "(" %brokenHead Block                        {% to(recover.brokenSubprogram) %}
  | "typedef" %brokenHead Block Name ";"                     {% to(recover.brokenTypedef) %}
  | "package" %brokenHead Block                              {% to(recover.brokenPackage) %}

Simple ->
    LeadingExpression                                        {% to(build.expressionStatement) %}
  | LeadingExpression AssignmentOperator Expression          {% to(build.assignment) %}
AssignmentOperator -> ("=" | "+=" | "-=" | "*=" | "/=" | "%=") {% ([[token]]) => token %}

Block -> "{" Statements "}"                                  {% to(build.block) %}
Statements -> null {% emptyList %} | Statements Statement    {% extendList %}

ForStart -> Simples {% id %} | Variables {% startList %}
Simples -> Simple {% startList %} | Simples "," Simple       {% extendList %}
Branch -> "(" Condition ")" Block                            {% to(build.branch) %}
  | %brokenHead Block                                        {% to(recover.brokenBranch) %}
Branches -> Branch {% startList %} | Branches "else" "if" Branch {% extendList %}

Case -> "case" Expression ":" Statements                     {% to(build.valueCase) %}
  | "default" ":" Statements                                 {% to(build.defaultCase) %}
BrokenCase -> %error Statements                              {% to(recover.brokenCase) %}
Cases -> null {% emptyList %} | BrokenCase {% startList %} | Cases Case {% extendList %}

Catch -> "catch" "(" Name Name:? ")" Block                   {% to(build.catchClause) %}
  | "catch" %brokenHead Block                                {% to(recover.brokenCatch) %}
Catches -> Catch {% startList %} | Catches Catch             {% extendList %}

# Declarations

Declaration ->
    Result Name "(" Signature ")" (Block | ";")              {% to(build.subprogram) %}
  | "struct" Name "{" Fields "}"                             {% to(build.struct) %}
  | "struct" Name ";"                                        {% to(build.structName) %}
  | "enum" Name "{" Names ",":? "}"                          {% to(build.enumeration) %}
  | "typedef" Type Name Dimensions ";"                       {% to(build.typedef) %}
  | "import" Name                                            {% to(build.importName) %}
  | "import" "<" Name ">"                                    {% to(build.importBracketed) %}
  | "import" %stringLiteral                                  {% to(build.importPath) %}
  | "package" Name Name:? Block                              {% to(build.packagePart) %}

Variables -> "const":? Type Declarators                      {% to(build.variables) %}
Declarator -> Name Dimensions ("=" Expression):?             {% to(build.declarator) %}
Declarators -> Declarator {% startList %} | Declarators "," Declarator {% extendList %}
Field -> Variables ";" {% id %} | %error                     {% to(recover.errorStatement) %}
Fields -> null {% emptyList %} | Fields Field                {% extendList %}

Dimension -> "[" "]"                                         {% to(build.openDimension) %}
  | "[" Expression "]"                                       {% to(build.sizedDimension) %}
  | "[" Expression ".." Expression "]"                       {% to(build.rangeDimension) %}
Dimensions -> null {% emptyList %} | Dimensions Dimension    {% extendList %}

Result -> Type {% id %} | "void" {% id %} | "procedure" {% id %}
Signature -> "...":?                                         {% to(build.noParameters) %}
  | Parameters ("," "..."):?                                 {% to(build.signature) %}
Parameter -> Type "*":? (Name Dimensions):?                  {% to(build.parameter) %}
Parameters -> Parameter {% startList %} | Parameters "," Parameter {% extendList %}

Type -> Name {% to(build.namedType) %} | Primitive {% to(build.namedType) %} | Type "[" "]" {% to(build.arrayType) %}
Primitive -> ("int" | "float" | "bool" | "string")           {% to(([token]) => build.name(token)) %}
Name -> %identifier                                          {% to(build.name) %}
Names -> Name {% startList %} | Names "," Name               {% extendList %}

# Expressions are read as flat lists of operations, and get their precedence afterwards.

Condition -> Expression {% id %} | Expression "=" Expression {% to(build.misplacedAssignment) %}
Expression -> Term Operations                                {% to(build.expression) %}
# What starts a statement cannot start with `{`, which would open a block.
LeadingExpression -> LeadingTerm Operations                  {% to(build.expression) %}

Operation -> BinaryOperator Term                             {% to(build.operation) %}
Operations -> null {% emptyList %} | Operations Operation    {% extendList %}
BinaryOperator ->
  ("+" | "-" | "*" | "/" | "%" | "^" | "<" | "<=" | ">" | ">=" | "==" | "!=" | "&&" | "||") {% ([[token]]) => token %}

Term -> LeadingTerm                                          {% id %}
  | List                                                     {% to(build.term) %}
LeadingTerm -> Postfix                                       {% to(build.term) %}
  | Prefixes Postfix                                         {% to(build.prefixedTerm) %}
Prefix -> ("+" | "-" | "!" | "++" | "--" | "*" | "&")        {% ([[token]]) => token %}
Prefixes -> Prefix {% startList %} | Prefixes Prefix         {% extendList %}

List -> "{" "}"                                              {% to(build.emptyList) %}
  | "{" Elements ",":? "}"                                   {% to(build.list) %}
Elements -> Expression {% startList %} | Elements "," Expression {% extendList %}

Postfix ->
    %integerLiteral                                          {% to(build.integer) %}
  | %floatLiteral                                            {% to(build.float) %}
  | %stringLiteral                                           {% to(build.string) %}
  | "true"                                                   {% to(build.boolean) %}
  | "false"                                                  {% to(build.boolean) %}
  | "null"                                                   {% to(build.nullLiteral) %}
  | Name                                                     {% to(build.nameExpression) %}
  | Name "(" Arguments:? ")"                                 {% to(build.call) %}
  | Primitive "(" Arguments:? ")"                            {% to(build.call) %}
  | "(" Condition ")"                                        {% to(build.group) %}
  | Postfix "." Name                                         {% to(build.field) %}
  | Postfix "[" Expression "]"                               {% to(build.index) %}
  | Postfix "[" Expression ".." Expression "]"               {% to(build.slice) %}
  | Postfix "++"                                             {% to(build.postfix) %}
  | Postfix "--"                                             {% to(build.postfix) %}

Argument -> Expression {% to(build.argument) %} | Name "=" Expression {% to(build.namedArgument) %}
Arguments -> Argument {% startList %} | Arguments "," Argument {% extendList %}
