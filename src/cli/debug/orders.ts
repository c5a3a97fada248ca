/** The commands of the terminal's debugger, under gdb's names where it has them. */
import { fileTitle, Refused } from "../../debugger/messages.ts";
import type { Motion } from "../../debugger/state.ts";
import type { Text } from "../../diagnostics/text.ts";
import { readUserFile } from "../sources.ts";
import type { Desk } from "./desk.ts";
import type { Mark } from "./marks.ts";
import { WORDS } from "./words.ts";

export interface Order {
  /** The full name, and then the others. Any start of a full name that fits no other will do too. */
  readonly names: readonly string[];
  readonly operand?: string;
  readonly help: Text;
  /** Whether an empty line gives it again. */
  readonly repeats?: boolean;
  /** Throws `Refused`, or gives `false` if the operand is wrong. */
  perform(desk: Desk, operand: string): unknown;
}

const LISTED_LINES = 10;
const USUAL_CALLS = 50;
const MOST_PARTS = 200;

function wholeNumber(operand: string, otherwise = Number.NaN): number | undefined {
  const number = operand === "" ? otherwise : /^\d+$/.test(operand) ? Number(operand) : Number.NaN;
  return Number.isNaN(number) ? undefined : number;
}

function withNumber(otherwise: number | undefined, act: (desk: Desk, number: number) => unknown): Order["perform"] {
  return (desk, operand) => {
    const number = wholeNumber(operand, otherwise);
    return number !== undefined && act(desk, number);
  };
}

function moving(names: readonly string[], motion: Motion, en: string, pt: string): Order {
  return {
    names,
    operand: "[N]",
    help: { en, pt },
    repeats: true,
    perform: withNumber(1, (desk, times) => desk.move(motion, times)),
  };
}

function fromTheStart(motion: Motion): Order["perform"] {
  return async (desk, operand) => {
    const { session } = desk;
    if (operand !== "") {
      if (!operand.startsWith("<")) throw new Refused(WORDS.fixedArguments);
      if (session.furthest > 0) throw new Refused(WORDS.lateInput);
      for (const bytes of [readUserFile(operand.slice(1).trim()), new Uint8Array()]) session.giveInput(bytes);
    }
    await session.move({ kind: "to", step: 0 });
    await desk.move(motion);
  };
}

function markText({ screen }: Desk, number: number, mark: Mark): string {
  if (mark.kind === "watch") return `${screen.words(WORDS.watch(number))}: ${mark.watch.name}`;
  const [{ condition }] = mark.places;
  const places = mark.places.map(({ file, line }) => `${file}:${line}`).join(", ");
  return `${screen.words(WORDS.breakpoint(number))}: ${places}${condition ? ` if ${condition}` : ""}`;
}

function showMark(desk: Desk, number: number): void {
  desk.screen.say(markText(desk, number, desk.marks.get(number)));
}

function breaking(isTemporary: boolean): Order["perform"] {
  return (desk, operand) => {
    const [, place = operand, condition] = /^(.*?)\s*\bif\b\s*(.*)$/.exec(operand) ?? [];
    showMark(desk, desk.marks.addBreakpoint(desk.linesOf(place), condition, isTemporary));
  };
}

function setCondition(desk: Desk, operand: string): unknown {
  const [, number, condition] = /^(\d+)\s*(.*)$/.exec(operand) ?? [];
  const mark = number === undefined ? undefined : desk.marks.get(Number(number));
  return (
    mark?.kind === "breakpoint" &&
    showMark(desk, desk.marks.addBreakpoint(mark.places, condition, mark.isTemporary, Number(number)))
  );
}

/** A summary that had to be cut is followed by the parts, one a line. */
function printValue(desk: Desk, expression: string): void {
  const { text, handle, partCount, isIndexed } = desk.evaluate(expression);
  desk.screen.say(`${expression} = ${text}`);
  if (!/\.\.\.[\]}]$/.test(text)) return;
  for (const part of desk.session.parts(handle, 0, MOST_PARTS))
    desk.screen.say(`  ${isIndexed ? `[${part.name}]` : part.name} = ${part.text}`);
  if (partCount > MOST_PARTS) desk.screen.say("  ...");
}

