/** Code that chooses among the megamorphic classes is long, so it is written once for each name, and called. */
import { call } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { evaluate, returnWith, UNREACHABLE } from "../../../ir/build/statements.ts";
import type { Body, Call, Expression, ResultType, Site, Statement } from "../../../ir/nodes.ts";
import { entry } from "../../shared/maps.ts";
import type { Class } from "../check/tree.ts";
import * as faults from "../messages/faults.ts";
import { dispatch } from "./dispatch.ts";
import { fieldArms, loadHalf, storePair } from "./fields.ts";
import type { Context } from "./frame.ts";
import { lookUp } from "./lookup.ts";
import { HALF_TYPES, type Half, type Pair } from "./pairs.ts";

function callShared(
  { sharedFunctions }: Context,
  name: string,
  operands: readonly Expression[],
  result: ResultType,
  define: (builder: FunctionBuilder) => Body,
  site?: Site,
): Call {
  entry(sharedFunctions, name, () => {
    const types = operands.map(({ type }) => (type === "i64" ? type : "ref"));
    const builder = new FunctionBuilder(name, types, result);
    return builder.finish([...define(builder), ...(result === "void" ? [] : [UNREACHABLE])], "never");
  });
  return call(name, operands, result, site);
}

export function megamorphicOwners({ inference }: Context, members: "methods" | "attributes", name: string): Class[] {
  return [...inference.megamorphic].filter((candidate) => candidate[members].has(name));
}

/** The object or the prototype that has the member. If none does, it fails at `site`. */
export function findMegamorphic(
  context: Context,
  members: "methods" | "attributes",
  name: string,
  object: Expression,
  site: Site,
): Expression {
  const define = (builder: FunctionBuilder): Body => {
    const [start] = builder.parameters;
    return lookUp(
      { context, builder, temporary: (type) => builder.local(type) },
      {
        object: start,
        classes: context.inference.megamorphic,
        isFoundIn: (candidate) => candidate[members].has(name),
        arms: (holder, owners) => (owners.length === 0 ? [] : [{ classes: owners, body: [returnWith(holder)] }]),
        notFound: (members === "methods" ? faults.noSuchMethod : faults.noSuchAttribute)(undefined, name, start),
      },
    );
  };
  return callShared(context, `bol.find.${members}.${name}`, [object], "ref", define, site);
}

/** One half of an attribute of the object that has it. */
export function readMegamorphic(context: Context, name: string, half: Half, holder: Expression): Expression {
  return callShared(context, `bol.read.${half}.${name}`, [holder], HALF_TYPES[half], ({ parameters: [own] }) =>
    dispatch(
      own,
      fieldArms(context, name, megamorphicOwners(context, "attributes", name), (field) => [
        returnWith(loadHalf(own, field, half)),
      ]),
    ),
  );
}

export function writeMegamorphic(context: Context, name: string, holder: Expression, value: Pair): Statement {
  const define = ({ parameters: [own, object, number] }: FunctionBuilder): Body =>
    dispatch(
      own,
      fieldArms(context, name, megamorphicOwners(context, "attributes", name), (field) =>
        storePair(own, field, { object, number }),
      ),
    );
  return evaluate(callShared(context, `bol.write.${name}`, [holder, value.object, value.number], "void", define));
}
