/** What an expression may say in the program's language, besides its variables: `null`, `true`, an enumerator. */
import type { Value } from "../../interpreter/inspect/value.ts";
import type { DebugInformation, View } from "../../ir/debug.ts";

/** Whatever the language, since a variable of that name is found first. */
const COMMON: Readonly<Record<string, number>> = { NULL: 0, null: 0, false: 0, true: 1 };

function childrenOf(view: View): readonly View[] {
  if (view.kind === "choice") return [view.otherwise, ...view.cases.map((each) => each.view)];
  return view.kind === "record" ? view.fields.map((field) => field.view) : [];
}

export class Vocabulary {
  readonly floorsDivision: boolean;
  readonly firstCharacter: number;
  #words?: Map<string, number | undefined>;

  constructor(private readonly debug: DebugInformation) {
    this.floorsDivision = debug.dialect.floorsDivision ?? false;
    this.firstCharacter = debug.dialect.firstCharacter ?? 0;
  }

  truth(isTrue: boolean): Value {
    const [no, yes] = this.debug.dialect.truths ?? ["false", "true"];
    return { kind: "word", text: isTrue ? yes : no, number: BigInt(isTrue) };
  }

  word(text: string): Value | undefined {
    this.#words ??= this.#gather();
    const number = this.#words.get(text);
    return this.#words.has(text)
      ? { kind: "word", text, number: number === undefined ? undefined : BigInt(number) }
      : undefined;
  }

  #gather(): Map<string, number | undefined> {
    const { scopes, globals, templates } = this.debug;
    const words = new Map<string, number | undefined>(Object.entries(COMMON));
    const views = new Set([
      ...scopes.map(({ variable }) => variable.view),
      ...globals.map(({ view }) => view),
      ...templates.values(),
    ]);
    for (const view of views) {
      if (view.kind === "word") words.set(view.text, view.number);
      for (const child of childrenOf(view)) views.add(child);
    }
    return words;
  }
}
