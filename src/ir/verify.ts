/** Checks the rules that nodes.ts states. A failure is a fault of a front end or of a pass, never of the user. */

import { findVariables } from "./analysis/variables.ts";
import { typeOfStorage } from "./build/expressions.ts";
import { endsInJump } from "./build/function.ts";
import { isAtom } from "./flat.ts";
import type { FunctionDefinition, Program } from "./module.ts";
import type {
  Block,
  Body,
  Call,
  Expression,
  ExpressionOf,
  Fault,
  Label,
  Local,
  Loop,
  Operator,
  ResultType,
  Statement,
} from "./nodes.ts";
import { isFloat, isInteger, machineType, OPERATORS, widthOf } from "./operators.ts";
import { printBody } from "./print.ts";
import { MOST_NAMED_VALUES } from "./runtime/constants.ts";
import { signatureIn } from "./signatures.ts";
import { forEachChild, forEachOperand, walk } from "./walk.ts";

const STATEMENT_SHOWN = 400;

class FunctionVerifier {
  readonly #labels = new Set<Label>();
  #enclosing = new Map<Label, Block | Loop>();
  #expressionDepth = 0;
  #tryDepth = 0;
  #current?: Statement;

  constructor(
    private readonly program: Program,
    private readonly definition: FunctionDefinition,
    private readonly stage: string,
  ) {}

  body(body: Body): void {
    for (const statement of body) {
      this.#current = statement;
      this.#statement(statement);
    }
  }

