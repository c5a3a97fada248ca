/** The shared texts, driven through the helpers that front ends use, beside JavaScript's strings. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { LIBRARY } from "../../generated/library.ts";
import { DEFAULT_OPTIONS } from "../../src/compiler/options.ts";
import { librarySettings } from "../../src/compiler/settings.ts";
import { execute } from "../../src/host/execute.ts";
import { compare, convert, equal, f64, i32, i64 } from "../../src/ir/build/expressions.ts";
import type { FunctionBuilder } from "../../src/ir/build/function.ts";
import { returnWith, setLocal } from "../../src/ir/build/statements.ts";
import { link } from "../../src/ir/link.ts";
import type { Expression, Statement } from "../../src/ir/nodes.ts";
import * as text from "../../src/languages/shared/text.ts";
import { randomFrom } from "../runtime/machine.ts";
import { define } from "../support/ir.ts";
import { MemoryIo } from "../support/memory-io.ts";
import { executableOf, type Mode } from "../support/programs.ts";

const test = suite("shared texts");

/** A program under construction, and the lines that it must print. */
class Script {
  readonly literals = new text.Literals();
  readonly body: Statement[] = [];
  readonly expected: string[] = [];

  constructor(readonly builder: FunctionBuilder) {}

  literal(value: string) {
    return this.literals.get(value);
  }

  shows(value: Expression, expected: string) {
    this.body.push(text.write(value), text.writeCharacter(i32(10)));
    this.expected.push(expected);
  }

  counts(value: Expression, expected: number | bigint | boolean) {
    this.shows(text.fromInteger(convert("i64", value)), String(BigInt(expected)));
  }
}

async function check(write: (script: Script) => void, mode: Mode = "interpret", stdin: string | Uint8Array = "") {
  const scripts: Script[] = [];
  const main = define("test.main", [], "i32", (builder) => {
    scripts.push(new Script(builder));
    write(scripts[0]);
    return [...scripts[0].body, returnWith(i32(0))];
  });
  const [{ literals, expected }] = scripts;
  const program = link(
    {
      definitions: [main, ...literals.definitions(), ...librarySettings(DEFAULT_OPTIONS)],
      entry: main.name,
      exports: {},
    },
    LIBRARY,
    "test",
  );
  const io = new MemoryIo({ stdin });
  assert.is(execute(await executableOf(program, mode), io), 0, io.stderr.text());
  assert.equal(io.stdout.text().split("\n"), [...expected, ""]);
}

const PIECES = [
  "",
  "a",
  "b",
  "é",
  "€",
  "😀",
  "coração",
  "0123456789abcdefghij",
  "x".repeat(50),
  "→ wide and long enough",
];

/** Joins and slices among a few variables, so that texts share buffers in every way. */
function randomEdits(script: Script, seed: number, steps: number) {
  const random = randomFrom(seed);
  const variables = Array.from({ length: 5 }, () => ({ local: script.builder.local("ref"), model: [] as string[] }));
  const pickVariable = () => variables[random(variables.length)];
  const pickPiece = () => {
    const piece = PIECES[random(4) ? random(4) : random(PIECES.length)];
    return { local: script.literal(piece), model: [...piece] };
  };
  for (const { local } of variables) script.body.push(setLocal(local, text.EMPTY));
  for (let step = 0; step < steps; step++) {
    const [source, other] = [pickVariable(), random(6) ? pickPiece() : pickVariable()];
    const target = random(3) ? source : pickVariable();
    if (random(8) === 0 || source.model.length > 600) {
      const start = random(2) * random(source.model.length + 1);
      const end = source.model.length - random(2) * random(source.model.length - start + 1);
      script.body.push(setLocal(target.local, text.slice(source.local, i32(start), i32(end))));
      target.model = source.model.slice(start, end);
    } else {
      const [left, right] = random(3) ? [source, other] : [other, source];
      script.body.push(setLocal(target.local, text.join(left.local, right.local)));
      target.model = [...left.model, ...right.model];
    }
    const { local, model } = pickVariable();
    script.shows(local, model.join(""));
    if (step % 10 === 0) script.counts(text.equal(local, script.literal(model.join(""))), true);
  }
}

