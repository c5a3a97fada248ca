/** Options as gcc spells them. */

/** Commander would read these as a run of one-letter options. */
export function respell(word: string): string {
  if (word === "-ansi") return "--std=c89";
  return word.startsWith("-std=") ? `-${word}` : word;
}
