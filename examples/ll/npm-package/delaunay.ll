(* Delaunay's triangles, straight from their definition: those whose circle has no other point inside. *)
module Delaunay is
from IO import all;
from Predicates import all;

const Sites is {{0, 0}, {4, 0}, {5, 3}, {2, 1.5}, {0.1, 4}, {8, 0}};

function HasEmptyCircle(a, b, c): boolean is
  forall site in Values(Sites) do
    if InCircle(a, b, c, site) then return false endif
  endforall;
  return Turn(a, b, c) <> 0
endfunction;

begin
  forall i in 1..#Sites do
    forall j in i + 1..#Sites do
      forall k in j + 1..#Sites do
        if HasEmptyCircle(Sites[i], Sites[j], Sites[k]) then WriteLn(<<i, j, k>>) endif
      endforall
    endforall
  endforall
endmodule
