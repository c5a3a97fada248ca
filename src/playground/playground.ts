/** The whole page, in one locale. It joins the parts, and keeps the program that they share. */
import { box, button, type Child, element, iconButton } from "../page/dom.ts";
import { RunButton } from "../page/run-button.ts";
import type { Compiler, Engine } from "./compiler/client.ts";
import type { Context } from "./context.ts";
import { Debugging } from "./debugging.ts";
import { goToProblem } from "./editor/next-problem.ts";
import { EditorPane } from "./editor/pane.ts";
import type { Position, WorkspaceMemory } from "./editor/workspace.ts";
import type { Appearance } from "./header/appearance.ts";
import { downloadMenu } from "./header/downloads.ts";
import { draftsMenu } from "./header/drafts.ts";
import { type Options, optionsMenu } from "./header/options.ts";
import { Picker } from "./header/picker.ts";
import { shareMenu } from "./header/share.ts";
import { Intake } from "./intake/intake.ts";
import { acceptDrops, chooseFiles } from "./intake/local-files.ts";
import type { Moment } from "./moment.ts";
import { Notice } from "./notice.ts";
import { ComparisonPanel } from "./panels/comparison.ts";
import { ListingPanel } from "./panels/listing.ts";
import { linkPlaces, OutputPanel } from "./panels/output.ts";
import { Tabs } from "./panels/tabs.ts";
import { type Arrangement, Panes } from "./panes.ts";
import { DEFAULT_SETTINGS, type Example, languageOf, type Project, titleOf } from "./project.ts";
import type { Draft } from "./storage/drafts.ts";
import { Keeper } from "./storage/keeper.ts";
import type { Navigation, Opened } from "./storage/navigation.ts";
import { TestsPanel } from "./tests/panel.ts";
import { WORDS } from "./words.ts";

/** What outlives a change of locale. */
export interface Services {
  readonly compiler: Compiler;
  readonly navigation: Navigation;
  readonly appearance: Appearance;
  switchLocale(): void;
}

/** How the reader has left the page, for the one in another locale that takes its place. */
export interface Handover extends Opened {
  readonly engine: Engine;
  readonly editor: WorkspaceMemory;
  readonly arrangement: Arrangement;
  readonly tab: number;
  readonly tests: TestsPanel;
  /** Where the debugger stands, if it is in use. */
  readonly debugged?: Moment;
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
  readonly #tests: TestsPanel;
  readonly #tabs: Tabs;
  readonly #panes: Panes;
  readonly #intake: Intake;
  readonly #notice: Notice;
  readonly #keeper: Keeper;
  /** What the editor and the input box do not hold of the project. */
  #rest: Omit<Project, "files" | "input"> = DEFAULT_SETTINGS;
  #engine: Engine = "compiled";
  #example?: Example;
  /** Where the debugger will first go, unless the program is changed before that. */
  #offered?: Moment;
  #timer?: ReturnType<typeof setTimeout>;

