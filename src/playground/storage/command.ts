/** The command that runs a project's files as the playground does. */
import { splitArguments } from "../../page/arguments.ts";
import { DEFAULT_SETTINGS, isChecked, type Project } from "../project.ts";

/** Single quotes make a word plain text in `sh` and in PowerShell. */
function quoted(word: string): string {
  return /^[\p{L}\p{N}_./=+-]+$/u.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}

export function commandOf(project: Project, units: readonly string[], input?: string): string {
  const { contracts, state } = project;
  const programArguments = splitArguments(project.arguments);
  const words = [
    ...units.map((name) => (name.startsWith("-") ? `./${name}` : name)),
    ...(isChecked(project) ? ["--checked"] : []),
    ...(contracts === DEFAULT_SETTINGS.contracts ? [] : ["--contracts", contracts]),
    ...(state ? ["--state"] : []),
    ...(programArguments.length > 0 ? ["--", ...programArguments] : []),
  ];
  return `cruzeiro run ${words.map(quoted).join(" ")}${input === undefined ? "" : ` < ${input}`}`;
}
