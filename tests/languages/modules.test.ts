import { test } from "uvu";
import * as assert from "uvu/assert";
import { Diagnostics } from "../../src/diagnostics/diagnostic.ts";
import { findFile, ModuleLoader } from "../../src/languages/shared/modules.ts";
import { SourceFile } from "../../src/source/file.ts";

/** Loads `main`, in a language where a file is the list of the files that it imports. */
function load(texts, includeDirectories = []) {
  const files = new Map(Object.entries(texts).map(([path, text]) => [path, new SourceFile(path, text)]));
  const diagnostics = new Diagnostics();
  const request = { read: (path) => files.get(path), options: { includeDirectories } };
  const loader = new ModuleLoader(diagnostics, (file) => {
    for (const { 0: name, index } of file.text.matchAll(/\S+/g)) {
      loader.load(findFile(request, file, name), { file, start: index, end: index + name.length });
    }
    return file.path;
  });
  loader.load(files.get("main"));
  return { order: loader.units, diagnostics: diagnostics.list() };
}

test("a file comes once, after its imports", () => {
  assert.equal(load({ main: "a b", a: "c", b: "c a", c: "" }).order, ["c", "a", "b", "main"]);
});

test("the importer's folder wins over the include path", () => {
  const { order } = load({ main: "a", "lib/a": "b", "lib/b": "", "first/b": "" }, ["first", "lib"]);
  assert.equal(order, ["lib/b", "lib/a", "main"]);
});

test("a cycle is reported at the import that closes it", () => {
  const [cycle, ...others] = load({ main: "a", a: "b", b: "a" }).diagnostics;
  assert.is(cycle.span.file.path, "b");
  assert.match(cycle.message.en, "a → b → a");
  assert.equal(others, []);
});

test.run();
