/** The panel in which programs run. */
import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import { mayFollowMemoryMistake } from "../../host/memory-mistakes.ts";
import { unlessAborted } from "../../host/threads/dispatch.ts";
import { Console, type RunOptions } from "../../page/console.ts";
import { box, button, type Child, element } from "../../page/dom.ts";
import type { Runnable } from "../../page/runner.ts";
import type { Engine } from "../compiler/client.ts";
import type { Context } from "../context.ts";
import type { Position } from "../editor/workspace.ts";
import { canBeChecked, isChecked, type Project } from "../project.ts";
import { WORDS, type Words } from "../words.ts";
import type { Panel } from "./tabs.ts";

function renderAll(diagnostics: readonly PlainDiagnostic[]): string {
  return diagnostics.map(({ rendered }) => rendered).join("\n");
}

/** Makes a link of each `FILE:LINE:COLUMN` that names one of the files. */
export function linkPlaces(text: string, names: readonly string[], goTo: (position: Position) => void): Child[] {
  const nodes: Child[] = [];
  let linkedUpTo = 0;
  for (const { index, 0: numbers, 1: line, 2: column } of text.matchAll(/:(\d+):(\d+)/g)) {
    const before = text.slice(linkedUpTo, index);
    const [file] = names.filter((name) => before.endsWith(name)).sort((first, second) => second.length - first.length);
    if (file === undefined) continue;
    const onclick = (): void => goTo({ file, line: Number(line), column: Number(column) });
    nodes.push(before.slice(0, -file.length), element("button", { className: "place", onclick }, file + numbers));
    linkedUpTo = index + numbers.length;
  }
  return [...nodes, text.slice(linkedUpTo)];
}

export class OutputPanel implements Panel {
  readonly title: string;
  readonly root: HTMLElement;
  readonly console: Console;
  readonly #advice: HTMLElement;
  #fileNames: readonly string[];

  /** After a change of locale, the `earlier` panel's console goes on, with its output, its files and its status. */
  constructor(
    private readonly context: Context,
    goTo: (position: Position) => void,
    runChecked: () => void,
    earlier?: OutputPanel,
  ) {
    const { words, locale } = context;
    this.title = words.output;
    this.console = earlier?.console ?? new Console(locale);
    this.#fileNames = earlier ? earlier.#fileNames : [];
    this.console.setLocale(locale, {
      formatError: (text) => linkPlaces(text, this.#fileNames, goTo),
      addFile: (name, bytes) => context.addFiles({ [name]: bytes }),
    });
    this.console.root.querySelector(".transcript")?.setAttribute("data-hint", words.outputHint);
    const offer = [element("span", {}, words.checkedAdvice), button(words.runChecked, runChecked)];
    this.#advice = element("div", { className: "advice", hidden: earlier ? earlier.#advice.hidden : true }, ...offer);
    this.root = box("panel", this.console.root, this.#advice, box("pane-foot", this.console.status.root));
  }

  /** For another project, to which the files written so far mean nothing. */
  reset(): void {
    this.#clear();
    this.console.discardFiles();
  }

  /** A program that should be compiled is interpreted for as long as Binaryen has not arrived. */
  async run(wanted: Engine, signal: AbortSignal): Promise<void> {
    const { compiler, locale } = this.context;
    const project = this.context.project();
    const engine = compiler.hasBinaryen ? wanted : "interpreted";
    this.#fileNames = project.files.map(({ name }) => name);
    this.#clear();
    this.console.say("busy", (_, shown) => [WORDS[shown].compiling]);
    try {
      const { diagnostics, runnable } = await unlessAborted(compiler.build(project, locale, engine), signal);
      if (runnable === undefined) {
        this.console.showErrors(renderAll(diagnostics));
        this.console.say("failure", (_, shown) => [WORDS[shown].hasErrors]);
        return;
      }
      if (engine !== wanted) compiler.loadBinaryen();
      const { faultCode } = await this.console.run(runnable, signal, this.#optionsFor(project, engine, wanted));
      this.#advice.hidden = !(canBeChecked(project) && !project.checked && mayFollowMemoryMistake(faultCode));
    } catch (error) {
      this.console.showFailure(error, signal);
    }
  }

  #clear(): void {
    this.console.reset();
    this.#advice.hidden = true;
  }

  /** The interpreter has a stack of its own, so it takes over from a compiled program that outgrows the browser's. */
  #optionsFor(project: Project, engine: Engine, wanted: Engine): RunOptions {
    const { compiler, locale } = this.context;
    let isTakenOver = false;
    const deeper = async (): Promise<Runnable> => {
      isTakenOver = true;
      const { diagnostics, runnable } = await compiler.build(project, locale, "interpreted");
      if (runnable === undefined) throw new Error(renderAll(diagnostics));
      return runnable;
    };
    const engineIn = (words: Words): string => {
      if (isTakenOver) return words.interpretedForDepth;
      if (engine !== wanted) return words.interpretedMeanwhile;
      return engine === "compiled" ? `${words.compiled}, -O${project.level}` : words.interpreted;
    };
    return {
      remarks: (_, shown) => [engineIn(WORDS[shown]), ...(isChecked(project) ? [WORDS[shown].withChecks] : [])],
      deeper: engine === "compiled" ? deeper : undefined,
    };
  }
}
