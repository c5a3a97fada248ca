/** Classes, members and variables as an editor sees them, with what inference knows of their values. */
import type { Text } from "../../../diagnostics/text.ts";
import type { ProgramSymbol, Shape, SymbolKind } from "../../symbols.ts";
import type { Possibilities } from "../analysis/cells.ts";
import type { MemberKind } from "../analysis/members.ts";
import type { Reach } from "../analysis/reach.ts";
import { holds, returns, summaries } from "../messages/symbols.ts";
import type { Method, Name, Routine } from "../syntax/ast.ts";
import type { Class } from "./tree.ts";

function provided(
  name: keyof typeof summaries,
  kind: SymbolKind,
  signature: string,
  parameters?: string[],
): ProgramSymbol {
  return { name, kind, describe: () => ({ signature, parameters, summary: summaries[name] }) };
}

export const OUTPUT_METHODS: readonly ProgramSymbol[] = [
  provided("print", "method", "io.print(n)", ["n"]),
  provided("dump", "method", "io.dump(object)", ["object"]),
];

export const MAIN: ProgramSymbol = provided("main", "function", "main()");

export const IO: ProgramSymbol = {
  ...provided("io", "constant", "io"),
  shape: () => ({ members: () => OUTPUT_METHODS }),
};

export const PROTOTYPE = provided("_prototype", "field", "_prototype");

export const META_ACTIONS: readonly ProgramSymbol[] = [
  provided("_insert", "method", "_insert(n): text", ["n"]),
  provided("_replace", "method", "_replace(n): text", ["n"]),
  provided("_delete", "method", "_delete(n):", ["n"]),
];

/** For a name that is no error until it is reached. It is recorded, so that it is not taken for a use of a namesake. */
export function unresolved(name: string): ProgramSymbol {
  return { name, kind: "variable", describe: () => ({ signature: name, summary: summaries.unresolved }) };
}

function summarize(say: typeof holds, found: Possibilities | undefined): Text | undefined {
  if (found === undefined || (found.classes.size === 0 && !found.hasInteger)) return undefined;
  return say(
    [...found.classes].map(({ name }) => name),
    found.hasNumber,
  );
}

export class Symbols {
  constructor(private readonly reach: Reach) {}

  ofClass(declared: Class): ProgramSymbol {
    const { name, span, syntax } = declared;
    return {
      name,
      kind: "class",
      span,
      extent: syntax.extent,
      describe: () => ({ signature: `class ${name}` }),
      shape: () => ({ members: () => [...declared.methods.values()].map((method) => this.ofMethod(declared, method)) }),
    };
  }

  ofAttribute(owner: Class, { text, span }: Name): ProgramSymbol {
    const found = (): Possibilities | undefined => this.reach.attribute(owner, text);
    const describe: ProgramSymbol["describe"] = () => ({
      signature: `vars ${owner.name}.${text}`,
      summary: summarize(holds, found()),
    });
    return { name: text, kind: "field", span, extent: span, describe };
  }

  ofMethod(owner: Class, method: Method): ProgramSymbol {
    const parameters = method.parameters.map(({ text }) => text);
    const { name, extent } = method;
    return {
      name: name.text,
      kind: "method",
      span: name.span,
      extent,
      describe: () => ({
        signature: `method ${owner.name}.${name.text}(${parameters.join(", ")})`,
        parameters,
        summary: summarize(returns, this.reach.result(method)),
      }),
      shape: () => ({ members: () => META_ACTIONS }),
    };
  }

  /** The member of that name, if the class has one. */
  ofMember(owner: Class, kind: MemberKind, name: string): ProgramSymbol[] {
    const method = kind === "methods" ? owner.methods.get(name) : undefined;
    if (method !== undefined) return [this.ofMethod(owner, method)];
    const attribute = kind === "attributes" ? owner.syntax.attributes.find(({ text }) => text === name) : undefined;
    return attribute === undefined ? [] : [this.ofAttribute(owner, attribute)];
  }

  /** `guess` gives the classes of the objects that it holds where inference knows of none. */
  ofVariable(
    routine: Routine,
    { text, span }: Name,
    kind: "parameter" | "variable",
    guess: () => Iterable<Class>,
  ): ProgramSymbol {
    const found = (): Possibilities | undefined => this.reach.variable(routine, text);
    return {
      name: text,
      kind,
      span,
      extent: kind === "variable" ? span : undefined,
      describe: () => ({ signature: kind === "variable" ? `vars ${text}` : text, summary: summarize(holds, found()) }),
      shape: () => this.shapeOf(found(), guess),
    };
  }

  ofSelf(routine: Routine, owner: Class): ProgramSymbol {
    const classes = (): Class[] => [owner, ...(this.reach.variable(routine, "self")?.classes ?? [])];
    return {
      name: "self",
      kind: "constant",
      describe: () => ({ signature: `self: ${owner.name}`, summary: summaries.self }),
      shape: () => ({ members: () => this.#membersOf(classes()) }),
    };
  }

  shapeOf(found: Possibilities | undefined, guess: () => Iterable<Class>): Shape {
    if (found !== undefined && found.classes.size > 0) return { members: () => this.#membersOf(found.classes) };
    return { members: () => (found?.hasNumber ? [] : this.#membersOf(guess())) };
  }

  #membersOf(classes: Iterable<Class>): ProgramSymbol[] {
    const members = this.reach
      .chain(classes)
      .flatMap((owner) => [
        ...owner.syntax.attributes.map((attribute) => this.ofAttribute(owner, attribute)),
        ...[...owner.methods.values()].map((method) => this.ofMethod(owner, method)),
      ]);
    return [...members, PROTOTYPE];
  }
}
