/**
 * Which program the tab shows. An example or a link is named by the address, and a draft by the tab's history entry, so
 * reloading and going back both work. Only an edit stores anything, and the first edit always starts a new draft.
 */
import type { Moment } from "../moment.ts";
import type { Example, Project } from "../project.ts";
import type { Draft, Drafts } from "./drafts.ts";
import { decodeLink, LINK_PREFIX } from "./links.ts";

const EXAMPLE_PREFIX = "#example=";

export interface Opened {
  readonly project: Project;
  readonly example?: Example;
  readonly breakpoints?: Moment["breakpoints"];
  /** Where to debug it. One that came from a link waits until the reader says so. */
  readonly moment?: Moment;
  /** What the reader should be told about the link that was followed. */
  readonly link?: "opened" | "damaged" | "newer";
}

function hashOf({ name }: Example): string {
  return EXAMPLE_PREFIX + encodeURI(name);
}

/** The page's own address, with no program in it. */
export function bareAddress(): string {
  return location.href.split("#")[0];
}

export class Navigation {
  /** The draft that edits go to, once there is one. */
  draft?: Draft;

  constructor(
    readonly examples: readonly Example[],
    readonly drafts: Drafts,
  ) {}

  /** What the address and the history entry name; failing that the latest draft, or the first example. */
  async current(): Promise<Opened> {
    const example = this.examples.find((candidate) => hashOf(candidate) === location.hash);
    const content = location.hash.startsWith(LINK_PREFIX) ? await decodeLink(location.hash) : undefined;
    this.draft = undefined;
    if (example !== undefined) return { project: example.project, example };
    if (typeof content === "object") {
      const { moment, ...project } = content;
      return { project, moment, breakpoints: moment?.breakpoints, link: "opened" };
    }
    this.draft = this.drafts.find(history.state?.draft ?? "") ?? this.drafts.list().at(0);
    if (this.draft !== undefined) return { project: this.draft.project, link: content };
    return { project: this.examples[0].project, example: this.examples[0], link: content };
  }

  goToExample(example: Example): Opened {
    this.draft = undefined;
    history.pushState(null, "", hashOf(example));
    return { project: example.project, example };
  }

  goToDraft(draft: Draft): Opened {
    this.draft = draft;
    history.pushState({ draft: draft.id }, "", bareAddress());
    return { project: draft.project };
  }

  goToNew(project: Project): Opened {
    this.draft = undefined;
    history.pushState(null, "", bareAddress());
    this.save(project);
    return { project };
  }

  /** Gives whether the browser stored it. */
  save(project: Project): boolean {
    const draft = this.drafts.save(project, this.draft);
    if (draft === undefined) return false;
    if (draft.id !== history.state?.draft) history.replaceState({ draft: draft.id }, "", bareAddress());
    this.draft = draft;
    return true;
  }
}
