/** What a machine needs in order to be rewound: every write to its memory marks the page. */
import { runtimeBytes } from "../../../generated/marking-runtime.ts";
import { alignUp } from "../../ir/build/definitions.ts";
import { WASM_PAGE_SIZE } from "../../ir/runtime/constants.ts";
import type { Placement } from "../placement.ts";
import { PAGE_SIZE } from "./pages.ts";

export function compileMarkingRuntime(): WebAssembly.Module {
  return new WebAssembly.Module(runtimeBytes());
}

/** The marks take whole pages from the far end of the stack. */
export function withMarks(placement: Placement): { placement: Placement; marks: number } {
  const { finished } = placement;
  const marks = alignUp(finished.settings.stack_limit, PAGE_SIZE);
  const stack_limit = marks + alignUp((finished.maximumPages * WASM_PAGE_SIZE) / PAGE_SIZE + 1, PAGE_SIZE);
  const settings = { ...finished.settings, stack_limit };
  return { marks, placement: { ...placement, finished: { ...finished, settings } } };
}
