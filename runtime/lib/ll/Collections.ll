(* Lists, stacks, queues, heaps and dictionaries. Each is a short array of fields, whose positions are named below, and
   keeps its elements in buffers that double when they are full. *)
linking module Collections is

export list, stack, queue, heap, dictionary;

const FirstCapacity is 4;

// All of them start with these fields.
const Count is 1;
const Elements is 2;

const Head is 3;

const Priorities is 3;
const Arrivals is 4;
const ArrivalCount is 5;

const EntryKeys is 3;
const Serials is 4;
const Table is 5;
const Used is 6;
const SerialCount is 7;

// The fields of an iterator.
const Subject is 1;
const Position is 2;
const LastSerial is 3;

// A place of a dictionary's table is vacant, or deleted, or holds an entry's hash times HashUnit plus its position.
const Vacant is 0;
const Deleted is -1;
const HashUnit is 4294967296;

type list is
  constructors
  | New() => return {0, Buffer(FirstCapacity)}
  procedures
  | Append(l, value) => AddLast(Inside(l), value)
  | Update(l, index <: integer; value) =>
      self := Inside(l);
      Poke(self[Elements], CheckedIndex(index, self[Count]), value)
  functions
  | Value(l, index <: integer) =>
      self := Inside(l);
      return Peek(self[Elements], CheckedIndex(index, self[Count]))
  | Values(l): listValues => return listValues.New(Inside(l))
  | Join(l, separator <: string): string => return Join(InStore(Inside(l)), separator)
  | Inf(l, item <: integer) => return l[item]
  | CyclicPred(l, item <: integer): integer => return (CheckedIndex(item, #l) - 2) mod #l + 1
  | CyclicSucc(l, item <: integer): integer => return CheckedIndex(item, #l) mod #l + 1
  operators
  | (# l): integer => return Inside(l)[Count]
endtype;

type listValues is
  constructors
  | New(fields) => return {fields, 0}
  functions
  | Empty(i): boolean => return Inside(i)[Position] >= Inside(i)[Subject][Count]
  | Next(i) =>
      self := Inside(i);
      if self[Position] >= self[Subject][Count] then FailExhausted() endif;
      self[Position] := self[Position] + 1;
      return Peek(self[Subject][Elements], self[Position])
  | Join(i, separator <: string): string =>
      rest := list.New();
      forall value in i do Append(rest, value) endforall;
      return Join(rest, separator)
endtype;

type stack is
  constructors
  | New() => return {0, Buffer(FirstCapacity)}
  procedures
  | Push(s, value) => AddLast(Inside(s), value)
  functions
  | Top(s) =>
      self := Inside(s);
      if self[Count] = 0 then FailEmpty("stack") endif;
      return Peek(self[Elements], self[Count])
  | Pop(s) =>
      self := Inside(s);
      last := self[Count];
      if last = 0 then FailEmpty("stack") endif;
      self[Count] := last - 1;
      return Extract(self[Elements], last)
  | Empty(s): boolean => return Inside(s)[Count] = 0
  | Values(s) => return Values(InStore(Inside(s)))
  | Join(s, separator <: string): string => return Join(InStore(Inside(s)), separator)
  operators
  | (# s): integer => return Inside(s)[Count]
endtype;

type queue is
  // The buffer is a ring, whose length is a power of two. Head counts from 0.
  constructors
  | New() => return {0, Buffer(FirstCapacity), 0}
  procedures
  | Enqueue(q, value) =>
      self := Inside(q);
      if self[Count] = #self[Elements] then GrowRing(self) endif;
      ring := self[Elements];
      Poke(ring, BitAnd(self[Head] + self[Count], #ring - 1) + 1, value);
      self[Count] := self[Count] + 1
  functions
  | Front(q) =>
      self := Inside(q);
      if self[Count] = 0 then FailEmpty("queue") endif;
      return Peek(self[Elements], self[Head] + 1)
  | Dequeue(q) =>
      self := Inside(q);
      if self[Count] = 0 then FailEmpty("queue") endif;
      ring := self[Elements];
      front := self[Head] + 1;
      self[Head] := BitAnd(front, #ring - 1);
      self[Count] := self[Count] - 1;
      return Extract(ring, front)
  | Empty(q): boolean => return Inside(q)[Count] = 0
  | Values(q) => return Values(InRing(Inside(q)))
  | Join(q, separator <: string): string => return Join(InRing(Inside(q)), separator)
  operators
  | (# q): integer => return Inside(q)[Count]
endtype;

type heap is
  // A binary heap. The order of arrival breaks ties.
  constructors
  | New() => return {0, Buffer(FirstCapacity), Buffer(FirstCapacity), Buffer(FirstCapacity), 0}
  procedures
  | Insert(h, priority, value) =>
      self := Inside(h);
      if self[Count] = #self[Elements] then GrowHeap(self) endif;
      self[ArrivalCount] := self[ArrivalCount] + 1;
      hole := self[Count] + 1;
      while hole > 1 do
        if not (priority < Peek(self[Priorities], hole div 2)) then exit endif;
        MoveInHeap(self, hole div 2, hole);
        hole := hole div 2
      endwhile;
      Poke(self[Priorities], hole, priority);
      Poke(self[Arrivals], hole, self[ArrivalCount]);
      Poke(self[Elements], hole, value);
      // Last, so that a comparison that fails leaves no empty place among the elements.
      self[Count] := self[Count] + 1
  functions
  | DeleteMin(h) =>
      self := Inside(h);
      last := self[Count];
      if last = 0 then FailEmpty("heap") endif;
      least := Peek(self[Elements], 1);
      hole := 1;
      child := 2;
      while child < last do
        if child + 1 < last then
          if LeavesFirst(self, child + 1, child) then child := child + 1 endif
        endif;
        if LeavesFirst(self, last, child) then exit endif;
        MoveInHeap(self, child, hole);
        hole := child;
        child := child + child
      endwhile;
      MoveInHeap(self, last, hole);
      Forget(self[Priorities], last);
      Forget(self[Elements], last);
      self[Count] := last - 1;
      return least
  | Empty(h): boolean => return Inside(h)[Count] = 0
  | Values(h) => return Values(InHeap(Inside(h)))
  | Join(h, separator <: string): string => return Join(InHeap(Inside(h)), separator)
  operators
  | (# h): integer => return Inside(h)[Count]
endtype;

type dictionary is
  (* Entries lie in the order of their insertion, and an open-addressed table, never more than half full, leads to them.
     An entry's serial number is negated when it is deleted. It lets an iterator find its place again after the deleted
     entries have been squeezed out. *)
  constructors
  | New() =>
      return {0, Buffer(FirstCapacity), Buffer(FirstCapacity), Buffer(FirstCapacity),
              array.New(2 * FirstCapacity, Vacant), 0, 0}
  procedures
  | Update(d, key, value) =>
      self := Inside(d);
      hash := HashOf(key);
      place := PlaceOf(self, key, hash);
      if place > 0 then Poke(self[Elements], EntryAt(self, place), value)
      else AddEntry(self, key, hash, value)
      endif
  | Delete(d, key) =>
      self := Inside(d);
      place := PlaceOf(self, key, HashOf(key));
      if place = 0 then FailMissingKey(ToString(key)) endif;
      entry := EntryAt(self, place);
      Poke(self[Table], place, Deleted);
      Poke(self[Serials], entry, -Peek(self[Serials], entry));
      Forget(self[EntryKeys], entry);
      Forget(self[Elements], entry);
      self[Count] := self[Count] - 1;
      if 4 * self[Count] + FirstCapacity < self[Used] then Rebuild(self) endif
  functions
  | Value(d, key) =>
      self := Inside(d);
      place := PlaceOf(self, key, HashOf(key));
      if place = 0 then FailMissingKey(ToString(key)) endif;
      return Peek(self[Elements], EntryAt(self, place))
  | Has(d, key): boolean => return PlaceOf(Inside(d), key, HashOf(key)) > 0
  | Keys(d): dictionaryKeys => return dictionaryKeys.New(Inside(d))
  | Values(d) =>
      self := Inside(d);
      values := list.New();
      forall entry in 1..self[Used] do
        if Peek(self[Serials], entry) > 0 then Append(values, Peek(self[Elements], entry)) endif
      endforall;
      return Values(values)
  | Join(d, separator <: string): string =>
      entries := list.New();
      forall key in Keys(d) do Append(entries, Join(<<key, d[key]>>, ": ")) endforall;
      return Join(entries, separator)
  operators
  | (# d): integer => return Inside(d)[Count]
endtype;

type dictionaryKeys is
  constructors
  | New(fields) => return {fields, 0, 0}
  functions
  | Empty(i): boolean => return NextEntry(Inside(i)) = 0
  | Next(i) =>
      self := Inside(i);
      entry := NextEntry(self);
      if entry = 0 then FailExhausted() endif;
      self[Position] := entry;
      self[LastSerial] := Peek(self[Subject][Serials], entry);
      return Peek(self[Subject][EntryKeys], entry)
  | Join(i, separator <: string): string =>
      rest := list.New();
      forall value in i do Append(rest, value) endforall;
      return Join(rest, separator)
endtype;

procedure AddLast(self, value) is
  last := self[Count] + 1;
  if last > #self[Elements] then self[Elements] := Grown(self[Elements], 2 * self[Count]) endif;
  Poke(self[Elements], last, value);
  self[Count] := last
endprocedure;

// These three give arrays of the elements, in order.
function InStore(self): array is
  values := Buffer(self[Count]);
  forall i in 1..self[Count] do Poke(values, i, Peek(self[Elements], i)) endforall;
  return values
endfunction;

function InRing(self): array is
  ring := self[Elements];
  values := Buffer(self[Count]);
  forall i in 1..self[Count] do Poke(values, i, Peek(ring, BitAnd(self[Head] + i - 1, #ring - 1) + 1)) endforall;
  return values
endfunction;

function InHeap(self): array is
  twin := heap.New();
  fields := Inside(twin);
  fields[Count] := self[Count];
  fields[Elements] := array.Copy(self[Elements]);
  fields[Priorities] := array.Copy(self[Priorities]);
  fields[Arrivals] := array.Copy(self[Arrivals]);
  values := Buffer(self[Count]);
  forall i in 1..self[Count] do Poke(values, i, DeleteMin(twin)) endforall;
  return values
endfunction;

function Extract(buffer, index) is
  value := Peek(buffer, index);
  Forget(buffer, index);
  return value
endfunction;

// The elements that had wrapped round to the start move to just after the others.
procedure GrowRing(self) is
  ring := Grown(self[Elements], 2 * self[Count]);
  forall i in 1..self[Head] do Poke(ring, self[Count] + i, Extract(ring, i)) endforall;
  self[Elements] := ring
endprocedure;

procedure GrowHeap(self) is
  self[Elements] := Grown(self[Elements], 2 * self[Count]);
  self[Priorities] := Grown(self[Priorities], 2 * self[Count]);
  self[Arrivals] := Grown(self[Arrivals], 2 * self[Count])
endprocedure;

procedure MoveInHeap(self, source, target) is
  Poke(self[Priorities], target, Peek(self[Priorities], source));
  Poke(self[Arrivals], target, Peek(self[Arrivals], source));
  Poke(self[Elements], target, Peek(self[Elements], source))
endprocedure;

function LeavesFirst(self, i, j): boolean is
  first := Peek(self[Priorities], i);
  second := Peek(self[Priorities], j);
  if first < second then return true endif;
  if second < first then return false endif;
  return Peek(self[Arrivals], i) < Peek(self[Arrivals], j)
endfunction;

// Keys that are equal hash alike. Those whose type has its own `=` and no Hash all collide, and are tried in turn.
function HashOf(key): integer is
  if HasOwnHash(key) then return StandardHash(Hash(key))
  elsif RedefinesEquality(key) then return 0
  else return StandardHash(key)
  endif
endfunction;

function StandardHash(key): integer is
  if TypeOf(key) <= tuple then return TupleHash(key) else return PlainHash(key) endif
endfunction;

// Tuples are seldom long, and at a constant position the compiler knows an element's type.
function TupleHash(t <: tuple): integer is
  hash := 0;
  if Length(t) >= 1 then hash := HashOf(At(t, 1)) endif;
  if Length(t) >= 2 then hash := Mix(hash, HashOf(At(t, 2))) endif;
  if Length(t) >= 3 then hash := Mix(hash, HashOf(At(t, 3))) endif;
  forall i in 4..Length(t) do hash := Mix(hash, HashOf(At(t, i))) endforall;
  return hash
endfunction;

// The place of the table that leads to the key, or 0.
function PlaceOf(self, key, hash): integer is
  table := self[Table];
  mask := #table - 1;
  place := BitAnd(hash, mask) + 1;
  loop
    content := Peek(table, place);
    if content = Vacant then return 0 endif;
    if content div HashUnit = hash then
      if key = Peek(self[EntryKeys], content mod HashUnit) then return place endif
    endif;
    place := BitAnd(place, mask) + 1
  endloop
endfunction;

function EntryAt(self, place): integer is return Peek(self[Table], place) mod HashUnit endfunction;

procedure Link(table, hash, entry) is
  mask := #table - 1;
  place := BitAnd(hash, mask) + 1;
  while Peek(table, place) > Vacant do place := BitAnd(place, mask) + 1 endwhile;
  Poke(table, place, hash * HashUnit + entry)
endprocedure;

procedure AddEntry(self, key, hash, value) is
  if self[Used] = #self[Elements] then Rebuild(self) endif;
  entry := self[Used] + 1;
  self[Used] := entry;
  self[Count] := self[Count] + 1;
  self[SerialCount] := self[SerialCount] + 1;
  Poke(self[EntryKeys], entry, key);
  Poke(self[Elements], entry, value);
  Poke(self[Serials], entry, self[SerialCount]);
  Link(self[Table], hash, entry)
endprocedure;

// Drops the deleted entries, and leaves room for at least as many again as remain.
procedure Rebuild(self) is
  capacity := FirstCapacity;
  while capacity < 2 * self[Count] do capacity := 2 * capacity endwhile;
  keys := Buffer(capacity);
  values := Buffer(capacity);
  serials := Buffer(capacity);
  moved := array.New(self[Used], 0);
  kept := 0;
  forall entry in 1..self[Used] do
    if Peek(self[Serials], entry) > 0 then
      kept := kept + 1;
      Poke(moved, entry, kept);
      Poke(keys, kept, Peek(self[EntryKeys], entry));
      Poke(values, kept, Peek(self[Elements], entry));
      Poke(serials, kept, Peek(self[Serials], entry))
    endif
  endforall;
  table := array.New(2 * capacity, Vacant);
  forall content in Values(self[Table]) do
    if content > Vacant then Link(table, content div HashUnit, Peek(moved, content mod HashUnit)) endif
  endforall;
  self[EntryKeys] := keys;
  self[Elements] := values;
  self[Serials] := serials;
  self[Table] := table;
  self[Used] := kept
endprocedure;

// The first entry that the iterator has not given yet, or 0. Entries only ever move towards the start.
function NextEntry(walk): integer is
  serials := walk[Subject][Serials];
  used := walk[Subject][Used];
  entry := walk[Position];
  if entry > used then entry := used endif;
  while entry > 0 do
    if Abs(Peek(serials, entry)) <= walk[LastSerial] then exit endif;
    entry := entry - 1
  endwhile;
  repeat
    entry := entry + 1;
    if entry > used then return 0 endif
  until Peek(serials, entry) > 0;
  return entry
endfunction;

function Inside(x) is 'implInside();' endfunction;
function Length(elements): integer is 'implLength();' endfunction;
function At(elements, index) is 'implValue();' endfunction;

function Buffer(length) is 'implBuffer();' endfunction;
function Grown(buffer, length) is 'implGrown();' endfunction;
function Peek(buffer, index) is 'implPeek();' endfunction;
procedure Poke(buffer, index, value) is 'implPoke();' endprocedure;
procedure Forget(buffer, index) is 'implForget();' endprocedure;
function CheckedIndex(index, count): integer is 'implCheckedIndex();' endfunction;
function BitAnd(x, y): integer is 'implBitAnd();' endfunction;

function PlainHash(x): integer is 'implHash();' endfunction;
function Mix(hash, next): integer is 'implMix();' endfunction;
function RedefinesEquality(x): boolean is 'implRedefinesEquality();' endfunction;
function HasOwnHash(x): boolean is 'implHasOwnHash();' endfunction;

procedure FailEmpty(typeName) is 'failEmpty();' endprocedure;
procedure FailExhausted() is 'failExhausted();' endprocedure;
procedure FailMissingKey(key) is 'failMissingKey();' endprocedure

endmodule
