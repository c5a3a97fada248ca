/** What a session is asked, and what it answers. It is all plain data, so that a worker or a protocol can carry it. */
import type { Text } from "../diagnostics/text.ts";
import type { OutputStream } from "../host/io.ts";

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Names a value until the session next moves. */
export type Handle = number;

/**
 * A step is one statement, a return to the middle of one, or the raising of an exception. Steps count from 1, and the
 * program's end is one more.
 */
export type Motion =
  /** To the next step; to the next in this call or a caller; to the next in a caller; or as far as it will go. */
  | { readonly kind: "in" | "over" | "out" | "run"; readonly isBackwards?: boolean }
  /** To that step or to the end, past any breakpoint, watch or exception. Step 0 is before the first. */
  | { readonly kind: "to"; readonly step: number }
  /** Back to the statement that last changed the value, just before it does so. */
  | { readonly kind: "lastWrite"; readonly value: Handle };

export interface Change {
  readonly name: string;
  readonly before: string;
  readonly after: string;
}

export interface Failure {
  readonly code: string;
  readonly message: string;
}

/** Why the session stands where it does. */
export type Stop =
  /** The motion is done. */
  | { readonly kind: "step" }
  /** A motion backwards found nothing before the first step. */
  | { readonly kind: "start" }
  | { readonly kind: "pause" }
  /** With `problem`, its condition could not be evaluated. */
  | { readonly kind: "breakpoint"; readonly id: number; readonly problem?: Text }
  /** Going forwards, the change has just been made. Going backwards, it is about to be. */
  | ({ readonly kind: "change"; readonly watch?: number } & Change)
  /** The statement reads input that has not come. After `giveInput`, `resume` goes on with the same motion. */
  | { readonly kind: "input" }
  | ({ readonly kind: "raise" } & Failure)
  /** The program has ended in a run-time error. Its calls stand as they were when that began: at `raisedAt`, if it was an exception. */
  | ({ readonly kind: "error"; readonly status: number; readonly raisedAt?: number } & Failure)
  | { readonly kind: "end"; readonly status: number };

export interface BreakpointRequest {
  readonly line: number;
  /** An expression, in the terms of the line. */
  readonly condition?: string;
}

export interface Breakpoint extends BreakpointRequest {
  readonly id: number;
  readonly file: string;
  /** Why it will never stop. Without one, `line` is the first from the one asked for that has code. */
  readonly problem?: Text;
}

export interface Watch {
  readonly id: number;
  readonly name: string;
}

/** A running call of one of the user's routines. The innermost has index 0. */
export interface Call extends Place {
  readonly routine: string;
}

/** A variable, a part of one, or the value of an expression. */
export interface Item {
  readonly name: string;
  readonly type?: string;
  /** On one line, cut short if it is long. */
  readonly text: string;
  readonly handle: Handle;
  /** How many items `parts` has for it. */
  readonly partCount: number;
  /** Whether they are elements, rather than fields. */
  readonly isIndexed: boolean;
}

export interface Written {
  readonly stream: OutputStream;
  readonly text: string;
}

/** A file that the program has written, as it stood at the step shown. */
export interface WrittenFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** The program has written more than a session keeps, so this is as it was at an earlier step. */
  readonly isCut?: boolean;
}

/** A value in the picture. It has `parts`, an `arrow`, or only its `text`. */
export interface Cell {
  /** The same for the same variable, field or element from step to step. */
  readonly id: string;
  /** A name, an index or a key. */
  readonly label: string;
  /** For a cell with parts, what they are as a whole, if that has a name. */
  readonly text: string;
  readonly handle: Handle;
  /** `unset` has no value yet, `null` leads nowhere, and `wild` is a pointer to nothing that can be shown. */
  readonly tone?: "unset" | "null" | "wild";
  /** The `id` of a box, or of a cell in a box or in a frame. */
  readonly arrow?: string;
  /** Words for the arrow itself, such as an edge's weight. An edge of a graph always has some, which may be empty. */
  readonly arrowLabel?: string;
  /** The arrow is an edge of an undirected graph, and has no tip. */
  readonly isUndirected?: boolean;
  /** Elements go side by side, and fields one under another. */
  readonly parts?: { readonly flow: "row" | "column"; readonly cells: readonly Cell[] };
  /** How many more parts there are. Giving `id` in `unfolded` shows more of them. */
  readonly omitted?: number;
}

/** An object or a block. */
export interface Box {
  readonly id: string;
  /** Its class or its type. */
  readonly title: string;
  /** Its state, or where it was allocated. */
  readonly remark?: string;
  /** A `folded` box has no content, and stands for all that lies beyond it, until its `id` is among the `unfolded`. */
  readonly state: "live" | "freed" | "unreachable" | "folded";
  readonly content?: Cell;
  /** The `id` of the graph's box, if this is one of its vertices. */
  readonly within?: string;
}

export interface PictureFrame {
  /** The same for as long as the call runs. */
  readonly id: string;
  /** A routine's name. The frame of the globals has none. */
  readonly title?: string;
  readonly cells: readonly Cell[];
  /** How many calls are left out just before this one, in a deep recursion. */
  readonly omittedBefore?: number;
}

export interface Picture {
  /** The globals, if there are any, and then the calls from the outermost in. */
  readonly frames: readonly PictureFrame[];
  /** In the order in which the frames lead to them. */
  readonly boxes: readonly Box[];
}
