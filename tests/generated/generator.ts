import type { Outcome, TestProgram } from "../support/programs.ts";
import type { Random } from "./random.ts";

export interface Expected extends Pick<Outcome, "status" | "stdout"> {
  /** The run-time error that ends the program, with its line where the oracle knows that. */
  readonly failure?: { readonly code: string; readonly line?: number };
}

/** Each file of generators/ has one of these as its default export; a generator's other files go in a folder there. */
export interface Generator {
  /**
   * A program with no compile errors, that ends soon and has defined behaviour. It may end in a run-time error, and it
   * should print enough to show a wrong value. All its variety comes from `random`.
   */
  generate(random: Random): TestProgram;
  /** What another implementation makes of the program; undefined where that is not installed. */
  oracle?(program: TestProgram): Expected | undefined | Promise<Expected>;
}
