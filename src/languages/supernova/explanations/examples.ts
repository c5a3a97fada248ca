/** Whole programs around the few lines that an explanation is about. */

export function program(...lines: string[]): string {
  return `Example {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
}

export function commands(...lines: string[]): string {
  return program("class Main { }", ...lines);
}

export function withBox(...lines: string[]): string {
  return program("class Box { int size = 1; grow(int by) { size = size + by } }", "Box box = new Box();", ...lines);
}
