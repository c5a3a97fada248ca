/** Putting the arguments of a generic class in the place of its parameters. */
import type { ClassDefinition } from "../entities.ts";
import {
  asConst,
  type ClassType,
  type FunctionType,
  type RecordDefinition,
  type Type,
  type TypeParameter,
} from "../types.ts";

/** The type of `self` inside a class: the class with its own parameters as arguments. */
export function selfTypeOf(definition: ClassDefinition): ClassType {
  const parameters = definition.parameters.map((parameter): Type => ({ kind: "parameter", parameter }));
  return { kind: "class", definition, arguments: parameters };
}

export function parentOf(type: ClassType): ClassType | undefined {
  const { parent } = type.definition;
  return parent === undefined ? undefined : new Substitution(type).ofClass(parent);
}

/** The type itself, then its superclass, and so on. */
export function* ancestorsOf(type: ClassType): Generator<ClassType> {
  for (let next: ClassType | undefined = type; next !== undefined; next = parentOf(next)) yield next;
}

/** `type` seen as the instance of `ancestor` that it descends from. */
export function viewAs(type: ClassType, ancestor: ClassDefinition): ClassType | undefined {
  for (const candidate of ancestorsOf(type)) if (candidate.definition === ancestor) return candidate;
  return undefined;
}

/** The generic parameters that a type is written with. */
export function parametersIn(type: Type): Set<TypeParameter> {
  const found = new Set<TypeParameter>();
  const seen = new Set<RecordDefinition>();
  const visit = (part: Type): void => {
    if (part.kind === "parameter") found.add(part.parameter);
    else if (part.kind === "pointer") visit(part.target);
    else if (part.kind === "array") visit(part.element);
    else if (part.kind === "class") part.arguments.forEach(visit);
    else if (part.kind === "function") [part.result, ...part.parameters].forEach(visit);
    else if (part.kind === "record" && !seen.has(part.record)) {
      seen.add(part.record);
      for (const field of part.record.fields ?? []) visit(field.type);
    }
  };
  visit(type);
  return found;
}

/** Rewrites the types of a class's members as a given instance of it, or of a subclass, has them. */
export class Substitution {
  readonly #records = new Map<RecordDefinition, RecordDefinition>();

  /** With no instance, nothing changes. */
  constructor(private readonly instance?: ClassType) {}

  of(type: Type): Type {
    if (this.#changesNothing) return type;
    switch (type.kind) {
      case "parameter": {
        const argument = this.#argumentFor(type.parameter) ?? type;
        return type.isConst ? asConst(argument) : argument;
      }
      case "pointer":
        return { ...type, target: this.of(type.target) };
      case "array":
        return { ...type, element: this.of(type.element) };
      case "function":
        return this.ofFunction(type);
      case "class":
        return this.ofClass(type);
      case "record":
        return { ...type, record: this.#ofRecord(type.record) };
      default:
        return type;
    }
  }

  ofClass(type: ClassType): ClassType {
    return type.arguments.length === 0 ? type : { ...type, arguments: type.arguments.map((part) => this.of(part)) };
  }

  ofFunction(type: FunctionType): FunctionType {
    return { ...type, result: this.of(type.result), parameters: type.parameters.map((part) => this.of(part)) };
  }

  get #changesNothing(): boolean {
    return this.instance === undefined || !this.instance.definition.inheritsParameters;
  }

  #argumentFor(parameter: TypeParameter): Type | undefined {
    const view = this.instance && viewAs(this.instance, parameter.owner);
    return view?.arguments[parameter.owner.parameters.indexOf(parameter)];
  }

  /** A struct declared inside a generic class may have fields of its parameters' types. */
  #ofRecord(record: RecordDefinition): RecordDefinition {
    const known = this.#records.get(record);
    if (known !== undefined) return known;
    const isGeneric = parametersIn({ kind: "record", record }).size > 0;
    const copy = isGeneric ? { ...record } : record;
    this.#records.set(record, copy);
    if (isGeneric) copy.fields = record.fields?.map((field) => ({ ...field, type: this.of(field.type) }));
    return copy;
  }
}
