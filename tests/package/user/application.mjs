import { compile } from "cruzeiro";
import { run } from "cruzeiro/host";
import runAnswer from "./wasm-out/answer.mjs";
import load from "./wasm-out/sum.mjs";

async function main() {
  const { wasm } = await compile({ files: { "main.bol": "begin\n  io.print(42)\nend" } });
  if (wasm !== undefined) console.log("compiled", (await run(wasm)).stdout.trim());
  console.log("sum", (await load()).sum(1, 2));
  console.log("run", (await runAnswer()).stdout);
}

main();
