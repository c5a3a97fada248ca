/**
 * A worker for a program that brings JavaScript of its own. An ordinary worker has its page's origin, and so its
 * databases and its credentials. This one is started by a sandboxed frame, whose origin is nobody's, and whose policy
 * forbids the network. The frame only passes messages on.
 */
import type { Thread, ThreadListener } from "../host/threads/protocol.ts";
import { element } from "./dom.ts";

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' data:; worker-src blob:";

const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
onmessage = ({ source: sender, data: source, ports: [port] }) => {
  if (sender !== parent) return;
  const worker = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
  worker.onmessage = ({ data }) => port.postMessage(data);
  worker.onerror = ({ message }) => port.postMessage({ kind: "failed", error: message });
  port.onmessage = ({ data }) => worker.postMessage(data);
};
</script>`;

export async function startSandboxedThread<Message>(
  source: string,
  { onReport }: ThreadListener<Message>,
): Promise<Thread> {
  const frame = element("iframe", { hidden: true, srcdoc: FRAME });
  frame.sandbox.add("allow-scripts");
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  const { port1: ours, port2: theirs } = new MessageChannel();
  ours.onmessage = ({ data }) => onReport(data);
  frame.contentWindow?.postMessage(source, "*", [theirs]);
  return {
    postMessage: (message) => ours.postMessage(message),
    terminate(): void {
      ours.close();
      frame.remove();
    },
  };
}
