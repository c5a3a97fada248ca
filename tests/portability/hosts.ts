/** The places where Cruzeiro says that it runs, and how each is found or installed. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { findBrowser } from "../browser/browser.ts";
import { findOnPath } from "../support/path.ts";

export interface Host {
  /** An engine runs the command and the library, a browser the library, and a WASI host built modules. */
  readonly kind: "engine" | "browser" | "wasi";
  /** Its executable's name, in a package of conda-forge's if `conda` names one. */
  readonly program: string;
  readonly conda?: string;
  /** What comes before a script or a module. */
  readonly words?: readonly string[];
  /** How deep compiled code must be able to recurse. */
  readonly depth: number;
  /** Its stack traces say where in a function each call is. */
  readonly hasOffsets: boolean;
}

const node = (version: string): Host => ({
  kind: "engine",
  program: "node",
  conda: `nodejs${version}`,
  depth: 1_000_000,
  hasOffsets: true,
});

export const HOSTS: Readonly<Record<string, Host>> = {
  node20: node("=20"),
  node22: node("=22"),
  node24: node("=24"),
  node25: node("=25"),
  newest: node(">=26"),
  bun: { kind: "engine", program: "bun", conda: "bun", depth: 20_000, hasOffsets: false },
  deno: { kind: "engine", program: "deno", conda: "deno", words: ["run", "-A"], depth: 5000, hasOffsets: true },
  firefox: { kind: "browser", program: "firefox", depth: 3000, hasOffsets: true },
  chromium: { kind: "browser", program: "chromium", depth: 3000, hasOffsets: true },
  wasmer: { kind: "wasi", program: "wasmer", conda: "wasmer", words: ["run"], depth: 10_000, hasOffsets: false },
};

function folderOf(name: string): string {
  return join(process.env.CRUZEIRO_HOSTS ?? join(homedir(), ".cache", "cruzeiro-hosts"), name);
}

/** The path of a host's executable. The Node on the path is none of the named ones. */
export function locate(name: string): string | undefined {
  const { program } = HOSTS[name];
  const installed = [join("bin", program), `${program}.exe`].map((path) => join(folderOf(name), path)).find(existsSync);
  if (installed !== undefined || program === "node") return installed;
  return program === "chromium" ? findBrowser() : findOnPath([program, `${program}-esr`, `${program}.exe`]);
}

/** Does nothing without micromamba, and throws if that fails. `newest` is sought afresh each time. */
export function install(name: string): void {
  const { conda } = HOSTS[name];
  const micromamba = findOnPath(["micromamba", "micromamba.exe"]);
  if (conda === undefined || micromamba === undefined || (name !== "newest" && locate(name) !== undefined)) return;
  const words = ["create", "--quiet", "--yes", "--prefix", folderOf(name), "--channel", "conda-forge", conda];
  const { status, stdout, stderr } = spawnSync(micromamba, words, { encoding: "utf8" });
  if (status !== 0) throw new Error(`micromamba could not install ${conda}:\n${stdout}${stderr}`);
}
