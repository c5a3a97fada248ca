import type { Random } from "../../random.ts";

export interface Scalar {
  readonly kind: "integer" | "floating";
  readonly name: string;
  /** Set on a bit-field. */
  readonly width?: number;
}

export interface Struct {
  readonly kind: "struct";
  readonly name: string;
  readonly fields: readonly Variable[];
  /** `#pragma pack`'s number, or the attributes of the whole. */
  readonly layout?: number | string;
}

export type Type =
  | Scalar
  | Struct
  | { readonly kind: "array"; readonly element: Type; readonly length: number }
  /** Always points at something alive. */
  | { readonly kind: "pointer"; readonly target: Scalar | Struct };

export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly attribute?: string;
}

const INTEGER_BITS = {
  int: 32,
  unsigned: 32,
  long: 64,
  "unsigned long": 64,
  char: 8,
  "unsigned char": 8,
  short: 16,
  "unsigned short": 16,
  "long long": 64,
  _Bool: 1,
};

export function integerType(random: Random): Scalar {
  return { kind: "integer", name: random.pick(Object.keys(INTEGER_BITS)) };
}

export function scalarType(random: Random): Scalar {
  return random.chance(0.15) ? { kind: "floating", name: random.pick(["double", "float"]) } : integerType(random);
}

export function valueType(random: Random, structs: readonly Struct[]): Scalar | Struct {
  return structs.length > 0 && random.chance(0.25) ? random.pick(structs) : scalarType(random);
}

export function objectType(random: Random, structs: readonly Struct[]): Type {
  let type: Type = valueType(random, structs);
  for (const length of random.chance(0.3) ? random.many(1, 2, () => random.between(1, 5)) : []) {
    type = { kind: "array", element: type, length };
  }
  return type;
}

function bitField(random: Random): Scalar {
  const type = integerType(random);
  return { ...type, width: random.between(1, INTEGER_BITS[type.name]) };
}

function layoutAttribute(random: Random): string {
  const aligned = `aligned(${random.pick([1, 2, 8, 32])})`;
  return `__attribute__((${random.pick(["packed", "packed", aligned, `packed, ${aligned}`])}))`;
}

export function structType(random: Random, earlier: readonly Struct[]): Struct {
  const fields = random.many(1, 5, (index) => ({
    name: `f${index}`,
    type: random.chance(0.4) ? bitField(random) : objectType(random, earlier.slice(0, 1)),
    attribute: random.chance(0.1) ? layoutAttribute(random) : undefined,
  }));
  const layout = random.weighted<Struct["layout"]>([
    [4, () => undefined],
    [2, () => layoutAttribute(random)],
    [1, () => random.pick([1, 2, 4])],
  ]);
  return { kind: "struct", name: `struct s${earlier.length}`, fields, layout };
}

export function define({ name, fields, layout }: Struct): string {
  const body = `${name} { ${fields.map((field) => `${declare(field)}${field.attribute ? ` ${field.attribute}` : ""};`).join(" ")} }`;
  if (typeof layout === "number") return `_Pragma("pack(push, ${layout})") ${body}; _Pragma("pack(pop)")`;
  return layout === undefined ? `${body};` : `${body} ${layout};`;
}

/** `spell` may write a length as an expression. */
export function declare({ name, type }: Variable, spell = (length: number) => `${length}`): string {
  if (type.kind === "array") return declare({ name: `${name}[${spell(type.length)}]`, type: type.element }, spell);
  if (type.kind === "pointer") return `${type.target.name} *${name}`;
  return `${type.name} ${name}${type.kind !== "struct" && type.width ? ` : ${type.width}` : ""}`;
}
