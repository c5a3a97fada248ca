/** The routines of the drawing library, which the module Draw is written over. */
import { convert } from "../../../ir/build/expressions.ts";
import { evaluate } from "../../../ir/build/statements.ts";
import { callDrawing, DRAWING_ROUTINES, type DrawingParameter, type DrawingRoutine } from "../../shared/drawing.ts";
import type { BuiltIn } from "../analysis/kinds.ts";
import { findMethod } from "../check/entities.ts";
import { kindTest, overloaded, type Primitive, type Primitives, rule } from "./primitive.ts";

/** A graph's vertices keep their size in every view, so Draw works on them in pixels. */
const FOR_GRAPHS: Readonly<Record<string, DrawingRoutine>> = {
  draw_save: { parameters: [], symbol: "__draw_save" },
  draw_restore: { parameters: [], symbol: "__draw_restore" },
  draw_in_pixels: { parameters: [], symbol: "__draw_in_pixels" },
  draw_column_of: { parameters: ["real"], result: "real", symbol: "__draw_column_of" },
  draw_row_of: { parameters: ["real"], result: "real", symbol: "__draw_row_of" },
};

const FORMS: Readonly<Record<DrawingParameter, readonly BuiltIn[]>> = {
  real: ["real", "integer"],
  integer: ["integer"],
  colour: ["integer", "string"],
  string: ["string"],
  text: ["string"],
};

function combinationsOf([first, ...rest]: readonly DrawingParameter[]): BuiltIn[][] {
  if (first === undefined) return [[]];
  return FORMS[first].flatMap((form) => combinationsOf(rest).map((others) => [form, ...others]));
}

function primitiveOf(name: string, routine: DrawingRoutine): Primitive {
  const rules = combinationsOf(routine.parameters).map((forms) =>
    rule(forms, routine.result ?? "undefined", ({ frame, site }, ...operands) => {
      const made = callDrawing(
        name,
        routine,
        operands.map((operand) => frame.hold(operand)),
        site,
      );
      if (made.type === "void") return evaluate(made);
      return made.type === "i32" ? convert("i64", made) : made;
    }),
  );
  return overloaded(rules);
}

function hasFunction(name: string): Primitive {
  return kindTest(({ type }) => findMethod(type, { name, role: "function", arity: 1 }) !== undefined);
}

const ROUTINES = Object.entries({ ...DRAWING_ROUTINES, ...FOR_GRAPHS });

export const DRAWING_PRIMITIVES: Primitives = {
  ...Object.fromEntries(ROUTINES.map(([name, routine]) => [name, primitiveOf(name, routine)])),
  implIsIterator: hasFunction("Next"),
  implHasValues: hasFunction("Values"),
};
