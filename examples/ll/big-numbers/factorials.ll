(* Nothing here mentions big numbers: the System.ll beside this file gives the literals their meaning. *)
module Factorials is
from IO import all;

function Factorial(n) is
  product := 1;
  forall k in 2..n do product := product * k endforall;
  return product
endfunction;

begin
  WriteLn(Factorial(30));
  WriteLn(2 ^ 127 - 1);
  WriteLn(Factorial(100) div Factorial(98) = 9900);
  WriteLn(123456789012345678901234567890 mod 97)
endmodule
