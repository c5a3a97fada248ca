import type { Locale } from "../diagnostics/text.ts";
import { callsAt, METADATA_SECTION, type Metadata } from "../ir/metadata.ts";
import type { Site } from "../ir/nodes.ts";
import type { Executable } from "./executable.ts";

function metadataOf(module: WebAssembly.Module): Metadata | undefined {
  const [section] = WebAssembly.Module.customSections(module, METADATA_SECTION);
  try {
    const metadata: Metadata = JSON.parse(new TextDecoder().decode(section));
    return metadata.version === 1 ? metadata : undefined;
  } catch {
    // A module that was stripped, or built by another compiler, runs all the same.
    return undefined;
  }
}

/** Engines write a WebAssembly frame as `wasm-function[INDEX]:0xOFFSET`. */
function tracedCalls(metadata: Metadata | undefined, error: unknown): Site[][] {
  if (metadata === undefined || !(error instanceof Error)) return [];
  const frames = [...(error.stack ?? "").matchAll(/wasm-function\[\d+\]:(0x[\da-f]+)/g)];
  return frames.map(([, offset]) => callsAt(metadata, Number(offset))).filter((sites) => sites.length > 0);
}

/** `file` and `locale` serve for a module that does not state its own. */
export function compiledExecutable(module: WebAssembly.Module, file = "program", locale: Locale = "en"): Executable {
  const metadata = metadataOf(module);
  return {
    file: metadata?.file ?? file,
    locale: metadata?.locale ?? locale,
    imports: WebAssembly.Module.imports(module),
    instantiate: (imports) => ({
      exports: new WebAssembly.Instance(module, imports).exports,
      callsAt: (error) => tracedCalls(metadata, error),
    }),
  };
}