function backtrace({ session, screen }: Desk, most: number): void {
  const calls = session.calls(most + 1);
  screen.list(
    calls.map((call, index) => (index < most ? `#${index}  ${screen.callText(call)}` : screen.words(WORDS.moreCalls))),
  );
}

function list(desk: Desk, operand: string): void {
  const [centre] = desk.linesOf(operand);
  const { file, line } = (operand === "" && desk.listed) || {
    ...centre,
    line: Math.max(1, centre.line - LISTED_LINES / 2),
  };
  const present = desk.session.calls(1).length > 0 && desk.line.file === file ? desk.line.line : 0;
  desk.screen.source({ file, line: present }, line, line + LISTED_LINES - 1);
  desk.listed = { file, line: line + LISTED_LINES };
}

const FACTS: Readonly<Record<string, (desk: Desk) => void>> = {
  locals: ({ screen, session, call }) => screen.items(session.variables(call)),
  globals: ({ screen, session }) => screen.items(session.globals()),
  breakpoints: (desk) => desk.screen.list([...desk.marks.all].map(([number, mark]) => markText(desk, number, mark))),
  step: ({ screen, session }) => screen.say(WORDS.position(session.step, session.furthest)),
  output({ screen, session }): void {
    const text = session
      .output()
      .map((written) => written.text)
      .join("");
    screen.list(text === "" ? [] : [text.replace(/\n$/, "")]);
  },
  files({ screen, session }): void {
    const texts = session
      .files()
      .map((file) => `== ${screen.words(fileTitle(file))}\n${new TextDecoder().decode(file.bytes)}`);
    screen.list(texts.map((text) => text.replace(/\n$/, "")));
  },
};

/** gdb's names for what is shown here under another. */
const SYNONYMS: Readonly<Record<string, string>> = { args: "locals", variables: "globals", watchpoints: "breakpoints" };

function inform(desk: Desk, operand: string): unknown {
  const name = [...Object.keys(FACTS), ...Object.keys(SYNONYMS)].find(
    (each) => operand !== "" && each.startsWith(operand),
  );
  return name !== undefined && FACTS[SYNONYMS[name] ?? name](desk);
}

