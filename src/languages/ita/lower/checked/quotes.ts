/** The user's own words, for the messages of a checked run. */
import type { Origin, Quote } from "../../../../ir/annotations.ts";
import { siteOf } from "../../../../ir/faults.ts";
import { type Span, textOf } from "../../../../source/span.ts";
import type { Variable } from "../../check/entities.ts";
import { sizeOf } from "../../check/types/sizes.ts";
import { hasVariableSize, type Type } from "../../check/types.ts";
import type { Frame } from "../frame.ts";

const LONGEST_QUOTE = 48;

/** On one line. Only the start of a long text is looked at, or nested expressions would take quadratic time. */
function shortened(text: string): string {
  const characters = [...text.slice(0, 8 * LONGEST_QUOTE).replace(/\s+/g, " ")];
  return characters.length <= LONGEST_QUOTE
    ? characters.join("")
    : `${characters.slice(0, LONGEST_QUOTE - 3).join("")}...`;
}

export function quote(frame: Frame, span: Span): Quote {
  return { text: shortened(textOf(span)), site: frame.site(span) };
}

/** `declared` is where a note points. */
export function originOf(kind: Origin["kind"], name: string, type: Type, declared?: Span): Origin {
  let element = type.kind === "array" ? type.element : undefined;
  if (element !== undefined && hasVariableSize(element)) element = undefined;
  return { kind, name: shortened(name), site: declared && siteOf(declared), elementSize: element && sizeOf(element) };
}

/** A compound literal has no name. */
export function originOfVariable({ name, span }: Variable, type: Type): Origin {
  return originOf("variable", name || textOf(span), type, span);
}

export function originOfLiteral(bytes: Uint8Array): Origin {
  const text = new TextDecoder().decode(bytes.subarray(0, Math.min(bytes.length - 1, 4 * LONGEST_QUOTE)));
  return { kind: "literal", name: `"${shortened(JSON.stringify(text).slice(1, -1))}"`, elementSize: 1 };
}
