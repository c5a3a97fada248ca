/** Finds what each implementation string stands for, and gathers the program's JavaScript. */

import { BRIDGE_SOURCE } from "../../../../generated/ll-modules.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import type { HostScript } from "../../../ir/host-script.ts";
import type { SourceFile } from "../../../source/file.ts";
import { directoryOf, fileNameOf, joinPath, stemOf } from "../../../source/paths.ts";
import { spanBefore } from "../../../source/span.ts";
import type { Request } from "../../language.ts";
import { replacing, withEdits } from "../../shared/edits.ts";
import type { ModuleEntity, Routine } from "../check/entities.ts";
import { messages } from "../messages/declarations.ts";
import { findPrimitive } from "../primitives/index.ts";
import type { Primitive } from "../primitives/primitive.ts";
import type * as ast from "../syntax/ast.ts";
import { BRIDGE_MODULE } from "./imports.ts";
import { type Exports, exportsOf, functionExpression } from "./javascript.ts";

/** The primitive behind `Call`. It is no expansion, since it leads to more routines. */
export interface ReferenceCall {
  readonly kind: "reference";
}

/** A JavaScript function, by its place among the program's. */
export interface HostFunction {
  readonly kind: "host";
  readonly index: number;
  /** Whether its text shows that its result is never a value that LL gave to JavaScript. */
  readonly computesResult: boolean;
}

const NAMED_CALL = /^\s*([A-Za-z_$][\w$]*)\s*\(\s*\)\s*;?\s*$/;

/** The `.mjs` file beside a module. */
interface Companion extends Exports {
  readonly path: string;
}

export class Linker {
  readonly #functions: string[] = [];
  readonly #modules: string[] = [];
  readonly #companions = new Map<ModuleEntity, Companion>();

  constructor(private readonly request: Request) {}

  /** Gives undefined after an error. */
  link(routine: Routine, string: ast.ImplementationString): Primitive | ReferenceCall | HostFunction | undefined {
    const { module, selector } = routine;
    const name = NAMED_CALL.exec(string.text)?.[1];
    if (!module.syntax.isLinking) {
      this.request.diagnostics.error(
        string.span,
        withEdits(messages.implementationOutsideLinking(), replacing(spanBefore(module.syntax.extent), "linking ")),
      );
      return undefined;
    }
    if (name === undefined) return this.#inline(routine, string);
    if (module.isStandard && name === "implCall") return { kind: "reference" };
    const primitive = findPrimitive(name, selector.arity, module.isStandard);
    if (module.isStandard && primitive !== undefined) return primitive;

    const { path, names, computing, isOpen } = this.companionOf(module);
    if (primitive !== undefined && !names.includes(name)) return primitive;
    if (!names.includes(name) && !isOpen) {
      const start = string.span.start + 1 + string.text.indexOf(name);
      this.request.diagnostics.error(
        string.span,
        withSuggestion(messages.missingHostExport(name, fileNameOf(path)), name, names, {
          ...string.span,
          start,
          end: start + name.length,
        }),
      );
      return undefined;
    }
    if (!this.#modules.includes(path)) this.#modules.push(path);
    return this.#add(`modules[${this.#modules.indexOf(path)}].${name}`, computing.includes(name));
  }

  /** Undefined for a program with no JavaScript. A library always needs the bridge. */
  script(): HostScript | undefined {
    if (this.#functions.length === 0 && !this.request.options.library) return undefined;
    const functions = this.#functions.map((source) => `${source},\n`).join("");
    const imports = `{ ${BRIDGE_MODULE}: (${BRIDGE_SOURCE})([\n${functions}], getExports) }`;
    return { modules: this.#modules, source: `(modules, getExports) => {\n"use strict";\nreturn ${imports};\n}` };
  }

  #add(source: string, computesResult: boolean): HostFunction {
    return { kind: "host", index: this.#functions.push(source) - 1, computesResult };
  }

  #inline({ parameters }: Routine, { text, span }: ast.ImplementationString): HostFunction | undefined {
    const expression = functionExpression(
      parameters.map(({ name }) => name),
      text,
    );
    if ("source" in expression) return this.#add(expression.source, expression.computesResult);
    const start = span.start + 1 + text.slice(0, expression.offset).replaceAll("'", "''").length;
    this.request.diagnostics.error({ ...span, start, end: start + 1 }, messages.invalidJavascript(expression.problem));
    return undefined;
  }

  companionOf(module: ModuleEntity): Companion {
    const known = this.#companions.get(module);
    if (known !== undefined) return known;
    // The main module's file need not have the module's name.
    const paths = [stemOf(module.file.path), module.name].map((stem) =>
      joinPath(directoryOf(module.file.path), `${stem}.mjs`),
    );
    const file = this.request.read(paths[0]) ?? this.request.read(paths[1]);
    const companion =
      file === undefined
        ? { path: paths[0], names: [], computing: [], isOpen: false }
        : { path: file.path, ...this.#exportsOf(file, module) };
    this.#companions.set(module, companion);
    return companion;
  }

  #exportsOf(file: SourceFile, { syntax }: ModuleEntity): Exports {
    const found = exportsOf(file, this.request.read);
    if ("names" in found) return found;
    // Beside any other module, the file is no part of the program.
    if (syntax.isLinking)
      this.request.diagnostics.error(
        { file, start: found.offset, end: found.offset },
        messages.invalidJavascript(found.problem),
      );
    return { names: [], computing: [], isOpen: true };
  }
}
