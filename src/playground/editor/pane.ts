/** The editing half of the page: files, text, and the problems that are found as the text is typed. */

import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import { box, element } from "../../page/dom.ts";
import { reasonOf } from "../../page/trouble.ts";
import { coalesce } from "../coalesce.ts";
import type { Cursor } from "../compiler/questions.ts";
import type { Review } from "../compiler/review.ts";
import type { Context } from "../context.ts";
import { isSourceName, type ProjectFile } from "../files.ts";
import { textsOf } from "../project.ts";
import { type Asking, assistance } from "./assistance.ts";
import { notationOf } from "./colours.ts";
import { Commands } from "./commands.ts";
import { FileTabs } from "./file-tabs.ts";
import { pointOfOffset } from "./marks.ts";
import { Problems } from "./problems.ts";
import { symbolRow } from "./symbol-row.ts";
import { Workspace, type WorkspaceListener, type WorkspaceMemory } from "./workspace.ts";

export interface EditorListener extends Omit<WorkspaceListener, "onArrange"> {
  /** The reader wants to add files from the computer. */
  onChooseFiles(): void;
}

export class EditorPane {
  readonly root: HTMLElement;
  readonly head: HTMLElement;
  readonly workspace: Workspace;
  readonly check = coalesce(() => this.#check());
  readonly #tabs: FileTabs;
  readonly #problems: Problems;
  /** The latest answer about this project, which may be about an older text. */
  #review?: Review;
  #hasFailed = false;
  /** Counts changes, so that an answer about an older text is dropped. */
  #revision = 0;

  constructor(
    private readonly context: Context,
    listener: EditorListener,
  ) {
    const { words } = context;
    const asking: Asking = {
      compiler: context.compiler,
      cursorAt: (offset) => this.#cursorAt(offset),
      selectors: () => notationOf(this.workspace.shown.name)?.selectors ?? [],
    };
    const commands = new Commands(context, asking, () => this.workspace);
    this.workspace = new Workspace(words, { ...listener, onArrange: () => this.#arranged() }, [
      assistance(asking),
      commands.keys(),
    ]);
    const { view } = this.workspace;
    this.#tabs = new FileTabs(context, this.workspace, listener.onChooseFiles);
    this.#problems = new Problems(words, (position) => this.workspace.goTo(position));
    this.head = box("pane-head", this.#tabs.root);
    const tools = box("tools", symbolRow(words, view), commands.buttons());
    this.root = element(
      "section",
      { className: "pane editing", "aria-label": words.editor },
      this.head,
      box("code", view.dom),
      this.#problems.list,
      box("pane-foot", this.#problems.summary.root, element("span", { id: "keys" }, words.keys), tools),
    );
  }

  open(files: readonly ProjectFile[], memory?: WorkspaceMemory): void {
    this.#review = undefined;
    this.#problems.show([]);
    this.workspace.open(files, memory);
  }

  /** The text has changed: what is being checked no longer counts. */
  invalidate(): void {
    this.#revision++;
  }

  #arranged(): void {
    this.#tabs.draw();
    this.#sumUp();
    if (this.#hasFailed) this.check();
    if (this.#review === undefined) return;
    const { name } = this.workspace.shown;
    const stray = isSourceName(name) && !this.#review.used.includes(name) ? name : undefined;
    if (stray !== this.#review.stray) this.check();
  }

  async #check(): Promise<void> {
    const { compiler, locale } = this.context;
    const [revision, { name }] = [this.#revision, this.workspace.shown];
    this.#hasFailed = false;
    try {
      const review = await compiler.review(this.context.project(), locale, name);
      if (revision !== this.#revision) return;
      this.#show(review);
      if (name !== this.workspace.shown.name) this.check();
    } catch (error) {
      [this.#review, this.#hasFailed] = [undefined, true];
      this.#problems.showFailure(reasonOf(error, locale));
    }
  }

  #show(review: Review): void {
    const revision = this.#revision;
    // After an edit, a fix's places are no longer right. The next check brings new ones.
    const fix = (diagnostic: PlainDiagnostic): void => {
      if (revision === this.#revision) this.workspace.fix(diagnostic);
    };
    const { fix: name } = this.context.words;
    this.#review = review;
    this.workspace.underline(review.diagnostics, (each) => (each.edits ? [{ name, apply: () => fix(each) }] : []));
    this.#problems.show(review.diagnostics, fix);
    this.#sumUp();
  }

  #sumUp(): void {
    const { files, openFiles, shown } = this.workspace;
    this.#problems.sumUp(this.#review, files, files[openFiles.indexOf(shown)]);
  }

  #cursorAt(offset: number): Cursor {
    const { name: path, state } = this.workspace.shown;
    const { project, locale } = this.context;
    const main = this.workspace.openFiles[0].name;
    return { texts: textsOf(project()), main, path, point: pointOfOffset(state.doc, offset), locale };
  }
}
