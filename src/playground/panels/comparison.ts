/** The panel that times a program on both engines. */
import { formatNumber, formatTime } from "../../diagnostics/units.ts";
import { unlessAborted } from "../../host/threads/dispatch.ts";
import { box, type Child, element } from "../../page/dom.ts";
import { RunButton } from "../../page/run-button.ts";
import { runProgram } from "../../page/runner.ts";
import { reasonOf } from "../../page/words.ts";
import type { Outcome } from "../../page/worker/perform.ts";
import type { Engine } from "../compiler/client.ts";
import type { Context } from "../context.ts";
import { isChecked, type Project, withoutChecks } from "../project.ts";
import type { Panel } from "./tabs.ts";

/** A page's clock may tick no faster than this, and starting a module takes about as long. */
const SHORTEST_TELLING_MS = 1;
const CLOCK_TICK_MS = 0.1;

export class ComparisonPanel implements Panel {
  readonly title: string;
  readonly root: HTMLElement;
  readonly button: RunButton;
  readonly #result = element("div", { className: "result", role: "status" });

  constructor(private readonly context: Context) {
    const { words } = context;
    this.title = words.compare;
    this.button = new RunButton({ run: words.measure, stop: words.stop }, (signal) => this.#compare(signal));
    const introduction = box("", element("h2", {}, words.comparisonTitle), element("p", {}, words.comparisonHint));
    this.root = box("panel comparison", box("introduction", introduction, this.button.root), this.#result);
  }

  async clear(): Promise<void> {
    await this.button.stop();
    this.#result.replaceChildren();
  }

  /** The chart stays, faded, to be set against the next one. */
  outdate(): void {
    this.#result.classList.add("outdated");
  }

  async #compare(signal: AbortSignal): Promise<void> {
    const { words } = this.context;
    const project = this.context.project();
    this.#result.classList.remove("outdated");
    try {
      const compiled = await this.#measure(project, "compiled", signal);
      const interpreted = compiled && (await this.#measure(project, "interpreted", signal));
      if (compiled && interpreted) this.#result.replaceChildren(...this.#chart(project, compiled, interpreted));
      else this.#say(words.hasErrors);
    } catch (error) {
      this.#say(signal.aborted ? words.stopped : words.cannotRun(reasonOf(error)));
    }
  }

  /** Gives undefined for a program with errors. */
  async #measure(project: Project, engine: Engine, signal: AbortSignal): Promise<Outcome | undefined> {
    const { compiler, locale, words } = this.context;
    this.#say(compiler.hasBinaryen ? words.compiling : words.loadingCompiler);
    const { runnable } = await unlessAborted(compiler.build(withoutChecks(project), locale, engine), signal);
    this.#say(words.measuring[engine]);
    return runnable && runProgram(runnable, { stdin: project.input, write: () => {}, signal, purpose: "measure" });
  }

  #say(sentence: string): void {
    this.#result.replaceChildren(element("p", {}, sentence));
  }

  #chart(project: Project, compiled: Outcome, interpreted: Outcome): Child[] {
    const { words, locale } = this.context;
    const [fast, slow] = [compiled, interpreted].map(({ milliseconds }) => Math.max(milliseconds, CLOCK_TICK_MS));
    const bar = (engine: Engine, label: string, milliseconds: number): HTMLElement => {
      const fill = box(`fill ${engine}`);
      fill.style.width = `${(100 * milliseconds) / Math.max(fast, slow)}%`;
      return box("bar", element("span", {}, label), element("b", {}, formatTime(milliseconds, locale)), fill);
    };
    const agree = compiled.digest === interpreted.digest && compiled.exitCode === interpreted.exitCode;
    const remarks = [
      agree ? words.outputsAgree : words.outputsDiffer,
      ...(compiled.exitCode === 0 ? [] : [`${words.exited(compiled.exitCode)}.`]),
      ...(isChecked(project) ? [words.timedWithoutChecks] : []),
      ...(fast < SHORTEST_TELLING_MS ? [words.tooShort] : []),
    ];
    return [
      box("ratio", element("strong", {}, `${formatNumber(slow / fast, locale)}×`), words.timesAsFast),
      bar("compiled", `${words.engines.compiled}, -O${project.level}`, fast),
      bar("interpreted", words.engines.interpreted, slow),
      element("p", {}, remarks.join(" ")),
    ];
  }
}
