/** What the functions of one program share while they are being lowered. */

import { globalVariable } from "../../../ir/build/definitions.ts";
import type { Definition } from "../../../ir/module.ts";
import type { DebugRecorder } from "../../shared/debug-recorder.ts";
import { entry } from "../../shared/maps.ts";
import * as text from "../../shared/text.ts";
import { Equivalence } from "../analysis/equivalence.ts";
import type { Inference } from "../analysis/inference.ts";
import type { Instance } from "../analysis/instances.ts";
import type { Family } from "../analysis/types.ts";
import type { Constant, Routine } from "../check/entities.ts";
import type { Body } from "../check/tree.ts";
import { type Arrangement, arrange } from "./layouts.ts";
import { Typetags } from "./typetags.ts";
import type { Part, Value } from "./values.ts";
import { Descriptions } from "./variables.ts";

/** A function that has been called, and whose code is still to be written. */
export interface WantedFunction {
  readonly name: string;
  readonly instance: Instance;
}

/** How many of the program's own method calls go straight to their method. */
export interface CallCounts {
  resolved: number;
  selected: number;
}

export class Context {
  /** Present with `debug`. */
  readonly descriptions?: Descriptions;
  readonly literals = new text.Literals();
  readonly equivalence: Equivalence;
  readonly typetags: Typetags;
  readonly undefinedValue: Value;
  readonly wanted: WantedFunction[] = [];
  /** Literals where the initialiser gave them, and else the globals that hold the constant. */
  readonly constants = new Map<Constant, Value>();
  readonly calls: CallCounts = { resolved: 0, selected: 0 };
  readonly #definitions = new Map<string, Definition>();
  readonly #arrangements = new Map<number, Arrangement>();
  readonly #functions = new Map<Body, Map<string, string>>();
  readonly #helpers = new Set<string>();
  readonly #names = new Map<string, number>();

  constructor(
    readonly inference: Inference,
    /** Whether statements get their positions, as a debug build's do even with no `debug`. */
    readonly hasPositions: boolean,
    readonly debug?: DebugRecorder,
  ) {
    this.descriptions = debug && new Descriptions(this, debug);
    this.equivalence = new Equivalence(inference.facts.families);
    this.typetags = new Typetags(inference.kinds, this.literals);
    this.undefinedValue = { type: inference.plain("undefined"), parts: {} };
  }

  /** Adds a definition unless one of its name is there already, and gives the name. */
  define(definition: Definition): string {
    if (!this.#definitions.has(definition.name)) this.#definitions.set(definition.name, definition);
    return definition.name;
  }

  /** Builds a helper when it is first needed. It may call itself. */
  defineOnce(name: string, build: (name: string) => Definition): string {
    if (this.#helpers.has(name)) return name;
    this.#helpers.add(name);
    return this.define(build(name));
  }

  freshName(stem: string): string {
    const count = (this.#names.get(stem) ?? 0) + 1;
    this.#names.set(stem, count);
    return count === 1 ? `ll.${stem}` : `ll.${stem}.${count}`;
  }

  arrangementOf(family: Family): Arrangement {
    const number = this.equivalence.numberOf(family);
    return entry(this.#arrangements, number, () => arrange(family.current, `ll.family.${number}`));
  }

  /** Instances that take and give alike types are one function. */
  functionFor(instance: Instance): string {
    const { body } = instance;
    const key = [...instance.parameters, instance.result]
      .map(({ type }) => this.equivalence.typeNumber(type))
      .join(" ");
    const names = entry(this.#functions, body, () => new Map<string, string>());
    return entry(names, key, () => {
      const name = this.freshName(`${body.module.name}:${body.name}`);
      this.wanted.push({ name, instance });
      return name;
    });
  }

  /** A function returns the first part of its result, and leaves each other part in one of these. */
  resultGlobal({ name, type }: Part): string {
    return this.define(globalVariable(`ll.result.${name}.${type}`, type));
  }

  /** The word of a reference. It is odd, so that the collector does not follow it. */
  referenceTo(routine: Routine): number {
    return this.equivalence.routineNumber(routine) * 2 + 1;
  }

  definitions(): Definition[] {
    return [...this.#definitions.values(), ...this.typetags.definitions(), ...this.literals.definitions()];
  }
}
