import { test } from "uvu";
import * as assert from "uvu/assert";
import { open } from "../support.ts";

const CLASSES = `Shop {
  // Something for sale.
  class Item {
    int price = 1;
    Item next;
    Item(int first) { price = first }
    // What it costs.
    int cost(int count, boolean isGift) { return price * count }
  }
  class Book extends Item {
    string title = "";
    int cost(int count, boolean isGift) { return 0 }
    Book self() { return this }
  }
`;

const withStatements = (...lines: string[]) =>
  open({ "main.sn": `${CLASSES}${lines.map((line) => `  ${line}\n`).join("")}}\n` });
const withMembers = (...lines: string[]) =>
  open({
    "main.sn": `Shop {\n  class Item {\n    int price = 1;\n${lines.map((line) => `    ${line}\n`).join("")}  }\n}\n`,
  });

test("hover gives the type, an inferred one too, and the comment above", async () => {
  assert.is((await withStatements("classe b = new Book(1);", "print(‸b)")).hover(), "Book b");
  const method = await withStatements("print(new Item(1).co‸st(1, true))");
  assert.is(method.hover(), "int Item.cost(int count, boolean isGift)\nWhat it costs.");
  assert.is((await withStatements("Bo‸ok b = null")).hover(), "class Book extends Item");
});

test("a built-in function has a hover, and a name leads to the declaration that hides the first", async () => {
  assert.match((await withStatements('print(len‸gth("a"))')).hover(), "int length(string value)\nThe number of");
  const editor = await withStatements("int n = 1;", 'string n = "a";', "print(‸n)");
  assert.equal([editor.hover(), await editor.definitions()], ["string n", ["main.sn:16:10"]]);
});

test("the name in a cast leads to its class", async () => {
  assert.equal(await (await withStatements("Item i = null;", "print(( Bo‸ok ) i)")).definitions(), ["main.sn:10:9"]);
});

test("a method is renamed with its overrides, and a class with its constructor", async () => {
  const method = await (await withStatements("print(new Book(1).co‸st(1, true))")).rename("total");
  assert.equal([method["main.sn"].match(/total\(/g)?.length, method["main.sn"].includes("cost(")], [3, false]);
  const renamed = await (await withStatements("It‸em i = (Item) new Item(1)")).rename("Good");
  assert.not.match(renamed["main.sn"], "Item");
});

test("a rename that would hide an attribute is refused", async () => {
  const refusal = await (await withMembers("int twice(int ‸n) { return n * price }")).rename("price");
  assert.type(refusal, "string");
});

test("members are completed in half-typed code, inherited ones too", async () => {
  const members = ["title", "cost", "self", "price", "next"];
  assert.equal(await (await withStatements("Book b = null;", "b.self().‸", "int n = 1")).completions(), members);
  assert.equal(await (await withStatements("Item i = null;", "print(((Book) i).‸)")).completions(), members);
  assert.equal(await (await withMembers("show() {", "  if this.‸ {", "  }", "}")).completions(), ["price", "show"]);
});

test("a variable whose value is broken keeps its type", async () => {
  const editor = await withStatements("Item i = new Item(1 +);", "print(i.‸)");
  assert.equal(await editor.completions(), ["price", "next", "cost"]);
});

test("the locals of a method that is cut short are in scope", async () => {
  const editor = await open({
    "main.sn": "P {\n  class A {\n    int size;\n    f(int n) {\n      int m = n;\n      ‸",
  });
  const builtIns = ["endOfInput", "length", "print", "readInt", "readLine", "toString"];
  assert.equal((await editor.completions()).sort(), ["A", "f", "m", "n", "size", "this", ...builtIns].sort());
  assert.equal(editor.problems(), ["4 unclosed-bracket"]);
});

test("methods do not see the program's variables", async () => {
  const editor = await open({ "main.sn": "P {\n  class A { f() { ‸ } }\n  int n = 1\n}\n" });
  assert.not.ok((await editor.completions()).includes("n"));
});

test("signature help knows methods, inherited constructors and method values", async () => {
  assert.is(
    (await withStatements("Item i = null;", "i.cost(1, ‸")).signature(),
    "int Item.cost(int count, «boolean isGift»)",
  );
  assert.is((await withStatements("new Book(‸")).signature(), "Item(«int first»)");
  assert.match((await withMembers("f((int, char) -> int g) { g(1, ‸) }")).signature() ?? "", "«char»");
});

test("the outline has classes, members and the program's variables", async () => {
  const editor = await open({ "main.sn": "P {\n  class A { int n; A() { int m = 1 } }\n  A a = null\n}\n" });
  assert.equal(editor.outline(), ["module P", "  class A", "    field n", "    constructor A", "  variable a"]);
});

for (const [wrong, mended] of [
  ["print(true&&false)", "print(true and false)"],
  ["print(!true)", "print(not true)"],
  ['print("a" + "b")', 'print("a" ++ "b")'],
  ['char c = "a"', "char c = 'a'"],
  ["print('ab')", 'print("ab")'],
  ["Book b = new Item(1).next", "Book b = (Book) new Item(1).next"],
  ["Book b = new Book(1).self", "Book b = new Book(1).self()"],
  ["bool b = true", "boolean b = true"],
  ["whlie true { }", "while true { }"],
]) {
  test(`a fix makes \`${mended}\` of \`${wrong}\``, async () => {
    assert.is((await withStatements(wrong)).fixed(), `${CLASSES}  ${mended}\n}\n`);
  });
}

test.run();
