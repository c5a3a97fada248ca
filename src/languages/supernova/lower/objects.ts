/**
 * How values are represented, and how objects lie in memory. `null` is 0 and `erro` is 1.
 * An attribute that can be read while `undefined` has a byte that is set when it is assigned.
 */
import { objectLayout } from "../../../ir/build/definitions.ts";
import * as ir from "../../../ir/build/expressions.ts";
import { store } from "../../../ir/build/statements.ts";
import type { LayoutDefinition } from "../../../ir/module.ts";
import type { Call, Expression, ResultType, Site, Statement, Storage, ValueType } from "../../../ir/nodes.ts";
import { required } from "../../shared/maps.ts";
import { findDoubtfulAttributes } from "../analysis/definedness.ts";
import {
  type Attribute,
  attributesOf,
  type Class,
  type Method,
  methodsOf,
  type Program,
  type Type,
} from "../check/tree.ts";

export const ERRO = ir.constant("ref", 1);

export const ROOT_LAYOUT = "supernova.object";
/** Every class's methods start with these two. */
export const WRITE_NAME_SLOT = 0;
export const WRITE_ATTRIBUTE_SLOT = 1;
/** The layout constant that counts a class's attributes, inherited ones included. */
export const ATTRIBUTE_COUNT_SLOT = 0;
/** In a program that writes its final state, where each object has room for its number. */
export const NUMBER_OFFSET = 4;

function storageOf(type: Type): Storage {
  if (type.kind === "int") return "i64";
  if (type.kind === "boolean") return "u8";
  return type.kind === "char" ? "i32" : "ref";
}

export function valueTypeOf(type: Type): ValueType {
  return ir.typeOfStorage(storageOf(type));
}

export function resultTypeOf(type: Type): ResultType {
  return type.kind === "void" ? "void" : valueTypeOf(type);
}

/** Whether a reference is neither `null` nor `erro`. */
export function isObject(reference: Expression): Expression {
  return ir.compare("greaterUnsigned", reference, ERRO);
}

/** The names of what is defined for each class. */
export function nameOf(part: "class" | "initialize" | "writeName" | "writeAttribute", { name }: Class): string {
  return `supernova.${part}.${name}`;
}

export function functionNameOf(method: Method): string {
  const { owner, name } = method;
  return owner.construct === method ? `supernova.construct.${name}` : `supernova.method.${owner.name}.${name}`;
}

function regionOf({ owner, name }: Attribute): string {
  return `supernova.${owner.name}.${name}`;
}

export class Objects {
  readonly root: LayoutDefinition;
  readonly layouts = new Map<Class, LayoutDefinition>();
  readonly #offsets = new Map<Attribute, number>();
  readonly #flagOffsets = new Map<Attribute, number>();
  /** Only methods that something overrides have a slot, kept under their first declaration. */
  readonly #slots = new Map<Method, number>();
  readonly #mayBeErro: ReadonlySet<Class>;
  readonly #initializerDepths = new Map<Class | undefined, number>();

  constructor(private readonly program: Program) {
    const { hierarchy, castTargets, finalState } = program;
    this.root = {
      ...objectLayout(ROOT_LAYOUT, finalState ? ["i32"] : []).layout,
      methods: [null, null],
      constants: [0],
    };
    this.#mayBeErro = new Set([...castTargets].flatMap((target) => [...hierarchy.ancestors(target)]));
    const doubtful = findDoubtfulAttributes(program);
    const overridden = new Set(hierarchy.parentsFirst.flatMap(methodsOf).map(({ overrides }) => overrides));
    for (const owner of hierarchy.parentsFirst) {
      const parent = hierarchy.parentOf(owner);
      const inherited = parent === undefined ? this.root : required(this.layouts, parent);
      const depth = this.initializerDepth(parent);
      if (depth > 0 || attributesOf(owner).some(({ initializer }) => initializer)) {
        this.#initializerDepths.set(owner, depth + 1);
      }
      const methods = this.#methodTable(owner, inherited, overridden);
      const constants = [inherited.constants[ATTRIBUTE_COUNT_SLOT] + attributesOf(owner).length];
      this.layouts.set(owner, { ...this.#layOut(owner, inherited, doubtful), methods, constants });
    }
  }

  /** How many classes lie between this one and its first ancestor with an initialiser, both included; else 0. */
  initializerDepth(owner: Class | undefined): number {
    return this.#initializerDepths.get(owner) ?? 0;
  }

  mayBeErro(type: Type): boolean {
    return type.kind === "object" && this.#mayBeErro.has(type.of);
  }

  load(object: Expression, attribute: Attribute): Expression {
    return ir.load(storageOf(attribute.type), object, required(this.#offsets, attribute), regionOf(attribute));
  }

  /** Gives undefined for an attribute that always has a value. */
  isDefined(object: Expression, attribute: Attribute): Expression | undefined {
    const offset = this.#flagOffsets.get(attribute);
    return offset === undefined ? undefined : ir.load("u8", object, offset, `${regionOf(attribute)}.defined`);
  }

  /** `object` is evaluated more than once. */
  store(object: Expression, attribute: Attribute, value: Expression): Statement[] {
    const [region, flag] = [regionOf(attribute), this.#flagOffsets.get(attribute)];
    const assignment = store(storageOf(attribute.type), object, required(this.#offsets, attribute), value, region);
    return flag === undefined ? [assignment] : [assignment, store("u8", object, flag, ir.i32(1), `${region}.defined`)];
  }

  /** The first operand is an object of the class `receiver` or of a descendant. */
  call(receiver: Class, method: Method, operands: readonly Expression[], site?: Site): Call {
    const result = resultTypeOf(method.type.result);
    const slot = this.#slots.get(method.overrides ?? method);
    if (slot === undefined) return ir.call(functionNameOf(method), operands, result, site);
    return ir.callVirtual(nameOf("class", receiver), slot, operands, result, site);
  }

  #methodTable(
    owner: Class,
    inherited: LayoutDefinition,
    overridden: ReadonlySet<Method | undefined>,
  ): (string | null)[] {
    const table = [...inherited.methods];
    table[WRITE_NAME_SLOT] = nameOf("writeName", owner);
    table[WRITE_ATTRIBUTE_SLOT] = this.program.finalState ? nameOf("writeAttribute", owner) : null;
    for (const method of methodsOf(owner)) {
      if (overridden.has(method)) this.#slots.set(method, table.length);
      const slot = this.#slots.get(method.overrides ?? method);
      if (slot !== undefined) table[slot] = functionNameOf(method);
    }
    return table;
  }

  /** Small fields go first, where they fill the room between the header and the first integer. */
  #layOut(owner: Class, inherited: LayoutDefinition, doubtful: ReadonlySet<Attribute>): LayoutDefinition {
    const fields = attributesOf(owner).flatMap((attribute) => [
      { attribute, storage: storageOf(attribute.type), offsets: this.#offsets },
      ...(doubtful.has(attribute) ? [{ attribute, storage: "u8" as const, offsets: this.#flagOffsets }] : []),
    ]);
    const rank = (storage: Storage): number => [4, 1, 8].indexOf(ir.sizeOfStorage(storage));
    fields.sort((a, b) => rank(a.storage) - rank(b.storage));
    const storages = fields.map(({ storage }) => storage);
    const placed = objectLayout(nameOf("class", owner), storages, inherited);
    for (const [index, { attribute, offsets }] of fields.entries()) offsets.set(attribute, placed.offsets[index]);
    return placed.layout;
  }
}
