/** `==` on whole values. Inside an array or a struct, null equals null and nothing else. */
import { both, call, conditional, equal, i32, not, notEqual } from "../../../ir/build/expressions.ts";
import { returnWith, when } from "../../../ir/build/statements.ts";
import type { Expression } from "../../../ir/nodes.ts";
import * as text from "../../shared/text.ts";
import type { ArrayRepresentation, Representation } from "../analysis/representations.ts";
import { forEachPosition } from "./array-helpers.ts";
import { elementCell, lengthOf } from "./array-layout.ts";
import { type Cell, contentsOf, fieldCells, presenceOf, type Words } from "./cells.ts";
import type { Context } from "./context.ts";

function equalCells(context: Context, left: Cell, right: Cell): Expression {
  const [leftPresence, rightPresence] = [presenceOf(left), presenceOf(right)];
  const contents = equalValues(context, left.representation, contentsOf(left), contentsOf(right));
  if (leftPresence === undefined || rightPresence === undefined) return contents;
  return conditional(leftPresence, both(rightPresence, contents), not(rightPresence));
}

function arrayComparer(context: Context, representation: ArrayRepresentation): string {
  return context.helper(`array.${representation.id}.equal`, ["ref", "ref"], "i32", (builder) => {
    const [left, right] = builder.parameters;
    const differ = [returnWith(i32(0))];
    return [
      when(notEqual(lengthOf(representation, left), lengthOf(representation, right)), differ),
      ...forEachPosition(builder, lengthOf(representation, left), (position) => [
        when(
          not(
            equalCells(
              context,
              elementCell(representation, left, position),
              elementCell(representation, right, position),
            ),
          ),
          differ,
        ),
      ]),
      returnWith(i32(1)),
    ];
  });
}

/** The words of a struct may be evaluated many times, and those of any other value are evaluated once. */
export function equalValues(context: Context, representation: Representation, left: Words, right: Words): Expression {
  switch (representation.kind) {
    case "string":
      return text.equal(left[0], right[0]);
    case "array":
      return call(arrayComparer(context, representation), [left[0], right[0]], "i32");
    case "struct": {
      const others = fieldCells(representation, right);
      const tests = fieldCells(representation, left).map((field, index) => equalCells(context, field, others[index]));
      return tests.reduceRight((rest, test) => both(test, rest), i32(1));
    }
    default:
      return equal(left[0], right[0]);
  }
}
