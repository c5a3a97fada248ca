(* Elementary functions, a little number theory, and repeatable random numbers. *)
linking module Math is

export
  Pi, E, Infinity, Min, Max, Sign, Ceiling, Gcd, Lcm,
  Sin, Cos, Tan, ArcSin, ArcCos, ArcTan, Exp, Ln, Log, random;

const Pi is 3.141592653589793;
const E is 2.718281828459045;
const Infinity is 1e308 * 10.0;

// Park and Miller's generator: the state goes through every number from 1 to Modulus - 1.
const Modulus is 2147483647;
const Multiplier is 48271;
const State is 1;

type random is
  constructors
  // The first step is skipped, since from any small seed it gives nearly 0.
  | New(seed <: integer) => return {(seed mod (Modulus - 1) + 1) * Multiplier mod Modulus}
  functions
  | NextReal(r): real => return Draw(Inside(r)) / (Modulus - 1)
  | NextInteger(r, low, high <: integer): integer =>
      if high < low then FailDomain("NextInteger", ToString(low) + ".." + ToString(high)) endif;
      // Two draws give some 62 bits, so that wide ranges are covered evenly too.
      return low + (Draw(Inside(r)) * (Modulus - 1) + Draw(Inside(r))) mod (high - low + 1)
endtype;

// From 0 to Modulus - 2.
function Draw(self): integer is
  self[State] := self[State] * Multiplier mod Modulus;
  return self[State] - 1
endfunction;

function Min(a, b) is
  if b < a then return b else return a endif
endfunction;

function Max(a, b) is
  if a < b then return b else return a endif
endfunction;

function Sign(x): integer is
  if x > 0 then return 1 elsif x < 0 then return -1 else return 0 endif
endfunction;

function Ceiling(x): integer is
  if TypeOf(x) = integer then return x else return -Floor(-AsReal(x)) endif
endfunction;

function Gcd(a, b <: integer): integer is
  x := Abs(a);
  y := Abs(b);
  while y > 0 do
    remainder := x mod y;
    x := y;
    y := remainder
  endwhile;
  return x
endfunction;

function Lcm(a, b <: integer): integer is
  if a = 0 then return 0 else return Abs(a div Gcd(a, b) * b) endif
endfunction;

function Sin(x): real is 'implSin();' endfunction;
function Cos(x): real is 'implCos();' endfunction;
function Tan(x): real is 'implTan();' endfunction;
function ArcTan(x): real is 'implArcTan();' endfunction;
function ArcTan(y, x): real is return Angle(AsReal(y), AsReal(x)) endfunction;
function Exp(x): real is 'implExp();' endfunction;

function ArcSin(x): real is
  if Abs(x) > 1 then FailDomain("ArcSin", ToString(x)) endif;
  return UncheckedArcSin(x)
endfunction;

function ArcCos(x): real is
  if Abs(x) > 1 then FailDomain("ArcCos", ToString(x)) endif;
  return UncheckedArcCos(x)
endfunction;

function Ln(x): real is
  if x <= 0 then FailDomain("Ln", ToString(x)) endif;
  return UncheckedLn(x)
endfunction;

function Log(x, base): real is return Ln(x) / Ln(base) endfunction;

function AsReal(x): real is 'implAsReal();' endfunction;
function Angle(y, x): real is 'implArcTan2();' endfunction;
function UncheckedArcSin(x): real is 'implArcSin();' endfunction;
function UncheckedArcCos(x): real is 'implArcCos();' endfunction;
function UncheckedLn(x): real is 'implLn();' endfunction;
function Inside(x) is 'implInside();' endfunction;
procedure FailDomain(name, argument) is 'failDomain();' endprocedure

endmodule
