/** Cases from the reader's own files, which may come in a zip. */

import type { Locale } from "../../diagnostics/text.ts";
import { unzip } from "../../source/archive.ts";
import { extensionOf, isClutter } from "../../source/paths.ts";
import { plainText } from "../../testing/cases/comparison.ts";
import { pairFiles } from "../../testing/cases/pairing.ts";
import type { LocalFile } from "../intake/local-files.ts";
import type { ProjectCase } from "../project.ts";
import { TEST_WORDS } from "./words.ts";

const MOST_MEGABYTES = 2;

export async function readCases(
  local: readonly LocalFile[],
  locale: Locale,
): Promise<{ cases: ProjectCase[]; remark?: string }> {
  const words = TEST_WORDS[locale];
  const files = new Map<string, Uint8Array>();
  let room = MOST_MEGABYTES * 2 ** 20;
  const admits = (path: string, size: number): boolean => {
    if (!isClutter(path)) room -= size;
    return !isClutter(path) && room >= 0;
  };
  for (const { path, file } of local) {
    const isZip = extensionOf(path) === ".zip";
    if (!isZip && !admits(path, file.size)) continue;
    const bytes = new Uint8Array(await file.arrayBuffer());
    for (const entry of isZip ? unzip(bytes, admits) : new Map([[path, bytes]])) files.set(...entry);
  }
  if (room < 0) return { cases: [], remark: words.tooLarge(MOST_MEGABYTES) };
  const { pairs, orphans } = pairFiles([...files.keys()]);
  const textAt = (path = ""): string => plainText(files.get(path) ?? "");
  const cases = pairs.map(({ name, input, expected }) => ({ name, input: textAt(input), expected: textAt(expected) }));
  if (cases.length === 0) return { cases, remark: words.noCasesInFiles };
  return { cases, remark: orphans.length === 0 ? undefined : words.orphans(orphans.join(", ")) };
}
