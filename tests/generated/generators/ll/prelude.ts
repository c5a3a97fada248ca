/**
 * Operations that take any LL values and never fail, each written twice: in LL, and over a plain model of its objects.
 * Every engine runs what the compiler's type inference made, so only the model can show that inference to be wrong.
 */

/** A wrapper's content is another value; an array's, a tuple's or a list's is an array of values. */
export interface Value {
  readonly tag: string;
  readonly content?: number | string | boolean | Value | Value[];
}

export const UNDEFINED: Value = { tag: "undefined" };

/** It has its own `root`, `boolean` and `true`, and a general pseudofunction. */
export const SYSTEM = `module System is
import StandardSystem;
from StandardSystem import integer, real, string, array, tuple, UndefinedValue, FuncRef;
export root, integer, real, string, array, tuple, UndefinedValue, FuncRef, Verdict, Label;
(*$ BEGIN_PSEUDOFUNCTIONS *) Label(str, int): string == Labelled (*$ END_PSEUDOFUNCTIONS *)
type root is endtype;
type boolean is constructors | New(code) => return code endtype;
const false is boolean.New("no");
const true is boolean.New("yes");
function Verdict(holds): boolean is return holds endfunction;
function Labelled(text, n) is return text + ToString(n) endfunction
endmodule
`;

export const PRELUDE = `
type Row subtypeof array is constructors | New(a) => return a endtype;
type Age subtypeof integer is constructors | New(n) => return n endtype;
type Seal is constructors | New(x) => return x endtype;
type Wrap is constructors | New(x) => return x endtype;

function Size(x) is
  if TypeOf(x) <= array or TypeOf(x) = tuple or TypeOf(x) = list then return #x else return 0 endif
endfunction;
function Show(x, depth) is
  text := ToString(TypeOf(x));
  if depth = 0 then return text endif;
  if TypeOf(x) = Seal or TypeOf(x) = Wrap then return text + " " + Show(recast(x), depth - 1) endif;
  if IsNumber(x) or TypeOf(x) = string or TypeOf(x) = TypeOf(1 = 1) then return text + " " + ToString(x) endif;
  forall i in 1..Size(x) do text := text + "(" + Show(x[i], depth - 1) + ")" endforall;
  return text
endfunction;
function IsNumber(x) is return TypeOf(x) <= integer or TypeOf(x) = real endfunction;
function First(x) is if Size(x) >= 1 then return x[1] else return x endif endfunction;
function Second(x) is if Size(x) >= 2 then return x[2] else return x endif endfunction;
function Last(x) is if Size(x) >= 1 then return x[#x] else return x endif endfunction;
function AsRow(x) is if TypeOf(x) = array then return Row.New(x) else return x endif endfunction;
function AsAge(x) is if TypeOf(x) = integer then return Age.New(x) else return x endif endfunction;
function Opened(x) is
  if TypeOf(x) = Row or TypeOf(x) = Age or TypeOf(x) = Seal or TypeOf(x) = Wrap then return recast(x) endif;
  return x
endfunction;
function Copied(x) is if TypeOf(x) <= array then return Copy(x) else return x endif endfunction;
function Listed(x) is l := list.New(); Append(l, x); return l endfunction;
function Queued(x) is q := queue.New(); Enqueue(q, x); return Next(Values(q)) endfunction;
function Letters(x) is if TypeOf(x) = string then return Split(Join(Split(x, ""), " ")) else return x endif endfunction;
function Sum(a, b) is
  if IsNumber(a) and IsNumber(b) then if Abs(a + b) < 1000 then return a + b endif endif;
  return a
endfunction;
function Elements(x) is if TypeOf(x) <= array or TypeOf(x) = tuple then return x else return {x} endif endfunction;
procedure SetFirst(x, v) is if Size(x) >= 1 and TypeOf(x) <> tuple then x[1] := v endif endprocedure;
procedure SetSecond(x, v) is if Size(x) >= 2 and TypeOf(x) <> tuple then x[2] := v endif endprocedure;
procedure SetLast(x, v) is if Size(x) >= 1 and TypeOf(x) <> tuple then x[#x] := v endif endprocedure;
procedure Add(x, v) is if TypeOf(x) = list and Size(x) < 6 then Append(x, v) endif endprocedure;
`;

