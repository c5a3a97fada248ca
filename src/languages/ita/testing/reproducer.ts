/** Writes a sequence of calls as the `main` that a person would write. */
import type { Call, Reference } from "../../subject.ts";
import { describe } from "../check/types/describe.ts";
import type { ClassType } from "../check/types.ts";
import type { ItaOperation } from "./operations.ts";
import type { Page } from "./supplies.ts";

const INDENT = "    ";
const FEWEST_ROUNDS = 4;

class Main implements Page {
  readonly statements: string[] = [];
  readonly objects = new Map<number, string>();
  readonly #names = new Set<string>();

  constructor(private readonly isTaken: (name: string) => boolean) {}

  /** `hint`, or that with a number. */
  freeName(hint: string): string {
    let name = hint;
    for (let number = 2; this.#names.has(name) || this.isTaken(name); number++) name = `${hint}${number}`;
    this.#names.add(name);
    return name;
  }

  declare(hint: string, declaration: (name: string) => string): string {
    const name = this.freeName(hint);
    this.statements.push(declaration(name));
    return name;
  }

  nameOf({ id }: Reference): string {
    return this.objects.get(id) ?? "NULL";
  }
}

/** Statements that repeat, alone or a few at a time, become a loop. */
function withLoops(statements: readonly string[], counter: string): string[] {
  const lines: string[] = [];
  for (let start = 0; start < statements.length; ) {
    const roundsOf = (length: number): number => {
      let end = start + length;
      while (end < statements.length && statements[end] === statements[end - length]) end++;
      return Math.floor((end - start) / length);
    };
    const length = [1, 2, 3].find((each) => roundsOf(each) >= FEWEST_ROUNDS);
    if (length === undefined) {
      lines.push(statements[start++]);
      continue;
    }
    const head = `for (int ${counter} = 0; ${counter} < ${roundsOf(length)}; ${counter}++)`;
    const body = statements.slice(start, start + length);
    lines.push(...(length === 1 ? [`${head} ${body}`] : [`${head} {`, ...body.map((line) => INDENT + line), "}"]));
    start += length * roundsOf(length);
  }
  return lines;
}

/** `isTaken` says whether a variable of that name would hide, or be taken for, something else. */
export function mainOf(
  calls: readonly Call[],
  operations: readonly ItaOperation[],
  classes: readonly ClassType[],
  isTaken: (name: string) => boolean,
): string {
  const main = new Main(isTaken);
  for (const { id, operation, values } of calls) {
    const { supplies, arguments: passed, result, write } = operations[operation];
    const spelled = supplies.map(({ spell }, index) => spell(values[index], main));
    const call = write(
      passed.map(({ value, isLength }) => (isLength ? `${supplies[value].lengthOf?.(values[value])}` : spelled[value])),
    );
    const type = result === undefined ? undefined : classes[result];
    const isUsed = calls.some((later) => later.values.flat(2).some((value) => (value as Reference | null)?.id === id));
    if (type === undefined || !isUsed) main.statements.push(`${call};`);
    else {
      const hint = type.definition.name.replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase());
      main.objects.set(
        id,
        main.declare(hint, (name) => `${describe(type, name)} = ${call};`),
      );
    }
  }
  const body = [...withLoops(main.statements, main.freeName("i")), "return 0;"];
  return `int main(void) {\n${body.map((line) => `${INDENT}${line}\n`).join("")}}\n`;
}
