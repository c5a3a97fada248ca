/** The types that generated programs use. An array type is its element's followed by `[]`. */

export type Type = string;

/** Enough scalars that a struct with them is kept on the heap. */
const PADDING = Object.fromEntries([..."abcdefghijkl"].map((name) => [name, "int"]));

export const STRUCTS: Readonly<Record<Type, Readonly<Record<string, Type>>>> = {
  Bag: { count: "int", items: "int[]" },
  Pair: { left: "Bag", right: "Bag" },
  Tree: { key: "int", kids: "Tree[]" },
  Link: { key: "int", rest: "Link" },
  Fork: { left: "Fork", key: "int", right: "Fork" },
  Sheet: { title: "string", rows: "int[][]" },
  Wide: { bag: "Bag", marks: "int[]", ...PADDING },
};

/** A program keeps to one of these families, so that its values often meet. The last type holds the others. */
export const FAMILIES: readonly (readonly Type[])[] = [
  ["int[]", "int[][]"],
  ["int[]", "Bag", "Bag[]"],
  ["Tree", "Tree[]"],
  ["Link"],
  ["Link", "Link[]"],
  ["Fork"],
  ["int[]", "Bag", "Pair", "Pair[]"],
  ["string", "int[]", "int[][]", "Sheet"],
  ["int[]", "Bag", "Wide", "Wide[]"],
  ["int[]", "int[][]", "int[][][]"],
  ["string", "string[]"],
];

/** Whether it has a field of its own type. */
export function isRecursive(type: Type): boolean {
  return Object.values(STRUCTS[type] ?? {}).includes(type);
}

export function elementOf(type: Type): Type | undefined {
  return type.endsWith("[]") ? type.slice(0, -2) : undefined;
}

/** As in `int rows[][]`. */
export function declaration(type: Type, name: string): string {
  return type.replace(/^\w+/, `$& ${name}`);
}

/** The ways from a value to its parts, itself included. A step is a field's name, or `[]` for an element. */
export function partsOf(type: Type, depth = 4): { readonly steps: readonly string[]; readonly type: Type }[] {
  const element = elementOf(type);
  const inner = element ? [["[]", element]] : Object.entries(STRUCTS[type] ?? {}).slice(0, 3);
  const parts = (depth === 0 ? [] : inner).flatMap(([step, part]) =>
    partsOf(part, depth - 1).map(({ steps, type }) => ({ steps: [step, ...steps], type })),
  );
  return [{ steps: [], type }, ...parts];
}

export function structDefinition(name: Type): string {
  const declared = Object.entries(STRUCTS[name]).map(([field, type]) => `${declaration(type, field)};`);
  return `struct ${name} { ${declared.join(" ")} };`;
}
