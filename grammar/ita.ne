# Ita, and the C underneath it. In a .c file Ita's words arrive as identifiers, so their rules never apply.
# The prescan (src/languages/ita/syntax/prescan/) has already told each %typeName from an %identifier.

@{%
import { first, more } from "../../src/languages/ita/syntax/actions/deferred.ts";
import { attributes } from "../../src/languages/ita/syntax/actions/attributes.ts";
import { classes } from "../../src/languages/ita/syntax/actions/classes.ts";
import { declarations } from "../../src/languages/ita/syntax/actions/declarations.ts";
import { declarators } from "../../src/languages/ita/syntax/actions/declarators.ts";
import { errors } from "../../src/languages/ita/syntax/actions/errors.ts";
import { expressions } from "../../src/languages/ita/syntax/actions/expressions.ts";
import { functions } from "../../src/languages/ita/syntax/actions/functions.ts";
import { statements } from "../../src/languages/ita/syntax/actions/statements.ts";
import { types } from "../../src/languages/ita/syntax/actions/types.ts";
%}

# ---- Units

item -> declaration {% id %}
  | untypedDeclaration {% id %}
  | function {% id %}
  | class {% id %}
  | accessLabel {% id %}
  | staticAssertion {% id %}
  | assembly {% declarations.nothing %}
  | "import" declaration {% declarations.imported %}
  | "import" function {% declarations.imported %}
  | %header {% declarations.header %}
  | ";" {% declarations.nothing %}
  | brokenDeclaration {% id %}
  | brokenItem {% id %}

accessLabel -> "public" ":" {% classes.accessLabel %}
  | "private" ":" {% classes.accessLabel %}

# ---- Declarations

declaration -> specifiers initDeclarators:? ";" {% declarations.declaration %}
untypedDeclaration -> noSpecifiers initDeclarators ";" {% declarations.declaration %}

initDeclarators -> initDeclarator {% first %}
  | initDeclarators "," initDeclarator {% more %}
initDeclarator -> declarator {% declarations.initDeclarator %}
  | declarator "=" assignment {% declarations.initDeclarator %}

# What comes before a broken initialiser is still declared.
brokenDeclaration -> specifiers (initDeclarators ","):? declarator "=" brokenValue {% errors.declaration %}
brokenValue -> %error {% errors.expression %}
brokenCondition -> %brokenHead {% errors.expression %}
brokenItem -> %error {% errors.item %} | %brokenHead block {% errors.item %}

staticAssertion -> "_Static_assert" "(" assignment ("," strings):? ")" ";" {% declarations.staticAssertion %}

# ---- Types

specifiers -> specifierList {% types.specifiers %}
noSpecifiers -> null {% types.specifiers %}
optionalSpecifiers -> specifiers {% id %} | noSpecifiers {% id %}

specifierList -> specifier {% first %}
  | specifierList specifier {% more %}
specifier -> specifierWord {% ([[word]]) => word %}
  | qualifier {% id %}
  | namedType {% id %}
  | record {% id %}
  | enum {% id %}
  | "typeof" "(" expression ")" {% types.typeof %}
  | "typeof" "(" type ")" {% types.typeof %}
  | "_Alignas" "(" assignment ")" {% attributes.alignas %}
  | "_Alignas" "(" type ")" {% attributes.alignas %}
  | "_Noreturn" {% attributes.noreturn %}
specifierWord -> "typedef" | "extern" | "static" | "auto" | "register" | "inline" | "persistent"
  | "void" | "_Bool" | "char" | "short" | "int" | "long" | "float" | "double" | "signed" | "unsigned" | "set"
  | "__auto_type"
qualifier -> "const" {% id %} | "volatile" {% id %} | "restrict" {% id %} | attribute {% id %}

# The prescan has left one attribute to each `__attribute__`, and tells those of a declarator from those of a type.
attribute -> "attribute" attributeBody {% attributes.attribute %}
declaratorAttribute -> "declaratorAttribute" attributeBody {% attributes.attribute %}
attributeBody -> "(" "(" %identifier ("(" arguments:? ")"):? ")" ")"

namedType -> %typeName {% types.named %}
  | %typeName "<" typeArguments ">" {% types.named %}
typeArguments -> type {% first %}
  | typeArguments "," type {% more %}

type -> specifiers abstractDeclarator:? {% types.typeName %}

recordWord -> "struct" {% id %} | "union" {% id %}
record -> recordWord attribute:* %identifier {% types.record %}
  | recordWord attribute:* %identifier:? "{" fields:? "}" {% types.record %}
