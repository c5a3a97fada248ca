/** `==` on whole values. Inside an array or a struct, null equals null and nothing else. */
import { both, call, conditional, equal, i32, not, notEqual } from "../../../ir/build/expressions.ts";
import { returnWith, when } from "../../../ir/build/statements.ts";
import type { Expression } from "../../../ir/nodes.ts";
import * as text from "../../shared/text.ts";
import type { ArrayForm, Form } from "../analysis/forms.ts";
import { forEachPosition } from "./array-helpers.ts";
import { elementCell, lengthOf } from "./array-layout.ts";
import { type Cell, contentsOf, fieldCells, presenceOf, type Words } from "./cells.ts";
import type { Output } from "./scope.ts";

function equalCells(output: Output, left: Cell, right: Cell): Expression {
  const [leftPresence, rightPresence] = [presenceOf(left), presenceOf(right)];
  const contents = equalValues(output, left.form, contentsOf(left), contentsOf(right));
  if (leftPresence === undefined || rightPresence === undefined) return contents;
  return conditional(leftPresence, both(rightPresence, contents), not(rightPresence));
}

function arrayComparer(output: Output, form: ArrayForm): string {
  return output.helper(`array.${form.id}.equal`, ["ref", "ref"], "i32", (builder) => {
    const [left, right] = builder.parameters;
    const differ = [returnWith(i32(0))];
    return [
      when(notEqual(lengthOf(form, left), lengthOf(form, right)), differ),
      ...forEachPosition(builder, lengthOf(form, left), (position) => [
        when(not(equalCells(output, elementCell(form, left, position), elementCell(form, right, position))), differ),
      ]),
      returnWith(i32(1)),
    ];
  });
}

/** The words of a struct may be evaluated many times, and those of any other value are evaluated once. */
export function equalValues(output: Output, form: Form, left: Words, right: Words): Expression {
  switch (form.kind) {
    case "string":
      return text.equal(left[0], right[0]);
    case "array":
      return call(arrayComparer(output, form), [left[0], right[0]], "i32");
    case "struct": {
      const others = fieldCells(form, right);
      const tests = fieldCells(form, left).map((field, index) => equalCells(output, field, others[index]));
      return tests.reduceRight((rest, test) => both(test, rest), i32(1));
    }
    default:
      return equal(left[0], right[0]);
  }
}
