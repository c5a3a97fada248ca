(* Points, segments and polygons of the plane. Every yes-or-no answer rests on Orientation, which is exact, so it is
   right on degenerate input too. Points that are computed, such as crossings, are rounded. *)
linking module Geometry is

export point, segment, polygon;

// The rounding error of a cross product of differences is less than this times the size of its two terms.
const RelativeError is 4e-16;
// 2 ^ 27 + 1, which splits a real into two halves whose products are exact.
const Splitter is 134217729.0;

// The fields of an iterator.
const Subject is 1;
const Position is 2;

type point subtypeof tuple is
  constructors
  | New(x, y) => return <<AsReal(x), AsReal(y)>>
  functions
  | x(p): real => return p[1]
  | y(p): real => return p[2]
  | Dot(p, q <: point): real => return p$x * q$x + p$y * q$y
  | Cross(p, q <: point): real => return p$x * q$y - p$y * q$x
  | Distance(p, q <: point): real => return Sqrt(Dot(p - q, p - q))
  | Angle(p): real => return ArcTan(p$y, p$x)
  // 1 if a, b, c turn left, -1 if they turn right, and 0 if they are on one line.
  | Orientation(a, b, c <: point): integer => return CrossSign(a, b, a, c)
  | LeftTurn(a, b, c <: point): boolean => return Orientation(a, b, c) > 0
  | RightTurn(a, b, c <: point): boolean => return Orientation(a, b, c) < 0
  | Collinear(a, b, c <: point): boolean => return Orientation(a, b, c) = 0
  | ToString(p): string => return "(" + ToString(p$x) + ", " + ToString(p$y) + ")"
  operators
  | (p + q <: point): point => return point.New(p$x + q$x, p$y + q$y)
  | (p - q <: point): point => return point.New(p$x - q$x, p$y - q$y)
  | (- p): point => return point.New(-p$x, -p$y)
  | (p * factor): point => return point.New(p$x * factor, p$y * factor)
  | (p / divisor): point => return point.New(p$x / divisor, p$y / divisor)
  // From left to right, and then upwards.
  | (p < q <: point): boolean => return p$x < q$x or p$x = q$x and p$y < q$y
endtype;

// It includes its ends, which may be one point.
type segment subtypeof tuple is
  constructors
  | New(source, target <: point) => return <<source, target>>
  functions
  | source(s) => return s[1]
  | target(s) => return s[2]
  | Length(s): real => return Distance(s$source, s$target)
  | Contains(s, p <: point): boolean =>
      if p < Lower(s) or Upper(s) < p then return false else return Collinear(s$source, s$target, p) endif
  | Intersects(s, t <: segment): boolean =>
      if Upper(s) < Lower(t) or Upper(t) < Lower(s) then return false endif;
      return Straddles(s, t) and Straddles(t, s)
  | Parallel(s, t <: segment): boolean => return CrossSign(s$source, s$target, t$source, t$target) = 0
  // UndefinedValue, a point, or the segment that they share.
  | Intersection(s, t <: segment) =>
      if not Intersects(s, t) then return UndefinedValue endif;
      if Parallel(s, t) then return Overlap(s, t) endif;
      forall tip in Values({s$source, s$target, t$source, t$target}) do
        if Contains(s, tip) and Contains(t, tip) then return tip endif
      endforall;
      return LineIntersection(s, t)
  // Where the two lines cross, or UndefinedValue if they are parallel.
  | LineIntersection(s, t <: segment) =>
      if Parallel(s, t) then return UndefinedValue endif;
      share := ExactCross(s$source, t$source, t$source, t$target) / ExactCross(s$source, s$target, t$source, t$target);
      return s$source + (s$target - s$source) * share
  | ToString(s): string => return ToString(s$source) + " - " + ToString(s$target)
endtype;