  #require(condition: unknown, rule: string): asserts condition {
    if (condition) return;
    const place = this.#current ? printBody([this.#current]).slice(0, STATEMENT_SHOWN) : "";
    throw new Error(`invalid IR after ${this.stage}, in ${this.definition.name}: ${rule}\n${place}`);
  }

  #is(type: ResultType | undefined, ...nodes: readonly { readonly type: ResultType }[]): void {
    this.#require(type !== undefined, "a local or a global is not declared");
    for (const node of nodes) {
      this.#require(machineType(node.type) === machineType(type), `${type} is needed, not ${node.type}`);
    }
  }

  #operator(operator: Operator, type: ResultType): void {
    const { on } = OPERATORS[operator];
    const own = isInteger(type) ? "integers" : isFloat(type) ? "floats" : undefined;
    this.#require(own !== undefined && (on === own || on === "numbers"), `${type} has no ${operator}`);
  }

  #passes(values: readonly Expression[], locals: readonly Local[]): void {
    this.#require(values.length === locals.length, `${locals.length} values are needed, not ${values.length}`);
    for (const [place, { type }] of locals.entries()) this.#is(type, values[place]);
  }

  #vector({ operator, lane, operands }: ExpressionOf<"vector">): void {
    const { lanes, shifts } = OPERATORS[operator];
    this.#require(lanes?.includes(lane), `lanes of ${lane} have no ${operator}`);
    const scalar = operator === "splat" ? 0 : operator === "replaceLane" || shifts ? 1 : -1;
    for (const [place, operand] of operands.entries())
      this.#is(place !== scalar ? "v128" : shifts ? "i32" : typeOfStorage(lane), operand);
  }

  /** Checks the form that flat.ts describes. */
  singleAssignment(): void {
    const requireAtom = (operand: Expression): void => this.#require(isAtom(operand), "an operand is not an atom");
    const onStatement = (node: Statement): void => {
      this.#current = node;
      if (node.kind !== "setLocal" && node.kind !== "evaluate" && node.kind !== "tailCall")
        forEachChild(node, requireAtom);
    };
    walk(this.definition.body, onStatement, (node) => forEachOperand(node, requireAtom));
    const { isVariable, runOff } = findVariables(this.definition);
    for (const node of runOff) {
      this.#current = node;
      this.#require((node.kind === "loop" ? node.parameters : node.results).length === 0, "an end passes no values");
    }
    this.#current = undefined;
    const variable = isVariable.indexOf(1);
    this.#require(variable < 0, `%${variable} is assigned twice, or read where it may not have been assigned`);
  }

  #statement(node: Statement): void {
    this.#statementTypes(node);
    if (node.kind === "block" || node.kind === "loop") {
      this.#require(!this.#labels.has(node.label) && node.label < this.definition.labelCount, "a label is not fresh");
      this.#labels.add(node.label);
      this.#enclosing.set(node.label, node);
    }
    forEachChild(
      node,
      (operand) => this.#expression(operand),
      (body) => {
        const guarded = Number(node.kind === "try" && body === node.body);
        this.#tryDepth += guarded;
        this.body(body);
        this.#tryDepth -= guarded;
      },
    );
    if (node.kind === "block" || node.kind === "loop") this.#enclosing.delete(node.label);
  }

  #statementTypes(node: Statement): void {
    switch (node.kind) {
      case "setLocal":
        this.#is(this.definition.locals[node.index], node.value);
        break;
      case "setGlobal":
        this.#is(this.program.globals.get(node.name)?.type, node.value);
        break;
      case "store":
        this.#is(typeOfStorage(node.storage), node.value);
        this.#access(node);
        break;
      case "copy":
      case "fill":
        forEachChild(node, (operand) => this.#is("i32", operand));
        break;
      case "if":
        this.#is("i32", node.condition);
        break;
      case "switch": {
        const values = node.arms.flatMap((arm) => arm.values);
        this.#require(
          values.every((value) => value === (value | 0)),
          "a case is not a signed i32",
        );
        this.#require(new Set(values).size === values.length, "a case is listed twice");
        this.#is("i32", node.value);
        break;
      }
      case "block":
      case "loop":
        for (const result of node.results) this.#expression(result);
        if (node.kind === "block") break;
        for (const parameter of node.parameters) this.#expression(parameter);
        this.#passes(node.initial, node.parameters);
        break;
      case "break": {
        const target = this.#enclosing.get(node.label);
        this.#require(target, "break has no enclosing target");
        this.#passes(node.values, target.results);
        break;
      }
      case "continue": {
        const target = this.#enclosing.get(node.label);
        this.#require(target?.kind === "loop", "continue has no enclosing loop");
        this.#passes(node.values, target.parameters);
        break;
      }
      case "goto":
      case "label":
        this.#require(false, "a goto has no label, or enters a try");
        break;
      case "return":
      case "tailCall":
        this.#require(this.#expressionDepth === 0, "control leaves an expression");
        this.#require(node.kind === "return" || this.#tryDepth === 0, "a tail call is inside a try");
        this.#require(node.kind === "return" || node.call.callee.kind === "direct", "a tail call is not direct");
        this.#is(this.definition.result, (node.kind === "return" ? node.value : node.call) ?? { type: "void" });
        break;
      case "fail":
      case "raise":
        if (node.fault) this.#fault(node.fault);
        break;
      default:
    }
  }

  #access({ address, offset }: { readonly address: Expression; readonly offset: number }): void {
    this.#require(Number.isInteger(offset) && offset >= 0 && offset < 2 ** 32, "an offset is out of range");
    this.#is("i32", address);
  }

  #fault({ values, named = [] }: Fault): void {
    this.#require(values.length <= 4 && named.length <= MOST_NAMED_VALUES, "a fault has too many values");
    for (const { format, value } of values) this.#is(format === "integer" ? "i64" : "i32", value);
  }

  #expression(node: Expression): void {
    this.#expressionTypes(node);
    forEachOperand(
      node,
      (operand) => {
        this.#require(operand.type !== "void", "a void call is an operand");
        this.#expression(operand);
      },
      (body) => this.#innerBody(body),
    );
  }

  #innerBody(body: Body): void {
    const [enclosing, current] = [this.#enclosing, this.#current];
    this.#enclosing = new Map();
    this.#expressionDepth++;
    this.body(body);
    this.#expressionDepth--;
    [this.#enclosing, this.#current] = [enclosing, current];
  }

  #expressionTypes(node: Expression): void {
    const { program, definition } = this;
    switch (node.kind) {
      case "constant":
        this.#require(
          (typeof node.value === "bigint") === (node.type === "i64" || node.type === "v128"),
          "a constant is not of its type",
        );
        break;
      case "local":
        this.#require(definition.locals[node.index] === node.type, `%${node.index} is not of type ${node.type}`);
        break;
      case "global":
        this.#is(program.globals.get(node.name)?.type, node);
        break;
      case "address":
        this.#require(program.data.has(node.name) || program.layouts.has(node.name), `${node.name} is not defined`);
        break;
      case "slotAddress":
        this.#require(node.slot < definition.slots.length, "a slot is not declared");
        break;
      case "functionAddress":
        this.#require(signatureIn(program, node.name), `${node.name} is not defined`);
        break;
      case "unary":
        this.#is(node.type, node.operand);
        this.#operator(node.operator, node.type);
        break;
      case "binary":
      case "compare":
        this.#is(node.kind === "binary" ? node.type : node.left.type, node.left, node.right);
        this.#operator(node.operator, node.left.type);
        break;
      case "checked":
      case "overflows":
        this.#is("i64", node.left, node.right);
        this.#require(node.kind === "overflows" || endsInJump(node.otherwise), "`otherwise` runs on");
        break;
      case "convert":
        this.#require(node.mode !== "bits" || widthOf(node.type) === widthOf(node.operand.type), "widths differ");
        break;
      case "vector":
        this.#vector(node);
        break;
      case "load":
        this.#is(typeOfStorage(node.storage), node);
        this.#access(node);
        break;
      case "call":
        this.#call(node);
        break;
      case "conditional":
        this.#is("i32", node.condition);
        this.#is(node.type, node.whenTrue, node.whenFalse);
        break;
      case "sequence":
      case "nonZero":
        this.#is(node.type, node.value);
        this.#require(node.kind === "sequence" || endsInJump(node.otherwise), "`otherwise` runs on");
        break;
      case "allocate":
      case "instanceOf":
      case "layoutConstant": {
        const layout = program.layouts.get(node.layout);
        this.#require(layout, `the layout ${node.layout} is not defined`);
        this.#require(node.kind !== "allocate" || !node.length === !layout.element, "only arrays have a length");
        forEachOperand(node, (operand) => this.#is("i32", operand));
        break;
      }
      case "annotated":
        this.#require(false, "an annotation has not been made into checks");
        break;
      default:
        node satisfies never;
    }
  }

  #call(call: Call): void {
    const { callee } = call;
    if (callee.kind === "indirect") this.#is("i32", callee.target);
    if (callee.kind === "virtual") this.#require(this.program.layouts.has(callee.layout), "a layout is not defined");
    if (callee.kind !== "direct") return;
    const signature = signatureIn(this.program, callee.name);
    this.#require(signature, `${callee.name} is not defined`);
    this.#require(signature.parameters.length === call.arguments.length, `${callee.name} has another arity`);
    for (const [index, type] of signature.parameters.entries()) this.#is(type, call.arguments[index]);
    this.#is(signature.result, call);
  }
}

/** Throws at the first broken rule. `stage` names what made the program, which is in SSA form unless it is "linking". */
export function verify(program: Program, stage: string): void {
  for (const definition of program.functions.values()) {
    const verifier = new FunctionVerifier(program, definition, stage);
    verifier.body(definition.body);
    if (stage !== "linking") verifier.singleAssignment();
  }
}
