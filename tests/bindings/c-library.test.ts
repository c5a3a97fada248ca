import { test } from "uvu";
import * as assert from "uvu/assert";
import { check } from "../../src/index.ts";
import { KIT_HEADER, KIT_SOURCE, KIT_USE } from "./kit.ts";
import { assertRefuses, builtOnce, collectGarbage, generate, importText, thrownBy, typeCheck } from "./library.ts";

const FILES = { "kit.c": KIT_SOURCE, "kit.h": KIT_HEADER };
const built = builtOnce(FILES, { exports: "kit.h", gcStress: true, maxMemory: 64 });
const load = async (options?: object) => (await built()).default(options);

test("a header chooses the exports: its functions, enumerators, macros and constant variables", async () => {
  const kit = await load();
  const others = Object.keys(kit).filter((name) => !name.startsWith("kit_"));
  assert.equal(
    Object.fromEntries(others.map((name) => [name, name === "KIT_NOWHERE" ? Number(kit[name]) : kit[name]])),
    {
      RED: 0,
      GREEN: 5,
      KIT_NAME: "kit 2",
      KIT_MAJOR: 2,
      KIT_MASK: 0xfffffff0,
      KIT_BIG: 2n ** 40n,
      KIT_HALF: 0.5,
      KIT_NEXT: 6,
      KIT_POINT_SIZE: 8,
      KIT_NOWHERE: 0xffffffff,
    },
  );
  assert.equal([kit.kit_limit, [...kit.kit_primes], kit.kit_version, kit.kit_square(3)], [7, [2, 3, 5], "2.0", 9]);
  assert.equal([kit.kit_helper, kit.kit_calls], [undefined, undefined]);
});

test("with no header, all that is public is exported, and a name that two files give is not", async () => {
  const files = {
    "a.c":
      "#include <stdio.h>\n#define SIZE 1\n#define SHARED 3\nenum { ONE = 1 };\nstatic const int hidden = 1;\nconst double rate = 1.5;",
    "b.ita":
      "#define SECRET 1\nenum { QUIET };\npublic:\n#define SIZE 2\n#define MOST (INT_MAX - 1)\nenum { LOUD = 9 };",
  };
  const { js } = await generate(files, { entry: Object.keys(files), level: 0 });
  const library = await (await importText(js)).default();
  assert.equal({ ...library }, { rate: 1.5, ONE: 1, SHARED: 3, LOUD: 9, MOST: 2 ** 31 - 2 });
});

test("what a header declares and nothing defines gets a warning", async () => {
  const files = { "a.c": "int one(void) { return 1; }", "a.h": "int one(void);\nint two(void);" };
  const { diagnostics } = await check({ files, exports: "a.h" });
  assert.equal(
    diagnostics.map(({ file, line, code }) => [file, line, code]),
    [["a.h", 2, "not-exported"]],
  );
  assert.instance(await check({ files, exports: "b.h" }).catch((error) => error), TypeError);
});

test("a function stands for a function pointer, in the C library's own calls too", async () => {
  const { kit_fold, kit_sort, kit_visit, $buffer } = await load();
  assert.is(
    kit_fold([1, 2, 3], 3, (sum: number, item: number) => sum + item / 2),
    3,
  );
  const numbers = [3, 1, 2];
  const at = (pointer: object) => $buffer(Int32Array, 1, pointer).view[0];
  kit_sort(numbers, 3, (first: object, second: object) => at(second) - at(first));
  assert.equal(numbers, [3, 2, 1]);
  const seen: unknown[] = [];
  assert.is(
    kit_visit((...values: unknown[]) => seen.push(values) && "ação"),
    6,
  );
  assert.equal(seen, [["name", 2n ** 40n, { x: 1, y: 2 }]]);
});

test("a callback may be kept, has one pointer, and ends when it is forgotten", async () => {
  const { kit_listen, kit_fire, kit_doubler, $forget } = await load();
  const listener = (n: number) => n + 1;
  assert.is(kit_listen(listener), null);
  await collectGarbage();
  assert.equal([kit_fire(1), kit_listen(listener)], [2, listener]);
  $forget(listener);
  assert.is(thrownBy(() => kit_fire(1)).code, "BAD_CALL");
  kit_listen(kit_doubler());
  assert.is(kit_fire(4), 8);
  assertRefuses(() => kit_listen(1), "`listener` must be a function");
});

