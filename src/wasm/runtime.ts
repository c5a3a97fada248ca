/** The runtime as the start of a module: the program's functions are added to it, and what they do not call goes. */
import binaryen from "#binaryen";
import { runtimeBytes } from "../../generated/runtime.ts";
import type { FinishedImage } from "../ir/image/image.ts";

const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt, SIMD128 } = binaryen.Features;
/** What every host runs. `Features.All` would write imports in an encoding that Node 20 rejects. */
const FEATURES = BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt | SIMD128;

/** The caller must dispose of the module. */
export function openRuntime(): binaryen.Module {
  const module = binaryen.readBinary(runtimeBytes());
  module.setFeatures(FEATURES);
  while (module.getNumExports() > 0) module.removeExport(binaryen.getExportInfo(module.getExportByIndex(0)).name);
  // Compiled code keeps its roots on the stack in memory, where the collector looks anyway.
  module.removeFunction("mark_engine_roots");
  module.addFunction("mark_engine_roots", binaryen.none, binaryen.none, [], module.nop());
  return module;
}

/** The names of the functions that have a body, in order. */
export function definedFunctions(module: binaryen.Module): string[] {
  return Array.from({ length: module.getNumFunctions() }, (_, index) => module.getFunctionByIndex(index))
    .map((reference) => binaryen.getFunctionInfo(reference))
    .flatMap(({ name, body }) => (body === 0 ? [] : name));
}

/** Replaces what the runtime imports from "configuration" by the module's own memory and by constants. */
export function configureRuntime(module: binaryen.Module, image: FinishedImage): void {
  const define = (name: string, isMutable: boolean, value: number): void => {
    module.removeGlobal(name);
    module.addGlobal(name, binaryen.i32, isMutable, module.i32.const(value));
  };
  for (const [name, value] of Object.entries(image.settings)) define(name, false, value);
  define("stack_pointer", true, image.settings.stack_top);
  const segments = image.segments.map(({ address, bytes }) => ({ offset: module.i32.const(address), data: bytes }));
  module.setMemory(image.initialPages, image.maximumPages, "memory", segments, false, false, "memory");
}
