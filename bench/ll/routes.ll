(* Graphs over the standard collections: Dijkstra with a heap, breadth-first search with a queue, and a tally of the
   distances in a dictionary. *)
module Routes is
from IO import all;
from Collections import all;

const TownCount is 50000;
const RoadsPerTown is 5;
const Searches is 16;
const Seed is {12345};

type Road subtypeof tuple is
  constructors
  | New(target, length) => return <<target, length>>
  functions
  | target(r) => return r[1]
  | length(r) => return r[2]
endtype;

function Random(limit) is
  Seed[1] := Seed[1] * 48271 mod 2147483647;
  return Seed[1] mod limit
endfunction;

function RandomMap() is
  towns := array.New(TownCount);
  forall t in Items(towns) do
    towns[t] := list.New();
    forall k in 1..RoadsPerTown do Append(towns[t], Road.New(Random(TownCount) + 1, Random(1000) + 1)) endforall
  endforall;
  return towns
endfunction;

function Distances(towns, start) is
  distance := array.New(#towns, -1);
  pending := heap.New();
  distance[start] := 0;
  Insert(pending, 0, <<start, 0>>);
  while not Empty(pending) do
    step := DeleteMin(pending);
    if step[2] = distance[step[1]] then
      forall r in Values(towns[step[1]]) do
        total := step[2] + r$length;
        if distance[r$target] < 0 or total < distance[r$target] then
          distance[r$target] := total;
          Insert(pending, total, <<r$target, total>>)
        endif
      endforall
    endif
  endwhile;
  return distance
endfunction;

function Depth(towns, start) is
  hops := array.New(#towns, -1);
  waiting := queue.New();
  hops[start] := 0;
  Enqueue(waiting, start);
  deepest := 0;
  while not Empty(waiting) do
    town := Dequeue(waiting);
    deepest := hops[town];
    forall r in Values(towns[town]) do
      if hops[r$target] < 0 then hops[r$target] := deepest + 1; Enqueue(waiting, r$target) endif
    endforall
  endwhile;
  return deepest
endfunction;

begin
  towns := RandomMap();
  tally := dictionary.New();
  checksum := 0;
  forall start in 1..Searches do
    forall d in Values(Distances(towns, start)) do
      if Has(tally, d) then tally[d] := tally[d] + 1 else tally[d] := 1 endif
    endforall;
    checksum := checksum + Depth(towns, start)
  endforall;
  forall d in Keys(tally) do checksum := (checksum * 31 + (d + 1) * tally[d]) mod 1000000007 endforall;
  WriteLn(checksum)
endmodule
