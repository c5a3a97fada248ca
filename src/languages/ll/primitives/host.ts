/** The primitives of Host.ll, through which values cross to JavaScript and back. */
import { binary, call, conditional, convert, equal, i32, i64 } from "../../../ir/build/expressions.ts";
import { evaluate } from "../../../ir/build/statements.ts";
import type { Expression, ResultType } from "../../../ir/nodes.ts";
import * as text from "../../shared/text.ts";
import type { Routine } from "../check/symbols.ts";
import { callBridge, handleOf, holdTaken } from "../host/imports.ts";
import { type BuiltIn, formOf, type Kind } from "../infer/kinds.ts";
import { familiesOf, filterType, only, splitType, type Type } from "../infer/types.ts";
import { NO_VALUE, payloadOf, simple, tagOf, type Value, valueFrom } from "../lower/values.ts";
import { byKind, general, kindTest, type Primitive, type Primitives, plain, type Use } from "./primitive.ts";

const SENDERS: Readonly<Record<string, (use: Use, value: Value) => Expression>> = {
  undefined: ({ emit }) => callBridge(emit.unit, "sendUndefined", [], "void"),
  boolean: ({ emit }, value) => callBridge(emit.unit, "sendBoolean", [payloadOf(value)], "void"),
  integer: ({ emit }, value) => callBridge(emit.unit, "sendInteger", [payloadOf(value)], "void"),
  real: ({ emit }, value) => callBridge(emit.unit, "sendReal", [payloadOf(value)], "void"),
  string({ emit }, value) {
    const size = emit.hold(text.utf8Size(payloadOf(value)));
    return callBridge(emit.unit, "sendString", [text.toUtf8(payloadOf(value)), size], "void");
  },
  host: ({ emit }, value) => callBridge(emit.unit, "sendHeld", [handleOf(payloadOf(value)), tagOf(value)], "void"),
};

/** Which of the senders takes the kind, if JavaScript has a value like it. */
function counterpartOf(kind: Kind): string | undefined {
  const form = kind.carrier === "host" ? "host" : formOf(kind);
  return Object.hasOwn(SENDERS, form) ? form : undefined;
}

function opaqueIn(type: Type): Type {
  return filterType(type, (kind) => counterpartOf(kind) === undefined && formOf(kind) !== "array");
}

function referencesIn(type: Type): Type {
  return filterType(type, (kind) => formOf(kind) === "procref" || formOf(kind) === "funcref");
}

function sendOwn([value, slot]: readonly Value[], use: Use): Value {
  const { unit } = use.emit;
  const references = referencesIn(value.type);
  const asInteger = { ...use, result: unit.inference.plain("boolean") };
  const groups = splitType(value.type, (kind) => references.has(kind));
  const word = use.emit.hold(
    byKind(asInteger, value, groups, (isReference, narrowed) => (isReference ? payloadOf(narrowed) : i32(0))),
  );
  const arityIf = (others: Expression, routine: Routine): Expression =>
    conditional(equal(word, i32(unit.referenceTo(routine))), i32(routine.selector.arity), others);
  const arity = familiesOf(references)
    .flatMap(({ routines }) => [...routines])
    .reduce(arityIf, i32(0));
  use.emit.add(evaluate(callBridge(unit, "sendOwn", [convert("i32", payloadOf(slot)), word, arity], "void")));
  return unit.undefinedValue;
}

function takenString({ emit }: Use): Expression {
  const size = emit.hold(callBridge(emit.unit, "takenSize", [], "i32"));
  const bytes = emit.hold(text.allocateBytes(size));
  emit.add(evaluate(callBridge(emit.unit, "copyTaken", [bytes], "void")));
  return text.fromUtf8(bytes, size);
}

const IR_TYPES: Partial<Record<BuiltIn, ResultType>> = { boolean: "i32", integer: "i64", real: "f64" };

/** A function of the bridge that takes integers. */
function bridged(field: string, arity: number, result: BuiltIn): Primitive {
  return plain(Array(arity).fill("integer"), result, ({ emit }, ...operands) => {
    const called = callBridge(emit.unit, field, operands, IR_TYPES[result] ?? "void");
    return called.type === "void" ? evaluate(called) : called;
  });
}

export const HOST_PRIMITIVES: Primitives = {
  hostHasCounterpart: kindTest((kind) => counterpartOf(kind) !== undefined),
  hostIsOfOwnType: kindTest(({ type, carrier }) => !type.module.isStandard && carrier !== "host"),
  hostWithoutCounterpart: {
    kind: "primitive",
    arities: [1],
    infer: ([type]) => opaqueIn(type),
    lower: ([value], { emit, result }) => emit.narrow(value, result, () => NO_VALUE),
  },
  hostTagAndWord: general(1, "integer", (_, value) => {
    const tag = binary("shiftLeft", convert("i64", tagOf(value), "unsigned"), i64(32));
    return binary("or", tag, convert("i64", value.parts.word ?? i32(0), "unsigned"));
  }),
  hostBits: general(1, "integer", (_, { parts }) => convert("i64", parts.number ?? i64(0), "bits")),
  hostSendCounterpart: {
    kind: "primitive",
    arities: [1],
    infer([type], { inference }): Type {
      inference.facts.write(
        inference.sentToHost,
        filterType(type, ({ carrier }) => carrier === "host"),
      );
      return inference.plain("undefined");
    },
    lower([value], use): Value {
      const { emit, result } = use;
      const cases = [...splitType(value.type, counterpartOf)].map(([form, type]) => ({
        type,
        lower(narrowed: Value): Value {
          emit.add(evaluate(SENDERS[form](use, narrowed)));
          return emit.unit.undefinedValue;
        },
      }));
      return emit.select(value, cases, result);
    },
  },
  hostSendOwn: {
    kind: "primitive",
    arities: [2],
    infer([type], { inference }): Type {
      for (const family of familiesOf(referencesIn(type))) {
        for (const routine of inference.facts.inspect(family).routines) inference.addCallback(routine);
      }
      return inference.plain("undefined");
    },
    lower: sendOwn,
  },
  hostHold: {
    kind: "primitive",
    arities: [0],
    infer: (_, { inference }) => only(inference.kinds.host),
    lower: (_, { emit, result }) => simple(result, holdTaken(emit.unit)),
  },
  hostTaggedAsBefore: {
    kind: "primitive",
    arities: [1],
    infer: (_, { inference }) => inference.facts.read(inference.sentToHost),
    lower: ([held], { emit, result }) =>
      valueFrom(result, ({ name }) =>
        name === "tag" ? callBridge(emit.unit, "takenTag", [], "i32") : payloadOf(held),
      ),
  },
  // What JavaScript itself writes must come after what LL has written so far.
  hostFlush: plain([], "undefined", () => evaluate(call("__output_flush", [], "void"))),
  hostSendArray: bridged("sendArray", 1, "undefined"),
  hostInvoke: bridged("invoke", 2, "boolean"),
  hostTake: bridged("take", 0, "integer"),
  hostIsNumber: bridged("isNumber", 0, "boolean"),
  hostTakenInteger: bridged("takenInteger", 0, "integer"),
  hostTakenReal: bridged("takenReal", 0, "real"),
  hostTakenSlot: bridged("takenSlot", 0, "integer"),
  hostSpreadTaken: bridged("spreadTaken", 0, "integer"),
  hostTakenString: plain([], "string", takenString),
};
