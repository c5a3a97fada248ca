/** The primitives of Host.ll, through which values cross to JavaScript and back. */
import { binary, call, conditional, convert, equal, i32, i64 } from "../../../ir/build/expressions.ts";
import { evaluate } from "../../../ir/build/statements.ts";
import type { Expression, ResultType } from "../../../ir/nodes.ts";
import * as text from "../../shared/text.ts";
import type { Inference } from "../analysis/inference.ts";
import { type BuiltIn, formOf, type Kind } from "../analysis/kinds.ts";
import { familiesOf, filterType, only, splitType, type Type } from "../analysis/types.ts";
import type { Routine } from "../check/entities.ts";
import { callBridge, handleOf, holdTaken } from "../host/imports.ts";
import { NO_VALUE, payloadOf, simple, tagOf, type Value, valueFrom } from "../lower/values.ts";
import { byKind, general, kindTest, type Primitive, type Primitives, plain, type Use } from "./primitive.ts";
import { mark, noteHiddenKinds } from "./subtypes.ts";

const SENDERS: Readonly<Record<string, (use: Use, value: Value) => Expression>> = {
  undefined: ({ frame }) => callBridge(frame.context, "sendUndefined", [], "void"),
  boolean: ({ frame }, value) => callBridge(frame.context, "sendBoolean", [payloadOf(value)], "void"),
  integer: ({ frame }, value) => callBridge(frame.context, "sendInteger", [payloadOf(value)], "void"),
  real: ({ frame }, value) => callBridge(frame.context, "sendReal", [payloadOf(value)], "void"),
  string({ frame }, value) {
    const size = frame.hold(text.utf8Size(payloadOf(value)));
    return callBridge(frame.context, "sendString", [text.toUtf8(payloadOf(value)), size], "void");
  },
  host: ({ frame }, value) => callBridge(frame.context, "sendHeld", [handleOf(payloadOf(value)), tagOf(value)], "void"),
};

/** Which of the senders takes the kind, if JavaScript has a value like it. */
function counterpartOf({ program }: Inference, kind: Kind): string | undefined {
  if (program.replacement?.isInside(kind)) return undefined;
  const form = kind.carrier === "host" ? "host" : formOf(kind);
  return Object.hasOwn(SENDERS, form) ? form : undefined;
}

function opaqueIn(inference: Inference, type: Type): Type {
  return filterType(type, (kind) => counterpartOf(inference, kind) === undefined && formOf(kind) !== "array");
}

function referencesIn(type: Type): Type {
  return filterType(type, (kind) => formOf(kind) === "procref" || formOf(kind) === "funcref");
}

function sendOwn([value, slot]: readonly Value[], use: Use): Value {
  const { context } = use.frame;
  const references = referencesIn(value.type);
  const asInteger = { ...use, result: context.inference.plain("boolean") };
  const groups = splitType(value.type, (kind) => references.has(kind));
  const word = use.frame.hold(
    byKind(asInteger, value, groups, (isReference, narrowed) => (isReference ? payloadOf(narrowed) : i32(0))),
  );
  const arityIf = (others: Expression, routine: Routine): Expression =>
    conditional(equal(word, i32(context.referenceTo(routine))), i32(routine.selector.arity), others);
  const arity = familiesOf(references)
    .flatMap(({ routines }) => [...routines])
    .reduce(arityIf, i32(0));
  use.frame.add(evaluate(callBridge(context, "sendOwn", [convert("i32", payloadOf(slot)), word, arity], "void")));
  return context.undefinedValue;
}

function takenString({ frame }: Use): Expression {
  const size = frame.hold(callBridge(frame.context, "takenSize", [], "i32"));
  const bytes = frame.hold(text.allocateBytes(size));
  frame.add(evaluate(callBridge(frame.context, "copyTaken", [bytes], "void")));
  return text.fromUtf8(bytes, size);
}

const IR_TYPES: Partial<Record<BuiltIn, ResultType>> = { boolean: "i32", integer: "i64", real: "f64" };

/** A function of the bridge that takes integers. */
function bridged(field: string, arity: number, result: BuiltIn): Primitive {
  return plain(Array(arity).fill("integer"), result, ({ frame }, ...operands) => {
    const called = callBridge(frame.context, field, operands, IR_TYPES[result] ?? "void");
    return called.type === "void" ? evaluate(called) : called;
  });
}

export const HOST_PRIMITIVES: Primitives = {
  hostHasCounterpart: kindTest((kind, { frame }) => counterpartOf(frame.context.inference, kind) !== undefined),
  hostIsOfOwnType: kindTest(({ type, carrier }) => !type.module.isStandard && carrier !== "host"),
  hostWithoutCounterpart: {
    kind: "primitive",
    arities: [1],
    infer: ([type], { inference }) => opaqueIn(inference, type),
    lower: ([value], { frame, result }) => frame.narrow(value, result, () => NO_VALUE),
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
      noteHiddenKinds(
        inference,
        filterType(type, (kind) => counterpartOf(inference, kind) !== undefined),
      );
      inference.facts.write(
        inference.sentToHost,
        filterType(type, ({ carrier }) => carrier === "host"),
      );
      return inference.plain("undefined");
    },
    lower([value], use): Value {
      const { frame, result } = use;
      const cases = [...splitType(value.type, (kind) => counterpartOf(frame.context.inference, kind))].map(
        ([form, type]) => ({
          type,
          lower(narrowed: Value): Value {
            frame.add(evaluate(SENDERS[form](use, narrowed)));
            mark(frame, narrowed, form);
            return frame.context.undefinedValue;
          },
        }),
      );
      return frame.select(value, cases, result);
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
    lower: (_, { frame, result }) => simple(result, holdTaken(frame.context)),
  },
  hostTaggedAsBefore: {
    kind: "primitive",
    arities: [1],
    infer: (_, { inference }) => inference.facts.read(inference.sentToHost),
    lower: ([held], { frame, result }) =>
      valueFrom(result, ({ name }) =>
        name === "tag" ? callBridge(frame.context, "takenTag", [], "i32") : payloadOf(held),
      ),
  },
  // What JavaScript itself writes must come after what LL has written so far.
  hostFlush: plain([], "undefined", () => evaluate(call("__output_flush", [], "void"))),
  hostSendArray: bridged("sendArray", 1, "undefined"),
  hostInvoke: bridged("invoke", 2, "boolean"),
  hostTake: bridged("take", 1, "integer"),
  hostIsNumber: bridged("isNumber", 0, "boolean"),
  hostTakenInteger: bridged("takenInteger", 0, "integer"),
  hostTakenReal: bridged("takenReal", 0, "real"),
  hostTakenSlot: bridged("takenSlot", 0, "integer"),
  hostSpreadTaken: bridged("spreadTaken", 0, "integer"),
  hostTakenString: plain([], "string", takenString),
};