export const ORDERS: readonly Order[] = [
  {
    names: ["run", "r"],
    operand: "[< FILE]",
    help: { en: "run from the start", pt: "executa desde o início" },
    perform: fromTheStart({ kind: "run" }),
  },
  {
    names: ["start"],
    operand: "[< FILE]",
    help: { en: "stop at the first statement", pt: "para no primeiro comando" },
    perform: fromTheStart({ kind: "in" }),
  },
  moving(["continue", "c"], { kind: "run" }, "run on", "continua a execução"),
  moving(
    ["next", "n"],
    { kind: "over" },
    "go to the next statement, over any call",
    "vai ao próximo comando, sem entrar nas chamadas",
  ),
  moving(
    ["step", "s"],
    { kind: "in" },
    "go to the next statement, into any call",
    "vai ao próximo comando, entrando nas chamadas",
  ),
  moving(["finish", "fin"], { kind: "out" }, "run until this call returns", "executa até esta chamada retornar"),
  moving(["reverse-continue", "rc"], { kind: "run", isBackwards: true }, "run backwards", "executa para trás"),
  moving(
    ["reverse-next", "rn", "back"],
    { kind: "over", isBackwards: true },
    "go back a statement, over any call",
    "volta um comando, sem entrar nas chamadas",
  ),
  moving(["reverse-step", "rs"], { kind: "in", isBackwards: true }, "go back a step", "volta um passo"),
  moving(
    ["reverse-finish"],
    { kind: "out", isBackwards: true },
    "go back to before this call",
    "volta para antes desta chamada",
  ),
  {
    names: ["last-write", "lw"],
    operand: "EXPRESSION",
    help: { en: "go back to the statement that last changed it", pt: "volta ao último comando que a alterou" },
    repeats: true,
    perform: (desk, operand) =>
      operand !== "" && desk.move({ kind: "lastWrite", value: desk.evaluate(operand).handle }),
  },
  {
    names: ["goto"],
    operand: "STEP",
    help: { en: "go to the step of that number", pt: "vai ao passo desse número" },
    perform: withNumber(undefined, (desk, step) => desk.move({ kind: "to", step: Math.max(1, step) })),
  },
  {
    names: ["break", "b"],
    operand: "[[FILE:]LINE | ROUTINE] [if CONDITION]",
    help: { en: "stop there", pt: "para ali" },
    perform: breaking(false),
  },
  {
    names: ["tbreak"],
    operand: "[[FILE:]LINE | ROUTINE] [if CONDITION]",
    help: { en: "stop there once", pt: "para ali uma só vez" },
    perform: breaking(true),
  },
  {
    names: ["condition"],
    operand: "N [CONDITION]",
    help: { en: "change a breakpoint's condition", pt: "muda a condição de um ponto de parada" },
    perform: setCondition,
  },
  {
    names: ["watch"],
    operand: "EXPRESSION",
    help: { en: "stop when it changes", pt: "para quando ela mudar" },
    perform: (desk, operand) =>
      operand !== "" && showMark(desk, desk.marks.addWatch(desk.session.watch(desk.evaluate(operand).handle))),
  },
  {
    names: ["delete", "d"],
    operand: "[N]",
    help: {
      en: "remove a breakpoint or a watchpoint, or all",
      pt: "remove um ponto de parada ou de observação, ou todos",
    },
    perform: withNumber(-1, ({ marks }, chosen) => {
      for (const number of chosen < 0 ? [...marks.all.keys()] : [chosen]) marks.remove(number);
    }),
  },
  {
    names: ["catch"],
    operand: "throw | off",
    help: { en: "stop at each exception, as at first, or not", pt: "para em cada exceção, como no início, ou não" },
    perform: ({ session }, operand) =>
      ["throw", "off"].includes(operand) && Object.assign(session, { stopsAtRaise: operand !== "off" }),
  },
  {
    names: ["print", "p"],
    operand: "EXPRESSION",
    help: { en: "show its value", pt: "mostra o valor dela" },
    perform: (desk, operand) => operand !== "" && printValue(desk, operand),
  },
  {
    names: ["display"],
    operand: "EXPRESSION",
    help: { en: "show its value at every stop", pt: "mostra o valor dela a cada parada" },
    perform(desk, operand): unknown {
      if (operand === "") return false;
      const number = Math.max(0, ...desk.displays.keys()) + 1;
      desk.displays.set(number, operand);
      return desk.display(number);
    },
  },
  {
    names: ["undisplay"],
    operand: "[N]",
    help: { en: "stop displaying it, or any", pt: "deixa de mostrá-la, ou todas" },
    perform: withNumber(-1, ({ displays }, number) => {
      if (number < 0) displays.clear();
      else if (!displays.delete(number)) throw new Refused(WORDS.noNumber(String(number)));
    }),
  },
  {
    names: ["info", "i"],
    operand: Object.keys(FACTS).join(" | "),
    help: { en: "show them, as they are at this step", pt: "mostra isso, como está neste passo" },
    perform: inform,
  },
  {
    names: ["backtrace", "bt", "where"],
    operand: "[N]",
    help: { en: "show the running calls", pt: "mostra as chamadas em andamento" },
    perform: withNumber(USUAL_CALLS, backtrace),
  },
  {
    names: ["frame", "f"],
    operand: "[N]",
    help: { en: "choose a call", pt: "escolhe uma chamada" },
    perform: withNumber(-1, (desk, index) => desk.choose(index < 0 ? desk.call : index)),
  },
  {
    names: ["up"],
    operand: "[N]",
    help: { en: "choose its caller", pt: "escolhe quem a chamou" },
    repeats: true,
    perform: withNumber(1, (desk, count) => desk.choose(desk.call + count)),
  },
  {
    names: ["down"],
    operand: "[N]",
    help: { en: "choose what it called", pt: "escolhe quem ela chamou" },
    repeats: true,
    perform: withNumber(1, (desk, count) => desk.choose(desk.call - count)),
  },
  {
    names: ["list", "l"],
    operand: "[[FILE:]LINE | ROUTINE]",
    help: { en: "show the source", pt: "mostra o código" },
    repeats: true,
    perform: list,
  },
];
