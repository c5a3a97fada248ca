/** Finds an order by its name, and lists them all. */
import { Refused } from "../../debugger/messages.ts";
import { closestWord } from "../../diagnostics/suggest.ts";
import type { Desk } from "./desk.ts";
import { ORDERS, type Order } from "./orders.ts";
import { WORDS } from "./words.ts";

const FORM_WIDTH = 28;

export const QUIT: Order = { names: ["quit", "q", "exit"], help: { en: "leave", pt: "sai" }, perform: () => undefined };
const HELP: Order = { names: ["help", "h"], help: { en: "show this list", pt: "mostra esta lista" }, perform: help };
const ALL = [...ORDERS, HELP, QUIT];

export function formOf({ names, operand }: Order, withOthers = false): string {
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

export function orderNamed(word: string): Order {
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
