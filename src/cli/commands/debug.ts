import type { Invocation } from "../commands.ts";
import { Refusal } from "../failure.ts";
import { messages } from "../messages.ts";

export async function perform(invocation: Invocation): Promise<number> {
  if (invocation.flags.dap) return (await import("../debug/adapter.ts")).serveAdapter(invocation);
  if (invocation.operands.length === 0) throw new Refusal(messages.missingFile("cruzeiro debug"));
  return (await import("../debug/dialogue.ts")).converse(invocation);
}
