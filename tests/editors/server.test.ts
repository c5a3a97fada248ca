import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inScratchFolder } from "../support/scratch.ts";
import { after, startServer, withServer } from "./client.ts";

const LIST = {
  "list.h": "// Counts the nodes.\nint length(void);\n",
  "list.c": '#include "list.h"\nint length(void) { return 3; }\n',
  "main.c": '#include "list.h"\nint main(void) { return length(); }\n',
  "other.c": "int length(void) { return 4; }\nint main(void) { return length(); }\n",
};
const CALL = after(LIST["main.c"], "return len");
const codes = (diagnostics) => diagnostics.map(({ code }) => code);
const names = (uris) => uris.map((uri) => basename(fileURLToPath(uri))).sort();

test("unsaved text wins over the disk, until it is closed", () =>
  withServer(LIST, async (server) => {
    await server.open("main.c", LIST["main.c"]);
    assert.equal(await server.diagnostics("main.c"), []);
    await server.open("list.h", "int length(int extra);\n");
    await server.diagnostics("main.c", (found) => found.length === 1);
    await server.close("list.h");
    assert.equal(await server.diagnostics("main.c", (found) => found.length === 0), []);
  }));

test("an error in a header is shown there, and goes when its includer closes", () =>
  withServer({ ...LIST, "list.h": "int length(void);\nint x = y;\n" }, async (server) => {
    await server.open("main.c", LIST["main.c"]);
    assert.is((await server.diagnostics("list.h"))[0].range.start.line, 1);
    await server.close("main.c");
    await server.diagnostics("list.h", (found) => found.length === 0);
  }));

test("definition, rename and Run reach the files that are not open, but not another program", () =>
  withServer(LIST, async (server) => {
    await server.open("main.c", LIST["main.c"]);
    assert.equal(names((await server.ask("definition", "main.c", { position: CALL })).map(({ uri }) => uri)), [
      "list.c",
    ]);
    const { changes } = await server.ask("rename", "main.c", { position: CALL, newName: "size" });
    assert.equal(names(Object.keys(changes)), ["list.c", "list.h", "main.c"]);
    const units = await server.connection.sendRequest("cruzeiro/units", { uri: server.uriOf("main.c") });
    assert.equal(
      units.map((path) => basename(path)),
      ["main.c", "list.c"],
    );
  }));

test("a header, a unit and a module are not blamed for having no entry point", () =>
  withServer(LIST, async (server) => {
    const parts = {
      ...LIST,
      "a.ita": "class A { public: int x; }\n",
      "a.ll": "module a is\nendmodule\n",
      "a.bol": "class A\nend-class\n",
      "new.c": "",
    };
    for (const [name, text] of Object.entries(parts)) {
      await server.open(name, text);
      assert.equal(await server.diagnostics(name), [], name);
    }
  }));

test("definition opens a copy of the library's source, which goes with the server", async () => {
  let path = "";
  await withServer({}, async (server) => {
    const text = '#include <stdio.h>\nint main(void) { puts("a"); }\n';
    await server.open("main.c", text);
    const [{ uri, range }] = await server.ask("definition", "main.c", { position: after(text, "put") });
    path = fileURLToPath(uri);
    assert.is(
      readFileSync(path, "utf8").split("\n")[range.start.line].slice(range.start.character, range.end.character),
      "puts",
    );
  });
  assert.not.ok(existsSync(path));
});

test("positions are UTF-16, with any line end and a byte-order mark", () =>
  withServer({}, async (server) => {
    const text = '\ufeffint a = b;\r\nchar *s = "😀é"; int c = d;\r\n';
    await server.open("pasta com espaço/ação.c", text);
    const found = await server.diagnostics("pasta com espaço/ação.c");
    assert.equal(
      found.map(({ range }) => range.end),
      [after(text, "= b"), after(text, "= d")],
    );
    await server.change("pasta com espaço/ação.c", "1", found[1].range);
    assert.is((await server.diagnostics("pasta com espaço/ação.c")).length, 1);
  }));

