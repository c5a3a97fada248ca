/** Whole programs around the few lines that an explanation is about. */

function indented(lines: readonly string[], indentation: string): string {
  return lines.map((line) => `${indentation}${line}\n`).join("");
}

function box(lines: readonly string[]): string {
  return `class Box\n  vars size\n  method run(n)\n  begin\n${indented(lines, "    ")}  end-method\nend-class\n`;
}

/** A main block with the variable `a`. */
export function main(...lines: string[]): string {
  return `begin\n${indented(["vars a", ...lines], "  ")}end\n`;
}

/** The method `run(n)` of a class with the attribute `size`. */
export function method(...lines: string[]): string {
  return `${box(lines)}begin\nend\n`;
}

/** A main block with an object of that class in `box`. */
export function withBox(...lines: string[]): string {
  return `${box(["return n"])}begin\n${indented(["vars box", "box = new Box", ...lines], "  ")}end\n`;
}
