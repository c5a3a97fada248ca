/** What the program has written by the step that is shown, and the line where its input is typed. */
import type { Locale } from "../../diagnostics/text.ts";
import { box, element } from "../../page/dom.ts";
import { Prompt } from "../../page/terminal/prompt.ts";
import type { ErrorFormatter } from "../../page/terminal/reports.ts";
import { Transcript } from "../../page/terminal/transcript.ts";
import { PAGE_WORDS } from "../../page/words.ts";
import type { Progress, View } from "./protocol.ts";
import type { DebuggerWords } from "./words.ts";

export class Output {
  readonly root: HTMLElement;
  readonly prompt: Prompt;
  readonly #transcript: Transcript;
  readonly #files = box("written-files");
  #shown = "";
  #isAsking = false;

  /** `onType` is given no text at the end of the input. */
  constructor(
    locale: Locale,
    private readonly words: DebuggerWords,
    formatError: ErrorFormatter,
    private readonly onType: (text: string) => void,
  ) {
    this.#transcript = new Transcript(locale, formatError);
    this.#transcript.root.dataset.hint = PAGE_WORDS[locale].output;
    this.prompt = new Prompt(PAGE_WORDS[locale]);
    this.root = box("console", this.#transcript.root, this.#files);
  }

  async show({ output, isOutputCut }: Pick<Progress, "output" | "isOutputCut">): Promise<void> {
    const wanted = JSON.stringify(output);
    if (wanted === this.#shown) return;
    this.#shown = wanted;
    this.#transcript.erase(isOutputCut);
    for (const { voice, text } of output) this.#transcript.add(voice, text);
    await this.#transcript.finish();
    this.#transcript.scrollToEnd();
    // A report is longer than the room here, and its first line says the most.
    const { root } = this.#transcript;
    const report = root.querySelector(".report.error");
    if (report !== null) root.scrollBy(0, report.getBoundingClientRect().top - root.getBoundingClientRect().top);
  }

  /** A file that is open in the list stays so. */
  showFiles(files: View["files"], locale: Locale): void {
    const earlier = [...this.#files.querySelectorAll("details")];
    const sections = files.map(({ path, title, text }) => {
      const section =
        earlier.find((each) => each.title === path) ??
        element("details", { title: path }, element("summary"), element("pre"));
      section.firstElementChild?.replaceChildren(this.words.writtenFile(title[locale]));
      section.lastElementChild?.replaceChildren(text);
      return section;
    });
    for (const section of earlier) if (!sections.includes(section)) section.remove();
    this.#files.append(...sections.filter((section) => !earlier.includes(section)));
  }

  async ask(isWaiting: boolean): Promise<void> {
    if (!isWaiting) this.prompt.close();
    const wasAsking = this.#isAsking;
    this.#isAsking = isWaiting;
    if (wasAsking || !isWaiting) return;
    const line = await this.prompt.nextLine();
    this.#isAsking = false;
    this.onType(line ?? "");
  }
}
