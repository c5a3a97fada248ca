(* Stable sorting of anything that has `#` and `[]`, such as an array or a list. *)
module Sorting is

from Collections import list;

export Sort, Sorted, Reverse;

// Stretches up to this long are sorted by insertion.
const ShortRun is 8;

function Less(a, b) is return a < b endfunction;

procedure Sort(items) is Sort(items, FuncRef(Less)) endprocedure;

procedure Sort(items; before <: funcref) is
  if #items > 1 then MergeSort(items, 1, #items, array.New(#items div 2 + 1, items[1]), before) endif
endprocedure;

function Sorted(iterator): list is return Sorted(iterator, FuncRef(Less)) endfunction;

function Sorted(iterator; before <: funcref): list is
  items := list.New();
  forall item in iterator do Append(items, item) endforall;
  Sort(items, before);
  return items
endfunction;

procedure Reverse(items) is
  forall i in 1..#items div 2 do
    item := items[i];
    items[i] := items[#items + 1 - i];
    items[#items + 1 - i] := item
  endforall
endprocedure;

procedure MergeSort(items, first, last, spare, before) is
  if last - first < ShortRun then InsertionSort(items, first, last, before); return endif;
  middle := (first + last) div 2;
  MergeSort(items, first, middle, spare, before);
  MergeSort(items, middle + 1, last, spare, before);
  if Call(before, items[middle + 1], items[middle]) then Merge(items, first, middle, last, spare, before) endif
endprocedure;

procedure InsertionSort(items, first, last, before) is
  forall next in first + 1..last do
    item := items[next];
    hole := next;
    while hole > first do
      if not Call(before, item, items[hole - 1]) then exit endif;
      items[hole] := items[hole - 1];
      hole := hole - 1
    endwhile;
    items[hole] := item
  endforall
endprocedure;

// Only the left half is set aside: what remains of the right half is already in its place.
procedure Merge(items, first, middle, last, spare, before) is
  count := middle - first + 1;
  forall i in 1..count do spare[i] := items[first + i - 1] endforall;
  right := middle + 1;
  target := first;
  forall i in 1..count do
    item := spare[i];
    while right <= last do
      if not Call(before, items[right], item) then exit endif;
      items[target] := items[right];
      right := right + 1;
      target := target + 1
    endwhile;
    items[target] := item;
    target := target + 1
  endforall
endprocedure

endmodule
