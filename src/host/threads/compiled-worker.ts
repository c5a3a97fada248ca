/** The worker that runs built modules. The build turns it into a string, so that it survives any bundler. */
import { compiledExecutable } from "../compiled.ts";
import { serve } from "./serve.ts";

serve((module: WebAssembly.Module) => compiledExecutable(module));
