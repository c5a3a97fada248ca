import type { Random } from "../../random.ts";
import {
  arithmetic,
  assign,
  braced,
  code,
  compare,
  constant,
  declare,
  either,
  evaluate,
  type Integer,
  increase,
  isMember,
  print,
  rescue,
  type Statement,
  sequence,
  variable,
  when,
} from "./code.ts";
import { type Assertion, type Class, type Code, LOCAL, type Reference, type Routine } from "./model.ts";
import { attribute, type Features, methodCall, RoutineMaker, SELF, type World } from "./routine.ts";
import { globalsText, PRELUDE, SETTING_UP, SHARED_REFERENCES, showObject, showSet } from "./support.ts";

const COUNT = variable<number>("count");
const EXCEPTION = variable<number>("exception");

/** Makes the body of a routine: statements, and then the value that it returns. */
function returning(statements: readonly Statement[], result: Integer): Integer {
  const body = sequence(statements);
  return code(braced(`${body.text}\nreturn ${result.text};`.trimStart()), (frame) => {
    body.run(frame);
    return result.run(frame);
  });
}

function procedure(statements: readonly Statement[]): Code<undefined> {
  const body = sequence(statements);
  return code(braced(body.text), (frame) => void body.run(frame));
}

function clause(keyword: string, assertion?: Assertion): string {
  return assertion ? ` ${keyword} ${assertion.text}` : "";
}

/** A class whose members are being made. */
interface Draft {
  readonly index: number;
  readonly type: Class;
  readonly members: string[];
  readonly rescue?: Code<boolean>;
}

export class Program implements World {
  readonly features: Features;
  readonly classes: Class[] = [];
  readonly variants: Record<string, Routine> = {};
  readonly #methodCount: number;
  /** Bodies stand after all the classes, so that each may make objects of any. */
  readonly #definitions: string[] = [];
  #assertionCount = 0;

  constructor(readonly random: Random) {
    const opening = random.pick(["none", "none", "copies", "pointers", "assertions"]);
    const [copies, pointsAtAttributes, assertsBeyondSelf] = ["copies", "pointers", "assertions"].map(
      (name) => name === opening,
    );
    const [deletes, retries] = [random.chance(0.25), random.chance(0.7)];
    this.features = { copies, deletes, retries, pointsAtAttributes, assertsBeyondSelf };
    this.#methodCount = random.between(1, 3);
  }

