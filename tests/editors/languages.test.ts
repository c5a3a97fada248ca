/** One sitting with the real server in each language. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { applyEdits } from "../../src/ide/positions.ts";
import { after, withServer } from "./client.ts";

/** Each declares the routine `twice` under a comment, calls it once, and has a variable `total`. */
const SITTINGS = {
  "main.ita": {
    text: `class Box {
public:
    int size;
    // Doubles a number.
    int twice(int n) pre (n > 0) { return n * 2; }
}
int main(void) {
    Box box = new Box;
    int total = box.twice(2);
    return total;
}
`,
    halfTyped: ["box.twice(2);", "box.", "size"],
    misspelled: ["return total", "return totla"],
  },
  "main.c": {
    text: `struct Box { int size; };
// Doubles a number.
int twice(int n) { return n * 2; }
int main(void) {
    struct Box *box = 0;
    int total = twice(2) + !box;
    return total;
}
`,
    halfTyped: ["twice(2) + !box;", "box->", "size"],
    misspelled: ["return total", "return totla"],
  },
  "main.bol": {
    text: `class Box
  vars size
  method twice(n)
  begin
    n = n * 2
    return n
  end-method
end-class
begin
  vars box, total
  box = new Box
  total = box.twice(2)
  io.print(total)
end
`,
    halfTyped: ["box.twice(2)", "box.", "size"],
    misspelled: ["print(total", "print(totla"],
  },
  "main.sn": {
    text: `Main {
  class Box {
    int size;
    // Doubles a number.
    int twice(int n) { return n * 2 }
  }
  Box box = new Box();
  int total = box.twice(2);
  print(total)
}
`,
    halfTyped: ["box.twice(2);", "box.", "size"],
    misspelled: ["print(total", "print(totla"],
  },
  "main.lgm": {
    text: `struct Box { int size; };
// Doubles a number.
int twice(int n) { return n * 2; }
Box box;
int total = twice(2) + length("a");
print(total, box);
`,
    halfTyped: ['twice(2) + length("a");', "box.", "size"],
    misspelled: ["print(total", "print(totla"],
  },
  "main.ll": {
    text: `module Main is
import IO;
// Doubles a number.
function twice(n) is
  return n * 2
endfunction;
begin
  total := twice(2);
  IO.WriteLn(total)
endmodule
`,
    halfTyped: ["twice(2);", "IO.", "ReadInteger"],
    misspelled: ["WriteLn(total", "WriteLn(totla"],
  },
};

const apply = (text, edits) =>
  applyEdits(
    text,
    edits.map(({ range, newText }) => ({ range, text: newText })),
  );

for (const [name, { text, halfTyped, misspelled }] of Object.entries(SITTINGS)) {
  test(`the server knows ${name}`, () =>
    withServer({}, async (server) => {
      const uri = server.uriOf(name);
      await server.open(name, text);
      assert.equal(await server.diagnostics(name), []);

      const position = after(text, "twice(2", 4);
      const { contents } = await server.ask("hover", name, { position });
      assert.match(contents.value, /twice\(/);
      assert.is(contents.value.includes("Doubles a number."), text.includes("//"));
      const [definition] = await server.ask("definition", name, { position });
      assert.equal(definition, { uri, range: { start: after(text, "twice", 5), end: after(text, "twice") } });
      assert.is((await server.ask("references", name, { position, context: { includeDeclaration: true } })).length, 2);
      assert.is((await server.ask("references", name, { position, context: { includeDeclaration: false } })).length, 1);
      const { changes } = await server.ask("rename", name, { position, newName: "doubled" });
      assert.is(apply(text, changes[uri]), text.replaceAll("twice", "doubled"));

      const help = await server.ask("signatureHelp", name, { position: after(text, "twice(2") });
      assert.match(help.signatures[0].parameters[help.activeParameter].label, /\bn\b/);
      assert.match(JSON.stringify(await server.ask("documentSymbol", name)), '"name":"twice"');
      const { data } = await server.ask("semanticTokens/full", name);
      const { tokenTypes } = server.capabilities.semanticTokensProvider.legend;
      const types = data.filter((_, index) => index % 5 === 3).map((type) => tokenTypes[type]);
      assert.ok(
        ["keyword", "parameter", "number"].every((type) => types.includes(type)),
        types.join(),
      );

      const [whole, typed, member] = halfTyped;
      const unfinished = text.replace(whole, typed);
      await server.change(name, unfinished);
      const items = await server.ask("completion", name, { position: after(unfinished, `= ${typed}`) });
      assert.ok(
        items.some(({ label }) => label === member),
        JSON.stringify(items),
      );
      assert.not.ok(items.some(({ label }) => label === "total"));

      const wrong = text.replace(...misspelled);
      await server.change(name, wrong);
      const error = (await server.diagnostics(name)).find(({ severity }) => severity === 1);
      assert.equal(error.range.end, after(wrong, "totla"));
      const [action] = await server.ask("codeAction", name, { range: error.range, context: { diagnostics: [error] } });
      assert.is(apply(wrong, action.edit.changes[uri]), text);

      const crooked = text.replace(/^ +/gm, " ").replace("n * 2", "n*2");
      await server.change(name, crooked);
      assert.is(apply(crooked, await server.ask("formatting", name, { options: {} })), text);
    }));
}

test.run();
