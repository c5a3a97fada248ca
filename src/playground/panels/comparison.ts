/** The panel that times a program on both engines. */
import { formatNumber, formatTime } from "../../diagnostics/units.ts";
import { unlessAborted } from "../../host/threads/dispatch.ts";
import { box, type Child, element } from "../../page/dom.ts";
import type { KeptFiles } from "../../page/files/kept-files.ts";
import { RunButton } from "../../page/run-button.ts";
import { errorNodes } from "../../page/terminal/reports.ts";
import { reasonOf } from "../../page/trouble.ts";
import type { Outcome } from "../../page/worker/perform.ts";
import type { Engine } from "../compiler/client.ts";
import type { Context } from "../context.ts";
import { isChecked, type Project, withoutChecks } from "../project.ts";
import { COMPARISON_WORDS } from "./comparison-words.ts";
import type { Panel } from "./tabs.ts";
import { type Trial, tryProgram } from "./trial.ts";

/** A page's clock may tick no faster than this, and starting a module takes about as long. */
const SHORTEST_TELLING_MS = 1;
const CLOCK_TICK_MS = 0.1;
/** A program that finds its input at an end may well ask again for ever. */
const MOST_SECONDS: Readonly<Record<Engine, number>> = { compiled: 10, interpreted: 60 };

export class ComparisonPanel implements Panel {
  readonly title: string;
  readonly root: HTMLElement;
  readonly button: RunButton;
  readonly #result = element("div", { className: "result", role: "status" });

  /** The program finds the files that its runs have `written`, and leaves them as they are. */
  constructor(
    private readonly context: Context,
    private readonly written: KeptFiles,
  ) {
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
    const { words, locale } = this.context;
    this.#result.classList.remove("outdated");
    try {
      this.#result.replaceChildren(...(await this.#findings(this.context.project(), signal)));
    } catch (error) {
      this.#say(signal.aborted ? words.stopped : words.cannotRun(reasonOf(error, locale)));
    }
  }

  /** Only two runs that both succeeded have a ratio. */
  async #findings(project: Project, signal: AbortSignal): Promise<Child[]> {
    const { words, locale } = this.context;
    const compiled = await this.#try(project, "compiled", signal);
    if (compiled?.kind !== "measured") return this.#mishap("compiled", compiled);
    if (compiled.exitCode !== 0 && !compiled.hasOutgrownStack) return this.#mishap("compiled", compiled);
    const interpreted = await this.#try(project, "interpreted", signal);
    if (interpreted?.kind !== "measured" || interpreted.exitCode !== 0) return this.#mishap("interpreted", interpreted);
    if (!compiled.hasOutgrownStack) return this.#chart(project, compiled, interpreted);
    const { tooDeep, printed } = COMPARISON_WORDS[locale];
    return [
      element("p", {}, tooDeep),
      this.#bar("interpreted", words.engines.interpreted, interpreted.milliseconds, 1),
      ...(interpreted.stdout === "" ? [] : [element("p", {}, printed), element("pre", {}, interpreted.stdout)]),
    ];
  }

  /** Gives undefined for a program with errors. */
  async #try(project: Project, engine: Engine, signal: AbortSignal): Promise<Trial | undefined> {
    const { compiler, locale, words } = this.context;
    this.#say(compiler.hasBinaryen ? words.compiling : words.loadingCompiler);
    const { runnable } = await unlessAborted(compiler.build(withoutChecks(project), locale, engine), signal);
    if (runnable === undefined) return undefined;
    this.#say(words.measuring[engine]);
    const files = this.written.over(runnable.files ?? {});
    return tryProgram({ ...runnable, files }, project.input, 1000 * MOST_SECONDS[engine], signal);
  }

  #mishap(engine: Engine, trial: Trial | undefined): Child[] {
    const { locale } = this.context;
    const words = COMPARISON_WORDS[locale];
    switch (trial?.kind) {
      case undefined:
        return [element("p", {}, this.context.words.hasErrors)];
      case "wantsInput":
        return [element("p", {}, words.wantsInput)];
      case "tooLong":
        return [element("p", {}, words.tooLong[engine](MOST_SECONDS[engine]))];
      case "measured":
        if (trial.faultCode === undefined) return [element("p", {}, words.exited(trial.exitCode))];
        return [element("p", {}, words.failed), element("pre", {}, ...errorNodes(trial.stderr, locale))];
    }
  }

  #say(sentence: string): void {
    this.#result.replaceChildren(element("p", {}, sentence));
  }

  #bar(engine: Engine, label: string, milliseconds: number, share: number): HTMLElement {
    const fill = box(`fill ${engine}`);
    fill.style.width = `${100 * share}%`;
    return box(
      "bar",
      element("span", {}, label),
      element("b", {}, formatTime(milliseconds, this.context.locale)),
      fill,
    );
  }

  #chart(project: Project, compiled: Outcome, interpreted: Outcome): Child[] {
    const { words, locale } = this.context;
    const [fast, slow] = [compiled, interpreted].map(({ milliseconds }) => Math.max(milliseconds, CLOCK_TICK_MS));
    const remarks = [
      compiled.digest === interpreted.digest ? words.outputsAgree : words.outputsDiffer,
      ...(isChecked(project) ? [words.timedWithoutChecks] : []),
      ...(fast < SHORTEST_TELLING_MS ? [words.tooShort] : []),
    ];
    return [
      box("ratio", element("strong", {}, `${formatNumber(slow / fast, locale)}×`), words.timesAsFast),
      this.#bar("compiled", `${words.engines.compiled}, -O${project.level}`, fast, Math.min(1, fast / slow)),
      this.#bar("interpreted", words.engines.interpreted, slow, Math.min(1, slow / fast)),
      element("p", {}, remarks.join(" ")),
    ];
  }
}
