/** Scopes and variables, under the numbers that the protocol asks for them by. Those hold until the program moves. */
import type { DebugProtocol } from "@vscode/debugprotocol";
import { fileTitle, messages, Refused } from "../../debugger/messages.ts";
import type { Session } from "../../debugger/session.ts";
import type { Item } from "../../debugger/state.ts";
import type { Locale } from "../../diagnostics/text.ts";
import { WORDS } from "./words.ts";

type Listed = Item | { readonly name: string; readonly text: string };

interface Container {
  readonly isIndexed: boolean;
  list(start?: number, count?: number): readonly Listed[];
}

/** For an editor that does not ask for pages. */
const MOST_PARTS = 10_000;
const LONGEST_TEXT = 10_000;

export class Variables {
  readonly #containers = new Map<number, Container>();
  #lastReference = 0;

  constructor(
    private readonly session: Session,
    private readonly locale: Locale,
  ) {}

  forget(): void {
    this.#containers.clear();
  }

  scopes(call: number): DebugProtocol.Scope[] {
    const { session, locale } = this;
    const scope = (name: "locals" | "globals" | "written", list: Container["list"]): DebugProtocol.Scope => ({
      name: WORDS[name][locale],
      variablesReference: this.#add({ isIndexed: false, list }),
      expensive: false,
    });
    return [
      { ...scope("locals", () => session.variables(call)), presentationHint: "locals" },
      ...(session.globals().length === 0 ? [] : [scope("globals", () => session.globals())]),
      scope("written", () => this.#written()),
    ];
  }

  list({ variablesReference, filter, start, count }: DebugProtocol.VariablesArguments): DebugProtocol.Variable[] {
    const { isIndexed, list } = this.#container(variablesReference);
    if (filter !== undefined && (filter === "indexed") !== isIndexed) return [];
    return list(start, count || MOST_PARTS).map((item) => this.describe(item));
  }

  find(reference: number, name: string): Item | undefined {
    const { isIndexed, list } = this.#container(reference);
    const start = isIndexed ? Number(name) - Number(list(0, 1).at(0)?.name) : 0;
    const found = list(start || 0, MOST_PARTS).find((item) => item.name === name);
    return found !== undefined && "handle" in found ? found : undefined;
  }

  describe(item: Listed): DebugProtocol.Variable {
    const plain = { name: item.name, value: item.text, variablesReference: 0 };
    if (!("handle" in item)) return plain;
    const { type, handle, partCount, isIndexed } = item;
    if (partCount === 0) return { ...plain, type };
    const list: Container["list"] = (start, count) => this.session.parts(handle, start, count);
    return {
      ...plain,
      type,
      variablesReference: this.#add({ isIndexed, list }),
      [isIndexed ? "indexedVariables" : "namedVariables"]: partCount,
    };
  }

  /** The console cannot take text back, so this is where the output follows the step. */
  #written(): Listed[] {
    const tail = (text: string): string =>
      (text.length > LONGEST_TEXT ? "..." : "") + JSON.stringify(text.slice(-LONGEST_TEXT));
    const output = this.session.output();
    const streams = ["stdout", "stderr"].map((name) => ({
      name,
      text: tail(output.map(({ stream, text }) => (stream === name ? text : "")).join("")),
    }));
    return [
      ...streams,
      ...this.session.files().map((file) => ({
        name: fileTitle(file)[this.locale],
        text: tail(new TextDecoder().decode(file.bytes)),
      })),
    ];
  }

  #container(reference: number): Container {
    const container = this.#containers.get(reference);
    if (container === undefined) throw new Refused(messages.staleValue);
    return container;
  }

  #add(container: Container): number {
    this.#containers.set(++this.#lastReference, container);
    return this.#lastReference;
  }
}
