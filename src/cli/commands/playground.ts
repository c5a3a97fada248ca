import { once } from "node:events";
import { readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { Locale } from "../../diagnostics/text.ts";
import { formatBytes } from "../../diagnostics/units.ts";
import { errorCodeOf, statusOf } from "../../host/node/system.ts";
import type { Invocation } from "../commands.ts";
import { Refusal, STATUS } from "../failure.ts";
import { messages } from "../messages.ts";
import { DEFAULT_PORT } from "../options.ts";
import { writeOutputFiles } from "../output-files.ts";
import { readSite } from "../site.ts";
import { LOOPBACK, serveSite } from "../site-server.ts";
import { print } from "../terminal.ts";

/** What tells a page that an earlier `--out` wrote from one of the user's own. */
const OUR_MARK = '<meta name="generator" content="Cruzeiro playground"';

function write(folder: string, locale: Locale): void {
  const page = join(folder, "index.html");
  if (statusOf(page)?.isFile() && !readFileSync(page, "utf8").includes(OUR_MARK)) {
    throw new Refusal(messages.foreignPage(), page);
  }
  const files = [...readSite()].map(([name, content]) => ({ path: join(folder, name), content }));
  writeOutputFiles(files, []);
  const bytes = files.reduce((sum, { content }) => sum + content.length, 0);
  print("stderr", `${messages.wrote(folder, formatBytes(bytes, locale))[locale]}\n`);
}

async function serve(port: number, locale: Locale): Promise<void> {
  const server = await serveSite(readSite(), port).catch((error: unknown) => {
    const code = errorCodeOf(error) ?? "EIO";
    throw new Refusal(code === "EADDRINUSE" ? messages.busyPort(port) : messages.cannotListen(port, code));
  });
  const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  print("stderr", `${messages.serving(address)[locale]}\n`);
  await once(server, "close");
}

export async function perform({ flags, locale }: Invocation): Promise<number> {
  if (flags.out === undefined) await serve(flags.port ?? DEFAULT_PORT, locale);
  else write(flags.out, locale);
  return STATUS.success;
}
