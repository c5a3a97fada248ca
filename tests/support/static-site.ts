import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** The plainest of static hosts: no special headers, and not even a type for `.wasm`. */
export async function serveFolder(folder: string) {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://127.0.0.1");
    const path = join(folder, pathname.replace(/\/$/, "/index.html"));
    requests.push(pathname);
    if (!existsSync(path)) response.writeHead(404).end();
    else response.setHeader("Content-Type", MEDIA_TYPES[extname(path)] ?? "text/plain").end(readFileSync(path));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return { address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, requests, close };
}
