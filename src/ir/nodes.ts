/**
 * The code of the IR: typed expression trees inside structured statements.
 * Nodes are immutable plain data, so they may be shared and serialised. Operands are evaluated left to right.
 */
import type { Text } from "../diagnostics/text.ts";
import type { Annotation } from "./annotations.ts";

/**
 * A `ref` is an `i32` that the collector must see: while one is live, the object that it points at or into stays
 * alive. Any other bits in it (zero, a tag, an address outside the heap) are harmless. The two types mix freely.
 */
export type ScalarType = "i32" | "i64" | "f32" | "f64" | "ref";
/** A `v128` is sixteen bytes, which each `vector` operation reads as lanes. Only the optimiser makes these. */
export type ValueType = ScalarType | "v128";
export type ResultType = ValueType | "void";

export interface Signature {
  readonly parameters: readonly ValueType[];
  readonly result: ResultType;
}

/** A place in the user's source. Library code has none. */
export interface Site {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The name of the routine around this place, as the user wrote it. */
  readonly routine?: string;
  /** Set by inlining: the call that this code replaced. */
  readonly caller?: Site;
  /** In a module with debug information, the index of the innermost of its `scopes` that can be seen from here. */
  readonly scope?: number;
}

/** A value shown inside a fault's message: an `i64`, or the address of UTF-8 text that ends in a zero byte. */
export interface FaultValue {
  readonly format: "integer" | "string";
  readonly value: Expression;
}

/**
 * One of the values that a report lists under its first line. A `string` is the address of one, which may be null or
 * wild. A `guard` is not shown: if it is zero, neither is the value after it. runtime/named-values.wat words them all.
 */
export interface NamedValue {
  readonly name: string;
  readonly format: "integer" | "unsigned" | "character" | "single" | "double" | "choice" | "string" | "set" | "guard";
  readonly value: Expression;
  /** The words for a `choice`. */
  readonly cases?: readonly { readonly value: number; readonly word: Text }[];
}

/** A run-time error as the user will read it. */
export interface Fault {
  readonly code: string;
  /** `hole(n)` in it stands for `values[n]`. */
  readonly message: Text;
  /** Lines shown after the first and before the calls. */
  readonly note?: Text;
  /** At most four. */
  readonly values: readonly FaultValue[];
  /** From one to `MOST_NAMED_VALUES`, evaluated after `values`. */
  readonly named?: readonly NamedValue[];
  /** Without one, the fault is reported at the innermost running call that has a site. */
  readonly site?: Site;
}

/** Shift counts are taken modulo the width. A divisor must not be zero; the least integer over -1 wraps. */
export type IntegerOperator =
  | "add"
  | "subtract"
  | "multiply"
  | "divide"
  | "divideUnsigned"
  | "remainder"
  | "remainderUnsigned"
  | "and"
  | "or"
  | "xor"
  | "shiftLeft"
  | "shiftRight"
  | "shiftRightUnsigned"
  | "rotateLeft";
export type FloatOperator = "add" | "subtract" | "multiply" | "divide" | "minimum" | "maximum" | "copySign";
export type BinaryOperator = IntegerOperator | FloatOperator;

export type CheckedOperator = "add" | "subtract" | "multiply";

export type CompareOperator =
  | "equal"
  | "notEqual"
  | "less"
  | "lessEqual"
  | "greater"
  | "greaterEqual"
  | "lessUnsigned"
  | "lessEqualUnsigned"
  | "greaterUnsigned"
  | "greaterEqualUnsigned";

/** `extend8` and `extend16` copy the sign of the low bits. The last seven are for floats only. */
export type UnaryOperator =
  | "leadingZeros"
  | "trailingZeros"
  | "countOnes"
  | "extend8"
  | "extend16"
  | "negate"
  | "absolute"
  | "squareRoot"
  | "floor"
  | "ceiling"
  | "truncate"
  | "nearest";

export type Lane = "i8" | "i16" | "i32" | "i64" | "f32" | "f64";

/** What only vectors do. operators.ts describes each. */
export type LaneOperator =
  | "splat"
  | "extractLane"
  | "replaceLane"
  | "shuffle"
  | "select"
  | "least"
  | "greatest"
  | "leastUnsigned"
  | "greatestUnsigned"
  | "magnitude"
  | "widenLow"
  | "widenHigh"
  | "widenLowUnsigned"
  | "widenHighUnsigned"
  | "addPairs"
  | "addPairsUnsigned"
  | "dot"
  | "fromIntegers"
  | "fromUnsigned"
  | "toIntegers"
  | "promote"
  | "demote";

