/** `cruzeiro/vite`. */
import { isAbsolute, resolve, sep } from "node:path";
import type { Plugin, Rollup, ViteDevServer } from "vite";
import { statusOf } from "../host/node/system.ts";
import type { Options } from "./options.ts";
import type { Problem } from "./problems.ts";
import { type Loaded, Project, SOURCE_PATH } from "./project.ts";

export type { FileOptions, Options } from "./options.ts";

/** Vite shows one error, so its frame has them all. The overlay trims it, which would shift a leading line of source. */
function logOf(problems: readonly Problem[], id: string): Rollup.RollupLog {
  const [{ text, place }] = problems;
  const frame = problems.map(({ rendered }) => rendered).join("\n");
  const loc = place && { file: place.file, line: place.line, column: place.before.length };
  return { message: text, id: place?.file ?? id, loc, frame };
}

/** Vite's own queries, such as `?raw` and `?url`, keep their meaning. `?v=` only marks a package's version. */
function sourceOf(id: string): string | undefined {
  const path = id.replace(/\?v=\w+$/, "");
  return SOURCE_PATH.test(path) && isAbsolute(path) && statusOf(path)?.isFile() ? path : undefined;
}

/** The server's graph has no place for a file that is missing, nor for the files of a module that failed. */
function watchFor(server: ViteDevServer, latest: ReadonlyMap<string, Loaded>): void {
  server.watcher.on("all", (_event, changed) => {
    for (const [file, { code, watched }] of latest) {
      if (!watched.includes(resolve(changed))) continue;
      // The event is for Vite alone: `all` does not hear it.
      if (resolve(changed) !== resolve(file)) server.watcher.emit("change", file);
      // Vite sends no update for a module that has never loaded.
      if (code === undefined) server.ws.send({ type: "full-reload" });
    }
  });
}

export default function cruzeiro(options: Options = {}): Plugin {
  let project: Project;
  let server: ViteDevServer | undefined;
  const latest = new Map<string, Loaded>();
  return {
    name: "cruzeiro",
    enforce: "pre",
    configResolved({ root }): void {
      project = new Project(root, options);
    },
    configureServer(started): void {
      server = started;
      watchFor(server, latest);
    },
    async load(id): Promise<Rollup.LoadResult> {
      const file = sourceOf(id);
      if (file === undefined) return undefined;
      const loaded = await project.load(file);
      const { code, problems, watched } = loaded;
      latest.set(file, loaded);
      if (server === undefined) for (const path of watched) this.addWatchFile(path);
      else server.watcher.add(watched.filter((path) => !path.startsWith(resolve(project.root) + sep)));
      for (const problem of problems) if (problem.severity === "warning") this.warn(logOf([problem], id));
      const errors = problems.filter(({ severity }) => severity === "error");
      return code === undefined ? this.error(logOf(errors, id)) : { code, map: { mappings: "" } };
    },
  };
}
