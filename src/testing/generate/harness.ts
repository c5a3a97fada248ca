/** Compiles a program with other text in the place of its entry point: a driver, or a test's own. */
import { type CheckResult, checkSources, type Sources } from "../../compiler/check.ts";
import type { CompilerOptions } from "../../compiler/options.ts";
import { translate } from "../../compiler/translate.ts";
import type { Program } from "../../ir/module.ts";
import type { Site } from "../../ir/nodes.ts";
import type { Line, Subject } from "../../languages/subject.ts";
import type { SourceFile } from "../../source/file.ts";
import { withProbes } from "./probes.ts";

/** A program with no errors. */
export interface Target {
  readonly sources: Sources;
  /** All that were read, the main one first. */
  readonly files: readonly SourceFile[];
  readonly options: CompilerOptions;
  readonly subject: Subject;
}

export interface Harness {
  readonly subject: Subject;
  readonly program: Program;
  readonly options: CompilerOptions;
  /** The operations that the driver could not be made to call. */
  readonly dropped: ReadonlySet<number>;
  readonly comparisonCount: number;
  readonly sites: readonly Site[];
  /** No call may take more. */
  readonly mostSteps: number;
  /** How a report starts to name the line that `Driver.unmeasuredLine` is. */
  readonly unmeasuredPlace: string;
  isUsers(place: Line): boolean;
}

/** In megabytes. A call that wants more is given up. */
const MOST_MEMORY = 64;
const MOST_STEPS = 400_000;

function headOf({ files: [main], subject }: Target): string {
  return main.text + subject.displacement.text;
}

/** The last line before the text that `checkWith` adds. */
export function lastOwnLine(target: Target): number {
  return headOf(target).split("\n").length - 1;
}

export function optionsOf({ options, subject }: Target, more: Partial<CompilerOptions>): CompilerOptions {
  const defines = { ...options.defines, ...subject.displacement.defines };
  return { ...options, defines, library: false, warnings: "ignore", warningsByCode: {}, ...more };
}

export function checkWith(target: Target, text: string, options: CompilerOptions): Promise<CheckResult> {
  const { sources, files } = target;
  const texts = new Map(files.map((file, index) => [file.path, index === 0 ? headOf(target) + text : file.text]));
  return checkSources({ ...sources, read: (path) => texts.get(path) ?? sources.read(path) }, options);
}

/** A call that does not compile, as when a type of its class is private, is dropped. Any other error is given back. */
export async function buildHarness(target: Target): Promise<Harness | CheckResult> {
  const { subject, files } = target;
  const [{ path }, offset] = [files[0], lastOwnLine(target)];
  const maxMemory = Math.min(target.options.maxMemory, MOST_MEMORY);
  const options = optionsOf(target, { checked: true, contracts: "all", inspection: "debugger", maxMemory });
  const isUsers = ({ file, line }: Line): boolean => file !== path || line <= offset;
  const dropped = new Set<number>();
  for (;;) {
    const { text, lines, unmeasuredLine } = subject.driver(dropped);
    const result = await checkWith(target, text, options);
    if (result.checked !== undefined) {
      const { module, comparisonCount, sites } = withProbes(result.checked.lower().module, isUsers);
      const { program } = translate({ lower: () => ({ module }) }, path, options);
      const unmeasuredPlace = `${path}:${offset + unmeasuredLine}:`;
      return {
        subject,
        program,
        options,
        dropped,
        comparisonCount,
        sites,
        mostSteps: MOST_STEPS,
        unmeasuredPlace,
        isUsers,
      };
    }
    const culprits = result.diagnostics
      .filter(({ span }) => span.file.path === path)
      .map(({ span }) => lines.indexOf(span.file.positionAt(span.start).line - offset))
      .filter((operation) => operation >= 0 && !dropped.has(operation));
    if (culprits.length === 0) return result;
    for (const operation of culprits) dropped.add(operation);
  }
}
