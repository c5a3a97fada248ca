(* Numbers in short arrays, written as casually as pseudocode: bodies under gravity, whose speeds start as the integer 0
   and become reals. *)
module Orbits is
from IO import all;

const Steps is 600000;
const Tick is 0.001;
const Softening is 0.01;

// Three coordinates of its place, three of its velocity, and its mass.
type Body subtypeof array is
  constructors
  | New(x, y, z, mass) => return {x, y, z, 0, 0, 0, mass}
  functions
  | mass(b) => return b[7]
endtype;

procedure Attract(a, b) is
  square := Softening;
  forall k in 1..3 do square := square + (a[k] - b[k]) ^ 2 endforall;
  pull := Tick / (square * Sqrt(square));
  forall k in 1..3 do
    gap := a[k] - b[k];
    a[k + 3] := a[k + 3] - gap * b$mass * pull;
    b[k + 3] := b[k + 3] + gap * a$mass * pull
  endforall
endprocedure;

procedure Advance(bodies) is
  forall i in Items(bodies) do
    forall j in i + 1..#bodies do Attract(bodies[i], bodies[j]) endforall
  endforall;
  forall b in Values(bodies) do
    forall k in 1..3 do b[k] := b[k] + Tick * b[k + 3] endforall
  endforall
endprocedure;

begin
  bodies := {Body.New(0, 0, 0, 10), Body.New(1, 0, 0.5, 1), Body.New(0, 2, 0, 1), Body.New(3, 1, 1, 0.5),
             Body.New(-2, 1, -1, 0.2)};
  forall step in 1..Steps do Advance(bodies) endforall;
  WriteLn(Floor(bodies[1][1] * 1000000))
endmodule