  /** The output of the `earlier` page, in another locale, stays. */
  constructor(
    private readonly services: Services,
    earlier?: Playground,
  ) {
    const { compiler, navigation, appearance } = services;
    const words = WORDS[appearance.locale];
    const context: Context = {
      locale: appearance.locale,
      words,
      compiler,
      project: () => this.#project(),
      moment: () => this.#debugging.moment,
      addFiles: (files) => this.#intake.put(files),
      notify: (message) => this.#notice.show(message),
    };
    this.#context = context;
    this.#notice = new Notice(words.dismiss);
    this.#keeper = new Keeper(context, navigation);
    this.#picker = new Picker(words, navigation.examples, (example) => this.open(navigation.goToExample(example)));
    this.#runButton = new RunButton(words, (signal) => {
      this.#debugging.stop();
      this.#tabs.select(this.#output);
      this.#panes.show("results");
      return this.#output.run(this.#engine, signal);
    });
    const debugButton = button(words.debug, () => this.#debug(), "bug", "debug");
    debugButton.title = `${words.debug} (Ctrl+Shift+Enter)`;
    this.#editor = new EditorPane(context, {
      onEdit: () => this.#edited(),
      onBreakpoints: () => this.#debugging.onBreakpoints(),
      onVisit: () => this.#panes.show("code"),
      onLine: (line) => this.#panes.showSteppedLine(line),
      onChooseFiles: () => chooseFiles((files) => this.#intake.add(files)),
    });
    const { workspace } = this.#editor;
    const openNew = (project: Project): unknown => this.open(navigation.goToNew(project));
    this.#intake = new Intake(context, { workspace, notice: this.#notice, openNew });
    const goTo = (position: Position): void => workspace.goTo(position);
    this.#output = new OutputPanel(context, goTo, () => this.#runChecked(), earlier ? earlier.#output : undefined);
    this.#output.console.inputBox.oninput = () => this.#save();
    this.#comparison = new ComparisonPanel(context, this.#output.console.files);
    const fileNames = (): string[] => workspace.openFiles.map(({ name }) => name);
    const formatError = (text: string): Child[] => linkPlaces(text, fileNames(), goTo);
    const onEdit = (cases: Project["cases"]): void => {
      this.#rest = { ...this.#rest, cases };
      this.#save();
    };
    this.#tests = new TestsPanel(context, { engine: () => this.#engine, onEdit, formatError });
    const listings = [new ListingPanel(context, "ir"), new ListingPanel(context, "wat")];
    const panels = [this.#output, this.#tests, ...listings, this.#comparison];
    this.#tabs = new Tabs(panels);
    const results = element("section", { className: "pane", "aria-label": words.results });
    results.append(box("pane-head", this.#tabs.list), ...panels.map(({ root }) => root));
    this.#debugging = new Debugging(context, debugButton, {
      workspace,
      formatError,
      written: this.#output.console.files,
      onErrors: () => this.run(),
      onShow: (isShown) => this.#panes.showDebugger(isShown),
    });
    const buttons = [debugButton, this.#runButton.root];
    this.#panes = new Panes(words, { editor: this.#editor, results, debugging: this.#debugging.root, buttons });
    this.root = box("playground", this.#header(), this.#keeper.warning.root, this.#notice.root, this.#panes.root);
    acceptDrops(this.root, words.dropHint, (files) => this.#intake.add(files));
  }

  get handover(): Handover {
    const { breakpoints, memory } = this.#editor.workspace;
    return {
      project: this.#project(),
      example: this.#example,
      breakpoints,
      moment: this.#offered,
      news: this.#offered && ((words) => words.links.opened),
      engine: this.#engine,
      editor: memory,
      arrangement: this.#panes.arrangement,
      tab: this.#tabs.selected,
      tests: this.#tests,
      debugged: this.#debugging.moment,
    };
  }

  /** Shows a program. It is checked, and never run. */
  async open(opened: Opened): Promise<void> {
    this.#show(opened);
    this.#tests.open();
    if (opened.project.cases?.length) this.#tabs.select(this.#tests);
    await this.stop();
    this.#output.reset();
  }

  async takeOver(handover: Handover): Promise<void> {
    this.#engine = handover.engine;
    this.#show(handover, handover.editor);
    this.#tests.open(handover.tests);
    this.#tabs.selected = handover.tab;
    if (handover.debugged !== undefined) await this.#debugging.start(handover.debugged);
    this.#panes.arrangement = handover.arrangement;
  }

  /** Gives whether the key is one that works wherever the focus is. */
  press(event: KeyboardEvent): boolean {
    if (event.key === "F8") goToProblem(this.#editor.workspace, event.shiftKey ? -1 : 1);
    else if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return this.#debugging.press(event);
    else if (event.shiftKey) this.#debug();
    else this.run();
    return true;
  }

  run(): void {
    this.#runButton.start();
  }

  async stop(): Promise<void> {
    this.#debugging.stop();
    await Promise.all([this.#runButton.stop(), this.#comparison.clear(), this.#tests.stop()]);
  }

  #show({ project, example, breakpoints = [], moment, news }: Opened, memory?: WorkspaceMemory): void {
    this.#debugging.reset();
    const { files, input, ...rest } = project;
    this.#rest = rest;
    this.#output.console.setInput(input, matchMedia(ROOMY).matches);
    this.#editor.open(files, memory);
    this.#editor.workspace.setBreakpoints(breakpoints);
    this.#panes.show("code");
    this.#showOrigin(example);
    this.#keeper.warnIfUnstored();
    const { words } = this.#context;
    const offer = moment && button(words.debugAt(moment.step), () => this.#debug(), "bug", "primary");
    if (news === undefined) this.#notice.hide();
    else this.#notice.show(news(words), offer);
    this.#changed(0);
    this.#offered = moment;
  }

  async #debug(): Promise<void> {
    const moment = this.#offered;
    this.#offered = undefined;
    this.#notice.hide();
    await this.#runButton.stop();
    await this.#debugging.start(moment);
  }

  #header(): HTMLElement {
    const context = this.#context;
    const { words } = context;
    const { navigation, appearance, switchLocale } = this.services;
    const menus = [
      draftsMenu(context, navigation.drafts, {
        present: () => navigation.draft,
        open: (draft) => this.open(navigation.goToDraft(draft)),
        rename: (draft, title) => this.#renameDraft(draft, title),
        remove: (draft) => this.#keeper.remove(draft),
        openFiles: () => chooseFiles((files) => this.#intake.open(files)),
      }),
      shareMenu(context),
      downloadMenu(context),
      optionsMenu(
        context,
        () => ({ ...this.#rest, engine: this.#engine }),
        (changed) => this.#setOptions(changed),
      ),
    ];
    const locale = button(words.otherLocale.code, switchLocale, undefined, "quiet locale");
    Object.assign(locale, { title: words.otherLocale.name, ariaLabel: words.otherLocale.name });
    const theme = iconButton(words.theme, () => appearance.switchTheme(), "moon");
    const logo = element("img", { src: context.compiler.site.url("icon.svg").href, alt: "" });
    const title = element("h1", {}, logo, element("span", {}, "Cruzeiro"), element("small", {}, "playground"));
    const actions = box("actions", ...menus.flatMap(({ nodes }) => nodes), locale, theme);
    return element("header", {}, title, this.#picker.root, actions);
  }

  #project(): Project {
    return { files: this.#editor.workspace.files, input: this.#output.console.inputBox.value, ...this.#rest };
  }

  #showOrigin(example: Example | undefined): void {
    const { name } = this.#editor.workspace.openFiles[0];
    this.#example = example;
    this.#picker.show(languageOf(name)?.name, example);
    document.title = `${titleOf(this.#project())} · Cruzeiro`;
  }

  #renameDraft({ id }: Draft, title: string | undefined): void {
    const { drafts, draft: present } = this.services.navigation;
    const draft = drafts.find(id);
    if (id === present?.id) {
      this.#rest = { ...this.#rest, title };
      this.#save();
    } else if (draft !== undefined) drafts.save({ ...draft.project, title }, draft);
  }

  #setOptions({ engine = this.#engine, ...settings }: Partial<Options>): void {
    this.#engine = engine;
    this.#rest = { ...this.#rest, ...settings };
    this.#keeper.saveSettings(settings);
    this.#changed(PAUSE_MS);
  }

  #runChecked(): void {
    this.#setOptions({ checked: true });
    // The button that was pressed is about to go.
    this.#runButton.root.focus();
    this.run();
  }

  #edited(): void {
    if (this.#offered !== undefined) this.#notice.hide();
    this.#offered = undefined;
    this.#save();
    this.#changed(PAUSE_MS);
  }

  #save(): void {
    this.#showOrigin(undefined);
    this.#keeper.save();
  }

  #changed(delay: number): void {
    this.#editor.invalidate();
    this.#comparison.outdate();
    this.#tests.outdate();
    this.#debugging.onChange();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#editor.check();
      this.#tabs.refresh();
    }, delay);
  }
}
