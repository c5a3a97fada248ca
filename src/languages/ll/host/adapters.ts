/** Writes, as checked LL code over Host.ll, the bodies that carry a call to JavaScript or back from it. */
import type { Span } from "../../../source/span.ts";
import {
  type Constant,
  fullName,
  isOpaque,
  type ModuleEntity,
  type Restriction,
  type Routine,
  standardAncestor,
  standardEntity,
  typeMadeBy,
  type Variable,
} from "../check/entities.ts";
import {
  asResultOf,
  type Body,
  type Call,
  constructed,
  type Expression,
  integer,
  madeBody,
  read,
  routineCall,
  type Statement,
  type Target,
} from "../check/tree.ts";
import type { Exchange } from "../replacement/exchange.ts";
import type { HostFunction } from "./linker.ts";

/** The constants of Host.ll that name the categories in which an object of a subtype may come back. */
const CATEGORIES: ReadonlyMap<string, string> = new Map(
  ["Boolean", "Integer", "Real", "String", "Array"].map((category) => [category.toLowerCase(), category]),
);

/** Which of the subtypes that JavaScript has been given may come back to a place with this restriction. */
function admittedBy(restriction: Restriction | undefined): string {
  if (restriction === undefined || restriction.type.isRoot) return "AnySubtype";
  const { type, isExact } = restriction;
  return (
    CATEGORIES.get(isExact && type.module.isStandard ? "" : (standardAncestor(type)?.name.text ?? "")) ?? "NoSubtype"
  );
}

export class Adapters {
  /** Their errors are reported at the call that led to them, so their own places are never shown. */
  readonly #span: Span;

  constructor(
    private readonly host: ModuleEntity,
    private readonly exchange?: Exchange,
  ) {
    this.#span = host.syntax.name.span;
  }

  /** The body of a routine that JavaScript implements. */
  toHost(routine: Routine, { index, computesResult }: HostFunction): Body {
    const { parameters, selector } = routine;
    const statements = [
      ...parameters.map((parameter) => this.#perform("Send", read(parameter))),
      this.#perform("Invoke", integer(index), integer(parameters.length)),
    ];
    const made = typeMadeBy(routine);
    const returning = (value: Expression): Statement => ({
      kind: "return",
      value: asResultOf(routine, value, this.#span),
    });
    if (selector.role === "procedure") {
      statements.push(this.#perform("Discard"), { kind: "return" });
    } else if (made !== undefined && isOpaque(made)) {
      statements.push(this.#perform("Discard"), returning(this.#call("Hold")));
    } else {
      const result: Variable = { name: "result" };
      const wanted = made ? { type: made, isExact: false } : routine.result;
      const model = this.exchange?.replacement.keepsTag(routine) ? parameters[0] : undefined;
      const isNew = made !== undefined || computesResult;
      const exchange =
        this.exchange?.isServing(routine.module) && !made && !wanted?.type.module.isStandard
          ? this.exchange
          : undefined;
      statements.push(
        ...this.#receive(result, wanted, isNew, model),
        returning(exchange?.defined(read(result), this.#span) ?? read(result)),
      );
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
    return madeBody({ module, name: { text: "JavaScript", span } }, [], [...steps, { kind: "return" }]);
  }

  /**
   * The restriction of the place that a value goes to decides how it is converted. `isNew` says that LL never had it,
   * and a host value takes the tag of `model`.
   */
  #receive(variable: Variable, restriction: Restriction | undefined, isNew = false, model?: Variable): Statement[] {
    const assign = (value: Expression): Statement => ({ kind: "assign", variable, value });
    const constant = standardEntity(this.host, "constant", isNew ? "NoSubtype" : admittedBy(restriction));
    const admitted: Expression = { kind: "constant", constant };
    if (restriction === undefined || !isOpaque(restriction.type)) {
      const isReal = restriction && standardAncestor(restriction.type)?.name.text === "real";
      return [assign(this.#call(isReal ? "ReceiveReal" : "Receive", admitted))];
    }
    const category: Variable = { name: "category" };
    const held = constructed(this.#call("Hold"), restriction.type, this.#span);
    const tagged = model === undefined ? held : this.#call("TaggedLike", held, read(model));
    return [
      { kind: "assign", variable: category, value: this.#call("TakeValue", admitted) },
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
    return { ...madeBody(routine, parameters, statements), name: fullName(routine) };
  }
}
