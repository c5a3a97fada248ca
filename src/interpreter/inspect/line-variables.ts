/** The variables that a line names, for the report of a run-time error there. */
import type { Observer, Scene, ShownVariable } from "../../host/executable.ts";
import type { Activation, Inspector } from "./inspector.ts";

const MOST_VARIABLES = 8;
/** A string, a character or a comment; a field's name; or, captured, any other name. */
const LEXEME =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|\/\/.*|\/\*.*?(?:\*\/|$)|(?:(?<!\.)\.|->|\$)\s*[\p{L}_][\p{L}\d_]*|\d\w*|([\p{L}_][\p{L}\d_]*)/gu;

export function sceneAt(activation: Activation, inspector: Inspector, lines: Pick<Observer, "lineAt">): Scene {
  const { site } = activation;
  const line = lines.lineAt(site) ?? "";
  const variables: ShownVariable[] = [];
  for (const name of new Set([...line.matchAll(LEXEME)].flatMap(([, captured]) => captured ?? []))) {
    const value = variables.length < MOST_VARIABLES ? inspector.find(name, activation)?.read() : undefined;
    if (value !== undefined && value.kind !== "unreadable")
      variables.push({ name, text: inspector.summaries.of(value) });
  }
  return { site, variables };
}
