module Hello is
from IO import all;

begin
  WriteLn("Hello, world!");
  forall n in 1..3 do WriteLn(<<n, n ^ 2>>) endforall
endmodule