type polygon is
  constructors
  | New(points) =>
      if #points < 3 then FailFewVertices() endif;
      vertices := array.New(#points, AsPoint(points[1]));
      forall i in Items(vertices) do vertices[i] := AsPoint(points[i]) endforall;
      return vertices
  functions
  // Positions go round: P[#P + 1] is P[1], and P[0] is the last.
  | Value(P, index <: integer) => return Inside(P)[(index - 1) mod #P + 1]
  | Vertices(P) => return polygonVertices.New(Inside(P))
  | Edges(P) =>
      edges := array.New(#P, segment.New(P[1], P[2]));
      forall i in 2..#P do edges[i] := segment.New(P[i], P[i + 1]) endforall;
      return Values(edges)
  // Positive when the vertices go anticlockwise.
  | SignedArea(P): real =>
      twice := 0.0;
      forall i in 2..#P - 1 do twice := twice + Cross(P[i] - P[1], P[i + 1] - P[1]) endforall;
      return twice / 2
  | Area(P): real => return Abs(SignedArea(P))
  | Perimeter(P): real =>
      total := 0.0;
      forall i in 1..#P do total := total + Distance(P[i], P[i + 1]) endforall;
      return total
  | OnBoundary(P, p <: point): boolean =>
      forall i in 1..#P do
        if Contains(segment.New(P[i], P[i + 1]), p) then return true endif
      endforall;
      return false
  // The boundary counts as inside. Otherwise a ray to the right of p must cross it an odd number of times.
  | Contains(P, p <: point): boolean =>
      inside := false;
      a := P[0];
      forall b in Vertices(P) do
        if (a$y > p$y) <> (b$y > p$y) then
          side := Orientation(a, b, p);
          if side = 0 then return true endif;
          if (side > 0) = (b$y > a$y) then inside := not inside endif
        elsif a$y = p$y or b$y = p$y then
          if Contains(segment.New(a, b), p) then return true endif
        endif;
        a := b
      endforall;
      return inside
  | ToString(P): string => return ToString(Inside(P))
  operators
  | (# P): integer => return #Inside(P)
endtype;

// An iterator, and also a list whose items are positions.
type polygonVertices is
  constructors
  | New(vertices) => return {vertices, 0}
  functions
  | Empty(v): boolean => return Inside(v)[Position] >= #v
  | Next(v) =>
      self := Inside(v);
      if self[Position] >= #v then FailExhausted() endif;
      self[Position] := self[Position] + 1;
      return self[Subject][self[Position]]
  | Value(v, index <: integer) => return Inside(v)[Subject][index]
  | Values(v) => return array.Values(Inside(v)[Subject])
  | Items(v) => return array.Items(Inside(v)[Subject])
  | Inf(v, item <: integer) => return v[item]
  | CyclicPred(v, item <: integer): integer => return (CheckedIndex(item, #v) - 2) mod #v + 1
  | CyclicSucc(v, item <: integer): integer => return CheckedIndex(item, #v) mod #v + 1
  | Join(v, separator <: string): string => return array.Join(Inside(v)[Subject], separator)
  operators
  | (# v): integer => return #Inside(v)[Subject]
endtype;

function AsPoint(vertex <: point) is return vertex endfunction;

function Lower(s) is
  if s$target < s$source then return s$target else return s$source endif
endfunction;

function Upper(s) is
  if s$target < s$source then return s$source else return s$target endif
endfunction;

// Whether t's ends are not both on one side of s's line.
function Straddles(s, t): boolean is
  return Orientation(s$source, s$target, t$source) * Orientation(s$source, s$target, t$target) <= 0
endfunction;

// For segments of one line that meet.
function Overlap(s, t) is
  if Lower(s) < Lower(t) then first := Lower(t) else first := Lower(s) endif;
  if Upper(s) < Upper(t) then last := Upper(s) else last := Upper(t) endif;
  if first = last then return first else return segment.New(first, last) endif
endfunction;

// The sign of (b - a) × (d - c). Plain arithmetic settles all but the nearly degenerate cases.
function CrossSign(a, b, c, d): integer is
  left := (b$x - a$x) * (d$y - c$y);
  right := (b$y - a$y) * (d$x - c$x);
  cross := left - right;
  if Abs(cross) <= RelativeError * (Abs(left) + Abs(right)) then cross := ExactCross(a, b, c, d) endif;
  if cross > 0.0 then return 1 elsif cross < 0.0 then return -1 else return 0 endif
endfunction;

(* (b - a) × (d - c), with the right sign and nearly every digit. The sum is kept with no error at all, as reals whose
   digits do not overlap, the least first. *)
function ExactCross(a, b, c, d): real is
  sum := array.New(16, 0.0);
  count := AddCross(sum, 0, b, d);
  count := AddCross(sum, count, c, b);
  count := AddCross(sum, count, d, a);
  count := AddCross(sum, count, a, c);
  total := 0.0;
  forall i in 1..count do total := total + sum[i] endforall;
  return total
endfunction;

function AddCross(sum, count, p, q): integer is
  return AddProduct(sum, AddProduct(sum, count, p$x, q$y), -p$y, q$x)
endfunction;

// Dekker's product: the rounded product, and exactly what it lacks.
function AddProduct(sum, count, u, v): integer is
  product := u * v;
  uHigh := HighHalf(u);
  vHigh := HighHalf(v);
  error := uHigh * vHigh - product + uHigh * (v - vHigh) + (u - uHigh) * vHigh + (u - uHigh) * (v - vHigh);
  return AddTerm(sum, AddTerm(sum, count, error), product)
endfunction;

function HighHalf(u): real is
  scaled := Splitter * u;
  return scaled - (scaled - u)
endfunction;

// Carries the term up through the first `count` reals of the sum, and gives how many there then are.
function AddTerm(sum, count, term): integer is
  carry := term;
  kept := 0;
  forall i in 1..count + 1 do
    if i <= count then
      rounded := carry + sum[i];
      taken := rounded - carry;
      lost := (carry - (rounded - taken)) + (sum[i] - taken);
      carry := rounded
    else
      lost := carry
    endif;
    if lost <> 0.0 then kept := kept + 1; sum[kept] := lost endif
  endforall;
  return kept
endfunction;

function AsReal(x): real is 'implAsReal();' endfunction;
function ArcTan(y, x): real is 'implArcTan2();' endfunction;
function Inside(x) is 'implInside();' endfunction;
function CheckedIndex(index, count): integer is 'implCheckedIndex();' endfunction;
procedure FailExhausted() is 'failExhausted();' endprocedure;
procedure FailFewVertices() is 'failFewVertices();' endprocedure

endmodule
