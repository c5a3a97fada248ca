/** One set of rules for every kind of working folder. On Linux, the system itself is held to them too. */
import * as fs from "node:fs";
import { join, win32 } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { scratchCopyOf } from "../../src/cli/bench/scratch-folder.ts";
import { MemoryFolder } from "../../src/host/files/memory-folder.ts";
import { decodePath, encodePath } from "../../src/host/files/names.ts";
import { READ_ONLY as READ } from "../../src/host/io.ts";
import { diskFile, diskStatus } from "../../src/host/node/disk-file.ts";
import { DiskFolder, diskPlaces } from "../../src/host/node/folder.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { needing } from "../support/skip.ts";

const test = suite("folders");

const WRITE = { ...READ, write: true, create: true, truncate: true };
const FILES = { "a.txt": "A", "b.txt": "B", "full/item.txt": "I", "full/inner/deep.txt": "D", "other/last.txt": "L" };

function codeOf(action) {
  try {
    action()?.close();
    return "ok";
  } catch (error) {
    return error.code;
  }
}

function contentOf(folder, path) {
  const [file, bytes] = [folder.open(path, READ), new Uint8Array(9)];
  try {
    return new TextDecoder().decode(bytes.subarray(0, file.read(bytes, 0)));
  } finally {
    file.close();
  }
}

function systemFolder(root) {
  const at = (path) => Buffer.from(encodePath(path === "" ? "" : `${root}/${path}`));
  const flags = ({ write, exclusive }) => (write ? `w${exclusive ? "x" : ""}+` : "r");
  return {
    open: (path, mode) => diskFile(fs.openSync(at(path), flags(mode)), false),
    removeFile: (path) => fs.unlinkSync(at(path)),
    removeFolder: (path) => fs.rmdirSync(at(path)),
    makeFolder: (path) => fs.mkdirSync(at(path)),
    status: (path) => diskStatus(fs.statSync(at(path), { bigint: true })),
    linkTarget: (path) => fs.readlinkSync(at(path)),
    rename: (from, to) => fs.renameSync(at(from), at(to)),
  };
}

const ACTIONS = {
  read: (folder, path) => folder.open(path, READ),
  write: (folder, path) => folder.open(path, { ...WRITE, read: true }),
  create: (folder, path) => folder.open(path, { ...WRITE, exclusive: true }),
  unlink: (folder, path) => folder.removeFile(path),
  rmdir: (folder, path) => folder.removeFolder(path),
  rename: (folder, from, to) => folder.rename(from, to),
  mkdir: (folder, path) => folder.makeFolder(path),
  readlink: (folder, path) => void folder.linkTarget(path),
  is: (folder, path, kind) => assert.is(folder.status(path, true).kind, kind),
  holds: (folder, path, text) => assert.is(contentOf(folder, path), text),
};

/** Each step is an action, its operands, and how it ends. */
const RULES = {
  "a path is walked": `read ./full//inner/../item.txt ok; read absent/../a.txt ENOENT; read a.txt/../b.txt ENOTDIR;
    read a.txt/ ENOTDIR; read a.txt/. ENOTDIR; read a.txt/x ENOTDIR; read  ENOENT; read ${"x".repeat(256)} ENAMETOOLONG`,
  "a file is made only in a folder that exists": `write missing/x ENOENT; write results/ EISDIR; read results ENOENT;
    write a.txt/x ENOTDIR; write full/new ok; read full/new ok; create ./a.txt EEXIST; create full EEXIST;
    write a.txt ok; holds a.txt  ok`,
  "a folder is no file": `read full ok; read full/ ok; read . ok; holds full x EISDIR; write full EISDIR;
    unlink full EISDIR; unlink a.txt/ ENOTDIR; rmdir a.txt ENOTDIR`,
  "a folder outlasts its files, and goes only when empty": `rmdir other ENOTEMPTY; unlink other/last.txt ok;
    unlink other/last.txt ENOENT; write other/again ok; unlink other/again ok; rmdir other/. EINVAL; rmdir other/ ok;
    rmdir other ENOENT; write other/again ENOENT`,
  "a folder is made, and has a status": `mkdir new/ ok; is new folder ok; mkdir new EEXIST; mkdir a.txt EEXIST;
    mkdir . EEXIST; mkdir absent/x ENOENT; mkdir a.txt/x ENOTDIR; write new/x ok; is new/x file ok; is new/x/ file ENOTDIR;
    is absent file ENOENT; readlink a.txt EINVAL; readlink absent ENOENT`,
  "a file is renamed": `rename a.txt ..b ok; read a.txt ENOENT; rename ..b b.txt ok; holds b.txt A ok;
    rename b.txt ./b.txt ok; holds b.txt A ok; rename a.txt c ENOENT; rename b.txt missing/c ENOENT;
    rename b.txt full EISDIR; rename b.txt c/ ENOTDIR; rename full/item.txt full ENOTEMPTY`,
  "a folder is renamed with all that it holds": `rename other full ENOTEMPTY; rename other a.txt ENOTDIR;
    rename full full/inner/x EINVAL; rename full/inner full ENOTEMPTY; rename full/. x EBUSY; rename full moved/ ok;
    holds moved/inner/deep.txt D ok; read full/item.txt ENOENT`,
};

const onLinux = needing(test, process.platform === "linux", "Linux");

const KINDS = {
  "in memory": [test, () => new MemoryFolder(FILES)],
  "on disk": [test, (root) => new DiskFolder(root)],
  "copied for a benchmark": [test, (root) => scratchCopyOf(new DiskFolder(root))],
  "by Linux's own calls": [onLinux, systemFolder],
} as const;

