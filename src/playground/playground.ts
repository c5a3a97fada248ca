/** The whole page, in one locale. It joins the parts, and keeps the program that they share. */
import { box, button, element, iconButton } from "../page/dom.ts";
import { RunButton } from "../page/run-button.ts";
import type { Compiler } from "./compiler/client.ts";
import type { Context } from "./context.ts";
import { EditorPane } from "./editor/pane.ts";
import type { Appearance } from "./header/appearance.ts";
import { downloadMenu } from "./header/downloads.ts";
import { draftsMenu } from "./header/drafts.ts";
import { type Options, optionsMenu } from "./header/options.ts";
import { Picker } from "./header/picker.ts";
import { shareMenu } from "./header/share.ts";
import { ComparisonPanel } from "./panels/comparison.ts";
import { ListingPanel } from "./panels/listing.ts";
import { OutputPanel } from "./panels/output.ts";
import { Tabs } from "./panels/tabs.ts";
import { DEFAULT_SETTINGS, type Example, languageOf, type Project } from "./project.ts";
import { splitter } from "./splitter.ts";
import type { Navigation, Opened } from "./storage/navigation.ts";
import { WORDS } from "./words.ts";

/** What outlives a change of locale. */
export interface Services {
  readonly compiler: Compiler;
  readonly navigation: Navigation;
  readonly appearance: Appearance;
  switchLocale(): void;
}

/** Checking waits for this long a pause in the typing. */
const PAUSE_MS = 300;
/** On a smaller screen, an open input box would leave no room for the output. */
const ROOMY = "(min-width: 52rem) and (min-height: 36rem)";

export class Playground {
  readonly root: HTMLElement;
  readonly #context: Context;
  readonly #picker: Picker;
  readonly #runButton: RunButton;
  readonly #editor: EditorPane;
  readonly #output: OutputPanel;
  readonly #comparison: ComparisonPanel;
  readonly #tabs: Tabs;
  readonly #notice = element("div", { className: "notice", role: "alert", hidden: true });
  #options: Options = { ...DEFAULT_SETTINGS, engine: "compiled" };
  #example?: Example;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly services: Services) {
    const { compiler, navigation, appearance } = services;
    const words = WORDS[appearance.locale];
    const context: Context = {
      locale: appearance.locale,
      words,
      compiler,
      project: () => this.#project(),
      notify: (message) => this.#notify(message),
    };
    this.#context = context;
    this.#picker = new Picker(words, navigation.examples, (example) => this.open(navigation.goToExample(example)));
    this.#runButton = new RunButton(words, (signal) => {
      this.#tabs.select(this.#output);
      return this.#output.run(this.#options.engine, signal);
    });
    this.#editor = new EditorPane(context, this.#runButton.root, () => this.#edited());
    this.#output = new OutputPanel(
      context,
      (position) => this.#editor.workspace.goTo(position),
      () => this.#runChecked(),
    );
    this.#output.console.inputBox.oninput = () => this.#save();
    this.#comparison = new ComparisonPanel(context);
    const panels = [this.#output, new ListingPanel(context, "ir"), new ListingPanel(context, "wat"), this.#comparison];
    this.#tabs = new Tabs(panels);
    const results = element("section", { className: "pane", "aria-label": words.results });
    results.append(box("pane-head", this.#tabs.list), ...panels.map(({ root }) => root));
    const main = element("main", {}, this.#editor.root, splitter(words.splitter), results);
    this.root = box("playground", this.#header(), this.#notice, main);
  }

  get opened(): Opened {
    return { project: this.#project(), example: this.#example };
  }

  /** Shows a program. It is checked, and never run. */
  async open({ project, example, link }: Opened): Promise<void> {
    const { files, input, ...settings } = project;
    this.#options = { ...this.#options, ...settings };
    this.#output.console.setInput(input, matchMedia(ROOMY).matches);
    this.#editor.workspace.open(files);
    this.#editor.show([]);
    this.#showOrigin(example);
    this.#notify(link && this.#context.words.links[link]);
    this.#changed(0);
    await this.stop();
    this.#output.reset();
  }

  run(): void {
    this.#runButton.start();
  }

  async stop(): Promise<void> {
    await Promise.all([this.#runButton.stop(), this.#comparison.clear()]);
  }

  #header(): HTMLElement {
    const context = this.#context;
    const { words } = context;
    const { navigation, appearance, switchLocale } = this.services;
    const menus = [
      draftsMenu(context, navigation, (opened) => this.open(opened)),
      shareMenu(context),
      downloadMenu(context),
      optionsMenu(
        context,
        () => this.#options,
        (changed) => this.#setOptions(changed),
      ),
    ];
    const locale = button(words.otherLocale.code, switchLocale, undefined, "quiet locale");
    Object.assign(locale, { title: words.otherLocale.name, ariaLabel: words.otherLocale.name });
    const theme = iconButton(words.theme, () => appearance.switchTheme(), "moon");
    const logo = element("img", { src: "icon.svg", alt: "" });
    const title = element("h1", {}, logo, element("span", {}, "Cruzeiro"), element("small", {}, "playground"));
    const actions = box("actions", ...menus.flatMap(({ nodes }) => nodes), locale, theme);
    return element("header", {}, title, this.#picker.root, actions);
  }

  #project(): Project {
    const { engine: _, ...settings } = this.#options;
    return { files: this.#editor.workspace.files, input: this.#output.console.inputBox.value, ...settings };
  }

  #showOrigin(example: Example | undefined): void {
    const { name } = this.#editor.workspace.openFiles[0];
    this.#example = example;
    this.#picker.show(languageOf(name)?.name, example);
    document.title = `${name} · Cruzeiro`;
  }

  /** Trying an option on an example or a link is not worth a draft. */
  #setOptions(changed: Partial<Options>): void {
    this.#options = { ...this.#options, ...changed };
    if (this.services.navigation.draft !== undefined) this.#save();
    this.#changed(PAUSE_MS);
  }

  #runChecked(): void {
    this.#setOptions({ checked: true });
    // The button that was pressed is about to go.
    this.#runButton.root.focus();
    this.run();
  }

  #edited(): void {
    this.#save();
    this.#changed(PAUSE_MS);
  }

  #save(): void {
    this.#showOrigin(undefined);
    if (!this.services.navigation.save(this.#project())) this.#notify(this.#context.words.cannotSave);
  }

  #changed(delay: number): void {
    this.#editor.invalidate();
    this.#comparison.outdate();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#editor.check();
      this.#tabs.refresh();
    }, delay);
  }

  #notify(message: string | undefined): void {
    const dismiss = iconButton(this.#context.words.dismiss, () => this.#notify(undefined), "cross");
    this.#notice.hidden = message === undefined;
    this.#notice.replaceChildren(element("span", {}, message ?? ""), dismiss);
  }
}
