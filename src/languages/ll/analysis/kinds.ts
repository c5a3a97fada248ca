/**
 * An LL object is a tag and a representation. A kind is a tag together with the form of its representation, and its
 * number is all that a value carries at run time where the compiler cannot tell what it is.
 */
import type { Hierarchy } from "../../shared/hierarchy.ts";
import { type ModuleEntity, type Restriction, standardEntity, type TypeEntity } from "../check/entities.ts";
import type { Conversion } from "../check/tree.ts";

/** System's types whose representation is the compiler's. `undefined` is first, so that zeroed memory holds it. */
const BUILT_IN = [
  "undefined",
  "boolean",
  "integer",
  "real",
  "string",
  "array",
  "tuple",
  "typetag",
  "procref",
  "funcref",
] as const;

export type BuiltIn = (typeof BUILT_IN)[number];

/** What is really stored. A `host` is a handle of a JavaScript value, and a `box` holds one LL value of any kind. */
export type Carrier = BuiltIn | "host" | "box";

export interface Kind {
  readonly id: number;
  readonly type: TypeEntity;
  readonly carrier: Carrier;
  /** The object that a direct subtype of `root` was built on. The two are stored alike, so wrapping is free. */
  readonly inner?: Kind;
}

/** Objects may wrap one another without end, and kinds must be finite: past this depth a box is allocated. */
const DEEPEST_WRAPPING = 3;

/** What a conversion does to the values of one kind. */
export type Outcome =
  { readonly step: "retag" | "box"; readonly kind: Kind } | { readonly step: "unbox" } | { readonly step: "refuse" };

const REFUSE: Outcome = { step: "refuse" };

function depthOf({ inner }: Kind): number {
  return inner === undefined ? 0 : 1 + depthOf(inner);
}

/** The representation that System's operations may use: a wrapper hides the one inside it. */
export function formOf(kind: Kind): Carrier | "wrapper" {
  return kind.inner === undefined ? kind.carrier : "wrapper";
}

export class Kinds {
  readonly all: Kind[] = [];
  readonly builtIn: Readonly<Record<BuiltIn, Kind>>;
  /** A JavaScript value that has been given no type. */
  readonly host: Kind;
  readonly #byType = new Map<TypeEntity, Kind[]>();
  /** The replacement's, if it has one. */
  readonly #root: TypeEntity;

  constructor(
    system: ModuleEntity,
    readonly hierarchy: Hierarchy<TypeEntity>,
  ) {
    const entries = BUILT_IN.map((name) => [name, this.#kind(standardEntity(system, "type", name), name)]);
    this.builtIn = Object.fromEntries(entries);
    this.#root = this.builtIn.undefined.type.parent ?? standardEntity(system, "type", "root");
    this.host = this.#kind(this.#root, "host");
  }

  satisfies({ type }: Kind, restriction: Restriction): boolean {
    return restriction.isExact ? type === restriction.type : this.hierarchy.isSubclass(type, restriction.type);
  }

  outcome(kind: Kind, conversion: Conversion): Outcome {
    switch (conversion.kind) {
      case "restrict":
        return this.satisfies(kind, conversion.restriction) ? { step: "retag", kind } : REFUSE;
      case "construct":
        return this.#construct(kind, conversion.type);
      case "recast":
        return this.#recast(kind);
    }
  }

  #construct(kind: Kind, type: TypeEntity): Outcome {
    const { hierarchy } = this;
    const { isRoot } = kind.type;
    const isRelated = hierarchy.isSubclass(kind.type, type) || hierarchy.isSubclass(type, kind.type);
    if (kind.type === type || (isRelated && !isRoot && !type.isRoot)) return this.#retag(kind, type);
    if (type.isRoot || type.parent === this.#root) return this.#wrap(kind, type);
    if (!isRoot) return REFUSE;
    // The standard types work only on their own representation, which a `root` made by `recast` may still have.
    const base = this.#baseOf(type);
    if (!base.module.isStandard) return this.#wrap(kind, type);
    return kind.inner?.type === base ? this.#retag(kind.inner, type) : REFUSE;
  }

  #recast(kind: Kind): Outcome {
    const { parent, module, isRoot } = kind.type;
    if (parent === undefined || isRoot) return { step: "retag", kind };
    if (parent !== this.#root) return this.#retag(kind, parent);
    if (module.isStandard) return { step: "retag", kind: this.#kind(parent, kind.carrier, kind) };
    return kind.inner === undefined ? { step: "unbox" } : { step: "retag", kind: kind.inner };
  }

  #retag({ carrier, inner }: Kind, type: TypeEntity): Outcome {
    return { step: "retag", kind: this.#kind(type, carrier, inner) };
  }

  #wrap(inner: Kind, type: TypeEntity): Outcome {
    if (depthOf(inner) >= DEEPEST_WRAPPING) return { step: "box", kind: this.#kind(type, "box") };
    return { step: "retag", kind: this.#kind(type, inner.carrier, inner) };
  }

  /** The ancestor just below `root`. */
  #baseOf(type: TypeEntity): TypeEntity {
    return [...this.hierarchy.ancestors(type)].find(({ parent }) => parent === this.#root) ?? type;
  }

  #kind(type: TypeEntity, carrier: Carrier, inner?: Kind): Kind {
    const known = this.#byType.get(type) ?? [];
    const found = known.find((kind) => kind.carrier === carrier && kind.inner === inner);
    if (found !== undefined) return found;
    const kind = { id: this.all.length, type, carrier, inner };
    this.all.push(kind);
    this.#byType.set(type, [...known, kind]);
    return kind;
  }
}