test("a callback may call back in, and what it throws leaves the library usable", async () => {
  const { kit_listen, kit_fire, kit_fold } = await load();
  kit_listen((n: number) => (n === 0 ? 1 : n * kit_fire(n - 1)));
  assert.is(kit_fire(5), 120);
  const cause = new Error("no");
  const failing = () =>
    kit_fold([1], 1, () => {
      throw cause;
    });
  for (let turn = 0; turn < 3000; turn++) assert.is(thrownBy(failing).cause, cause);
  assert.equal([thrownBy(failing).code, thrownBy(failing).file], ["HOST_ERROR", "kit.c"]);
  assert.is(
    kit_fold([1, 2], 2, (sum: number, item: number) => thrownBy(failing) && sum + item),
    3,
  );
  assert.match(thrownBy(() => kit_fold([1], 1, () => "one")).message, "must return a number");
});

test("arrays stand for pointers to pointers", async () => {
  const { kit_join, kit_open, kit_size, kit_reverse, kit_swap_rows } = await load();
  assert.is(kit_join(["um", "dois", "três"]), "um dois três ");
  const words = ["a", null, "c"];
  kit_reverse(words, 3);
  assert.equal(words, ["c", null, "a"]);
  for (const out of [[null], []]) {
    kit_open(out, 12);
    assert.equal([kit_size(out[0]), out.length], [12, 1]);
  }
  const [top, bottom] = [[1, 2], Int32Array.of(3, 4)];
  const rows = [top, bottom];
  kit_swap_rows(rows);
  assert.ok(rows[0] === bottom && rows[1] === top);
  assert.equal([...bottom], [30, 4]);
  assertRefuses(() => kit_join(["a", 1]), "`words`");
});

test("a struct that the header leaves incomplete stays opaque", async () => {
  const { kit_open, kit_size } = await load();
  const out: { read?: unknown }[] = [];
  kit_open(out, 1);
  assert.is(out[0].read, undefined);
  assertRefuses(() => kit_size({ size: 1 }), "`box`");
});

test("nested arrays stand for a matrix, of fixed or of varying rows", async () => {
  const { kit_transpose, kit_trace, kit_longest } = await load();
  const [nested, flat] = [[[1, 2], Float64Array.of(3, 4)], Float64Array.of(1, 2, 3, 4)];
  kit_transpose(nested);
  kit_transpose(flat);
  assert.equal(
    [nested, [...flat]],
    [
      [[1, 3], Float64Array.of(2, 4)],
      [1, 3, 2, 4],
    ],
  );
  assert.is(
    kit_trace(3, [
      [1, 0, 0],
      [0, 2, 0],
      [0, 0, 3],
    ]),
    6,
  );
  assert.is(kit_longest(["ab", "abcd"], 2), 4);
  assertRefuses(() => kit_transpose([[1, 2], [3]]), "rows of 2 numbers");
  assertRefuses(() => kit_trace(2, [[1, 2], [3]]), "`m`");
});

test("a string that the caller owns can be freed, or taken as a pointer", async () => {
  const { kit_repeat, kit_name, kit_explain, $free } = await load();
  // Together these are several times the memory.
  for (let turn = 0; turn < 200; turn++) assert.is(kit_repeat.owned(120, 1e6).length, 1e6);
  const pointer = kit_repeat.pointer(121, 3);
  assert.equal([pointer.text(), pointer.text(2), kit_repeat(122, 2)], ["yyy", "yy", "zz"]);
  $free(pointer);
  assert.is(thrownBy(() => $free(pointer)).code, "BAD_ADDRESS");
  assert.is(thrownBy(() => kit_name.owned()).code, "BAD_ADDRESS");
  const [asText, asPointer] = [[null], [] as { text(): string }[]];
  kit_explain(asText);
  kit_explain.pointer(asPointer);
  assert.equal([asText, asPointer[0].text()], [["why"], "why"]);
  $free(asPointer[0]);
});

