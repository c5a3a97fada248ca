/** When a checked run is worth suggesting. */

/** A memory mistake that nothing stopped often ends in one of these, far from where it was made. */
const SYMPTOMS: ReadonlySet<string> = new Set(["BAD_ADDRESS", "BAD_CALL", "NULL_POINTER", "STACK_OVERFLOW"]);

export function mayFollowMemoryMistake(code: string | undefined): boolean {
  return code !== undefined && SYMPTOMS.has(code);
}