for (const [seed, mode] of (["interpret", "interpret-stress", "stress"] as const).entries()) {
  test(`no join or slice changes a text that shares its characters (${mode})`, () =>
    check((script) => randomEdits(script, seed + 1, mode === "stress" ? 300 : 1500), mode));
}

/** Joins among a few variables, which are seldom read, so that ropes grow on one another and on shared buffers. */
function randomRopes(script: Script, seed: number, steps: number) {
  const random = randomFrom(seed);
  const variables = Array.from({ length: 4 }, () => ({ local: script.builder.local("ref"), model: "" }));
  for (const { local } of variables) script.body.push(setLocal(local, text.EMPTY));
  for (let step = 0; step < steps; step++) {
    const [source, another, shown] = Array.from({ length: 3 }, () => variables[random(variables.length)]);
    const piece = PIECES[random(3) ? random(4) : random(PIECES.length)];
    const literal = { local: script.literal(piece), model: piece };
    const other = random(8) ? literal : another;
    const [left, right] =
      source.model.length > 600 ? [literal, literal] : random(3) ? [source, other] : [other, source];
    const target = random(3) ? source : another;
    script.body.push(setLocal(target.local, text.joinRopes(left.local, right.local)));
    target.model = left.model + right.model;
    if (random(12) === 0) script.shows(text.flatten(shown.local), shown.model);
    if (random(12) === 0) script.counts(text.equalRopes(shown.local, script.literal(shown.model)), true);
    if (random(12) === 0) script.counts(text.equalRopes(shown.local, source.local), shown.model === source.model);
  }
}

for (const [seed, mode] of (["interpret", "interpret-stress", "stress"] as const).entries()) {
  test(`a rope has the characters of its operands (${mode})`, () =>
    check((script) => randomRopes(script, seed + 1, mode === "stress" ? 300 : 3000), mode));
}

test("positions count characters", () =>
  check((script) => {
    for (const word of ["ação", "a😀€z"]) {
      script.counts(text.length(script.literal(word)), 4);
      for (const [position, character] of [...word].entries()) {
        const found = text.at(script.literal(word), i32(position));
        script.shows(text.join(found, text.EMPTY), character);
        script.counts(text.equal(found, script.literal("a")), character === "a");
      }
    }
  }));

test("equality, order and hash do not depend on how a text was made", () =>
  check((script) => {
    const words = ["", "a", "ab", "abcdefghij", "abcdefghik", "b", "é", "\uffff", "😀"];
    const widened = (word: string) => text.slice(script.literal(`€${word}`), i32(1), i32([...word].length + 1));
    for (const [position, word] of words.entries()) {
      script.counts(equal(text.hash(widened(word)), text.hash(script.literal(word))), true);
      for (const [otherPosition, other] of words.entries()) {
        script.counts(text.equal(widened(word), script.literal(other)), word === other);
        for (const left of [widened(word), script.literal(word)]) {
          script.counts(compare("less", text.compare(left, script.literal(other)), i32(0)), position < otherPosition);
        }
      }
    }
  }));

test("floats print as in JavaScript, and read back", () =>
  check((script) => {
    const random = randomFrom(7);
    const anyBits = () => new Float64Array(Uint16Array.from({ length: 4 }, () => random(65536)).buffer)[0];
    const values = [0, 1, -1.5, 1e21, 1e20, 1e-6, 1e-7, 5e-324, 2 ** 53, Number.MAX_VALUE, -Infinity, Number.NaN];
    for (let power = -1074; power < 1024; power += 3) values.push(2 ** power, anyBits(), random(100000) / 1000);
    for (const value of values) {
      const shown = String(value).replace(/^-?\d+$/, "$&.0");
      script.shows(text.fromFloat(text.parseReal(text.fromFloat(f64(value)))), shown);
    }
    script.shows(text.fromFloat(f64(-0)), "-0.0");
  }));

