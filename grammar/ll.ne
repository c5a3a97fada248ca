# LL. A module is read as a `heading` and then one `item` at a time: see src/languages/ll/syntax/parse.ts.
# `%error` and `%brokenHead` stand for text that does not parse, and say where parsing can go on after it.
@{%
import * as build from "../../src/languages/ll/syntax/actions.ts";
import { append, toArray } from "../../src/syntax/lists.ts";

const first = ([item]) => append(null, item);
const next = ([earlier, item]) => append(earlier, item);
const nextAfterSeparator = ([earlier, , item]) => append(earlier, item);
const second = ([, item]) => item;
const nothing = () => null;
%}

heading ->
    "linking":? "module" name "is"          {% ([linking, , name, is]) => ({ name, isLinking: linking !== null, end: is.span }) %}
  | %error                                  {% nothing %}

item ->
    clause ";":?                            {% id %}
  | declaration ";":?                       {% ([declaration]) => ({ kind: "declarations", declarations: [declaration] }) %}
  | %beginPseudofunctions pseudofunction:* %endPseudofunctions ";":?
                                            {% ([, declarations]) => ({ kind: "declarations", declarations }) %}
  | "begin" block ending                    {% ([begin, block, end]) => build.moduleBody(begin, block, end) %}
  | ending                                  {% ([end]) => build.moduleBody(end, null, end) %}
  | %error                                  {% ([error]) => ({ kind: "error", error }) %}

ending -> "endmodule" ";":?                 {% id %}

clause ->
    "import" names                          {% ([, modules]) => build.imports(toArray(modules), []) %}
  | "from" name "import" names              {% ([, module, , names]) => build.imports([module], toArray(names)) %}
  | "from" name "import" "all"              {% ([, module]) => build.imports([module], "all") %}
  | "from" name "import" %error             {% ([, module, , error]) => ({ ...build.imports([module], []), error }) %}
  | "export" names                          {% ([, names]) => ({ kind: "exports", names: toArray(names) }) %}

# Declarations

declaration ->
    "const" binding "is" expression         {% ([keyword, binding, , value]) => build.constant(keyword, binding, value) %}
  | "const" binding "is" %error             {% ([keyword, binding, , error]) => build.constant(keyword, binding, build.errorNode(error)) %}
  | ("procedure" %brokenHead "is" body "endprocedure" | "function" %brokenHead "is" body "endfunction")
                                            {% ([[keyword, error, , body, end]]) => build.routine(keyword, build.brokenHeader(error), body, end) %}
  | "type" %brokenHead "is" members "endtype"
                                            {% ([keyword, error, , members, end]) => build.brokenType(keyword, error, members, end) %}
  | "procedure" header "is" body "endprocedure"
                                            {% ([keyword, header, , body, end]) => build.routine(keyword, header, body, end) %}
  | "function" header "is" body "endfunction"
                                            {% ([keyword, header, , body, end]) => build.routine(keyword, header, body, end) %}
  | "type" name parent:? "is" members "endtype"
                                            {% ([keyword, name, parent, , members, end]) => build.type(keyword, name, parent, members, end) %}

parent -> "subtypeof" path                  {% second %}

pseudofunction -> header "==" name ";":?    {% ([header, , implementation]) => build.pseudofunction(header, implementation) %}

# The keywords of the sections stay in the list, among the members.
members ->
    null                                    {% nothing %}
  | namedMembers                            {% id %}
  | operatorMembers                         {% id %}
  | brokenMembers                           {% id %}

namedMembers ->
    members ("constructors" | "procedures" | "functions")
                                            {% ([earlier, [start]]) => append(earlier, { start }) %}
  | namedMembers "|" header "=>" body       {% ([earlier, start, header, , body]) => append(earlier, { start, header, body }) %}
  | namedMembers brokenMember               {% next %}

operatorMembers ->
    members "operators"                     {% ([earlier, start]) => append(earlier, { start }) %}
  | operatorMembers "|" operatorHeader "=>" body
                                            {% ([earlier, start, header, , body]) => append(earlier, { start, header, body }) %}
  | operatorMembers brokenMember            {% next %}

brokenMembers ->
    %error                                  {% ([start]) => append(null, { start }) %}
  | brokenMembers "|" (header | operatorHeader) "=>" body
                                            {% ([earlier, start, [header], , body]) => append(earlier, { start, header, body }) %}
  | brokenMembers brokenMember              {% next %}

