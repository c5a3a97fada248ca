/** The playground's examples in Portuguese, which the build makes from the English ones and the glossaries in examples/pt. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { gatherExamples, inPortuguese } from "../../scripts/build/examples.ts";
import { translateFiles } from "../../scripts/build/translation.ts";
import { runProgram } from "../support/programs.ts";

const test = suite("examples in Portuguese");

for (const original of gatherExamples()) {
  test(original.name, async () => {
    const { example, output, faults } = await inPortuguese(original);
    assert.equal(faults, []);
    const { files, input, state } = example.project;
    const texts = Object.fromEntries(files.map(({ name, text }) => [name, text]));
    const outcome = await runProgram({ files: texts, stdin: input, options: { locale: "pt", state } });
    assert.equal(outcome, { status: 0, stdout: output, stderr: "" });
  });
}

test("a glossary that has drifted from its program is found out", async () => {
  const text = '// Greets.\nstring who = "you"; print("Hello, ", who, "%5d\\n");';
  const glossary = '- // Says hello.\n+ // Diz olá.\n\n- "Hello, "\n+ "Olá, "\n\n~ who quem\n~ gone sumiu\n';
  assert.equal(await translateFiles([{ name: "a.lgm", text }], glossary), {
    files: [{ name: "a.lgm", text: '// Greets.\nstring quem = "you"; print("Olá, ", quem, "%5d\\n");' }],
    faults: [
      "not translated: // Greets.",
      'not translated: "you"',
      "not in the program: // Says hello.",
      "not in the program: gone",
    ],
  });
});

test.run();
