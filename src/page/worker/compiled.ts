/** A page's worker for built modules. It takes bytes, because a compiled module cannot be sent into a sandbox. */
import { compiledExecutable } from "../../host/compiled.ts";
import { serve } from "../../host/threads/serve.ts";
import { perform } from "./perform.ts";

serve((wasm: Uint8Array<ArrayBuffer>) => compiledExecutable(new WebAssembly.Module(wasm)), perform);