  generate(): Statement {
    const drafts = this.random.many(1, 3, (index) => this.#draft(index));
    for (const draft of drafts) this.#addMethods(draft);
    const steps = sequence(this.random.many(1, 2, (index) => this.#step(index)));
    const parts = [
      PRELUDE,
      this.classes.map(({ name }) => `class ${name};`).join(" "),
      ...drafts.map((draft) => this.#classText(draft)),
      globalsText(this.features.retries),
      ...this.#definitions,
      `int main(void) ${braced(`${SETTING_UP}\n${steps.text}`)}\n`,
    ];
    return code(parts.join("\n"), steps.run);
  }

  assertion(condition: Integer): Assertion {
    return code(`(${condition.text} /* ${this.#assertionCount++} */)`, condition.run);
  }

  /** Holds for the smallest values, so that the first objects can be made. `weight` has a precondition of its own, which an assertion must not check. */
  #contract(owner: number, extra: readonly Integer[], probability: number): Assertion | undefined {
    const { random, features } = this;
    if (!random.chance(probability)) return undefined;
    const value = random.weighted([
      [6, () => random.pick([...extra, COUNT, variable<number>(`own${owner}`)])],
      [1, () => methodCall(random.chance(0.5) ? SELF : undefined, "weight")],
      [features.assertsBeyondSelf ? 10 : 0, () => attribute<number>(variable<Reference>("link"), "count", 0)],
    ]);
    const bits = arithmetic(value, "&", constant(random.pick([15, 7])));
    const fits = compare(bits, random.pick(["!=", "<"] as const), constant(random.between(4, 7)));
    return this.assertion(either(fits, isMember(constant(random.below(8)), variable("marks"))));
  }

  /** Prints the exception, and then does what it is given, while nothing is raised. */
  #rescue(label: string, tries: string, statements: readonly Statement[]): Code<boolean> {
    const all = [print(`${label}:`, EXCEPTION), increase(tries), ...statements];
    const retries = this.features.retries && this.random.chance(0.7);
    return rescue(all, retries ? compare(variable(tries), "<", constant(3)) : undefined);
  }

  #draft(index: number): Draft {
    const { random } = this;
    const [name, own, tries] = [`C${index}`, `own${index}`, `tries${index}`];
    const parent = index > 0 ? random.pick(this.classes) : undefined;
    const mending = random.chance(0.5) ? [increase(random.pick(["count", own]))] : [];
    const classRescue = random.chance(0.3) ? this.#rescue(name, tries, mending) : undefined;
    const states: Record<string, Integer> = {};
    if (!parent || random.chance(0.3))
      states.isEven = compare(arithmetic(variable(random.pick(["count", own])), "&", constant(1)), "==", constant(0));
    if (!parent) states.isSmall = compare(COUNT, "<", constant(random.pick([1000, 20, 5])));
    const invariant = this.#contract(index, [COUNT], 0.8);
    const init = this.#init(own, parent);
    const finish = random.chance(0.3) ? procedure([print(`end${index}:`, COUNT)]) : undefined;
    const type: Class = {
      name,
      parent,
      attributes: { ...(parent?.attributes ?? { count: 0, marks: 0n, link: null }), [own]: 0, [tries]: 0 },
      invariants: [...(parent?.invariants ?? []), ...(invariant ? [invariant] : [])],
      states: { ...parent?.states, ...states },
      methods: {},
      init: { body: init.run, rescue: classRescue },
      finish: finish && { body: finish.run, rescue: classRescue },
    };
    this.classes.push(type);
    const members = [
      `int ${own}, ${tries};`,
      "public:",
      ...(parent ? [] : ["int count;", "set marks;", "C0 link;"]),
      ...Object.entries(states).map(([state, { text }]) => `state ${state} = ${text};`),
      init.text,
      ...(finish ? [`finish() ${finish.text}`] : []),
      ...(invariant ? [`invariant: ${invariant.text}`] : []),
    ];
    return { index, type, members, rescue: classRescue };
  }

  /** It may call its object from outside before the object is whole. */
  #init(own: string, parent?: Class): Code<undefined> {
    const n = variable<number>("n");
    const marks = code("{n & 7}", (frame) => 1n << BigInt(n.run(frame) & 7));
    const body = procedure([
      ...(parent ? [] : [assign("count", n), assign("link", SELF)]),
      ...(this.random.chance(0.15) ? [evaluate(methodCall(SELF, "weight"))] : []),
      parent ? assign(own, n) : assign("marks", marks),
    ]);
    if (parent === undefined) return code(`init(int n) ${body.text}`, body.run);
    const passed = arithmetic(n, "+", constant(1));
    return code(`init(int n): ${parent.name}${passed.text} ${body.text}`, (frame) => {
      frame.once("super", () => frame.call(parent.init, frame.self, { n: passed.run(frame) }, LOCAL));
      return body.run(frame);
    });
  }

