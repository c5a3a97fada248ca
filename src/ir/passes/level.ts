/** How hard to optimise: `-O0` to `-O3`, or `-Os` for size. */
export type Level = 0 | 1 | 2 | 3 | "s";
