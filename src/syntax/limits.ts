/** The limits that every language shares. docs/limits.md lists them for users. */

export const DEEPEST_NESTING = 1000;
/** In a file with all that it includes: about 200,000 lines of ordinary code. */
export const MOST_TOKENS = 1_500_000;
/** Of one file's syntax. Each may take a pass over the file, and only twenty errors are shown. */
export const MOST_REPAIRS = 40;
