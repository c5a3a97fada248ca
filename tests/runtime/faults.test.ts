import { test } from "uvu";
import * as assert from "uvu/assert";
import { hole } from "../../src/ir/faults.ts";
import { FAULT_REPORTED, TRACE_CAPACITY } from "../../src/ir/runtime/constants.ts";
import { readLastFault } from "../../src/ir/runtime/last-fault.ts";
import { data, imageOf, Machine } from "./machine.ts";

const site = (line, fields = {}) => ({ file: "pilha é.ita", line, column: 5, ...fields });
const broken = { code: "BROKEN", message: { en: "it broke", pt: "quebrou" }, values: [] };
const withValues = {
  code: "MISSING",
  message: { en: `no ${hole(1)} at ${hole(0)}`, pt: "" },
  note: { en: "  the caller is to blame", pt: "" },
  values: [{ format: "integer" }, { format: "string" }],
  site: site(7),
};

/** A machine, and the descriptors of a fault and of some sites. */
function prepare(fault, sites = [], options = {}) {
  const image = imageOf([data("key", { size: 8, bytes: Buffer.from("maçã") })], options);
  const addresses = [image.faultAddress(fault), ...sites.map((place) => image.siteAddress(place))];
  return [new Machine(image), ...addresses];
}

function reportOf(machine, action) {
  assert.is(machine.statusOf(action), 70);
  assert.ok(machine.load(FAULT_REPORTED));
  return machine.stderr;
}

test("a fatal error follows the output, with its values and note", () => {
  const [machine, fault] = prepare(withValues);
  machine.runtime.output_byte(65);
  machine.runtime.fault_value(0, -12n);
  machine.runtime.fault_value(1, BigInt(machine.image.addressOf("key")));
  const report = reportOf(machine, () => machine.runtime.fault_fail(fault));
  assert.is(report, "pilha é.ita:7:5: runtime error: no maçã at -12 [MISSING]\n  the caller is to blame\n");
  assert.equal([machine.writes[0][0], machine.stdout], [1, "A"]);
});

test("inlined calls are listed, in the program's locale", () => {
  const inlined = site(3, { caller: site(9, { routine: "f", caller: site(20) }) });
  const [machine, fault] = prepare({ ...broken, site: inlined }, [], { locale: "pt" });
  assert.equal(reportOf(machine, () => machine.runtime.fault_fail(fault)).split("\n"), [
    "pilha é.ita:3:5: runtime error: quebrou [BROKEN]",
    "  chamado de pilha é.ita:9:5, em f",
    "  chamado de pilha é.ita:20:5",
    "",
  ]);
});

test("a fault in the library is reported at the user's call", () => {
  const [machine, fault, call] = prepare(broken, [site(4)]);
  machine.runtime.library_site.value = call;
  const report = reportOf(machine, () => machine.runtime.fault_fail(fault));
  assert.is(report, "pilha é.ita:4:5: runtime error: it broke [BROKEN]\n");
});

test("the call that a library's exception is placed at is not listed again", () => {
  const [machine, fault, call, outer] = prepare(broken, [site(4), site(8)]);
  machine.runtime.library_site.value = call;
  machine.runtime.fault_raise(fault);
  for (const failed of [call, outer]) machine.runtime.fault_trace(failed);
  const report = reportOf(machine, () => machine.runtime.fault_report());
  assert.is(report, "pilha é.ita:4:5: runtime error: it broke [BROKEN]\n  called from pilha é.ita:8:5\n");
});

test("with no site at all, the main file is named", () => {
  const [machine, fault] = prepare(broken);
  const report = reportOf(machine, () => machine.runtime.fault_fail(fault));
  assert.is(report, "main.ita: runtime error: it broke [BROKEN]\n");
});

test("a raise starts a new chain", () => {
  const [machine, fault, old, recent] = prepare({ ...broken, site: site(1) }, [site(2), site(3, { routine: "main" })]);
  for (const call of [old, recent]) {
    machine.runtime.fault_raise(fault);
    machine.runtime.fault_trace(call);
  }
  assert.is(machine.load(FAULT_REPORTED), 0);
  const report = reportOf(machine, () => machine.runtime.fault_report());
  assert.is(report, "pilha é.ita:1:5: runtime error: it broke [BROKEN]\n  called from pilha é.ita:3:5, in main\n");
});

for (const [calls, lastLine] of [
  [TRACE_CAPACITY, "  called from pilha é.ita:2:5"],
  [TRACE_CAPACITY + 5000, "  ... and 5000 more"],
]) {
  test(`a chain of ${calls} calls ends in "${lastLine}"`, () => {
    const [machine, fault, call] = prepare(broken, [site(2)]);
    machine.runtime.fault_raise(fault);
    for (let count = 0; count < calls; count++) machine.runtime.fault_trace(call);
    const lines = reportOf(machine, () => machine.runtime.fault_report()).split("\n");
    assert.is(lines.filter((line) => line.includes("called from")).length, TRACE_CAPACITY);
    assert.is(lines.at(-2), lastLine);
  });
}

test("a host can read a raised fault that was never printed", () => {
  const [machine, fault] = prepare(withValues);
  assert.is(readLastFault(machine.memory.buffer), undefined);
  machine.runtime.fault_value(0, 4n);
  machine.runtime.fault_value(1, BigInt(machine.image.addressOf("key")));
  machine.runtime.fault_raise(fault);
  assert.equal(readLastFault(machine.memory.buffer), {
    code: "MISSING",
    message: "no maçã at 4",
    note: "  the caller is to blame",
    file: "pilha é.ita",
    line: 7,
    column: 5,
  });
});

test("faults that differ only in position share their text", () => {
  const image = imageOf([]);
  const [, second, third] = [10, 11, 12].map((line) => image.faultAddress({ ...broken, site: site(line) }));
  assert.is(third - second, 4);
  assert.is(image.faultAddress({ ...broken, site: site(11) }), second);
});

test.run();
