import { once } from "node:events";
import type { AddressInfo } from "node:net";
import type { Locale } from "../../diagnostics/text.ts";
import { formatBytes } from "../../diagnostics/units.ts";
import { errorCodeOf } from "../../host/node/system.ts";
import type { Invocation } from "../commands.ts";
import { Refusal, STATUS } from "../failure.ts";
import { messages } from "../messages.ts";
import { DEFAULT_PORT } from "../options.ts";
import { readSite } from "../site.ts";
import { LOOPBACK, serveSite } from "../site-server.ts";
import { writeStaticSite } from "../site-static.ts";
import { print } from "../terminal.ts";

function write(folder: string, locale: Locale): void {
  const bytes = writeStaticSite(readSite(), folder);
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
