/** How Lingmas and LL call the drawing library, runtime/lib/draw. */
import { call, compare, conditional, convert, i64 } from "../../ir/build/expressions.ts";
import type { Call, Expression, ResultType, Site } from "../../ir/nodes.ts";
import { toUtf8 } from "./text.ts";

/** A `real` may be given as an integer, and a `colour` as an integer or as its name. */
export type DrawingParameter = "real" | "integer" | "colour" | "string" | "text";

export interface DrawingRoutine {
  readonly parameters: readonly DrawingParameter[];
  readonly result?: "real" | "integer";
  /** The library's function, where that is not the one of draw.h. */
  readonly symbol?: string;
}

const reals = (count: number): DrawingRoutine => ({ parameters: Array(count).fill("real") });

/** What draw.h has, by the names that it has there. */
export const DRAWING_ROUTINES = {
  draw_open: { parameters: ["string", "integer", "integer"] },
  draw_frame: { parameters: ["integer"] },
  draw_close: reals(0),
  draw_view: reals(4),
  draw_fit: reals(4),
  draw_color: { parameters: ["colour"] },
  draw_fill: { parameters: ["colour"] },
  draw_opacity: reals(1),
  draw_line_width: reals(1),
  draw_text_size: reals(1),
  draw_clear: { parameters: ["colour"] },
  draw_pixel: { parameters: ["integer", "integer", "colour"] },
  draw_point: reals(2),
  draw_line: reals(4),
  draw_arrow: reals(4),
  draw_rectangle: reals(4),
  draw_circle: reals(3),
  draw_ellipse: reals(4),
  draw_vertex: reals(2),
  draw_polygon: reals(0),
  draw_polyline: reals(0),
  draw_text: { parameters: ["real", "real", "text"], symbol: "__draw_text" },
  draw_label: { parameters: ["real", "real", "text"], symbol: "__draw_label" },
  draw_rgb: { parameters: ["integer", "integer", "integer"], result: "integer" },
  draw_hsv: { ...reals(3), result: "integer" },
  draw_named: { parameters: ["string"], result: "integer" },
} as const satisfies Record<string, DrawingRoutine>;

export type DrawingName = keyof typeof DRAWING_ROUTINES;

export function isDrawingName(name: string): name is DrawingName {
  return Object.hasOwn(DRAWING_ROUTINES, name);
}

const RESULT_TYPES: Readonly<Record<string, ResultType>> = { real: "f64", integer: "i32", none: "void" };

/** An integer that does not fit becomes the nearest that does, which the library refuses or finds outside the picture. */
function narrowed(integer: Expression): Expression {
  const [least, most] = [i64(-(2 ** 31)), i64(2 ** 31 - 1)];
  const below = conditional(compare("greater", integer, most), most, integer);
  return convert("i32", conditional(compare("less", integer, least), least, below));
}

function passed(parameter: DrawingParameter, value: Expression, site: Site | undefined): Expression {
  switch (parameter) {
    case "real":
      return convert("f64", value);
    case "integer":
      return narrowed(value);
    case "colour":
      return value.type === "i64" ? narrowed(value) : call("draw_named", [toUtf8(value)], "i32", site);
    case "string":
      return toUtf8(value);
    case "text":
      return value;
  }
}

/** Each of `values` is an `i64`, an `f64` or a text, and has no effect. An `integer` result is an `i32`. */
export function callDrawing(
  name: string,
  { parameters, result, symbol = name }: DrawingRoutine,
  values: readonly Expression[],
  site: Site | undefined,
): Call {
  const operands = parameters.map((parameter, index) => passed(parameter, values[index], site));
  return call(symbol, operands, RESULT_TYPES[result ?? "none"], site);
}
