import type { FunctionBuilder } from "../build/function.ts";
import type { Body, Label } from "../nodes.ts";
import { rewriteStatements } from "../rewrite.ts";
import { walkStatements } from "../walk.ts";

/** A copy of a flat body whose own blocks and loops have fresh labels, so that it can stand beside the original. */
export function withFreshLabels(body: Body, builder: FunctionBuilder): Body {
  const fresh = new Map<Label, Label>();
  walkStatements(
    body,
    (node) => (node.kind === "block" || node.kind === "loop") && fresh.set(node.label, builder.label()),
  );
  return rewriteStatements(body, (node) =>
    "label" in node ? { ...node, label: fresh.get(node.label) ?? node.label } : node,
  );
}
