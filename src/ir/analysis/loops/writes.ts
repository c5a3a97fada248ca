/** What a loop does to memory and to globals. */
import type { Program } from "../../module.ts";
import type { ExpressionOf, Loop, Storage } from "../../nodes.ts";
import { walkStatements } from "../../walk.ts";
import { isSameLocation, type Location, locate, mayOverlap } from "../aliasing.ts";
import type { EffectAnalysis } from "../effects.ts";
import { OVERFLOWS, overlapsAny, type Place, placeOfGlobal } from "../places.ts";
import type { Sums } from "../sums.ts";

export class LoopWrites {
  /** What the loop writes other than by `store` and `setGlobal`. */
  readonly #overwritten = new Set<Place>();
  readonly #assignedGlobals = new Set<string>();
  readonly #stores: { readonly storage: Storage; readonly location: Location }[] = [];

  constructor(
    { body }: Loop,
    private readonly sums: Sums,
    private readonly context: { readonly program: Program; readonly effects: EffectAnalysis },
  ) {
    walkStatements(body, (node) => {
      if (node.kind === "store") this.#stores.push({ storage: node.storage, location: locate(node, sums) });
      else if (node.kind === "setGlobal") this.#assignedGlobals.add(node.name);
      else context.effects.addWrites(node, this.#overwritten);
    });
  }

  /** How it treats what an invariant load or a global reads: not at all, only by plain assignments to it, or otherwise. */
  to(node: ExpressionOf<"load" | "global">): "never" | "directly" | "unknown" {
    if (node.kind === "global") {
      if (this.#overwritten.has(placeOfGlobal(node.name))) return "unknown";
      return this.#assignedGlobals.has(node.name) ? "directly" : "never";
    }
    if (node.region === OVERFLOWS) return "unknown";
    const location = locate(node, this.sums);
    if (location.owner?.kind === "address" && this.context.program.data.get(location.owner.name)?.use === "constant")
      return "never";
    if (overlapsAny(location.place, this.#overwritten)) return "unknown";
    let isWritten = false;
    for (const store of this.#stores) {
      if (!mayOverlap(store.location, location)) continue;
      if (!isSameLocation(store.location, location) || store.storage !== node.storage) return "unknown";
      isWritten = true;
    }
    return isWritten ? "directly" : "never";
  }
}
