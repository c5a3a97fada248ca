/**
 * `npm run bench:editor`: how long the language server takes from an edit to its answer, over the time that the built
 * library takes to check the correct program, both warm. The two take turns, and the medians count.
 */
import { spawn } from "node:child_process";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection, type MessageConnection } from "vscode-languageserver/node";
import { EDITED_PROGRAMS, type EditedProgram } from "./harness/edited-programs.ts";
import { formatRatio } from "./harness/table.ts";

const [WARM_UP, ROUNDS] = [15, 25];

const { check }: typeof import("../src/index.ts") = await import(pathToFileURL("dist/index.js").href);

/** Gives how many things it found, which must be some. */
type Trial = () => Promise<number>;

async function trialsOf(server: MessageConnection, { file, text, receiver }: EditedProgram): Promise<Trial[]> {
  const uri = pathToFileURL(resolve(file)).href;
  const lines = text.slice(0, text.indexOf("‸")).split("\n");
  const start = { line: lines.length - 1, character: lines[lines.length - 1].length };
  const correct = text.replace("‸", "");
  let [version, typed] = [0, ""];
  const published = (): Promise<number> =>
    new Promise((resolve) =>
      server.onNotification("textDocument/publishDiagnostics", (report) => resolve(report.diagnostics.length)),
    );
  const end = (): object => ({ ...start, character: start.character + typed.length });
  const type = (line: string): Promise<void> => {
    const contentChanges = [{ range: { start, end: end() }, text: line }];
    typed = line;
    return server.sendNotification("textDocument/didChange", {
      textDocument: { uri, version: ++version },
      contentChanges,
    });
  };
  const errors = async (line: string): Promise<number> => (await Promise.all([published(), type(line)]))[0];
  const complete = async (line: string): Promise<number> => {
    const reported = errors(line);
    const items = await server.sendRequest<unknown[]>("textDocument/completion", {
      textDocument: { uri },
      position: end(),
    });
    await reported;
    return items.length;
  };
  const textDocument = { uri, languageId: "", version, text: correct };
  await Promise.all([published(), server.sendNotification("textDocument/didOpen", { textDocument })]);
  return [
    async () =>
      Number((await check({ files: { [file]: correct } })).diagnostics.every(({ severity }) => severity !== "error")),
    () => errors("total = totla + ;"),
    () => complete("total = to"),
    () => complete(`total = ${receiver}`),
  ];
}

async function medianTimes(trials: readonly Trial[]): Promise<number[]> {
  const times = trials.map((): number[] => []);
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    for (const [index, trial] of trials.entries()) {
      const start = performance.now();
      if ((await trial()) === 0) throw new Error(`trial ${index} found nothing`);
      if (round >= 0) times[index].push(performance.now() - start);
    }
  }
  return times.map((each) => each.sort((first, second) => first - second)[ROUNDS >> 1]);
}

console.log("| File | `check` | Errors | Completion of names | Completion of members |\n|---|---|---|---|---|");
for (const program of EDITED_PROGRAMS) {
  const child = spawn(process.execPath, ["bin/cruzeiro.js", "lsp"]);
  const server = createMessageConnection(child.stdout, child.stdin);
  server.listen();
  await server.sendRequest("initialize", { processId: null, capabilities: {} });
  const [baseline, ...answers] = await medianTimes(await trialsOf(server, program));
  console.log(
    `| \`${program.file}\` | ${Math.round(baseline)} ms | ${answers.map((time) => formatRatio(time / baseline)).join(" | ")} |`,
  );
  server.dispose();
  child.kill();
}
