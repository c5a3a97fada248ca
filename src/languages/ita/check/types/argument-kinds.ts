/** The types of variadic arguments, as far as the formats of `printf` and `scanf` tell them apart. */
import type { ArgumentKind } from "../../formats/index.ts";
import type { Expression } from "../tree.ts";
import type { Type } from "../types.ts";

type PointerKind = Extract<ArgumentKind, object>["pointerTo"];

const INTEGER_KINDS = { 1: "char", 2: "short", 4: "int", 8: "long" } as const;

function pointerKindOf(target: Type): PointerKind {
  if (target.kind === "integer") return INTEGER_KINDS[target.size];
  if (target.kind === "float") return target.size === 4 ? "float" : "double";
  return target.kind === "pointer" || target.kind === "void" ? target.kind : "other";
}

export function argumentKindOf({ type }: Expression): ArgumentKind {
  if (type.kind === "pointer") return { pointerTo: pointerKindOf(type.target) };
  if (type.kind === "integer") return type.size === 8 ? "long" : "int";
  return type.kind === "float" ? "double" : "other";
}
