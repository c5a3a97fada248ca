/** Every code has an explanation, whose wrong example gives that code and whose mended one runs clean. */
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { filesUnder } from "../../scripts/build/step.ts";
import { GENERAL_EXPLANATIONS } from "../../src/cli/general-explanations.ts";
import { languageOfPath } from "../../src/compiler/check.ts";
import { codeOfKey, type Explanation } from "../../src/diagnostics/catalogue.ts";
import type { Language } from "../../src/languages/language.ts";
import { LANGUAGES } from "../../src/languages/registry.ts";
import { readArguments, readCases } from "../support/cases.ts";
import { runProgram } from "../support/programs.ts";

const test = suite("explanations");

/** The codes of every catalogue in a folder. */
async function catalogued(folder: string): Promise<string[]> {
  const codes: string[] = [];
  for (const path of filesUnder(folder).filter((name) => name.endsWith(".ts"))) {
    for (const [, name] of readFileSync(path, "utf8").matchAll(/(\w+) = catalogue\(/g)) {
      const exported = (await import(pathToFileURL(resolve(path)).href))[name];
      assert.ok(exported, `${path} must export its catalogue \`${name}\``);
      codes.push(...Object.keys(exported).map(codeOfKey));
    }
  }
  return codes;
}

/** Run-time errors are in no catalogue, but the test programs name them. */
const CASES = filesUnder("tests/programs")
  .filter((path) => path.endsWith(".cases"))
  .flatMap(readCases);

function runTimeCodes(language: Language): string[] {
  return CASES.filter(({ files }) => languageOfPath(Object.keys(files)[0] ?? "") === language)
    .flatMap(({ sections }) => sections.filter(({ kind }) => kind === "fails"))
    .map(({ words }) => words[0]);
}

function runExample(language: Language, explanation: Explanation, side: "wrong" | "mended") {
  const example = explanation[side];
  const files = typeof example === "string" ? { [`example${language.extensions[0]}`]: example } : example;
  const words = explanation.flags?.split(" ") ?? [];
  const units = Object.keys(files).filter((name, index) => index === 0 || /\.(c|ita)$/.test(name));
  return runProgram({ files, stdin: explanation.input, ...readArguments([...units, ...words]) });
}

const explained = new Set(Object.keys(GENERAL_EXPLANATIONS));
const wanted = process.env.CRUZEIRO_TEST_LANGUAGE;

for (const language of LANGUAGES.filter(({ name }) => name === (wanted ?? name))) {
  const { explanations } = await language.explain();
  for (const code of Object.keys(explanations)) explained.add(code);

  test(`${language.name}: every code is explained`, async () => {
    const codes = new Set([...(await catalogued(`src/languages/${language.name}`)), ...runTimeCodes(language)]);
    assert.ok(codes.size > 0);
    const missing = [...codes].filter((code) => !(code in explanations || code in GENERAL_EXPLANATIONS));
    assert.ok(missing.length === 0, `these have no explanation: ${missing.join(" ")}`);
  });

  for (const [code, explanation] of Object.entries(explanations)) {
    test(`${language.name}: ${code}`, async () => {
      assert.is.not(explanation.text.en, explanation.text.pt, "the text is not translated");
      const wrong = await runExample(language, explanation, "wrong");
      assert.ok(wrong.stderr.includes(`[${code}]`), `the wrong example gives:\n${wrong.stderr}`);
      assert.not.match(wrong.stderr, "[object Object]");
      const mended = await runExample(language, explanation, "mended");
      assert.not.match(mended.stderr, /: (runtime error|error|warning): /, `the mended one gives:\n${mended.stderr}`);
    });
  }
}

if (wanted === undefined) {
  test("the codes that languages share are explained", async () => {
    const codes = await Promise.all(["src/source", "src/syntax", "src/languages/shared", "src/wasm"].map(catalogued));
    assert.equal(
      codes.flat().filter((code) => !explained.has(code)),
      [],
    );
  });
}

test.run();
