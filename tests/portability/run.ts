/**
 * `npm run test:hosts -- [--install] [NAME...]`: runs a short set of programs on the named hosts, or on all of them.
 * `--install` first has micromamba fetch those that conda-forge has. A host that is missing is skipped, and says so.
 */
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { useTier } from "../../src/host/node/engine.ts";
import { compile } from "../../src/index.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { checksFor, EXTRA_FILES, SCRIPT_SAMPLE } from "./checks.ts";
import { HOSTS, install, locate } from "./hosts.ts";
import { LIBRARY, SAMPLES } from "./programs.ts";

const words = process.argv.slice(2);
const chosen = words.filter((word) => word !== "--install");
const unknown = chosen.find((name) => !Object.hasOwn(HOSTS, name));
if (unknown !== undefined) {
  console.error(`there is no host \`${unknown}\`; the hosts are ${Object.keys(HOSTS).join(", ")}`);
  process.exit(2);
}

const SOURCES = { ...Object.fromEntries(Object.values(SAMPLES).map(({ file, text }) => [file, text])), ...EXTRA_FILES };

async function buildFiles() {
  useTier("baseline");
  const files: Record<string, string | Uint8Array> = { ...SOURCES };
  for (const [file, text] of Object.entries(SOURCES)) {
    const { wasm, js } = await compile({ files: { [file]: text }, emit: ["js"] });
    if (wasm !== undefined) files[`${file}.wasm`] = wasm;
    if (file === SCRIPT_SAMPLE.file) files["script.mjs"] = js;
  }
  files["counter.mjs"] = (await compile({ files: { "counter.ita": LIBRARY }, library: true, emit: ["js"] })).js;
  return {
    ...files,
    "user.mjs": readFileSync("tests/portability/user.mjs"),
    "dist/index.js": readFileSync("dist/index.js"),
  };
}

const files = await buildFiles();
const counts = { passed: 0, failed: 0, skipped: 0 };

async function tryHost(name: string): Promise<void> {
  const path = locate(name);
  if (path === undefined) {
    counts.skipped++;
    return console.log(`SKIPPED ${name}: it is not installed`);
  }
  await inScratchFolder(files, async (folder) => {
    cpSync("dist/library", join(folder, "dist/library"), { recursive: true });
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    const checks = checksFor({ host: HOSTS[name], path, folder });
    let failed = 0;
    for (const [title, check] of checks) {
      await check().catch((error) => {
        failed++;
        console.error(`FAIL ${name}: ${title}\n${error.message}\n${error.details ?? ""}`);
      });
    }
    console.log(`${name}: ${checks.length - failed} of ${checks.length}`);
    counts.passed += checks.length - failed;
    counts.failed += failed;
  });
}

const waiting = chosen.length > 0 ? chosen : Object.keys(HOSTS);
if (words.includes("--install")) waiting.forEach(install);
const takeTurns = async () => {
  for (let name = waiting.shift(); name !== undefined; name = waiting.shift()) await tryHost(name);
};
await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, takeTurns));
console.log(`hosts: ${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
process.exitCode = counts.failed > 0 ? 1 : 0;
