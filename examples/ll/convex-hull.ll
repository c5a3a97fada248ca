(* The convex hull, by Andrew's monotone chains. The input is the points' coordinates. Points may repeat, or be in line. *)
module ConvexHull is
from IO import all;
from Collections import all;
from Geometry import all;
from Sorting import all;

// What is left of the sorted points when only left turns are allowed, but for the last, which starts the other chain.
procedure AddChain(hull, points) is
  chain := array.New(#points, points[1]);
  top := 0;
  forall p in Values(points) do
    while top >= 2 do
      if LeftTurn(chain[top - 1], chain[top], p) then exit endif;
      top := top - 1
    endwhile;
    top := top + 1;
    chain[top] := p
  endforall;
  forall i in 1..top - 1 do Append(hull, chain[i]) endforall
endprocedure;

// The corners, anticlockwise from the leftmost.
function Hull(iterator): list is
  points := Sorted(iterator);
  if #points < 2 then return points endif;
  hull := list.New();
  AddChain(hull, points);
  Reverse(points);
  AddChain(hull, points);
  return hull
endfunction;

begin
  distinct := dictionary.New();
  while not EndOfInput() do distinct[point.New(ReadReal(), ReadReal())] := true endwhile;
  forall corner in Values(Hull(Keys(distinct))) do WriteLn(corner) endforall
endmodule
