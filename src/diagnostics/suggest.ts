import type { Span } from "../source/span.ts";
import type { Edit, Help, Message } from "./catalogue.ts";

/** Edits between two words, where swapping neighbours is one edit and letter case is none. */
export function editsBetween(first: string, second: string): number {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replace = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min(replace, rows[i - 1][j] + 1, row[j - 1] + 1, swapped ? rows[i - 2][j - 2] + 1 : Infinity));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

const LONGEST_COMPARED = 64;

/** The candidate that `word` is most likely a misspelling of, if any is close. */
export function closestWord(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_COMPARED) return undefined;
  let best: string | undefined;
  let limit = Math.floor(word.length / 3);
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > limit) continue;
    const edits = editsBetween(word, candidate);
    if (edits <= limit) [best, limit] = [candidate, edits - 1];
  }
  return best;
}

/** For a diagnostic whose span is the misspelled word, unless `at` is. */
export function didYouMean(word: string, at: Edit["at"] = "span"): Help {
  return { en: `did you mean \`${word}\`?`, pt: `você quis dizer \`${word}\`?`, edits: [{ at, text: word }] };
}

/** `message` with "did you mean" as its help, when a candidate is close to `word`. */
export function withSuggestion(message: Message, word: string, candidates: Iterable<string>, at?: Span): Message {
  const match = closestWord(word, candidates);
  if (match === undefined) return message;
  return { ...message, help: didYouMean(match, at) };
}
