(* Shortest paths from one town, drawn step by step. The input is that town's number, and then the one-way roads: from,
   to and length. *)
module Dijkstra is
from IO import all;
from Collections import all;
from Graphs import all;
from Draw import all;

// One frame: the town that is being settled, and the best roads so far.
procedure ShowStep(g, town) is
  forall e in Edges(g) do e["color"] := UndefinedValue endforall;
  forall v in Vertices(g) do
    if g[v, "arrival"] <> UndefinedValue then g[v, "arrival"]["color"] := "blue" endif
  endforall;
  g[town, "color"] := "yellow";
  Clear();
  Draw(g);
  Text(12, 20, "distance to " + ToString(town) + ": " + ToString(g[town, "distance"]));
  Frame(1200);
  g[town, "color"] := "#bcd3ff"
endprocedure;

// Gives each vertex within reach its attribute "distance", and the edge "arrival" that ends its shortest path.
procedure ShortestPaths(g, start) is
  pending := heap.New();
  settled := dictionary.New();
  g[start, "distance"] := 0;
  Insert(pending, 0, start);
  while not Empty(pending) do
    u := DeleteMin(pending);
    if not Has(settled, u) then
      settled[u] := true;
      forall e in Edges(g, u) do Relax(g, e, pending) endforall;
      ShowStep(g, u)
    endif
  endwhile
endprocedure;

procedure Relax(g, e, pending) is
  distance := g[e$source, "distance"] + e$weight;
  if g[e$target, "distance"] <> UndefinedValue then
    if g[e$target, "distance"] <= distance then return endif
  endif;
  g[e$target, "distance"] := distance;
  g[e$target, "arrival"] := e;
  Insert(pending, distance, e$target)
endprocedure;

function Route(g, v): string is
  if g[v, "arrival"] = UndefinedValue then return ToString(v) endif;
  return Route(g, g[v, "arrival"]$source) + " > " + ToString(v)
endfunction;

begin
  roads := graph.Directed();
  start := ReadInteger();
  AddVertex(roads, start);
  while not EndOfInput() do AddEdge(roads, ReadInteger(), ReadInteger(), ReadInteger()) endwhile;

  Open("dijkstra.svg", 520, 420);
  ShortestPaths(roads, start);
  forall town in Vertices(roads) do
    if roads[town, "distance"] = UndefinedValue then
      WriteLn(ToString(town) + ": out of reach")
    else
      WriteLn(ToString(town) + ": " + ToString(roads[town, "distance"]) + " by " + Route(roads, town))
    endif
  endforall
endmodule
