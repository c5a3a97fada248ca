/** Starts sessions on test programs, and prints what they show. */

import { translate } from "../../src/compiler/translate.ts";
import { Session, type Setup } from "../../src/debugger/session.ts";
import type { BreakpointRequest, Cell, Item, Picture } from "../../src/debugger/state.ts";
import { execute } from "../../src/host/execute.ts";
import { MemoryFolder } from "../../src/host/files/memory-folder.ts";
import { loadScript } from "../../src/host/script.ts";
import { verify } from "../../src/ir/verify.ts";
import { MemoryIo } from "../support/memory-io.ts";
import { checkProgram, executableOf, importerOf, linkProgram, type TestProgram } from "../support/programs.ts";

/** Translates once, and gives a function that starts a session, which stands before its first step. */
export async function prepareSessions(source: TestProgram) {
  const all = { ...source, options: { checked: true, ...source.options, inspection: "debugger" as const } };
  const { checked, file, messages, options } = await checkProgram(all);
  if (checked === undefined) throw new Error(messages);
  const { program, script } = translate(checked, file, options);
  verify(program, "linking");
  return async (changes: Partial<Setup> = {}) =>
    new Session({
      program,
      image: options,
      args: source.args,
      folder: new MemoryFolder(source.files),
      input: source.stdin ?? "",
      imports: await loadScript(script, importerOf(source)),
      sources: source.files,
      ...changes,
    });
}

export async function startSession(source: TestProgram, changes?: Partial<Setup>) {
  return (await prepareSessions(source))(changes);
}

/** A session on one file, run to its first stop at a breakpoint. */
export async function stopAt(file: string, text: string, ...breakpoints: (number | BreakpointRequest)[]) {
  const session = await startSession({ files: { [file]: text } });
  session.setBreakpoints(
    file,
    breakpoints.map((each) => (typeof each === "number" ? { line: each } : each)),
  );
  await session.move({ kind: "run" });
  return session;
}

/** The line of each step to the end, or of so many. */
export async function linesVisited(session: Session, most = 1000) {
  const lines: number[] = [];
  while (lines.length < most && !["end", "error"].includes((await session.move({ kind: "in" })).kind))
    lines.push(session.calls()[0]?.line);
  return lines;
}

/** `name = value` for each. */
export function shown(items: readonly Item[]) {
  return items.map(({ name, text }) => `${name} = ${text}`);
}

export function outputOf(session: Session, stream = "stdout") {
  return session
    .output()
    .map((written) => (written.stream === stream ? written.text : ""))
    .join("");
}

/** What `run --interpret` writes about the error that ends a program. */
export async function errorReport(file: string, text: string) {
  const files = { [file]: text };
  const { program } = await linkProgram({ files, options: { inspection: "errors" } });
  const io = new MemoryIo();
  execute(await executableOf(program, "interpret"), io, { sources: files });
  return io.stderr.text();
}

/** The IR of a program, without what only says where it came from. */
export async function codeOf(file: string, text: string, options: TestProgram["options"] = {}) {
  const { program } = await linkProgram({ files: { [file]: text }, options });
  return JSON.stringify([...program.functions], (key, value) =>
    key === "position" || key === "scope" ? undefined : typeof value === "bigint" ? `${value}` : value,
  );
}

/** A line for each frame and box. Boxes are numbered in order, and an arrow to a cell gives the cell's labels. */
export function pictureText({ frames, boxes }: Picture) {
  const names = new Map<string, string>();
  const name = (cell: Cell, path: string) => {
    names.set(cell.id, path);
    for (const part of cell.parts?.cells ?? []) name(part, `${path}.${part.label}`);
  };
  for (const { title = "globals", cells } of frames) for (const cell of cells) name(cell, `${title}.${cell.label}`);
  for (const [index, { id, content }] of boxes.entries()) {
    if (content) name(content, `#${index + 1}`);
    names.set(id, `#${index + 1}`);
  }
  const list = (cells: readonly Cell[]) => cells.map((cell) => `${cell.label}: ${text(cell)}`).join(", ");
  const text = ({ text: own, arrow, arrowLabel, parts, omitted }: Cell): string => {
    if (arrow !== undefined) return `-${arrowLabel ?? ""}> ${names.get(arrow) ?? "nowhere"}`;
    const inner = parts && (parts.flow === "row" ? `[${parts.cells.map(text).join(", ")}]` : `{${list(parts.cells)}}`);
    return [own, inner, omitted && `+${omitted}`].filter((words) => words).join(" ");
  };
  return [
    ...frames.map(({ title = "globals", cells }) => `${title}: ${list(cells)}`),
    ...boxes.map(({ title, remark, state, content }, index) =>
      [`#${index + 1}`, title, remark && `(${remark})`, state !== "live" && state, content && text(content)]
        .filter((words) => words)
        .join(" "),
    ),
  ];
}
