/** A project's files. The editor holds text with `\n`, and a program must still read the bytes that were brought in. */
import { languageOfPart } from "../compiler/check.ts";
import type { Content } from "../host/memory.ts";
import { fromBase64, toBase64 } from "../page/base64.ts";
import { decodeBytes, decodeSource, isBinary } from "../source/decode.ts";
import { areSameBytes, encodeAs } from "../source/encode.ts";
import { joinPath } from "../source/paths.ts";

export interface ProjectFile {
  readonly name: string;
  /** Empty in a binary file. */
  readonly text: string;
  /** Absent for UTF-8. */
  readonly encoding?: "windows-1252";
  /** Absent for `\n`. */
  readonly lineEnd?: "\r\n";
  /** The whole content in base 64, where the other fields would not give it back. */
  readonly bytes?: string;
}

const LONGEST_NAME = 200;
const BASE_64 = /^[A-Za-z\d+/]+={0,2}$/;

/** A relative path in its simplest form, so that two names are never one file. */
export function isFileName(name: string): boolean {
  return name.length <= LONGEST_NAME && /^(?!\/|\.\.(\/|$))[^\p{Cc}\\]+$/u.test(name) && joinPath("", name) === name;
}

/** Whether it names a file in one of our languages, or a header. */
export function isSourceName(name: string): boolean {
  return languageOfPart(name) !== undefined;
}

/** Whether one of the two would have to be a file and a folder at once. */
export function areNested(first: string, second: string): boolean {
  return first.startsWith(`${second}/`) || second.startsWith(`${first}/`);
}

/** Gives undefined for what is not a file. */
export function parseFile(value: unknown): ProjectFile | undefined {
  const { name, text, encoding, lineEnd, bytes } = Object(value) as Record<keyof ProjectFile, unknown>;
  if (typeof name !== "string" || !isFileName(name) || typeof text !== "string") return undefined;
  if (bytes !== undefined && !(typeof bytes === "string" && bytes.length % 4 === 0 && BASE_64.test(bytes)))
    return undefined;
  return {
    name,
    text,
    ...(encoding === "windows-1252" && { encoding }),
    ...(lineEnd === "\r\n" && { lineEnd }),
    ...(bytes !== undefined && { bytes }),
  };
}

export function isBinaryFile({ text, bytes }: ProjectFile): boolean {
  return text === "" && bytes !== undefined;
}

/** What a program reads from the file, and what a download holds. */
export function contentOf({ text, encoding, lineEnd, bytes }: ProjectFile): Content {
  if (bytes !== undefined) return fromBase64(bytes);
  const whole = lineEnd === undefined ? text : text.replace(/\r?\n/g, lineEnd);
  return encoding === undefined ? whole : encodeAs(encoding, whole);
}

export function bytesOfFile(file: ProjectFile): Uint8Array {
  const content = contentOf(file);
  return typeof content === "string" ? encodeAs("utf-8", content) : content;
}

/** The file after an edit. It becomes UTF-8 if Windows-1252 cannot hold the text, or would be mistaken for UTF-8. */
export function withText(file: ProjectFile, text: string): ProjectFile {
  if (text === file.text) return file;
  const { name, encoding, lineEnd } = file;
  const fits = encoding !== undefined && decodeBytes(encodeAs(encoding, text)).text === text;
  return { name, text, ...(fits && { encoding }), ...(lineEnd && { lineEnd }) };
}

/**
 * A data file keeps every byte. A source file keeps its encoding and line ends where they are the usual ones, and
 * otherwise its text. Throws `UnusableSource` for a source file that is not text.
 */
export function fileOf(name: string, content: Content): ProjectFile {
  const bytes = typeof content === "string" ? encodeAs("utf-8", content) : content;
  const isSource = isSourceName(name);
  if (isSource) decodeSource(name, bytes);
  const { text, encoding, before } = decodeBytes(bytes);
  const mayBeNumbers = encoding.startsWith("utf-16") && before === "";
  if (!isSource && (isBinary(text) || mayBeNumbers)) return { name, text: "", bytes: toBase64(bytes) };
  const file: ProjectFile = {
    name,
    text: text.replace(/\r\n?/g, "\n"),
    ...(encoding === "windows-1252" && { encoding }),
    ...(text.includes("\r\n") && { lineEnd: "\r\n" }),
  };
  return isSource || areSameBytes(bytesOfFile(file), bytes) ? file : { ...file, bytes: toBase64(bytes) };
}
