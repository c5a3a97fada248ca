/** A page's worker for built modules. It takes bytes, because a compiled module cannot be sent into a sandbox. */
import { executableOfCode } from "../../host/compiled.ts";
import { serve } from "../../host/threads/serve.ts";
import { perform } from "./perform.ts";

serve((wasm: Uint8Array<ArrayBuffer>) => executableOfCode({ module: new WebAssembly.Module(wasm), wasm }), perform);
