/** How a command ends when it cannot do its work. */

import type { CompilerOptions } from "../compiler/options.ts";
import { treatmentOf } from "../compiler/warnings.ts";
import type { Message, Wording } from "../diagnostics/catalogue.ts";
import { escaped, painter, printable } from "../diagnostics/style.ts";
import type { Locale } from "../diagnostics/text.ts";
import { faultOf } from "../host/faults.ts";
import { IoError } from "../host/io.ts";
import { blameAddressLimit } from "../host/node/address-space.ts";
import { errorCodeOf } from "../host/node/system.ts";
import { usesColour } from "../host/node/terminal.ts";
import { messages as sourceMessages } from "../source/messages.ts";
import { chooseLocale } from "./locale.ts";
import { messages } from "./messages.ts";
import { print } from "./terminal.ts";

export const STATUS = { success: 0, compileError: 1, usage: 2, internal: 3, testFailed: 4 } as const;

/** Something wrong with what the user asked for. `subject` is the file at fault, if one is. */
export class Refusal extends Error {
  constructor(
    readonly wording: Wording,
    readonly subject = "cruzeiro",
    readonly status: number = STATUS.usage,
  ) {
    super(wording.en);
  }
}

export function withHelp(wording: Wording, locale: Locale): string {
  return wording.help === undefined ? wording[locale] : `${wording[locale]}; ${wording.help[locale]}`;
}

/** One line about a file, or about the command as a whole. */
export function printComplaint(severity: "error" | "warning", subject: string, wording: Wording, locale: Locale): void {
  const paint = painter(usesColour("stderr"));
  const words = withHelp(wording, locale);
  print(
    "stderr",
    `${paint("strong", `${printable(subject)}:`)} ${paint(severity, `${severity}:`)} ${escaped(words)}\n`,
  );
}

/** A warning about a whole file, treated as the options ask. Gives false if they make it an error. */
export function warnAbout(subject: string, message: Message, options: CompilerOptions): boolean {
  const treatment = treatmentOf(message.code, options);
  if (treatment === "ignore") return true;
  printComplaint(treatment === "error" ? "error" : "warning", subject, message, options.locale);
  return treatment !== "error";
}

/** Gives the exit status. */
export function reportRefusal({ wording, subject, status }: Refusal, locale: Locale): number {
  printComplaint("error", subject, wording, locale);
  return status;
}

const LONGEST_REASON = 200;

export function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof IoError) return new Refusal(messages.cannotWrite(error.code), "stdout");
  const shortage = blameAddressLimit(error);
  if (shortage !== undefined) return new Refusal(shortage);
  if (errorCodeOf(error) === "ERR_WORKER_OUT_OF_MEMORY" || faultOf(error)?.code === "STACK_OVERFLOW") {
    return new Refusal(sourceMessages.programTooLarge(), undefined, STATUS.compileError);
  }
  if (process.env.CRUZEIRO_DEBUG && error instanceof Error) print("stderr", `${error.stack}\n`);
  const reason = (error instanceof Error ? error.message : String(error)).split("\n")[0].slice(0, LONGEST_REASON);
  return new Refusal(messages.internalFault(reason), undefined, STATUS.internal);
}

export function reportFailure(error: unknown, words: readonly string[]): number {
  return reportRefusal(asRefusal(error), chooseLocale(words));
}
