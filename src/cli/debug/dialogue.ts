/** `debug` in a terminal: reads commands until `quit`. The program's input is typed there too, when it asks. */

import { Refused } from "../../debugger/messages.ts";
import { catchInterrupts } from "../../host/node/interrupts.ts";
import type { Invocation } from "../commands.ts";
import { reportDiagnostics } from "../examination.ts";
import { Refusal, STATUS } from "../failure.ts";
import { Desk } from "./desk.ts";
import { formOf, orderNamed, QUIT } from "./help.ts";
import { lineReader } from "./lines.ts";
import type { Order } from "./orders.ts";
import { Screen } from "./screen.ts";
import { examineForDebugging, startSession } from "./start.ts";
import { WORDS } from "./words.ts";

/** Gives the order, unless the line is refused. */
async function obey(desk: Desk, line: string): Promise<Order | undefined> {
  const [, word, operand] = /^([\w-]+|\S*)\s*(.*)$/s.exec(line) ?? [];
  try {
    const order = orderNamed(word);
    if ((await order.perform(desk, operand)) === false) throw new Refused(WORDS.usage(formOf(order)));
    return order;
  } catch (error) {
    if (error instanceof Refusal) desk.screen.say(`${error.subject}: ${desk.screen.words(error.wording)}`);
    else if (error instanceof Refused) desk.screen.say(error.text);
    else throw error;
    return undefined;
  }
}

export async function converse(invocation: Invocation): Promise<number> {
  const valid = reportDiagnostics(await examineForDebugging(invocation));
  if (valid === undefined) return STATUS.compileError;
  const screen = new Screen(valid.files, invocation.locale);
  const session = await startSession(valid, invocation, { onOutput: screen.programOutput });
  const readLine = lineReader();
  const desk = new Desk(session, screen, { readLine, interrupts: catchInterrupts() });
  for (const text of [session.notice ?? [], WORDS.welcome].flat()) screen.say(text);
  for (let repeated = ""; ; ) {
    screen.prompt();
    const bytes = readLine();
    if (bytes.length === 0) screen.endLine();
    else screen.noteTyped();
    const line = new TextDecoder().decode(bytes).trim() || repeated;
    const order = bytes.length === 0 ? QUIT : line === "" ? undefined : await obey(desk, line);
    if (order === QUIT) break;
    repeated = order?.repeats ? line : "";
  }
  session.close();
  return STATUS.success;
}
