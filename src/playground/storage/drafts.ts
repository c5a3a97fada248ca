/**
 * Each draft is stored under a key of its own, `cruzeiro.draft.ID`, as the JSON of `{ version, saved, project }`.
 * Every later release must open version 1. An entry that this release cannot read is left as it is.
 */
import { type Project, parseProject } from "../project.ts";
import type { Store } from "./store.ts";

const VERSION = 1;
const PREFIX = "draft.";

export interface Draft {
  readonly id: string;
  /** In milliseconds since 1970. */
  readonly saved: number;
  readonly project: Project;
}

export class Drafts {
  constructor(private readonly store: Store) {}

  /** The latest first. */
  list(): Draft[] {
    const ids = this.store.keys().flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
    return ids.flatMap((id) => this.find(id) ?? []).sort((first, second) => second.saved - first.saved);
  }

  find(id: string): Draft | undefined {
    try {
      const { version, saved, project: stored } = JSON.parse(this.store.read(PREFIX + id) ?? "{}");
      const project = version === VERSION && Number.isFinite(saved) ? parseProject(stored) : undefined;
      return project && { id, saved, project };
    } catch {
      return undefined;
    }
  }

  /**
   * Replaces `earlier`, unless another tab has changed that since: then both are kept.
   * Gives undefined if the browser would not store it.
   */
  save(project: Project, earlier?: Draft): Draft | undefined {
    const isStillOurs = earlier !== undefined && this.find(earlier.id)?.saved === earlier.saved;
    const id = isStillOurs ? earlier.id : Math.random().toString(36).slice(2);
    const saved = Math.max(Date.now(), (earlier?.saved ?? 0) + 1);
    const isStored = this.store.write(PREFIX + id, JSON.stringify({ version: VERSION, saved, project }));
    return isStored ? { id, saved, project } : undefined;
  }

  remove(id: string): void {
    this.store.remove(PREFIX + id);
  }
}
