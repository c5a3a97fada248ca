/** The checker's classes, members and variables, as an editor sees them. */
import type { Text } from "../../../diagnostics/text.ts";
import { joinSpans, type Span } from "../../../source/span.ts";
import type { Hierarchy } from "../../shared/hierarchy.ts";
import type { Description, ProgramSymbol, Shape } from "../../symbols.ts";
import { summaries } from "../messages/symbols.ts";
import type * as ast from "../syntax/ast.ts";
import type { BuiltIn, Class, DeclaredVariable, Member, Method, Type } from "./tree.ts";
import { objectOf, typeName } from "./types.ts";

export const PRINT: ProgramSymbol = {
  name: "print",
  kind: "function",
  describe: () => ({ signature: "print(value, ...)", parameters: ["value, ..."], summary: summaries.print }),
};

export function builtInSymbol({ name, parameters: types, result }: BuiltIn): ProgramSymbol {
  const parameters = types.map((type) => `${typeName(type)} value`);
  const signature = `${typeName(result)} ${name}(${parameters.join(", ")})`;
  return { name, kind: "function", describe: () => ({ signature, parameters, summary: summaries[name] }) };
}

export function programSymbol({ name, span }: ast.Program): ProgramSymbol {
  const describe = (): Description => ({ signature: `${name.text} { ... }` });
  return { name: name.text, kind: "module", span: name.span, extent: span, describe };
}

function extentOf({ span, value }: ast.Declaration | ast.Attribute): Span {
  return joinSpans(span, value?.span ?? span);
}

/** A variable of a method's type can be called, and its parameters are those of the type. */
function describeValue(name: string, type: Type, summary?: Text): Description {
  const parameters = type.kind === "method" ? type.parameters.map(typeName) : undefined;
  return { signature: `${typeName(type)} ${name}`, parameters, summary };
}

function isConstructor(method: Method): boolean {
  return method.owner.construct === method;
}

function describeMethod(method: Method): Description {
  const { name, owner, syntax, type } = method;
  const parameters = method.parameters.map((parameter) => `${typeName(parameter.type)} ${parameter.name}`);
  const result = syntax.result === undefined ? "" : `${typeName(type.result)} `;
  const title = isConstructor(method) ? name : `${owner.name}.${name}`;
  return { signature: `${result}${title}(${parameters.join(", ")})`, parameters };
}

export class Symbols {
  /** The hierarchy is asked for only after checking. */
  constructor(private readonly hierarchy: () => Hierarchy<Class>) {}

  ofClass(declared: Class): ProgramSymbol {
    const { name, parent, span } = declared.syntax;
    return {
      name: name.text,
      kind: "class",
      span: name.span,
      extent: span,
      describe: () => ({ signature: `class ${name.text}${parent ? ` extends ${parent.text}` : ""}` }),
      shape: () => ({ result: () => this.shapeOf(objectOf(declared)), callees: () => [this.#ofConstructor(declared)] }),
    };
  }

  ofMember(member: Member): ProgramSymbol {
    const { name, owner, syntax } = member;
    const common = { name, span: syntax.name.span, shape: (): Shape | undefined => this.shapeOf(member.type) };
    if (member.kind === "attribute") {
      const describe = (): Description => describeValue(`${owner.name}.${name}`, member.type);
      return { ...common, kind: "field", extent: extentOf(member.syntax), describe };
    }
    const kind = isConstructor(member) ? "constructor" : "method";
    return { ...common, kind, extent: syntax.span, describe: () => describeMethod(member) };
  }

  ofVariable({ kind, name, type, syntax }: DeclaredVariable): ProgramSymbol {
    return {
      name,
      kind,
      span: syntax.name.span,
      extent: "kind" in syntax ? extentOf(syntax) : undefined,
      describe: () => describeValue(name, type),
      shape: () => this.shapeOf(type),
    };
  }

  ofThis(owner: Class): ProgramSymbol {
    const type = objectOf(owner);
    const describe = (): Description => describeValue("this", type, summaries.this);
    return { name: "this", kind: "constant", describe, shape: () => this.shapeOf(type) };
  }

  /** Its own first, then those that it inherits. */
  membersOf(owner: Class): ProgramSymbol[] {
    const all = [...this.hierarchy().ancestors(owner)].flatMap(({ members }) => [...members.values()]);
    const seen = new Set<string>();
    return all.filter(({ name }) => !seen.has(name) && seen.add(name)).map((member) => this.ofMember(member));
  }

  shapeOf(type: Type): Shape | undefined {
    if (type.kind === "object") return { members: () => this.membersOf(type.of) };
    return type.kind === "method" ? { result: () => this.shapeOf(type.result) } : undefined;
  }

  #ofConstructor({ name, construct }: Class): ProgramSymbol {
    if (construct !== undefined) return this.ofMember(construct);
    return { name, kind: "constructor", describe: () => ({ signature: `${name}()`, parameters: [] }) };
  }
}
