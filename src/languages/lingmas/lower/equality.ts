/** `==` on whole values. Inside an array or a struct, null equals null and nothing else. */
import { both, call, conditional, equal, i32, not, notEqual } from "../../../ir/build/expressions.ts";
import { returnWith, setLocal, when } from "../../../ir/build/statements.ts";
import type { Expression, ValueType } from "../../../ir/nodes.ts";
import * as text from "../../shared/text.ts";
import { type ArrayRepresentation, isCyclic, type Representation } from "../analysis/representations.ts";
import { forEachPosition } from "./array-helpers.ts";
import { elementCell, lengthOf } from "./array-layout.ts";
import { type Cell, contentsOf, fieldCells, presenceOf, type Words } from "./cells.ts";
import type { Context } from "./context.ts";
import { descend, leftTasks, popTask, runTask, taskWord } from "./deep-walks.ts";

function equalCells(context: Context, left: Cell, right: Cell, depth?: Expression): Expression {
  const [leftPresence, rightPresence] = [presenceOf(left), presenceOf(right)];
  const contents = equalValues(context, left.representation, contentsOf(left), contentsOf(right), depth);
  if (leftPresence === undefined || rightPresence === undefined) return contents;
  return conditional(leftPresence, both(rightPresence, contents), not(rightPresence));
}

/** That of a recursive type takes a depth too. */
function arrayComparer(context: Context, representation: ArrayRepresentation): string {
  const parameters: ValueType[] = isCyclic(representation) ? ["ref", "ref", "i32"] : ["ref", "ref"];
  return context.helper(`array.${representation.id}.equal`, parameters, "i32", (builder) => {
    const [left, right] = builder.parameters;
    const depth = builder.parameters.at(2);
    const differ = [returnWith(i32(0))];
    return [
      ...(depth ? descend(context, builder, i32(1)) : []),
      when(notEqual(lengthOf(representation, left), lengthOf(representation, right)), differ),
      ...forEachPosition(builder, lengthOf(representation, left), (position) => {
        const [first, second] = [left, right].map((array) => elementCell(representation, array, position));
        return [when(not(equalCells(context, first, second, depth)), differ)];
      }),
      returnWith(i32(1)),
    ];
  });
}

/** Compares two arrays of a recursive type, and then all the parts that lay too deep. */
function deepComparer(context: Context, representation: ArrayRepresentation): string {
  return context.helper(`array.${representation.id}.equal.all`, ["ref", "ref"], "i32", (builder) => {
    const tasks = leftTasks(context);
    const [others, task, areEqual] = [builder.local("ref"), builder.local("ref"), builder.local("i32")];
    return [
      setLocal(others, tasks),
      setLocal(areEqual, call(arrayComparer(context, representation), [...builder.parameters, i32(0)], "i32")),
      builder.whileLoop(notEqual(tasks, others), () => [
        ...popTask(tasks, task),
        when(areEqual, [setLocal(areEqual, runTask(task, taskWord(task, "first"), "i32"))]),
      ]),
      returnWith(areEqual),
    ];
  });
}

/**
 * The words of a struct may be evaluated many times, and those of any other value are evaluated once. `depth` is given
 * inside a value of a recursive type.
 */
export function equalValues(
  context: Context,
  representation: Representation,
  left: Words,
  right: Words,
  depth?: Expression,
): Expression {
  switch (representation.kind) {
    case "string":
      return text.equal(left[0], right[0]);
    case "array": {
      const arrays = [left[0], right[0]];
      if (!isCyclic(representation)) return call(arrayComparer(context, representation), arrays, "i32");
      if (depth === undefined) return call(deepComparer(context, representation), arrays, "i32");
      return call(arrayComparer(context, representation), [...arrays, depth], "i32");
    }
    case "struct": {
      const others = fieldCells(representation, right);
      const tests = fieldCells(representation, left).map((field, index) =>
        equalCells(context, field, others[index], depth),
      );
      return tests.reduceRight((rest, test) => both(test, rest), i32(1));
    }
    default:
      return equal(left[0], right[0]);
  }
}
