import { test } from "uvu";
import * as assert from "uvu/assert";
import { Scopes } from "../../../src/languages/shared/scope.ts";
import { SourceFile } from "../../../src/source/file.ts";

const span = { file: new SourceFile("test", ""), start: 0, end: 0 };

test("an inner declaration hides an outer one until its scope is left", () => {
  const scopes = new Scopes<string>();
  scopes.declare("x", span, "outer");
  scopes.enter();
  assert.is(scopes.findInnermost("x"), undefined);
  assert.is(scopes.declare("x", span, "inner"), undefined);
  scopes.declare("y", span, "inner");
  assert.is(scopes.find("x")?.meaning, "inner");
  scopes.leave();
  assert.is(scopes.find("x")?.meaning, "outer");
  assert.equal([...scopes.names()], ["x"]);
});

test("a redeclaration gives the earlier binding and keeps it", () => {
  const scopes = new Scopes<number>();
  scopes.declare("x", span, 1);
  assert.is(scopes.declare("x", span, 2)?.meaning, 1);
  assert.is(scopes.find("x")?.meaning, 1);
});

test("only `use` marks a binding as used", () => {
  const scopes = new Scopes<number>();
  scopes.enter();
  scopes.declare("found", span, 1);
  scopes.declare("used", span, 2);
  scopes.find("found");
  scopes.use("used");
  assert.equal([...scopes.names((meaning) => meaning === 2)], ["used"]);
  assert.equal(
    scopes.leave().map(({ used }) => used),
    [false, true],
  );
});

test.run();
