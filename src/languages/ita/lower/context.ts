/** The module that is being built. Definitions are made on demand, so only what the program reaches is lowered. */

import { constantData, globalVariable } from "../../../ir/build/definitions.ts";
import { address } from "../../../ir/build/expressions.ts";
import type { Definition } from "../../../ir/module.ts";
import type * as ir from "../../../ir/nodes.ts";
import type { LanguageOptions } from "../../language.ts";
import { DebugRecorder } from "../../shared/debug-recorder.ts";
import { Stability } from "../analysis/stability.ts";
import type { Usage } from "../analysis/usage.ts";
import type { Routine, Variable } from "../check/entities.ts";
import type { Checked } from "../check/program.ts";
import { holds, type Type } from "../check/types.ts";
import { originOfLiteral } from "./checked/quotes.ts";
import { VariableViews } from "./debugging/variables.ts";
import { Instances } from "./instances.ts";
import { storageOf } from "./representation.ts";

/** The standard library has no sites, checks or regions, and its public names are those that C gives. */
export type Target = "program" | "standardLibrary";

export type Global = Extract<ir.Expression, { kind: "global" }>;

interface Memo {
  readonly next: Map<unknown, Memo>;
  name?: string;
}

export class Context {
  readonly debug?: DebugRecorder;
  /** Present with `debug`. */
  readonly views?: VariableViews;
  readonly usage: Usage;
  readonly main?: Routine;
  /** Whether the code is annotated for a checked run. */
  readonly isChecked: boolean;
  readonly stability: Stability;
  readonly definitions: Definition[] = [];
  readonly instances = new Instances(this);
  readonly #memo: Memo = { next: new Map() };
  readonly #nameCounts = new Map<string, number>();
  readonly #pending: (() => void)[] = [];
  readonly #punnedRegions = new Set<string | undefined>();

  constructor(
    { program, usage, plan }: Checked,
    readonly options: LanguageOptions,
    readonly target: Target,
  ) {
    this.usage = usage;
    this.debug = target === "program" ? DebugRecorder.for(options, { truths: ["0", "1"] }) : undefined;
    this.views = this.debug && new VariableViews(this, this.debug, program);
    this.main = program.main;
    this.isChecked = options.checked && target === "program";
    this.stability = new Stability(
      program,
      usage,
      plan !== undefined && (plan.classes.length > 0 || plan.takesCallbacks),
    );
    for (const punned of new Set(usage.punnedTypes)) {
      holds(punned, (part) => {
        this.#punnedRegions.add(regionName(part));
        return false;
      });
    }
  }

  /** A name that nothing else has. The dot keeps it apart from C's names. */
  uniqueName(hint: string): string {
    const count = this.#nameCounts.get(hint) ?? 0;
    this.#nameCounts.set(hint, count + 1);
    return `${this.target === "program" ? "ita" : "lib"}.${hint}${count === 0 ? "" : `#${count}`}`;
  }

  /** The name of the definition that `key` stands for. The first time, `make` is put in line to be called. */
  demand(key: readonly unknown[], name: () => string, make: (name: string) => Definition): string {
    let memo = this.#memo;
    for (const part of key) {
      const next = memo.next.get(part) ?? { next: new Map() };
      memo.next.set(part, next);
      memo = next;
    }
    if (memo.name !== undefined) return memo.name;
    const chosen = name();
    memo.name = chosen;
    this.#pending.push(() => this.definitions.push(make(chosen)));
    return chosen;
  }

  /** `demand`, for a definition whose name does not matter. */
  helper(key: readonly unknown[], hint: string, make: (name: string) => Definition): string {
    return this.demand([hint, ...key], () => this.uniqueName(hint), make);
  }

  /** Whether code that we do not see may name the entity. */
  isExternal(entity: Routine | Variable): boolean {
    const isImported = entity.kind === "routine" && entity.isImported;
    return (!entity.isDefined && !isImported) || (this.target === "standardLibrary" && entity.linkage === "public");
  }

  text(bytes: Uint8Array, alignment = 1): ir.Expression {
    const key = [alignment, new TextDecoder("latin1").decode(bytes)];
    const make = (name: string): Definition => ({
      ...constantData(name, bytes, alignment),
      origin: this.isChecked ? originOfLiteral(bytes) : undefined,
    });
    return address(this.helper(key, "text", make));
  }

  /** One of the `i32` globals by which exceptions and jumps work. The program and the library share them. */
  state(name: string, initial?: ir.Constant): Global {
    const shared = this.demand(
      [name],
      () => `.${name}`,
      (chosen) => globalVariable(chosen, "i32", initial),
    );
    return { kind: "global", type: "i32", name: shared };
  }

  /** C promises that memory is read as the type that it was written as, or as characters. */
  regionOfType(type: Type): string | undefined {
    const region = regionName(type);
    return this.target === "program" && !this.#punnedRegions.has(region) ? region : undefined;
  }

  /** Makes all that has been demanded, and all that it demands. */
  finish(): Definition[] {
    for (const make of this.#pending) make();
    return [...this.definitions, ...this.instances.layouts()];
  }
}

function regionName(type: Type): string | undefined {
  if (type.kind === "array" || type.kind === "record" || (type.kind === "integer" && type.size === 1)) return undefined;
  return `type.${type.kind === "pointer" ? "ref" : storageOf(type).replace("u", "i")}`;
}
