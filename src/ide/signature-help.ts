import type { ProgramSymbol } from "../languages/symbols.ts";
import { depthChange } from "../syntax/brackets.ts";
import type { Analysis } from "./analysis.ts";
import { Cursor } from "./cursor.ts";
import { documentationOf } from "./hover.ts";
import { offsetAt, type Point } from "./positions.ts";
import { distinct } from "./symbol-index.ts";

export interface Signature {
  readonly label: string;
  /** Where each parameter starts and ends in `label`. */
  readonly parameters: readonly (readonly [number, number])[];
  readonly comment?: string;
}

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  readonly activeSignature: number;
  readonly activeParameter: number;
}

const MOST_SIGNATURES = 12;
/** How many brackets outwards a call is sought. */
const MOST_BRACKETS = 20;

/** The index of the name that the bracket at `index` calls, which type arguments may follow: `Stack<int>(`. */
function calleeBefore({ tokens }: Cursor, index: number): number {
  let depth = 0;
  for (let at = index - 1; at > 0; at--) {
    const { type, kind } = tokens[at];
    if (/^>>?$/.test(type)) depth += type.length;
    else if (type === "<" && --depth === 0) return at - 1;
    else if (depth <= 0 || (kind === "punctuator" && !/^[,*<]$/.test(type))) break;
  }
  return index - 1;
}

/** The calls whose brackets are open at the cursor, innermost first, with the argument that the cursor is in. */
function* openCalls(cursor: Cursor): Generator<{ callee: number; argument: number }> {
  let [argument, brackets] = [0, 0];
  for (let index = cursor.last; index > 0 && cursor.tokens[index].type !== ";"; index--) {
    const token = cursor.tokens[index];
    if (token.type === ",") argument++;
    if (depthChange(token) < 0) index = cursor.openerOf(index) ?? 0;
    if (depthChange(token) <= 0) continue;
    if (++brackets > MOST_BRACKETS) return;
    if (token.type === "(") yield { callee: calleeBefore(cursor, index), argument };
    argument = 0;
  }
}

function calleesOf(symbol: ProgramSymbol): ProgramSymbol[] {
  return symbol.describe().parameters === undefined ? [...(symbol.shape?.()?.callees?.() ?? [])] : [symbol];
}

function signatureOf(analysis: Analysis, symbol: ProgramSymbol): Signature {
  const { signature: label, parameters = [] } = symbol.describe();
  let end = label.indexOf("(", label.indexOf(symbol.name));
  const places = parameters.map((parameter): [number, number] => {
    const start = Math.max(0, label.indexOf(parameter, end));
    end = start + parameter.length;
    return [start, end];
  });
  return { label, parameters: places, comment: documentationOf(analysis, symbol) };
}

function takesMore({ label, parameters }: Signature): boolean {
  return parameters.length > 0 && label.slice(...parameters[parameters.length - 1]).includes("...");
}

export function signatureHelp(analysis: Analysis, point: Point): SignatureHelp | undefined {
  const cursor = new Cursor(analysis, offsetAt(analysis.file, point));
  for (const { callee, argument } of openCalls(cursor)) {
    const { checked, namesakes } = cursor.symbolsAt(callee);
    const callees = [...checked, ...namesakes].flatMap(calleesOf).slice(0, MOST_SIGNATURES);
    const signatures = distinct(
      callees.map((symbol) => signatureOf(analysis, symbol)),
      ({ label }) => label,
    );
    if (signatures.length === 0) continue;
    const fitting = signatures.findIndex(
      (each) => argument === 0 || argument < each.parameters.length || takesMore(each),
    );
    const active = signatures[Math.max(0, fitting)];
    const activeParameter = takesMore(active) ? Math.min(argument, active.parameters.length - 1) : argument;
    return { signatures, activeSignature: signatures.indexOf(active), activeParameter };
  }
  return undefined;
}
