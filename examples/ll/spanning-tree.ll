(* Kruskal's minimum spanning tree, or forest. The input is the edges: two vertices and a weight. *)
module SpanningTree is
from IO import all;
from Graphs import all;
from Sorting import Sorted;

function Lighter(e, f) is return e$weight < f$weight endfunction;

function MinimumSpanningTree(g): graph is
  tree := graph.Undirected();
  components := partition.New();
  forall e in Values(Sorted(Edges(g), FuncRef(Lighter))) do
    if not Together(components, e$source, e$target) then
      Unite(components, e$source, e$target);
      AddEdge(tree, e$source, e$target, e$weight)
    endif
  endforall;
  return tree
endfunction;

begin
  g := graph.Undirected();
  while not EndOfInput() do AddEdge(g, ReadInteger(), ReadInteger(), ReadInteger()) endwhile;

  total := 0;
  forall e in Edges(MinimumSpanningTree(g)) do
    WriteLn(<<e$source, e$target, e$weight>>);
    total := total + e$weight
  endforall;
  WriteLn("total " + ToString(total))
endmodule
