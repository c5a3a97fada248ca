/** What a page's console makes of a terminal's escapes. This needs no browser. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CLEAR, Escapes } from "../../src/page/escapes.ts";

function shown(pieces: Iterable<string>): string {
  const escapes = new Escapes();
  return [...pieces]
    .flatMap((piece) => escapes.read(piece))
    .map((piece) => (piece === CLEAR ? "<clear>" : piece))
    .join("");
}

test("escapes clear the screen, start a line or are dropped, wherever the pieces end", () => {
  for (const [written, expected] of [
    ["a\x1b[1;31mb\x1b[0m\x1b[?25l\x07c", "abc"],
    ["a\x1b[2Jb\x1bcc", "a<clear>b<clear>c"],
    ["a\x1b[H\x1b[Jb\x1b[Jc", "a<clear>bc"],
    ["\x1b[5;1Ha\x1b[5;9Hb\x1b[6;1Hc", "\nab\nc"],
    ["a\x1b]0;título\x07b\x1b(Bc\x1b7d", "abcd"],
  ]) {
    assert.is(shown([written]), expected);
    assert.is(shown(written), expected);
  }
});

test.run();
