/** The operations of work.ts, which is loaded only in the worker that does them. */
import type * as work from "./work.ts";

function load(): Promise<typeof work> {
  return import("./work.ts");
}

export const TESTS = {
  /** So that the time which loading takes is no case's. */
  loadTests: async (): Promise<void> => void (await load()),
  judge: async (...given: Parameters<typeof work.judge>): Promise<ReturnType<typeof work.judge>> =>
    (await load()).judge(...given),
  generate: async (...given: Parameters<typeof work.generate>): Promise<work.Generated> =>
    (await load()).generate(...given),
};
