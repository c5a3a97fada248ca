/**
 * For a worker that compiles or runs a program. The stack holds millions of calls, yet an endless recursion fills it
 * in a fraction of a second; what is never reached costs nothing.
 */
export const RESOURCE_LIMITS = { stackSizeMb: 256, maxYoungGenerationSizeMb: 96 } as const;
