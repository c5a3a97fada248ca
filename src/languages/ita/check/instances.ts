/** Refuses generic classes that would need ever larger instances of one another. */
import { messages } from "../messages/index.ts";
import type { Session } from "./checker.ts";
import { describe } from "./types/describe.ts";
import { parametersIn } from "./types/generics.ts";
import type { TypeParameter } from "./types.ts";

export function reportEndlessInstances({ genericUses, diagnostics }: Session): void {
  // Each parameter's argument flows into the parameters whose arguments are written with it.
  const flows = genericUses.flatMap(({ type, span }) =>
    type.arguments.flatMap((argument, index) =>
      [...parametersIn(argument)].map((from) => {
        return { from, to: type.definition.parameters[index], grows: argument.kind !== "parameter", type, span };
      }),
    ),
  );
  const targets = new Map<TypeParameter, Set<TypeParameter>>();
  for (const { from, to } of flows) targets.set(from, (targets.get(from) ?? new Set()).add(to));
  const endless = flows.findLast(({ from, to, grows }) => {
    const reached = new Set(grows ? [to] : []);
    for (const next of reached) for (const further of targets.get(next) ?? []) reached.add(further);
    return reached.has(from);
  });
  if (endless !== undefined) diagnostics.error(endless.span, messages.endlessInstances(describe(endless.type)));
}
