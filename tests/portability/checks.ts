/** What is tried on each kind of host. `folder` holds the samples, their modules, generated scripts and the library. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { lazy } from "../browser/browser.ts";
import { COMMAND, Session } from "../cli/command.ts";
import { cProgram } from "../cli/samples.ts";
import { evaluateInBrowser } from "./browsers.ts";
import type { Host } from "./hosts.ts";
import { SAMPLES } from "./programs.ts";

export type Check = readonly [name: string, check: () => Promise<void>];

export interface Place {
  readonly host: Host;
  readonly path: string;
  readonly folder: string;
}

export const SCRIPT_SAMPLE = SAMPLES["an error and its chain of calls"];

export const EXTRA_FILES = {
  "wrong.c": cProgram("return missing;"),
  "loop.c": cProgram('puts("before"); for (;;) {}'),
  "notes.c": cProgram(
    'char word[9]; fscanf(fopen("in.txt", "r"), "%s", word); fputs(word, fopen("out.txt", "w")); puts(word);',
  ),
};

/** Deno would look for updates, and Bun would send its crashes away. */
const OFFLINE = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", BUN_ENABLE_CRASH_REPORTING: "0" };

const TRIALS = Object.entries(SAMPLES).flatMap(([name, sample]) =>
  (["compiled", "interpreted"] as const).map((engine) => ({ name: `${name}, ${engine}`, sample, engine })),
);

function start({ host, path, folder }: Place, words: readonly string[], stdin?: string) {
  return new Session([path, ...(host.words ?? []), ...words], {
    cwd: folder,
    env: OFFLINE,
  }).finish(stdin);
}

function commandChecks(place: Place): Check[] {
  const { host } = place;
  const command = (line: string) => start(place, [COMMAND, ...line.split(" ")]);
  return [
    ...TRIALS.map(({ name, sample, engine }): Check => {
      const options = engine === "compiled" ? [] : ["--interpret"];
      const words = [COMMAND, "run", ...options, sample.file, "--", ...(sample.args?.(host, engine) ?? [])];
      return [`command: ${name}`, async () => sample.check(await start(place, words, sample.stdin), host, engine)];
    }),
    [
      "command: statuses of a compile error, wrong usage and a time limit",
      async () => {
        const lines = ["run wrong.c", "run --no-such-option", "run --timeout 0.3 loop.c"];
        const endings = await Promise.all(lines.map(command));
        assert.equal(
          endings.map(({ status, stdout }) => `${status} ${stdout}`),
          ["1 ", "2 ", "70 before\n"],
        );
      },
    ],
    [
      "command: debug",
      async () => {
        const { stdout, stderr } = await start(
          place,
          [COMMAND, "debug", SCRIPT_SAMPLE.file],
          "run\nreverse-finish\nbt 1\n",
        );
        assert.is(stdout, "before");
        assert.match(stderr, /The program has failed: DIVISION_BY_ZERO.*\n#0 {2}down at /s);
      },
    ],
    [
      "command: bench",
      async () => {
        const { status, stdout, stderr } = await command(`bench --runs 2 --json ${SAMPLES.Supernova.file}`);
        assert.equal([status, stderr, JSON.parse(stdout).exitStatus], [0, "", 0]);
      },
    ],
    ["a generated script", async () => SCRIPT_SAMPLE.check(await start(place, ["script.mjs"]), host, "compiled")],
  ];
}

function libraryChecks(place: Place): Check[] {
  const { host, path, folder } = place;
  const orders = TRIALS.map(({ sample: { file, text, stdin, args }, engine }) => {
    return { file, text, engine, stdin, args: args?.(host, engine) };
  });
  const expression = `(await import("./user.mjs")).observe(${JSON.stringify(orders)})`;
  const observed = lazy(async () => {
    if (host.kind === "browser") return evaluateInBrowser(path, host, folder, expression);
    writeFileSync(join(folder, "main.mjs"), `console.log(JSON.stringify(await ${expression}));`);
    const { status, stdout, stderr } = await start(place, ["main.mjs"]);
    return status === 0 ? JSON.parse(stdout) : { error: `status ${status}: ${stderr}` };
  });
  const check = (name: string, look: (result) => void): Check => [
    `library: ${name}`,
    async () => {
      const result = await observed();
      assert.is(result.error, undefined, result.error);
      look(result);
    },
  ];
  return [
    ...TRIALS.map(({ name, sample, engine }, index) =>
      check(name, ({ endings }) => sample.check(endings[index], host, engine)),
    ),
    check("a generated script", ({ script }) => SCRIPT_SAMPLE.check(script, host, "compiled")),
    check("bindings", ({ bindings }) => assert.equal(bindings, [["ContractError", "PRECONDITION", 5], 2, 6])),
  ];
}

function wasmerChecks(place: Place): Check[] {
  const { host, folder } = place;
  const mounted = ["--volume", "work:/work", "--cwd", "/work"];
  mkdirSync(join(folder, "work"), { recursive: true });
  writeFileSync(join(folder, "work/in.txt"), "inner");
  writeFileSync(join(folder, "in.txt"), "outer");
  return [
    ...Object.entries(SAMPLES)
      .filter(([, { needsOurHost }]) => !needsOurHost)
      .map(([name, sample]): Check => {
        const words = [...mounted, `${sample.file}.wasm`, "--", ...(sample.args?.(host, "compiled") ?? [])];
        return [name, async () => sample.check(await start(place, words, sample.stdin), host, "compiled")];
      }),
    [
      "files are those of the working folder, however it is mounted",
      async () => {
        assert.is((await start(place, [...mounted, "notes.c.wasm"])).stdout, "inner\n");
        assert.is(readFileSync(join(folder, "work/out.txt"), "utf8"), "inner");
        for (const volume of [".", ".:/"])
          assert.is((await start(place, ["--volume", volume, "notes.c.wasm"])).stdout, "outer\n");
      },
    ],
  ];
}

export function checksFor(place: Place): Check[] {
  switch (place.host.kind) {
    case "engine":
      return [...commandChecks(place), ...libraryChecks(place)];
    case "browser":
      return libraryChecks(place);
    case "wasi":
      return wasmerChecks(place);
  }
}
