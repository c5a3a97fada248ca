/** The whole page, in one locale. It joins the parts, and keeps the program that they share. */
import { box, button, element, iconButton } from "../page/dom.ts";
import { RunButton } from "../page/run-button.ts";
import type { Compiler } from "./compiler/client.ts";
import type { Context } from "./context.ts";
import { Debugging } from "./debugging.ts";
import { EditorPane } from "./editor/pane.ts";
import type { Position } from "./editor/workspace.ts";
import type { Appearance } from "./header/appearance.ts";
import { downloadMenu } from "./header/downloads.ts";
import { draftsMenu } from "./header/drafts.ts";
import { type Options, optionsMenu } from "./header/options.ts";
import { Picker } from "./header/picker.ts";
import { shareMenu } from "./header/share.ts";
import type { Moment } from "./moment.ts";
import { ComparisonPanel } from "./panels/comparison.ts";
import { ListingPanel } from "./panels/listing.ts";
import { linkPlaces, OutputPanel } from "./panels/output.ts";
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
  readonly #debugging: Debugging;
  readonly #output: OutputPanel;
  readonly #comparison: ComparisonPanel;
  readonly #tabs: Tabs;
  readonly #notice = element("div", { className: "notice", role: "alert", hidden: true });
  #options: Options = { ...DEFAULT_SETTINGS, engine: "compiled" };
  #example?: Example;
  /** Where the debugger will first go, unless the program is changed before that. */
  #offered?: Moment;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly services: Services) {
    const { compiler, navigation, appearance } = services;
    const words = WORDS[appearance.locale];
    const context: Context = {
      locale: appearance.locale,
      words,
      compiler,
      project: () => this.#project(),
      moment: () => this.#debugging.moment,
      notify: (message) => this.#notify(message),
    };
    this.#context = context;
    this.#picker = new Picker(words, navigation.examples, (example) => this.open(navigation.goToExample(example)));
    this.#runButton = new RunButton(words, (signal) => {
      this.#debugging.stop();
      this.#tabs.select(this.#output);
      return this.#output.run(this.#options.engine, signal);
    });
    const debugButton = button(words.debug, () => this.#debug(), "bug", "debug");
    debugButton.title = `${words.debug} (Ctrl+Shift+Enter)`;
    this.#editor = new EditorPane(context, [debugButton, this.#runButton.root], {
      onEdit: () => this.#edited(),
      onBreakpoints: () => this.#debugging.onBreakpoints(),
    });
    const { workspace } = this.#editor;
    const goTo = (position: Position): void => workspace.goTo(position);
    this.#output = new OutputPanel(context, goTo, () => this.#runChecked());
    this.#output.console.inputBox.oninput = () => this.#save();
    this.#comparison = new ComparisonPanel(context, this.#output.console.files);
    const panels = [this.#output, new ListingPanel(context, "ir"), new ListingPanel(context, "wat"), this.#comparison];
    this.#tabs = new Tabs(panels);
    const results = element("section", { className: "pane", "aria-label": words.results });
    results.append(box("pane-head", this.#tabs.list), ...panels.map(({ root }) => root));
    const { line, makeRoom } = splitter(words.splitter);
    this.#debugging = new Debugging(context, debugButton, {
      workspace,
      formatError: (text) =>
        linkPlaces(
          text,
          workspace.openFiles.map(({ name }) => name),
          goTo,
        ),
      onErrors: () => this.run(),
      onShow: (isShown) => {
        results.hidden = isShown;
        makeRoom(isShown);
      },
    });
    const main = element("main", {}, this.#editor.root, line, results, this.#debugging.root);
    this.root = box("playground", this.#header(), this.#notice, main);
  }

  get opened(): Opened {
    const { breakpoints } = this.#editor.workspace;
    const place = this.#offered
      ? ({ moment: this.#offered, link: "opened" } as const)
      : { moment: this.#debugging.moment };
    return { project: this.#project(), example: this.#example, breakpoints, ...place };
  }

  /** Shows a program. It is checked, and never run, unless it was being debugged in this very page. */
  async open({ project, example, breakpoints = [], moment, link }: Opened): Promise<void> {
    this.#debugging.reset();
    const { files, input, ...settings } = project;
    this.#options = { ...this.#options, ...settings };
    this.#output.console.setInput(input, matchMedia(ROOMY).matches);
    this.#editor.workspace.open(files);
    this.#editor.workspace.setBreakpoints(breakpoints);
    this.#editor.show([]);
    this.#showOrigin(example);
    const { words } = this.#context;
    const offer = moment && button(words.debugAt(moment.step), () => this.#debug(), "bug", "primary");
    this.#notify(link && words.links[link], offer);
    this.#changed(0);
    this.#offered = moment;
    await this.stop();
    this.#output.reset();
    if (moment !== undefined && link === undefined) await this.#debug();
  }

  /** Gives whether the key is one that works wherever the focus is. */
  press(event: KeyboardEvent): boolean {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return this.#debugging.press(event);
    if (event.shiftKey) this.#debug();
    else this.run();
    return true;
  }

  run(): void {
    this.#runButton.start();
  }

  async stop(): Promise<void> {
    this.#debugging.stop();
    await Promise.all([this.#runButton.stop(), this.#comparison.clear()]);
  }

  async #debug(): Promise<void> {
    const moment = this.#offered;
    this.#offered = undefined;
    this.#notify(undefined);
    await this.#runButton.stop();
    await this.#debugging.start(moment);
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
    if (this.#offered !== undefined) this.#notify(undefined);
    this.#offered = undefined;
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
    this.#debugging.onChange();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#editor.check();
      this.#tabs.refresh();
    }, delay);
  }

  #notify(message: string | undefined, offer?: HTMLElement): void {
    const dismiss = iconButton(this.#context.words.dismiss, () => this.#notify(undefined), "cross");
    this.#notice.hidden = message === undefined;
    this.#notice.replaceChildren(element("span", {}, message ?? ""), offer ?? "", dismiss);
  }
}
