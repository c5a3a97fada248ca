/**
 * Works out which bodies an editable method will have, so that those are compiled as ordinary code. Where the list
 * may be incomplete, a body that was not predicted runs a line at a time.
 */

import { entry, required } from "../../shared/maps.ts";
import type { Edit, Program } from "../check/tree.ts";
import type { Line, Routine } from "../syntax/ast.ts";
import { structure } from "./structure.ts";

export interface Version {
  readonly index: number;
  readonly lines: readonly Line[];
  /** The versions that edits are known to lead to. */
  readonly next: Map<Edit, Version>;
  /** False if it is expected to exist only between two edits. */
  mayRun: boolean;
}

export interface Prediction {
  /** The original first. */
  readonly versions: readonly Version[];
  /** Whether every call finds one of the versions that may run. */
  readonly isComplete: boolean;
  /** Whether every call finds `if`, `else` and `end-if` lines that pair up. */
  readonly alwaysPairsUp: boolean;
}

/** Edits of one method that follow each other with no call or branch between. */
interface Batch {
  readonly edits: Edit[];
  readonly isInMain: boolean;
  /** Whether it runs once if the program gets that far. */
  readonly isCertain: boolean;
  /** Whether it stands in a method that can itself be edited, so that it may come apart. */
  readonly isEditable: boolean;
}

const MOST_COMPILED_VERSIONS = 12;
const MOST_COMPILED_LINES = 1000;
const MOST_STORED_LINES = 10_000;

function mayRunMethods(line: Line): boolean {
  return line.kind !== "metaAction" && !(line.kind === "assign" && line.value.kind !== "call");
}

/** Each editable method's batches, in source order. */
function findBatches(program: Program): Map<Routine, Batch[]> {
  const batches = new Map<Routine, Batch[]>();
  const methods = [...program.classes.values()].flatMap((owner) => [...owner.methods.values()]);
  const insertedLines = [...program.edits.values()].map(({ line }) => (line === undefined ? [] : [line]));
  const editableBodies = new Set([...program.editable.keys()].map(({ lines }) => lines));
  for (const lines of [program.main.lines, ...methods.map((method) => method.lines), ...insertedLines]) {
    const isInMain = lines === program.main.lines;
    const isEditable = editableBodies.has(lines);
    const open = new Map<Routine, Batch>();
    let isInBranch = false;
    for (const line of lines) {
      if (mayRunMethods(line)) open.clear();
      if (line.kind === "if" || line.kind === "end-if") isInBranch = line.kind === "if";
      if (line.kind !== "metaAction") continue;
      const edit = required(program.edits, line);
      const isCertain = isInMain && !isInBranch;
      const batch = entry(open, edit.method, () => ({ edits: [], isInMain, isCertain, isEditable }));
      if (batch.edits.push(edit) === 1) entry(batches, edit.method, () => []).push(batch);
    }
  }
  return batches;
}

/** The lines after an edit, or undefined if its position is out of range. */
function applyEdit({ action, position, line }: Edit, lines: readonly Line[]): Line[] | undefined {
  const isInsertion = action === "_insert";
  const index = isInsertion && position === 0n ? lines.length : Number(position) - 1;
  if (index < 0 || index > lines.length - (isInsertion ? 0 : 1)) return undefined;
  return lines.toSpliced(index, isInsertion ? 0 : 1, ...(line === undefined ? [] : [line]));
}

class Explorer {
  readonly versions = new Map<string, Version>();
  /** The versions that may run, in the order found. */
  readonly running: Version[] = [];
  /** Whether a version was left out for lack of room. */
  hasGivenUp = false;
  #storedLines = 0;
  #compiledLines = 0;

  constructor(original: readonly Line[]) {
    this.#expectToRun(this.#versionWith(original));
  }

  /** The version that a batch leads to. Gives undefined if the batch fails, or there is no room for more. */
  follow(start: Version, batch: Batch): Version | undefined {
    let version = start;
    for (const edit of batch.edits) {
      if (this.#storedLines > MOST_STORED_LINES) {
        this.hasGivenUp = true;
        return undefined;
      }
      const lines = applyEdit(edit, version.lines);
      if (lines === undefined) return undefined;
      const next = this.#versionWith(lines);
      version.next.set(edit, next);
      version = next;
    }
    const hasRoom = this.running.length < MOST_COMPILED_VERSIONS && this.#compiledLines < MOST_COMPILED_LINES;
    if (hasRoom && !version.mayRun) this.#expectToRun(version);
    this.hasGivenUp ||= !version.mayRun;
    return version;
  }

  #expectToRun(version: Version): void {
    version.mayRun = true;
    this.running.push(version);
    this.#compiledLines += version.lines.length;
  }

  /** Lines of one method with the same text do the same, but for the places in their errors, so places are compared. */
  #versionWith(lines: readonly Line[]): Version {
    return entry(this.versions, lines.map(({ span }) => span.start).join(), () => {
      this.#storedLines += lines.length + 1;
      return { index: this.versions.size, lines, next: new Map(), mayRun: false };
    });
  }
}

/** First the main block's batches in order; then, unless that is all that can happen, any batch after any version. */
function explore(method: Routine, batches: readonly Batch[]): Explorer {
  const explorer = new Explorer(method.lines);
  let latest: Version | undefined = explorer.running[0];
  for (const batch of batches) {
    if (batch.isInMain && latest !== undefined) latest = explorer.follow(latest, batch);
  }
  if (batches.some(({ isCertain }) => !isCertain)) {
    const repeatableFirst = batches.toSorted((a, b) => Number(a.isInMain) - Number(b.isInMain));
    for (const version of explorer.running) {
      for (const batch of repeatableFirst) explorer.follow(version, batch);
    }
  }
  return explorer;
}

function predict(method: Routine, batches: readonly Batch[], isLibrary: boolean): Prediction {
  const { versions, running, hasGivenUp } = explore(method, batches);
  // A library's host goes on after an error, which may have stopped a batch half way.
  const mayComeApart = batches.some(({ edits, isEditable }) => edits.length > 1 && isEditable) || isLibrary;
  const isComplete = !hasGivenUp && !mayComeApart;
  const alwaysPairsUp = isComplete && running.every(({ lines }) => structure(lines) !== undefined);
  return { versions: [...versions.values()], isComplete, alwaysPairsUp };
}

/** The prediction for each editable method. */
export function predictVersions(program: Program, isLibrary: boolean): Map<Routine, Prediction> {
  return new Map([...findBatches(program)].map(([method, batches]) => [method, predict(method, batches, isLibrary)]));
}
