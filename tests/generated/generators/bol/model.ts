/**
 * BOL in the plainest way, and with nothing from the compiler: methods are arrays of text, and each line is matched
 * when it runs. It reads only the spacing that the generator writes.
 */
import type { Expected } from "../../generator.ts";

interface Line {
  readonly text: string;
  /** In the file. An inserted line has its meta-action's. */
  readonly number: number;
}

interface Method {
  readonly parameters: string[];
  variables: string[];
  /** Replaced and never changed, so a running call keeps its own. */
  lines: readonly Line[];
}

interface Class {
  readonly name: string;
  attributes: string[];
  readonly methods: Map<string, Method>;
}

interface Instance {
  readonly of: Class;
  readonly attributes: Map<string, Value>;
}

type Value = bigint | Instance;
type Variables = Map<string, Value>;

/** The code of a program that runs too long for a test. */
export const TOO_LONG = "TOO_LONG";
const MOST_STEPS = 2000;
const MOST_CALLS = 300;

class Failure {
  line?: number;
  constructor(readonly code: string) {}
}

function fail(code: string): never {
  throw new Failure(code);
}

const integer = (value: Value): bigint => (typeof value === "bigint" ? value : fail("NOT_AN_INTEGER"));
const object = (value: Value): Instance => (typeof value === "bigint" ? fail("NOT_AN_OBJECT") : value);
const names = (list: string): string[] => (list === "" ? [] : list.split(", "));

function chain(start: Value): Instance[] {
  return typeof start === "bigint" ? [] : [start, ...chain(start.attributes.get("_prototype") ?? 0n)];
}

function calculate(a: bigint, operator: string, b: bigint): bigint {
  if (operator !== "/") return { "+": a + b, "-": a - b, "*": a * b }[operator] ?? 0n;
  if (b === 0n) fail("DIVISION_BY_ZERO");
  return (a - (((a % b) + b) % b)) / b;
}

function compare(a: Value, operator: string, b: Value): boolean {
  if (operator === "eq" || operator === "ne") return (a === b) === (operator === "eq");
  const difference = integer(a) - integer(b);
  return { lt: difference < 0n, le: difference <= 0n, gt: difference > 0n, ge: difference >= 0n }[operator] ?? false;
}

function pairsUp(lines: readonly Line[]): boolean {
  const roles = lines.map(({ text }) => /^(if|else|end-if)\b/.exec(text)?.[0]).filter(Boolean);
  return /^(if (else )?end-if )*$/.test(roles.map((role) => `${role} `).join(""));
}

function dump({ name, attributes, methods }: Class): string[] {
  const vars = (list: string[]) => (list.length === 0 ? [] : [`  vars ${list.join(", ")}`]);
  const shown = [...methods].flatMap(([title, { parameters, variables, lines }]) => [
    `  method ${title}(${parameters.join(", ")})`,
    ...vars(variables),
    "  begin",
    ...lines.map(({ text }) => `    ${text}`),
    "  end-method",
  ]);
  return [`class ${name}`, ...vars(attributes), ...shown, "end-class"];
}

class Machine {
  readonly output: string[] = [];
  readonly main: Method = { parameters: [], variables: [], lines: [] };
  readonly #classes = new Map<string, Class>();
  #steps = 0;
  #calls = 0;

  constructor(source: string) {
    let [owner, method]: [Class | undefined, Method | undefined] = [undefined, undefined];
    for (const [index, text] of source.split(/\n */).entries()) {
      const [, word, rest] = /^(\S*) ?(.*)$/.exec(text) ?? [];
      if (word === "class") {
        owner = { name: rest, attributes: [], methods: new Map() };
        this.#classes.set(rest, owner);
      } else if (word === "method") {
        const [name, parameters] = rest.split(/[()]/);
        method = { parameters: names(parameters), variables: [], lines: [] };
        owner?.methods.set(name, method);
      } else if (word === "begin") method ??= this.main;
      else if (["end", "end-method", "end-class"].includes(word)) method = undefined;
      else if (word === "vars" && method) method.variables = names(rest);
      else if (word === "vars" && owner) owner.attributes = names(rest);
      else if (method) method.lines = [...method.lines, { text, number: index + 1 }];
    }
  }

