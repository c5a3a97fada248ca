/** Brings a function to the flat form that flat.ts describes. Conditions become jumps, not values. */
import { binary, type Local, not, typeOf } from "../build/expressions.ts";
import { endsInJump, FunctionBuilder } from "../build/function.ts";
import { at, block, breakFrom, evaluate, setLocal, tryCatch, when } from "../build/statements.ts";
import { callOf, isAtom, isJump } from "../flat.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Body, Expression, Site, Statement } from "../nodes.ts";
import { mapChildren, mapOperands, type Rewrite, rewriteStatements } from "../rewrite.ts";
import { forEachChild, forEachOperand } from "../walk.ts";

type If = Extract<Statement, { kind: "if" }>;

/** For `x == 0` and `x != 0` on an `i32`, the `x`. */
function testedAgainstZero(node: Expression): Expression | undefined {
  if (node.kind !== "compare" || (node.operator !== "equal" && node.operator !== "notEqual")) return undefined;
  const isZero = node.right.kind === "constant" && node.right.value === 0;
  return isZero && (node.left.type === "i32" || node.left.type === "ref") ? node.left : undefined;
}

function branches(node: Expression): boolean {
  const inner = node.kind === "sequence" ? node.value : testedAgainstZero(node);
  return inner ? branches(inner) : node.kind === "conditional";
}

function soleIf(body: Body): If | undefined {
  return body.length === 1 && body[0].kind === "if" ? body[0] : undefined;
}

/** Sends each call and `raise` of a flat body that is not yet guarded to `handler`, which must jump. */
export function guardEach(body: Body, handler: Body): Body {
  const guarded = new Set<Body>();
  return rewriteStatements(body, (node) => {
    if (node.kind === "raise" || callOf(node)) {
      const wrapper = [node];
      guarded.add(wrapper);
      return tryCatch(wrapper, handler);
    }
    // The statement inside an existing `try` has just been wrapped a second time.
    const [inner] = node.kind === "try" ? node.body : [];
    return node.kind === "try" && inner?.kind === "try" && guarded.has(inner.body)
      ? { ...node, body: inner.body }
      : node;
  });
}

class Flattener {
  #output: Statement[] = [];
  /** Of the statement that is being taken apart. All its parts get it. */
  #position?: Site;

  constructor(
    private readonly builder: FunctionBuilder,
    private readonly wasFlat: boolean,
  ) {}

  body(body: Body): Body {
    return this.#capture(() => this.#statements(body));
  }

