/** The built files for browsers, as the package holds them. */
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { ELEMENT_NAME } from "../page/html.ts";

/** This file is two folders deep, both as source and once bundled. */
const PACKAGE = new URL("../../", import.meta.url);

export function packagedPath(path: string): string {
  return fileURLToPath(new URL(path, PACKAGE));
}

function readPackaged(path: string): Buffer {
  return readFileSync(packagedPath(path));
}

export function readElementScript(): Buffer {
  return readPackaged("dist/element.js");
}

export function readServiceWorker(): Buffer {
  return readPackaged("dist/service-worker.js");
}

/** All of the playground's files, by name. */
export function readSite(): Map<string, Buffer> {
  const names = readdirSync(new URL("dist/playground", PACKAGE));
  return new Map([
    ...names.map((name) => [name, readPackaged(`dist/playground/${name}`)] as const),
    [`${ELEMENT_NAME}.js`, readElementScript()],
    ["binaryen.wasm", readPackaged("generated/binaryen/binaryen.wasm")],
  ]);
}
