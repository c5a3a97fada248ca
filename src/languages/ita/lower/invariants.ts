/** Class invariants. Each is a function, which raises on behalf of the routine that calls it. */
import { globalVariable } from "../../../ir/build/definitions.ts";
import { call, i32 } from "../../../ir/build/expressions.ts";
import { evaluate, raise, setGlobal, tryCatch, UNREACHABLE, when } from "../../../ir/build/statements.ts";
import type * as ir from "../../../ir/nodes.ts";
import { type ClassDefinition, type Routine, rootClassOf } from "../check/entities.ts";
import { faults } from "../messages/faults.ts";
import type { Context, Global } from "./context.ts";
import { assert, quoted } from "./contracts.ts";
import { dispatch } from "./dispatch.ts";
import { mayBeInhibited } from "./exceptions.ts";
import { Frame } from "./frame.ts";
import type { Instance } from "./instances.ts";
import type { Mode } from "./routines.ts";

export type Moment = "entry" | "exit";

export function checksInvariants({ options, usage }: Context, definition: ClassDefinition): boolean {
  const { families } = usage;
  return options.contracts === "all" && (families.hasInvariant(definition) || families.hasInvariantBelow(definition));
}

/** Set once some object of the hierarchy may have been left broken, after which no check is left out. */
function suspicion(context: Context, definition: ClassDefinition): Global | undefined {
  if (!context.stability.needsWatching(definition)) return undefined;
  const root = rootClassOf(definition);
  return {
    kind: "global",
    type: "i32",
    name: context.helper([root], `${root.name}.suspect`, (name) => globalVariable(name, "i32")),
  };
}

/** The check before a method. A `trusted` call needs it only under suspicion. */
export function checkOnEntry(frame: Frame, mode: Mode): ir.Body {
  if (frame.instance === undefined || !["entering", "remote", "trusted"].includes(mode)) return [];
  if (mode !== "trusted") return checkInvariant(frame, frame.self, "entry");
  const isSuspect = suspicion(frame.context, frame.instance.definition);
  return isSuspect === undefined ? [] : [when(isSuspect, checkInvariant(frame, frame.self, "entry"))];
}

/** Wraps the part of a routine during which its object may be broken. */
export function watched({ context }: Frame, routine: Routine, mode: Mode, body: ir.Body): ir.Body {
  const owner = routine.member?.owner;
  if (owner === undefined || mode === "local" || mode === "quiet" || !context.stability.opens(routine, owner))
    return body;
  const isSuspect = suspicion(context, owner);
  return isSuspect === undefined ? body : [tryCatch(body, [setGlobal(isSuspect.name, i32(1)), raise()]), UNREACHABLE];
}

/** How to check an object that is not just `self`. */
interface Target {
  readonly instance?: Instance;
  /** Whether the object is known not to be of a subclass. */
  readonly isExact?: boolean;
  readonly site?: ir.Site;
}

export function checkInvariant(
  frame: Frame,
  object: ir.Expression,
  moment: Moment,
  { instance = frame.instance, isExact, site }: Target = {},
): ir.Body {
  const { context, reportsCodes } = frame;
  if (instance === undefined || frame.isQuiet || !checksInvariants(context, instance.definition)) return [];
  const varies = !isExact && context.usage.families.hasInvariantBelow(instance.definition);
  const service = {
    key: `invariant.${moment}.${reportsCodes}`,
    provide: (provider: Instance): string => invariantName(context, provider, moment, reportsCodes),
  };
  return [evaluate(dispatch(context, instance, varies, service, [object], "void", site))];
}

/** Checks the inherited invariants first, by calling their function. */
function invariantName(context: Context, provider: Instance, moment: Moment, reportsCodes: boolean): string {
  let instance = provider;
  while (instance.definition.invariant === undefined && instance.parent !== undefined) instance = instance.parent;
  return context.helper([instance, reportsCodes], `${instance.title}.invariant.${moment}`, (name) => {
    const { definition, parent } = instance;
    const root = instance.root.definition;
    const signature: ir.Signature = { parameters: ["ref"], result: "void" };
    const stepTitle = `${definition.name}::invariant`;
    const frame = new Frame(context, { name, signature, stepTitle, runnable: root, instance, reportsCodes });
    const checks: ir.Statement[] = [];
    if (parent !== undefined && context.usage.families.hasInvariant(parent.definition)) {
      checks.push(evaluate(call(invariantName(context, parent, moment, reportsCodes), [frame.self], "void")));
    }
    if (definition.invariant !== undefined) {
      const code = moment === "entry" ? "PRE_INVARIANT" : "POS_INVARIANT";
      const blame = faults.invariant(definition.name, quoted(definition.invariant), moment);
      // During a `rescue` the violation is passed over, and the object stays broken.
      const isSuspect = mayBeInhibited(frame) ? suspicion(context, root) : undefined;
      const noted = isSuspect === undefined ? [] : [setGlobal(isSuspect.name, i32(1))];
      checks.push(
        ...frame.stop(definition.invariant.span),
        assert(frame, definition.invariant, { code, ...blame }, noted),
      );
    }
    return frame.finish(checks);
  });
}
