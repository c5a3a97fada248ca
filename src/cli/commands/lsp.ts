import manifest from "../../../package.json" with { type: "json" };
import { serve } from "../../editors/lsp/server.ts";
import { inputStream } from "../../host/node/input-stream.ts";
import { outputStream } from "../../host/node/output-stream.ts";
import type { Invocation } from "../commands.ts";
import { compilerOptions } from "../flags.ts";
import { print } from "../terminal.ts";

/** The protocol's `exit`, or the end of the input, ends the process. */
export function perform({ flags, locale }: Invocation): Promise<number> {
  const options = compilerOptions(flags, locale);
  const output = outputStream((bytes) => print("stdout", bytes));
  serve(inputStream(), output, {
    options,
    version: manifest.version,
    isLocaleFixed: flags.locale !== undefined,
  });
  return new Promise(() => {});
}
