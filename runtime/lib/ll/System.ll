(* The types and constants that every module starts with. An implementation string here names a primitive of the
   compiler, which is expanded at each call. *)
linking module System is

export
  root, undefined, typetag, boolean, integer, real, string, range, array, tuple, procref, funcref,
  false, true, UndefinedValue, ProgramParameters, SystemError, ProcRef, FuncRef;

(*$ BEGIN_PSEUDOFUNCTIONS *)
  IntegerDenotation(str): integer == implIntegerDenotation
  RealDenotation(str): real == implRealDenotation
  StringDenotation(str): string == implStringDenotation
  BraceDenotation(int): array == implBraceDenotation
  BracketDenotation(int): array == implBracketDenotation
  AngleBracketDenotation(int): tuple == implAngleBracketDenotation
  TypeTag(int, int): typetag == implTypeTag
  ProcRef(proc, int): procref == implProcRef
  FuncRef(func, int): funcref == implFuncRef
(*$ END_PSEUDOFUNCTIONS *)

const false: boolean is boolean.False();
const true: boolean is boolean.True();
const UndefinedValue: undefined is undefined.New();

// Positions in an iterator.
const Subject is 1;
const Position is 2;
const Last is 3;
const Finished is 1;

type root is
  functions
  | TypeOf(x): typetag => 'implTypeOf();'
  | ToString(x): string => return ToString(TypeOf(x))
  operators
  | (x = y): boolean => 'implIdentical();'
  | (x <> y) => return not (x = y)
endtype;

type undefined is
  constructors
  | New() => 'implUndefined();'
endtype;

type typetag is
  functions
  | ToString(t): string => 'implTypeName();'
  operators
  | (t <= u <: typetag): boolean => 'implSubtype();'
endtype;

type boolean is
  constructors
  | True() => 'implTrue();'
  | False() => 'implFalse();'
  functions
  | ToString(x): string => if x then return "true" else return "false" endif
  | Copy(x) <: boolean => 'implSame();'
  operators
  | (not x) <: boolean => 'implNot();'
  | (x and y) <: boolean => 'implAnd();'
  | (x or y) <: boolean => 'implOr();'
  | (x = y) <: boolean => 'implBooleanEqual();'
endtype;

type integer is
  constructors
  | Max() => 'implIntegerMax();'
  | Min() => 'implIntegerMin();'
  functions
  | ToReal(x): real => 'implToReal();'
  | ToString(x): string => 'implToString();'
  | Pred(x) <: integer => return integer.OperatorMinus(x, 1)
  | Succ(x) <: integer => return integer.OperatorPlus(x, 1)
  | Abs(x) <: integer => 'implAbs();'
  | Copy(x) <: integer => 'implSame();'
  operators
  | (- x) <: integer => 'implNegate();'
  | (+ x) <: integer => 'implSame();'
  | (x + y) => 'implPlus();'
  | (x - y) => 'implMinus();'
  | (x * y) => 'implTimes();'
  | (x / y) <: real => 'implDivide();'
  | (x div y) <: integer => 'implDiv();'
  | (x mod y) <: integer => 'implMod();'
  | (x ^ y) => 'implPower();'
  | (x = y): boolean => 'implEqual();'
  | (x < y): boolean => 'implLess();'
  | (x <= y): boolean => 'implLessEqual();'
  | (x > y): boolean => 'implGreater();'
  | (x >= y): boolean => 'implGreaterEqual();'
  | (x .. y <: integer): range => return range.New(x, y)
endtype;

type real is
  functions
  | ToString(x): string => 'implToString();'
  | Abs(x) <: real => 'implAbs();'
  | Sqrt(x) <: real => 'implSqrt();'
  | Floor(x): integer => 'implFloor();'
  | Round(x): integer => 'implRound();'
  | Copy(x) <: real => 'implSame();'
  operators
  | (- x) <: real => 'implNegate();'
  | (+ x) <: real => 'implSame();'
  | (x + y) <: real => 'implPlus();'
  | (x - y) <: real => 'implMinus();'
  | (x * y) <: real => 'implTimes();'
  | (x / y) <: real => 'implDivide();'
  | (x ^ y) <: real => 'implPower();'
  | (x = y): boolean => 'implEqual();'
  | (x < y): boolean => 'implLess();'
  | (x <= y): boolean => 'implLessEqual();'
  | (x > y): boolean => 'implGreater();'
  | (x >= y): boolean => 'implGreaterEqual();'
