/** The editing half of the page: files, text, and the problems that are found as the text is typed. */

import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import { box, element } from "../../page/dom.ts";
import { reasonOf } from "../../page/words.ts";
import { coalesce } from "../coalesce.ts";
import type { Cursor } from "../compiler/questions.ts";
import type { Context } from "../context.ts";
import { textsOf } from "../project.ts";
import { type Asking, assistance } from "./assistance.ts";
import { notationOf } from "./colours.ts";
import { Commands } from "./commands.ts";
import { FileTabs } from "./file-tabs.ts";
import { pointOfOffset } from "./marks.ts";
import { Problems } from "./problems.ts";
import { Workspace, type WorkspaceListener } from "./workspace.ts";

export class EditorPane {
  readonly root: HTMLElement;
  readonly workspace: Workspace;
  readonly check = coalesce(() => this.#check());
  readonly #problems: Problems;
  /** Counts changes, so that an answer about an older text is dropped. */
  #revision = 0;

  constructor(
    private readonly context: Context,
    buttons: readonly HTMLElement[],
    listener: Omit<WorkspaceListener, "onArrange">,
  ) {
    const { words } = context;
    const asking: Asking = {
      compiler: context.compiler,
      cursorAt: (offset) => this.#cursorAt(offset),
      selectors: () => notationOf(this.workspace.shown.name)?.selectors ?? [],
    };
    const commands = new Commands(context, asking, () => this.workspace);
    this.workspace = new Workspace(words, { ...listener, onArrange: () => tabs.draw() }, [
      assistance(asking),
      commands.keys(),
    ]);
    const tabs = new FileTabs(words, this.workspace);
    this.#problems = new Problems(words, (position) => this.workspace.goTo(position));
    this.root = element(
      "section",
      { className: "pane", "aria-label": words.editor },
      box("pane-head", tabs.root, ...buttons),
      box("code", this.workspace.view.dom),
      this.#problems.list,
      box("pane-foot", this.#problems.summary.root, element("span", { id: "keys" }, words.keys), commands.buttons()),
    );
  }

  /** The text has changed: what is being checked no longer counts. */
  invalidate(): void {
    this.#revision++;
  }

  async #check(): Promise<void> {
    const { compiler, locale } = this.context;
    const revision = this.#revision;
    try {
      const diagnostics = await compiler.check(this.context.project(), locale);
      if (revision === this.#revision) this.show(diagnostics);
    } catch (error) {
      this.#problems.showFailure(reasonOf(error));
    }
  }

  show(diagnostics: readonly PlainDiagnostic[]): void {
    const revision = this.#revision;
    // After an edit, a fix's places are no longer right. The next check brings new ones.
    const fix = (diagnostic: PlainDiagnostic): void => {
      if (revision === this.#revision) this.workspace.fix(diagnostic);
    };
    const { fix: name } = this.context.words;
    this.workspace.underline(diagnostics, (each) => (each.edits ? [{ name, apply: () => fix(each) }] : []));
    this.#problems.show(diagnostics, fix);
  }

  #cursorAt(offset: number): Cursor {
    const { name: path, state } = this.workspace.shown;
    const { project, locale } = this.context;
    const main = this.workspace.openFiles[0].name;
    return { texts: textsOf(project()), main, path, point: pointOfOffset(state.doc, offset), locale };
  }
}
