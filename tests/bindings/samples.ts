/** A library in each of the smaller languages, with every kind of export that the language has. */

export const SUPERNOVA = `Shapes {
  class Shape {
    string name;
    boolean visible = true;
    int area() { return 0 }
    string show(char mark) { return name ++ mark }
  }
  class Square extends Shape {
    int side;
    Square(int length) { side = length; name = "quadrado ♦" }
    int area() { return side * side }
    Square narrow(Shape other) { return (Square) other }
    () -> int measure() { return this.area }
    int apply(() -> int method) { return method() + 1 }
  }
}`;

export const BOL = `class Counter
  vars count, next
  method add(n)
  vars sum
  begin
    sum = self.count + n
    self.count = sum
    return self
  end-method
  method value()
  begin
    return self.count
  end-method
  method freeze()
  begin
    Counter.add._delete(2):
  end-method
end-class
class Heir
  vars value
end-class`;

export const LINGMAS = `enum color { red, green };
struct Point { int x; float y; bool seen; };
struct Tree { string label; Tree sides[]; };
struct Wide { int a; int b; int c; int d; int e; int f; int g; int h; int i; int j; int k; int l; string m; };
int calls = 10;
int grid[] = {1, 2};
int count() { calls++; return calls; }
string kind(float n) { return "float"; }
string kind(int n) { return "int"; }
color other(color c) { if (c == red) { return green; } return red; }
int share(int total, int parts) { return total / parts; }
string twice(string text) { return text + text; }
float[] halves(int values[]) {
  float result[length(values)];
  for (int i = 0; i < length(values); i++) { if (values[i] != null) { result[i] = float(values[i]) / 2.0; } }
  return result;
}
int[] joined(int a[], int b[]) { return a + b; }
Point mirror(Point p) { return Point(-p.x, -p.y, !p.seen); }
Tree fork(Tree left, string label) { return Tree(label + "!", {left, left}); }
Wide bump(Wide w) { w.l++; w.m += "+"; return w; }
procedure swap(string *a, string *b) { string kept = a + ""; a = b + "."; b = kept; }
procedure reset(int *cell) { grid = {0, 0}; cell = 7; }
reset(grid[1]);`;

export const LL = `module Counters is
from Collections import all;
export Counter, Meters, Square, Scale, Pair, Twice, Limit, Squares, Adder;
const Limit is 3;
type Counter subtypeof array is
  constructors
  | New(start: integer) => return {start}
  procedures
  | Bump(c) => c[1] := c[1] + 1
  functions
  | Count(c): integer => return c[1]
endtype;
type Fast subtypeof Counter is
  constructors
  | New() => return Counter.New(0)
  procedures
  | Bump(c) => c[1] := c[1] + 10
endtype;
type Meters subtypeof integer is
  constructors
  | New(n: integer) => return n
  functions
  | Show(m): string => return ToString(recast(m)) + " m"
endtype;
function Square(n: integer): integer is return n * n endfunction;
function Scale(x: real): real is return x / 2.0 endfunction;
function Scale(x: real; by: real): real is return x * by endfunction;
function Pair(first) is return {first, Fast.New()} endfunction;
function Twice(c <: Counter) is Bump(c); Bump(c); return c endfunction;
function Squares(n: integer) is
  found := list.New();
  forall i in 1..n do Append(found, i * i) endforall;
  return found
endfunction;
function Adder() is return FuncRef(Square) endfunction
endmodule`;
