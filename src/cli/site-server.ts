/** Serves a fixed set of files on loopback. A request only picks one by name, so it can reach nothing on the disk. */
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { ISOLATION_HEADERS } from "../playground/offline/isolation.ts";
import { extensionOf } from "../source/paths.ts";

export const LOOPBACK = "127.0.0.1";

type Site = ReadonlyMap<string, Uint8Array>;

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

const HEADERS = {
  ...ISOLATION_HEADERS,
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-cache",
};

function answer(site: Site, { method, url = "/" }: IncomingMessage, response: ServerResponse): void {
  const name = url.split("?")[0].slice(1) || "index.html";
  const content = site.get(name);
  if (method !== "GET" && method !== "HEAD") response.writeHead(405, { Allow: "GET, HEAD" }).end();
  else if (content === undefined) response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
  else {
    const type = MEDIA_TYPES[extensionOf(name)] ?? "text/plain; charset=utf-8";
    response.writeHead(200, { ...HEADERS, "Content-Type": type, "Content-Length": content.length }).end(content);
  }
}

/** Port 0 is any free one. Rejects with the system's error if the port cannot be had. */
export async function serveSite(site: Site, port: number): Promise<Server> {
  const server = createServer((request, response) => answer(site, request, response));
  await once(server.listen(port, LOOPBACK), "listening");
  return server;
}
