/** Turns a file, however an editor saved it, into the text that a clean UTF-8 file would give. */
import type { Message } from "../diagnostics/catalogue.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { SourceFile } from "./file.ts";
import { messages } from "./messages.ts";

const LARGEST_SOURCE_MEGABYTES = 16;
export const LARGEST_SOURCE_BYTES = LARGEST_SOURCE_MEGABYTES * 2 ** 20;

/** A file that cannot be taken as source code at all. It ends the compilation, wherever the file was asked for. */
export class UnusableSource extends Error {
  readonly diagnostic: Diagnostic;

  constructor(path: string, message: Message) {
    super(`${path}: ${message.en}`);
    const span = { file: new SourceFile(path, ""), start: 0, end: 0 };
    this.diagnostic = { severity: "error", span, message, notes: [] };
  }
}

const SAMPLE_BYTES = 512;

/** Without a byte-order mark, UTF-16 shows itself by the zero half of each ASCII character. */
function detectUtf16(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  if (mostlyZero(1)) return "utf-16le";
  return mostlyZero(0) ? "utf-16be" : undefined;
}

/** Bytes 0x80 to 0x9f, where Windows-1252 differs from Latin-1. Some releases of Node's decoder confuse the two. */
export const WINDOWS_PUNCTUATION = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decodeWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder("windows-1252").decode(bytes);
  return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_PUNCTUATION[character.charCodeAt(0) - 0x80]);
}

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

function decodeWhole(bytes: Uint8Array): [string, Encoding] {
  const wide = detectUtf16(bytes);
  if (wide !== undefined) return [new TextDecoder(wide, { ignoreBOM: true }).decode(bytes), wide];
  try {
    return [new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes), "utf-8"];
  } catch {
    // Accented text in a legacy code page is almost never valid UTF-8.
    return [decodeWindows1252(bytes), "windows-1252"];
  }
}

/** What DOS editors put after the last line. */
const END_OF_FILE_MARK = "\x1a";

/** `before` and `after` are the marks that some editors put around the text. */
export interface Decoded {
  readonly before: string;
  readonly text: string;
  readonly after: string;
  readonly encoding: Encoding;
}

function withoutMarks(whole: string, encoding: Encoding): Decoded {
  const before = (encoding === "windows-1252" ? /^ï»¿/ : /^\ufeff+/).exec(whole)?.[0] ?? "";
  const after = whole.endsWith(END_OF_FILE_MARK) ? END_OF_FILE_MARK : "";
  return { before, text: whole.slice(before.length, whole.length - after.length), after, encoding };
}

export function decodeBytes(bytes: Uint8Array): Decoded {
  return withoutMarks(...decodeWhole(bytes));
}

/** A stray control character is left for the lexer to point at; a zero, or many of them, mean that this is no text. */
export function isBinary(text: string): boolean {
  const controls = text.slice(0, SAMPLE_BYTES).match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return text.includes("\0") || text.startsWith("%PDF-") || controls > SAMPLE_BYTES / 32;
}

function normalise(text: string): string {
  const lines = text.replace(/\r\n?/g, "\n");
  return lines === "" || lines.endsWith("\n") ? lines : `${lines}\n`;
}

/** Throws `UnusableSource` for a binary or oversized file. */
export function decodeSource(path: string, content: string | Uint8Array, identity?: string): SourceFile {
  if (content.length > LARGEST_SOURCE_BYTES) {
    throw new UnusableSource(path, messages.fileTooLarge(LARGEST_SOURCE_MEGABYTES));
  }
  const { text, encoding } = typeof content === "string" ? withoutMarks(content, "utf-8") : decodeBytes(content);
  if (isBinary(text)) throw new UnusableSource(path, messages.binaryFile());
  return new SourceFile(path, normalise(text), identity, encoding === "windows-1252");
}

/** A header may be empty, but a program's main file may not. */
export function requireContent(file: SourceFile): void {
  if (file.text.trim() === "") throw new UnusableSource(file.path, messages.emptyFile());
}
