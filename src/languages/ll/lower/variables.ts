/**
 * Debug information: the variables that each statement can see, and the constants. A variable lies in the locals of
 * one live range or another. For a debugger the code records which; otherwise it is known only where the flow says.
 */
import { globalVariable } from "../../../ir/build/definitions.ts";
import { compare, global, i32, type Local } from "../../../ir/build/expressions.ts";
import { setGlobal, setLocal } from "../../../ir/build/statements.ts";
import { UNKNOWN, unlessZero } from "../../../ir/build/views.ts";
import type { DebugInformation, View } from "../../../ir/debug.ts";
import type { DebugRecorder } from "../../shared/debug-recorder.ts";
import type { Instance } from "../analysis/instances.ts";
import type { Binding, Point } from "../analysis/live-ranges.ts";
import type { Constant, Variable } from "../check/entities.ts";
import type { Assignment } from "../check/tree.ts";
import type { Context } from "./context.ts";
import { type Frame, type Storage, valueIn } from "./frame.ts";
import { UNDEFINED_VALUE } from "./viewer.ts";
import { Views } from "./views.ts";

/** How many of the program's own constants have their values. */
const INITIALISED = globalVariable("ll.initialised", "i32");

/** Views are made last, when every live range has its locals, so that making them changes no code. */
export class Descriptions {
  readonly #views: Views;
  readonly #constants: Constant[] = [];

  constructor(
    private readonly context: Context,
    private readonly debug: DebugRecorder,
  ) {
    this.#views = new Views(context, debug);
  }

  declare(frame: Frame, name: string, describe: (views: Views) => View): void {
    frame.declare((debug) => debug.later({ name }, () => describe(this.#views)));
  }

  /** Adds what `initialise` adds, during which the constant has no value yet. */
  initialising(frame: Frame, constant: Constant, initialise: () => void): void {
    frame.scoped(() => {
      if (!this.debug.isStepped) this.declare(frame, constant.name.text, () => UNKNOWN);
      initialise();
    });
    const count = this.#constants.push(constant);
    if (this.debug.isStepped) frame.add(setGlobal(frame.context.define(INITIALISED), i32(count)));
  }

  finish(): DebugInformation {
    const { context, debug } = this;
    for (const [index, constant] of this.#constants.entries()) {
      const value = context.constants.get(constant);
      const known = value === undefined ? UNKNOWN : this.#views.of(value);
      const isSet = compare("greater", global(INITIALISED.name, "i32"), i32(index));
      const view = debug.isStepped ? unlessZero(isSet, known, UNDEFINED_VALUE) : known;
      debug.global({ name: constant.name.text, file: constant.module.file.path, view });
    }
    return debug.finish();
  }
}

/** Under a debugger, `latest` holds the number of the live range that was last assigned, plus one. */
interface Tracked {
  readonly latest: Local;
  readonly liveRanges: Set<number>;
}

/** Keeps the scope of one function of the user's up to date, as its statements are lowered. */
export class VisibleVariables {
  readonly #tracked = new Map<Variable, Tracked>();
  readonly #named: ReadonlySet<Variable>;
  readonly #scopes = new Map<Binding | undefined, number | undefined>();

  constructor(
    private readonly descriptions: Descriptions,
    private readonly frame: Frame,
    private readonly instance: Instance,
    private readonly storage: ReadonlyMap<number, Storage>,
  ) {
    const { parameters, variables = [] } = instance.body;
    this.#named = new Set(variables);
    for (const [liveRange, { name }] of parameters.entries())
      descriptions.declare(frame, name, (views) => this.#viewOf(views, liveRange));
    for (const variable of variables) {
      if (frame.isStepped) this.#track(variable);
      else descriptions.declare(frame, variable.name, () => UNDEFINED_VALUE);
    }
    this.#scopes.set(undefined, frame.scope);
  }

  /** The sites that follow are at this point of the body. */
  reach(point: Point): void {
    const { frame } = this;
    if (frame.isStepped) return;
    const fresh: Binding[] = [];
    let binding = this.instance.liveRanges.bindingsAt(point);
    for (; binding !== undefined && !this.#scopes.has(binding); binding = binding.earlier) fresh.push(binding);
    frame.scope = this.#scopes.get(binding);
    for (const each of fresh.reverse()) {
      if (this.#named.has(each.variable))
        this.descriptions.declare(frame, each.variable.name, (views) => this.#viewOf(views, each.liveRange));
      this.#scopes.set(each, frame.scope);
    }
  }

  /** Follows the code of an assignment. */
  assigned(assignment: Assignment): void {
    const tracked = this.#tracked.get(assignment.variable);
    if (tracked === undefined) return;
    const liveRange = this.instance.liveRanges.numberOf(assignment);
    tracked.liveRanges.add(liveRange);
    this.frame.add(setLocal(tracked.latest, i32(liveRange + 1)));
  }

  #track(variable: Variable): void {
    const [latest, liveRanges] = [this.frame.builder.local("i32"), new Set<number>()];
    this.#tracked.set(variable, { latest, liveRanges });
    this.descriptions.declare(this.frame, variable.name, (views) => {
      const cases = [...liveRanges].map((liveRange) => ({
        value: liveRange + 1,
        view: this.#viewOf(views, liveRange),
      }));
      return { kind: "choice", value: latest, cases, otherwise: UNDEFINED_VALUE };
    });
  }

  #viewOf(views: Views, liveRange: Binding["liveRange"]): View {
    if (liveRange === "unassigned") return UNDEFINED_VALUE;
    const storage = liveRange === undefined ? undefined : this.storage.get(liveRange);
    return storage === undefined ? UNKNOWN : views.of(valueIn(storage));
  }
}
