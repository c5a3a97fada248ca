/** What a program's own System supplies in the place of the names that the compiler knows. */
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { Hierarchy } from "../../shared/hierarchy.ts";
import type { Kind } from "../analysis/kinds.ts";
import {
  type Constant,
  isOpaque,
  type ModuleEntity,
  type Pseudofunction,
  type Routine,
  type TypeEntity,
} from "../check/entities.ts";
import { type Body, type Expression, integer, madeBody } from "../check/tree.ts";
import { messages } from "../messages/replacement.ts";
import { symbolOf } from "../syntax/operators.ts";
import { applyPseudofunction, STANDARD_RESULTS } from "./pseudofunctions.ts";

/** For each type that the compiler knows, the constant or the pseudofunction through which it gets its objects. */
const SOURCES: ReadonlyMap<string, string> = new Map([
  ["boolean", "true"],
  ["undefined", "UndefinedValue"],
  ...[...STANDARD_RESULTS].toReversed().map(([pseudofunction, type]) => [type, pseudofunction] as const),
]);

interface Initialiser {
  readonly constant: Constant;
  readonly body: Body;
}

export class Replacement {
  /** An array of every type's typetag, in the order of their codes. */
  readonly typetags?: Initialiser;

  constructor(
    readonly module: ModuleEntity,
    private readonly hierarchy: Hierarchy<TypeEntity>,
  ) {
    const typeTag = this.pseudofunction("TypeTag");
    this.typetags = typeTag && this.#table(typeTag);
  }

  /** Its type of that name, unless that is a standard type or a subtype of one. */
  type(name: string): TypeEntity | undefined {
    return this.module.visible
      .values(name)
      .filter((value) => value.kind === "type")
      .find(isOpaque);
  }

  /** Its constant of that name, unless that is the standard one. */
  constant(name: string): Constant | undefined {
    return this.module.visible
      .values(name)
      .filter((value) => value.kind === "constant")
      .find(({ module }) => !module.isStandard);
  }

  pseudofunction(name: string): Pseudofunction | undefined {
    return this.module.pseudofunctions.get(name)?.at(0);
  }

  /** The pseudofunction that makes its type of that name. */
  makerOf(name: string): Pseudofunction | undefined {
    const maker = this.pseudofunction(SOURCES.get(name) ?? "");
    return maker?.result !== undefined && maker.result.type === this.type(name) ? maker : undefined;
  }

  /** Whether the type's objects stand for values that the language itself has, and that JavaScript makes. */
  isBasic(type: TypeEntity): boolean {
    const made = [...STANDARD_RESULTS.keys()].map((name) => this.pseudofunction(name)?.routine?.makes);
    return [...made, this.type("boolean")].some((basic) => basic && this.hierarchy.isSubclass(type, basic));
  }

  /** As in the standard System, these methods give their first operand's type, where they give their own or a subtype. */
  keepsTag({ owner, result, name, syntax }: Routine): boolean {
    const isOperation = symbolOf(name.text) !== undefined || ["Copy", "Pred", "Succ"].includes(name.text);
    if (!isOperation || syntax.isConstructor || owner?.module !== this.module) return false;
    return result?.type === owner && !result.isExact && this.isBasic(owner);
  }

  /** Whether the kind is built on a basic object. To JavaScript it is then as opaque as one built on a standard object. */
  isInside({ inner }: Kind): boolean {
    return inner !== undefined && (this.isBasic(inner.type) || this.isInside(inner));
  }

  /** The module's constants may name types, unless it makes typetags with a function that may read its constants. */
  withTypetags(constants: readonly Initialiser[]): readonly Initialiser[] {
    if (this.typetags === undefined) return constants;
    return this.pseudofunction("TypeTag")?.isInLanguage ? [...constants, this.typetags] : [this.typetags, ...constants];
  }

  warnOfIdleTypes(diagnostics: Diagnostics): void {
    for (const [name, source] of SOURCES) {
      const type = this.type(name);
      const isSupplied =
        this.constant(source) !== undefined ||
        this.module.syntax.declarations.some((each) => each.name.text === source);
      if (type !== undefined && !isSupplied && !this.module.syntax.hasErrors)
        diagnostics.warning(type.name.span, messages.idleSystemType(name, source));
    }
  }

  /** A type's code is its place in the hierarchy, from 1. A `root` has 0 for its parent's. */
  #table(typeTag: Pseudofunction): Initialiser {
    const { name } = typeTag.syntax;
    const { span } = name;
    const types = this.hierarchy.parentsFirst;
    const codes = new Map<TypeEntity | undefined, number>(types.map((type, place) => [type, place + 1]));
    const elements = types.map((type, place) => {
      const parentCode = type.isRoot ? 0 : (codes.get(type.parent) ?? 0);
      const operands: Expression[] = [
        integer(place + 1),
        integer(parentCode),
        { kind: "string", value: type.name.text },
      ];
      return applyPseudofunction(typeTag, typeTag.routine ? operands : [{ kind: "typetag", type }], span);
    });
    const value = { kind: "collection", denotation: "Brace", elements: [], span } as const;
    const constant: Constant = {
      kind: "constant",
      name,
      module: this.module,
      syntax: { kind: "constant", name, value, extent: span },
    };
    const body = madeBody(constant, [], [{ kind: "return", value: { kind: "aggregate", form: "array", elements } }]);
    return { constant, body: { ...body, isLocated: true } };
  }
}
