/** One worker of the compiler, and the questions that it has yet to answer. */
import { Trouble } from "../../page/trouble.ts";
import type { Answer, Question } from "./operations.ts";

/** What browsers say of a script that did not arrive, and Emscripten of its module. They give no codes. */
const FAILED_DOWNLOAD =
  /dynamically imported module|importing a module script|^Aborted\(.*(fetch|load|network|HTTP|CompileError)/is;

export class Connection {
  /** A worker remembers a download that failed, and never tries it again, so only a new one can go on. */
  isSpoilt = false;
  readonly #worker: Worker;
  readonly #waiting = new Map<number, (answer: Answer) => void>();
  #questions = 0;

  constructor(script: URL) {
    this.#worker = new Worker(script, { type: "module" });
    this.#worker.onmessage = ({ data }: MessageEvent<Answer>) => this.#waiting.get(data.id)?.(data);
    this.#worker.onerror = ({ message }) => {
      this.isSpoilt = true;
      // The event for a script that did not arrive has no message.
      for (const [id, settle] of this.#waiting) settle({ id, failure: message ?? "" });
    };
  }

  /** Its questions are then never answered. */
  close(): void {
    this.#worker.terminate();
  }

  /** Rejects with `Trouble` if it is a download that has failed. */
  async ask(name: Question["name"], parameters: Question["parameters"]): Promise<unknown> {
    const id = this.#questions++;
    this.#worker.postMessage({ id, name, parameters } satisfies Question);
    const answer = await new Promise<Answer>((resolve) => this.#waiting.set(id, resolve));
    this.#waiting.delete(id);
    const isUnreachable = "failure" in answer && (answer.failure === "" || FAILED_DOWNLOAD.test(answer.failure));
    this.isSpoilt ||= isUnreachable;
    if (this.isSpoilt && this.#waiting.size === 0) this.#worker.terminate();
    if ("value" in answer) return answer.value;
    throw isUnreachable ? new Trouble((words) => words.compilerUnreachable) : new Error(answer.failure);
  }
}
