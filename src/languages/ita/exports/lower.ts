/** Exports the functions of a plan, and describes them. */
import { call } from "../../../ir/build/expressions.ts";
import { evaluate } from "../../../ir/build/statements.ts";
import { siteOf } from "../../../ir/faults.ts";
import type { Class, Exports, Routine, Signature } from "../../exports.ts";
import type { Boundary, Entrance } from "../../shared/boundary.ts";
import { groupBy } from "../../shared/maps.ts";
import { sizeOf } from "../check/types/sizes.ts";
import { isAggregate } from "../check/types.ts";
import type { Context } from "../lower/context.ts";
import { CONTRACT_CODES } from "../lower/exceptions.ts";
import { resultTypeOf, valueTypeOf } from "../lower/representation.ts";
import { routineName } from "../lower/routines.ts";
import type { Entry, ExportPlan, PlannedClass } from "./plan.ts";

export function lowerExports(context: Context, plan: ExportPlan, boundary: Boundary): Exports {
  function signatureOf({ routine, parameters, result, comment }: Entry, title: string): Signature {
    const { type } = routine;
    const callee = routineName(context, routine, "local");
    const returned = isAggregate(type.result) ? "ref" : resultTypeOf(type.result);
    const enter: Entrance = (operands, out, builder) => {
      if (!isAggregate(type.result)) return call(callee, operands, returned);
      const room = builder.hold(boundary.room(sizeOf(type.result)), out);
      out.push(evaluate(call(callee, [room, ...operands], "void")));
      return room;
    };
    const target = boundary.entrance(title, type.parameters.map(valueTypeOf), returned, enter, siteOf(routine.span));
    return { target, parameters, result, comment };
  }

  function routinesOf(entries: readonly Entry[], prefix = ""): Routine[] {
    return [...groupBy(entries, ({ name }) => name)].map(([name, overloads]) => ({
      name,
      signatures: overloads.map((entry) => signatureOf(entry, prefix + name)),
    }));
  }

  function classOf({ name, comment, isPublic, parent, constructors, methods, properties }: PlannedClass): Class {
    return {
      name,
      comment,
      isPublic,
      parent,
      constructors: constructors.map((entry) => signatureOf(entry, `new ${name}`)),
      methods: routinesOf(methods, `${name}.`),
      properties: properties.map((entry) => ({ name: entry.name, get: signatureOf(entry, `${name}.${entry.name}`) })),
    };
  }

  const layouts = plan.classes.map(({ type }) => context.instances.of(type).layout);
  return {
    functions: routinesOf(plan.functions),
    classes: boundary.identified(plan.classes.map(classOf), layouts),
    constants: plan.constants.map((entry) => ({
      name: entry.name,
      get: signatureOf(entry, entry.name),
      isLive: entry.isLive,
    })),
    callbacks: plan.types.wires,
    records: plan.types.records,
    imports: plan.imports,
    contractCodes: CONTRACT_CODES,
    omitted: plan.omitted,
  };
}
