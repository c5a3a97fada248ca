/** `test --generate`. */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { renderDiagnostics } from "../../diagnostics/render.ts";
import { printable } from "../../diagnostics/style.ts";
import type { Locale } from "../../diagnostics/text.ts";
import { usesColour } from "../../host/node/terminal.ts";
import { FAULT_STATUS } from "../../ir/runtime/constants.ts";
import { DEFAULT_SEED, type Generation, generateTests } from "../../testing/generate/index.ts";
import { describeSummary, introduce, NOTHING_TO_CALL } from "../../testing/generate/messages.ts";
import type { Invocation } from "../commands.ts";
import { Refusal, STATUS } from "../failure.ts";
import { compilerOptions } from "../flags.ts";
import { sourcesOf } from "../sources.ts";
import { print, printJson, showProgress } from "../terminal.ts";
import { messages } from "./messages.ts";

function asJson(generation: Extract<Generation, { kind: "failed" | "passed" }>, locale: Locale): object {
  if (generation.kind === "failed") return { seed: generation.seed, failure: generation.finding };
  const { neverCalled, ...summary } = generation.summary;
  return {
    failure: null,
    ...summary,
    neverCalled: neverCalled.map(({ routine, reason }) => ({ routine, reason: reason[locale] })),
  };
}

export async function generate(invocation: Invocation): Promise<number> {
  const { flags, locale } = invocation;
  const { cases, exact, tolerance, maxOutput, dir, contracts = "all" } = flags;
  const others = {
    "--cases": cases,
    "--exact": exact,
    "--tolerance": tolerance,
    "--max-output": maxOutput,
    "--dir": dir,
  };
  const stray =
    contracts === "all"
      ? Object.entries(others).find(([, value]) => value !== undefined)?.[0]
      : `--contracts ${contracts}`;
  if (stray !== undefined) throw new Refusal(messages.notWithGenerate(stray));
  const sources = sourcesOf(invocation);
  const [main] = sources.paths;
  const onProgress = (share: number): void =>
    showProgress(messages.searching(Math.floor(100 * Math.min(share, 1)))[locale]);
  const onChecked = (diagnostics: readonly Diagnostic[]): void =>
    print("stderr", renderDiagnostics(diagnostics, { locale, colour: usesColour("stderr") }));
  const effort = { seed: flags.seed ?? DEFAULT_SEED, seconds: flags.timeout, onProgress };
  const generation = await generateTests(sources, compilerOptions(flags, locale), effort, onChecked).finally(() =>
    showProgress(""),
  );
  switch (generation.kind) {
    case "invalid":
      return STATUS.compileError;
    case "unsupported":
      throw new Refusal(messages.noContracts(), main);
    case "unstarted":
      print("stderr", generation.report);
      return FAULT_STATUS;
    case "empty":
      throw new Refusal(NOTHING_TO_CALL, main);
    case "passed":
      if (flags.json) printJson(asJson(generation, locale));
      else print("stdout", describeSummary(generation.summary, locale));
      return STATUS.success;
    case "failed": {
      const { finding, replacesEntryPoint } = generation;
      if (flags.json) printJson(asJson(generation, locale));
      else {
        print("stderr", `${finding.report}\n${printable(introduce(finding, main, replacesEntryPoint)[locale])}\n\n`);
        print("stdout", finding.program);
      }
      return STATUS.testFailed;
    }
  }
}
