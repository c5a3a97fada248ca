/** Builds bindings inside the test's own process, and imports them. */
import * as assert from "uvu/assert";
import { type CompileInput, compile } from "../../src/index.ts";

export async function generate(files: Record<string, string>, options: Partial<CompileInput> = {}) {
  const built = await compile({ files, library: true, emit: ["js"], ...options });
  assert.equal(
    built.diagnostics.map(({ rendered }) => rendered),
    [],
  );
  return { js: built.js as string, declarations: built.declarations as string, wasm: built.wasm as Uint8Array };
}

export function importText(js: string) {
  return import(`data:text/javascript,${encodeURIComponent(js)}`);
}

/** By default every allocation collects, so that a value which is not kept alive is soon overwritten. */
export function builtOnce(files: Record<string, string>, options: Partial<CompileInput> = { gcStress: true }) {
  let module: ReturnType<typeof importText> | undefined;
  return () => {
    module ??= generate(files, options).then(({ js }) => importText(js));
    return module;
  };
}

/** What `action` throws. */
export function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error as Error & { code: string; file: string; line: number; column: number; report: string };
  }
  return assert.unreachable("nothing was thrown") as never;
}

export function assertRefuses(action: () => unknown, words: string) {
  const error = thrownBy(action);
  assert.instance(error, TypeError);
  assert.match(error.message, words);
}
