(* The convex hull, by Andrew's monotone chains, drawn step by step. The input is the points' coordinates. Points may
   repeat, or be in line. *)
module ConvexHull is
from IO import all;
from Collections import all;
from Geometry import all;
from Sorting import all;
from Draw import all;

// One frame: the corners that are settled, the chain that is growing, and the point that it tries next.
procedure ShowStep(points, hull, chain, top, next, color) is
  Clear();
  Draw(points, "gray");
  Color(color);
  if top > 0 then Arrow(chain[top], next) endif;
  Color("blue");
  path := list.New();
  forall i in 1..top do Append(path, chain[i]) endforall;
  Polyline({hull, path});
  Draw({hull, path});
  Draw(next, color);
  Frame(400)
endprocedure;

// What is left of the sorted points when only left turns are allowed, but for the last, which starts the other chain.
procedure AddChain(hull, points) is
  chain := array.New(#points, points[1]);
  top := 0;
  forall p in Values(points) do
    while top >= 2 do
      if LeftTurn(chain[top - 1], chain[top], p) then exit endif;
      ShowStep(points, hull, chain, top, p, "red");
      top := top - 1
    endwhile;
    ShowStep(points, hull, chain, top, p, "green");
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
  Open("convex-hull.svg", 520, 420);
  Fit(Keys(distinct));
  corners := Hull(Keys(distinct));
  forall corner in Values(corners) do WriteLn(corner) endforall;

  Clear();
  Fill("#dbe7ff");
  Polygon(corners);
  Draw(Keys(distinct), "gray");
  Draw(corners)
endmodule
