/** Writes the playground as a static site, laid out as src/playground/offline/build.ts says. */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { statusOf } from "../host/node/system.ts";
import { ELEMENT_NAME } from "../page/html.ts";
import {
  type Build,
  buildFolder,
  isBuildFolder,
  PAGE_MARK,
  WORKER_FILE,
  WORKER_MARK,
} from "../playground/offline/build.ts";
import { Refusal } from "./failure.ts";
import { messages } from "./messages.ts";
import { writeOutputFiles } from "./output-files.ts";
import { readServiceWorker } from "./site.ts";

type Files = ReadonlyMap<string, Buffer>;

const PAGE = "index.html";
/** Other people's pages link to these, so they also have an address that lasts. */
const LASTING = [`${ELEMENT_NAME}.js`, "licences.txt"];

/** In the order in which they should arrive: nothing names a file that is not there yet. */
function layOut(site: Files): Files {
  const hash = createHash("sha256");
  for (const [name, content] of site) hash.update(name).update(content);
  const folder = buildFolder(hash.digest("hex"));
  const own = [...site].filter(([name]) => name !== PAGE).map(([name, content]) => [folder + name, content] as const);
  const page = String(site.get(PAGE))
    .replace(/ (src|href)="/g, `$&${folder}`)
    .replace(PAGE_MARK, `<meta name="${WORKER_MARK}">\n    $&`);
  const build: Build = { folder, files: own.map(([path]) => path) };
  return new Map([
    ...own,
    ...[...site].filter(([name]) => LASTING.includes(name)),
    [PAGE, Buffer.from(page)],
    [WORKER_FILE, Buffer.from(`const BUILD = ${JSON.stringify(build)};\n${readServiceWorker()}`)],
  ]);
}

/** The build that is replaced stays for one turn, since pages that are open may still ask for its files. */
function removeOldBuilds(target: string, pages: string): void {
  for (const name of readdirSync(target)) {
    const isOurs = isBuildFolder(`${name}/`) && statusOf(join(target, name, "playground.js"))?.isFile();
    if (isOurs && !pages.includes(name)) rmSync(join(target, name), { recursive: true, force: true });
  }
}

/** Gives the number of bytes written. */
export function writeStaticSite(site: Files, target: string): number {
  const path = join(target, PAGE);
  const earlier = statusOf(path)?.isFile() ? readFileSync(path, "utf8") : PAGE_MARK;
  if (!earlier.includes(PAGE_MARK)) throw new Refusal(messages.foreignPage(), path);
  const laidOut = layOut(site);
  const files = [...laidOut].map(([name, content]) => ({ path: join(target, name), content }));
  writeOutputFiles(files, []);
  const page = String(laidOut.get(PAGE));
  if (page !== earlier) removeOldBuilds(target, earlier + page);
  return files.reduce((sum, { content }) => sum + content.length, 0);
}