test("a buffer is shared with the module, and outlasts growth", async () => {
  const { kit_invert, kit_address, kit_repeat, $buffer } = await load();
  const { release } = await built();
  const pixels = $buffer(Uint8ClampedArray, 4);
  const [early, part] = [pixels.view, pixels.view.subarray(2)];
  early.set([0, 10, 20, 30]);
  kit_invert(pixels, 2);
  kit_invert(part, 1);
  assert.equal([...early], [255, 245, 235, 30]);
  assert.equal([kit_address(early), kit_address(part) - 2], [kit_address(pixels), kit_address(pixels)]);
  kit_repeat.owned(120, 2e7);
  assert.is(early.length, 0);
  kit_invert(early, 1);
  assert.equal([[...pixels.view], pixels.length], [[0, 245, 235, 30], 4]);
  assertRefuses(() => kit_invert(pixels.view.subarray(0) && $buffer(Float32Array, 1), 1), "`bytes`");
  const stale = pixels.view.subarray(1);
  kit_repeat.owned(120, 4e7);
  assertRefuses(() => kit_invert(stale, 1), "emptied as memory grew");
  release(pixels);
  assertRefuses(() => kit_invert(pixels, 1), "released");
  assertRefuses(() => pixels.view, "released");
  assert.is(thrownBy(() => $buffer(Uint8Array, 2 ** 30)).code, "OUT_OF_MEMORY");
  assertRefuses(() => $buffer(Array, 1), "`kind`");
});

test("a view keeps its buffer alive", async () => {
  const { $buffer } = await load();
  const { view } = $buffer(Uint8Array, 4);
  view.fill(7);
  await collectGarbage();
  $buffer(Uint8Array, 4);
  assert.equal([...view], [7, 7, 7, 7]);
});

test("a struct can stay in the module, with buffers and callbacks in its fields", async () => {
  const { kit_start, kit_pump, $struct, $buffer } = await load();
  const [stream, input, taken] = [$struct("kit_stream"), $buffer(Uint8Array, 2), [] as number[]];
  input.view.set([4, 5]);
  kit_start(stream);
  stream.write([{ ...stream.read(1)[0], next: input, left: 2, sink: (byte: number) => taken.push(byte) }]);
  assert.equal([kit_pump(stream), kit_pump(stream), taken, stream.read(1)[0].left], [1, 1, [4, 5], 0]);
  assert.is(stream.elementSize, 16);
  assertRefuses(() => $struct("nothing"), "kit_stream");
});

test("a library has files, in memory", async () => {
  const { kit_copy, $files } = await load({ files: { "in/a.txt": "first" } });
  $files.write("b.txt", "second");
  assert.equal([kit_copy("in/a.txt", "out.txt"), kit_copy("b.txt", "in/c.txt"), kit_copy("../a", "x")], [5, 6, -1]);
  assert.equal([new TextDecoder().decode($files.read("./out.txt")), $files.read("none")], ["first", undefined]);
  assert.equal($files.list().sort(), ["b.txt", "in/a.txt", "in/c.txt", "out.txt"]);
});

test("callbacks work in a checked run, and the module still imports only WASI", async () => {
  const { js, wasm } = await generate(FILES, { exports: "kit.h", checked: true, level: 0 });
  const { kit_fold, kit_visit, kit_sort } = await (await importText(js)).default();
  assert.is(
    kit_visit(() => "four"),
    4,
  );
  kit_sort([2, 1], 2, () => 0);
  assert.is(
    kit_fold([1, 2], 2, (sum: number, item: number) => sum + item),
    3,
  );
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(wasm as Uint8Array<ArrayBuffer>));
  assert.equal([...new Set(imports.map(({ module }) => module))], ["wasi_snapshot_preview1"]);
});

test("the declarations have the header's comments, and pass tsc --strict", async () => {
  const { js, declarations } = await generate(FILES, { exports: "kit.h", level: 0 });
  assert.match(declarations, "/** Adds up with `step`, *\\/ and all. */\n  kit_fold(items:");
  assert.match(declarations, "/** The release. */\n  readonly KIT_MAJOR: number;");
  assert.match(declarations, "/** Across. */\n  x: number;");
  assert.match(declarations, "/**\n   * Sorts.\n   * In place.\n   */\n  kit_sort(");
  assert.not.match(js, "Across");
  assert.is(await typeCheck({ "kit.d.mts": declarations, "use.mts": KIT_USE }), "");
});

test("a refusal tells which fields an object has, and a buffer from an object", async () => {
  const kit = await load();
  assert.match(thrownBy(() => kit.kit_start({ next: null, lfet: 0 })).message, "but is an object with next, lfet");
  assert.match(thrownBy(() => kit.kit_fold(kit.$buffer(Float32Array, 1), 1, null)).message, "a buffer of another type");
});

test.run();
