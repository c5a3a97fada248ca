/** Reads a program's JavaScript, without running any of it. */
import { type Identifier, type Literal, type Pattern, type Program, parse } from "acorn";
import type { SourceFile } from "../../../source/file.ts";
import { directoryOf, joinPath } from "../../../source/paths.ts";
import type { Request } from "../../language.ts";
import { computesResult, computingExports } from "./computing.ts";

export interface SyntaxFault {
  readonly offset: number;
  readonly problem: string;
}

/** `isOpen` says that it also exports all of a package, whose names cannot be known here. */
export interface Exports {
  readonly names: readonly string[];
  /** Those that are functions which compute their results. */
  readonly computing: readonly string[];
  readonly isOpen: boolean;
}

export interface InlineFunction {
  readonly source: string;
  readonly computesResult: boolean;
}

function parseModule(source: string): Program | SyntaxFault {
  try {
    return parse(source, { ecmaVersion: "latest", sourceType: "module" });
  } catch (error) {
    if (!(error instanceof SyntaxError && "pos" in error)) throw error;
    return { offset: Number(error.pos), problem: error.message.replace(/ \(\d+:\d+\)$/, "") };
  }
}

function isFault(outcome: Program | SyntaxFault): outcome is SyntaxFault {
  return "problem" in outcome;
}

/** A function expression, or what is wrong at an offset of `body`. A parameter that is a reserved word gets a `_`. */
export function functionExpression(parameters: readonly string[], body: string): InlineFunction | SyntaxFault {
  const names = parameters.map((name) => (isFault(parseModule(`let ${name}`)) ? `_${name}` : name));
  const opening = `(function (${names.join(", ")}) {\n`;
  const source = `${opening}${body}\n})`;
  const parsed = parseModule(source);
  if (isFault(parsed)) return { ...parsed, offset: Math.min(Math.max(parsed.offset - opening.length, 0), body.length) };
  const [statement, other] = parsed.body;
  const isWhole =
    other === undefined &&
    statement.type === "ExpressionStatement" &&
    statement.expression.type === "FunctionExpression";
  return isWhole
    ? { source, computesResult: computesResult(statement.expression) }
    : { offset: 0, problem: "Unexpected token }" };
}

/** Whether a function's body may use the parameter `name`. */
export function mentions(body: string, name: string): boolean {
  return new RegExp(`(?<![\\w$])_?${name}(?![\\w$])`).test(body);
}

function boundNames(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((property) =>
        boundNames(property.type === "Property" ? property.value : property),
      );
    case "ArrayPattern":
      return pattern.elements.flatMap(boundNames);
    case "RestElement":
      return boundNames(pattern.argument);
    case "AssignmentPattern":
      return boundNames(pattern.left);
    default:
      return [];
  }
}

function spelling(name: Identifier | Literal): string {
  return name.type === "Identifier" ? name.name : String(name.value);
}

function namesExportedBy(statement: Program["body"][number]): string[] {
  if (statement.type === "ExportAllDeclaration") return statement.exported ? [spelling(statement.exported)] : [];
  if (statement.type !== "ExportNamedDeclaration") return [];
  const { declaration, specifiers } = statement;
  if (!declaration) return specifiers.map(({ exported }) => spelling(exported));
  return declaration.type === "VariableDeclaration"
    ? declaration.declarations.flatMap(({ id }) => boundNames(id))
    : [declaration.id.name];
}

/** Follows `export *` into the program's other files. */
export function exportsOf(
  file: SourceFile,
  read: Request["read"],
  seen = new Set<SourceFile>(),
): Exports | SyntaxFault {
  const parsed = parseModule(file.text);
  if (isFault(parsed)) return parsed;
  seen.add(file);
  const names = parsed.body.flatMap(namesExportedBy);
  let isOpen = false;
  for (const statement of parsed.body) {
    if (statement.type !== "ExportAllDeclaration" || statement.exported) continue;
    const specifier = String(statement.source.value);
    const other = specifier.startsWith(".") ? read(joinPath(directoryOf(file.path), specifier)) : undefined;
    if (other !== undefined && seen.has(other)) continue;
    const found = other && exportsOf(other, read, seen);
    if (found !== undefined && "names" in found) names.push(...found.names);
    isOpen ||= found === undefined || !("names" in found) || found.isOpen;
  }
  return { names, computing: computingExports(parsed), isOpen };
}
