/** Finds the submissions in a folder, and reads each into memory. A program is compiled from that copy and no other. */
import type { Text } from "../../diagnostics/text.ts";
import { groupBy } from "../../languages/shared/maps.ts";
import { stemOf } from "../../source/paths.ts";
import type { Identity } from "../../testing/grading/marks.ts";
import { Refusal } from "../failure.ts";
import { contentOf, type DiskEntry, entriesBelow, entriesOf, isOwnReport } from "./disk.ts";
import { messages } from "./messages.ts";

export interface Submission extends Identity {
  /** A file, a folder, or the files that Moodle has named after one student. */
  readonly entries: readonly DiskEntry[];
}

export interface Contents {
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly remarks: readonly Text[];
}

/** The student, Moodle's number, and a file's own name. */
const MOODLE = /^((.+)_\d+)_assignsubmission_(?:file|onlinetext)(?:_(.*))?$/s;
export const MOST_FILES = 2000;
export const MOST_BYTES = 64 * 2 ** 20;
const MOST_REMARKS = 5;

export function findSubmissions(folder: DiskEntry, hidden: ReadonlySet<string>): Submission[] {
  const entries = entriesOf(folder, false).filter((entry) => !hidden.has(entry.identity) && !isOwnReport(entry));
  return [...groupBy(entries, ({ path }) => MOODLE.exec(path)?.[1] ?? `/${path}`)].map(([key, own]) => {
    const [{ path, kind }] = own;
    const student = MOODLE.exec(path)?.[2] ?? (kind === "folder" ? path : stemOf(path));
    return { name: own.length === 1 ? path : key, student: student.normalize("NFC"), entries: own };
  });
}

function* filesOf({ entries }: Submission, hidden: ReadonlySet<string>): Generator<DiskEntry> {
  for (const entry of entries) {
    if (entry.kind === "folder") yield* entriesBelow({ ...entry, path: "" }, false, hidden);
    else yield { ...entry, path: MOODLE.exec(entry.path)?.[3] || entry.path };
  }
}

/** What cannot be read, or is too much, is left out with a remark. */
export function readSubmission(submission: Submission, hidden: ReadonlySet<string>): Contents {
  const [files, remarks] = [new Map<string, Uint8Array>(), [] as Text[]];
  let size = 0;
  try {
    for (const entry of filesOf(submission, hidden)) {
      if (entry.kind !== "file") remarks.push(messages.notAFile(entry.path));
      else if (size + entry.size > MOST_BYTES) remarks.push(messages.leftOut(entry.path));
      else {
        files.set(entry.path, contentOf(entry));
        size += entry.size;
      }
      if (files.size + remarks.length < MOST_FILES) continue;
      remarks.unshift(messages.tooManyFiles(MOST_FILES));
      break;
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    remarks.unshift({ en: `${error.subject}: ${error.wording.en}`, pt: `${error.subject}: ${error.wording.pt}` });
  }
  return { files, remarks: remarks.slice(0, MOST_REMARKS) };
}
