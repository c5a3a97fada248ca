/** Values as `print` shows them. This goes by types, and not by representations, because it shows their names. */
import { call, conditional, functionAddress, i32 } from "../../../ir/build/expressions.ts";
import type { FunctionBuilder } from "../../../ir/build/function.ts";
import { returnWith, setLocal, UNREACHABLE, when } from "../../../ir/build/statements.ts";
import type { Body, Expression, Statement, ValueType } from "../../../ir/nodes.ts";
import * as text from "../../shared/text.ts";
import { isCyclic } from "../analysis/representations.ts";
import { baseOf, type EnumType, elementOf, fieldsOf, type Type, typeName } from "../check/types.ts";
import { forEachPosition } from "./array-helpers.ts";
import { elementCell, lengthOf } from "./array-layout.ts";
import { type Cell, contentsOf, fieldCells, presenceOf, setWord, type Words, wordTypes } from "./cells.ts";
import type { Context } from "./context.ts";
import { descend, leftTasks, popTask, pushTask, runTask, taskWord } from "./deep-walks.ts";

function memberName(context: Context, type: EnumType, position: Expression): Expression {
  const name = context.helper(context.name("member", type), ["i32"], "ref", ({ parameters: [value] }) => {
    const arms = type.members.map((member, index) => ({
      values: [index],
      body: [returnWith(context.literals.get(member))],
    }));
    return [{ kind: "switch", value, arms, otherwise: [] }, UNREACHABLE];
  });
  return call(name, [position], "ref");
}

function helperName(context: Context, type: Type): string {
  return type.kind === "array" ? `${helperName(context, type.element)}.array` : context.name("show", type);
}

/** Writes the body of a helper that adds one array or struct to the text in its first parameter. */
class Appender {
  constructor(
    private readonly context: Context,
    private readonly builder: FunctionBuilder,
    /** The last parameter, inside a value of a recursive type. */
    private readonly depth?: Expression,
  ) {}

  body(type: Type): Body {
    const [shown, ...words] = this.builder.parameters;
    const isInHeap = this.context.facts.representations.of(type).kind === "array";
    return [
      ...(this.depth && isInHeap ? descend(this.context, this.builder, text.EMPTY) : []),
      ...(baseOf(type).kind === "array" ? this.#array(type, words[0]) : this.#struct(type, words)),
      returnWith(shown),
    ];
  }

  #add(piece: string): Statement {
    const [shown] = this.builder.parameters;
    return setLocal(shown, text.join(shown, this.context.literals.get(piece)));
  }

  #cell(type: Type, cell: Cell): Statement {
    const [shown] = this.builder.parameters;
    const value = setLocal(shown, appendPart(this.context, shown, type, contentsOf(cell), this.depth));
    const presence = presenceOf(cell);
    return presence ? when(presence, [value], [this.#add("null")]) : value;
  }

  #array(type: Type, array: Expression): Body {
    const representation = this.context.facts.representations.array(type);
    const element = (position: Expression): Body => [
      when(position, [this.#add(", ")]),
      this.#cell(elementOf(type), elementCell(representation, array, position)),
    ];
    return [this.#add("{"), ...forEachPosition(this.builder, lengthOf(representation, array), element), this.#add("}")];
  }

  #struct(type: Type, words: Words): Body {
    const { representations } = this.context.facts;
    const representation = representations.of(type);
    const cells = fieldCells(
      representations.struct(type),
      representation.kind === "array" ? elementCell(representation, words[0], i32(0)).words : words,
    );
    const fields = fieldsOf(type).flatMap((field, index) => [
      this.#add(`${index === 0 ? "" : ", "}${field.name} = `),
      this.#cell(field.type, cells[index]),
    ]);
    return [this.#add(`${typeName(type)}(`), ...fields, this.#add(")")];
  }
}

/**
 * Runs a helper of a recursive type. Each task holds the text that comes before its value, so a helper that leaves one
 * starts a new text.
 */
function deepAppender(context: Context): string {
  return context.helper("show.all", ["i32", "ref", "ref"], "ref", (builder) => {
    const [helper, shown, value] = builder.parameters;
    const left = leftTasks(context);
    const [others, waiting, task, after] = [
      builder.local("ref"),
      builder.local("ref"),
      builder.local("ref"),
      builder.local("ref"),
    ];
    const expand = [
      setLocal(after, runTask(task, text.EMPTY, "ref")),
      ...pushTask(context, builder, waiting, [i32(0), after, i32(0)]),
      builder.whileLoop(left, () => [
        ...popTask(left, task),
        setWord(taskWord(task, "next"), waiting),
        setLocal(waiting, task),
      ]),
    ];
    return [
      setLocal(others, left),
      setWord(left, i32(0)),
      setLocal(waiting, i32(0)),
      ...pushTask(context, builder, waiting, [helper, text.EMPTY, value]),
      builder.whileLoop(waiting, () => [
        ...popTask(waiting, task),
        setLocal(shown, text.join(shown, taskWord(task, "first"))),
        when(taskWord(task, "helper"), expand),
      ]),
      setWord(left, others),
      returnWith(shown),
    ];
  });
}

/** `shown`, followed by a value as it appears inside another. `depth` is given inside a value of a recursive type. */
function appendPart(context: Context, shown: Expression, type: Type, value: Words, depth?: Expression): Expression {
  const { kind } = baseOf(type);
  if (kind !== "array" && kind !== "struct") {
    return text.join(shown, kind === "string" ? text.quote(value[0]) : display(context, type, value));
  }
  const representation = context.facts.representations.of(type);
  const isDeep = isCyclic(representation) && (depth !== undefined || representation.kind === "array");
  const parameters: ValueType[] = ["ref", ...wordTypes(representation)];
  if (isDeep) parameters.push("i32");
  const name = context.helper(`${helperName(context, type)}${isDeep ? ".deep" : ""}`, parameters, "ref", (builder) =>
    new Appender(context, builder, isDeep ? builder.parameters.at(-1) : undefined).body(type),
  );
  if (!isDeep) return call(name, [shown, ...value], "ref");
  if (depth !== undefined) return call(name, [shown, ...value, depth], "ref");
  return call(deepAppender(context), [functionAddress(name), shown, ...value], "ref");
}

/** The text of a value. Each word is evaluated once. */
export function display(context: Context, type: Type, value: Words): Expression {
  const base = baseOf(type);
  switch (base.kind) {
    case "int":
      return text.fromInteger(value[0]);
    case "float":
      return text.fromFloat(value[0]);
    case "bool":
      return conditional(value[0], context.literals.get("true"), context.literals.get("false"));
    case "enum":
      return memberName(context, base, value[0]);
    case "array":
    case "struct":
      return appendPart(context, text.EMPTY, type, value);
    default:
      return value[0];
  }
}
