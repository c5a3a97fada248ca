/** What the debugger shows of a BOL program. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { codeOf, errorReport, linesVisited, outputOf, pictureText, shown, startSession, stopAt } from "./harness.ts";

const test = suite("debugging BOL");

const FILE = "main.bol";
const start = (text: string) => startSession({ files: { [FILE]: text } });

const CHAIN = `class Animal
  vars legs
  method walk(steps)
  vars moves
  begin
    moves = steps * self.legs
    if moves gt 4 then
      io.print(moves)
    else
      moves = 0
    end-if
  end-method
end-class
class Dog
  vars tricks
end-class
class Puppy
  vars toy
end-class
begin
  vars animal, dog, puppy, idle
  idle = 0
  animal = new Animal
  dog = new Dog
  puppy = new Puppy
  dog._prototype = animal
  puppy._prototype = dog
  puppy.legs = 4
  puppy.walk(2)
  puppy.walk(1)
end
`;

test("each line that runs is a step, and so is the end of a routine", async () => {
  const lines = await linesVisited(await start(CHAIN));
  assert.equal(lines, [22, 23, 24, 25, 26, 27, 28, 29, 6, 7, 8, 12, 29, 30, 6, 7, 10, 12, 30, 31]);
});

test("a method shows self, its parameters and its variables, and finds attributes along the prototypes", async () => {
  const session = await stopAt(FILE, CHAIN, 7);
  assert.equal(shown(session.variables()).slice(1), ["steps = 2", "moves = 8"]);
  assert.equal(shown(session.variables(1)).at(-1), "idle = 0");
  const read = (text: string) => session.evaluate(text).text;
  assert.equal(["self.legs", "self._prototype._prototype", "-7 / steps", "moves eq 8"].map(read), [
    "4",
    "Animal {legs: 4, _prototype: 0}",
    "-4",
    "true",
  ]);
});

test("a chain of prototypes is drawn as a chain", async () => {
  const session = await stopAt(FILE, CHAIN, 29);
  assert.equal(pictureText(session.picture(new Set())), [
    "main: animal: -> #1, dog: -> #2, puppy: -> #3, idle: 0",
    "#1 Animal {legs: 4, _prototype: 0}",
    "#2 Dog {tricks: 0, _prototype: -> #1}",
    "#3 Puppy {toy: 0, _prototype: -> #2}",
  ]);
});

test("a variable is shown as an integer or as an object, whichever it holds", async () => {
  const session = await start("class A\nend-class\nbegin\nvars x\nx = -5\nx = new A\nx = 7\nio.print(x)\nend\n");
  const values: string[] = [];
  while ((await session.move({ kind: "in" })).kind === "step") values.push(session.variables()[0].text);
  assert.equal(values, ["0", "-5", "A {}", "7", "7"]);
});

const EDITED = `class Counter
  method show()
  vars x
  begin
    x   =  1
    io.print(x)
  end-method
  method grow(n)
  begin
    if n gt 0 then
      Counter.show._insert(2): x = x + 1
      n = n - 1
      self.grow(n)
    end-if
  end-method
end-class
begin
  vars counter
  counter = new Counter
  Counter.show._replace(1): x = 10
  counter.show()
  counter.grow(40)
  counter.show()
  Counter.show._delete(99):
end
`;

test("an edited method shows its present lines, also on the way back", async () => {
  const session = await stopAt(FILE, EDITED, 21);
  assert.equal(shown(session.globals()), ['Counter = {show: ["x = 10", "io.print(x)"]}']);
  await session.move({ kind: "in", isBackwards: true });
  assert.is(session.evaluate("Counter.show[1]").text, '"x = 1"');
});

test("an edited method steps where its lines were written, whether or not its body was foreseen", async () => {
  const foreseen = await stopAt(FILE, EDITED, 21);
  assert.equal(await linesVisited(foreseen, 4), [20, 6, 7, 21]);
  const unforeseen = await stopAt(FILE, EDITED, 23);
  assert.is(unforeseen.evaluate("Counter.show").partCount, 42);
  assert.equal(await linesVisited(unforeseen, 44), [20, ...Array(40).fill(11), 6, 7, 23]);
  assert.is(outputOf(unforeseen), "10\n50\n");
});

test("an edit that fails stops in the routine that made it", async () => {
  const session = await stopAt(FILE, EDITED);
  assert.is(session.stop.kind === "error" && session.stop.code, "LINE_OUT_OF_RANGE");
  assert.equal(
    session.calls().map(({ routine, line }) => `${routine}:${line}`),
    ["main:24"],
  );
  assert.equal(shown(session.variables()), ["counter = Counter {}"]);
});

const COUNTDOWN = `class Loop
  method down(n)
  vars r
  begin
    if n eq 0 then
      return 7
    end-if
    n = n - 1
    r = self.down(n)
    return r
  end-method
end-class
begin
  vars loop, r
  loop = new Loop
  r = loop.down(2)
  r = loop.down(50000)
  r = loop.down(3)
  io.print(r)
end
`;

test("tail calls keep their callers until they are many", async () => {
  const session = await stopAt(FILE, COUNTDOWN, 6);
  const depths = [session.calls().length];
  await session.move({ kind: "out" });
  await session.move({ kind: "over" });
  assert.equal([session.calls()[0].line, session.evaluate("r").text], [10, "7"]);
  while ((await session.move({ kind: "run" })).kind === "breakpoint") depths.push(session.calls(Infinity).length);
  assert.equal(depths, [4, 1002, 5]);
  assert.is(outputOf(session), "7\n");
});

test("an interpreted run's error shows the variables of its line, and its code is that of any run", async () => {
  const failing = CHAIN.replace("steps * self.legs", "steps / moves");
  assert.match(await errorReport(FILE, failing), "moves = 0\n  steps = 2");
  for (const text of [CHAIN, EDITED, COUNTDOWN])
    assert.is(await codeOf(FILE, text, { inspection: "errors" }), await codeOf(FILE, text));
});

test.run();
