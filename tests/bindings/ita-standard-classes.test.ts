import { test } from "uvu";
import * as assert from "uvu/assert";
import { generate, importText, thrownBy } from "./library.ts";

const SOURCE = `#include <String.ih>
public:
int sum(Array<int> numbers) {
  int total = 0;
  for (int i = 0; i < numbers.count; i++) total += numbers.get(i);
  return total;
}
String shout(String text) { return text.upper(); }`;

test("the standard classes that a library uses are made, passed and returned by JavaScript", async () => {
  const { js, declarations } = await generate({ "words.ita": SOURCE }, { gcStress: true });
  const library = await (await importText(js)).default();
  const numbers = new library["Array<int>"](2, 20);
  numbers.add(2);
  assert.is(library.sum(numbers), 42);
  assert.is(library.shout(new library.String("um,dois")).split(",").last().text(), "DOIS");
  const error = thrownBy(() => numbers.get(3));
  assert.equal([error.name, error.code], ["ContractError", "PRECONDITION"]);
  assert.match(declarations, 'readonly "Array<int>": {');
  assert.match(declarations, "shout(text: String | null): String | null;");
});

test.run();
