/** Values as Ita writes them. */
import type { IntegerType } from "../check/types.ts";

const LEAST_LONG = -(2n ** 63n);
const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\\": "\\\\" };
const [SPACE, TILDE] = [32, 126];

/** An octal escape has three digits, so that it takes in no digit after it. */
function character(code: number, quote: string): string {
  const plain = String.fromCharCode(code);
  if (plain === quote) return `\\${quote}`;
  return ESCAPES[plain] ?? (code >= SPACE && code <= TILDE ? plain : `\\${code.toString(8).padStart(3, "0")}`);
}

export function integerLiteral(value: bigint, { name }: IntegerType): string {
  if (name === "char" && value >= SPACE && value <= TILDE) return `'${character(Number(value), "'")}'`;
  if (value === LEAST_LONG) return `${value + 1n} - 1`;
  return value >= -LEAST_LONG ? `${value}u` : `${value}`;
}

export function realLiteral(value: number): string {
  return /^-?\d+$/.test(`${value}`) ? `${value}.0` : `${value}`;
}

export function stringLiteral(codes: readonly number[]): string {
  return `"${codes.map((code) => character(code, '"')).join("")}"`;
}

/** Three or more members in a row are written as a range. */
export function setLiteral(members: readonly number[]): string {
  const all = new Set(members);
  const runs = [...all]
    .sort((a, b) => a - b)
    .filter((first) => !all.has(first - 1))
    .map((first) => {
      let last = first;
      while (all.has(last + 1)) last++;
      return last - first >= 2 ? `${first}..${last}` : [...new Set([first, last])].join(", ");
    });
  return `{${runs.join(", ")}}`;
}
