/** Where very many classes meet, the code that chooses among them is shared, and behaves as any other. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { printProgram } from "../../src/ir/print.ts";
import { linkProgram, prepareProgram } from "../support/programs.ts";
import { times } from "./sources.ts";

/** Every class meets every call. `ending` follows the sum, on the last lines. */
const crowdInBol = (count: number, ending = "") => `${times(
  count,
  (index) => `class C${index}\nvars ${index % 2 ? "other, " : ""}size
method plus(x)\nvars sum\nbegin\nsum = x + self.size\nreturn sum\nend-method\nend-class\n`,
)}class Heir\nend-class\nclass Box\nvars item\nend-class
begin\nvars box, item, heir, sum\nbox = new Box
${times(count, (index) => `box.item = new C${index}\nitem = box.item\nitem.size = ${index}\nsum = item.plus(sum)\n`)}io.print(sum)
${ending}\nend`;

const crowdInLl = (count: number, ending = "") => `module Main is from IO import all;
${times(
  count,
  (index) => `type T${index} subtypeof tuple is constructors | New() => return <<${index}>>
functions | Size(t) => return t[1] | Plus(t, u) => return t[1] + Size(u) endtype;\n`,
)}begin items := {${times(count, (index) => `T${index}.New()`, ",")}}; sum := 0;
forall item in Values(items) do sum := sum + Plus(item, items[2]) endforall; WriteLn(sum);
${ending}\nendmodule`;

function runs(what: string, file: string, text: string, stdout: string, code?: string) {
  test(`${file}: ${what}`, async () => {
    const run = await prepareProgram({ files: { [file]: text } });
    const error = code && `${text.split("\n").length - 1} ${code}`;
    for (const mode of ["interpret", "O3"] as const) {
      const outcome = await run(mode);
      const found = /:(\d+):\d+: runtime error: .*\[(\w+)\]$/m.exec(outcome.stderr)?.slice(1).join(" ");
      assert.equal([outcome.stdout, found], [stdout, error], outcome.stderr);
    }
  });
}

const INHERITING = "heir = new Heir\nheir._prototype = item\nbox.item = heir\nitem = box.item\nitem.size = 5";
runs(
  "members are inherited",
  "main.bol",
  crowdInBol(70, `${INHERITING}\nsum = item.plus(1)\nio.print(sum)`),
  "2415\n6\n",
);
runs("a missing method is located", "main.bol", crowdInBol(70, "item.minus(1)"), "2415\n", "NO_SUCH_METHOD");
runs("a missing attribute is located", "main.bol", crowdInBol(71, "sum = item.other"), "2485\n", "NO_SUCH_ATTRIBUTE");
runs("a wrong arity is located", "main.bol", crowdInBol(70, "item.plus()"), "2415\n", "WRONG_ARITY");
runs(
  "a missing method is located",
  "main.ll",
  crowdInLl(40, "items[1] := 7; WriteLn(Size(items[1]))"),
  "820\n",
  "NOT_APPLICABLE",
);

for (const [file, crowd] of Object.entries({ "main.bol": crowdInBol, "main.ll": crowdInLl })) {
  test(`${file}: the code grows in step with the classes`, async () => {
    const size = async (count: number) =>
      printProgram((await linkProgram({ files: { [file]: crowd(count) } })).program).length;
    assert.ok((await size(300)) < 3.3 * (await size(100)));
  });
}

test.run();
