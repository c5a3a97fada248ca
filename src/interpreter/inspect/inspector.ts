/** The running calls of a machine that stands still, and the variables that each can see. */
import type { Locale } from "../../diagnostics/text.ts";
import type { Variable } from "../../ir/debug.ts";
import type { Program } from "../../ir/module.ts";
import type { Position, Roots } from "../frames.ts";
import type { Loader } from "../loader.ts";
import { type Bindings, operandsOf, Reader } from "./reader.ts";
import { Summaries } from "./summary.ts";
import { type Part, partsOf, type Value } from "./value.ts";
import { readView } from "./views.ts";

/** A running call of the user's code. */
export interface Activation extends Position {
  readonly frame: number;
  /** The references that it holds while it waits for a call. */
  readonly roots?: Roots;
}

type SameName = (first: string, second: string) => boolean;

const LONGEST_INHERITANCE = 10_000;

/** A field of a record or of an object, its own or inherited. */
export function fieldOf(holder: Value, name: string, isSameName: SameName = Object.is): Part | undefined {
  let value: Value | undefined = holder;
  for (let links = 0; value !== undefined && links < LONGEST_INHERITANCE; links++) {
    const record: Value = value.kind === "reference" ? value.target() : value;
    const fields: Part[] = record.kind === "compound" && record.first === undefined ? partsOf(record) : [];
    const own = [...fields, ...(record.attributes ?? [])].findLast((field) => isSameName(field.name, name));
    if (own !== undefined) return own;
    value = fields.find(({ isInherited }) => isInherited)?.read();
  }
  return undefined;
}

export class Inspector {
  readonly reader: Reader;
  readonly summaries: Summaries;
  readonly isSameName: SameName = (first, second) =>
    this.reader.debug.dialect.ignoresCase ? first.toLowerCase() === second.toLowerCase() : first === second;

  constructor(
    program: Program,
    private readonly loader: Loader,
    readonly locale: Locale,
  ) {
    this.reader = new Reader(program, loader);
    this.summaries = new Summaries(this.reader, locale);
  }

  /**
   * Goes outwards for as long as `visit` gives true. A frame's place is that of the call which it waits for. `latest`
   * gives one for a frame that has none: the running one, or one that waits for the runtime.
   */
  eachActivation(latest: Activation | undefined, visit: (activation: Activation) => boolean): void {
    const { machine } = this.loader;
    if (latest?.frame === machine.frame && !visit(latest)) return;
    machine.eachCall(({ position, roots }, frame) => {
      const known = position ?? (frame === latest?.frame ? latest : undefined);
      return known === undefined || visit({ site: known.site, owner: known.owner, frame, roots });
    });
  }

  innermost(latest?: Activation): Activation | undefined {
    let found: Activation | undefined;
    this.eachActivation(latest, (activation) => {
      found = activation;
      return false;
    });
    return found;
  }

  titleOf({ site, owner }: Position): string {
    return site.routine ?? this.reader.debug.titles.get(owner) ?? "?";
  }

  /** In the order of their declarations. */
  variables(activation: Activation, withHidden = false): Part[] {
    const bindings = this.reader.frameBindings(activation.frame, activation.owner);
    const all = this.#inScope(activation);
    const innermost = new Map(all.toReversed().map((variable) => [variable.name, variable]));
    return all
      .filter((variable) => withHidden || innermost.get(variable.name) === variable)
      .reverse()
      .map((variable) => this.#part(variable, bindings));
  }

  /** Those that the program uses. */
  globals(): Part[] {
    return this.reader.debug.globals
      .map((variable) => this.#part(variable, operandsOf([])))
      .filter((part) => part.read().kind !== "unreadable");
  }

  /** What a name means there: a variable, a field of the receiver, or a global. */
  find(name: string, activation: Activation | undefined): Part | undefined {
    if (activation !== undefined) {
      const bindings = this.reader.frameBindings(activation.frame, activation.owner);
      const visible = this.#inScope(activation);
      const [own, receiver] = [
        visible.find((each) => this.isSameName(each.name, name)),
        visible.find((each) => each.isReceiver),
      ];
      if (own !== undefined) return this.#part(own, bindings);
      const field = receiver && fieldOf(this.#part(receiver, bindings).read(), name);
      if (field !== undefined) return field;
    }
    const named = this.reader.debug.globals.filter((variable) => this.isSameName(variable.name, name));
    const global = named.find(({ file }) => file === activation?.site.file) ?? named.at(0);
    return global && this.#part(global, operandsOf([]));
  }

  /** Whether a variable of the call's own has that name. */
  sees({ site, owner }: Position, name: string): boolean {
    const { scopes } = this.reader.debug;
    let index = site.scope;
    while (index !== undefined && !this.isSameName(scopes[index].variable.name, name)) index = scopes[index].outer;
    return index !== undefined && scopes[index].owner === owner;
  }

  /** Innermost first. */
  #inScope({ site, owner }: Position): Variable[] {
    const { scopes } = this.reader.debug;
    const variables: Variable[] = [];
    for (let index = site.scope; index !== undefined && scopes[index].owner === owner; index = scopes[index].outer)
      variables.push(scopes[index].variable);
    return variables;
  }

  #part({ name, type, view }: Variable, bindings: Bindings): Part {
    return { name, type, read: () => readView(this.reader, view, bindings) };
  }
}
