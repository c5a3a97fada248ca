/** Checks one line against the names that its routine can see. */

import type { Message } from "../../../diagnostics/catalogue.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import type { Span } from "../../../source/span.ts";
import type { SkippedNames } from "../../../syntax/error-tokens.ts";
import { write, writeInstead } from "../../shared/advice.ts";
import { fitsInteger } from "../../shared/integers.ts";
import { commonMessages } from "../../shared/messages.ts";
import type { Scopes } from "../../shared/scope.ts";
import { advice, messages } from "../messages/check.ts";
import type { Line, MetaAction, Method, Name, Output, Place, Routine, Value, Variable } from "../syntax/ast.ts";
import { declaring } from "./fixes.ts";
import type { Class } from "./tree.ts";

/** The names that the whole program declares. */
export interface Declarations {
  readonly classes: ReadonlyMap<string, Class>;
  readonly attributes: ReadonlySet<string>;
  readonly methods: ReadonlySet<string>;
  /** Present after syntax errors: what is in the lines that do not parse. */
  readonly skipped?: SkippedNames;
  /** Whether a syntax error may have taken the name of a class, or of a method. */
  readonly hasLostClass: boolean;
  readonly hasLostMethod: boolean;
}

/** The names of one routine. The main block has no `owner`. */
export interface RoutineScope {
  readonly routine: Routine;
  readonly owner?: Class;
  readonly skipped: SkippedNames;
  readonly variables: Scopes<"parameter" | "variable">;
}

const OUTPUT_METHODS = ["print", "dump"];

export class StatementChecker {
  readonly #reported = new Set<string>();
  #isSound = true;

  constructor(
    private readonly declarations: Declarations,
    private readonly scope: RoutineScope,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** Gives whether all the names that inference needs exist. An error is not always reported anew. */
  line(line: Line): boolean {
    this.#isSound = true;
    switch (line.kind) {
      case "assign":
        this.#target(line.target);
        this.#value(line.value);
        break;
      case "return":
        if (this.scope.owner !== undefined) this.#value(line.value);
        else this.#refuse(line.span, this.#isSurelyMain() ? messages.returnInMain() : undefined);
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
    return this.#isSound;
  }

  /** There is no message for what a syntax error elsewhere may have caused. */
  #refuse(span: Span, message: Message | undefined): void {
    this.#isSound = false;
    if (message !== undefined) this.diagnostics.error(span, message);
  }

  /** Lines that no `begin` opens are only taken for the main block. */
  #isSurelyMain(): boolean {
    return this.scope.routine.span !== undefined;
  }

  #metaAction({ className, methodName, action: { text: action }, position, text, span }: MetaAction): void {
    const methods = this.#class(className)?.methods ?? new Map<string, Method>();
    const { classes, skipped, hasLostMethod } = this.declarations;
    const mayBeLost = hasLostMethod || skipped?.mentions(methodName.text);
    if (classes.has(className.text) && !methods.has(methodName.text) && !mayBeLost) {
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
    if (isSelf) this.#refuse(target.span, messages.assignedSelf());
    else this.#value(target);
  }

  #value(value: Value): void {
    switch (value.kind) {
      case "number":
        if (!fitsInteger(value.value))
          this.diagnostics.error(value.span, commonMessages.integerTooLarge(advice.integerRange));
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
      this.#refuse(name.span, withSuggestion(message, name.text, OUTPUT_METHODS));
    } else if (operands.length !== 1) {
      this.#refuse(span, messages.outputArity(name.text));
    }
    for (const operand of operands) this.#value(operand);
  }

  /** Gives whether the variable exists. An undeclared one is reported at its first use only. */
  #variable({ name, span }: Variable): boolean {
    const { owner, variables, skipped } = this.scope;
    if (name === "self" ? owner !== undefined : variables.use(name) !== undefined) return true;
    const mayBeLost = name === "self" ? !this.#isSurelyMain() : skipped.mayDeclare(name);
    this.#refuse(span, this.#reported.has(name) || mayBeLost ? undefined : this.#missingVariable(name));
    this.#reported.add(name);
    return false;
  }

  #missingVariable(name: string): Message {
    const { routine, owner, variables } = this.scope;
    if (name === "self") return messages.selfInMain();
    if (name === "io") return messages.misusedIo();
    const message = messages.undeclaredVariable(name, declaring(name, routine));
    if (owner?.attributes.has(name)) return { ...message, help: writeInstead(`self.${name}`) };
    if (name === "this") return { ...message, help: writeInstead("self") };
    if (name === "null" || name === "nil") return { ...message, help: advice.noNull };
    if (name === "true" || name === "false")
      return { ...message, help: { ...advice.noBooleans, edits: [{ at: "span", text: name === "true" ? "1" : "0" }] } };
    if (this.declarations.classes.has(name)) return { ...message, help: write(`object = new ${name}`) };
    return withSuggestion(message, name, [...variables.names(), "self", "io"]);
  }

  #attribute({ text, span }: Name): void {
    const { attributes, methods, skipped } = this.declarations;
    if (attributes.has(text) || skipped !== undefined) return;
    const message = withSuggestion(messages.attributeOfNoClass(text), text, [...attributes, "_prototype"]);
    this.diagnostics.warning(span, methods.has(text) ? { ...message, help: write(`${text}()`) } : message);
  }

  #method({ text, span }: Name): void {
    const { methods, skipped } = this.declarations;
    if (!methods.has(text) && skipped === undefined)
      this.diagnostics.warning(span, withSuggestion(messages.methodOfNoClass(text), text, methods));
  }

  #class({ text, span }: Name): Class | undefined {
    const { classes, skipped, hasLostClass } = this.declarations;
    if (classes.has(text)) return classes.get(text);
    const mayBeLost = hasLostClass || skipped?.mentions(text);
    this.#refuse(span, mayBeLost ? undefined : withSuggestion(messages.unknownClass(text), text, classes.keys()));
    return undefined;
  }
}
