import { suite } from "uvu";
import * as assert from "uvu/assert";
import { bytesOf, type Content } from "../../src/host/memory.ts";
import { compareOutputs, inputOf, type Strictness } from "../../src/testing/cases/comparison.ts";
import { pairFiles } from "../../src/testing/cases/pairing.ts";

const test = suite("cases");

for (const [files, ...pairs] of [
  [
    "10.in 10.out 2.in 2.sol b.ANS b.IN c.expected notes.txt sol.c",
    "2: 2.in 2.sol",
    "10: 10.in 10.out",
    "b: b.IN b.ANS",
    "c: - c.expected",
  ],
  ["input/A_1 output/A_1 output/A_2", "A_1: input/A_1 output/A_1", "A_2: - output/A_2"],
  ["input/input00.txt output/output00.txt", "00: input/input00.txt output/output00.txt"],
  ["input/t.in output/t.out", "t: input/t.in output/t.out"],
  ["1/1.in 1/1.sol 2/1.in 2/1.sol", "1/1: 1/1.in 1/1.sol", "2/1: 2/1.in 2/1.sol"],
  ["a/in a/out b/entrada3 b/saída3", "a: a/in a/out", "b/3: b/entrada3 b/saída3"],
  [
    "t3_in.txt t3_out.txt Z1.in z1.out log_in.in log_in.out",
    "log_in: log_in.in log_in.out",
    "t3: t3_in.txt t3_out.txt",
    "z1: Z1.in z1.out",
  ],
  ["1.in.txt 1.out.txt", "1: 1.in.txt 1.out.txt"],
  ["index.in index.out outlier.in outlier.out", "index: index.in index.out", "outlier: outlier.in outlier.out"],
]) {
  test(`the cases among ${files}`, () => {
    const found = pairFiles(files.split(" "));
    assert.equal(
      found.pairs.map(({ name, input = "-", expected }) => `${name}: ${input} ${expected}`),
      pairs,
    );
    assert.equal([found.orphans, found.rivals], [[], []]);
  });
}

test("an input with no output, and a second output, are told of", () => {
  const { pairs, orphans, rivals } = pairFiles(["1.out", "1.ans", "2.in"]);
  assert.equal([pairs.map(({ expected }) => expected), orphans, rivals], [["1.ans"], ["2.in"], ["1.out"]]);
});

function parting(expected: Content, actual: Content, strictness: Strictness = {}): string {
  const difference = compareOutputs(expected, bytesOf(actual), strictness);
  return difference === undefined ? "same" : `${difference.line}:${difference.column}`;
}

test("how a file was saved matters only with --exact", () => {
  const forms = ["\ufeffé\nb\n", "é\r\nb\r\n", "é \t\nb\n", "é\nb", "é\nb\n\n", "e\u0301\nb\n"].map((text) =>
    Buffer.from(text),
  );
  for (const saved of [...forms, Buffer.from("\ufeffé\r\nb\r\n", "utf16le"), Buffer.from("é\nb\n", "latin1")]) {
    for (const [expected, actual] of [
      [saved, "é\nb\n"],
      ["é\nb\n", saved],
    ]) {
      assert.is(parting(expected, actual), "same");
      assert.is.not(parting(expected, actual, { exact: true }), "same");
    }
  }
  assert.equal(Buffer.from(inputOf("\ufeffa\r\nb", {})).toString(), "a\nb");
  assert.equal(Buffer.from(inputOf("\ufeffa\r\nb", { exact: true })).toString(), "\ufeffa\r\nb");
});

test("blanks within a line, empty lines between, and missing lines do matter", () => {
  const pairs = [
    ["a b", "a  b"],
    ["a", " a"],
    ["a\n\nb", "a\nb"],
    ["a\nb", "a"],
    ["", "x"],
    ["😀ç1", "😀ç2"],
  ];
  assert.equal(
    pairs.map(([expected, actual]) => parting(expected, actual)),
    ["1:3", "1:1", "2:1", "2:1", "1:1", "1:3"],
  );
});

test("a long line is cut to the part that differs", () => {
  const { expected, actual, skipped, column } =
    compareOutputs(`${"a".repeat(500)}x`, bytesOf(`${"a".repeat(500)}y`), {}) ?? {};
  assert.equal([column, skipped, expected, actual], [501, 470, `${"a".repeat(30)}x`, `${"a".repeat(30)}y`]);
});

test("a tolerance is for numbers alone", () => {
  const tolerance = { amount: 0.01, isRelative: false };
  const pairs = [
    ["x=3.14;", "x=3.15;"],
    ["1e2   5", "100.001 5.00"],
    ["0.00", "-0.00"],
    ["x=3.14", "x=3.16"],
    ["x=1", "y=1"],
    ["1 2", "1"],
    ["1", "nan"],
    ["9007199254740993", "9007199254740992"],
  ];
  assert.equal(
    pairs.map(([expected, actual]) => parting(expected, actual, { tolerance })),
    ["same", "same", "same", "1:3", "1:1", "1:2", "1:1", "1:1"],
  );
  assert.equal(
    ["1009", "1011"].map((actual) => parting("1000", actual, { tolerance: { ...tolerance, isRelative: true } })),
    ["same", "1:1"],
  );
  assert.equal(
    [true, false].map((takesComma) => parting("3,14", "3,15", { tolerance, takesComma })),
    ["same", "1:3"],
  );
});

test.run();
