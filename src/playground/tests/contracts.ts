/** The part of the Tests tab that tries to break an Ita program's contracts. */
import { unlessAborted } from "../../host/threads/dispatch.ts";
import { box, button, type Child, element, labelButton } from "../../page/dom.ts";
import { RunButton } from "../../page/run-button.ts";
import { type ErrorFormatter, errorNodes } from "../../page/terminal/reports.ts";
import { reasonOf } from "../../page/trouble.ts";
import { describeSummary, NOTHING_TO_CALL } from "../../testing/generate/messages.ts";
import type { Context } from "../context.ts";
import { TEST_WORDS } from "./words.ts";
import type { Generated } from "./work.ts";

export class ContractsSection {
  readonly root: HTMLElement;
  readonly button: RunButton;
  readonly #result = element("div", { className: "result", role: "status" });
  /** A search that finds nothing is followed by another. One that finds a failure is repeated, to see if that is mended. */
  #seed = 1;
  last?: Generated;

  constructor(
    private readonly context: Context,
    private readonly formatError: ErrorFormatter,
  ) {
    const words = TEST_WORDS[context.locale];
    this.button = new RunButton({ run: words.generate, stop: context.words.stop }, (signal) => this.#run(signal));
    const introduction = box("", element("h2", {}, words.contracts), element("p", {}, words.contractsHint));
    this.root = element("section", {}, box("introduction", introduction, this.button.root), this.#result);
  }

  show(generated: Generated | undefined): void {
    this.last = generated;
    this.#result.replaceChildren(...(generated === undefined ? [] : this.#describe(generated)));
  }

  async #run(signal: AbortSignal): Promise<void> {
    const { compiler, locale, words, project } = this.context;
    const say = (sentence: string): void => this.#result.replaceChildren(element("p", {}, sentence));
    const worker = compiler.connectAnother();
    this.last = undefined;
    this.root.classList.remove("outdated");
    say(TEST_WORDS[locale].generating);
    try {
      const source = await unlessAborted(compiler.sourceOf(project(), locale), signal);
      const generated = (await unlessAborted(worker.ask("generate", [source, this.#seed]), signal)) as Generated;
      if (generated.generation.kind === "passed") this.#seed++;
      this.show(generated);
    } catch (error) {
      say(signal.aborted ? words.stopped : words.cannotRun(reasonOf(error, locale)));
    } finally {
      worker.close();
    }
  }

  #describe({ generation, diagnostics }: Generated): Child[] {
    const { locale, words } = this.context;
    const report = (text: string): HTMLElement => element("pre", {}, ...errorNodes(text, locale, this.formatError));
    switch (generation.kind) {
      case "invalid":
        return [element("p", {}, words.hasErrors), report(diagnostics.map(({ rendered }) => rendered).join("\n"))];
      case "unsupported":
      case "empty":
        return [element("p", {}, NOTHING_TO_CALL[locale])];
      case "unstarted":
        return [report(generation.report)];
      case "passed":
        return [element("p", { className: "summary" }, describeSummary(generation.summary, locale))];
      case "failed": {
        const { program, callCount } = generation.finding;
        const introduction = element("p", {}, TEST_WORDS[locale].found(callCount));
        return [report(generation.finding.report), introduction, this.#programOf(program)];
      }
    }
  }

  /** Where the clipboard is refused, the text is at least selected. */
  #programOf(program: string): HTMLElement {
    const words = TEST_WORDS[this.context.locale];
    const text = element("pre", {}, program);
    const copy = button(words.copy, async () => {
      getSelection()?.selectAllChildren(text);
      await navigator.clipboard?.writeText(program).then(
        () => labelButton(copy, words.copied),
        () => {},
      );
    });
    return box("program", text, copy);
  }
}
