# Supernova, between the braces of `Name { ... }`. Each class and each outermost statement is parsed as one `item`.
# `%error` and `%brokenHead` stand for text that does not parse, and say where parsing can go on after it.

@{%
import { append, toArray } from "../../src/syntax/lists.ts";
import { joinSpans } from "../../src/source/span.ts";
import * as make from "../../src/languages/supernova/syntax/actions.ts";
%}

item -> (class ";":? | simpleStatement ";" | blockStatement ";":? | broken) {% ([[item]]) => item %}

broken -> %error {% ([error]) => make.broken(error) %}
brokenHead -> %brokenHead block {% ([error, body]) => make.brokenHead(error, body) %}

# Classes. Only another attribute needs a `;` before it.

class -> "class" classHead "{" members "}"
  {% ([word, head, , members, close]) => make.classOf(word, head, toArray(members), close) %}

classHead ->
    %identifier ("extends" %identifier):? {% ([name, parent]) => ({ name, parent: parent?.[1] }) %}
  | %brokenHead {% ([{ span }]) => ({ name: { text: "", span } }) %}

members ->
    endedMembers {% id %}
  | endedMembers attribute {% ([earlier, last]) => append(earlier, last) %}

endedMembers ->
    null {% () => null %}
  | endedMembers attribute ";" {% ([earlier, last]) => append(earlier, last) %}
  | endedMembers broken {% ([earlier, last]) => append(earlier, last) %}
  | endedMembers brokenHead ";":? {% ([earlier, last]) => append(earlier, last) %}
  | members method ";":? {% ([earlier, last]) => append(earlier, last) %}

attribute -> declaration {% ([declaration]) => ({ ...declaration, kind: "attribute" }) %}

method -> type:? %identifier "(" parameters:? ")" block
  {% ([result, name, , parameters, , body]) => make.method(result, name, toArray(parameters), body) %}

parameters ->
    parameter {% ([first]) => append(null, first) %}
  | parameters "," parameter {% ([earlier, , last]) => append(earlier, last) %}

parameter -> type %identifier {% ([type, name]) => ({ type, name }) %}

declaration ->
    type %identifier {% ([type, name]) => make.declaration(type, name) %}
  | type %identifier "=" (expression | broken) {% ([type, name, , [value]]) => make.declaration(type, name, value) %}

# Types

type ->
    ("int" | "boolean" | "string" | "char" | "void" | "classe") {% ([[word]]) => ({ kind: word.type, span: word.span }) %}
  | %identifier {% ([{ text, span }]) => ({ kind: "named", text, span }) %}
  | "(" types:? ")" "->" type
      {% ([open, types, , , result]) =>
        ({ kind: "method", parameters: toArray(types), result, span: joinSpans(open.span, result.span) }) %}

types ->
    type {% ([first]) => append(null, first) %}
  | types "," type {% ([earlier, , last]) => append(earlier, last) %}

# Statements. A `;` is optional after the last, and after a `}`.

block -> "{" endedStatements simpleStatement:? "}" {% ([open, earlier, last, close]) => make.block(open, earlier, last, close) %}

endedStatements ->
    null {% () => null %}
  | endedStatements simpleStatement ";" {% ([earlier, last]) => append(earlier, last) %}
  | endedStatements blockStatement ";":? {% ([earlier, last]) => append(earlier, last) %}
  | endedStatements broken {% ([earlier, last]) => append(earlier, last) %}

simpleStatement ->
    declaration {% id %}
  | operand "=" expression {% ([target, , value]) => ({ kind: "assign", target, value, span: target.span }) %}
  | operand {% ([value]) => ({ kind: "evaluate", value, span: value.span }) %}
  | casts operand "." %identifier arguments {% make.castCall %}
  | "print" arguments {% ([{ span }, { values }]) => ({ kind: "print", values, span }) %}
  | "return" expression:? {% ([{ span }, value]) => ({ kind: "return", value: value ?? undefined, span }) %}
  | "skip" {% ([{ span }]) => ({ kind: "skip", span }) %}

# The report has no parentheses, so its command `(Dog) pet.bark()` can only mean `((Dog) pet).bark()`.
casts ->
    %cast {% ([first]) => append(null, first) %}
  | casts %cast {% ([earlier, last]) => append(earlier, last) %}

blockStatement ->
    "while" branch {% ([{ span }, branch]) => ({ kind: "while", ...branch, span }) %}
  | brokenHead {% id %}
  | branches ("else" block):? {% ([branches, otherwise]) => ({ ...branches, otherwise: otherwise?.[1] }) %}

branches ->
    "if" branch {% ([{ span }, first]) => ({ kind: "if", branches: append(null, first), span }) %}
  | branches "else" "if" branch {% ([earlier, , , last]) => ({ ...earlier, branches: append(earlier.branches, last) }) %}

branch ->
    expression block {% ([condition, body]) => ({ condition, body }) %}
  | %brokenHead block {% ([error, body]) => ({ condition: make.broken(error), body }) %}

# Expressions. Operators are read as a flat list, and grouped by precedence afterwards.

expression ->
    term {% ([first]) => make.operations(first) %}
  | expression operator term {% ([earlier, operator, term]) => make.extend(earlier, operator, term) %}

operator ->
  ("or" | "and" | "==" | "!=" | "<" | ">" | "<=" | ">=" | "instanceof" | "+" | "-" | "++" | "*" | "/" | "%")
  {% ([[token]]) => token %}

term -> prefixes operand {% ([prefixes, operand]) => ({ prefixes: toArray(prefixes), operand }) %}

# The lexer makes one `cast` token of `(Name)` when Name is a class.
prefixes ->
    null {% () => null %}
  | prefixes ("not" | "~" | "-" | %cast) {% ([earlier, [last]]) => append(earlier, last) %}

operand ->
    (%integer | %quotation | %character | "true" | "false" | "null" | "this")
      {% ([[token]]) => ({ kind: "literal", token, span: token.span }) %}
  | %identifier {% ([{ text, span }]) => ({ kind: "name", text, span }) %}
  | "(" expression ")" {% ([open, inner, close]) => ({ ...inner, span: joinSpans(open.span, close.span) }) %}
  | "new" %identifier arguments
      {% ([word, name, { values, span }]) => ({ kind: "new", name, values, span: joinSpans(word.span, span) }) %}
  | operand "." %identifier
      {% ([object, , name]) => ({ kind: "member", object, name, span: joinSpans(object.span, name.span) }) %}
  | operand arguments
      {% ([callee, { values, span }]) => ({ kind: "call", callee, values, span: joinSpans(callee.span, span) }) %}

arguments -> "(" expressions:? ")"
  {% ([open, values, close]) => ({ values: toArray(values), span: joinSpans(open.span, close.span) }) %}

expressions ->
    expression {% ([first]) => append(null, first) %}
  | expressions "," expression {% ([earlier, , last]) => append(earlier, last) %}
