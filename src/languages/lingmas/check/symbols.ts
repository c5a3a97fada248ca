/** Lingmas's declarations as an editor sees them. */
import { textOf } from "../../../source/span.ts";
import { DRAWING_SUMMARIES } from "../../shared/drawing-summaries.ts";
import type { Description, ProgramSymbol, Shape } from "../../symbols.ts";
import { snippet } from "../messages/snippet.ts";
import { BUILTIN_SUMMARIES, ERROR_SUMMARIES, MESSAGE_SUMMARY } from "../messages/symbols.ts";
import type * as ast from "../syntax/ast.ts";
import type { Meaning, Overload } from "./context.ts";
import { describeOverload, describeParameters } from "./signatures.ts";
import { drawingNameOf } from "./standard-package.ts";
import { ERROR_KINDS, type ErrorKind, type Variable } from "./tree.ts";
import {
  baseOf,
  declarationText,
  type EnumType,
  type Field,
  fieldsOf,
  isOpaque,
  type NamedType,
  STRING,
  type Type,
  typeName,
} from "./types.ts";

export function shapeOfType(type: Type): Shape {
  const base = baseOf(type);
  return {
    members: (_operator, { file }) => (isOpaque(base, file) ? [] : fieldsOf(base).map(fieldSymbol)),
    element: () => (base.kind === "array" ? shapeOfType(base.element) : undefined),
  };
}

/** With the bounds that were written, as in `int a[2..6]`. */
function declaratorText(type: Type, { name, dimensions }: Pick<ast.Declarator, "name" | "dimensions">): string {
  const bounds = dimensions.map(({ span }) => textOf(span));
  return declarationText(type, name.text).replaceAll("[]", (open) => bounds.shift() ?? open);
}

function withValue(text: string, { initial }: ast.Declarator): string {
  return initial === undefined ? text : `${text} = ${snippet(initial.span)}`;
}

function fieldText({ type, declarator }: Field): string {
  return withValue(declaratorText(type, declarator), declarator);
}

export function fieldSymbol(field: Field): ProgramSymbol {
  const { name, span, type, declarator } = field;
  const describe = (): Description => ({ signature: fieldText(field) });
  return { name, kind: "field", span, extent: declarator.span, describe, shape: () => shapeOfType(type) };
}

function variableText({ name, type, role }: Omit<Variable, "owner">, declarator?: ast.Declarator): string {
  if (declarator === undefined) return declarationText(type, role === "reference" ? `*${name}` : name);
  const text = declaratorText(type, declarator);
  return role === "constant" ? withValue(`const ${text}`, declarator) : text;
}

export function variableSymbol(variable: Omit<Variable, "owner">, declarator?: ast.Declarator): ProgramSymbol {
  const { name, span, type, role } = variable;
  return {
    name,
    kind: role === "reference" ? "parameter" : role,
    span,
    describe: () => ({ signature: variableText(variable, declarator) }),
    shape: () => shapeOfType(type),
  };
}

function enumeratorSymbol(type: EnumType, position: number): ProgramSymbol {
  const { text: name, span } = type.declaration.members[position];
  return {
    name,
    kind: "enumerator",
    span,
    describe: () => ({ signature: `${type.name} ${name} = ${type.name}(${position})` }),
  };
}

export const MESSAGE: ProgramSymbol = {
  name: "message",
  kind: "field",
  describe: () => ({ signature: "string message", summary: MESSAGE_SUMMARY }),
};

export const CAUGHT_SHAPE: Shape = { members: () => [MESSAGE] };

/** One symbol for each overload. */
export function symbolsOf(meaning: Meaning): ProgramSymbol[] {
  switch (meaning.kind) {
    case "variable": {
      const { variable, declarator, isGlobal } = meaning;
      return [
        { ...variableSymbol(variable, declarator), extent: isGlobal ? (declarator ?? variable).span : undefined },
      ];
    }
    case "enumerator":
      return [enumeratorSymbol(meaning.type, meaning.position)];
    case "subprograms":
      return meaning.overloads.map(({ definition, ...first }) => subprogramSymbol(definition ?? first));
    case "type":
      return [typeSymbol(meaning.type)];
    case "skipped": {
      const { text: name, span } = meaning.name;
      return [{ name, kind: "variable", span, describe: () => ({ signature: name }) }];
    }
    case "caught": {
      const { name, span } = meaning.caught.code;
      const describe = (): Description => ({ signature: `${meaning.error} ${name}` });
      return [{ name, kind: "variable", span, describe, shape: () => CAUGHT_SHAPE }];
    }
  }
}

export function subprogramSymbol(overload: Overload): ProgramSymbol {
  const { name, body, extent } = overload.declaration;
  const drawing = drawingNameOf(overload.declaration);
  return {
    name: name.text,
    kind: "function",
    span: name.span,
    extent,
    isPrototype: body === undefined,
    isExternal: overload.isExternal,
    describe: () => ({
      signature: describeOverload(overload),
      parameters: describeParameters(overload),
      summary: drawing && DRAWING_SUMMARIES[drawing],
    }),
    shape: () => ({ result: () => shapeOfType(overload.result) }),
  };
}

function typeText(type: NamedType): string {
  switch (type.kind) {
    case "enum":
      return `enum ${type.name} { ${type.members.join(", ")} }`;
    case "struct":
      if (type.privateTo !== undefined) return `struct ${type.name};`;
      return `struct ${type.name} { ${type.fields.map((field) => `${fieldText(field)}; `).join("")}}`;
    case "distinct":
      return `typedef ${declaratorText(type.base, type.declaration)}`;
  }
}

/** What the name of a type takes when it is called: its fields, or the value to convert. */
function constructionOf(type: NamedType): string[] {
  if (type.kind === "struct") return type.privateTo === undefined ? type.fields.map(fieldText) : [];
  return [type.kind === "enum" ? "int position" : `${typeName(type.base)} x`];
}

export function typeSymbol(type: NamedType): ProgramSymbol {
  const { name, declaration } = type;
  const named = { name, span: declaration.name.span, extent: declaration.extent };
  const construction = (parameters: readonly string[]): ProgramSymbol => ({
    ...named,
    kind: "constructor",
    describe: () => ({ signature: `${name}(${parameters.join(", ")})`, parameters }),
  });
  return {
    ...named,
    kind: type.kind === "distinct" ? "type" : type.kind,
    describe: () => ({ signature: typeText(type) }),
    shape: () => ({ result: () => shapeOfType(type), callees: () => [construction(constructionOf(type))] }),
  };
}

export function packageSymbol({ name, qualifier, extent }: ast.Package): ProgramSymbol {
  const describe = (): Description => ({ signature: `package ${qualifier ? "body " : ""}${name.text}` });
  return { name: name.text, kind: "module", span: name.span, extent, describe };
}

export const BUILTINS: ReadonlyMap<string, ProgramSymbol> = new Map(
  Object.entries(BUILTIN_SUMMARIES).map(([name, { result, parameters, ...summary }]) => {
    const description = { signature: `${result} ${name}(${parameters.join(", ")})`, parameters, summary };
    return [name, { name, kind: "function", describe: () => description }];
  }),
);

export function errorSymbol(name: ErrorKind): ProgramSymbol {
  const parameters = [declarationText(STRING, "message")];
  const description = { signature: `${name}(${parameters[0]})`, parameters, summary: ERROR_SUMMARIES[name] };
  return { name, kind: "type", describe: () => description };
}

export const PREDEFINED: readonly ProgramSymbol[] = [...BUILTINS.values(), ...ERROR_KINDS.map(errorSymbol)];