test("a document with no file takes its language from the editor", () =>
  withServer({}, async (server) => {
    await server.open("untitled:Untitled-1", "int class = x;\n", "c");
    assert.equal(codes(await server.diagnostics("untitled:Untitled-1")), ["undeclared-name"]);
  }));

test("it speaks the editor's language, and takes its settings", () =>
  withServer(
    { "include/size.h": "int size;\n" },
    async (server) => {
      await server.open("main.c", '#include "size.h"\nint main(void) { return size + EXTRA; }\n');
      assert.match((await server.diagnostics("main.c"))[0].message, /`EXTRA` não/);
      const refusal = await server
        .ask("prepareRename", "main.c", { position: { line: 1, character: 5 } })
        .catch((error) => error);
      assert.match(refusal.message, "não é possível renomear `main`");
      await server.connection.sendNotification("workspace/didChangeConfiguration", {
        settings: { cruzeiro: { defines: { EXTRA: 1 } } },
      });
      await server.diagnostics("main.c", (found) => found.length === 0);
    },
    { locale: "pt-BR", initializationOptions: { includeDirectories: ["include"] } },
  ));

test("a comment stays text in a hover", () =>
  withServer({}, async (server) => {
    await server.open("main.c", "// <img src=x> [a](b) *c* and `d<e`\nint x;\n");
    const { contents } = await server.ask("hover", "main.c", { position: { line: 1, character: 4 } });
    assert.match(contents.value, "\\<img src=x> \\[a](b) \\*c\\* and `d<e`");
  }));

test("formatting says why it leaves a file alone", () =>
  withServer({}, async (server) => {
    await server.open("main.c", "int main(void) {\n  return 1\n}\n");
    assert.is(await server.ask("formatting", "main.c", { options: {} }), null);
    assert.match(server.shown[0], "line 2: missing `;`");
  }));

test("`>` asks for completion only as the end of `->`", () =>
  withServer({}, async (server) => {
    const text = "int f(int a) { return a >";
    await server.open("main.c", text);
    const context = { triggerKind: 2, triggerCharacter: ">" };
    assert.equal(await server.ask("completion", "main.c", { position: after(text, ">"), context }), []);
  }));

test("no input kills it", () =>
  inScratchFolder({}, async (folder) => {
    const server = await startServer(folder);
    const texts = [
      "\0\x01\x02",
      "\ud800",
      "(".repeat(100_000),
      "{".repeat(5000),
      `x = ${"a.".repeat(50_000)}`,
      '"',
      "/*",
      "(*",
      "#include __FILE__\n",
    ];
    const methods = [
      "hover",
      "completion",
      "signatureHelp",
      "definition",
      "references",
      "documentSymbol",
      "semanticTokens/full",
      "formatting",
    ];
    for (const name of ["a.c", "a.ita", "a.bol", "a.sn", "a.lgm", "a.ll", "a.txt"]) {
      await server.open(name, "");
      for (const text of texts) {
        await server.change(name, text);
        for (const method of methods) await server.ask(method, name, { position: { line: 0, character: 1e9 } });
      }
      await server.close(name);
    }
    await server.ask("hover", "never-opened.c", { position: { line: 7, character: 7 } });
    assert.equal(server.logged, []);

    server.child.stdin.write("Content-Length: 5\r\n\r\n{oops");
    await server.connection.sendNotification("textDocument/didOpen", {});
    await server.connection.sendRequest("textDocument/hover", {}).catch(() => {});
    await server.open("b.c", "int x;\n");
    await server.ask("hover", "b.c", { position: { line: -1, character: -1 } });
    assert.ok(await server.ask("hover", "b.c", { position: { line: 0, character: 4 } }));
    assert.is(await server.stop(), 0);
  }));

test("it ends when its input does", () =>
  inScratchFolder({}, async (folder) => {
    const { child, connection } = await startServer(folder);
    child.stdin.end();
    assert.equal(await once(child, "exit"), [1, null]);
    connection.dispose();
  }));

test.run();
