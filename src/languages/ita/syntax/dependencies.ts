import type { Token } from "../../../syntax/token.ts";

/** The names among some tokens. */
export function namesAmong(tokens: readonly Token[]): string[] {
  return tokens.filter(({ type }) => type === "identifier" || type === "typeName").map(({ text }) => text);
}

/** The candidates that declare one of the `wanted` names, or a name that such a candidate mentions, and so on. */
export function neededFor<Candidate>(
  wanted: Iterable<string>,
  candidates: readonly Candidate[],
  declares: (candidate: Candidate) => Iterable<string>,
  mentions: (candidate: Candidate) => Iterable<string>,
): Set<Candidate> {
  const declarers = new Map<string, Candidate[]>();
  for (const candidate of candidates) {
    for (const name of declares(candidate)) {
      const list = declarers.get(name) ?? [];
      list.push(candidate);
      declarers.set(name, list);
    }
  }
  const needed = new Set<Candidate>();
  const names = new Set(wanted);
  for (const name of names) {
    for (const candidate of declarers.get(name) ?? []) {
      if (!needed.has(candidate)) for (const mentioned of mentions(candidate)) names.add(mentioned);
      needed.add(candidate);
    }
  }
  return needed;
}
