/** The C library under a WASI host that is not ours: Node's, with the folders and the clocks that others offer. */
import { readFileSync } from "node:fs";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { filesUnder } from "../../scripts/build/step.ts";
import { Session } from "../cli/command.ts";
import { cProgram } from "../cli/samples.ts";
import { inC, picturesOf } from "../drawing/pictures.ts";
import { compileLinked, linkProgram } from "../support/programs.ts";
import { inScratchFolder } from "../support/scratch.ts";

const test = suite("other WASI hosts");

/** Like wasmtime, it has no clock of the process's time. Its monotonic one starts at an hour, and gains 1 s a reading. */
const HOST = `
  const [preopens, ...args] = process.argv.slice(1);
  const wasi = new (require("node:wasi").WASI)({ version: "preview1", args: ["a", ...args], preopens: JSON.parse(preopens) });
  let seconds = 3600n;
  function clock_time_get(clock, _, result) {
    if (clock !== 1) return 8;
    new DataView(instance.exports.memory.buffer).setBigUint64(result, seconds++ * 10n ** 9n, true);
    return 0;
  }
  const imports = { wasi_snapshot_preview1: { ...wasi.wasiImport, clock_time_get } };
  const instance = new WebAssembly.Instance(new WebAssembly.Module(fs.readFileSync("a.wasm")), imports);
  wasi.start(instance);`;

const COMMAND = [process.execPath, "--no-warnings", "--no-turbo-fast-api-calls", "--eval", HOST];

async function moduleOf(source: string) {
  return (await compileLinked((await linkProgram({ files: { "a.c": source } })).program, { level: 0 })).wasm;
}

/** What the program printed, and then the files that it made. */
async function runUnder(wasm: Uint8Array, preopens: Record<string, string>, ...args: string[]) {
  return inScratchFolder({ "a.wasm": wasm, "one/.keep": "", "two/.keep": "" }, async (cwd) => {
    const { stdout, stderr } = await new Session([...COMMAND, JSON.stringify(preopens), ...args], { cwd }).finish();
    const made = filesUnder(cwd).filter((path) => readFileSync(path, "latin1") === "made");
    return [stdout + stderr, ...made.map((path) => path.slice(cwd.length + 1))].join(" ").trim();
  });
}

const MAKES = cProgram(`FILE *file = fopen(argv[1], "w");
  if (!file) return perror(""), 0;
  fputs("made", file);
  fclose(file);
  if (argc > 2 && (argv[2][0] ? rename(argv[1], argv[2]) : remove(argv[1]))) perror("");`);

test("a path lies in the folder that the host offers for it", async () => {
  const wasm = await moduleOf(MAKES);
  for (const [preopens, args, expected] of [
    [{ other: "one", ".": "two" }, ["x"], "two/x"],
    [{ "/": "one", "./": "two" }, ["./x"], "two/x"],
    [{ "/data": "one", "/": "two" }, ["x"], "two/x"],
    [{ "/sandbox": "one" }, ["x"], "one/x"],
    [{ ".": "one", data: "two" }, ["./data/x"], "two/x"],
    [{ ".": "one", data: "two" }, ["database"], "one/database"],
    [{ "/data/": "one", "/": "two" }, ["/data//x"], "one/x"],
    [{ "/data": "one", "/": "two" }, ["/x"], "two/x"],
    [{ "/data": "one", ".": "two" }, ["x", "/data/y"], "one/y"],
    [{ other: "one", ".": "two" }, ["x", ""], ""],
    [{ "/a": "one", "/b": "two" }, ["x"], "No such file or directory"],
    [{}, ["x"], "No such file or directory"],
  ] as const) {
    assert.is(await runUnder(wasm, preopens, ...args), expected, JSON.stringify([preopens, args]));
  }
});

test("with no clock of the process's time, `clock` is the time since the start", async () => {
  const wasm = await moduleOf(
    cProgram('clock_t first = clock(); printf("%ld %ld", first, clock());', "#include <time.h>"),
  );
  assert.is(await runUnder(wasm, {}), "1000000 2000000");
});

test("descriptors, folders, sleeps and keys need nothing that only our host has", async () => {
  const body = `char path[99];
    struct stat status;
    mkdir("box", 0755), chdir("box");
    int file = open("x", O_RDWR | O_CREAT, 0644), copy = dup(file);
    pwrite(file, "made!", 5, 0), close(file), ftruncate(copy, 4), fsync(copy), usleep(1);
    stat(strcat(getcwd(path, sizeof path), "/x"), &status);
    printf("%d %s %ld %d %d", file, path, status.st_size, getch(), system("cls"));
    DIR *folder = opendir(".");
    for (struct dirent *entry; (entry = readdir(folder));) if (entry->d_type == DT_REG) printf(" %s", entry->d_name);`;
  const headers = ["conio", "dirent", "fcntl", "string"].map((name) => `#include <${name}.h>`).join("\n");
  assert.is(
    await runUnder(await moduleOf(cProgram(body, headers)), { ".": "one" }),
    "3 /work/box/x 4 -1 -1 x one/box/x",
  );
});

test("an animation is the same file as under our host", async () => {
  const files = inC(
    'draw_open("a.png", 30, 30); for (int r = 0; r < 4; r++) draw_circle(15, 15, 3 * r), draw_frame(9);',
  );
  await inScratchFolder({ "a.wasm": await moduleOf(files["main.c"]) }, async (cwd) => {
    const { stderr } = await new Session([...COMMAND, '{ ".": "." }'], { cwd }).finish();
    assert.equal([stderr, readFileSync(`${cwd}/a.png`)], ["", (await picturesOf(files))["a.png"]]);
  });
});

test.run();