test("integers of every length become texts", () =>
  check((script) => {
    const powers = Array.from({ length: 19 }, (_, power) => 10n ** BigInt(power));
    for (const value of [...powers.flatMap((power) => [power - 1n, power, -power]), -(2n ** 63n), 2n ** 63n - 1n]) {
      script.counts(i64(value), value);
    }
  }));

test("parsing a number takes the whole text", () =>
  check((script) => {
    const { ok, malformed, outOfRange } = text.STATUS;
    const integers = [
      [" -12\t", -12n, ok],
      ["-9223372036854775808", -(2n ** 63n), ok],
      ["9223372036854775808", 0n, outOfRange],
      ...["", "-", "1 2", "1.0", "0x1", "1€"].map((source) => [source, 0n, malformed] as const),
    ] as const;
    for (const [source, value, status] of integers) {
      script.counts(text.parseInteger(script.literal(source)), value);
      script.counts(text.status(), status);
    }
    for (const source of ["", ".", "1e", "1,5", "inf", "0x10", "1.5\0"]) {
      script.shows(text.fromFloat(text.parseReal(script.literal(source))), "0.0");
      script.counts(text.status(), malformed);
    }
  }));

test("quoting escapes the mark in use", () =>
  check((script) => {
    script.shows(text.quote(script.literal("a\n\"€'\\")), '"a\\n\\"€\'\\\\"');
    script.shows(text.quote(script.literal("'"), "'"), "'\\''");
  }));

test("conversions pad and cut by characters", () =>
  check((script) => {
    script.shows(text.formatText(script.literal("%6.3s"), script.literal("ação€")), "   açã");
    script.shows(text.formatText(script.literal("%-3s"), script.literal("😀")), "😀  ");
    script.shows(
      text.formatInteger(script.literal("%+0900d"), i64(2n ** 40n)),
      `+${String(2 ** 40).padStart(899, "0")}`,
    );
    script.shows(text.formatFloat(script.literal("%8.2f"), f64(2.675)), "    2.67");
    script.counts(text.conversionEnd(script.literal("é%-5.2fx"), i32(1)), 7);
    script.counts(text.conversionEnd(script.literal("%5"), i32(0)), 0);
  }));

test("input is read by lines, words and numbers", () =>
  check(
    (script) => {
      script.shows(text.readLine(), "olá €");
      script.shows(text.readLine(), "");
      script.counts(text.readInteger(), -42);
      script.counts(text.acceptInput(i32(0xe9)), true);
      script.shows(text.fromFloat(text.readReal()), "2500.0");
      script.counts(text.readInteger(), 0);
      script.counts(text.status(), text.STATUS.malformed);
      script.shows(text.readWord(), "word");
      script.counts(text.inputIsBlank(), true);
      script.counts(text.inputEnded(), false);
      script.shows(text.readLine(), " ");
      script.shows(text.readLine(), "");
      script.counts(text.status(), text.STATUS.endOfInput);
    },
    "interpret",
    "olá €\r\n\n -42é2.5e3\nword \n",
  ));

test("looking far ahead consumes nothing", () =>
  check(
    (script) => {
      script.counts(text.inputIsBlank(), false);
      script.counts(text.length(text.readLine()), 300001);
      script.shows(text.readLine(), "last");
    },
    "stress",
    `${" ".repeat(300000)}x\nlast`,
  ));

test("ill-formed UTF-8 is replaced as the web platform does", () => {
  const random = randomFrom(3);
  const alphabet = [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xe1, 0xed, 0xf0, 0xf4, 0xf5];
  const bytes = Uint8Array.from({ length: 5000 }, () => alphabet[random(alphabet.length)]);
  return check((script) => script.shows(text.readLine(), new TextDecoder().decode(bytes)), "interpret", bytes);
});

test.run();
