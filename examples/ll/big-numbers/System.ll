(* Replaces System for the modules of this folder, so that every integer literal is an exact number of any size. *)
linking module System is
from StandardSystem import all;

export
  root, undefined, typetag, boolean, real, string, array, tuple, procref, funcref, exact,
  false, true, UndefinedValue, ProgramParameters, SystemError, ProcRef, FuncRef;

(*$ BEGIN_PSEUDOFUNCTIONS *)
  IntegerDenotation(str): exact == Parse
(*$ END_PSEUDOFUNCTIONS *)

// It holds a BigInt of JavaScript's.
type exact is
  functions
  | ToString(n): string => 'return String(n);'
  // A standard integer, as a position in an array must be.
  | ToInteger(n): integer => 'return n;'
  operators
  | (-n): exact => 'return -n;'
  | (m + n: exact): exact => 'return m + n;'
  | (m - n: exact): exact => 'return m - n;'
  | (m * n: exact): exact => 'return m * n;'
  | (m ^ n: exact): exact => 'return m ** n;'
  | (m mod n: exact): exact => 'return ((m % n) + n) % n;'
  | (m div n: exact): exact => 'return (m - (((m % n) + n) % n)) / n;'
  | (m = n): boolean => 'return m === n;'
  | (m < n: exact): boolean => 'return m < n;'
  | (m <= n: exact): boolean => 'return m <= n;'
  | (m > n: exact): boolean => return n < m
  | (m >= n: exact): boolean => return n <= m
  | (m..n: exact) => return exactRange.New(m, n)
endtype;

// Inside this module literals are still the standard ones.
type exactRange subtypeof array is
  constructors
  | New(first, last) => return {first, last}
  functions
  | Empty(r): boolean => return r[1] > r[2]
  | Next(r): exact =>
      n := r[1];
      r[1] := n + Parse("1");
      return n
endtype;

function Parse(text): exact is 'return BigInt(text);' endfunction

endmodule
