/** What a C program learns of its host: the environment, the disk, and waiting. */
import { realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { interpret } from "../../src/index.ts";
import { cruzeiro, cruzeiroWith, POSIX } from "../cli/command.ts";
import { cProgram } from "../cli/samples.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { needing } from "../support/skip.ts";

const test = suite("the system");

function filesOf(body: string) {
  return { "a.c": cProgram(body, "#include <errno.h>\n#include <fcntl.h>\n#include <string.h>") };
}

test("the environment is what `env` gives, and nothing else", async () => {
  const files = filesOf("for (char **variable = environ; *variable; variable++) puts(*variable);");
  assert.is((await interpret({ files }, { env: { NOME: "João=1", EMPTY: "" } })).stdout, "NOME=João=1\nEMPTY=\n");
  assert.is((await interpret({ files })).stdout, "");
  assert.instance(await interpret({ files }, { env: { "A=B": "" } }).catch((error) => error), TypeError);
});

test("output that a listener watches is no terminal", async () => {
  const files = filesOf('printf("%d %d", isatty(1), system("cls"));');
  assert.is((await interpret({ files }, { onStdout() {} })).stdout, "0 -1");
});

test("what was printed shows before a sleep, which a signal ends", async () => {
  const stop = new AbortController();
  const options = { signal: stop.signal, onStdout: (text: string) => stop.abort(text) };
  const files = filesOf('printf("asleep"); sleep(100000);');
  assert.is(await interpret({ files }, options).catch((reason) => reason), "asleep");
});

test("--timeout ends a sleep", async () => {
  const files = filesOf('printf("asleep"); sleep(100000);');
  const { status, stdout, stderr } = await cruzeiroWith(files, "run --interpret --timeout 1 a.c");
  assert.equal([status, stdout, stderr.includes("[TIMEOUT]")], [70, "asleep", true]);
});

const FOLLOWS_LINKS = filesOf(`char path[4096];
  struct stat status;
  puts(getcwd(path, sizeof path));
  *strrchr(path, '/') = 0;
  printf("%d %d\\n", stat(path, &status) == 0 && S_ISDIR(status.st_mode), access(path, W_OK) < 0 && errno == EACCES);
  lstat("short", &status);
  printf("%d %.*s ", S_ISLNK(status.st_mode), readlink("short", path, sizeof path), path);
  printf("%d ", open("short", O_RDONLY | O_NOFOLLOW) < 0 && errno == ELOOP);
  printf("%d ", !realpath("circle", path) && errno == ELOOP);
  printf("%d ", stat("outer", &status) < 0 && errno == EACCES);
  printf("%d ", !realpath("outer", path) && errno == EACCES);
  printf("%d\\n", truncate("outer", 0) < 0 && errno == EACCES);
  chdir("short"), chdir("..");
  puts(getcwd(path, sizeof path));`);

needing(
  test,
  POSIX,
  "links",
)("on a disk, paths are real, and links are followed only inside the folder", () =>
  inScratchFolder({ ...FOLLOWS_LINKS, "work/a/b/c.txt": "" }, async (cwd) => {
    const work = realpathSync(join(cwd, "work"));
    for (const [name, target] of Object.entries({ short: "a/b", circle: "circle", outer: "../a.c" }))
      symlinkSync(target, join(work, name));
    const { stdout, stderr } = await cruzeiro("run --interpret --dir work a.c", { cwd });
    assert.is(stdout + stderr, `${work}\n1 1\n1 a/b 1 1 1 1 1\n${work}/a\n`);
  }),
);

test.run();
