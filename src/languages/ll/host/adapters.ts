/** Writes, as checked LL code over Host.ll, the bodies that carry a call to JavaScript or back from it. */
import type { Span } from "../../../source/span.ts";
import {
  type Constant,
  fullName,
  type ModuleEntity,
  type Restriction,
  type Routine,
  standardEntity,
  type TypeEntity,
  type Variable,
} from "../check/entities.ts";
import {
  asResultOf,
  type Body,
  type Call,
  type Expression,
  routineCall,
  type Statement,
  type Target,
} from "../check/tree.ts";

/** Whether no standard type gives it a representation, so that it can stand for a JavaScript value. */
export function isOpaque(type: TypeEntity): boolean {
  for (let ancestor = type; ancestor.parent !== undefined; ancestor = ancestor.parent) {
    if (ancestor.module.isStandard) return false;
  }
  return type.parent !== undefined;
}

function integer(value: number): Expression {
  return { kind: "integer", value: BigInt(value) };
}

function read(variable: Variable): Expression {
  return { kind: "read", variable };
}

export class Adapters {
  /** Their errors are reported at the call that led to them, so their own places are never shown. */
  readonly #span: Span;

  constructor(private readonly host: ModuleEntity) {
    this.#span = host.syntax.name.span;
  }

  /** The body of a routine that JavaScript implements. */
  toHost(routine: Routine, index: number): Body {
    const { parameters, selector, owner, syntax } = routine;
    const statements = [
      ...parameters.map((parameter) => this.#perform("Send", read(parameter))),
      this.#perform("Invoke", integer(index), integer(parameters.length)),
    ];
    const result: Variable = { name: "result" };
    if (selector.role === "procedure") {
      statements.push(this.#perform("Discard"), { kind: "return" });
    } else if (syntax.isConstructor && owner !== undefined && isOpaque(owner)) {
      statements.push(this.#perform("Discard"), {
        kind: "return",
        value: asResultOf(routine, this.#call("Hold"), this.#span),
      });
    } else {
      const wanted = syntax.isConstructor && owner ? { type: owner, isExact: false } : routine.result;
      statements.push(...this.#receive(result, wanted), {
        kind: "return",
        value: asResultOf(routine, read(result), this.#span),
      });
    }
    return this.#body(routine, parameters, statements);
  }

  /** What runs when JavaScript calls a reference to the routine. */
  fromHost(routine: Routine): Body {
    const variables = routine.parameters.map(({ name }): Variable => ({ name }));
    const statements = routine.parameters.flatMap(({ restriction }, index) =>
      this.#receive(variables[index], restriction),
    );
    const call = routineCall(routine, variables.map(read), this.#span);
    if (routine.selector.role === "function") statements.push(this.#perform("Send", call));
    else statements.push({ kind: "perform", call }, this.#perform("SendNothing"));
    return this.#body(routine, [], [...statements, this.#perform("Flush"), { kind: "return" }]);
  }

  /** What runs when JavaScript calls a library. `target` is `routine`, or the method that it is one version of. */
  callForLibrary(routine: Routine, target: Target, parameters: readonly Variable[]): Body {
    const variables = parameters.map(({ name }): Variable => ({ name }));
    const statements = parameters.flatMap(({ restriction }, index) => this.#receive(variables[index], restriction));
    const call: Call = { kind: "call", target, arguments: variables.map(read), span: routine.name.span };
    statements.push(
      routine.selector.role === "function" ? this.#perform("SendResult", call) : { kind: "perform", call },
    );
    return this.#entrance(routine.module, routine.name.span, statements);
  }

  constantForLibrary(constant: Constant): Body {
    return this.#entrance(constant.module, constant.name.span, [
      this.#perform("SendResult", { kind: "constant", constant }),
    ]);
  }

  /** What runs when JavaScript has dropped an object of a library. */
  forgetting(module: ModuleEntity): Body {
    return this.#entrance(module, module.syntax.name.span, [this.#perform("Forget")]);
  }

  #entrance(module: ModuleEntity, span: Span, steps: readonly Statement[]): Body {
    const statements: Statement[] = [...steps, { kind: "return" }];
    const size = statements.length;
    return {
      kind: "body",
      name: "JavaScript",
      span,
      module,
      parameters: [],
      statements,
      isLocated: false,
      size,
      allocates: false,
    };
  }

  /** The restriction of the place that a value goes to decides how it is converted. */
  #receive(variable: Variable, restriction: Restriction | undefined): Statement[] {
    const assign = (value: Expression): Statement => ({ kind: "assign", variable, value });
    if (restriction === undefined || !isOpaque(restriction.type)) {
      return [assign(this.#call(restriction && isReal(restriction.type) ? "ReceiveReal" : "Receive"))];
    }
    const category: Variable = { name: "category" };
    const conversion = { kind: "construct", type: restriction.type } as const;
    const tagged: Expression = { kind: "converted", conversion, operand: this.#call("Hold"), span: this.#span };
    return [
      { kind: "assign", variable: category, value: this.#call("TakeValue") },
      {
        kind: "if",
        arms: [{ condition: this.#call("IsForeign", read(category)), statements: [assign(tagged)] }],
        otherwise: [assign(this.#call("Converted", read(category)))],
      },
    ];
  }

  #call(name: string, ...operands: Expression[]): Extract<Expression, { kind: "call" }> {
    return routineCall(standardEntity(this.host, "routine", name), operands, this.#span);
  }

  #perform(name: string, ...operands: Expression[]): Statement {
    return { kind: "perform", call: this.#call(name, ...operands) };
  }

  #body(routine: Routine, parameters: readonly Variable[], statements: readonly Statement[]): Body {
    const { module } = routine;
    return {
      kind: "body",
      name: fullName(routine),
      span: routine.name.span,
      module,
      parameters,
      statements,
      isLocated: false,
      size: statements.length,
      allocates: false,
    };
  }
}

function isReal({ name, module, parent }: TypeEntity): boolean {
  return module.isStandard ? name.text === "real" : parent !== undefined && isReal(parent);
}
