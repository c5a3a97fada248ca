import { test } from "uvu";
import * as assert from "uvu/assert";
import { decodeSource, LARGEST_SOURCE_BYTES, requireContent } from "../../src/source/decode.ts";

const CLEAN = 'write("ação – €5");\n\tend\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

const SAVED = {
  "a byte-order mark": Buffer.from(`\ufeff${CLEAN}`),
  "a byte-order mark in a string": `\ufeff${CLEAN}`,
  "UTF-16, low byte first": utf16(`\ufeff${CLEAN}`),
  "UTF-16, high byte first": utf16(`\ufeff${CLEAN}`).swap16(),
  "UTF-16 with no mark": utf16(CLEAN),
  "UTF-16 with no mark, high byte first": utf16(CLEAN).swap16(),
  "Windows-1252": Buffer.from(CLEAN.replace("–", "\x96").replace("€", "\x80"), "latin1"),
  CRLF: Buffer.from(CLEAN.replaceAll("\n", "\r\n")),
  CR: Buffer.from(CLEAN.replaceAll("\n", "\r")),
  "no last newline": Buffer.from(CLEAN.trimEnd()),
  "a DOS end-of-file mark": Buffer.from(`${CLEAN}\x1a`),
};

for (const [name, content] of Object.entries(SAVED)) {
  test(`a file with ${name} reads as the clean one`, () => assert.is(decodeSource("a.c", content).text, CLEAN));
}

const REFUSED = {
  "an executable": ["binary-file", Buffer.from("\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0>\0\x01\0\0\0", "latin1")],
  "a PDF": ["binary-file", "%PDF-1.7\n"],
  "an oversized file": ["file-too-large", Buffer.alloc(LARGEST_SOURCE_BYTES + 1, "a")],
  "an empty file": ["empty-file", Buffer.alloc(0)],
  "a file of blanks": ["empty-file", "\ufeff \r\n\t"],
};

for (const [name, [code, content]] of Object.entries(REFUSED)) {
  test(`${name} is refused`, () => {
    assert.throws(
      () => requireContent(decodeSource("a.c", content)),
      (error) => error.diagnostic.message.code === code,
    );
  });
}

test.run();
