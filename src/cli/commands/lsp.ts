import { Writable } from "node:stream";
import manifest from "../../../package.json" with { type: "json" };
import { serve } from "../../editors/lsp/server.ts";
import { inputStream } from "../../host/node/input-stream.ts";
import type { Invocation } from "../commands.ts";
import { compilerOptions } from "../options.ts";
import { print } from "../terminal.ts";

/** The protocol's `exit`, or the end of the input, ends the process. */
export function perform({ flags, locale }: Invocation): Promise<number> {
  const output = new Writable({
    write(chunk: Uint8Array, _encoding, done): void {
      print("stdout", chunk);
      done();
    },
  });
  const options = compilerOptions(flags, locale);
  serve(inputStream(), output, { options, version: manifest.version, isLocaleFixed: flags.locale !== undefined });
  return new Promise(() => {});
}
