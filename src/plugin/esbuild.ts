/** `cruzeiro/esbuild`. */
import { dirname } from "node:path";
import type { Location, PartialMessage, Plugin } from "esbuild";
import type { Options } from "./options.ts";
import type { Place, Problem } from "./problems.ts";
import { Project, SOURCE_PATH } from "./project.ts";

export type { FileOptions, Options } from "./options.ts";

function locationOf({ file, line, lineText, before, marked }: Place): Partial<Location> {
  return { file, line, lineText, column: Buffer.byteLength(before), length: Buffer.byteLength(marked) };
}

function messageOf({ text, place, remarks }: Problem): PartialMessage {
  const notes = remarks.map((remark) => ({ text: remark.text, location: remark.place && locationOf(remark.place) }));
  return { text, location: place && locationOf(place), notes };
}

export default function cruzeiro(options: Options = {}): Plugin {
  return {
    name: "cruzeiro",
    setup(build): void {
      const { absWorkingDir = process.cwd(), loader = {} } = build.initialOptions;
      const project = new Project(absWorkingDir, options);
      build.onLoad({ filter: SOURCE_PATH, namespace: "file" }, async ({ path, with: attributes }) => {
        // The user has asked for the file's text, or the like.
        if (attributes?.type !== undefined || Object.keys(loader).some((ending) => path.endsWith(ending)))
          return undefined;
        const { code = "", problems, watched } = await project.load(path);
        return {
          contents: code,
          loader: "js",
          resolveDir: dirname(path),
          errors: problems.filter(({ severity }) => severity === "error").map(messageOf),
          warnings: problems.filter(({ severity }) => severity === "warning").map(messageOf),
          watchFiles: [...watched],
        };
      });
    },
  };
}
