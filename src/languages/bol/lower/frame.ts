import type { Local } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { siteOf } from "../../../ir/faults.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import type { Label } from "../../../ir/nodes.ts";
import type { DebugRecorder } from "../../shared/debug-recorder.ts";
import { FunctionFrame } from "../../shared/frame.ts";
import { required } from "../../shared/maps.ts";
import type { FixedWords } from "../../shared/output.ts";
import { Temporaries } from "../../shared/temporaries.ts";
import { type Inference, parameterNames } from "../analysis/inference.ts";
import type { Prediction } from "../analysis/versions.ts";
import type { Program } from "../check/tree.ts";
import type { Routine } from "../syntax/ast.ts";
import type { Targets } from "./calls.ts";
import type { Objects } from "./objects.ts";
import { HALF_TYPES, type Holder, halvesOf, newHolder, read } from "./pairs.ts";
import type { Shortcuts } from "./shortcuts.ts";
import { resultType, type Signature } from "./signatures.ts";
import { viewOf } from "./views.ts";

/** What all the functions of one module share. */
export interface Context {
  readonly program: Program;
  readonly inference: Inference;
  readonly objects: Objects;
  readonly signatures: ReadonlyMap<Routine, Signature>;
  /** Of the editable methods. */
  readonly predictions: ReadonlyMap<Routine, Prediction>;
  readonly shortcuts: Shortcuts;
  readonly words: FixedWords;
  /** The functions that choose among many classes for several callers, by what they do. */
  readonly sharedFunctions: Map<string, FunctionDefinition>;
  /** Of the calls in the megamorphic set, by name and arity. */
  readonly megamorphicTargets: Map<string, Targets>;
  /** Whether statements get their positions, as a debug build's do even with no `debug`. */
  readonly hasPositions: boolean;
  readonly debug?: DebugRecorder;
}

/** The function that is being built for one routine. */
export class Frame extends FunctionFrame<Context> {
  readonly signature: Signature;
  /** The loop around the body, which a tail call of the routine itself continues. */
  readonly restart: Label;
  restarts = false;
  readonly #variables = new Map<string, Holder>();
  readonly #temporaries: Temporaries;

  constructor(
    context: Context,
    readonly routine: Routine,
  ) {
    const signature = required(context.signatures, routine);
    const types = signature.parameters.flat().map((half) => HALF_TYPES[half]);
    const site = routine.span && siteOf(routine.span);
    super(context, new FunctionBuilder(signature.name, types, resultType(signature), site), routine.title);
    this.signature = signature;
    this.#temporaries = new Temporaries(this.builder);
    this.restart = this.builder.label();
    const incoming = this.builder.parameters.toReversed();
    for (const [index, name] of parameterNames(routine).entries()) {
      this.#variables.set(
        name,
        Object.fromEntries(this.signature.parameters[index].map((half) => [half, incoming.pop()])),
      );
    }
    for (const [name, possibilities] of required(context.inference.routines, routine).variables) {
      const passed = this.#variables.get(name) ?? {};
      const others = halvesOf(possibilities).filter((half) => passed[half] === undefined);
      this.#variables.set(name, { ...passed, ...newHolder(others, (type) => this.builder.local(type)) });
    }
    for (const [name, holder] of this.#variables) {
      if (name !== "self" || routine !== context.program.main)
        this.declare(() => ({ name, view: viewOf(read(holder)) }));
    }
  }

  variable(name: string): Holder {
    return required(this.#variables, name);
  }

  /** A local that lasts until the next line starts. */
  temporary(type: "ref" | "i64"): Local {
    return this.#temporaries.take(type);
  }

  startLine(): void {
    this.#temporaries.release();
  }
}
