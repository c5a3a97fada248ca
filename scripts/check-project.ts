/** The project's own share of `npm run lint`: its top level, its pinned packages, and the direction of imports. */
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { filesUnder } from "./build/step.ts";
import { wrongImports } from "./layers.ts";
import { frontEndFaults, monopolyFaults, pinningFaults, topLevelFaults } from "./layout.ts";

const NOT_THE_PROJECT = [".git", "node_modules", "dist", "generated"];

/** Those that git has or would add; in a copy without git, all but what is installed or built. */
function projectFiles(): string[] {
  const { status, stdout } = spawnSync("git", ["ls-files", "-z", "-co", "--exclude-standard"], { encoding: "utf8" });
  if (status === 0) return stdout.split("\0").filter(existsSync);
  return readdirSync(".").flatMap((name) => (NOT_THE_PROJECT.includes(name) ? [] : filesUnder(name)));
}

function faultsOfSource(path: string): string[] {
  const text = readFileSync(path, "utf8");
  const imports = path.startsWith("src/") ? wrongImports(path.slice("src/".length), text) : [];
  return [...imports.map((target) => `${path} must not import ${target}`), ...monopolyFaults(path, text)];
}

const paths = projectFiles();
const faults = [
  ...topLevelFaults(paths),
  ...frontEndFaults(paths),
  ...pinningFaults(JSON.parse(readFileSync("package.json", "utf8")).devDependencies),
  ...paths.filter((path) => /^(src|bench|scripts\/build).*\.ts$/.test(path)).flatMap(faultsOfSource),
];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
