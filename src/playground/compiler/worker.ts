/** The compiler works in a thread of its own, so that typing never waits for it. */
import { reasonOf } from "../../page/trouble.ts";
import { type Answer, OPERATIONS, type Question } from "./operations.ts";

globalThis.onmessage = async ({ data: { id, name, parameters } }: MessageEvent<Question>): Promise<void> => {
  try {
    const value: unknown = await Reflect.apply(OPERATIONS[name], undefined, parameters);
    postMessage({ id, value } satisfies Answer);
  } catch (error) {
    postMessage({ id, failure: reasonOf(error) } satisfies Answer);
  }
};
