(* Geometry over types of the program's own: points with operators, sorting through a reference, convex hulls, and
   shapes whose methods are selected at run time. *)
module Hulls is
from IO import all;
from Sorting import Sort;

const PointCount is 20000;
const Rounds is 40;
const Seed is {2024};

type Vector subtypeof tuple is
  constructors
  | New(x, y) => return <<x, y>>
  functions
  | x(v) => return v[1]
  | y(v) => return v[2]
  operators
  | (a - b) => return Vector.New(a$x - b$x, a$y - b$y)
  | (a * b) => return a$x * b$x + a$y * b$y
  | (a @ b) => return a$x * b$y - a$y * b$x
endtype;

type Disc subtypeof tuple is
  constructors
  | New(centre, radius) => return <<centre, radius>>
  functions
  | Covers(d, p) => return (p - d[1]) * (p - d[1]) <= d[2] * d[2]
endtype;

type Triangle subtypeof tuple is
  constructors
  | New(a, b, c) => return <<a, b, c>>
  functions
  | Covers(t, p) => return Turn(t[1], t[2], p) >= 0 and Turn(t[2], t[3], p) >= 0 and Turn(t[3], t[1], p) >= 0
endtype;

function Random() is
  Seed[1] := Seed[1] * 48271 mod 2147483647;
  return Seed[1] / 2147483647
endfunction;

function Turn(a, b, c) is return (b - a) @ (c - a) endfunction;

function Precedes(a, b) is return a$x < b$x endfunction;

// Leaves the corners at the start of `hull`, and gives their number.
function Hull(points, hull) is
  Sort(points, FuncRef(Precedes));
  top := 0;
  forall p in Values(points) do top := Extend(hull, top, 1, p) endforall;
  bottom := top;
  forall i in 1..#points - 1 do top := Extend(hull, top, bottom, points[#points - i]) endforall;
  return top - 1
endfunction;

function Extend(hull, count, fixed, p) is
  top := count;
  while top > fixed do
    if Turn(hull[top - 1], hull[top], p) > 0 then exit endif;
    top := top - 1
  endwhile;
  hull[top + 1] := p;
  return top + 1
endfunction;

begin
  checksum := 0;
  forall round in 1..Rounds do
    points := array.New(PointCount);
    forall i in Items(points) do points[i] := Vector.New(Random(), Random()) endforall;
    hull := array.New(PointCount + 1);
    corners := Hull(points, hull);
    forall i in 2..corners - 1 do
      if i mod 3 = 0 then shape := Disc.New(hull[i], 0.25) else shape := Triangle.New(hull[1], hull[i], hull[i + 1]) endif;
      forall p in Values(points) do
        if Covers(shape, p) then checksum := checksum + i endif
      endforall
    endforall
  endforall;
  WriteLn(checksum)
endmodule
