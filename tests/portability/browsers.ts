/** Opens a page in a browser that nothing drives: the page itself posts its result. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { QUIET_FLAGS } from "../browser/browser.ts";
import { quietPreferences } from "../browser/firefox.ts";
import { serveFolder } from "../support/static-site.ts";
import type { Host } from "./hosts.ts";

const PATIENCE_MS = 300_000;

function firefoxWords(profile: string, port: number): string[] {
  const preferences = Object.entries(quietPreferences(port));
  const lines = preferences.map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});\n`);
  writeFileSync(join(profile, "user.js"), lines.join(""));
  return ["--headless", "--no-remote", "--profile", profile];
}

function chromiumWords(profile: string): string[] {
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  return ["--headless", "--disable-gpu", ...QUIET_FLAGS, ...asRoot, `--user-data-dir=${profile}`];
}

/** Gives the value of `expression`, which is JavaScript that may import the files of `folder`. */
export async function evaluateInBrowser(path: string, { program }: Host, folder: string, expression: string) {
  const mailbox = createServer();
  await once(mailbox.listen(0, "127.0.0.1"), "listening");
  const { port } = mailbox.address() as AddressInfo;
  const posted = new Promise<string>((resolve) =>
    mailbox.on("request", async (request, response) => {
      if (request.url === "/result") resolve(await text(request));
      response.end();
    }),
  );
  writeFileSync(join(folder, "index.html"), '<script type="module" src="page.js"></script>');
  writeFileSync(
    join(folder, "page.js"),
    `const result = await (async () => ${expression})().catch((error) => ({ error: String(error) }));
    await fetch("http://127.0.0.1:${port}/result", { method: "POST", mode: "no-cors", body: JSON.stringify(result) });`,
  );
  const site = await serveFolder(folder);
  const profile = join(folder, `${program}-profile`);
  mkdirSync(profile);
  const words = program === "firefox" ? firefoxWords(profile, port) : chromiumWords(profile);
  const browser = spawn(path, [...words, site.address], { stdio: "ignore", timeout: PATIENCE_MS });
  const closed = once(browser, "close");
  try {
    return JSON.parse(await Promise.race([posted, closed.then(() => '{ "error": "the browser gave no result" }')]));
  } finally {
    browser.kill();
    await closed;
    site.close();
    mailbox.close().closeAllConnections();
  }
}
