import type { FunctionDefinition, StackSlot } from "../module.ts";
import type { Body, Expression, Label, ResultType, Site, Statement, SwitchArm, ValueType } from "../nodes.ts";
import { type Local, local, not, sequence, typeOf } from "./expressions.ts";
import { block, breakFrom, loop, setLocal, when } from "./statements.ts";

/** An arm of a C-like `switch`, which runs on into the next unless it jumps. */
export interface FallingArm extends SwitchArm {
  readonly isDefault: boolean;
}

const JUMPS: ReadonlySet<Statement["kind"]> = new Set([
  "break",
  "continue",
  "goto",
  "return",
  "tailCall",
  "fail",
  "raise",
  "unreachable",
]);

/** Whether control never goes on from a statement to the next. */
export function isEnd({ kind }: Statement): boolean {
  return JUMPS.has(kind);
}

export function endsInJump(body: Body): boolean {
  return body.length > 0 && isEnd(body[body.length - 1]);
}

/** Hands out a function's locals, slots and labels while its body is being built. */
export class FunctionBuilder {
  readonly parameters: readonly Local[];
  #locals: ValueType[];
  #slots: StackSlot[] = [];
  #inline: FunctionDefinition["inline"];
  #labelCount = 0;

  constructor(
    readonly name: string,
    parameterTypes: readonly ValueType[],
    readonly result: ResultType,
    readonly site?: Site,
  ) {
    this.#locals = [...parameterTypes];
    this.parameters = parameterTypes.map((type, index) => local(index, type));
  }

  /** A builder that goes on where a finished function left off, for a pass that needs fresh locals or labels. */
  static reopen(definition: FunctionDefinition): FunctionBuilder {
    const { name, locals, parameterCount, result, slots, labelCount, site } = definition;
    const builder = new FunctionBuilder(name, locals.slice(0, parameterCount), result, site);
    builder.#locals = [...locals];
    builder.#slots = [...slots];
    builder.#inline = definition.inline;
    builder.#labelCount = labelCount;
    return builder;
  }

  /** The local of that index. */
  localAt(index: number): Local {
    return local(index, this.#locals[index]);
  }

  local(type: ValueType): Local {
    return local(this.#locals.push(type) - 1, type);
  }

  /** A new stack slot's address. */
  slot(size: number, alignment: number): Expression {
    return { kind: "slotAddress", type: "i32", slot: this.#slots.push({ size, alignment }) - 1 };
  }

  label(): Label {
    return this.#labelCount++;
  }

  /** Evaluates `value` once, now, by adding to `body`; the result may be used any number of times. */
  hold(value: Expression, body: Statement[]): Expression {
    if (value.kind === "constant" || value.kind === "address" || value.kind === "slotAddress") return value;
    const held = this.local(typeOf(value));
    body.push(setLocal(held, value));
    return held;
  }

  /** `hold`, as an expression. */
  using(value: Expression, use: (held: Expression) => Expression): Expression {
    const body: Statement[] = [];
    const held = this.hold(value, body);
    return sequence(body, use(held));
  }

  /** A loop that tests `condition` before each round. `body` is given the loop's label. */
  whileLoop(condition: Expression, body: (label: Label) => Body): Statement {
    const label = this.label();
    return loop(label, [when(not(condition), [breakFrom(label)]), ...body(label)]);
  }

  /** A `switch` whose arms fall through. `exit` is the label that their `break` statements name. */
  fallingSwitch(value: Expression, arms: readonly FallingArm[], exit: Label): Statement {
    const direct: SwitchArm[] = [];
    let otherwise: Body = [];
    // An arm that is entered from the one before, or runs on into the next, stands after the switch instead.
    const shared: SwitchArm[] = [];
    const labels: Label[] = [];
    let values: number[] = [];
    let isDefault = false;
    let isEnteredFromAbove = false;
    for (const [index, arm] of arms.entries()) {
      values.push(...arm.values);
      isDefault ||= arm.isDefault;
      const isLast = index === arms.length - 1;
      if (arm.body.length === 0 && !isLast) continue;
      const runsOn = !isLast && !endsInJump(arm.body);
      let body = arm.body;
      if (isEnteredFromAbove || runsOn) {
        shared.push(arm);
        labels.push(this.label());
        body = [breakFrom(labels[labels.length - 1])];
      }
      if (isDefault) otherwise = body;
      else direct.push({ values, body });
      [values, isDefault, isEnteredFromAbove] = [[], false, runsOn];
    }
    let body: Body = [{ kind: "switch", value, arms: direct, otherwise }];
    if (shared.length > 0) body = [...body, breakFrom(exit)];
    for (const [index, arm] of shared.entries()) body = [block(labels[index], body), ...arm.body];
    return block(exit, body);
  }

  finish(body: Body, inline: FunctionDefinition["inline"] = this.#inline): FunctionDefinition {
    const { name, result, site } = this;
    const parameterCount = this.parameters.length;
    const [locals, slots, labelCount] = [this.#locals, this.#slots, this.#labelCount];
    return { kind: "function", name, parameterCount, locals, result, slots, labelCount, body, inline, site };
  }
}
