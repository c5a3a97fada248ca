/** `debug` in a terminal: reads commands until `quit`. The program's input is typed there too, when it asks. */
import { Refused } from "../../debugger/messages.ts";
import { closestWord } from "../../diagnostics/suggest.ts";
import { catchInterrupts } from "../../host/node/interrupts.ts";
import { inputReader } from "../../host/node/terminal.ts";
import type { Invocation } from "../commands.ts";
import { Refusal, STATUS } from "../failure.ts";
import { reportDiagnostics } from "../sources.ts";
import { Desk } from "./desk.ts";
import { ORDERS, type Order } from "./orders.ts";
import { Screen } from "./screen.ts";
import { examineForDebugging, startSession } from "./start.ts";
import { WORDS } from "./words.ts";

const NEWLINE = 10;
const CHUNK_SIZE = 4096;
const FORM_WIDTH = 28;

const QUIT: Order = { names: ["quit", "q", "exit"], help: { en: "leave", pt: "sai" }, perform: () => undefined };
const HELP: Order = { names: ["help", "h"], help: { en: "show this list", pt: "mostra esta lista" }, perform: help };
const ALL = [...ORDERS, HELP, QUIT];

function formOf({ names, operand }: Order, withOthers = false): string {
  return [withOthers ? names.join(", ") : names[0], operand ?? []].flat().join(" ");
}

function help({ screen }: Desk, word: string): void {
  for (const order of word === "" ? ALL : [orderNamed(word)]) {
    const form = formOf(order, true);
    screen.say(
      `  ${form.length < FORM_WIDTH ? form.padEnd(FORM_WIDTH) : `${form}\n  ${" ".repeat(FORM_WIDTH)}`}${screen.words(order.help)}`,
    );
  }
  if (word === "") screen.say(WORDS.repeats);
}

function orderNamed(word: string): Order {
  const fitting = ALL.filter(({ names }) => names[0].startsWith(word));
  const order = ALL.find(({ names }) => names.includes(word)) ?? (fitting.length === 1 ? fitting[0] : undefined);
  if (order !== undefined) return order;
  throw new Refused(
    WORDS.unknown(
      word,
      fitting.at(0)?.names[0] ??
        closestWord(
          word,
          ALL.map(({ names }) => names[0]),
        ),
    ),
  );
}

/** Gives a line at a time, so that commands and the program's input can share a pipe. */
function lineReader(): () => Uint8Array {
  const read = inputReader(false);
  let rest = Buffer.alloc(0);
  return () => {
    for (let count = 1; count > 0 && !rest.includes(NEWLINE); ) {
      const chunk = Buffer.alloc(CHUNK_SIZE);
      count = read(chunk);
      rest = Buffer.concat([rest, chunk.subarray(0, count)]);
    }
    const line = rest.subarray(0, rest.indexOf(NEWLINE) + 1 || rest.length);
    rest = rest.subarray(line.length);
    return line;
  };
}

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
