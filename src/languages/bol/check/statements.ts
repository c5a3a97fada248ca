/** Checks one line against the names that its routine can see. */

import type { Message } from "../../../diagnostics/catalogue.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import { write } from "../../shared/advice.ts";
import { fitsInteger } from "../../shared/integers.ts";
import type { Scopes } from "../../shared/scope.ts";
import { advice, messages } from "../messages/check.ts";
import type { Line, MetaAction, Method, Name, Output, Place, Value, Variable } from "../syntax/ast.ts";
import type { Class } from "./tree.ts";

/** The names that the whole program declares. */
export interface Declarations {
  readonly classes: ReadonlyMap<string, Class>;
  readonly attributes: ReadonlySet<string>;
  readonly methods: ReadonlySet<string>;
}

/** The names of one routine. The main block has no `owner`. */
export interface RoutineScope {
  readonly owner?: Class;
  readonly variables: Scopes<"parameter" | "variable">;
}

const OUTPUT_METHODS = ["print", "dump"];

export class StatementChecker {
  readonly #reported = new Set<string>();

  constructor(
    private readonly declarations: Declarations,
    private readonly scope: RoutineScope,
    private readonly diagnostics: Diagnostics,
  ) {}

  line(line: Line): void {
    switch (line.kind) {
      case "assign":
        this.#target(line.target);
        this.#value(line.value);
        break;
      case "return":
        if (this.scope.owner === undefined) this.diagnostics.error(line.span, messages.returnInMain());
        else this.#value(line.value);
        break;
      case "evaluate":
        this.#value(line.value);
        break;
      case "if":
        this.#value(line.left);
        this.#value(line.right);
        break;
      case "metaAction":
        this.#metaAction(line);
        break;
      case "else":
      case "end-if":
      case "invalid":
        break;
    }
  }

  #metaAction({ className, methodName, action, position, text, span }: MetaAction): void {
    const methods = this.#class(className)?.methods ?? new Map<string, Method>();
    if (this.declarations.classes.has(className.text) && !methods.has(methodName.text)) {
      const message = messages.unknownMethod(className.text, methodName.text);
      this.diagnostics.error(methodName.span, withSuggestion(message, methodName.text, methods.keys()));
    }
    this.#value(position);
    const hasText = text.start < text.end;
    if (action === "_delete" && hasText) this.diagnostics.error(text, messages.textAfterDelete());
    if (action !== "_delete" && !hasText) this.diagnostics.error(span, messages.missingText(action));
  }

  #target(target: Place): void {
    const isSelf = target.kind === "variable" && target.name === "self" && this.scope.owner !== undefined;
    if (isSelf) this.diagnostics.error(target.span, messages.assignedSelf());
    else this.#value(target);
  }

  #value(value: Value): void {
    switch (value.kind) {
      case "number":
        if (!fitsInteger(value.value)) this.diagnostics.error(value.span, messages.integerTooLarge());
        break;
      case "variable":
      case "prototype":
        this.#variable(value.kind === "variable" ? value : value.object);
        break;
      case "attribute":
        if (this.#variable(value.object)) this.#attribute(value.name);
        break;
      case "arithmetic":
        this.#value(value.left);
        this.#value(value.right);
        break;
      case "new":
        this.#class(value.name);
        break;
      case "call":
        if (this.#variable(value.receiver)) this.#method(value.name);
        for (const operand of value.arguments) this.#value(operand);
        break;
      case "output":
        this.#output(value);
        break;
    }
  }

  #output({ name, arguments: operands, span }: Output): void {
    if (!OUTPUT_METHODS.includes(name.text)) {
      const message = { ...messages.unknownMethod("io", name.text), help: advice.outputMethods };
      this.diagnostics.error(name.span, withSuggestion(message, name.text, OUTPUT_METHODS));
    } else if (operands.length !== 1) {
      this.diagnostics.error(span, messages.outputArity(name.text));
    }
    for (const operand of operands) this.#value(operand);
  }

  /** Gives whether the variable exists. An undeclared one is reported at its first use only. */
  #variable({ name, span }: Variable): boolean {
    const { owner, variables } = this.scope;
    if (name === "self" ? owner !== undefined : variables.use(name) !== undefined) return true;
    if (!this.#reported.has(name)) this.diagnostics.error(span, this.#missingVariable(name));
    this.#reported.add(name);
    return false;
  }

  #missingVariable(name: string): Message {
    const { owner, variables } = this.scope;
    if (name === "self") return messages.selfInMain();
    if (name === "io") return messages.misusedIo();
    const message = messages.undeclaredVariable(name);
    if (owner?.attributes.has(name)) return { ...message, help: write(`self.${name}`) };
    if (name === "this") return { ...message, help: write("self") };
    if (name === "null" || name === "nil") return { ...message, help: advice.noNull };
    if (name === "true" || name === "false") return { ...message, help: advice.noBooleans };
    if (this.declarations.classes.has(name)) return { ...message, help: write(`object = new ${name}`) };
    return withSuggestion(message, name, [...variables.names(), "self", "io"]);
  }

  #attribute({ text, span }: Name): void {
    const { attributes, methods } = this.declarations;
    if (attributes.has(text)) return;
    const message = withSuggestion(messages.attributeOfNoClass(text), text, [...attributes, "_prototype"]);
    this.diagnostics.warning(span, methods.has(text) ? { ...message, help: write(`${text}()`) } : message);
  }

  #method({ text, span }: Name): void {
    const { methods } = this.declarations;
    if (!methods.has(text))
      this.diagnostics.warning(span, withSuggestion(messages.methodOfNoClass(text), text, methods));
  }

  #class({ text, span }: Name): Class | undefined {
    const { classes } = this.declarations;
    if (!classes.has(text))
      this.diagnostics.error(span, withSuggestion(messages.unknownClass(text), text, classes.keys()));
    return classes.get(text);
  }
}
