(* Standard input and output. *)
linking module IO is

export Write, WriteLn, ReadLine, ReadInteger, ReadReal, EndOfInput;

procedure Write(x) is
  // An integer goes out without becoming a string first.
  if TypeOf(x) = integer then Put(x); return endif;
  text := Standard(ToString(x));
  if not (TypeOf(text) <= string) then FailNotText(Title(TypeOf(text))) endif;
  Put(text)
endprocedure;

procedure WriteLn(x) is
  Write(x);
  Put("\n")
endprocedure;

procedure WriteLn() is Put("\n") endprocedure;

function ReadLine(): string is 'implReadLine();' endfunction;
function ReadInteger(): integer is 'implReadInteger();' endfunction;
function ReadReal(): real is 'implReadReal();' endfunction;
function EndOfInput(): boolean is 'implEndOfInput();' endfunction;

function Standard(x) is 'implStandard();' endfunction;
function Title(t): string is 'implTypeTitle();' endfunction;
procedure Put(text) is 'implWrite();' endprocedure;
procedure FailNotText(typeName) is 'failNotText();' endprocedure

endmodule
