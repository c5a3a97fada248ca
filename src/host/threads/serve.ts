/** The worker's side of a run. It is written for a browser's worker, which Node's is made to resemble. */
import type { Executable } from "../executable.ts";
import { type Link, runJob, type Wanted } from "../job.ts";
import { InputChannel } from "./channel.ts";
import type { Order, Report } from "./protocol.ts";

/** After so many, the program waits for the caller to catch up. */
const MOST_UNREAD_WRITES = 64;

export function send(report: Report): void {
  postMessage(report);
}

function nextMessage<Data>(): Promise<Data> {
  return new Promise((resolve) => {
    globalThis.onmessage = ({ data }) => resolve(data);
  });
}

function linkToCaller(memory: SharedArrayBuffer | undefined): Link {
  const channel = memory && new InputChannel(memory);
  const read =
    channel &&
    ((buffer: Uint8Array, wanted: Wanted) => channel.read(buffer, (size) => send({ kind: "read", size, wanted })));
  let writes = 0;
  return {
    read,
    hasOwnThread: true,
    write(stream, bytes): void {
      send({ kind: "write", stream, bytes });
      if (++writes % MOST_UNREAD_WRITES === 0) read?.(new Uint8Array(0), "piece");
    },
    take(wanted): Promise<Uint8Array> {
      send({ kind: "read", size: Infinity, wanted });
      return nextMessage();
    },
  };
}

export async function serve<Code>(prepare: (code: Code) => Executable, perform = runJob): Promise<void> {
  const { code, job, channel } = await nextMessage<Order<Code>>();
  try {
    send({ kind: "done", result: await perform(prepare(code), job, linkToCaller(channel)) });
  } catch (error) {
    send({ kind: "failed", error });
  }
}
