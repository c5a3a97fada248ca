import type { Routine } from "../tree.ts";
import { CallGraph } from "./call-graph.ts";
import { Forms } from "./forms.ts";
import { Ownership } from "./ownership.ts";
import { Survey } from "./survey.ts";
import { SideEffects } from "./walk.ts";

/** What lowering knows of the whole program. */
export interface Facts {
  readonly forms: Forms;
  readonly graph: CallGraph;
  readonly survey: Survey;
  readonly ownership: Ownership;
  readonly sideEffects: SideEffects;
}

export function analyze(main: Routine, exported: readonly Routine[]): Facts {
  const forms = new Forms();
  const graph = new CallGraph(main, exported);
  const survey = new Survey(forms, graph);
  return { forms, graph, survey, ownership: new Ownership(forms, graph, survey), sideEffects: new SideEffects() };
}
