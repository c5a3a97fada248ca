import type { Random } from "../../random.ts";
import { indent, type Reach, Routine } from "./routine.ts";

const PRELUDE = `class Cell<T> {
public:
    T item;
    Cell<T> below;
    init(T value, Cell<T> rest) { item = value; below = rest; }
}
class Stack<T> {
    Cell<T> top;
public:
    int size;
    init() {}
    void push(T value) pos (size == initial(size) + 1) { top = new Cell<T>(value, top); size++; }
    T pop() pre (size > 0) { T value = top.item; top = top.below; size--; return value; }
    invariant: ((size == 0) == (top == NULL))
}`;

const GLOBALS = `C0 first, pool[3], *spare;
struct { int number; set members; C0 object; } record;
Stack<C0> objects;
Stack<set> values;
void show_set(set members) {
    unsigned sum = 0;
    for (int i = 0; i < 512; i++) if (i in members) sum = sum * 31 + i + 1;
    printf("{%u} ", sum);
}
void show(C0 object) {
    int tries = 0;
    for (int i = 0; tries == 0 && object != NULL && i < 4; i++, object = object.link) {
        printf("%d ", object.count);
        show_set(object.marks);
    }
} rescue { tries++; printf("dead "); retry; }`;

/** Between them, these are held in every kind of C memory. A program uses two, which keeps it quick to compile. */
const SHARED_REFERENCES = ["first", "pool[2]", "spare[1]", "record.object"];

class Program {
  readonly #classCount: number;
  readonly #methodCount: number;
  readonly #sharedReferences: readonly string[];

  constructor(private readonly random: Random) {
    this.#classCount = random.between(1, 3);
    this.#methodCount = random.between(1, 2);
    this.#sharedReferences = SHARED_REFERENCES.slice(random.below(3)).slice(0, 2);
  }

