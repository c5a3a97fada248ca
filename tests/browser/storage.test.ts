/** The playground's stored formats and its model of a program, which need no browser. */
import { unzipSync } from "fflate";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { gatherExamples } from "../../scripts/build/examples.ts";
import { check } from "../../src/api/compile.ts";
import { planProgram } from "../../src/compiler/project.ts";
import { LANGUAGES } from "../../src/languages/registry.ts";
import { splitArguments } from "../../src/page/arguments.ts";
import { coalesce } from "../../src/playground/coalesce.ts";
import { bytesOfFile } from "../../src/playground/files.ts";
import { parseMoment } from "../../src/playground/moment.ts";
import { DEFAULT_SETTINGS, isChecked, languageOf, parseProject, textsOf } from "../../src/playground/project.ts";
import { Drafts } from "../../src/playground/storage/drafts.ts";
import { decodeLink, encodeLink } from "../../src/playground/storage/links.ts";
import { Store } from "../../src/playground/storage/store.ts";
import { withoutManifest } from "../../src/playground/storage/zip.ts";
import { PINNED, PINNED_FULL, PINNED_MOMENT } from "./fixtures.ts";

const test = suite("playground storage");

function projectOf(files: Record<string, string>) {
  return { ...DEFAULT_SETTINGS, input: "", files: Object.entries(files).map(([name, text]) => ({ name, text })) };
}

/** It refuses a value longer than `room`. */
function storeOver(entries: Map<string, string>, room = Infinity): Store {
  const storage = {
    get length() {
      return entries.size;
    },
    key: (index: number) => [...entries.keys()][index],
    getItem: (key: string) => entries.get(key) ?? null,
    setItem: (key: string, value: string) => value.length <= room && entries.set(key, value),
    removeItem: (key: string) => entries.delete(key),
  };
  return new Store(() => storage as unknown as Storage);
}

function draftsOver(entries: Map<string, string>): Drafts {
  return new Drafts(storeOver(entries), storeOver(new Map()));
}

/** It was stored before there were checked runs. */
const UNCHECKED = { ...PINNED.project, checked: false };

test("a link of version 1 opens", async () => {
  assert.equal(await decodeLink(PINNED.link), UNCHECKED);
});

test("a link of version 1 that carries a step opens", async () => {
  assert.equal(await decodeLink(PINNED_MOMENT.link), PINNED_MOMENT.content);
});

test("a link, a draft and a zip with every optional field open whole", async () => {
  const { project, link, storage, zip } = PINNED_FULL;
  assert.equal(await decodeLink(link), project);
  const [draft] = draftsOver(new Map(Object.entries(storage))).list();
  assert.equal([draft.project, draft.edited], [project, "int n;"]);
  const { files, rest } = withoutManifest(new Map(Object.entries(unzipSync(zip))));
  assert.equal(
    [...files].map(([name, bytes]) => [name, [...bytes]]),
    project.files.map((file) => [file.name, [...bytesOfFile(file)]]),
  );
  assert.equal(parseProject({ ...rest, files: project.files }), project);
});

test("a moment needs a step, and whatever else in it cannot be read is left out", () => {
  for (const step of [undefined, 0, 1.5, "2", 2 ** 60]) assert.is(parseMoment({ step }), undefined);
  const breakpoints = [null, { file: "a.c", line: 0 }, { file: 1, line: 1 }, { file: "a.c", line: 2, condition: 3 }];
  assert.equal(parseMoment({ step: 2, breakpoints, typed: ["a\n", 4], watches: "n" }), {
    step: 2,
    breakpoints: [{ file: "a.c", line: 2 }],
    typed: ["a\n"],
    watches: [],
  });
});

test("a draft of version 1 opens", () => {
  const drafts = draftsOver(new Map(Object.entries(PINNED.storage)));
  assert.equal(drafts.list(), [{ id: "k3x9q2m1ab", saved: 1797847200000, project: UNCHECKED }]);
});

test("links and drafts keep the choice of a checked run, either way", async () => {
  for (const checked of [true, false]) {
    const project = { ...projectOf({ "a.c": "" }), checked };
    const drafts = draftsOver(new Map());
    drafts.save(project);
    assert.equal([await decodeLink(await encodeLink(project)), drafts.list()[0].project], [project, project]);
  }
});

