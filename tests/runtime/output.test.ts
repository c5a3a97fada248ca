import { test } from "uvu";
import * as assert from "uvu/assert";
import { OUTPUT_BUFFER_SIZE } from "../../src/ir/runtime/constants.ts";
import { data, imageOf, Machine } from "./machine.ts";

const [AGAIN, NO_SPACE, BROKEN_PIPE] = [6, 51, 64];

function print(machine, text) {
  for (const byte of Buffer.from(text)) machine.runtime.output_byte(byte);
}

test("output to a file waits for the exit, which keeps its status", () => {
  const machine = new Machine();
  print(machine, "olá\nmundo\n");
  assert.is(machine.stdout, "");
  const status = machine.statusOf(() => machine.runtime.exit(3));
  assert.equal([status, machine.stdout, machine.writes.length], [3, "olá\nmundo\n", 1]);
});

test("a terminal gets each line as it ends", () => {
  const machine = new Machine();
  machine.outputStatus = { type: 2, rights: 0 };
  print(machine, "one\ntwo\nthr");
  assert.equal([machine.stdout, machine.writes.length], ["one\ntwo\n", 2]);
});

test("a character device that can seek is no terminal", () => {
  const machine = new Machine();
  machine.outputStatus = { type: 2, rights: 4 };
  print(machine, "one\n");
  assert.is(machine.stdout, "");
});

test("integers are written in decimal, the extremes too", () => {
  const machine = new Machine();
  const values = [0n, 9n, 10n, -1n, 2n ** 63n - 1n, -(2n ** 63n)];
  for (const value of values) {
    machine.runtime.output_integer(value);
    print(machine, " ");
  }
  machine.runtime.output_flush();
  assert.is(machine.stdout, `${values.join(" ")} `);
});

test("text longer than the buffer survives partial and refused writes", () => {
  const text = "0123456\0".repeat(OUTPUT_BUFFER_SIZE / 2 + 1);
  const machine = new Machine(imageOf([data("text", { size: text.length, bytes: Buffer.from(text) })]));
  let calls = 0;
  machine.accept = (_file, length) => (calls++ % 3 === 0 ? { error: AGAIN } : Math.min(length, 1000));
  machine.runtime.output_bytes(machine.image.addressOf("text"), text.length);
  machine.runtime.output_flush();
  assert.is(machine.stdout, text);
});

test("a closed reader ends the program quietly", () => {
  const machine = new Machine();
  machine.accept = () => ({ error: BROKEN_PIPE });
  const status = machine.statusOf(() => print(machine, "y".repeat(OUTPUT_BUFFER_SIZE)));
  assert.equal([status, machine.stderr], [0, ""]);
});

test("a full disk is a run-time error", () => {
  const machine = new Machine();
  machine.accept = (file, length) => (file === 1 ? { error: NO_SPACE } : length);
  print(machine, "lost");
  const status = machine.statusOf(() => machine.runtime.exit(0));
  assert.equal([status, machine.stderr], [70, "main.ita: runtime error: cannot write the output [OUTPUT_ERROR]\n"]);
});

test("the status is still 70 when the report cannot be written either", () => {
  const machine = new Machine();
  machine.accept = () => ({ error: NO_SPACE });
  print(machine, "lost");
  const status = machine.statusOf(() => machine.runtime.exit(0));
  assert.is(status, 70);
});

test.run();
