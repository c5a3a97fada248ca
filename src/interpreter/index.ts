/** Runs a program's IR as the front end made it, with the same runtime and the same host as its compiled form. */
import type { Executable } from "../host/executable.ts";
import type { ImageOptions } from "../ir/image/image.ts";
import type { Program } from "../ir/module.ts";
import { InterpretedInstance } from "./instance.ts";
import { Loader } from "./loader.ts";
import { place } from "./placement.ts";
import { compileRuntime, hostImportsOf } from "./runtime.ts";

export function interpretedExecutable(program: Program, options: ImageOptions): Executable {
  const placement = place(program, options);
  const runtime = compileRuntime();
  const ownImports = [...program.imports.values()].map(({ module, field }) => ({ module, name: field }));
  return {
    file: program.file,
    locale: options.locale,
    imports: [...hostImportsOf(runtime), ...ownImports],
    instantiate: (imports) => new InterpretedInstance(program, new Loader(program, placement, runtime, imports)),
  };
}