brokenMember ->
    "|" %brokenHead "=>" body               {% ([start, error, , body]) => ({ start, header: build.brokenHeader(error), body }) %}
  | "|" %error                              {% ([start, error]) => ({ start, header: build.brokenHeader(error), body: build.NO_STATEMENTS }) %}

header -> name "(" parameters:? ")" restriction:?
                                            {% ([name, , parameters, , result]) => ({ name, parameters: toArray(parameters), result }) %}

parameters ->
    binding                                 {% first %}
  | parameters "," binding                  {% nextAfterSeparator %}
  | parameters ";" binding                  {% ([earlier, , binding]) => append(earlier, { ...binding, startsGroup: true }) %}

operatorHeader ->
    operatorForm                            {% id %}
  | "(" operatorForm ")" restriction:?      {% ([, header, , result]) => ({ ...header, result }) %}

operatorForm ->
    binding infix binding                   {% ([left, operator, right]) => build.operatorHeader(operator, [left, right]) %}
  | prefix binding                          {% ([operator, operand]) => build.operatorHeader(operator, [operand]) %}
  | binding "!"                             {% ([operand, operator]) => build.operatorHeader(operator, [operand]) %}

binding -> name restriction:?               {% ([name, restriction]) => ({ name, restriction: restriction ?? undefined }) %}

restriction ->
    ":" path                                {% ([, type]) => ({ isExact: true, type }) %}
  | "<:" path                               {% ([, type]) => ({ isExact: false, type }) %}

body ->
    block                                   {% id %}
  | %implementation ";":?                   {% ([token]) => build.implementation(token) %}

block ->
    statements                                {% ([statements]) => ({ variables: null, statements }) %}
  | variables                               {% ([variables]) => ({ variables, statements: null }) %}
  | variables ";" statements                  {% ([variables, , statements]) => ({ variables, statements }) %}

variables ->
    "var" binding                           {% ([, binding]) => append(null, binding) %}
  | "var" %error                            {% ([, error]) => append(null, { error }) %}
  | variables ";" "var" %error              {% ([earlier, , , error]) => append(earlier, { error }) %}
  | variables "," binding                   {% nextAfterSeparator %}
  | variables ";" "var" binding             {% ([earlier, , , binding]) => append(earlier, { ...binding, startsGroup: true }) %}

# Statements, which LL calls commands

statements ->
    null                                    {% nothing %}
  | someStatements                            {% id %}
  | someStatements ";"                        {% id %}

someStatements ->
    statement                                 {% first %}
  | someStatements ";" statement                {% nextAfterSeparator %}

# Any expression may stand as a statement or be assigned to: the checker has better words for those that cannot.
statement ->
    expression                              {% ([expression]) => ({ kind: "perform", expression, span: expression.span }) %}
  | operand (":=" | "::=") expression       {% ([target, [operator], value]) => build.assignment(target, operator, value) %}
  | "if" conditionalArms otherwise:? "endif"
                                            {% ([{ span }, arms, otherwise]) => ({ kind: "if", ...build.arms(arms, otherwise), span }) %}
  | "case" expression "of" caseArms otherwise:? "endcase"
                                            {% ([{ span }, subject, , arms, otherwise]) => ({ kind: "case", subject, ...build.arms(arms, otherwise), span }) %}
  | "loop" statements "endloop"               {% ([{ span }, body]) => ({ kind: "loop", body: toArray(body), span }) %}
  | "while" expression "do" statements "endwhile"
                                            {% ([{ span }, condition, , body]) => ({ kind: "while", condition, body: toArray(body), span }) %}
  | repetition expression                   {% ([repetition, condition]) => ({ ...repetition, condition }) %}
  | "forall" name "in" expression "do" statements "endforall"
                                            {% ([{ span }, variable, , iterator, , body]) => ({ kind: "forall", variable, iterator, body: toArray(body), span }) %}
  | "return" expression:?                   {% ([{ span }, value]) => ({ kind: "return", value: value ?? undefined, span }) %}
  | "exit"                                  {% ([{ span }]) => ({ kind: "exit", span }) %}
  | brokenStatement                         {% id %}

