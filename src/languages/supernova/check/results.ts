/** The grammar gives every method a result type, and has no `return`. So a call may have a type and give no value. */
import type { Hierarchy } from "../../shared/hierarchy.ts";
import { entry } from "../../shared/maps.ts";
import { type Class, type Method, type MethodCall, methodsOf, receiverClass, type Type } from "./tree.ts";
import { typeName } from "./types.ts";

/** Whether a call that completes gives a value. */
export type Outcome = "always" | "sometimes" | "never";

export class Results {
  /** The first declarations of the methods that have a valueless version. */
  readonly #families: ReadonlySet<Method>;
  readonly #typeNames: ReadonlySet<string>;
  readonly #outcomes = new Map<string, Outcome>();

  /** `valueless` are the methods with a result type and no `return` that can reach their end. */
  constructor(
    private readonly hierarchy: Hierarchy<Class>,
    private readonly valueless: ReadonlySet<Method>,
  ) {
    this.#families = new Set([...valueless].map((method) => method.overrides ?? method));
    this.#typeNames = new Set([...valueless].map(({ type }) => typeName(type)));
  }

  ofCall(call: MethodCall): Outcome {
    return this.ofMethod(receiverClass(call), call.method);
  }

  /** For a call that finds `method` in the class `receiver`, and so may reach the overrides below that class. */
  ofMethod(receiver: Class, method: Method): Outcome {
    if (!this.#families.has(method.overrides ?? method)) return "always";
    return entry(this.#outcomes, `${receiver.name}.${method.name}`, () => {
      const below = this.hierarchy.descendants(receiver).flatMap(methodsOf);
      const reached = [method, ...below.filter(({ name }) => name === method.name)];
      const valueless = reached.filter((each) => this.valueless.has(each));
      return valueless.length === 0 ? "always" : valueless.length === reached.length ? "never" : "sometimes";
    });
  }

  /** For a call of a method value, which may be any method of its type. */
  ofValue(type: Type): Outcome {
    return this.#typeNames.has(typeName(type)) ? "sometimes" : "always";
  }
}