  #classText({ type, members, rescue }: Draft): string {
    const others = this.classes.slice(1).map(({ name }) => name);
    const relations = type.parent ? `: ${type.parent.name}` : others.length > 0 ? ` friend ${others.join(", ")}` : "";
    return `class ${type.name}${relations} ${braced(members.join("\n"))}${rescue?.text ?? ""}`;
  }

  #addMethods(draft: Draft): void {
    const { methods, parent } = draft.type;
    if (parent) Object.assign(methods, parent.methods);
    else this.#addRootMethods(draft);
    for (let number = 0; number < this.#methodCount; number++)
      if (!parent || this.random.chance(0.5)) this.#addMethod(draft, number);
  }

  #addRootMethods({ type: { methods }, members, rescue }: Draft): void {
    const add = (head: string, body: Code<number | undefined>, pre?: Assertion, pos?: Assertion): Routine => {
      members.push(`${head}${clause("pre", pre)}${clause("pos", pos)} ${body.text}`);
      return { pre, postconditions: pos && [pos], body: body.run, rescue };
    };
    const advancing = (state: string, step: number): Routine =>
      add(
        `int advance() at ${state}`,
        returning([increase("count", constant(step))], COUNT),
        this.#contract(0, [], 0.2),
        this.#contract(0, [variable("result")], 0.3),
      );
    methods.attach = add("void attach(C0 next)", procedure([assign("link", variable("next"))]));
    const isLight = this.random.chance(0.3)
      ? this.assertion(compare(COUNT, "!=", constant(this.random.below(9))))
      : undefined;
    methods.weight = add("int weight()", returning([], arithmetic(COUNT, "+", variable("own0"))), isLight);
    // The model has no pointers, and needs to know only that this one is not null.
    if (this.features.pointsAtAttributes)
      methods.place = add(
        "int *place()",
        returning(
          [],
          code("&count", () => 1),
        ),
      );
    Object.assign(this.variants, { isEven: advancing("isEven", 1), isSmall: advancing("isSmall", 3) });
  }

  #addMethod({ index, type, members, rescue: classRescue }: Draft, number: number): void {
    const { random } = this;
    const name = `m${number}`;
    const inherited = type.parent?.methods[name];
    const [x, other] = [variable<number>("x"), variable<Reference>("other")];
    const pre = inherited ? undefined : this.#contract(index, [x], 0.4);
    const pos = this.#contract(index, [variable("result"), x, arithmetic(COUNT, "-", variable("initial(count)"))], 0.4);
    const variables = { integers: ["x", "count", `own${index}`], sets: ["marks"], references: ["other"] };
    const maker = new RoutineMaker(this, { methodCount: number, isMethod: true, ...variables });
    const statements = [
      declare("int", "tries", constant(0)),
      ...(inherited && random.chance(0.4)
        ? [increase("x", methodCall(undefined, name, { x, other }, type.parent))]
        : []),
      maker.statements(1, 3),
    ];
    const body = returning(statements, arithmetic(variable("tries"), "+", maker.integer(1)));
    const rescue = random.chance(0.3) ? this.#rescue(name, "tries", [maker.statements(0, 2)]) : undefined;
    members.push(`int ${name}(int x, C0 other)${clause("pre", pre)}${clause("pos", pos)};`);
    this.#definitions.push(`int ${type.name}::${name}(int x, C0 other) ${body.text}${rescue?.text ?? ""}`);
    type.methods[name] = {
      locals: { tries: 0 },
      pre: pre ?? inherited?.pre,
      postconditions: [...(inherited?.postconditions ?? []), ...(pos ? [pos] : [])],
      body: body.run,
      rescue: rescue ?? classRescue,
    };
  }

  /** Defines a function, and gives its call. If it has a `rescue`, it goes on with the next stage after an exception. */
  #step(index: number): Statement {
    const { random } = this;
    const { retries } = this.features;
    const shared = SHARED_REFERENCES.slice(random.below(3)).slice(0, 2);
    const [references, sets] = [
      ["a", "b", ...shared],
      ["t", "u", "record.members"],
    ];
    const variables = { integers: ["n", "record.number"], sets, references };
    const maker = new RoutineMaker(this, { methodCount: this.#methodCount, isMethod: false, ...variables });
    const isNull = (name: string): Integer =>
      code(`${name} == ${random.pick(["NULL", "(C0) NULL"])}`, (frame) => Number(frame.read(name) === null));
    const renewals = sequence([
      ...["a", "b"].map((name, n) => assign(name, maker.creation(constant(n)))),
      ...shared.map((name) => when(isNull(name), assign(name, variable(random.pick(["a", "b"]))))),
    ]);
    const [a, b] = [variable<Reference>("a"), variable<Reference>("b")];
    const linking = random.chance(0.5) ? [evaluate(methodCall(a, "attach", { next: b }))] : [];
    // A call of each object shows an invariant that the stage broke unseen.
    const probes = () => (random.chance(0.5) ? [a, b].map((object) => evaluate(methodCall(object, "weight"))) : []);
    const work = () => sequence([maker.statements(random.between(1, 2), 3), ...probes()]);
    const stages = [renewals, ...linking, ...random.many(2, 6, work)];
    const body = procedure([
      declare("int", "stage", constant(0)),
      declare("int", "n", constant(index)),
      declare(
        "set",
        "t",
        code("{1..4}", () => 0b11110n),
      ),
      code("set u;\nC0 a, b;", () => {}),
      ...stages.map((stage, number) =>
        when(compare(variable("stage"), "==", constant(number)), sequence([stage, increase("stage")])),
      ),
      ...references.map((name) => showObject(name, retries)),
      ...sets.map(showSet),
      print("n:", variable("n")),
    ]);
    const mending = retries && random.chance(0.3) ? [maker.statements(0, 2)] : [];
    const goesOn = retries
      ? rescue([print("step:", EXCEPTION), increase("stage"), ...mending], constant(1))
      : undefined;
    this.#definitions.push(`void step${index}(void) ${body.text}${goesOn?.text ?? ""}`);
    const routine = { locals: { stage: 0, n: 0, t: 0n, u: 0n, a: null, b: null }, body: body.run, rescue: goesOn };
    return code(`step${index}();`, (frame) => frame.call(routine, null, {}, LOCAL));
  }
}
