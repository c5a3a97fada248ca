/** Finds out whether Node is running a module as its program. It imports nothing statically, so a page can load it. */

/** In a variable, so that a bundler for browsers does not look for it. */
const NODE_MODULE: string = "node:module";

async function requireFrom(url: string): Promise<NodeJS.Require> {
  const { createRequire }: typeof import("node:module") = await import(NODE_MODULE);
  return createRequire(url);
}

/** The path of the module at `url`, if Node was asked to run it. */
export async function pathIfMain(url: string): Promise<string | undefined> {
  const path = globalThis.process?.argv?.[1];
  if (path === undefined || !url.startsWith("file:")) return undefined;
  const load = await requireFrom(url);
  const { pathToFileURL }: typeof import("node:url") = load("node:url");
  try {
    const main = load.resolve(path);
    return pathToFileURL(main).href === url ? main : undefined;
  } catch {
    return undefined;
  }
}

/** The build makes each of Node's modules a call of `process.getBuiltinModule`, which Node has had since 20.16. */
export async function supplyBuiltinModules(url: string): Promise<void> {
  process.getBuiltinModule ??= await requireFrom(url);
}