  #capture(emit: () => void): Body {
    const outer = this.#output;
    const inner: Statement[] = [];
    this.#output = inner;
    emit();
    this.#output = outer;
    return inner;
  }

  #emit(statement: Statement): void {
    this.#output.push(at(this.#position, statement));
  }

  #statements(body: Body): void {
    const outer = this.#position;
    for (const statement of body) {
      this.#position = statement.position ?? this.#position;
      this.#statement(statement);
    }
    this.#position = outer;
  }

  /** Runs `emit` inside a new block, and gives it the statement that leaves the block. */
  #block(emit: (leave: Statement) => void): void {
    const label = this.builder.label();
    this.#emit(
      block(
        label,
        this.#capture(() => emit(breakFrom(label))),
      ),
    );
  }

  #statement(node: Statement): void {
    switch (node.kind) {
      case "setLocal":
        this.#assign(this.builder.localAt(node.index), node.value);
        break;
      case "evaluate":
        if (node.value.type === "void") this.#emit(evaluate(this.#operation(node.value)));
        else this.#atom(node.value);
        break;
      case "tailCall":
        this.#emit(mapChildren(node, (call) => this.#operation(call)));
        break;
      case "if":
        if (this.wasFlat)
          this.#emit(when(this.#atom(node.condition), this.body(node.whenTrue), this.body(node.whenFalse)));
        else this.#if(node);
        break;
      case "try":
        if (this.wasFlat) this.#tryAgain(node.body, node.handler);
        else this.#try(node.body, node.handler);
        break;
      default: {
        const operands: Expression[] = [];
        forEachChild(node, (operand) => operands.push(operand));
        this.#emit(mapChildren(node, this.#inOrder(operands), (body) => this.body(body)));
      }
    }
  }

  #if(node: If): void {
    const { condition, whenTrue, whenFalse } = node;
    const [first] = whenTrue;
    if (whenFalse.length === 0 && whenTrue.length === 1 && isJump(first)) {
      this.#jumpIf(condition, true, first);
    } else if (branches(condition) || soleIf(soleIf(whenFalse)?.whenFalse ?? [])) {
      this.#block((leave) => this.#chain(node, leave));
    } else {
      const test = this.#atom(condition);
      this.#emit(when(test, this.body(whenTrue), this.body(whenFalse)));
    }
  }

  /** The arms of an `else if` chain stand side by side, so that a long chain does not nest deep. */
  #chain(first: If, leave: Statement): void {
    let rest: Body = [first];
    for (let arm = soleIf(rest); arm !== undefined; arm = soleIf(rest)) {
      const { condition } = arm;
      const whenTrue = endsInJump(arm.whenTrue) ? arm.whenTrue : [...arm.whenTrue, leave];
      if (branches(condition)) {
        this.#block((skip) => {
          this.#jumpIf(condition, false, skip);
          this.#statements(whenTrue);
        });
      } else this.#emit(when(this.#atom(condition), this.body(whenTrue)));
      rest = arm.whenFalse;
    }
    this.#statements(rest);
  }

  /** Runs `jump` if the truth of `condition` is `sense`. */
  #jumpIf(condition: Expression, sense: boolean, jump: Statement): void {
    const tested = testedAgainstZero(condition);
    if (tested && condition.kind === "compare") {
      this.#jumpIf(tested, sense === (condition.operator === "notEqual"), jump);
    } else if (condition.kind === "constant") {
      if ((condition.value !== 0) === sense) this.#emit(jump);
    } else if (condition.kind === "sequence") {
      this.#statements(condition.body);
      this.#jumpIf(condition.value, sense, jump);
    } else if (condition.kind === "conditional" && condition.whenFalse.kind === "constant") {
      this.#shortCircuit(condition.condition, false, condition.whenFalse.value !== 0, condition.whenTrue, sense, jump);
    } else if (condition.kind === "conditional" && condition.whenTrue.kind === "constant") {
      this.#shortCircuit(condition.condition, true, condition.whenTrue.value !== 0, condition.whenFalse, sense, jump);
    } else {
      const test = this.#atom(condition);
      this.#emit(sense ? when(test, [jump]) : when(test, [], [jump]));
    }
  }

  /** `jumpIf` for a condition that is `outcome` when the truth of `first` is `deciding`, and else is `second`. */
  #shortCircuit(
    first: Expression,
    deciding: boolean,
    outcome: boolean,
    second: Expression,
    sense: boolean,
    jump: Statement,
  ): void {
    const emit = (decided: Statement): void => {
      this.#jumpIf(first, deciding, decided);
      this.#jumpIf(second, sense, jump);
    };
    if (outcome === sense) emit(jump);
    else this.#block(emit);
  }

  #try(body: Body, handler: Body): void {
    this.#block((done) => {
      const caught = this.builder.label();
      this.#emit(block(caught, [...guardEach(this.body(body), [breakFrom(caught)]), done]));
      this.#statements(handler);
    });
  }

  /** Only the call itself stays inside. */
  #tryAgain(body: Body, handler: Body): void {
    this.#statements(body);
    this.#emit(tryCatch(this.#output.splice(-1), this.body(handler)));
  }

  #assign(target: Local, value: Expression): void {
    if (this.wasFlat) this.#emit(setLocal(target, this.#operation(value)));
    else if (value.kind === "conditional") {
      const { condition, whenTrue, whenFalse } = value;
      this.#if({
        kind: "if",
        condition,
        whenTrue: [setLocal(target, whenTrue)],
        whenFalse: [setLocal(target, whenFalse)],
      });
    } else if (value.kind === "call") {
      // A call that raises must leave the target as it was.
      this.#emit(setLocal(target, this.#atom(value)));
    } else this.#emit(setLocal(target, this.#operation(value)));
  }

  #atom(node: Expression): Expression {
    if (isAtom(node)) return node;
    const result = this.builder.local(typeOf(node));
    if (node.kind === "conditional") this.#assign(result, node);
    else this.#emit(setLocal(result, this.#operation(node)));
    return result;
  }

  /** An operation on atoms that gives what `node` gives. */
  #operation(node: Expression): Expression {
    switch (node.kind) {
      case "sequence":
        this.#statements(node.body);
        return this.#atom(node.value);
      case "nonZero": {
        const value = this.#atom(node.value);
        this.#if({ kind: "if", condition: not(value), whenTrue: node.otherwise, whenFalse: [] });
        return value;
      }
      case "checked": {
        const { operator, otherwise } = node;
        const atom = this.#inOrder([node.left, node.right]);
        const [left, right] = [atom(node.left), atom(node.right)];
        this.#emit(when(this.#atom({ kind: "overflows", type: "i32", operator, left, right }), this.body(otherwise)));
        return binary(operator, left, right);
      }
      default: {
        const operands: Expression[] = [];
        forEachOperand(node, (operand) => operands.push(operand));
        return mapOperands(node, this.#inOrder(operands));
      }
    }
  }

  /** Turns `operands` into atoms, one a call. A local is copied if a later operand might assign it. */
  #inOrder(operands: readonly Expression[]): Rewrite<Expression> {
    let untilLastOperation = operands.findLastIndex((operand) => !isAtom(operand));
    return (operand) => {
      const isFollowed = untilLastOperation-- > 0;
      return operand.kind === "local" && isFollowed ? this.builder.hold(operand, this.#output) : this.#atom(operand);
    };
  }
}

function flattened(definition: FunctionDefinition, wasFlat: boolean): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  return builder.finish(new Flattener(builder, wasFlat).body(definition.body));
}

export function flatten(definition: FunctionDefinition): FunctionDefinition {
  return flattened(definition, false);
}

/** For a flat function into which a pass has written trees. Both arms of each `conditional` must be safe to run. */
export function flattenAgain(definition: FunctionDefinition): FunctionDefinition {
  return flattened(definition, true);
}
