/** Looks up the global names of one module, and reports those that mean nothing or too much. */

import type { Message } from "../../../diagnostics/catalogue.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import { withEdits } from "../../shared/edits.ts";
import { messages, notes } from "../messages/declarations.ts";
import type * as ast from "../syntax/ast.ts";
import {
  type Entity,
  isExcused,
  type ModuleEntity,
  type Restriction,
  type TypeEntity,
  type Variable,
} from "./entities.ts";
import { addedClause, importHint } from "./hints.ts";
import type { NameTable } from "./name-table.ts";
import type { Recording } from "./recording.ts";

export class Names {
  constructor(
    readonly module: ModuleEntity,
    private readonly diagnostics: Diagnostics,
    readonly recording?: Recording,
  ) {}

  /** The one entity among `candidates`. Using a name that two imports give is an error. */
  single<Found extends Entity>(candidates: readonly Found[], name: ast.Name): Found | undefined {
    const [first, second] = candidates;
    this.recording?.use(name, candidates);
    if (second !== undefined) {
      this.diagnostics.error(name.span, messages.ambiguousName(name.text, first.module.name, second.module.name));
    }
    return first;
  }

  /** What `Module.` gives: the exports of an import, or this module's own declarations. */
  tableOf(moduleName: string): NameTable | undefined {
    const { imports, name, declared } = this.module;
    return imports.get(moduleName)?.exported ?? (moduleName === name ? declared : undefined);
  }

  /** Where the last name of `name` or `Module.name` is to be sought. Undefined after an error. */
  tableFor({ qualifiers, name, span }: ast.Path): NameTable | undefined {
    if (qualifiers.length === 0) return this.module.visible;
    if (qualifiers.length > 1 || this.#isOnlyValue(qualifiers[0].text)) {
      this.diagnostics.error(span, messages.misplacedDot(qualifiers.map(({ text }) => text).join("."), name.text));
      return undefined;
    }
    const [owner] = qualifiers;
    const source = this.module.imports.get(owner.text);
    this.recordQualifier(owner);
    if (source !== undefined && source.exported.named(name.text).length === 0) {
      this.reportNotExported(source, name);
      return undefined;
    }
    const table = this.tableOf(owner.text);
    if (table === undefined) this.reportUnknown(owner, messages.unknownModule(owner.text), this.module.imports.keys());
    return table;
  }

  recordQualifier(name: ast.Name): void {
    const module = this.module.imports.get(name.text) ?? (name.text === this.module.name ? this.module : undefined);
    if (module !== undefined) this.recording?.useModule(name, module);
  }

  type(path: ast.Path): TypeEntity | undefined {
    const table = this.tableFor(path);
    if (table === undefined) return undefined;
    const { name } = path;
    const found = this.single(table.values(name.text), name);
    if (found?.kind === "type") return found;
    const types = table.all().filter(({ kind }) => kind === "type");
    this.reportUnknown(
      name,
      messages.unknownType(name.text),
      types.map((type) => type.name.text),
    );
    return undefined;
  }

  restriction(syntax: ast.Restriction | undefined): Restriction | undefined {
    const type = syntax && this.type(syntax.type);
    return type && { type, isExact: syntax.isExact };
  }

  variable({ name, restriction }: ast.Binding): Variable {
    return { name: name.text, restriction: this.restriction(restriction) };
  }

  /** Adds to `message` the import that would give the name, or else the name that was probably meant. */
  reportUnknown(name: ast.Name, message: Message, candidates: Iterable<string>): void {
    if (isExcused(this.module, name.text)) return;
    const help = importHint(name.text, this.module);
    this.diagnostics.error(name.span, help ? { ...message, help } : withSuggestion(message, name.text, candidates));
  }

  reportNotExported(source: ModuleEntity, { text, span }: ast.Name): void {
    this.module.failedImports.add(text);
    if (source.skipped.mayDeclare(text)) return;
    const hidden = source.visible.named(text).find(({ module }) => module === source);
    const owner = source.routines.find((routine) => routine.name.text === text)?.owner;
    if (hidden !== undefined && !source.isStandard) {
      const note = { text: notes.declaredHere(text), span: hidden.name.span };
      this.diagnostics.error(
        span,
        withEdits(messages.privateName(text, source.name), addedClause(source, `export ${text};`)),
        note,
      );
    } else if (owner !== undefined) {
      this.diagnostics.error(span, messages.importedMember(text, owner.name.text));
    } else {
      this.diagnostics.error(
        span,
        withSuggestion(messages.notExported(text, source.name), text, source.exported.names()),
      );
    }
  }

  /** Reports whichever of the two stands later. */
  reportDuplicate(one: ast.Name, other: ast.Name): void {
    const [first, second] = one.span.start < other.span.start ? [one, other] : [other, one];
    const note = { text: notes.firstDeclared(), span: first.span };
    this.diagnostics.error(second.span, messages.duplicateDeclaration(second.text), note);
  }

  #isOnlyValue(name: string): boolean {
    return this.tableOf(name) === undefined && this.module.visible.values(name).length > 0;
  }
}