brokenStatement ->
    %error                                  {% ([error]) => build.errorNode(error) %}
  | operand (":=" | "::=") %error           {% ([target, [operator], error]) => build.assignment(target, operator, build.errorNode(error)) %}
  | "case" %brokenHead "of" caseArms otherwise:? "endcase"
                                            {% ([{ span }, error, , arms, otherwise]) => ({ kind: "case", subject: build.errorNode(error), ...build.arms(arms, otherwise), span }) %}
  | ("while" %brokenHead "do" statements "endwhile" | "forall" %brokenHead "do" statements "endforall")
                                            {% ([[keyword, error, , body]]) => build.brokenLoop(keyword, error, body) %}
  | repetition %error                       {% ([repetition, error]) => ({ ...repetition, condition: build.errorNode(error) }) %}

repetition -> "repeat" statements "until"     {% ([{ span }, body]) => ({ kind: "repeat", body: toArray(body), span }) %}

conditionalArms ->
    conditionalArm                          {% first %}
  | conditionalArms "elsif" conditionalArm  {% nextAfterSeparator %}

conditionalArm -> guard "then" statements   {% ([guard, , statements]) => ({ guard, statements }) %}

guard ->
    expression                              {% id %}
  | %brokenHead                             {% ([error]) => build.errorNode(error) %}

caseArms ->
    null                                    {% nothing %}
  | caseArms "|" guard "=>" statements      {% ([earlier, , guard, , statements]) => append(earlier, { guard, statements }) %}
  | caseArms "|" %error                     {% ([earlier, , error]) => append(earlier, { guard: build.errorNode(error), statements: null }) %}

otherwise -> "else" statements                {% second %}

# Expressions. Operators are read as a flat list, and operators.ts gives them their precedence.

expression ->
    operand                                 {% id %}
  | operations                              {% id %}

operations ->
    prefixes operand                        {% ([prefixes, operand]) => build.prefixed(toArray(prefixes), operand) %}
  | operand infix term                      {% ([left, operator, term]) => build.extended(build.prefixed([], left), operator, term) %}
  | operations infix term                   {% ([left, operator, term]) => build.extended(left, operator, term) %}

term ->
    operand                                 {% ([operand]) => ({ operand }) %}
  | prefixes operand                        {% ([prefixes, operand]) => ({ prefixes: toArray(prefixes), operand }) %}

prefixes -> prefix {% first %} | prefixes prefix {% next %}

prefix -> ("+" | "-" | "#" | "not")         {% ([[token]]) => token %}

infix -> ("^" | "*" | "/" | "div" | "mod" | "@" | "+" | "-" | ".." | "=" | "<>" | "<" | "<=" | ">" | ">=" | "and" | "or")
                                            {% ([[token]]) => token %}

operand ->
    (%integer | %real | %string)            {% ([[token]]) => build.literal(token) %}
  | path                                    {% ([path]) => ({ kind: "name", path, span: path.span }) %}
  | path "(" expressions:? ")"              {% ([path, , operands, close]) => build.call(path, toArray(operands), close) %}
  | "recast" "(" expression ")"             {% ([{ span }, , operand]) => ({ kind: "recast", operand, span }) %}
  | "(" expression ")"                      {% second %}
  | "{" expressions:? "}"                   {% ([open, elements, close]) => build.collection("Brace", open, elements, close) %}
  | "<<" expressions:? ">>"                 {% ([open, elements, close]) => build.collection("AngleBracket", open, elements, close) %}
  | "[" "[" expressions:? "]" "]"           {% ([open, , elements, , close]) => build.collection("Bracket", open, elements, close) %}
  | operand "[" expressions "]"             {% ([subject, , positions, close]) => build.indexing(subject, toArray(positions), close) %}
  | operand "$" name                        {% ([subject, , name]) => build.dollar(subject, name) %}
  | operand "!"                             {% ([operand, operator]) => build.postfix(operand, operator) %}

expressions -> expression {% first %} | expressions "," expression {% nextAfterSeparator %}

path ->
    name                                    {% ([name]) => build.path([], name) %}
  | name "." name                           {% ([owner, , name]) => build.path([owner], name) %}
  | name "." name "." name                  {% ([module, , owner, , name]) => build.path([module, owner], name) %}

names -> name {% first %} | names "," name {% nextAfterSeparator %}

name -> %identifier                         {% ([{ text, span }]) => ({ text, span }) %}
