/** Writes values as `print` shows them. */
import * as ir from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { evaluate, when } from "../../../ir/build/statements.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import type { Expression, Statement } from "../../../ir/nodes.ts";
import { writeInteger } from "../../shared/output.ts";
import * as text from "../../shared/text.ts";
import type { Type } from "../check/tree.ts";
import type { Context } from "./frame.ts";
import { isObject, nameOf, ROOT_LAYOUT, WRITE_NAME_SLOT } from "./objects.ts";

const WRITE_REFERENCE = "supernova.writeReference";

/** `value` has no effects, so it need not be evaluated. */
export function writeValue({ words }: Context, type: Type, value: Expression): Statement {
  switch (type.kind) {
    case "int":
      return writeInteger(value);
    case "boolean":
      return when(value, [words.write("true")], [words.write("false")]);
    case "string":
      return text.write(text.flatten(value));
    case "char":
      return text.writeCharacter(value);
    case "method":
      return words.write("method");
    default:
      return writeReference(value);
  }
}

/** Writes `null`, `erro` or the name of the object's class. */
export function writeReference(reference: Expression): Statement {
  return evaluate(ir.call(WRITE_REFERENCE, [reference], "void"));
}

export function printSupport({ program, words }: Context): FunctionDefinition[] {
  const builder = new FunctionBuilder(WRITE_REFERENCE, ["ref"], "void");
  const [reference] = builder.parameters;
  const writeName = evaluate(ir.callVirtual(ROOT_LAYOUT, WRITE_NAME_SLOT, [reference], "void"));
  const writeOther = when(reference, [words.write("erro")], [words.write("null")]);
  const names = program.hierarchy.parentsFirst.map((owner) =>
    new FunctionBuilder(nameOf("writeName", owner), ["ref"], "void").finish([words.write(owner.name)]),
  );
  return [builder.finish([when(isObject(reference), [writeName], [writeOther])], "never"), ...names];
}
