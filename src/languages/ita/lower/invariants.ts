/** Class invariants. Each is a function, which raises on behalf of the routine that calls it. */
import { evaluate } from "../../../ir/build/statements.ts";
import type * as ir from "../../../ir/nodes.ts";
import { faults } from "../messages/faults.ts";
import { type ClassDefinition, lineageOf, type Routine, rescueOf, rootClassOf } from "../model/entities.ts";
import { assert, quoted } from "./contracts.ts";
import { dispatch } from "./dispatch.ts";
import { Frame } from "./frame.ts";
import type { Instance } from "./instances.ts";
import type { Lowering } from "./lowering.ts";

export type Moment = "entry" | "exit";

export function checksInvariants({ options, usage }: Lowering, definition: ClassDefinition): boolean {
  return options.contracts === "all" && usage.families.mayHaveInvariant(definition);
}

/** An invariant that held on entry still holds after a routine that wrote nothing. */
export function mayBreakInvariant({ usage }: Lowering, routine: Routine): boolean {
  const root = routine.member && rootClassOf(routine.member.owner);
  return (
    root === undefined || rescueOf(routine) !== undefined || usage.has(routine, "writes") || usage.has(root, "writes")
  );
}

/** Checks an object of the class `instance`, or of a subclass unless it `isExact`. */
export function checkInvariant(
  frame: Frame,
  object: ir.Expression,
  moment: Moment,
  isExact = false,
  instance = frame.instance,
): ir.Body {
  const { lowering, reportsCodes } = frame;
  if (instance === undefined || frame.isQuiet || !checksInvariants(lowering, instance.definition)) return [];
  const varies =
    !isExact && lowering.usage.families.subclassesOf(instance.definition).some(({ invariant }) => invariant);
  const service = {
    key: `invariant.${moment}.${reportsCodes}`,
    provide: (provider: Instance): string => invariantName(lowering, provider, moment, reportsCodes),
  };
  return [evaluate(dispatch(lowering, instance, varies, service, [object], "void"))];
}

function invariantName(lowering: Lowering, provider: Instance, moment: Moment, reportsCodes: boolean): string {
  const declaring = [...lineageOf(provider.definition)].filter(({ invariant }) => invariant !== undefined);
  const root = rootClassOf(provider.definition);
  const instance = provider.viewAs(declaring.at(0) ?? root);
  return lowering.helper([instance, reportsCodes], `${instance.title}.invariant.${moment}`, (name) => {
    const signature: ir.Signature = { parameters: ["ref"], result: "void" };
    const frame = new Frame(lowering, { name, signature, runnable: root, instance, reportsCodes });
    const code = moment === "entry" ? "PRE_INVARIANT" : "POS_INVARIANT";
    const checks = declaring.toReversed().flatMap(({ name: className, invariant }) => {
      return invariant
        ? [assert(frame, invariant, { code, ...faults.invariant(className, quoted(invariant), moment) })]
        : [];
    });
    return frame.builder.finish([...frame.prologue, ...checks]);
  });
}
