/**
 * How objects lie in memory:
 *
 *   0 header | 4 prototype | 8 has heirs | the attributes' objects | the attributes' numbers
 *
 * A class has the prototype word only if its objects take part in prototype chains, and the next word only if they
 * can be prototypes.
 */
import { constantData, objectLayout } from "../../../ir/build/definitions.ts";
import { add, address, layoutConstant, load } from "../../../ir/build/expressions.ts";
import { store } from "../../../ir/build/statements.ts";
import type { Definition, LayoutDefinition } from "../../../ir/module.ts";
import type { Expression, Statement } from "../../../ir/nodes.ts";
import { required } from "../../shared/maps.ts";
import type { Inference } from "../analysis/inference.ts";
import type { Class } from "../check/tree.ts";
import { BOTH_HALVES, HALF_TYPES, type Half, halvesOf } from "./pairs.ts";

export const ROOT: LayoutDefinition = { ...objectLayout("bol.object", []).layout, constants: [-1, 0] };
const INDEX_SLOT = 0;
const NAME_SLOT = 1;
const CLASS_NAMES = "bol.names";

const PROTOTYPE_OFFSET = 4;
const HAS_HEIRS_OFFSET = 8;
const CHAIN_REGION = "bol.chain";

/** The offset of each half that an attribute needs. */
export type Field = Readonly<Partial<Record<Half, number>>>;

export function layoutName({ name }: Class): string {
  return `bol.class.${name}`;
}

export function classIndex(object: Expression): Expression {
  return layoutConstant(object, ROOT.name, INDEX_SLOT);
}

/** The address of the name of an object's class, for a fault's message. */
export function className(object: Expression): Expression {
  return add(address(CLASS_NAMES), layoutConstant(object, ROOT.name, NAME_SLOT));
}

export function loadPrototype(object: Expression): Expression {
  return load("ref", object, PROTOTYPE_OFFSET, CHAIN_REGION);
}

export function storePrototype(object: Expression, prototype: Expression): Statement {
  return store("ref", object, PROTOTYPE_OFFSET, prototype, CHAIN_REGION);
}

/** Whether an object has ever been a prototype. If not, it cannot be part of a cycle. */
export function loadHasHeirs(object: Expression): Expression {
  return load("i32", object, HAS_HEIRS_OFFSET, CHAIN_REGION);
}

export function storeHasHeirs(object: Expression, value: Expression): Statement {
  return store("i32", object, HAS_HEIRS_OFFSET, value, CHAIN_REGION);
}

export class Objects {
  readonly definitions: Definition[] = [ROOT];
  readonly #prototypes: ReadonlySet<Class>;
  readonly #fields = new Map<Class, ReadonlyMap<string, Field>>();

  constructor(
    classes: readonly Class[],
    private readonly inference: Inference,
  ) {
    this.#prototypes = this.prototypesOfAny(classes);
    let names = "";
    for (const owner of classes) {
      this.definitions.push({ ...this.#layOut(owner), constants: [owner.index, names.length] });
      names += `${owner.name}\0`;
    }
    this.definitions.push(constantData(CLASS_NAMES, new TextEncoder().encode(names)));
  }

  /** The classes of the objects that can be the prototype of one of this class. */
  prototypesOf(heir: Class): ReadonlySet<Class> {
    return this.inference.prototype(heir).classes;
  }

  prototypesOfAny(heirs: readonly Class[]): ReadonlySet<Class> {
    const distinct = new Set(heirs.map((heir) => this.prototypesOf(heir)));
    return new Set([...distinct].flatMap((prototypes) => [...prototypes]));
  }

  canBePrototype(candidate: Class): boolean {
    return this.#prototypes.has(candidate);
  }

  fieldOf(owner: Class, attribute: string): Field | undefined {
    return required(this.#fields, owner).get(attribute);
  }

  #layOut(owner: Class): LayoutDefinition {
    const chain = this.#chainWords(owner);
    const parts = BOTH_HALVES.flatMap((half) =>
      [...owner.attributes]
        .filter((name) => halvesOf(this.inference.attribute(owner, name)).includes(half))
        .map((name) => ({ name, half })),
    );
    const storage = [...chain, ...parts.map(({ half }) => HALF_TYPES[half])];
    const { layout, offsets } = objectLayout(layoutName(owner), storage, ROOT);
    const fields = new Map<string, Field>([...owner.attributes].map((name) => [name, {}]));
    for (const [index, { name, half }] of parts.entries()) {
      fields.set(name, { ...fields.get(name), [half]: offsets[chain.length + index] });
    }
    this.#fields.set(owner, fields);
    return layout;
  }

  #chainWords(owner: Class): ("ref" | "i32")[] {
    if (this.canBePrototype(owner)) return ["ref", "i32"];
    return this.prototypesOf(owner).size > 0 ? ["ref"] : [];
  }
}
