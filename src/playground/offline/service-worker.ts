/**
 * Keeps a static site for use offline, and adds the headers that make it cross-origin isolated. The page comes from the
 * network when it can, so a reload shows a new build at once; a page that is open keeps its own.
 */
import { directoryOf } from "../../source/paths.ts";
import { type Build, isBuildFolder, PAGE_MARK } from "./build.ts";
import { ISOLATION_HEADERS } from "./isolation.ts";

/** TypeScript cannot have a page's types and a service worker's at once. */
interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const BUILD: Build;
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

const PAGE = "index.html";
/** A network that neither answers nor fails is waited for this long. */
const PATIENCE_MS = 3000;

const { scope } = self.registration;
/** A cache is named by the address of its build's folder, so no two sites of one host share any. */
const OWN_CACHE = scope + BUILD.folder;

/** One file at a time, to leave room on the line. What an attempt that was cut short has stored is not fetched again. */
async function install(): Promise<void> {
  const cache = await caches.open(OWN_CACHE);
  for (const path of BUILD.files) {
    if (await cache.match(path)) continue;
    await cache.add(new Request(path, { priority: "low" }));
  }
  const page = await fetch(PAGE, { cache: "no-cache" });
  if (!(await page.clone().text()).includes(BUILD.folder)) throw new Error("the site has changed meanwhile");
  await cache.put(PAGE, page);
  await self.skipWaiting();
}

async function dropUnusedBuilds(): Promise<void> {
  const [names, { held = [] }] = await Promise.all([caches.keys(), navigator.locks.query()]);
  // The cache of a newer worker would look like an old one.
  if (self.registration.installing || self.registration.waiting) return;
  const ours = names.filter((name) => name.startsWith(scope) && isBuildFolder(name.slice(scope.length)));
  const unused = ours.filter((name) => name !== OWN_CACHE && !held.some((lock) => lock.name === name));
  await Promise.all(unused.map((name) => caches.delete(name)));
}

/** A redirection, and what has no body to show, pass as they are. */
function isolated(response: Response): Response {
  if (response.status !== 200) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(ISOLATION_HEADERS)) headers.set(name, value);
  return new Response(response.body, { headers });
}

async function freshPage(request: Request): Promise<Response> {
  const response = await fetch(request, { cache: "no-cache" });
  if (response.status >= 500) throw new Error(response.statusText);
  return (await response.clone().text()).includes(PAGE_MARK) ? isolated(response) : response;
}

async function page(request: Request): Promise<Response> {
  const kept = await caches.match(PAGE, { cacheName: OWN_CACHE });
  if (kept === undefined) return freshPage(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  return (await Promise.race([freshPage(request).catch(() => undefined), late])) ?? isolated(kept);
}

/** A worker of an isolated page must have the headers too. */
async function file(request: Request, cacheName: string): Promise<Response> {
  return isolated((await caches.match(request, { cacheName, ignoreVary: true })) ?? (await fetch(request)));
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim().then(dropUnusedBuilds)));

// Whatever else the host has under this path is none of our business.
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const [path] = request.url.slice(scope.length).split(/[?#]/);
  if (request.mode === "navigate" && ["", PAGE].includes(path)) {
    event.respondWith(page(request));
    event.waitUntil(dropUnusedBuilds());
  } else if (isBuildFolder(directoryOf(path))) event.respondWith(file(request, scope + directoryOf(path)));
});