for (const [kind, [register, make]] of Object.entries(KINDS)) {
  const check = (name, steps, add = register) =>
    add(`${kind}: ${name}`, () =>
      inScratchFolder(FILES, (root) => {
        const folder = make(root);
        for (const step of steps.split(/;\s+/)) {
          const [action, ...operands] = step.split(" ");
          const expected = operands.pop();
          assert.is(
            codeOf(() => ACTIONS[action](folder, ...operands)),
            expected,
            step,
          );
        }
      }),
    );
  for (const [name, steps] of Object.entries(RULES)) check(name, steps);
  const bytesApart = "write av\udcf4 ok; read av\udcf3 ENOENT; read av\ufffd ENOENT; read avô ENOENT; read av\udcf4 ok";
  check("names that are not UTF-8 stay apart", bytesApart, onLinux);
  check(
    "a folder replaces an empty one",
    "unlink other/last.txt ok; rename full other ok; read other/inner ok",
    onLinux,
  );
  if (make !== systemFolder) {
    const outside = "write ../b EACCES; rename a.txt ../b EACCES; read full/../../absent/x EACCES; write /b EACCES";
    check("nothing outside is made or examined", "mkdir ../b EACCES; is .. folder EACCES; readlink ../b EACCES");
    check("nothing outside is reached", outside);
  }

  if (make !== systemFolder) {
    register(`${kind}: a folder is listed in order, with the kind and the number of each entry`, () =>
      inScratchFolder(FILES, (root) => {
        const folder = make(root);
        const entries = folder.open("full", READ).entries?.() ?? [];
        assert.is(
          entries.map(({ name, kind }) => `${name} ${kind}`).join(),
          ". folder,.. folder,inner folder,item.txt file",
        );
        assert.equal(
          entries.map(({ serial }) => serial),
          ["full", ".", "full/inner", "full/item.txt"].map((path) => folder.status(path, true).serial),
        );
      }),
    );
  }

  register(`${kind}: a gap in a file is zeros`, () =>
    inScratchFolder(FILES, (root) => {
      const file = make(root).open("a.txt", WRITE);
      file.write(Uint8Array.of(7), 2);
      const bytes = new Uint8Array(5).fill(9);
      assert.equal([file.read(bytes, 0), file.size(), [...bytes]], [3, 3, [0, 0, 7, 9, 9]]);
      file.close();
    }),
  );
}

test("in memory, a path that ends in / is an empty folder, and only files are given back", () => {
  const folder = new MemoryFolder({ "out/": "", "./in/../a.txt": "A", "../outside.h": "O" });
  folder.open("out/new.txt", WRITE);
  assert.equal(
    folder.files().map(([path]) => path),
    ["out/new.txt", "a.txt", "../outside.h"],
  );
});

test("a name comes back as the bytes that it was", () => {
  const bytes = [0xef, 0xbb, 0xbf, 0xc3, 0xa9, 0xf4, 0xf0, 0x9f, 0x92, 0x80, 0xed, 0xa0, 0x80, 0xef, 0xbf, 0xbd, 0xc3];
  const name = decodePath(Uint8Array.from(bytes));
  assert.equal([name, [...encodePath(name)]], ["\ufeffé\udcf4💀\udced\udca0\udc80\ufffd\udcc3", bytes]);
});

test("on Windows a path has either separator, a drive or a share, and any case", () => {
  const { split, step, contains } = diskPlaces("D:\\Aula", win32);
  assert.equal(split("D:\\Aula", "dados\\2024/a.txt"), { start: "D:\\Aula", names: ["dados", "2024", "a.txt"] });
  assert.equal(split("D:\\Aula", "\\Aula\\a"), { start: "D:\\", names: ["Aula", "a"] });
  assert.equal(split("D:\\Aula", "C:/x"), { start: "C:\\", names: ["x"] });
  assert.equal(split("D:\\Aula", "\\\\server\\share\\x"), { start: "\\\\server\\share\\", names: ["x"] });
  assert.equal(
    [step("D:\\", "a"), step("D:\\a\\b", ".."), step("\\\\server\\share\\", "..")],
    ["D:\\a", "D:\\a", "\\\\server\\share\\"],
  );
  const places = ["d:\\aula\\a", step("D:\\Aula", "."), step("D:\\Aula", ".."), "D:\\Aulas", "C:\\Aula\\a"];
  assert.equal(
    places.map((place) => contains("D:\\Aula", place)),
    [true, true, false, false, false],
  );
});

needing(
  test,
  process.platform !== "win32",
  "links",
)("links are followed only as far as the folder reaches", () =>
  inScratchFolder({ "other.txt": "kept", "work/own.txt": "", "work/a/b/c.txt": "", "work/a/up.txt": "U" }, (root) => {
    const work = join(root, "work");
    const links = { inner: "own.txt", outer: "../other.txt", dangling: "../new.txt", up: "..", circle: "circle" };
    for (const [name, target] of Object.entries({ ...links, deep: join(work, "a/b") }))
      fs.symlinkSync(target, join(work, name));
    const folder = new DiskFolder(work);
    const refused = ["outer", "dangling", "up/other.txt", join(root, "other.txt"), "up/absent/x", "up/other.txt/x"];
    const codes = (paths) => paths.map((path) => codeOf(() => folder.open(path, WRITE)));
    assert.equal(
      codes(refused),
      refused.map(() => "EACCES"),
    );
    assert.equal(codes(["inner", "../work/own.txt", join(work, "own.txt"), "circle"]), ["ok", "ok", "ok", "ELOOP"]);
    assert.is(contentOf(folder, "deep/../up.txt"), "U");
    assert.is(
      codeOf(() => folder.removeFile("up/other.txt")),
      "EACCES",
    );
    assert.is(fs.readFileSync(join(root, "other.txt"), "utf8"), "kept");
    assert.not(fs.existsSync(join(root, "new.txt")));
  }),
);

test.run();
