import { test } from "uvu";
import * as assert from "uvu/assert";
import { open } from "../support.ts";

const CLASSES = `class Square
  vars side
  method area()
  vars a
  begin
    a = self.side * self.side
    return a
  end-method
  method grow(by, times)
  begin
    return self
  end-method
end-class
class Dot
  method area()
  begin
    return 0
  end-method
end-class
class Heir
  vars age
end-class
`;

const program = (lines: readonly string[]) =>
  `${CLASSES}begin\n  vars p, q\n${lines.map((line) => `  ${line}\n`).join("")}end\n`;
const withMain = (...lines: string[]) => open({ "main.bol": program(lines) });
const EITHER = ["p = new Square", "if q eq 0 then", "  p = new Dot", "end-if"];

test("a call leads to every method that it may reach, and to no other", async () => {
  assert.equal(await (await withMain("p = new Dot", "q = p.ar‸ea()")).definitions(), ["main.bol:15:10"]);
  assert.equal(await (await withMain(...EITHER, "q = p.ar‸ea()")).definitions(), ["main.bol:3:10", "main.bol:15:10"]);
});

test("a member is found through a prototype", async () => {
  const editor = await withMain("p = new Heir", "q = new Square", "p._prototype = q", "p.si‸de = 1");
  assert.equal(await editor.definitions(), ["main.bol:2:8"]);
});

test("a method is renamed apart from its namesake, though one variable holds both objects in turn", async () => {
  const renamed = await (await withMain("p = new Square", "q = p.area()", "p = new Dot", "q = p.ar‸ea()")).rename(
    "size",
  );
  assert.equal(renamed["main.bol"].match(/area|size/g), ["area", "size", "area", "size"]);
});

test("a rename is refused where a call may reach a namesake", async () => {
  assert.match(String(await (await withMain(...EITHER, "q = p.ar‸ea()")).rename("size")), "run time");
});

test("a rename is refused if the new name would hide a prototype's member", async () => {
  const editor = await withMain("p = new Heir", "q = new Square", "p._prototype = q", "p.a‸ge = p.side");
  assert.type(await editor.rename("side"), "string");
  assert.match((await editor.rename("years"))["main.bol"], "p.years = p.side");
});

test("namesakes are not renamed while an error may hide a call", async () => {
  assert.match(
    String(await (await withMain("p = new Dot", "p = new Square +", "q = p.ar‸ea()")).rename("size")),
    "errors",
  );
});

test("the text of a meta-action is code of the method that it goes into", async () => {
  const renamed = await (await withMain("Square.area._insert(2): ‸a = a + self.side")).rename("total");
  assert.match(renamed["main.bol"], "vars total\n");
  assert.match(renamed["main.bol"], "_insert(2): total = total + self.side");
  const names = await (await withMain("Square.area._insert(2): a = ‸")).completions();
  assert.equal(
    ["a", "self", "p"].map((name) => names.includes(name)),
    [true, true, false],
  );
});

test("hover says what inference found", async () => {
  assert.is((await withMain(...EITHER, "q = ‸p")).hover(), "vars p\nHolds an object of `Square` or `Dot`.");
  const method = await withMain("p = new Square", "q = p.gr‸ow(1, 2)");
  assert.is(method.hover(), "method Square.grow(by, times)\nReturns an object of `Square`.");
});

test("members are completed in half-typed code, from what the variable may hold", async () => {
  const square = ["side", "area", "grow", "_prototype"];
  assert.equal(await (await withMain("p = new Square", "q = p.grow(1, 2)", "q.‸")).completions(), square);
  assert.equal(await (await withMain("p = new Heir", "q = new Dot", "p._prototype = q", "q = p.‸")).completions(), [
    "age",
    "area",
    "_prototype",
  ]);
  assert.equal(await (await withMain("io.‸")).completions(), ["print", "dump"]);
  assert.equal(await (await withMain("Square.‸")).completions(), ["area", "grow"]);
  assert.equal(await (await withMain("Square.area.‸")).completions(), ["_insert", "_replace", "_delete"]);
});

test("the names of a method that is cut short are in scope", async () => {
  const text = "class A\n  vars size\n  method f(n)\n  vars m\n  begin\n    m = ";
  assert.equal((await (await open({ "main.bol": `${text}‸` })).completions()).sort(), ["A", "io", "m", "n", "self"]);
  assert.equal(await (await open({ "main.bol": `${text}self.‸` })).completions(), ["size", "f", "_prototype"]);
});

test("signature help follows the arguments", async () => {
  assert.is((await withMain("p = new Square", "p.grow(1, ‸")).signature(), "method Square.grow(by, «times»)");
});

test("classes alone are a part, with an outline", async () => {
  const editor = await open({ "main.bol": CLASSES });
  assert.equal(editor.problems(), []);
  assert.equal(editor.outline().slice(0, 5), [
    "class Square",
    "  field side",
    "  method area",
    "  method grow",
    "class Dot",
  ]);
});

for (const [wrong, mended] of [
  ["p++", "p = p + 1"],
  ["p *= q", "p = p * q"],
  ["print(p)", "io.print(p)"],
  ["p = new Dot()", "p = new Dot"],
  ["p = -q", "p = 0 - q"],
  ["if p<q then\n  end-if", "if p lt q then\n  end-if"],
  ["if p lt q\n  end-if", "if p lt q then\n  end-if"],
  ["if p lt q then\n  end if", "if p lt q then\n  end-if"],
]) {
  test(`a fix mends ${JSON.stringify(wrong)}`, async () => {
    assert.is((await withMain(wrong)).fixed(), program([mended]));
  });
}

test("a fix declares a variable, and another removes one", async () => {
  assert.match((await withMain("p = q", "count = 1")).fixed(), "vars p, q, count\n");
  assert.match((await withMain("q = 1")).fixed(), "  vars q\n");
  assert.is(
    (await open({ "main.bol": "begin\n  count = 1\nend\n" })).fixed(),
    "begin\n  vars count\n  count = 1\nend\n",
  );
});

test.run();
