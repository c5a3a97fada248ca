import { test } from "uvu";
import * as assert from "uvu/assert";
import { Flow, JumpTarget } from "../../src/languages/shared/flow.ts";

const nothing = () => {};

test("a choice ends only if one of its arms does", () => {
  const flow = new Flow();
  const stop = () => flow.stop();
  flow.either(stop, nothing);
  assert.is(flow.reachable, true);
  flow.either(stop, stop);
  assert.is(flow.reachable, false);
});

test("a loop ends only by a jump to its exit", () => {
  const flow = new Flow();
  flow.loop((exit) => flow.mayJump(exit));
  assert.is(flow.reachable, true);
  flow.loop(nothing);
  assert.is(flow.reachable, false);
});

test("a stretch of dead code starts once", () => {
  const flow = new Flow();
  const target = new JumpTarget();
  flow.jump(target);
  assert.equal([flow.startsDeadCode(), flow.startsDeadCode()], [true, false]);
  flow.land(target);
  assert.is(flow.startsDeadCode(), false);
});

test("a variable is assigned when every path that goes on assigns it", () => {
  const flow = new Flow();
  const assign = () => flow.assign("x");
  flow.declare("x");
  flow.either(assign, nothing);
  assert.is(flow.isAssigned("x"), false);
  flow.either(assign, () => flow.stop());
  assert.is(flow.isAssigned("x"), true);
});

test("a read is early unless a previous turn may have assigned the variable", () => {
  const flow = new Flow();
  const early = [];
  flow.declare("carried");
  flow.declare("never");
  flow.loop((exit) => {
    flow.mayJump(exit);
    flow.declare("fresh");
    for (const name of ["carried", "never", "fresh"]) flow.ifNeverAssigned(name, () => early.push(name));
    flow.assign("carried");
    flow.assign("fresh");
  });
  flow.ifNeverAssigned("carried", () => early.push("after"));
  assert.equal(early, ["never", "fresh"]);
});

test.run();
