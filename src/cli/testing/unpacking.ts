/** Makes a submission's files what the student meant: out of their zip, and under the right names. */
import { languageOfPart, languageOfPath, withoutTextExtension } from "../../compiler/check.ts";
import type { Text } from "../../diagnostics/text.ts";
import { unzip } from "../../source/archive.ts";
import { directoryOf, extensionOf, isClutter, joinPath } from "../../source/paths.ts";
import { messages } from "./messages.ts";
import { type Contents, MOST_BYTES, MOST_FILES } from "./submissions.ts";

type Files = Contents["files"];

/** Notepad adds the first, and Dev-C++ saves C with the second. */
const MISNAMED = [".txt", ".cpp", ""];

function hasProgram(files: Files): boolean {
  return [...files.keys()].some((path) => languageOfPath(path) !== undefined);
}

/** A zip inside a zip stays as it is. */
function unzipped(packed: Files): Contents {
  const [files, remarks] = [new Map<string, Uint8Array>(), [] as Text[]];
  const taken = { count: 0, bytes: 0 };
  const isWanted = (path: string, size: number): boolean => {
    if (isClutter(path)) return false;
    const fits = taken.count < MOST_FILES && taken.bytes + size <= MOST_BYTES;
    if (fits) Object.assign(taken, { count: taken.count + 1, bytes: taken.bytes + size });
    else if (remarks.length === 0) remarks.push(messages.leftOut(path));
    return fits;
  };
  for (const [path, content] of packed) {
    try {
      const entries = extensionOf(path) === ".zip" ? unzip(content, isWanted) : undefined;
      for (const [name, bytes] of entries ?? []) files.set(joinPath("", directoryOf(path) + name), bytes);
      if (entries === undefined) files.set(path, content);
    } catch {
      files.set(path, content);
      remarks.push(messages.damagedZip(path));
    }
  }
  return { files, remarks };
}

function renamed(files: Files, extension: string | undefined): Files {
  const nameOf = (path: string): string => {
    const bare = withoutTextExtension(path) ?? path;
    if (languageOfPart(bare) !== undefined) return bare;
    return extension !== undefined && MISNAMED.includes(extensionOf(path)) ? path + extension : path;
  };
  return new Map([...files].map(([path, content]) => [nameOf(path), content]));
}

/** Each step is taken only while there is no program. `extension` is the one that `--lang` gives. */
export function unpacked(given: Files, extension: string | undefined): Contents {
  const { files, remarks } = hasProgram(given) ? { files: given, remarks: [] } : unzipped(given);
  return { files: hasProgram(files) ? files : renamed(files, extension), remarks };
}
