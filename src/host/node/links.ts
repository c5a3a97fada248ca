/** What links do to the names of source files. */
import { realpathSync, statSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { directoryOf, fileNameOf, joinPath, type Links, pathFrom } from "../../source/paths.ts";
import { platform } from "./platform.ts";
import { statusOf } from "./system.ts";

/** Some file systems number no files, and some reuse the numbers. */
function identityOf(path: string): string {
  try {
    const { dev, ino, size, mtimeNs } = statSync(path, { bigint: true });
    return ino === 0n ? realpathSync.native(path) : [dev, ino, size, mtimeNs].join(" ");
  } catch {
    return path;
  }
}

/** `..` after a link goes up from where the link leads. Only if nothing is there does it go back along the path. */
function plainName(root: string, path: string): string {
  const folded = joinPath("", path);
  if (!path.includes("../") || statusOf(pathFrom(root, path)) === undefined) return folded;
  const folder = pathFrom(root, directoryOf(path));
  if (identityOf(folder) === identityOf(pathFrom(root, directoryOf(folded) || "."))) return folded;
  const real = realpathSync.native(folder);
  return joinPath(platform().portablePath(isAbsolute(path) ? real : relative(root, real)), fileNameOf(path));
}

/** For paths that start at `root`, where "" is the current folder. */
export function diskLinks(root = ""): Links {
  return { plainName: (path) => plainName(root, path), identityOf: (path) => identityOf(pathFrom(root, path)) };
}
