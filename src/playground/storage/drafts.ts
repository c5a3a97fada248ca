/**
 * Each draft is stored under a key of its own, `cruzeiro.draft.ID`, as the JSON of `{ version, saved, project }` and
 * perhaps `edited`. Every later release must open version 1. An entry that this release cannot read is left as it is.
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
  /** The line that was last edited, by which drafts of one example can be told apart. */
  readonly edited?: string;
  /** Present if the browser would not store it. `replaces` is the time of the stored version that it was made from. */
  readonly unstored?: { readonly replaces?: number };
}

function idsIn(store: Store): string[] {
  return store.keys().flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
}

function readFrom(store: Store, id: string): Draft | undefined {
  try {
    const { version, saved, project: stored, edited, unstored } = JSON.parse(store.read(PREFIX + id) ?? "{}");
    const project = version === VERSION && Number.isFinite(saved) ? parseProject(stored) : undefined;
    return (
      project && { id, saved, project, ...(typeof edited === "string" && { edited }), ...(unstored && { unstored }) }
    );
  } catch {
    return undefined;
  }
}

function writeTo(store: Store, { id, ...rest }: Draft): boolean {
  return store.write(PREFIX + id, JSON.stringify({ version: VERSION, ...rest }));
}

export class Drafts {
  /** Those that `store` refused. They last as long as the page, or as the tab if `spare` takes them. */
  readonly #unstored: Map<string, Draft>;

  constructor(
    private readonly store: Store,
    private readonly spare: Store,
  ) {
    const kept = idsIn(spare).flatMap((id) => readFrom(spare, id) ?? []);
    this.#unstored = new Map(kept.map((draft) => [draft.id, draft]));
  }

  /** Whether closing the tab would lose work. */
  get areAtRisk(): boolean {
    return this.#unstored.size > 0;
  }

  /** The latest first. */
  list(): Draft[] {
    const ids = new Set([...this.#unstored.keys(), ...idsIn(this.store)]);
    return [...ids].flatMap((id) => this.find(id) ?? []).sort((first, second) => second.saved - first.saved);
  }

  find(id: string): Draft | undefined {
    return this.#unstored.get(id) ?? readFrom(this.store, id);
  }

  /** Replaces `earlier`, unless another tab has changed that since: then both are kept. */
  save(project: Project, earlier?: Draft, edited = earlier?.edited): Draft {
    const expected = earlier?.unstored ? earlier.unstored.replaces : earlier?.saved;
    const isStillOurs = earlier !== undefined && readFrom(this.store, earlier.id)?.saved === expected;
    const id = isStillOurs ? earlier.id : Math.random().toString(36).slice(2);
    const draft: Draft = { id, saved: Math.max(Date.now(), (earlier?.saved ?? 0) + 1), project, edited };
    if (earlier?.unstored) this.#release(earlier.id);
    if (writeTo(this.store, draft)) return draft;
    const unstored: Draft = { ...draft, unstored: { replaces: isStillOurs ? expected : undefined } };
    this.#unstored.set(id, unstored);
    writeTo(this.spare, unstored);
    return unstored;
  }

  remove(id: string): void {
    this.#release(id);
    this.store.remove(PREFIX + id);
  }

  #release(id: string): void {
    this.#unstored.delete(id);
    this.spare.remove(PREFIX + id);
  }
}
