/** What a generated file holds, and hands to the code that it embeds. */
import { compiledExecutable } from "../../host/compiled.ts";
import type { Executable, Imports } from "../../host/executable.ts";
import type { Exports } from "../../languages/exports.ts";
import { fromBase64 } from "../../page/base64.ts";
import type { Shortcut } from "./marshal.ts";

export interface Embedded {
  /** The module, in base 64. */
  readonly wasm: string;
  readonly description?: Exports;
  readonly shortcuts?: ReadonlyMap<string, Shortcut>;
  /** Loads the program's own JavaScript. */
  readonly script?: () => Promise<(getExports: () => WebAssembly.Exports) => Imports>;
}

/** A function that compiles the module the first time that it is called. */
export function compiler({ wasm }: Embedded): () => Promise<Executable> {
  const bytes = (): Uint8Array<ArrayBuffer> => fromBase64(wasm);
  let compiled: Promise<Executable> | undefined;
  return () => {
    compiled ??= WebAssembly.compile(bytes()).then((module) => compiledExecutable(module, { bytes }));
    return compiled;
  };
}
