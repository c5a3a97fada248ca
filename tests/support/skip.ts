import type { Callback, Test } from "uvu";

/** `test`, for tests that need something that may be missing. Without it, each says that it skipped, and is counted. */
export function needing(test: Test, isPresent: boolean, what: string) {
  return (name: string, check: Callback): void => {
    if (!isPresent) console.log(`SKIPPED ${name}: needs ${what}`);
    (isPresent ? test : test.skip)(name, check);
  };
}
