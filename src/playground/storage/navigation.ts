/**
 * Which program the tab shows. An example or a link is named by the address, and anything else by the tab's history
 * entry, so reloading and going back both work. Only an edit stores anything, and the first edit always starts a new draft.
 */
import type { Moment } from "../moment.ts";
import { type Example, type Project, parseProject, type Settings } from "../project.ts";
import type { Words } from "../words.ts";
import type { Draft, Drafts } from "./drafts.ts";
import { editedLine } from "./edited-line.ts";
import { decodeLink, LINK_PREFIX } from "./links.ts";

const EXAMPLE_PREFIX = "#example=";

/** Something to tell the reader, in whichever locale. */
export type News = (words: Words) => string;

export interface Opened {
  readonly project: Project;
  readonly example?: Example;
  readonly breakpoints?: Moment["breakpoints"];
  /** Where to debug it, once the reader says so. */
  readonly moment?: Moment;
  readonly news?: News;
}

/** The state of a history entry. */
interface Entry {
  readonly draft?: string;
  /** It showed the first example, since there was no draft to show. */
  readonly isFresh?: boolean;
  /** The options that were tried on an example or a link. */
  readonly settings?: Partial<Settings>;
}

/** The page's own address, with no program in it. */
export function bareAddress(): string {
  return location.href.split("#")[0];
}

function presentEntry(): Entry {
  return history.state ?? {};
}

/** Browsers escape some characters of an address, and programs for mail and chat escape more. */
function presentHash(): string {
  try {
    return decodeURIComponent(location.hash);
  } catch {
    return location.hash;
  }
}

export class Navigation {
  /** The draft that edits go to, once there is one. */
  draft?: Draft;
  /** The project as it was last opened or saved. */
  #known?: Project;
  /** Counts moves, so that one which has been overtaken gives up. */
  #turn = 0;

  constructor(
    public examples: readonly Example[],
    readonly drafts: Drafts,
  ) {}

  /**
   * What the address and the history entry name; failing that the latest draft, or the first example. Gives undefined if
   * the reader has moved on meanwhile.
   */
  async current(): Promise<Opened | undefined> {
    const turn = ++this.#turn;
    const named = await this.#named(presentHash());
    if (turn !== this.#turn) return undefined;
    const { opened, draft } = typeof named === "object" ? { opened: named, draft: undefined } : this.#unnamed(named);
    const project = parseProject({ ...opened.project, ...presentEntry().settings }) ?? opened.project;
    return this.#arrive({ ...opened, project }, draft);
  }

  goToExample(example: Example): Opened {
    history.pushState(null, "", EXAMPLE_PREFIX + encodeURI(example.name));
    return this.#arrive(this.#ofExample(example));
  }

  goToDraft(draft: Draft): Opened {
    history.pushState({ draft: draft.id } satisfies Entry, "", bareAddress());
    return this.#arrive({ project: draft.project }, draft);
  }

  goToNew(project: Project): Opened {
    return this.goToDraft(this.drafts.save(project, undefined, editedLine(undefined, project)));
  }

  /** Takes the examples of another locale. One that is shown, and so was never edited, gives way to its twin. */
  translate<Shown extends Opened>(shown: Shown, examples: readonly Example[]): Shown {
    this.examples = examples;
    const example = examples.find(({ name }) => name === shown.example?.name);
    if (example === undefined) return shown;
    this.#known = { ...shown.project, files: example.project.files, input: example.project.input };
    return { ...shown, example, project: this.#known };
  }

  save(project: Project): void {
    this.draft = this.drafts.save(project, this.draft, editedLine(this.#known, project));
    this.#known = project;
    if (this.draft.id === presentEntry().draft && location.hash === "") return;
    history.replaceState({ draft: this.draft.id } satisfies Entry, "", bareAddress());
  }

  /** Trying an option on an example or a link is not worth a draft, so the history entry holds it. */
  saveSettings(project: Project, changed: Partial<Settings>): void {
    const entry = presentEntry();
    if (this.draft !== undefined) this.save(project);
    else history.replaceState({ ...entry, settings: { ...entry.settings, ...changed } } satisfies Entry, "");
  }

  #arrive(opened: Opened, draft?: Draft): Opened {
    this.#turn++;
    this.#known = opened.project;
    this.draft = draft;
    return opened;
  }

  #ofExample(example: Example): Opened {
    return { project: example.project, example };
  }

  /** What the address names, or why it cannot be opened. */
  async #named(hash: string): Promise<Opened | News | undefined> {
    if (hash === "") return undefined;
    if (hash.startsWith(EXAMPLE_PREFIX)) {
      const wanted = hash.slice(EXAMPLE_PREFIX.length);
      const example = this.examples.find(({ name }) => name === wanted);
      return example ? this.#ofExample(example) : (words) => words.noSuchExample(wanted);
    }
    const content = hash.startsWith(LINK_PREFIX) ? await decodeLink(hash) : "damaged";
    if (typeof content === "string") return (words) => words.links[content];
    const { moment, ...project } = content;
    return { project, moment, breakpoints: moment?.breakpoints, news: (words) => words.links.opened };
  }

  /** The choice is written into the entry, so that coming back to it gives the same, whatever was edited meanwhile. */
  #unnamed(failure: News | undefined): { opened: Opened; draft?: Draft } {
    const entry = presentEntry();
    const isNew = entry.draft === undefined && !entry.isFresh;
    const draft = isNew ? this.drafts.list().at(0) : this.drafts.find(entry.draft ?? "");
    if (isNew) history.replaceState((draft ? { draft: draft.id } : { isFresh: true }) satisfies Entry, "");
    if (draft !== undefined) return { opened: { project: draft.project, news: failure }, draft };
    const news: News | undefined = entry.draft === undefined ? undefined : (words) => words.draftGone;
    return { opened: { ...this.#ofExample(this.examples[0]), news: failure ?? news } };
  }
}
