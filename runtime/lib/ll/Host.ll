(* The LL half of the link to JavaScript; bridge.js is the other. The compiler turns each implementation string into
   calls of these routines. Values cross on a stack that JavaScript keeps. *)
linking module Host is

from Collections import list, stack, dictionary;

// What Take says of a value. bridge.js has the same list.
const Undefined is 0;
const Boolean is 1;
const Integer is 2;
const Real is 3;
const String is 4;
const Array is 5;
const Own is 6;
const Tagged is 7;
const Promise is 9;

// Take is told the category in which objects of subtypes may come back, or one of these.
const AnySubtype is -1;
const NoSubtype is -2;

// The LL objects that JavaScript has been given. Only a library is told when it drops them.
const Sent is list.New();
const Slots is dictionary.New();
const FreeSlots is stack.New();

procedure Send(x) is
  if TypeOf(x) <= array then SendElements(x)
  elsif HasCounterpart(x) then SendCounterpart(x)
  else SendOpaque(WithoutCounterpart(x))
  endif
endprocedure;

procedure SendNothing() is Send(UndefinedValue) endprocedure;

procedure SendElements(a <: array) is
  forall i in 1..Length(a) do Send(At(a, i)) endforall;
  SendArray(Length(a));
  MarkArray(a)
endprocedure;

procedure SendOpaque(x) is
  identity := <<TagAndWord(x), Bits(x)>>;
  if not Has(Slots, identity) then
    if #FreeSlots = 0 then
      Append(Sent, x);
      slot := #Sent
    else
      slot := Pop(FreeSlots);
      Sent[slot] := x
    endif;
    Slots[identity] := slot
  endif;
  SendOwn(x, Slots[identity])
endprocedure;

// A library's own objects go as they are, whatever they are built on, so that they come back with their types.
procedure SendResult(x) is
  if IsOfOwnType(x) then SendOpaque(x)
  elsif TypeOf(x) <= array then
    forall i in 1..Length(x) do SendResult(At(x, i)) endforall;
    SendArray(Length(x))
  else Send(x)
  endif
endprocedure;

// Takes the slot of an object that JavaScript no longer has.
procedure Forget() is
  Discard();
  slot := TakenInteger();
  Delete(Slots, <<TagAndWord(Sent[slot]), Bits(Sent[slot])>>);
  Sent[slot] := UndefinedValue;
  Push(FreeSlots, slot)
endprocedure;

// Calls JavaScript on the last values sent, and leaves its result to be taken.
procedure Invoke(index, count) is
  Flush();
  if not Succeeds(index, count) then
    Discard();
    FailHost(TakenString())
  endif
endprocedure;

function TakeValue(admitted): integer is
  category := Take(admitted);
  if category = Promise then FailPromise() endif;
  return category
endfunction;

procedure Discard() is
  if Take(NoSubtype) = Promise then FailPromise() endif
endprocedure;

function Receive(admitted) is
  category := TakeValue(admitted);
  tag := FormerTag();
  return Retagged(Converted(category), tag)
endfunction;

// For a place that is restricted to real.
function ReceiveReal(admitted) is
  category := TakeValue(admitted);
  if IsNumber() then return Retagged(TakenReal(), FormerTag()) else return Converted(category) endif
endfunction;

// The standard value that a host value is, if it is one.
function Unheld(x) is
  if HasCounterpart(x) then SendCounterpart(x); return Receive(NoSubtype) else return x endif
endfunction;

function UnheldReal(x) is
  if HasCounterpart(x) then SendCounterpart(x); return ReceiveReal(NoSubtype) else return x endif
endfunction;

// For a place that is restricted to a type over JavaScript's values: whether the value is to be held as one.
function IsForeign(category): boolean is
  return category <> Own and category <> Undefined
endfunction;

function Converted(category) is
  case category of
  | Undefined => return UndefinedValue
  | Boolean => return TakenInteger() = 1
  | Integer => return TakenInteger()
  | Real => return TakenReal()
  | String => return TakenString()
  | Own => return Sent[TakenSlot()]
  | Tagged => return TaggedAsBefore(Hold())
  | Array =>
      elements := Buffer(SpreadTaken());
      forall i in Items(elements) do elements[i] := Receive(AnySubtype) endforall;
      return elements
  else return Hold()
  endcase
endfunction;

function HasCounterpart(x): boolean is 'hostHasCounterpart();' endfunction;
function IsOfOwnType(x): boolean is 'hostIsOfOwnType();' endfunction;
function WithoutCounterpart(x) is 'hostWithoutCounterpart();' endfunction;
function TagAndWord(x): integer is 'hostTagAndWord();' endfunction;
function Bits(x): integer is 'hostBits();' endfunction;
procedure SendCounterpart(x) is 'hostSendCounterpart();' endprocedure;
procedure SendArray(length) is 'hostSendArray();' endprocedure;
procedure MarkArray(a) is 'hostMarkArray();' endprocedure;
procedure SendOwn(x, slot) is 'hostSendOwn();' endprocedure;
procedure Flush() is 'hostFlush();' endprocedure;
function Succeeds(index, count): boolean is 'hostInvoke();' endfunction;
function Take(admitted): integer is 'hostTake();' endfunction;
function IsNumber(): boolean is 'hostIsNumber();' endfunction;
function TakenInteger(): integer is 'hostTakenInteger();' endfunction;
function TakenReal(): real is 'hostTakenReal();' endfunction;
function TakenString(): string is 'hostTakenString();' endfunction;
function TakenSlot(): integer is 'hostTakenSlot();' endfunction;
function SpreadTaken(): integer is 'hostSpreadTaken();' endfunction;
function Hold() is 'hostHold();' endfunction;
function TaggedAsBefore(held) is 'hostTaggedAsBefore();' endfunction;
function FormerTag(): integer is 'hostFormerTag();' endfunction;
function Retagged(x, tag) is 'hostRetagged();' endfunction;
function TaggedLike(held, model) is 'hostTaggedLike();' endfunction;
procedure FailHost(exception) is 'failHost();' endprocedure;
procedure FailPromise() is 'failPromise();' endprocedure;

function Length(elements): integer is 'implLength();' endfunction;
function At(elements, index) is 'implValue();' endfunction;
function Buffer(length) is 'implBuffer();' endfunction

endmodule
