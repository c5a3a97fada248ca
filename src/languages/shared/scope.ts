import type { SourceFile } from "../../source/file.ts";
import type { Span } from "../../source/span.ts";
import type { ProgramSymbol, SymbolRecorder } from "../symbols.ts";

/** One declaration of a name. `depth` is 0 in the outermost scope. */
export interface Binding<Meaning> {
  readonly name: string;
  readonly span: Span;
  readonly meaning: Meaning;
  readonly depth: number;
  /** Set by `use`, for warnings about unused names. */
  used: boolean;
}

/** The region of a file's outermost scope. */
export function wholeOf(file: SourceFile): Span {
  return { file, start: 0, end: file.text.length };
}

/** How scopes tell a recorder of their bindings. */
export interface Recording<Meaning> {
  readonly recorder: SymbolRecorder;
  symbolOf(binding: Binding<Meaning>): ProgramSymbol | undefined;
  /** The text that the outermost scope covers. */
  readonly region?: Span;
}

/**
 * The nested scopes that are open at one point of a walk over a program. The outermost is open from the start.
 * Each name has its own stack of bindings, so a lookup costs the same at any depth.
 */
export class Scopes<Meaning> {
  readonly #bindings = new Map<string, Binding<Meaning>[]>();
  readonly #open: Binding<Meaning>[][] = [[]];
  readonly #regions: (Span | undefined)[];

  constructor(private readonly recording?: Recording<Meaning>) {
    this.#regions = [recording?.region];
  }

  get depth(): number {
    return this.#open.length - 1;
  }

  /** The text that the innermost scope covers. */
  get region(): Span | undefined {
    return this.#regions[this.depth];
  }

  /** The bindings of the innermost scope, in order of declaration. */
  get innermost(): readonly Binding<Meaning>[] {
    return this.#open[this.depth];
  }

  /** `region` is the text that the scope covers. Without one, an editor offers none of its names. */
  enter(region?: Span): void {
    this.#regions.push(region);
    this.#open.push([]);
  }

  /** Closes the innermost scope and gives its bindings, so that the caller can report the unused ones. */
  leave(): readonly Binding<Meaning>[] {
    this.#regions.pop();
    const closed = this.#open.pop() ?? [];
    for (const { name } of closed) {
      const stack = this.#bindings.get(name);
      stack?.pop();
      if (stack?.length === 0) this.#bindings.delete(name);
    }
    return closed;
  }

  /** Binds a name in the innermost scope. If that scope has it already, changes nothing and gives that binding. */
  declare(name: string, span: Span, meaning: Meaning): Binding<Meaning> | undefined {
    const earlier = this.findInnermost(name);
    if (earlier === undefined) this.hide(name, span, meaning);
    return earlier;
  }

  /** Binds a name in the innermost scope, in front of any binding that it has there. */
  hide(name: string, span: Span, meaning: Meaning): void {
    const binding = { name, span, meaning, depth: this.depth, used: false };
    const stack = this.#bindings.get(name) ?? [];
    stack.push(binding);
    this.#bindings.set(name, stack);
    this.#open[this.depth].push(binding);
    this.#record(binding);
  }

  /** Like `declare`, but takes the place of the binding that the innermost scope has. */
  replace(name: string, span: Span, meaning: Meaning): void {
    const earlier = this.declare(name, span, meaning);
    if (earlier !== undefined) this.#record(Object.assign(earlier, { span, meaning }));
  }

  /** The visible binding of a name. */
  find(name: string): Binding<Meaning> | undefined {
    return this.#bindings.get(name)?.at(-1);
  }

  /** The binding of a name in the innermost scope alone. */
  findInnermost(name: string): Binding<Meaning> | undefined {
    const binding = this.find(name);
    return binding?.depth === this.depth ? binding : undefined;
  }

  /** Like `find`, and marks the binding as used. `at` is where the name is written. */
  use(name: string, at?: Span): Binding<Meaning> | undefined {
    const binding = this.find(name);
    if (binding === undefined) return undefined;
    binding.used = true;
    const symbol = at && this.recording?.symbolOf(binding);
    if (symbol !== undefined && at !== undefined) this.recording?.recorder.use(at, symbol);
    return binding;
  }

  /** The visible names whose meaning `accepts`, as candidates for "did you mean". */
  *names(accepts: (meaning: Meaning) => boolean = () => true): Generator<string> {
    for (const [name, stack] of this.#bindings) {
      if (accepts(stack[stack.length - 1].meaning)) yield name;
    }
  }

  /** What each visible name means. */
  meanings(): Meaning[] {
    return [...this.#bindings.values()].map((stack) => stack[stack.length - 1].meaning);
  }

  /** A name is in scope from its declaration on; one that another file brought, in the whole region. */
  #record(binding: Binding<Meaning>): void {
    const symbol = this.recording?.symbolOf(binding);
    if (this.recording === undefined || symbol === undefined) return;
    const { recorder } = this.recording;
    recorder.declare(symbol);
    const { region } = this;
    if (region === undefined) return;
    const isInside = binding.span.file === region.file && binding.span.start > region.start;
    recorder.scope(isInside ? { ...region, start: binding.span.start } : region, () => [symbol]);
  }
}
