/** Runs a program's IR as the front end made it, with the same runtime and the same host as its compiled form. */
import type { Executable, Imports, Observer } from "../host/executable.ts";
import type { ImageOptions } from "../ir/image/image.ts";
import type { Program } from "../ir/module.ts";
import { Inspector } from "./inspect/inspector.ts";
import { InterpretedInstance } from "./instance.ts";
import { Loader } from "./loader.ts";
import { place } from "./placement.ts";
import { compileRuntime, hostImportsOf } from "./runtime.ts";
import { Witness } from "./witness.ts";

export function interpretedExecutable(program: Program, options: ImageOptions): Executable {
  const placement = place(program, options);
  const runtime = compileRuntime();
  const instantiate = (imports: Imports, observer?: Observer): InterpretedInstance => {
    const loader = new Loader(program, placement, runtime, imports);
    const witness =
      program.debug && observer && new Witness(new Inspector(program, loader, options.locale), loader, observer);
    return new InterpretedInstance(program, loader, witness);
  };
  return {
    file: program.file,
    locale: options.locale,
    imports: hostImportsOf(program, runtime),
    instantiate,
    instantiatePausing: instantiate,
  };
}
