/** Reads and writes variables, attributes and prototypes. Each function adds what it must run first to `out`. */
import { equal, i32, i64, not, notEqual } from "../../../ir/build/expressions.ts";
import { setLocal, when } from "../../../ir/build/statements.ts";
import type { Body, Expression, Statement } from "../../../ir/nodes.ts";
import { textOf } from "../../../source/span.ts";
import type { Class } from "../check/tree.ts";
import * as faults from "../messages/faults.ts";
import type { Attribute, Operand, Prototype, Value } from "../syntax/ast.ts";
import { armsBy, dispatch } from "./dispatch.ts";
import { fieldArms, loadHalf, type NamedField, storePair } from "./fields.ts";
import type { Frame } from "./frame.ts";
import { lookUp } from "./lookup.ts";
import { findMegamorphic, readMegamorphic, writeMegamorphic } from "./megamorphic.ts";
import { loadHasHeirs, loadPrototype, storeHasHeirs, storePrototype } from "./objects.ts";
import { assign, type Half, type Holder, halvesOf, integer, newHolder, type Pair, read, ZERO } from "./pairs.ts";
import { forgetShortcuts } from "./shortcuts.ts";

export function lowerOperand(frame: Frame, operand: Operand, out: Statement[]): Pair {
  switch (operand.kind) {
    case "number":
      return integer(i64(operand.value));
    case "variable":
      return read(frame.variable(operand.name), halvesOf(frame.context.inference.of(operand)));
    case "attribute":
      return readAttribute(frame, operand, out);
    case "prototype":
      return readPrototype(frame, operand, out);
  }
}

export function lowerInteger(frame: Frame, operand: Operand, out: Statement[]): Expression {
  const { object, number } = lowerOperand(frame, operand, out);
  if (frame.context.inference.of(operand).classes.size === 0) return number;
  out.push(when(object, [faults.notAnInteger(frame.site(operand.span), textOf(operand.span), object)]));
  return number;
}

export function lowerObject(frame: Frame, operand: Operand, out: Statement[]): Expression {
  const { object, number } = lowerOperand(frame, operand, out);
  if (!frame.context.inference.of(operand).hasInteger) return object;
  out.push(when(not(object), [faults.notAnObject(frame.site(operand.span), textOf(operand.span), number)]));
  return object;
}

/** Temporaries with room for all that `value` can be. */
export function holderFor(frame: Frame, value: Value): Holder {
  return newHolder(halvesOf(frame.context.inference.of(value)), (type) => frame.temporary(type));
}

/** `whenMegamorphic` does the work of `access` where the attribute is sought in the megamorphic set. */
function accessAttribute(
  frame: Frame,
  attribute: Attribute,
  out: Statement[],
  access: (holder: Expression, field: NamedField) => Body,
  whenMegamorphic: (holder: Expression) => Body,
): void {
  const { context } = frame;
  const [name, site] = [attribute.name.text, frame.site(attribute.span)];
  const object = lowerObject(frame, attribute.object, out);
  if (context.inference.megamorphicSites.has(attribute)) {
    const holder = frame.temporary("ref");
    out.push(setLocal(holder, findMegamorphic(context, "attributes", name, object, site)), ...whenMegamorphic(holder));
    return;
  }
  const found = lookUp(frame, {
    object,
    classes: context.inference.of(attribute.object).classes,
    isFoundIn: (candidate) => candidate.attributes.has(name),
    arms: (holder, owners) => fieldArms(context, name, owners, (field) => access(holder, field)),
    notFound: faults.noSuchAttribute(site, name, object),
  });
  out.push(...found);
}

function readAttribute(frame: Frame, attribute: Attribute, out: Statement[]): Pair {
  const result = holderFor(frame, attribute);
  const receive = (get: (half: Half) => Expression): Body =>
    assign(result, { object: get("object"), number: get("number") });
  accessAttribute(
    frame,
    attribute,
    out,
    (holder, field) => receive((half) => loadHalf(holder, field, half)),
    (holder) => receive((half) => readMegamorphic(frame.context, attribute.name.text, half, holder)),
  );
  return read(result);
}

export function writeAttribute(frame: Frame, attribute: Attribute, value: Pair, out: Statement[]): void {
  accessAttribute(
    frame,
    attribute,
    out,
    (holder, field) => storePair(holder, field, value),
    (holder) => [writeMegamorphic(frame.context, attribute.name.text, holder, value)],
  );
}

function readPrototype(frame: Frame, prototype: Prototype, out: Statement[]): Pair {
  const { objects, inference } = frame.context;
  const object = lowerObject(frame, prototype.object, out);
  const result = holderFor(frame, prototype);
  const isLinked = (heir: Class): boolean => objects.prototypesOf(heir).size > 0;
  const arms = armsBy(inference.of(prototype.object).classes, isLinked, ([heir]) =>
    assign(result, isLinked(heir) ? { ...ZERO, object: loadPrototype(object) } : ZERO),
  );
  out.push(...dispatch(object, arms));
  return read(result);
}

/** `source` is what gave `value`. */
export function writePrototype(frame: Frame, target: Prototype, source: Value, value: Pair, out: Statement[]): void {
  const { objects, inference } = frame.context;
  const object = lowerObject(frame, target.object, out);
  const site = frame.site(target.span);
  if (inference.of(source).hasNumber) {
    out.push(when(notEqual(value.number, i64(0)), [faults.notAnObject(site, "_prototype", value.number)]));
  }
  const classes = inference.of(target.object).classes;
  if (classes.size === 0) return;
  out.push(when(value.object, [storeHasHeirs(value.object, i32(1))]));
  const refuseCycle = (): Body => {
    const link = frame.temporary("ref");
    const visit = [when(equal(link, object), [faults.prototypeCycle(site)]), setLocal(link, loadPrototype(link))];
    return [setLocal(link, value.object), frame.builder.whileLoop(link, () => visit)];
  };
  const roleOf = (heir: Class): "unlinked" | "heir" | "both" => {
    if (objects.prototypesOf(heir).size === 0) return "unlinked";
    return objects.canBePrototype(heir) ? "both" : "heir";
  };
  const arms = armsBy(classes, roleOf, ([heir]) => {
    const link = storePrototype(object, value.object);
    if (roleOf(heir) === "both") return [when(loadHasHeirs(object), [...refuseCycle(), forgetShortcuts()]), link];
    return roleOf(heir) === "heir" ? [link] : [];
  });
  out.push(...dispatch(object, arms));
}
