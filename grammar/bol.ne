# One line of BOL. Meta-actions edit programs a line at a time, so lines are parsed alone, and
# src/languages/bol/syntax/parse.ts groups them into classes and methods afterwards.

@{%
import { append, toArray } from "../../src/syntax/lists.ts";
import * as make from "../../src/languages/bol/syntax/actions.ts";
%}

line -> (heading | statement) %newline {% ([[line]]) => line %}

heading ->
    "class" name {% ([, name]) => ({ kind: "class", name }) %}
  | "method" name "(" names:? ")" {% ([, name, , names]) => ({ kind: "method", name, parameters: toArray(names) }) %}
  | "vars" names {% ([, names]) => ({ kind: "vars", names: toArray(names) }) %}
  | ("begin" | "end" | "end-method" | "end-class") {% ([[word]]) => ({ kind: word.type }) %}

statement ->
    place "=" value {% ([target, , value]) => ({ kind: "assign", target, value }) %}
  | call {% ([value]) => ({ kind: "evaluate", value }) %}
  | "return" operand {% ([, value]) => ({ kind: "return", value }) %}
  | "if" operand comparison operand "then"
      {% ([, left, operator, right]) => ({ kind: "if", left, operator, right }) %}
  | ("else" | "end-if") {% ([[word]]) => ({ kind: word.type }) %}
  | variable "." name "." action "(" %digits ")" %text {% make.metaAction %}

value ->
    operand {% id %}
  | operand ("+" | "-" | "*" | "/") operand {% ([left, [operator], right]) => make.arithmetic(left, operator, right) %}
  | "new" name {% ([, name]) => ({ kind: "new", name, span: name.span }) %}
  | call {% id %}

call -> variable "." name "(" operands:? ")"
  {% ([receiver, , name, , operands]) => make.call(receiver, name, toArray(operands)) %}

operands ->
    operand {% ([first]) => append(null, first) %}
  | operands "," operand {% ([earlier, , last]) => append(earlier, last) %}

operand ->
    place {% id %}
  | %digits {% ([digits]) => make.number(digits) %}
  | ("+" | "-") %digits {% ([[sign], digits]) => make.number(digits, sign) %}

place ->
    variable {% id %}
  | variable "." name {% ([object, , name]) => make.attribute(object, name) %}
  | variable "." "_prototype" {% ([object, , name]) => make.prototype(object, name) %}

comparison -> ("eq" | "ne" | "lt" | "le" | "gt" | "ge") {% ([[word]]) => word.type %}
action -> ("_insert" | "_replace" | "_delete") {% ([[word]]) => word %}

names ->
    name {% ([first]) => append(null, first) %}
  | names "," name {% ([earlier, , last]) => append(earlier, last) %}

variable -> (name | "self") {% ([[name]]) => make.variable(name) %}

# `io` may name a method or an attribute, so it is an identifier here; the checker refuses its other uses.
name -> (%identifier | "then" | "else") {% ([[name]]) => name %}
