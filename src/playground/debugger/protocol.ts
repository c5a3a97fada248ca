/** What the page and the debugger's worker say to each other. */

import type { Breakpoint, Call, Handle, Motion, Picture, Stop, Watch } from "../../debugger/state.ts";
import type { Text } from "../../diagnostics/text.ts";
import type { Content } from "../../host/memory.ts";
import type { HostScript } from "../../ir/host-script.ts";
import type { ImageOptions } from "../../ir/image/image.ts";
import type { Program } from "../../ir/module.ts";
import type { Voice } from "../../page/terminal/transcript.ts";
import type { LineBreakpoint, Moment } from "../moment.ts";

export interface Launch extends Pick<Moment, "step" | "typed"> {
  readonly program: Program;
  readonly image: ImageOptions;
  readonly script?: HostScript;
  readonly args: readonly string[];
  readonly files: Readonly<Record<string, Content>>;
  readonly sources: Readonly<Record<string, string>>;
  /** The whole of it, unless it is to be typed. */
  readonly input?: string;
}

/** What the reader has chosen. It is always sent whole. */
export interface Choices extends Pick<Moment, "breakpoints" | "watches"> {
  readonly stopsAtRaise: boolean;
  readonly unfolded: readonly string[];
}

/** The first two are `choose` and `launch`. */
export type Request =
  | { readonly kind: "choose"; readonly choices: Choices }
  | { readonly kind: "launch"; readonly launch: Launch }
  | { readonly kind: "move"; readonly motion: Motion }
  | { readonly kind: "pause" }
  /** No text is the end of the input. */
  | { readonly kind: "type"; readonly text: string }
  /** Until the next motion, watches are evaluated in this frame's call. */
  | { readonly kind: "chooseFrame"; readonly id: string }
  | { readonly kind: "stopOnChange"; readonly value: Handle }
  | { readonly kind: "forgetChange"; readonly id: number };

export interface Spoken {
  readonly voice: Voice;
  readonly text: string;
}

export interface Progress {
  readonly step: number;
  readonly furthest: number;
  readonly lastStep?: number;
  /** The end of it, if it is long. */
  readonly output: readonly Spoken[];
  readonly isOutputCut: boolean;
}

export type Evaluation = { readonly expression: string } & (
  | { readonly text: string; readonly handle: Handle }
  | { readonly refusal: Text }
);

/** All that is shown of a step. */
export interface View extends Progress, Pick<Moment, "typed"> {
  readonly stop: Stop;
  readonly picture: Picture;
  /** By the `id` of its frame, from the outermost in. */
  readonly calls: ReadonlyMap<string, Call>;
  readonly chosenFrame?: string;
  readonly evaluations: readonly Evaluation[];
  readonly changeWatches: readonly Watch[];
  readonly files: readonly { readonly path: string; readonly title: Text; readonly text: string }[];
  readonly notice?: Text;
}

export type Report =
  | { readonly kind: "view"; readonly view: View }
  /** A motion is taking a while. */
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "breakpoints"; readonly asked: readonly LineBreakpoint[]; readonly set: readonly Breakpoint[] }
  | { readonly kind: "refused"; readonly reason: Text }
  | { readonly kind: "failed"; readonly error: unknown };
