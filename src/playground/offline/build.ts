/**
 * How a static site is laid out. Each build lies in a folder named after its content, and only the page at the top says
 * which is the present one. So no cache, ours or another's, can give a page a file of another build.
 */

export const WORKER_FILE = "service-worker.js";

/** The `meta` element by which a page tells its script that the site has a service worker. */
export const WORKER_MARK = "service-worker";

/** What tells our page from any other that takes its place. */
export const PAGE_MARK = '<meta name="generator" content="Cruzeiro playground"';

/** What `cruzeiro playground --out` puts in front of the service worker's code, as `BUILD`. */
export interface Build {
  /** It ends in `/`. */
  readonly folder: string;
  /** All that the page may ask for, as paths from the top of the site. */
  readonly files: readonly string[];
}

export function buildFolder(digest: string): string {
  return `build-${digest.slice(0, 12)}/`;
}

export function isBuildFolder(path: string): boolean {
  return /^build-[0-9a-f]{12}\/$/.test(path);
}
