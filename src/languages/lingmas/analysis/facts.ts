import type { Routine } from "../check/tree.ts";
import { CallGraph } from "./call-graph.ts";
import { liftSubprograms } from "./lifting.ts";
import { Ownership } from "./ownership.ts";
import { Representations } from "./representations.ts";
import { Usage } from "./usage.ts";
import { SideEffects } from "./walk.ts";

/** What lowering knows of the whole program. */
export interface Facts {
  readonly representations: Representations;
  readonly graph: CallGraph;
  readonly usage: Usage;
  readonly ownership: Ownership;
  readonly sideEffects: SideEffects;
}

export function analyze(main: Routine, exported: readonly Routine[], isWatched = false): Facts {
  liftSubprograms([main, ...exported], isWatched);
  const representations = new Representations();
  const graph = new CallGraph(main, exported, isWatched);
  const usage = new Usage(representations, graph);
  return {
    representations,
    graph,
    usage,
    ownership: new Ownership(representations, graph, usage),
    sideEffects: new SideEffects(),
  };
}
