/** What a program run from the command line is given: its folder, and its own JavaScript. */
import { pathToFileURL } from "node:url";
import type { ExecuteOptions } from "../host/execute.ts";
import { redirectConsole, type Write } from "../host/node/console.ts";
import { DiskFolder } from "../host/node/folder.ts";
import { statusOf } from "../host/node/system.ts";
import { loadScript } from "../host/script.ts";
import type { HostScript } from "../ir/host-script.ts";
import { Refusal } from "./failure.ts";
import { messages } from "./messages.ts";

export function workingFolder(path = ".", hasTimeLimit = false): DiskFolder {
  if (statusOf(path)?.isDirectory()) return new DiskFolder(path, hasTimeLimit);
  throw new Refusal(messages.notAFolder(), path);
}

/** Evaluates the program's JavaScript, whose console will go to `write`. */
export function importScript(script: HostScript | undefined, write: Write): Promise<ExecuteOptions["imports"]> {
  if (script !== undefined) redirectConsole(write);
  return loadScript(script && { ...script, modules: script.modules.map((path) => pathToFileURL(path).href) });
}