export type Operator = UnaryOperator | BinaryOperator | CompareOperator | LaneOperator;

/** How a value lies in memory. The narrow ones are read as, and written from, an `i32`. */
export type Storage = ValueType | "i8" | "u8" | "i16" | "u16";

/** The bytes at `address + offset`. The offset is not negative, and the sum does not wrap. */
export interface Access {
  readonly storage: Storage;
  readonly address: Expression;
  readonly offset: number;
  /**
   * A promise that lets passes keep values in locals: accesses of two different regions never overlap, and the
   * runtime changes no memory of a named region that a program has already seen. No region overlaps every region.
   */
  readonly region?: string;
}

export type Constant =
  | { readonly kind: "constant"; readonly type: "i32" | "ref" | "f32" | "f64"; readonly value: number }
  | { readonly kind: "constant"; readonly type: "i64" | "v128"; readonly value: bigint };

export interface Local {
  readonly kind: "local";
  readonly type: ValueType;
  readonly index: number;
}

export type Callee =
  | { readonly kind: "direct"; readonly name: string }
  /** Through a `functionAddress`. A null one, or one of another signature, is `BAD_CALL`. */
  | { readonly kind: "indirect"; readonly target: Expression }
  /** `methods[slot]` of the first argument, a non-null object of `layout` or of a descendant. */
  | { readonly kind: "virtual"; readonly layout: string; readonly slot: number };

/** An indirect callee's target is evaluated after the arguments. */
export interface Call {
  readonly kind: "call";
  readonly type: ResultType;
  readonly callee: Callee;
  readonly arguments: readonly Expression[];
  readonly site?: Site;
}

type Node<Kind extends string, Type extends ResultType, Fields> = Readonly<{ kind: Kind; type: Type } & Fields>;

export interface VectorOperation {
  readonly operator: Operator;
  readonly lane: Lane;
  readonly operands: readonly Expression[];
  readonly indices: readonly number[];
}

export type Expression =
  | Constant
  | Call
  | Local
  | Node<"global", ValueType, { name: string }>
  /** The address of a data item, or of a layout's descriptor, which is what its objects hold in their header. */
  | Node<"address", "i32", { name: string }>
  /** The address of one of the running function's stack slots. */
  | Node<"slotAddress", "i32", { slot: number }>
  /** A non-zero number that stands for a function. */
  | Node<"functionAddress", "i32", { name: string }>
  | Node<"unary", ValueType, { operator: UnaryOperator; operand: Expression }>
  /** The sum or difference of a `ref` and an offset is a `ref`. */
  | Node<"binary", ValueType, { operator: BinaryOperator; left: Expression; right: Expression }>
  /** Gives 0 or 1. */
  | Node<"compare", "i32", { operator: CompareOperator; left: Expression; right: Expression }>
  /** `signed` and `unsigned` describe the integer side; floats saturate, NaN to 0. `bits` keeps the bit pattern. */
  | Node<"convert", ValueType, { mode: "signed" | "unsigned" | "bits"; operand: Expression }>
  /** The operator on each lane. A comparison sets all of a lane's bits or none. `indices` picks lanes or bytes. */
  | Node<"vector", ValueType, VectorOperation>
  | Node<"load", ValueType, Access>
  /** Evaluates one arm. A condition is an `i32` or a `ref`, true unless zero. */
  | Node<"conditional", ValueType, { condition: Expression; whenTrue: Expression; whenFalse: Expression }>
  /** Runs statements, then gives `value`. Control leaves them only by their end, `fail` or `raise`. */
  | Node<"sequence", ValueType, { body: Body; value: Expression }>
  /** Gives `value` unless it is zero. `otherwise` ends in `fail` or `raise`. */
  | Node<"nonZero", ValueType, { value: Expression; otherwise: Body }>
  /** Signed 64-bit arithmetic. On overflow it runs `otherwise`, which ends in `fail` or `raise`. */
  | Node<"checked", "i64", { operator: CheckedOperator; left: Expression; right: Expression; otherwise: Body }>
  /** The test inside `checked`, as 0 or 1. No front end makes these. */
  | Node<"overflows", "i32", { operator: CheckedOperator; left: Expression; right: Expression }>
  /** A new object, all zero after its header. With `length` (an unsigned `i32`), an array of that many elements. */
  | Node<"allocate", "ref", { layout: string; length?: Expression }>
  /** Whether a non-null object has `layout` or a descendant of it. */
  | Node<"instanceOf", "i32", { object: Expression; layout: string }>
  /** `constants[slot]` of a non-null object's layout, which is `layout` or a descendant. */
  | Node<"layoutConstant", "i32", { object: Expression; layout: string; slot: number }>
  /** Only in a module that asks for a checked run, and only until its checks are added. */
  | Node<"annotated", ValueType, { annotation: Annotation; operands: readonly Expression[] }>;

