import { callOf } from "../flat.ts";
import type { Program } from "../module.ts";
import { walkStatements } from "../walk.ts";
import type { EffectAnalysis } from "./effects.ts";

/** The functions that may run any number of times: through a loop, through recursion, or for the host. */
export function findRepeated(program: Program, effects: EffectAnalysis): Set<string> {
  const repeated = new Set<string>();
  for (const [name, target] of program.exports) if (!name.startsWith("_")) repeated.add(target);
  for (const { name, body } of program.functions.values()) {
    if (effects.isRecursive(name)) repeated.add(name);
    walkStatements(body, (statement) => {
      if (statement.kind !== "loop") return;
      walkStatements(statement.body, (inner) => {
        const call = callOf(inner);
        if (call) repeated.add(effects.graph.nodeOf(call));
      });
    });
  }
  for (const node of repeated) for (const callee of effects.graph.callees(node)) repeated.add(callee);
  return repeated;
}
