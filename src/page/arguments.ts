const QUOTED = /"([^"]*)"|(?<=^|[\s=])'([^']*)'/g;
const ARGUMENT = new RegExp(`(?:${QUOTED.source}|\\S)+`, "g");

/** Splits arguments at spaces, except between quotes, which may start inside one: `--name="Ana Maria"`. */
export function splitArguments(line: string): string[] {
  return (line.match(ARGUMENT) ?? []).map((argument) => argument.replace(QUOTED, "$1$2"));
}
