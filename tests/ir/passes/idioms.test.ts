import { test } from "uvu";
import * as assert from "uvu/assert";
import { binary, checked, i64 } from "../../../src/ir/build/expressions.ts";
import { returnWith, UNREACHABLE } from "../../../src/ir/build/statements.ts";
import type { BinaryOperator } from "../../../src/ir/nodes.ts";
import { flatten } from "../../../src/ir/passes/flatten.ts";
import { findRemainders } from "../../../src/ir/passes/remainders.ts";
import { toSingleAssignment } from "../../../src/ir/passes/single-assignment.ts";
import { loadBothFields } from "../../../src/ir/passes/twin-loads.ts";
import { printBody } from "../../../src/ir/print.ts";
import { define } from "../../support/ir.ts";
import { expectationsOf, passesAfter, stagesBetween } from "./harness.ts";

{
  const { adds, leavesAlone } = expectationsOf(passesAfter("inline", findRemainders));
  adds("a remainder that is spelled out", /remainder\(/, "int f(int a, int b) { return a - a / b * b; }");
  adds("of unsigned numbers", /remainderUnsigned/, "int f(unsigned a, unsigned b) { return a - b * (a / b); }");
  adds("by a power of two", /remainder\(%0, 8\)/, "int f(int a) { return a - a / 8 * 8; }");
  adds("by a constant whose quotient is needed too", /remainder/, "int f(int a) { return (a - a / 7 * 7) ^ a / 7; }");
  leavesAlone("but a variable divides only once", "int f(int a, int b) { return (a - a / b * b) ^ a / b; }");
  leavesAlone("another dividend is no remainder", "int f(int a, int b, int c) { return c - a / b * b; }");
  leavesAlone("nor is another factor", "int f(int a, int b, int c) { return a - a / b * c; }");
  leavesAlone("nor are floats", "double f(double a, double b) { return a - a / b * b; }");
}

function checkedRemainder(division: BinaryOperator, divisor?: number): string {
  const definition = define("f", ["i64", "i64"], "i64", ({ parameters: [a, variable] }) => {
    const b = divisor === undefined ? variable : i64(divisor);
    const product = checked("multiply", binary(division, a, b), b, [UNREACHABLE]);
    return [returnWith(checked("subtract", a, product, [UNREACHABLE]))];
  });
  return printBody(findRemainders(toSingleAssignment(flatten(definition))).body);
}

test("a remainder's steps overflow only for the least integer and -1", () => {
  assert.not.match(checkedRemainder("divide"), "overflows");
  assert.match(checkedRemainder("divide"), /equal\(%1, -1:i64\).*equal\(%0, -9223372036854775808:i64\)/);
});

test("or, after an unsigned division, for an operand that looks negative", () => {
  assert.match(checkedRemainder("divideUnsigned", 10), /less\(or\(%0, 10:i64\), 0:i64\), overflows/);
});

{
  const node = "typedef struct n { int key; struct n *left, *right; int gap[9]; struct n *far; } *N;";
  const stepping = (step: string) =>
    `${node} N f(N node, N other, int key) { while (node) node = ${step}; return node; }`;
  const { leavesAlone } = expectationsOf(passesAfter("peel", loadBothFields));
  const { adds } = expectationsOf(stagesBetween("peel", "select"));
  adds("a step down a tree takes no branch", /conditional/, stepping("key < node->key ? node->left : node->right"));
  leavesAlone("a field of another object is not loaded early", stepping("key < node->key ? node->left : other->right"));
  leavesAlone("nor is a distant one", stepping("key < node->key ? node->left : node->far"));
}

test.run();