  run({ parameters, variables: locals, lines }: Method, self: Value, values: readonly Value[]): Value {
    const variables: Variables = new Map([["self", self], ...locals.map((name) => [name, 0n] as const)]);
    for (const [index, name] of parameters.entries()) variables.set(name, values[index]);
    let isActive = true;
    for (const line of lines) {
      const [word, left, operator, right] = line.text.split(" ");
      const read = (text: string) => this.#value(text, variables);
      try {
        if (++this.#steps > MOST_STEPS) fail(TOO_LONG);
        if (word === "if") isActive = compare(read(left), operator, read(right));
        else if (word === "else") isActive = !isActive;
        else if (word === "end-if") isActive = true;
        else if (isActive && word === "return") return read(left);
        else if (isActive) this.#statement(line, variables);
      } catch (failure) {
        if (failure instanceof Failure) failure.line ??= line.number;
        throw failure;
      }
    }
    return 0n;
  }

  #statement({ text, number }: Line, variables: Variables): void {
    const edit = /^(\w+)\.(\w+)\.(_\w+)\((\d+)\): ?(.*)$/.exec(text);
    const assignment = /^(\w+)(?:\.(\w+))? = (.*)$/.exec(text);
    if (edit) {
      const [, owner, name, action, position, inserted] = edit;
      const method = this.#classes.get(owner)?.methods.get(name) ?? fail("BAD_LINE");
      this.#edit(method, action, Number(position), { text: inserted, number });
    } else if (assignment) {
      const [, variable, attribute, source] = assignment;
      const value = this.#value(source, variables);
      if (attribute === undefined) variables.set(variable, value);
      else this.#store(object(this.#value(variable, variables)), attribute, value);
    } else if (text.endsWith(")")) this.#value(text, variables);
    else fail("BAD_LINE");
  }

  #edit(method: Method, action: string, position: number, line: Line): void {
    const { lines } = method;
    const inserts = action === "_insert";
    const index = inserts && position === 0 ? lines.length : position - 1;
    if (index < 0 || index >= lines.length + Number(inserts)) fail("LINE_OUT_OF_RANGE");
    method.lines = lines.toSpliced(index, inserts ? 0 : 1, ...(action === "_delete" ? [] : [line]));
  }

  #holder(start: Instance, attribute: string): Instance {
    return chain(start).find(({ attributes }) => attributes.has(attribute)) ?? fail("NO_SUCH_ATTRIBUTE");
  }

  #store(target: Instance, attribute: string, value: Value): void {
    if (attribute === "_prototype" && value !== 0n && chain(object(value)).includes(target)) fail("PROTOTYPE_CYCLE");
    this.#holder(target, attribute).attributes.set(attribute, value);
  }

  #value(text: string, variables: Variables): Value {
    const read = (operand: string) => this.#value(operand, variables);
    const call = /^(\w+)\.(\w+)\((.*)\)$/.exec(text);
    if (call) {
      const values = names(call[3]).map(read);
      return call[1] === "io" ? this.#write(call[2], values[0]) : this.#call(object(read(call[1])), call[2], values);
    }
    const [first, second, third] = text.split(" ");
    if (third !== undefined) return BigInt.asIntN(64, calculate(integer(read(first)), second, integer(read(third))));
    const of = first === "new" ? this.#classes.get(second) : undefined;
    if (of) return { of, attributes: new Map([...of.attributes, "_prototype"].map((name) => [name, 0n])) };
    if (/^-?\d/.test(text)) return BigInt(text);
    const [variable, attribute] = text.split(".");
    const value = variables.get(variable) ?? fail("BAD_LINE");
    return attribute === undefined ? value : (this.#holder(object(value), attribute).attributes.get(attribute) ?? 0n);
  }

  #write(name: string, value: Value): Value {
    this.output.push(...(name === "print" ? [`${integer(value)}`] : dump(object(value).of)));
    return 0n;
  }

  #call(receiver: Instance, name: string, values: readonly Value[]): Value {
    if (++this.#calls > MOST_CALLS) fail(TOO_LONG);
    const holder = chain(receiver).find(({ of }) => of.methods.has(name));
    const method = holder?.of.methods.get(name) ?? fail("NO_SUCH_METHOD");
    if (method.parameters.length !== values.length) fail("WRONG_ARITY");
    return pairsUp(method.lines) ? this.run(method, receiver, values) : fail("BAD_LINE");
  }
}

export function runModel(source: string): Expected {
  const machine = new Machine(source);
  const stdout = () => machine.output.map((line) => `${line}\n`).join("");
  try {
    machine.run(machine.main, 0n, []);
    return { status: 0, stdout: stdout() };
  } catch (failure) {
    if (!(failure instanceof Failure)) throw failure;
    return { status: 70, stdout: stdout(), failure };
  }
}
