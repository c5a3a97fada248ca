/** What a program is compiled to, for the panels that show it. */
import { compile } from "../../api/compile.ts";
import { Compilation, type Source } from "../../api/source.ts";

export type ListingKind = "ir" | "wat";

export interface Listing {
  readonly text: string;
  readonly moduleSize: number;
  /** The program's functions that are called, but of which the optimiser has left no body of their own. */
  readonly inlined: readonly string[];
}

async function inlinedFunctions(source: Source, optimised: string): Promise<string[]> {
  const functions = (await new Compilation(source).link())?.program.functions.values() ?? [];
  const gone = [...functions].filter(
    ({ name, site }) =>
      site !== undefined &&
      Object.hasOwn(source.files, site.file) &&
      // A copy that was made for one caller has a longer name.
      ![`function ${name}(`, `function ${name}.copy`].some((head) => optimised.includes(head)),
  );
  return [...new Set(gone.map(({ name, site }) => site?.routine ?? name))];
}

/** Gives undefined for a program with errors. */
export async function listing(source: Source, kind: ListingKind): Promise<Listing | undefined> {
  const { wasm, ir = "", [kind]: text = "" } = await compile({ ...source, emit: ["ir", kind] });
  return wasm && { text, moduleSize: wasm.length, inlined: await inlinedFunctions(source, ir) };
}