export function elementsOf({ content }: Value): Value[] {
  return Array.isArray(content) ? content : [];
}

function isWrapper({ tag }: Value) {
  return tag === "Seal" || tag === "Wrap";
}

function isNumber({ content }: Value) {
  return typeof content === "number";
}

export function show(value: Value, depth: number): string {
  const { tag, content } = value;
  if (depth === 0 || content === undefined) return tag;
  if (isWrapper(value)) return `${tag} ${show(content as Value, depth - 1)}`;
  if (Array.isArray(content)) return tag + content.map((element) => `(${show(element, depth - 1)})`).join("");
  return `${tag} ${content}${tag === "real" && Number.isInteger(content) ? ".0" : ""}`;
}

function identical(a: Value, b: Value): boolean {
  return (
    a.tag === b.tag && (isWrapper(a) ? identical(a.content as Value, b.content as Value) : a.content === b.content)
  );
}

export function equal(a: Value, b: Value): boolean {
  if (isNumber(a) && isNumber(b)) return a.content === b.content;
  if (a.tag !== "tuple" || b.tag !== "tuple") return identical(a, b);
  const [left, right] = [elementsOf(a), elementsOf(b)];
  return left.length === right.length && left.every((element, index) => equal(element, right[index]));
}

const retag = (from: string, to: string) => (x: Value) => (x.tag === from ? { ...x, tag: to } : x);
const wrap = (tag: string) => (x: Value) => (x.tag === tag ? x : { tag, content: x });
const isArray = ({ tag }: Value) => tag === "array" || tag === "Row";

function sum(a: Value, b: Value): Value {
  const content = Number(a.content) + Number(b.content);
  if (!isNumber(a) || !isNumber(b) || Math.abs(content) >= 1000) return a;
  return { tag: b.tag === "real" ? "real" : a.tag, content };
}

export const FUNCTIONS: Record<string, (...operands: Value[]) => Value> = {
  First: (x) => elementsOf(x)[0] ?? x,
  Second: (x) => elementsOf(x)[1] ?? x,
  Last: (x) => elementsOf(x).at(-1) ?? x,
  AsRow: retag("array", "Row"),
  AsAge: retag("integer", "Age"),
  "Seal.New": wrap("Seal"),
  "Wrap.New": wrap("Wrap"),
  Opened: (x) => (isWrapper(x) ? (x.content as Value) : retag("Age", "integer")(retag("Row", "array")(x))),
  Copied: (x) => (isArray(x) ? { ...x, content: [...elementsOf(x)] } : x),
  Listed: (x) => ({ tag: "list", content: [x] }),
  Queued: (x) => x,
  Letters: (x) =>
    x.tag === "string" ? { tag: "array", content: [...String(x.content)].map((content) => ({ ...x, content })) } : x,
  Sum: sum,
};

export function walked(x: Value): Value[] {
  return isArray(x) || x.tag === "tuple" ? elementsOf(x) : [x];
}

const set = (position: (length: number) => number) => (x: Value, v: Value) => {
  const elements = elementsOf(x);
  if (x.tag !== "tuple" && position(elements.length) in elements) elements[position(elements.length)] = v;
};

export const PROCEDURES: Record<string, (x: Value, v: Value) => void> = {
  SetFirst: set(() => 0),
  SetSecond: set(() => 1),
  SetLast: set((length) => length - 1),
  Add: (x, v) => void (x.tag === "list" && elementsOf(x).length < 6 && elementsOf(x).push(v)),
};