fields -> field {% first %}
  | fields field {% more %}
field -> specifiers fieldDeclarators:? ";" {% declarations.declaration %}
  | staticAssertion {% id %}
  | ";" {% declarations.nothing %}
  | %error {% errors.item %}
fieldDeclarators -> fieldDeclarator {% first %}
  | fieldDeclarators "," fieldDeclarator {% more %}
fieldDeclarator -> declarator {% declarations.initDeclarator %}
  | declarator:? ":" assignment declaratorAttribute:* {% declarations.bitField %}

enum -> "enum" attribute:* %identifier {% types.enum %}
  | "enum" attribute:* %identifier:? "{" enumerators ",":? "}" {% types.enum %}
enumerators -> enumerator {% first %}
  | enumerators "," enumerator {% more %}
enumerator -> %identifier {% types.enumerator %}
  | %identifier "=" assignment {% types.enumerator %}

# ---- Declarators

declarator -> directDeclarator {% id %}
  | pointer declarator {% declarators.behindPointer %}
  | declaratorAttribute declarator {% attributes.before %}
  | namedType "::" pointer declarator {% declarators.ownedPointer %}
directDeclarator -> declaredName {% declarators.named %}
  | namedType "::" declaredName {% declarators.owned %}
  | "(" declarator ")" {% declarators.parenthesized %}
  | directDeclarator suffix {% declarators.suffixed %}
  | directDeclarator declaratorAttribute {% attributes.after %}
declaredName -> %identifier {% id %} | "init" {% id %} | "finish" {% id %}

abstractDeclarator -> directAbstractDeclarator {% id %}
  | pointer abstractDeclarator:? {% declarators.behindPointer %}
  | declaratorAttribute abstractDeclarator {% attributes.before %}
directAbstractDeclarator -> suffix {% declarators.onlySuffix %}
  | "(" abstractDeclarator ")" {% declarators.parenthesized %}
  | directAbstractDeclarator suffix {% declarators.suffixed %}
  | directAbstractDeclarator declaratorAttribute {% attributes.after %}

pointer -> "*" qualifiers:? {% declarators.pointer %}
qualifiers -> qualifier {% first %}
  | qualifiers qualifier {% more %}

suffix -> "[" arrayWords:? assignment:? "]" {% declarators.array %}
  | "[" arrayWords:? "*" "]" {% declarators.unspecifiedArray %}
  | "(" ")" {% declarators.noParameters %}
  | "(" parameters ("," "..."):? ")" {% declarators.parameters %}
arrayWords -> (qualifier | "static") {% first %}
  | arrayWords (qualifier | "static") {% more %}
parameters -> parameter {% first %}
  | parameters "," parameter {% more %}
parameter -> specifiers declarator {% types.typeName %}
  | type {% id %}

# An old-style definition names its parameters, and declares them after the `)`.
oldDeclarator -> %identifier oldParameters {% functions.oldDeclarator %}
  | pointer oldDeclarator {% declarators.behindPointer %}
  | "(" oldDeclarator ")" suffix {% functions.oldSuffixed %}
oldParameters -> "(" identifiers ")" {% functions.oldParameters %}
identifiers -> %identifier {% first %}
  | identifiers "," %identifier {% more %}
oldDeclarations -> declaration {% first %}
  | oldDeclarations declaration {% more %}

# ---- Functions

function -> optionalSpecifiers declarator clauses:? block rescue:? {% functions.definition %}
  | optionalSpecifiers declarator clauses ";" {% functions.prototype %}
  | "deferred" optionalSpecifiers declarator clauses:? (";" | block) {% functions.deferred %}
  | optionalSpecifiers oldDeclarator oldDeclarations:? block {% functions.oldDefinition %}

clauses -> clause {% first %}
  | clauses clause {% more %}
clause -> ":" namedType "(" arguments:? ")" {% functions.superInit %}
  | "at" %identifier {% functions.state %}
  | "pre" "(" expression ")" {% functions.contract %}
  | "pos" "(" expression ")" {% functions.contract %}
  | ("pre" | "pos") brokenCondition {% functions.brokenContract %}

rescue -> "rescue" block {% functions.rescue %}

# ---- Classes

class -> "class" %identifier ";" {% classes.announcement %}
  | "abstract":? "class" %identifier classHead "{" members:? "}" rescue:? {% classes.definition %}
classHead -> ("<" genericParameters ">"):? (":" namedType):? ("friend" identifiers):?
  | %brokenHead {% errors.classHead %}

