/** The panel in which programs run. */
import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import { mayFollowMemoryMistake } from "../../host/memory-mistakes.ts";
import { unlessAborted } from "../../host/threads/dispatch.ts";
import { Console } from "../../page/console.ts";
import { box, button, type Child, element } from "../../page/dom.ts";
import type { Engine } from "../compiler/client.ts";
import type { Context } from "../context.ts";
import type { Position } from "../editor/workspace.ts";
import { canBeChecked, isChecked } from "../project.ts";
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
  #fileNames: readonly string[] = [];

  constructor(
    private readonly context: Context,
    goTo: (position: Position) => void,
    runChecked: () => void,
  ) {
    const { words } = context;
    this.title = words.output;
    this.console = new Console(context.locale, (text) => linkPlaces(text, this.#fileNames, goTo));
    this.console.root.querySelector(".transcript")?.setAttribute("data-hint", words.outputHint);
    const offer = [element("span", {}, words.checkedAdvice), button(words.runChecked, runChecked)];
    this.#advice = element("div", { className: "advice", hidden: true }, ...offer);
    this.root = box("panel", this.console.root, this.#advice, box("pane-foot", this.console.status.root));
  }

  reset(): void {
    this.console.reset();
    this.#advice.hidden = true;
  }

  /** A program that should be compiled is interpreted for as long as Binaryen has not arrived. */
  async run(wanted: Engine, signal: AbortSignal): Promise<void> {
    const { compiler, locale, words } = this.context;
    const project = this.context.project();
    const engine = compiler.hasBinaryen ? wanted : "interpreted";
    this.#fileNames = project.files.map(({ name }) => name);
    this.reset();
    this.console.status.set("busy", words.compiling);
    try {
      const { diagnostics, runnable } = await unlessAborted(compiler.build(project, locale, engine), signal);
      if (runnable === undefined) {
        this.console.showErrors(renderAll(diagnostics));
        this.console.status.set("failure", words.hasErrors);
        return;
      }
      if (engine !== wanted) compiler.loadBinaryen();
      const remark = engine === "compiled" ? `${words.compiled}, -O${project.level}` : words.interpreted;
      const remarks = [engine === wanted ? remark : words.interpretedMeanwhile];
      if (isChecked(project)) remarks.push(words.withChecks);
      const { faultCode } = await this.console.run(runnable, signal, ...remarks);
      if (canBeChecked(project) && !project.checked && mayFollowMemoryMistake(faultCode)) this.#offerChecks();
    } catch (error) {
      this.console.showFailure(error, signal);
    }
  }

  /** The offer takes its room from the output, whose end is the error. */
  #offerChecks(): void {
    this.#advice.hidden = false;
    this.console.scrollToEnd();
  }
}
