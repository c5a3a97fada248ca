/** A picture as the player sees it. A still one has one frame. */
export interface Film {
  /** How long each frame lasts, in milliseconds. */
  readonly delays: readonly number[];
  /** An element that shows one frame. It may be the one that an earlier call gave, so calls must not overlap. */
  frame(index: number): Promise<Element>;
}
