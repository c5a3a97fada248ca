/** What links do to the names of source files. */
import { realpathSync, statSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import type { Links } from "../compiler/check.ts";
import { platform } from "../host/node/platform.ts";
import { statusOf } from "../host/node/system.ts";
import { directoryOf, fileNameOf, joinPath } from "../source/paths.ts";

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
function plainName(path: string): string {
  const folded = joinPath("", path);
  if (!path.includes("../") || statusOf(path) === undefined) return folded;
  const folder = directoryOf(path);
  if (identityOf(folder) === identityOf(directoryOf(folded) || ".")) return folded;
  const real = realpathSync.native(folder);
  return joinPath(platform().portablePath(isAbsolute(path) ? real : relative(".", real)), fileNameOf(path));
}

export const DISK_LINKS: Links = { plainName, identityOf };
