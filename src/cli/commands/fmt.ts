import { languageOfPart } from "../../compiler/check.ts";
import { renderDiagnostics } from "../../diagnostics/render.ts";
import { usesColour } from "../../host/node/terminal.ts";
import { format } from "../../ide/format/index.ts";
import { applyEdits } from "../../ide/positions.ts";
import { storedText } from "../../source/encode.ts";
import type { Invocation } from "../commands.ts";
import { asRefusal, printComplaint, Refusal, reportRefusal, STATUS } from "../failure.ts";
import { compilerOptions } from "../flags.ts";
import { messages } from "../messages.ts";
import { rewriteFile } from "../output-files.ts";
import { languageOf, pathOfOperand, readIfPresent, readOperand } from "../sources.ts";
import { STANDARD_INPUT } from "../standard-input.ts";
import { print } from "../terminal.ts";

/** Gives the same bytes if there is nothing to change, and undefined after reporting errors. */
async function formatted(
  path: string,
  bytes: Uint8Array,
  { flags, locale }: Invocation,
): Promise<Uint8Array | undefined> {
  const language = flags.lang?.language ?? languageOfPart(path) ?? languageOf(path);
  const stored = storedText(bytes);
  if (stored === undefined) throw new Refusal(messages.damagedText(), path, STATUS.compileError);
  const result = await format({ path, language, options: compilerOptions(flags, locale) }, stored.text, readIfPresent);
  if (result.kind === "edits") {
    return result.edits.length === 0 ? bytes : stored.encode(applyEdits(stored.text, result.edits));
  }
  print("stderr", renderDiagnostics(result.errors, { locale, colour: usesColour("stderr") }));
  printComplaint("error", path, messages.notFormatted(), locale);
  return undefined;
}

async function formatOne(operand: string, invocation: Invocation): Promise<number> {
  const { flags, locale } = invocation;
  const path = pathOfOperand(operand, flags);
  const before = readOperand(operand, path);
  const after = await formatted(path, before, invocation);
  if (after === undefined) return STATUS.compileError;
  if (flags.check) {
    if (after !== before) printComplaint("error", path, messages.needsFormatting(), locale);
    return after === before ? STATUS.success : STATUS.compileError;
  }
  if (operand === STANDARD_INPUT) print("stdout", after);
  else if (after !== before) rewriteFile(path, after);
  return STATUS.success;
}

/** A file that cannot be formatted does not keep the others from it. The status is that of the worst. */
export async function perform(invocation: Invocation): Promise<number> {
  let worst: number = STATUS.success;
  for (const operand of invocation.operands) {
    const status = await formatOne(operand, invocation).catch((error) =>
      reportRefusal(asRefusal(error), invocation.locale),
    );
    worst = Math.max(worst, status);
  }
  return worst;
}
