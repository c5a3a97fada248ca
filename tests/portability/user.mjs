/** Uses the built library and generated modules as an application does, in any engine or browser. */
import loadCounter from "./counter.mjs";
import { compile, interpret, run } from "./dist/index.js";
import script from "./script.mjs";

const ending = ({ exitCode, stdout, stderr }) => ({ status: exitCode, stdout, stderr });

async function useBindings() {
  const { Counter, length } = await loadCounter();
  const counter = new Counter();
  let failure;
  try {
    counter.add(0);
  } catch ({ name, code, line }) {
    failure = [name, code, line];
  }
  counter.add(2);
  return [failure, counter.count, length("ação")];
}

/** Each order has a program, an engine, and its arguments and input. */
export async function observe(orders) {
  const endings = [];
  for (const { file, text, engine, ...options } of orders) {
    const source = { files: { [file]: text } };
    const built = engine === "compiled" ? await compile(source) : undefined;
    const running = built ? run(built.wasm, { ...options, script: built.script }) : interpret(source, options);
    endings.push(ending(await running));
  }
  return { endings, script: ending(await script()), bindings: await useBindings() };
}
