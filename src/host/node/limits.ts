/**
 * For a worker that compiles or runs a program. The stack holds millions of calls, yet an endless recursion fills it
 * in a fraction of a second; what is never reached costs nothing.
 */
export const RESOURCE_LIMITS = { stackSizeMb: 256, maxYoungGenerationSizeMb: 48 } as const;

/** The same where addresses are scarce. Unless told otherwise, V8 reserves 512 MB a thread for its code. */
export const THRIFTY_LIMITS = { ...RESOURCE_LIMITS, maxYoungGenerationSizeMb: 24, codeRangeSizeMb: 64 } as const;