endtype;

type string is
  functions
  | Value(s, index <: integer): string => 'implCharacter();'
  | Substring(s, first, last <: integer): string => 'implSubstring();'
  | Split(s): array => return Words(Characters(s))
  | Split(s, separator <: string): array => return Pieces(Characters(s), Characters(separator))
  | ToInteger(s): integer => 'implToInteger();'
  | ToReal(s): real => 'implToReal();'
  | ToString(s): string => 'implToString();'
  | Copy(s) <: string => 'implSame();'
  operators
  | (# s): integer => 'implStringLength();'
  | (s + t) <: string => 'implPlus();'
  | (s = t): boolean => 'implEqual();'
  | (s < t): boolean => 'implLess();'
  | (s <= t): boolean => 'implLessEqual();'
  | (s > t): boolean => 'implGreater();'
  | (s >= t): boolean => 'implGreaterEqual();'
endtype;

type range is
  // A flag marks the end, because the position cannot step past the largest integer.
  constructors
  | New(first, last <: integer) => return {Plain(first) > last, Plain(first), Plain(last)}
  functions
  | Empty(r): boolean => return Inside(r)[Finished]
  | Next(r): integer =>
      self := Inside(r);
      if self[Finished] then FailExhausted() endif;
      current := self[Position];
      if current < self[Last] then self[Position] := current + 1 else self[Finished] := true endif;
      return current
  | Join(r, separator <: string): string =>
      text := "";
      forall n in r do
        if #text > 0 then text := text + separator endif;
        text := text + ToString(n)
      endforall;
      return text
endtype;

type array is
  constructors
  | New(length <: integer) => 'implArrayNew();'
  | New(length <: integer; value) => 'implArrayNew();'
  procedures
  | Update(a, index <: integer; value) => 'implUpdate();'
  functions
  | Value(a, index <: integer) => 'implValue();'
  | Copy(a) <: array => 'implCopy();'
  | Values(a): arrayValues => return arrayValues.New(a)
  | Items(a): arrayItems => return arrayItems.New(a)
  | ToString(a): string => return "{" + Listing(a, ", ") + "}"
  | Join(a, separator <: string): string => return Listing(a, separator)
  operators
  | (# a): integer => 'implLength();'
endtype;

type tuple is
  functions
  | Value(t, index <: integer) => 'implValue();'
  | Values(t): tupleValues => return tupleValues.New(t)
  | ToString(t): string => return "<<" + Listing(t, ", ") + ">>"
  | Join(t, separator <: string): string => return Listing(t, separator)
  operators
  | (# t): integer => 'implLength();'
  // Tuples are seldom long, and at a constant position the compiler knows an element's type.
  | (t = u): boolean =>
      if not (TypeOf(u) <= tuple) then return false endif;
      if Length(t) <> Length(u) then return false endif;
      if Length(t) >= 1 then if not (At(t, 1) = At(u, 1)) then return false endif endif;
      if Length(t) >= 2 then if not (At(t, 2) = At(u, 2)) then return false endif endif;
      if Length(t) >= 3 then if not (At(t, 3) = At(u, 3)) then return false endif endif;
      forall i in 4..Length(t) do
        if not (At(t, i) = At(u, i)) then return false endif
      endforall;
      return true
endtype;

type arrayValues is
  constructors
  | New(a) => return {a, 0}
  functions
  | Empty(i): boolean => return AtEnd(Inside(i))
  | Next(i) => return At(Inside(i)[Subject], Advance(Inside(i)))
  | Join(i, separator <: string): string => return JoinedRest(Inside(i), separator)
endtype;

type arrayItems is
  constructors
  | New(a) => return {a, 0}
  functions
  | Empty(i): boolean => return AtEnd(Inside(i))
  | Next(i): integer => return Advance(Inside(i))
  | Join(i, separator <: string): string =>
      self := Inside(i);
      rest := range.New(self[Position] + 1, Length(self[Subject]));
      self[Position] := Length(self[Subject]);
      return Join(rest, separator)
endtype;

type tupleValues is
  constructors
  | New(t) => return {t, 0}
  functions
  | Empty(i): boolean => return AtEnd(Inside(i))
  | Next(i) => return At(Inside(i)[Subject], Advance(Inside(i)))
  | Join(i, separator <: string): string => return JoinedRest(Inside(i), separator)
endtype;

type procref is
  procedures
  | Call(p) => 'implCall();'
  | Call(p, a) => 'implCall();'
  | Call(p, a, b) => 'implCall();'
  | Call(p, a, b, c) => 'implCall();'
  | Call(p, a, b, c, d) => 'implCall();'
endtype;

type funcref is
  functions
  | Call(f) => 'implCall();'
  | Call(f, a) => 'implCall();'
  | Call(f, a, b) => 'implCall();'
  | Call(f, a, b, c) => 'implCall();'
  | Call(f, a, b, c, d) => 'implCall();'
endtype;

function ProgramParameters(): array is
  parameters := array.New(ParameterCount(), "");
  forall i in Items(parameters) do parameters[i] := Parameter(i) endforall;
  return parameters
endfunction;

procedure SystemError(message <: string) is 'implSystemError();' endprocedure;

function AtEnd(walk): boolean is
  return walk[Position] >= Length(walk[Subject])
endfunction;

function Advance(walk): integer is
  if AtEnd(walk) then FailExhausted() endif;
  walk[Position] := walk[Position] + 1;
  return walk[Position]
endfunction;

function Listing(elements, separator): string is
  text := "";
  forall i in 1..Length(elements) do
    if i > 1 then text := text + separator endif;
    text := text + ToString(At(elements, i))
  endforall;
  return text
endfunction;

// The elements that an iterator has left, which it then no longer has.
function JoinedRest(walk, separator): string is
  text := "";
  if not AtEnd(walk) then text := text + ToString(At(walk[Subject], Advance(walk))) endif;
  while not AtEnd(walk) do
    text := text + separator;
    text := text + ToString(At(walk[Subject], Advance(walk)))
  endwhile;
  return text
endfunction;

// An empty separator stands between every two characters.
function Pieces(s, separator: string): array is
  if #separator = 0 then
    pieces := array.New(#s, "");
    forall i in Items(pieces) do pieces[i] := s[i] endforall;
    return pieces
  endif;
  count := 0;
  start := 1;
  repeat
    count := count + 1;
    start := Search(s, separator, start) + #separator
  until start > #s + 1;
  pieces := array.New(count, "");
  start := 1;
  forall i in Items(pieces) do
    stop := Search(s, separator, start);
    pieces[i] := Substring(s, start, stop - 1);
    start := stop + #separator
  endforall;
  return pieces
endfunction;

// The first position from `start` on at which `wanted` stands, or else the one past the end.
function Search(s, wanted, start): integer is
  forall i in start..#s - #wanted + 1 do
    matched := 0;
    while s[i + matched] = wanted[matched + 1] do
      matched := matched + 1;
      if matched = #wanted then return i endif
    endwhile
  endforall;
  return #s + 1
endfunction;

function Words(s: string): array is
  count := 0;
  forall i in 1..#s do
    if IsBlank(s, i - 1) and not IsBlank(s, i) then count := count + 1 endif
  endforall;
  words := array.New(count, "");
  stop := 1;
  forall i in Items(words) do
    start := stop;
    while IsBlank(s, start) do start := start + 1 endwhile;
    stop := start;
    while not IsBlank(s, stop) do stop := stop + 1 endwhile;
    words[i] := Substring(s, start, stop - 1)
  endforall;
  return words
endfunction;

// So are the positions outside the string.
function IsBlank(s, i): boolean is
  if i < 1 or i > #s then return true endif;
  return s[i] = " " or s[i] >= "\t" and s[i] <= "\r"
endfunction;

// These reach the representation, whatever a subtype has redefined.
function Inside(x) is 'implInside();' endfunction;
function Plain(n): integer is 'implPlainInteger();' endfunction;
function Characters(s): string is 'implToString();' endfunction;
function Length(elements): integer is 'implLength();' endfunction;
function At(elements, index) is 'implValue();' endfunction;

// The compiler calls these where this module meets a replacement of it.
function Holds(condition, truth): boolean is 'implHolds();' endfunction;
function StandardTypeOf(x): typetag is 'implTypeOf();' endfunction;
function IsSubtype(t, u): boolean is 'implSubtype();' endfunction;
function Code(t): integer is 'implTypeCode();' endfunction;
function Text(number): string is 'implToString();' endfunction;

function ParameterCount(): integer is 'implParameterCount();' endfunction;
function Parameter(index): string is 'implParameter();' endfunction;
procedure FailExhausted() is 'failExhausted();' endprocedure

endmodule
