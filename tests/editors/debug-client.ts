/** Drives the built `cruzeiro debug --dap` over its protocol. */
import { start } from "../cli/command.ts";

const HEADER = /^Content-Length: (\d+)\r\n\r\n/;

export function startAdapter(cwd: string, words = "debug --dap") {
  const running = start(words, { cwd });
  const messages = [];
  let [unread, sequence, wake] = [Buffer.alloc(0), 0, () => {}];
  running.child.stdout.on("data", (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (let header = HEADER.exec(`${unread}`); header !== null; header = HEADER.exec(`${unread}`)) {
      const end = header[0].length + Number(header[1]);
      if (unread.length < end) break;
      messages.push(JSON.parse(unread.toString("utf8", header[0].length, end)));
      unread = unread.subarray(end);
    }
    wake();
  });

  /** Waits for a message that `accepts`, and takes it from the rest. */
  async function take(accepts) {
    while (!messages.some(accepts)) {
      const next = new Promise<void>((resolve) => (wake = resolve));
      const ending = await Promise.race([next, running.ended]);
      if (ending && !messages.some(accepts))
        throw new Error(`the adapter ended: ${JSON.stringify(messages)} ${ending.stderr}`);
    }
    return messages.splice(messages.findIndex(accepts), 1)[0];
  }

  function send(command: string, given?: object): number {
    const text = JSON.stringify({ seq: ++sequence, type: "request", command, arguments: given });
    running.child.stdin.write(`Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
    return sequence;
  }

  /** Gives the answer's body, or throws its message. */
  async function answer(number: number) {
    const { success, body, message } = await take(({ request_seq }) => request_seq === number);
    if (!success) throw new Error(message);
    return body;
  }

  return {
    send,
    answer,
    ask: (command: string, given?: object) => answer(send(command, given)),
    event: async (name: string) => (await take(({ event }) => event === name)).body,
    output: (category: string) =>
      messages.map(({ event, body }) => (event === "output" && body.category === category ? body.output : "")).join(""),
    ended: running.ended,
    finish: () => running.finish(),
  };
}
