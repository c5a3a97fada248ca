/** Writes a program's final state. The objects that are open wait in a list on the heap, so any depth will do. */
import { globalVariable, objectLayout } from "../../../ir/build/definitions.ts";
import * as ir from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { evaluate, returnWith, setGlobal, setLocal, store, UNREACHABLE, when } from "../../../ir/build/statements.ts";
import type { Definition, FunctionDefinition } from "../../../ir/module.ts";
import type { Body, Expression, Statement } from "../../../ir/nodes.ts";
import { required } from "../../shared/maps.ts";
import { writeInteger } from "../../shared/output.ts";
import * as text from "../../shared/text.ts";
import { type Attribute, attributesOf, type Class, type Type, type Variable } from "../check/tree.ts";
import type { Context, Frame } from "./frame.ts";
import { ATTRIBUTE_COUNT_SLOT, isObject, NUMBER_OFFSET, nameOf, ROOT_LAYOUT, WRITE_ATTRIBUTE_SLOT } from "./objects.ts";
import { writeReference, writeValue } from "./print.ts";

const OBJECT_COUNT = "supernova.state.count";
const INTRODUCE = "supernova.state.introduce";
const SPELL_OUT = "supernova.state.spellOut";
const NONE = ir.zero("ref");

/** An object whose attributes are being written: the object, its next attribute, and the one that it is inside. */
const WAITING = objectLayout("supernova.state.waiting", ["ref", "i32", "ref"]);
const [OBJECT_OFFSET, POSITION_OFFSET, OUTER_OFFSET] = WAITING.offsets;

function writeLiteral(context: Context, type: Type, value: Expression): Statement {
  if (type.kind === "string") return text.write(text.quote(text.flatten(value)));
  return type.kind === "char"
    ? text.write(text.quote(text.fromCharacter(value), "'"))
    : writeValue(context, type, value);
}

/** Writes `null`, `erro` or `Class#number`. Gives the object if this is its first appearance, and else null. */
function introduce(reference: Expression): Expression {
  return ir.call(INTRODUCE, [reference], "ref");
}

function defineIntroduce({ words }: Context): FunctionDefinition {
  const builder = new FunctionBuilder(INTRODUCE, ["ref"], "ref");
  const [object] = builder.parameters;
  const fresh = builder.local("ref");
  const [number, count] = [ir.load("i32", object, NUMBER_OFFSET), ir.global(OBJECT_COUNT, "i32")];
  const assignNumber = [setGlobal(OBJECT_COUNT, ir.add(count, ir.i32(1))), store("i32", object, NUMBER_OFFSET, count)];
  const body = [
    writeReference(object),
    when(ir.not(isObject(object)), [returnWith(NONE)]),
    when(ir.not(number), [...assignNumber, setLocal(fresh, object)]),
    words.write("#"),
    writeInteger(ir.convert("i64", number)),
    returnWith(fresh),
  ];
  return builder.finish(body, "never");
}

/** Writes the attribute at a position, and gives its value if that is an object that has yet to be spelled out. */
function defineWriteAttribute(context: Context, owner: Class): FunctionDefinition {
  const { objects, words, program } = context;
  const builder = new FunctionBuilder(nameOf("writeAttribute", owner), ["ref", "i32"], "ref");
  const [object, position] = builder.parameters;
  const write = (attribute: Attribute): Body => {
    const [value, isDefined] = [objects.load(object, attribute), objects.isDefined(object, attribute)];
    const shown =
      attribute.type.kind === "object" ? returnWith(introduce(value)) : writeLiteral(context, attribute.type, value);
    return [
      words.write(` ${attribute.name} = `),
      isDefined ? when(isDefined, [shown], [words.write("undefined")]) : shown,
    ];
  };
  const attributes = attributesOf(owner);
  const first = required(objects.layouts, owner).constants[ATTRIBUTE_COUNT_SLOT] - attributes.length;
  const arms = attributes.map((attribute, index) => ({ values: [first + index], body: write(attribute) }));
  const parent = program.hierarchy.parentOf(owner);
  const inherited = parent && returnWith(ir.call(nameOf("writeAttribute", parent), [object, position], "ref"));
  return builder.finish(
    [{ kind: "switch", value: position, arms, otherwise: [inherited ?? UNREACHABLE] }, returnWith(NONE)],
    "never",
  );
}

/** Writes the braces and the attributes of an object, if it is given one, and of every new object inside it. */
function defineSpellOut({ words }: Context): FunctionDefinition {
  const builder = new FunctionBuilder(SPELL_OUT, ["ref"], "void");
  const [fresh] = builder.parameters;
  const [top, pushed, position] = [builder.local("ref"), builder.local("ref"), builder.local("i32")];
  const object = ir.load("ref", top, OBJECT_OFFSET);
  const open = [
    words.write(" {"),
    setLocal(pushed, ir.allocate(WAITING.layout.name)),
    store("ref", pushed, OBJECT_OFFSET, fresh),
    store("ref", pushed, OUTER_OFFSET, top),
    setLocal(top, pushed),
    setLocal(fresh, NONE),
  ];
  const close = [words.write(" }"), setLocal(top, ir.load("ref", top, OUTER_OFFSET))];
  const writeNext = [
    when(position, [words.write(",")]),
    store("i32", top, POSITION_OFFSET, ir.add(position, ir.i32(1))),
    setLocal(fresh, ir.callVirtual(ROOT_LAYOUT, WRITE_ATTRIBUTE_SLOT, [object, position], "ref")),
  ];
  const step = [
    when(fresh, open),
    setLocal(position, ir.load("i32", top, POSITION_OFFSET)),
    when(ir.equal(position, ir.layoutConstant(object, ROOT_LAYOUT, ATTRIBUTE_COUNT_SLOT)), close, writeNext),
  ];
  return builder.finish([builder.whileLoop(ir.either(fresh, top), () => step)], "never");
}

export function stateSupport(context: Context): Definition[] {
  const writers = context.program.hierarchy.parentsFirst.map((owner) => defineWriteAttribute(context, owner));
  return [
    globalVariable(OBJECT_COUNT, "i32"),
    WAITING.layout,
    defineIntroduce(context),
    defineSpellOut(context),
    ...writers,
  ];
}

export function writeState(frame: Frame, variables: readonly Variable[]): Body {
  const { context } = frame;
  return variables.flatMap((variable) => {
    const [{ name, type }, value] = [variable, frame.variable(variable)];
    const shown =
      type.kind === "object"
        ? evaluate(ir.call(SPELL_OUT, [introduce(value)], "void"))
        : writeLiteral(context, type, value);
    return [context.words.write(`${name} = `), shown, context.words.write("\n")];
  });
}
