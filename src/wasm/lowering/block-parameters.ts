/**
 * Leaves single-assignment form: each jump assigns the results or parameters of its target. Those are never read
 * between the assignment and the jump, so no value is lost.
 */
import { FunctionBuilder } from "../../ir/build/function.ts";
import { assignAll, block, loop } from "../../ir/build/statements.ts";
import { addTargets, type JumpTargets, targetOf } from "../../ir/flat.ts";
import type { FunctionDefinition } from "../../ir/module.ts";
import type { Body, Expression, Local, Statement } from "../../ir/nodes.ts";
import { mapBodies, replaceEach } from "../../ir/rewrite.ts";

/** Assigns as if all at once: a value that an earlier assignment overwrites is saved first. */
function assignTogether(targets: readonly Local[], values: readonly Expression[], builder: FunctionBuilder): Body {
  const places = new Map(targets.map(({ index }, place) => [index, place]));
  const saves: Statement[] = [];
  const safe = values.map((value, place) =>
    value.kind === "local" && (places.get(value.index) ?? place) < place ? builder.hold(value, saves) : value,
  );
  return [...saves, ...assignAll(targets, safe)];
}

export function lowerBlockParameters(definition: FunctionDefinition): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  const targets: JumpTargets = new Map();

  function lowerStatement(node: Statement): Statement | Body {
    switch (node.kind) {
      case "block":
      case "loop":
        addTargets(node, targets);
        if (node.kind === "block") return block(node.label, lowerBody(node.body));
        return [...assignAll(node.parameters, node.initial), loop(node.label, lowerBody(node.body))];
      case "break":
      case "continue":
        if (node.values.length === 0) return node;
        return [...assignTogether(targets.get(targetOf(node)) ?? [], node.values, builder), { ...node, values: [] }];
      // Copied code may share a statement, and later steps tell calls apart by identity.
      case "evaluate":
        return { ...node };
      default:
        return mapBodies(node, lowerBody);
    }
  }

  function lowerBody(body: Body): Body {
    return replaceEach(body, lowerStatement);
  }

  return builder.finish(lowerBody(definition.body));
}
