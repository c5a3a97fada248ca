import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { MemoryFolder } from "../../src/host/memory.ts";
import { DiskFolder } from "../../src/host/node/folder.ts";
import { inScratchFolder } from "../support/scratch.ts";

const READ = { read: true, write: false, create: false, exclusive: false, truncate: false };
const WRITE = { ...READ, write: true, create: true, truncate: true };

function codeOf(action) {
  try {
    action()?.close();
    return "ok";
  } catch (error) {
    return error.code;
  }
}

function checkOrdinaryUse(folder) {
  const file = folder.open("a.txt", WRITE);
  file.write(Uint8Array.of(7), 2);
  const bytes = new Uint8Array(5).fill(9);
  assert.equal([file.read(bytes, 0), file.size(), [...bytes]], [3, 3, [0, 0, 7, 9, 9]]);
  file.close();
  const steps = [
    [() => folder.open("./a.txt", { ...WRITE, exclusive: true }), "EEXIST"],
    [() => folder.rename("a.txt", "..b"), "ok"],
    [() => folder.open("a.txt", READ), "ENOENT"],
    [() => folder.rename("..b", "../b"), "EACCES"],
    [() => folder.open("../b", WRITE), "EACCES"],
    [() => folder.remove("..b"), "ok"],
    [() => folder.remove("..b"), "ENOENT"],
  ];
  for (const [action, code] of steps) assert.is(codeOf(action), code, String(action));
}

test("a folder in memory behaves as one on disk", () =>
  inScratchFolder({ "work/kept": "" }, (root) => {
    checkOrdinaryUse(new MemoryFolder());
    checkOrdinaryUse(new DiskFolder(join(root, "work")));
  }));

// Making a link needs a privilege on Windows.
(process.platform === "win32" ? test.skip : test)("links are followed only as far as the folder reaches", () =>
  inScratchFolder({ "other.txt": "kept" }, (root) => {
    const work = join(root, "work");
    mkdirSync(work);
    writeFileSync(join(work, "own.txt"), "");
    const links = { inner: "own.txt", outer: "../other.txt", dangling: "../new.txt", up: "..", circle: "circle" };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(work, name));
    const folder = new DiskFolder(work);
    const paths = ["inner", "outer", "dangling", "up/other.txt", join(root, "other.txt"), "circle"];
    const codes = paths.map((path) => codeOf(() => folder.open(path, WRITE)));
    assert.equal(codes, ["ok", "EACCES", "EACCES", "EACCES", "EACCES", "ELOOP"]);
    assert.is(
      codeOf(() => folder.remove("up/other.txt")),
      "EACCES",
    );
    assert.is(readFileSync(join(root, "other.txt"), "utf8"), "kept");
    assert.not(existsSync(join(root, "new.txt")));
  }),
);

test.run();
