/**
 * Drives the Firefox that is installed here, over WebDriver BiDi. Playwright is pinned for this: from 1.65 on, it starts
 * every context with a command that Firefox 153 does not know.
 */
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type Browser, firefox } from "playwright-core";
import { findOnPath } from "../support/path.ts";

export function findFirefox(): string | undefined {
  return process.env.FIREFOX || findOnPath(["firefox", "firefox-esr", "firefox.exe"]);
}

/** What Firefox would fetch of its own accord goes to `port`, as to a proxy, and no further. */
export function quietPreferences(port: number): Record<string, string | number | boolean> {
  return {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.dns.disabled": true,
    "network.trr.mode": 5,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
  };
}

export async function launchFirefox(): Promise<Browser> {
  const sink = createServer((_, response) => response.end()).unref();
  await once(sink.listen(0, "127.0.0.1"), "listening");
  const firefoxUserPrefs = quietPreferences((sink.address() as AddressInfo).port);
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath: findFirefox(), firefoxUserPrefs });
  return browser.on("disconnected", () => sink.close().closeAllConnections());
}
