import { dirname, relative } from "node:path";
import { platform } from "../host/node/platform.ts";

/** The compiler names files as the command line did, but a debugger takes each name for a URL beside the map. */
export function placeSourceMap(text: string, mapPath: string): string {
  const map: { readonly sources: readonly string[] } = JSON.parse(text);
  const urlOf = (path: string): string =>
    platform()
      .portablePath(relative(dirname(mapPath), path))
      .split("/")
      .map(encodeURIComponent)
      .join("/");
  return JSON.stringify({ ...map, sources: map.sources.map(urlOf) });
}
