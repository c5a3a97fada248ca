/** Loads the files of a program, and takes packages apart. */

import { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { stemOf } from "../../../source/paths.ts";
import type { Request } from "../../language.ts";
import { findFile, ModuleLoader, moduleMessages } from "../../shared/modules.ts";
import { type Binding, Scopes, wholeOf } from "../../shared/scope.ts";
import type { ProgramSymbol } from "../../symbols.ts";
import { declarationMessages as messages, packageProblems } from "../messages/declarations.ts";
import type * as ast from "../syntax/ast.ts";
import { parse } from "../syntax/parse.ts";
import type { Meaning, Unit } from "./context.ts";
import { losesNames, SkippedText } from "./error-nodes.ts";
import { asConstructor } from "./names.ts";
import { recordImport, recordPackage } from "./recording.ts";
import { namesStandardPackage, standardPackage } from "./standard-package.ts";
import { symbolsOf } from "./symbols.ts";
import { namesType } from "./type-declarations.ts";

interface Contents {
  readonly parts: readonly ast.Package[];
  readonly visible: readonly ast.Statement[];
  readonly hidden: readonly ast.Statement[];
}

const DECLARATIONS: ReadonlySet<string> = new Set([
  "variables",
  "subprogram",
  "struct",
  "structName",
  "enum",
  "typedef",
  "import",
  "empty",
]);

export function isDeclaration({ kind }: ast.Statement): boolean {
  return DECLARATIONS.has(kind);
}

/** The names of values that a declaration makes. */
function declaredNames(statement: ast.Statement): readonly ast.Name[] {
  if (statement.kind === "variables") return statement.declarators.map(({ name }) => name);
  if (statement.kind === "enum") return statement.members;
  return statement.kind === "subprogram" ? [statement.name, asConstructor(statement.name)] : [];
}

function checkPackageParts([first, ...others]: readonly ast.Package[], diagnostics: Diagnostics): void {
  const { text, key } = first.name;
  if (first.qualifier !== undefined) {
    diagnostics.error(first.span, messages.packageLayout(packageProblems.bodyFirst, text));
  }
  for (const [index, part] of others.entries()) {
    if (index === 0 && part.qualifier?.key === "body" && part.name.key === key) continue;
    diagnostics.error(part.span, messages.packageLayout(packageProblems.notItsBody, text));
  }
  for (const statement of first.qualifier ? [] : first.body.statements) {
    if (isDeclaration(statement)) continue;
    diagnostics.error(statement.span, messages.packageLayout(packageProblems.visibleStatement, text));
  }
}

function splitPackage(statements: readonly ast.Statement[], diagnostics: Diagnostics): Contents {
  const parts = statements.filter((statement) => statement.kind === "package");
  if (parts.length === 0) return { parts, visible: [], hidden: statements };
  checkPackageParts(parts, diagnostics);
  const [first, body] = [parts[0], parts.at(1)];
  const outside = statements.find(({ kind }) => kind !== "package" && kind !== "import" && kind !== "empty");
  if (outside) diagnostics.error(outside.span, messages.packageLayout(packageProblems.outside, first.name.text));
  const imports = statements.filter(({ kind }) => kind === "import");
  const hidden = [...imports, ...(body?.body.statements ?? [])];
  return { parts, visible: first.body.statements, hidden };
}

/** Subprograms are recorded an overload at a time. */
function scopedSymbol({ meaning }: Binding<Meaning>): ProgramSymbol | undefined {
  return meaning.kind === "subprograms" ? undefined : symbolsOf(meaning)[0];
}

class UnitLoader {
  readonly loader: ModuleLoader<Unit>;
  readonly #standard = standardPackage();

  constructor(private readonly request: Request) {
    this.loader = new ModuleLoader(request.diagnostics, (file) => this.#build(file));
  }

  #build(file: SourceFile): Unit | undefined {
    const { diagnostics, symbols } = this.request;
    const parsed = parse(file, this.request);
    if (parsed === undefined) return undefined;
    const skipped = new SkippedText(parsed.errors);
    const errorsBefore = diagnostics.errorCount;
    const { parts, visible, hidden } = splitPackage(
      parsed.statements,
      skipped.isEmpty ? diagnostics : new Diagnostics(),
    );
    if (symbols) recordPackage(symbols, parts);
    const statements = [...visible, ...hidden];
    const imports = statements.flatMap((statement) => (statement.kind === "import" ? [this.#import(statement)] : []));
    const isDamagedPackage = parts.length > 0 && (diagnostics.errorCount > errorsBefore || !skipped.isEmpty);
    skipped.hasLostNames =
      parsed.lacksFile || isDamagedPackage || imports.includes(undefined) || statements.some(losesNames);
    return {
      file,
      package: parts.at(0),
      statements,
      visiblePart: new Set(visible),
      visibleNames: new Set(visible.flatMap(declaredNames).map(({ key }) => key)),
      visibleTypes: new Set(visible.flatMap((each) => (namesType(each) ? [each.name.key] : []))),
      imports: [...new Set(imports)].filter((unit) => unit !== undefined),
      skipped,
      scopes: new Scopes(symbols && { recorder: symbols, symbolOf: scopedSymbol, region: wholeOf(file) }),
      types: new Map(),
      blocks: [],
      endedNames: new Map(),
      unknownNames: new Set(),
    };
  }

  #import(clause: ast.Import): Unit | undefined {
    const { name, path, span } = clause;
    const { request } = this;
    const own = findFile(request, span.file, path) ?? findFile(request, span.file, path.toLowerCase());
    // A program that is itself called draw.lgm does not mean to import itself.
    const isStandard = namesStandardPackage(path) && (own === undefined || own.text === span.file.text);
    const file = isStandard ? this.#standard : own;
    if (file === undefined) {
      request.diagnostics.error(span, moduleMessages.moduleNotFound(name, path));
      return undefined;
    }
    const unit = this.loader.load(file, span);
    if (unit?.package && request.symbols) recordImport(request.symbols, clause, unit.package);
    if (unit === undefined || unit.package !== undefined) return unit;
    if (unit.skipped.isEmpty)
      request.diagnostics.error(span, messages.packageLayout(packageProblems.notAPackage, stemOf(file.path)));
    return undefined;
  }
}

/**
 * The files in the order in which their statements run, so the main one last. Gives undefined if one passes a limit.
 */
export function loadUnits(request: Request): Unit[] | undefined {
  const { loader } = new UnitLoader(request);
  const [main, ...others] = request.roots;
  const loaded = [...others, main].map((file) => loader.load(file));
  return loaded.includes(undefined) ? undefined : loader.units;
}
