(* Directed and undirected graphs, as adjacency lists. A vertex is any value that can be a dictionary's key. *)
linking module Graphs is

from Collections import all;

export graph, edge, partition;

// The fields of a graph.
const Directedness is 1;
const Leaving is 2;
const VertexAttributes is 3;
const EdgeTotal is 4;

// The fields of an edge. An undirected one is kept at both ends, as two twins. The original has the attributes.
const Source is 1;
const Target is 2;
const Weight is 3;
const Twin is 4;
const IsOriginal is 5;
const Attributes is 6;

// The fields of a partition, and of each of its nodes.
const Nodes is 1;
const Parent is 1;
const Size is 2;
const Element is 3;

type graph is
  constructors
  | Directed() => return {true, dictionary.New(), dictionary.New(), 0}
  | Undirected() => return {false, dictionary.New(), dictionary.New(), 0}
  procedures
  | AddVertex(g, v) =>
      if not HasVertex(g, v) then Inside(g)[Leaving][v] := list.New() endif
  | AddEdge(g, u, v) => AddEdge(g, u, v, 1)
  | AddEdge(g, u, v, weight) =>
      self := Inside(g);
      AddVertex(g, u);
      AddVertex(g, v);
      original := edge.Between(u, v, weight);
      Append(self[Leaving][u], original);
      if not self[Directedness] and u <> v then Append(self[Leaving][v], TwinOf(original)) endif;
      self[EdgeTotal] := self[EdgeTotal] + 1
  | RemoveEdge(g, u, v) =>
      e := Edge(g, u, v);
      Unlink(g, e);
      if Inside(e)[Twin] <> UndefinedValue then Unlink(g, Inside(e)[Twin]) endif;
      Inside(g)[EdgeTotal] := EdgeCount(g) - 1
  | RemoveVertex(g, v) =>
      self := Inside(g);
      removed := Degree(g, v);
      Delete(self[Leaving], v);
      if Has(self[VertexAttributes], v) then Delete(self[VertexAttributes], v) endif;
      forall u in Vertices(g) do
        kept := list.New();
        forall e in Edges(g, u) do
          if e$target <> v then Append(kept, e) elsif self[Directedness] then removed := removed + 1 endif
        endforall;
        self[Leaving][u] := kept
      endforall;
      self[EdgeTotal] := self[EdgeTotal] - removed
  | Update(g, v, name, value) =>
      if not HasVertex(g, v) then FailMissingVertex(ToString(v)) endif;
      attributes := Inside(g)[VertexAttributes];
      if not Has(attributes, v) then attributes[v] := dictionary.New() endif;
      attributes[v][name] := value
  functions
  | Value(g, v, name) =>
      if not HasVertex(g, v) then FailMissingVertex(ToString(v)) endif;
      attributes := Inside(g)[VertexAttributes];
      if Has(attributes, v) then return AttributeIn(attributes[v], name) else return UndefinedValue endif
  | IsDirected(g): boolean => return Inside(g)[Directedness]
  | EdgeCount(g): integer => return Inside(g)[EdgeTotal]
  | HasVertex(g, v): boolean => return Has(Inside(g)[Leaving], v)
  | HasEdge(g, u, v): boolean =>
      if HasVertex(g, u) then return FindEdge(g, u, v) <> UndefinedValue else return false endif
  | Edge(g, u, v): edge =>
      e := FindEdge(g, u, v);
      if e = UndefinedValue then FailMissingEdge(ToString(u), ToString(v)) endif;
      return e
  | Degree(g, v): integer => return #EdgesFrom(g, v)
  | Vertices(g) => return Keys(Inside(g)[Leaving])
  | Edges(g, v) => return Values(EdgesFrom(g, v))
  | Neighbours(g, v) => return targets.Along(Edges(g, v))
  | Edges(g) =>
      edges := list.New();
      forall v in Vertices(g) do
        forall e in Edges(g, v) do
          if Inside(e)[IsOriginal] then Append(edges, e) endif
        endforall
      endforall;
      return Values(edges)
  | Reversed(g): graph =>
      if IsDirected(g) then reversed := graph.Directed() else reversed := graph.Undirected() endif;
      forall v in Vertices(g) do AddVertex(reversed, v) endforall;
      forall e in Edges(g) do AddEdge(reversed, e$target, e$source, e$weight) endforall;
      return reversed
  | BreadthFirst(g, start) =>
      order := list.New();
      seen := dictionary.New();
      Visit(start, order, seen);
      // The list is its own queue: the iterator sees what is appended.
      forall u in Values(order) do
        forall v in Neighbours(g, u) do
          if not Has(seen, v) then Visit(v, order, seen) endif
        endforall
      endforall;
      return Values(order)
  | DepthFirst(g, start) =>
      order := list.New();
      seen := dictionary.New();
      path := stack.New();
      Visit(start, order, seen);
      Push(path, Neighbours(g, start));
      while not Empty(path) do
        neighbours := Pop(path);
        if not Empty(neighbours) then
          v := Next(neighbours);
          Push(path, neighbours);
          if not Has(seen, v) then Visit(v, order, seen); Push(path, Neighbours(g, v)) endif
        endif
      endwhile;
      return Values(order)
  | TopologicalOrder(g) =>
      waiting := dictionary.New();
      forall v in Vertices(g) do waiting[v] := 0 endforall;
      forall u in Vertices(g) do
        forall v in Neighbours(g, u) do waiting[v] := waiting[v] + 1 endforall
      endforall;
      order := list.New();
      forall v in Vertices(g) do
        if waiting[v] = 0 then Append(order, v) endif
      endforall;
      forall u in Values(order) do
        forall v in Neighbours(g, u) do
          waiting[v] := waiting[v] - 1;
          if waiting[v] = 0 then Append(order, v) endif
        endforall
      endforall;
      if #order < #g then FailCycle() endif;
      return Values(order)
  operators
  | (# g): integer => return #Inside(g)[Leaving]
endtype;

type edge is
  constructors
  | Between(u, v, weight) => return {u, v, weight, UndefinedValue, true, UndefinedValue}
  procedures
  | Update_weight(e, weight) =>
      Inside(e)[Weight] := weight;
      if Inside(e)[Twin] <> UndefinedValue then Inside(Inside(e)[Twin])[Weight] := weight endif
  | Update(e, name, value) =>
      self := OriginalOf(e);
      if self[Attributes] = UndefinedValue then self[Attributes] := dictionary.New() endif;
      self[Attributes][name] := value
  functions
  | source(e) => return Inside(e)[Source]
  | target(e) => return Inside(e)[Target]
  | weight(e) => return Inside(e)[Weight]
  | Value(e, name) =>
      attributes := OriginalOf(e)[Attributes];
      if attributes = UndefinedValue then return UndefinedValue else return AttributeIn(attributes, name) endif
  | ToString(e): string => return ToString(e$source) + " -> " + ToString(e$target)
endtype;

type targets is
  constructors
  | Along(edges) => return {edges}
  functions
  | Empty(t): boolean => return Empty(Inside(t)[1])
  | Next(t) => return Next(Inside(t)[1])$target
endtype;

// Disjoint sets, joined by size and with paths halved. A value is alone until it is first united with another.
type partition is
  constructors
  | New() => return {dictionary.New()}
  procedures
  | Unite(p, a, b) =>
      first := RootOf(p, a);
      second := RootOf(p, b);
      if first = second then return endif;
      if first[Size] < second[Size] then Attach(first, second) else Attach(second, first) endif
  functions
  | Find(p, a) => return RootOf(p, a)[Element]
  | Together(p, a, b): boolean => return RootOf(p, a) = RootOf(p, b)
endtype;

function EdgesFrom(g, v) is
  if not HasVertex(g, v) then FailMissingVertex(ToString(v)) endif;
  return Inside(g)[Leaving][v]
endfunction;

function FindEdge(g, u, v) is
  forall e in Edges(g, u) do
    if e$target = v then return e endif
  endforall;
  return UndefinedValue
endfunction;

function TwinOf(original) is
  twin := edge.Between(original$target, original$source, original$weight);
  Inside(twin)[IsOriginal] := false;
  Inside(twin)[Twin] := original;
  Inside(original)[Twin] := twin;
  return twin
endfunction;

function OriginalOf(e) is
  if Inside(e)[IsOriginal] then return Inside(e) else return Inside(Inside(e)[Twin]) endif
endfunction;

procedure Unlink(g, removed) is
  kept := list.New();
  forall e in Edges(g, removed$source) do
    if e <> removed then Append(kept, e) endif
  endforall;
  Inside(g)[Leaving][removed$source] := kept
endprocedure;

function AttributeIn(attributes, name) is
  if Has(attributes, name) then return attributes[name] else return UndefinedValue endif
endfunction;

procedure Visit(v, order, seen) is
  seen[v] := true;
  Append(order, v)
endprocedure;

function RootOf(p, element) is
  nodes := Inside(p)[Nodes];
  if not Has(nodes, element) then
    node := {UndefinedValue, 1, element};
    node[Parent] := node;
    nodes[element] := node
  endif;
  node := nodes[element];
  while node[Parent] <> node do
    node[Parent] := node[Parent][Parent];
    node := node[Parent]
  endwhile;
  return node
endfunction;

procedure Attach(child, parent) is
  child[Parent] := parent;
  parent[Size] := parent[Size] + child[Size]
endprocedure;

function Inside(x) is 'implInside();' endfunction;
procedure FailMissingVertex(v) is 'failMissingVertex();' endprocedure;
procedure FailMissingEdge(u, v) is 'failMissingEdge();' endprocedure;
procedure FailCycle() is 'failCycle();' endprocedure

endmodule
