/** Gathers a module's debug information while it is lowered. */
import { UNKNOWN } from "../../ir/build/views.ts";
import type { DebugInformation, Dialect, GlobalVariable, Scope, Template, View } from "../../ir/debug.ts";
import type { LanguageOptions } from "../language.ts";

export class DebugRecorder {
  readonly #scopes: Scope[] = [];
  readonly #globals: GlobalVariable[] = [];
  readonly #templates = new Map<Template, View>();
  readonly #layouts = new Map<string, Template>();
  readonly #titles = new Map<string, string>();
  readonly #unfinished: (() => void)[] = [];

  private constructor(
    /** Whether a debugger will step through the code, which may then differ from a plain run's. */
    readonly isStepped: boolean,
    private readonly dialect: Dialect,
  ) {}

  /** Undefined unless the options ask for debug information. */
  static for({ inspection }: LanguageOptions, dialect: Dialect = {}): DebugRecorder | undefined {
    return inspection === undefined ? undefined : new DebugRecorder(inspection === "debugger", dialect);
  }

  /** Gives the number for the sites that see it. `FunctionFrame.declare` is the usual way here. */
  scope(scope: Scope): number {
    return this.#scopes.push(scope) - 1;
  }

  global(variable: GlobalVariable): void {
    this.#globals.push(variable);
  }

  /** A variable whose view `finish` makes. Asking for its place before the code has done so might change that code. */
  later<Rest extends object>(rest: Rest, make: () => View): Rest & { readonly view: View } {
    const variable = { ...rest, view: UNKNOWN };
    this.#unfinished.push(() => Object.assign(variable, { view: make() }));
    return variable;
  }

  /** `finish` calls `make`, once for each name. So templates may lead to themselves, and nest without limit. */
  template(name: string, make: () => View): Template {
    if (this.#templates.has(name)) return name;
    this.#templates.set(name, UNKNOWN);
    this.#unfinished.push(() => this.#templates.set(name, make()));
    return name;
  }

  /** How the objects of a layout are shown. The view's one operand is the object. */
  layout(name: string, make: () => View): void {
    this.#layouts.set(name, this.template(`layout ${name}`, make));
  }

  title(functionName: string, title: string): void {
    this.#titles.set(functionName, title);
  }

  finish(): DebugInformation {
    // The list grows meanwhile, by the templates that these views ask for.
    for (const complete of this.#unfinished) complete();
    this.#unfinished.length = 0;
    const [scopes, globals, templates] = [this.#scopes, this.#globals, this.#templates];
    return { scopes, globals, templates, layouts: this.#layouts, titles: this.#titles, dialect: this.dialect };
  }
}
