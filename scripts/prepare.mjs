/**
 * Starts the build, for `npm run build` and as npm's `prepare` step. It is plain JavaScript, because the build's tools
 * may not be there: npm leaves them out under `NODE_ENV=production`, and during a global install from git. Then this
 * installs them for the length of the build.
 */
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const TSX = "node_modules/tsx/dist/cli.mjs";
/** These undo what the npm that called us passes on in the environment. */
const HERE = ["--global=false", "--location=project", "--prefix=.", "--dry-run=false"];
const QUIETLY = ["--ignore-scripts", "--no-audit", "--no-fund"];

/** Gives what it printed, which must stay out of `npm pack`'s own output. */
function node(words, env = process.env) {
  const { status, stdout } = spawnSync(process.execPath, words, {
    stdio: ["ignore", "pipe", 2],
    env,
    encoding: "utf8",
  });
  if (status === 0) return stdout.trim();
  console.error(stdout);
  process.exit(status ?? 1);
}

function npm(...words) {
  return node([process.env.npm_execpath, ...words]);
}

/** Without this option, tsx itself needs more addresses than a shared server's `ulimit -v` allows. */
function thriftyEnvironment() {
  const option = "--disable-wasm-trap-handler";
  if (!process.allowedNodeEnvironmentFlags.has(option)) return process.env;
  return { ...process.env, NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} ${option}` };
}

/**
 * To prepare a clone, npm runs `npm install` in it. In a global install that one is global too, so it puts a link to
 * the clone where the package is about to be unpacked, and the package would be deleted with the clone.
 */
function restoreDestination() {
  const destination = join(npm("root", "--global"), JSON.parse(readFileSync("package.json", "utf8")).name);
  if (!existsSync(destination) || realpathSync(destination) !== realpathSync(".")) return;
  unlinkSync(destination);
  mkdirSync(destination);
}

const isTemporaryClone = /[\\/]_cacache[\\/]tmp[\\/]git-clone/.test(process.cwd());
const lacksTools = !existsSync(TSX);
if (isTemporaryClone) restoreDestination();
if (lacksTools) npm("ci", "--include=dev", "--include=optional", ...HERE, ...QUIETLY);
node([TSX, "scripts/build.ts", ...process.argv.slice(2)], thriftyEnvironment());
if (lacksTools && !isTemporaryClone) npm("prune", "--omit=dev", ...HERE, ...QUIETLY);