/** Names a block, a loop or the target of a `goto`. Unique within its function. */
export type Label = number;

export interface SwitchArm {
  readonly values: readonly number[];
  readonly body: Body;
}

/** `position` is where the statement comes from, for debuggers. It holds for those after it that have none. */
type Step<Kind extends string, Fields> = Readonly<{ kind: Kind; position?: Site } & Fields>;

/**
 * A `break` of its label assigns its values to `results`, all at once. Control must not run off the end of one that has
 * any. Front ends give none: they assign locals, and single-assignment.ts turns those that meet into results.
 */
interface Labelled {
  readonly label: Label;
  readonly results: readonly Local[];
  readonly body: Body;
}

interface Repeated {
  readonly parameters: readonly Local[];
  readonly initial: readonly Expression[];
  /** It never goes back to its top more often than this. */
  readonly mostRounds?: number;
  /** It runs only the rounds that a faster loop before it has left, and so is not worth improving. */
  readonly isRemainder?: true;
}

export type Block = Step<"block", Labelled>;

/**
 * Repeats its body until something leaves it. `parameters` are assigned `initial` on entry, and the values of each
 * `continue`, as results are. Control must not run off the end of a loop that has any.
 */
export type Loop = Step<"loop", Labelled & Repeated>;

/** Leaves the enclosing block or loop of that label, or starts the loop's next round. */
export type Jump =
  | Step<"break", { label: Label; values: readonly Expression[] }>
  | Step<"continue", { label: Label; values: readonly Expression[] }>;

export type Statement =
  | Step<"setLocal", { index: number; value: Expression }>
  | Step<"setGlobal", { name: string; value: Expression }>
  | Step<"store", Access & { value: Expression }>
  /** The two ranges may overlap. */
  | Step<"copy", { target: Expression; source: Expression; size: Expression; region?: string }>
  | Step<"fill", { target: Expression; byte: Expression; size: Expression; region?: string }>
  /** Discards the value, if there is one. Only here, and in `tailCall`, may a call be `void`. */
  | Step<"evaluate", { value: Expression }>
  | Step<"if", { condition: Expression; whenTrue: Body; whenFalse: Body }>
  | Block
  | Loop
  | Jump
  /** Runs the one arm that lists the `i32` value, or `otherwise`. Arms do not fall through. */
  | Step<"switch", { value: Expression; arms: readonly SwitchArm[]; otherwise: Body }>
  /** A `goto` may enter and leave any statement but a `try`. Both kinds are gone before any engine sees them. */
  | Step<"goto", { label: Label }>
  | Step<"label", { label: Label }>
  | Step<"return", { value?: Expression }>
  /** Returns the call's result, and uses no stack. The call is direct, and not inside a `try`. */
  | Step<"tailCall", { call: Call }>
  /** Reports the fault and ends the program with status 70. */
  | Step<"fail", { fault: Fault }>
  /**
   * Unwinds to the nearest handler. With a fault it starts a new chain of failed calls, which is reported if nothing
   * handles it; without, it carries the last one on. An exception has no value: front ends keep theirs in variables.
   */
  | Step<"raise", { fault?: Fault }>
  | Step<"try", { body: Body; handler: Body }>
  /** A promise that control never gets here. */
  | Step<"unreachable", unknown>;

export type StatementOf<Kind> = Extract<Statement, { kind: Kind }>;
export type ExpressionOf<Kind> = Extract<Expression, { kind: Kind }>;

export type Body = readonly Statement[];