test("a link carries any text, in characters that need no escaping", async () => {
  const project = projectOf({ "ação.ll": "</script> \u0000 😀 \ud800 #%&\r\n" });
  const link = await encodeLink(project);
  assert.match(link, /^#program=1\.[\w-]+$/);
  assert.equal(await decodeLink(link), project);
});

test("a link that is cut short, is newer or unpacks too far is refused", async () => {
  for (const link of [PINNED.link.slice(0, -8), "#program=1.", "#program=1.%%", "#program="]) {
    assert.is(await decodeLink(link), "damaged", link);
  }
  assert.is(await decodeLink(PINNED.link.replace("=1.", "=2.")), "newer");
  assert.is(await decodeLink(await encodeLink(projectOf({ "big.c": " ".repeat(2 ** 23) }))), "damaged");
});

test("a project needs a main file in a language, and plain distinct names", () => {
  const named = (...names: unknown[]) => ({ files: names.map((name) => ({ name, text: "" })) });
  const wrong = [null, 3, {}, { files: [null] }, named(), named("notes.txt"), named("a.c", "a.c"), named(7)];
  for (const name of ["", "../a.c", "/a.c", "./a.c", "a\n.c"]) wrong.push(named("main.c", name));
  for (const value of wrong) assert.is(parseProject(value), undefined, JSON.stringify(value));
  assert.equal(parseProject({ ...named("a.c"), level: 9, checked: 1, future: true }), {
    ...projectOf({ "a.c": "" }),
    checked: false,
  });
});

test("saving replaces a draft, unless another tab has changed it", () => {
  const drafts = draftsOver(new Map());
  const first = drafts.save(projectOf({ "a.c": "first" }));
  drafts.save(projectOf({ "a.c": "this tab" }), first);
  drafts.save(projectOf({ "a.c": "that tab" }), first);
  const texts = drafts.list().map(({ project }) => project.files[0].text);
  assert.equal(texts.sort(), ["that tab", "this tab"]);
});

test("entries that cannot be read are passed over, and kept", () => {
  const newer = JSON.stringify({ version: 2, saved: 1, project: PINNED.project });
  const entries = new Map(
    Object.entries({ "cruzeiro.draft.a": newer, "cruzeiro.draft.b": "{", "cruzeiro.draft.c": "null" }),
  );
  const drafts = draftsOver(entries);
  drafts.save(PINNED.project);
  assert.equal([drafts.list().length, entries.size, entries.get("cruzeiro.draft.a")], [1, 4, newer]);
});

test("a draft that storage refuses is held by the tab, and is stored in its old place once there is room", () => {
  const [entries, spare] = [new Map<string, string>(), new Map<string, string>()];
  const drafts = new Drafts(storeOver(entries, 300), storeOver(spare));
  const long = projectOf({ "a.c": "x".repeat(300) });
  const refused = drafts.save(long, drafts.save(projectOf({ "a.c": "short" })));
  assert.ok(refused.unstored && drafts.areAtRisk);
  const reloaded = new Drafts(storeOver(entries, 300), storeOver(spare));
  assert.equal(
    reloaded.list().map(({ project }) => project),
    [long],
  );
  reloaded.save(projectOf({ "a.c": "shorter" }), reloaded.find(refused.id));
  assert.equal([reloaded.areAtRisk, entries.size, spare.size], [false, 1, 0]);
  assert.is(draftsOver(entries).find(refused.id)?.project.files[0].text, "shorter");
});

test("where storage is forbidden, drafts last as long as the page", () => {
  const forbidden = new Store(() => {
    throw new Error("forbidden");
  });
  const drafts = new Drafts(forbidden, forbidden);
  const saved = drafts.save(PINNED.project, drafts.save(projectOf({ "a.c": "" })));
  assert.equal([drafts.list(), drafts.areAtRisk], [[saved], true]);
});

test("arguments are split at spaces outside quotes", () => {
  assert.equal(splitArguments(` a  "b c" '' d'e`), ["a", "b c", "", "d'e"]);
  assert.equal(splitArguments(`--name="Ana Maria" -x='a "b"' d'água d'ouro`), [
    "--name=Ana Maria",
    '-x=a "b"',
    "d'água",
    "d'ouro",
  ]);
});

test("calls made during a task become one more run", async () => {
  const outdated: boolean[] = [];
  const call = coalesce(async (isOutdated) => {
    await Promise.resolve();
    outdated.push(isOutdated());
  });
  await Promise.all([call(), call(), call()]);
  assert.equal(outdated, [true, false]);
});

test("every language has examples, and each has all the files that it needs", async () => {
  const examples = gatherExamples();
  assert.equal(new Set(examples.map(({ language }) => language)), new Set(LANGUAGES.map(({ name }) => name)));
  assert.is(new Set(examples.map(({ name }) => name)).size, examples.length);
  for (const { name, project } of examples) {
    assert.equal(parseProject(project), project, name);
    assert.is(isChecked(project), languageOf(name)?.name === "ita", name);
    const files = textsOf(project);
    const plan = await planProgram(new Map(Object.entries(files).reverse()));
    assert.is(plan?.units[0], project.files[0].name, name);
    assert.equal((await check({ files, entry: plan?.units })).diagnostics, [], name);
  }
});

test.run();
