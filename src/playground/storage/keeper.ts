/** Keeps the present project in its draft, and warns for as long as the browser will not store that. */
import { button } from "../../page/dom.ts";
import type { Context } from "../context.ts";
import { downloadProject } from "../header/downloads.ts";
import { Notice } from "../notice.ts";
import type { Settings } from "../project.ts";
import type { Draft } from "./drafts.ts";
import type { Navigation } from "./navigation.ts";

export class Keeper {
  /** It is apart from other news, which must not take its place. */
  readonly warning: Notice;

  constructor(
    private readonly context: Context,
    private readonly navigation: Navigation,
  ) {
    this.warning = new Notice(context.words.dismiss);
  }

  save(): void {
    this.#storing(() => this.navigation.save(this.context.project()));
  }

  saveSettings(changed: Partial<Settings>): void {
    this.#storing(() => this.navigation.saveSettings(this.context.project(), changed));
  }

  /** That may make room for the present one. */
  remove({ id }: Draft): void {
    this.navigation.drafts.remove(id);
    if (this.#isUnstored && this.navigation.draft?.id !== id) this.save();
  }

  warnIfUnstored(): void {
    const { words } = this.context;
    const offer = button(words.downloadProject, () => downloadProject(this.context), "download");
    if (this.#isUnstored) this.warning.show(words.cannotSave, offer);
    else this.warning.hide();
  }

  get #isUnstored(): boolean {
    return this.navigation.draft?.unstored !== undefined;
  }

  /** A warning that was dismissed does not come back at every key. */
  #storing(store: () => void): void {
    const wasUnstored = this.#isUnstored;
    store();
    if (this.#isUnstored !== wasUnstored) this.warnIfUnstored();
  }
}
