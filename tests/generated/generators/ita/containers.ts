/** Programs that work the standard classes at random. JavaScript's arrays and maps say what they must print. */
import type { Random } from "../../random.ts";

/** A type of item: how one is made from the number `n`, and how that number is got back from `item`. */
const ITEMS = [
  { type: "int", make: "n", number: "item" },
  { type: "double", make: "n / 4.0", number: "item * 4" },
  { type: "long", make: "(long) n << 33", number: "item >> 33" },
  { type: "set", make: "{n, 300 + n}", number: "least(item)" },
  { type: "Pair", make: "(Pair) {'p', {n}}", number: "least(item.members)" },
  { type: "const char *", make: "digits(n).text()", number: "atoi(item)" },
  { type: "String", make: "digits(n)", number: "atoi(item.text())" },
];

const PRELUDE = `${["Array", "List", "Map", "Queue", "Stack", "String"].map((name) => `#include <${name}.ih>\n`).join("")}
typedef struct { char tag; set members; } Pair;
int least(set members) { int n = 0; while (!(n in members)) n++; return n; }
String digits(int n) { String text = new String; text.append_int(n); return text; }`;

/** One call. With `gives`, it gives an item, whose number that is. */
interface Call {
  readonly text: string;
  readonly gives?: number;
}

/** A call that is lawful on a container of these items, which it changes as the call would. */
type Operation = (items: number[], n: number, random: Random) => Call | undefined;

const adding =
  (method: string, atFront = false): Operation =>
  (items, n) => {
    items.splice(atFront ? 0 : items.length, 0, n);
    return { text: `${method}(make(${n}))` };
  };

const taking =
  (method: string, atFront = false): Operation =>
  (items) =>
    items.length === 0 ? undefined : { text: `${method}()`, gives: atFront ? items.shift() : items.pop() };

const insert: Operation = (items, n, random) => {
  const index = random.below(items.length + 1);
  items.splice(index, 0, n);
  return { text: `insert(${index}, make(${n}))` };
};

const remove: Operation = (items, _, random) => {
  if (items.length === 0) return undefined;
  const index = random.below(items.length);
  return { text: `remove(${index})`, gives: items.splice(index, 1)[0] };
};

/** The last operation of each takes an item out. */
const SEQUENCES: Readonly<Record<string, readonly Operation[]>> = {
  Array: [adding("add"), adding("add"), insert, remove, taking("remove_last")],
  Stack: [adding("push"), adding("push"), taking("pop")],
  Queue: [adding("push"), adding("push"), taking("pop", true)],
  List: [
    adding("add_first", true),
    adding("add_last"),
    adding("add_last"),
    taking("remove_first", true),
    taking("remove_last"),
  ],
};

class Script {
  readonly lines: string[] = [];
  output = "";

  constructor(readonly random: Random) {}

  print(text: string, value: number | boolean): void {
    this.lines.push(`printf("%d\\n", ${text});`);
    this.output += `${Number(value)}\n`;
  }

  /** Works on two containers, each of which is now and then made from the other. */
  work<Model>(
    type: string,
    fresh: (from?: Model) => Model,
    key: (model: Model) => string,
    step: (name: string, model: Model) => void,
  ): Model {
    const models = [fresh(), fresh()];
    this.lines.push(`${type} c0 = new ${type}, c1 = new ${type};`);
    for (let left = this.random.between(10, 40); left > 0; left--) {
      const [own, other] = this.random.chance(0.7) ? [0, 1] : [1, 0];
      if (this.random.chance(0.1)) {
        this.lines.push(`${this.random.pick(["copy", "clone"])}(c${own}, c${other});`);
        models[own] = fresh(models[other]);
      } else step(`c${own}`, models[own]);
      if (this.random.chance(0.2)) this.print("equal(c0, c1)", key(models[0]) === key(models[1]));
    }
    return models[0];
  }

  sequence(name: string): void {
    const operations = SEQUENCES[name];
    const perform = (object: string, call: Call | undefined): void => {
      if (call?.gives !== undefined) this.print(`number(${object}.${call.text})`, call.gives);
      else if (call) this.lines.push(`${object}.${call.text};`);
    };
    const items = this.work<number[]>(
      `${name}<Item>`,
      (from = []) => [...from],
      String,
      (object, model) => perform(object, this.random.pick(operations)(model, this.random.below(20), this.random)),
    );
    while (items.length > 0) perform("c0", operations[operations.length - 1](items, 0, this.random));
    this.print("c0.empty", true);
  }

  map(): void {
    const key = (model: Map<number, number>): string => String([...model].sort(([a], [b]) => a - b));
    const entries = this.work<Map<number, number>>(
      "Map<Item, Item>",
      (from) => new Map(from),
      key,
      (object, model) => {
        const [n, value] = [this.random.below(20), this.random.below(20)];
        if (this.random.chance(0.3)) this.print(`${object}.remove(make(${n}))`, model.delete(n));
        else if (this.random.chance(0.2))
          this.print(`number(${object}.get_or(make(${n}), make(99)))`, model.get(n) ?? 99);
        else {
          this.lines.push(`${object}.put(make(${n}), make(${value}));`);
          model.set(n, value);
        }
      },
    );
    for (const [index, [n, value]] of [...entries].entries())
      this.print(`100 * number(c0.keys().get(${index})) + number(c0.get(make(${n})))`, 100 * n + value);
  }
}

export function containerProgram(random: Random): { readonly text: string; readonly output: string } {
  const [script, item] = [new Script(random), random.pick(ITEMS)];
  const name = random.pick([...Object.keys(SEQUENCES), "Map", "Map"]);
  if (name === "Map") script.map();
  else script.sequence(name);
  const parts = [
    PRELUDE,
    `typedef ${item.type} Item;`,
    `Item make(int n) { return ${item.make}; }`,
    `int number(Item item) { return ${item.number}; }`,
    `${random.pick(["int main(void)", "main()"])} {\n    ${script.lines.join("\n    ")}\n}\n`,
  ];
  return { text: parts.join("\n"), output: script.output };
}