genericParameters -> genericParameter {% first %}
  | genericParameters "," genericParameter {% more %}
genericParameter -> %identifier (":" namedType):? {% classes.genericParameter %}

members -> member {% first %}
  | members member {% more %}
member -> declaration {% id %}
  | untypedDeclaration {% id %}
  | function {% id %}
  | accessLabel {% id %}
  | "state" %identifier "=" assignment ";" {% classes.state %}
  | "invariant" ":" "(" expression ")" {% classes.invariant %}
  | brokenItem {% id %}
  | ";" {% declarations.nothing %}

# ---- Statements
# An `else` belongs to the nearest `if`, so what stands before it must be closed: it may not end in a lone `if`.
# Runs of `else if` and of labels are lists, because an Earley parser takes quadratic time over right recursion.

block -> "{" blockItems:? labels:? "}" {% statements.block %}
blockItems -> blockItem {% first %}
  | blockItems blockItem {% more %}
blockItem -> statement {% id %}
  | declaration {% id %}
  | brokenDeclaration {% id %}
  | labels declaration {% statements.labelledDeclaration %}
  | staticAssertion {% id %}
  | "__label__" identifiers ";" {% statements.localLabels %}

statement -> closed {% id %} | open {% id %}
closed -> closedChain {% id %} | labels closedChain {% statements.labelled %}
open -> openChain {% id %} | labels openChain {% statements.labelled %}

closedChain -> closedEnd {% id %} | arms closedLast {% statements.chain %}
openChain -> openEnd {% id %} | arms openLast {% statements.chain %}
closedLast -> closedEnd {% id %} | labels closedChain {% statements.labelled %}
openLast -> openEnd {% id %} | labels openChain {% statements.labelled %}
arms -> arm {% first %}
  | arms arm {% more %}
arm -> "if" condition closed "else" {% statements.if %}
condition -> "(" expression ")" {% statements.condition %} | brokenCondition {% id %}

closedEnd -> simpleStatement {% id %}
  | head closed {% statements.headed %}
openEnd -> "if" condition statement {% statements.if %}
  | head open {% statements.headed %}

head -> "while" condition {% statements.whileHead %}
  | "switch" condition {% statements.switchHead %}
  | "for" "(" forStart expression:? ";" expression:? ")" {% statements.forHead %}
  | "for" ("(" forStart):? brokenCondition {% errors.forHead %}
forStart -> declaration | expression:? ";"

labels -> label {% first %}
  | labels label {% more %}
label -> %identifier ":" {% statements.label %}
  | "case" assignment ("..." assignment):? ":" {% statements.case %}
  | "default" ":" {% statements.default %}

simpleStatement -> block {% id %}
  | statementExpression ";" {% statements.expression %}
  | ";" {% statements.empty %}
  | "do" statement "while" "(" expression ")" ";" {% statements.do %}
  | "goto" %identifier ";" {% statements.goto %}
  | "goto" "*" expression ";" {% statements.computedGoto %}
  | assembly {% id %}
  | "return" expression:? ";" {% statements.return %}
  | "break" ";" {% statements.word %}
  | "continue" ";" {% statements.word %}
  | "retry" ";" {% statements.word %}
  | "check" checkCode "(" expression ")" ";" {% statements.check %}
  | "for" "(" forStart brokenValue {% errors.for %}
  | "do" statement brokenValue {% errors.do %}
  | %error {% errors.statement %}
  | %brokenHead block {% errors.statement %}

# The prescan has refused any assembly but an empty one.
assembly -> "asm" ("volatile" | "inline" | "goto"):* "(" strings assemblySection:* ")" ";" {% statements.assembly %}
assemblySection -> (":" | "::") assemblyOperands:? {% ([, operands]) => [operands] %}
assemblyOperands -> assemblyOperand {% first %}
  | assemblyOperands "," assemblyOperand {% more %}
assemblyOperand -> ("[" %identifier "]"):? strings "(" expression ")" {% statements.assemblyOperand %}
  | (strings | %identifier) {% declarations.nothing %}

# A macro that stands for a code may bring a sign or parentheses with it.
checkCode -> constant {% id %}
  | "-" checkCode {% expressions.unary %}
  | "(" expression ")" {% expressions.parenthesized %}

# ---- Expressions
# Operators are read as a flat list; actions/operators.ts applies precedence.

