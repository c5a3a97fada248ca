/** Reads and judges the small programs of tests/programs. CONTRIBUTING.md describes their format. */
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { type CompilerOptions, DEFAULT_OPTIONS } from "../../src/compiler/options.ts";
import { type Mode, type Outcome, prepareProgram, type TestProgram } from "./programs.ts";

interface Section {
  readonly kind: string;
  readonly words: string[];
  readonly text: string;
}

export interface Case extends TestProgram {
  readonly name: string;
  readonly sections: readonly Section[];
}

const KINDS = ["file", "args", "stdin", "stdout", "exit", "error", "warning", "fails", "says"];
const [TEXT, FLAG] = [{ type: "string" }, { type: "boolean" }] as const;

export function readArguments(words: readonly string[]): Pick<TestProgram, "roots" | "options" | "args"> {
  const split = words.includes("--") ? words.indexOf("--") : words.length;
  const { values, positionals } = parseArgs({
    args: words.slice(0, split),
    allowPositionals: true,
    options: {
      include: { ...TEXT, short: "I", multiple: true, default: [] },
      define: { ...TEXT, short: "D", multiple: true, default: [] },
      contracts: { ...TEXT, default: "all" },
      locale: { ...TEXT, default: "en" },
      "max-memory": { ...TEXT, default: "2048" },
      debug: { ...FLAG, short: "g", default: false },
      unchecked: { ...FLAG, default: false },
      checked: { ...FLAG, default: false },
      std: { ...TEXT, default: DEFAULT_OPTIONS.standard },
      windows: { ...FLAG, default: false },
      state: { ...FLAG, default: false },
      library: { ...FLAG, default: false },
      exports: { ...TEXT, default: "" },
      "gc-stress": { ...FLAG, default: false },
      "no-linking": FLAG,
    },
  });
  const { contracts, locale, debug, unchecked, checked, std: standard, windows, state, library, exports } = values;
  const options = {
    ...({
      contracts,
      locale,
      debug,
      unchecked,
      checked,
      standard,
      windows,
      state,
      library,
      exports,
    } as Partial<CompilerOptions>),
    includeDirectories: values.include,
    defines: Object.fromEntries(values.define.map((text) => [text.split("=")[0], text.split("=")[1] ?? "1"])),
    maxMemory: Number(values["max-memory"]),
    gcStress: values["gc-stress"],
    linking: !values["no-linking"],
  };
  return { roots: positionals.length > 0 ? positionals : undefined, options, args: words.slice(split + 1) };
}

function readSection(chunk: string): Section {
  const [, head, body] = /^(.*)\n?([\s\S]*)$/.exec(chunk) ?? [];
  const [kind, ...words] = head.trim().split(" ");
  if (!KINDS.includes(kind)) throw new Error(`unknown section: ${head}`);
  return { kind, words, text: /[^\n]/.test(body) ? `${body.replace(/\n+$/, "")}\n` : "" };
}

export function readCases(path: string): Case[] {
  const [, ...chunks] = readFileSync(path, "utf8").split(/^=== /m);
  return chunks.map((chunk) => {
    const [title, ...rest] = chunk.split(/^--- /m);
    const sections = rest.map(readSection);
    const find = (kind: string) => sections.find((section) => section.kind === kind);
    const files = Object.fromEntries(
      sections.filter(({ kind }) => kind === "file").map(({ words, text }) => [words[0], text]),
    );
    return {
      name: title.split("\n")[0].trim(),
      sections,
      files,
      stdin: find("stdin")?.text,
      ...readArguments(find("args")?.words ?? []),
    };
  });
}

function judge({ sections, files }: Case, { status, stdout, stderr }: Outcome): string | undefined {
  const find = (kind: string) => sections.find((section) => section.kind === kind);
  const headlines = (severity: string) => stderr.split("\n").filter((line) => line.includes(`: ${severity}: `));
  const fits = (line = "", place?: string, code?: string) => {
    const prefix = place?.includes(":") ? `${place}:` : `${Object.keys(files)[0]}:${place}:`;
    return (
      (place === undefined || `/${line}`.includes(`/${prefix}`)) && (code === undefined || line.endsWith(`[${code}]`))
    );
  };
  const wantedStatus = find("error") ? 1 : find("fails") ? 70 : Number(find("exit")?.words[0] ?? 0);
  if (status !== wantedStatus) return `status ${status}, not ${wantedStatus}`;
  const errors = sections.filter(({ kind }) => kind === "error");
  // A case that names its errors' codes names all its errors.
  if (errors[0]?.words[1] && headlines("error").length !== errors.length) return `not ${errors.length} error(s)`;
  const warnings = sections.filter(({ kind }) => kind === "warning");
  if (headlines("warning").length !== warnings.length) return `not ${warnings.length} warning(s)`;
  for (const section of sections) {
    const { kind, words } = section;
    const isUnmet =
      (kind === "error" && !fits(headlines("error")[errors.indexOf(section)], words[0], words[1])) ||
      (kind === "warning" && !fits(headlines("warning")[warnings.indexOf(section)], words[0], words[1])) ||
      (kind === "fails" && !fits(headlines("runtime error")[0], words[1], words[0])) ||
      (kind === "says" && !stderr.includes(words.length > 0 ? words.join(" ") : section.text));
    if (isUnmet) return `unmet: ${kind} ${words.join(" ")}`;
  }
  const [wanted, got] = [(find("stdout")?.text ?? "").split("\n"), stdout.split("\n")];
  const line = [...wanted, undefined].findIndex((text, index) => text !== got[index]);
  return line < 0
    ? undefined
    : `output line ${line + 1} is ${JSON.stringify(got[line])}, not ${JSON.stringify(wanted[line])}`;
}

/** Says why the case fails in one of the modes, or nothing if it passes in all. */
export async function faultOfCase(spec: Case, modes: readonly Mode[]): Promise<string | undefined> {
  const run = await prepareProgram(spec);
  for (const mode of modes) {
    if (spec.name.includes("heavy") && /stress|interpret/.test(mode)) continue;
    const outcome = await run(mode);
    const fault = judge(spec, outcome);
    if (fault !== undefined) return `${mode}: ${fault}\n${outcome.stderr.split("\n").slice(0, 12).join("\n")}`;
  }
  return undefined;
}