  generate(): string {
    const names = Array.from({ length: this.#classCount }, (_, index) => `C${index}`);
    const classes = names.flatMap((_, index) => this.#class(index, names));
    const steps = Array.from({ length: this.random.chance(0.15) ? 2 : 1 }, (_, index) => this.#step(index));
    const main = [
      "spare = calloc(2, sizeof(C0));",
      "objects = new Stack<C0>;",
      "values = new Stack<set>;",
      ...steps.map((_, index) => `step${index}();`),
    ];
    const announcements = names.map((name) => `class ${name};`).join(" ");
    const parts = [PRELUDE, announcements, ...classes, GLOBALS, ...this.#externalMethods, ...steps.flat()];
    return `${[...parts, "int main(void) {", ...indent(main), "}"].join("\n")}\n`;
  }

  /** Bodies stand after all the classes, so that each may make objects of any. */
  readonly #externalMethods: string[] = [];

  #methodReach(owner: number, methodCount: number): Reach {
    const [integers, sets] = [["x", "count", `own${owner}`], ["marks"]];
    return { classCount: this.#classCount, methodCount, isMethod: true, integers, sets, references: ["other"] };
  }

  /** Contracts make no objects, as some classes are not defined yet. */
  #assertion(owner: number, extra: readonly string[]): string {
    const { random } = this;
    const value = random.pick([...extra, "count", `own${owner}`]);
    return `(${value} & 15) != ${random.between(1, 15)} || (${random.below(8)} in marks)`;
  }

  #class(index: number, names: readonly string[]): string[] {
    const { random } = this;
    const parent = index > 0 ? `C${random.below(index)}` : undefined;
    const friends = index === 0 && names.length > 1 ? ` friend ${names.slice(1).join(", ")}` : "";
    const methods = Array.from({ length: this.#methodCount }, (_, number) =>
      parent && !random.chance(0.5) ? [] : this.#method(index, number),
    );
    const members = [
      ...(parent ? [] : ["int count;", "set marks;", "C0 link;", "void attach(C0 next) { link = next; }"]),
      ...(parent && !random.chance(0.3) ? [] : [`state isEven = ${random.pick(["count", `own${index}`])} % 2 == 0;`]),
      parent
        ? `init(int n): ${parent}(n + 1) { own${index} = n; }`
        : "init(int n) { count = n; marks = {n & 7}; link = self; }",
      ...(random.chance(0.3) ? [`finish() { printf("end${index} "); }`] : []),
      ...methods.flat(),
      ...(parent ? [] : this.#variants()),
      ...(random.chance(0.4) ? [`invariant: (${this.#assertion(index, [])})`] : []),
    ];
    const rescue = random.chance(0.3) ? ` rescue { printf("class${index}:%d ", exception); }` : "";
    return [
      `class C${index}${parent ? `: ${parent}` : ""}${friends} {`,
      `    int own${index};`,
      "public:",
      ...indent(members),
      `}${rescue}`,
    ];
  }

  #variants(): string[] {
    return [
      `state isSmall = count < ${this.random.between(1, 1000)};`,
      "int advance() at isEven { return ++count; }",
      "int advance() at isSmall pos (result != 9) { return count += 3; }",
    ];
  }

  /** Gives the prototype, and keeps the definition for later. */
  #method(owner: number, number: number): string[] {
    const { random } = this;
    const signature = `m${number}(int x, C0 other)`;
    const pre = owner === 0 && random.chance(0.4) ? ` pre (${this.#assertion(owner, ["x"])})` : "";
    const pos = random.chance(0.4) ? ` pos (${this.#assertion(owner, ["result", "(count - initial(count))"])})` : "";
    const routine = new Routine(random, this.#methodReach(owner, number));
    const body = [
      "int tries = 0;",
      ...(owner > 0 && random.chance(0.4) ? [`x += super.m${number}(x, other);`] : []),
      ...(random.chance(0.2) ? ["x += self.advance();"] : []),
      ...routine.statements(1, 3),
      `return tries + ${routine.integer(1)};`,
    ];
    const mend = random.pick(["x++;", "other = self;", `count = ${routine.integer(1)};`]);
    const rescue = random.chance(0.4) ? ` rescue { printf("m:%d ", exception); ${mend} if (++tries < 2) retry; }` : "";
    this.#externalMethods.push(`int C${owner}::${signature} {`, ...indent(body), `}${rescue}`);
    return [`int ${signature}${pre}${pos};`];
  }

  /** After each exception the step goes on with its next stage. The last one only prints. */
  #step(index: number): string[] {
    const { random } = this;
    const references = ["a", "b", ...this.#sharedReferences];
    const counts = { classCount: this.#classCount, methodCount: this.#methodCount };
    const variables = { integers: ["n", "record.number"], sets: ["t", "u", "record.members"], references };
    const routine = new Routine(random, { ...counts, ...variables, isMethod: false });
    const renewals = [
      `a = new ${routine.className()}(0);`,
      `b = new ${routine.className()}(1);`,
      ...this.#sharedReferences.map((name) => `if (${name} == NULL) ${name} = ${random.pick(["a", "b"])};`),
    ];
    const stages = [renewals, ...random.many(1, 3, () => routine.statements(random.between(1, 2), 4))];
    const body = [
      `int stage = 0, n = ${index};`,
      "set t = {1..4}, u;",
      "C0 a, b;",
      ...stages.flatMap((stage, number) => [`if (stage == ${number}) {`, ...indent([...stage, "stage++;"]), "}"]),
      `C0 shown[] = { ${references.join(", ")} };`,
      `for (int i = 0; i < ${references.length}; i++) show(shown[i]);`,
      "set sets[] = { t, u, record.members };",
      'for (int i = 0; i < 3; i++) show_set(sets[i]); printf("%d\\n", n);',
    ];
    return [
      `void step${index}(void) {`,
      ...indent(body),
      '} rescue { printf("step:%d\\n", exception); stage++; retry; }',
    ];
  }
}

export function generateProgram(random: Random): string {
  return new Program(random).generate();
}
