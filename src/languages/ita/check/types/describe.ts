/** Types as a programmer would write them. */
import type { FunctionType, Type } from "../types.ts";

/** The type as in a cast, or as in the declaration of `declarator` when there is one. */
export function describe(type: Type, declarator = ""): string {
  const qualifier = type.isConst ? "const " : "";
  const named = (name: string): string => `${qualifier}${name} ${declarator}`.trimEnd();
  if (type.alias !== undefined) return named(type.alias);
  switch (type.kind) {
    case "void":
    case "set":
      return named(type.kind);
    case "error":
      return named("?");
    case "integer":
    case "float":
      return named(type.name);
    case "record":
      return named(`${type.record.keyword} ${type.record.tag ?? "{...}"}`);
    case "parameter":
      return named(type.parameter.name);
    case "class":
      return named(type.definition.name + (type.arguments.length > 0 ? `<${describeAll(type.arguments)}>` : ""));
    case "pointer": {
      const starred = `*${qualifier}${declarator}`.trimEnd();
      const { kind, alias } = type.target;
      const bindsTighter = alias === undefined && (kind === "array" || kind === "function");
      return describe(type.target, bindsTighter ? `(${starred})` : starred);
    }
    case "array":
      return describe(type.element, `${declarator}[${type.length ?? (type.variableLength ? "*" : "")}]`);
    case "function":
      return describe(type.result, describeSignature(declarator, type));
  }
}

export function describeAll(types: readonly Type[]): string {
  return types.map((type) => describe(type)).join(", ");
}

/** `name(int, char *)`. */
export function describeSignature(name: string, type: FunctionType): string {
  const none = type.prototyped && type.parameters.length === 0;
  return `${name}(${none ? "void" : describeAll(type.parameters)}${type.variadic ? ", ..." : ""})`;
}