expression -> operand steps:? {% expressions.operations %}
assignment -> operand operations:? {% expressions.operations %}
# At the start of a statement, `{` opens a block.
statementExpression -> castOperand steps:? {% expressions.operations %}
  | setLiteral steps {% expressions.operations %}

steps -> step {% first %}
  | steps step {% more %}
step -> operation {% id %}
  | "," operand {% expressions.operation %}
operations -> operation {% first %}
  | operations operation {% more %}
operation -> operator operand {% expressions.operation %}
  | "?" expression:? ":" operand {% expressions.choice %}
  | "is" namedType {% expressions.typeTest %}
operator -> operatorWord {% ([[word]]) => word %}
operatorWord -> "*" | "/" | "%" | "+" | "-" | "<<" | ">>" | "<" | ">" | "<=" | ">=" | "==" | "!="
  | "&" | "^" | "|" | "&&" | "||" | "in"
  | "=" | "*=" | "/=" | "%=" | "+=" | "-=" | "<<=" | ">>=" | "&=" | "^=" | "|="

operand -> innerOperand {% id %} | braces {% id %} | setLiteral {% id %}

castOperand -> unary {% id %}
  | "(" type ")" innerOperand {% expressions.cast %}
# No statement starts with the address of a label, so `if (a) && b` is still seen for what it is.
innerOperand -> castOperand {% id %}
  | "&&" %identifier {% expressions.labelAddress %}

unary -> postfix {% id %}
  | prefixOperator innerOperand {% expressions.unary %}
  | "sizeof" unary {% expressions.sizeofValue %}
  | "sizeof" "(" type ")" {% expressions.sizeofType %}
  | "_Alignof" "(" type ")" {% expressions.alignof %}
  | "_Alignof" unary {% expressions.alignofValue %}
  | "delete" castOperand {% expressions.delete %}
  | "new" namedType ("(" arguments:? ")"):? {% expressions.new %}
prefixOperator -> ("++" | "--" | "&" | "*" | "+" | "-" | "!" | "~") {% ([[word]]) => word %}

postfix -> primary {% id %}
  | postfix "[" expression "]" {% expressions.index %}
  | postfix "(" arguments:? ")" {% expressions.call %}
  | postfix "." %identifier {% expressions.member %}
  | postfix "->" %identifier {% expressions.member %}
  | postfix "++" {% expressions.postfix %}
  | postfix "--" {% expressions.postfix %}
arguments -> assignment {% first %}
  | arguments "," assignment {% more %}

primary -> constant {% id %}
  | strings {% expressions.string %}
  | "(" expression ")" {% expressions.parenthesized %}
  | "(" type ")" braces {% expressions.compoundLiteral %}
  | "(" %statements block ")" {% expressions.statements %}
  | "_Generic" "(" assignment "," associations ")" {% expressions.generic %}
  | ("self" | "super" | "result" | "exception") {% expressions.word %}
  | "initial" "(" expression ")" {% expressions.initial %}
associations -> association {% first %}
  | associations "," association {% more %}
association -> (type | "default") ":" assignment {% expressions.association %}
constant -> %identifier {% expressions.name %}
  | %number {% expressions.number %}
  | %character {% expressions.character %}
strings -> %string {% first %}
  | strings %string {% more %}

braces -> "{" "}" {% expressions.braces %}
  | "{" listItems ",":? "}" {% expressions.braces %}
listItems -> listItem {% first %}
  | listItems "," listItem {% more %}
# `[1] = x` reads as an assignment to a set literal; the action of `element` makes it a designation.
listItem -> element {% id %}
  | fieldDesignator designators:? "=" assignment {% expressions.designated %}
  | rangeDesignator designators:? "=" assignment {% expressions.designated %}
  | indexDesignator designators "=" assignment {% expressions.designated %}
  | %identifier ":" assignment {% expressions.labelledItem %}
  | fieldDesignator brokenValue {% errors.designated %}

setLiteral -> "[" elements:? "]" {% expressions.setLiteral %}
elements -> element {% first %}
  | elements "," element {% more %}
element -> assignment {% expressions.element %}
  | assignment ".." assignment {% expressions.element %}

designators -> designator {% first %}
  | designators designator {% more %}
designator -> fieldDesignator {% id %} | indexDesignator {% id %} | rangeDesignator {% id %}
fieldDesignator -> "." %identifier {% expressions.fieldDesignator %}
indexDesignator -> "[" assignment "]" {% expressions.indexDesignator %}
rangeDesignator -> "[" assignment "..." assignment "]" {% expressions.rangeDesignator %}
