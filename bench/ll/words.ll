(* Strings and iterators: a text is built a character at a time and split by an iterator of the program's own. Its words
   are counted in a dictionary, and compared by their edit distance. *)
module Words is
from IO import all;
from Collections import all;
from Math import Min;

const Letters is "aeioubcdlmnprst";
const TextLength is 1500000;
const ComparedWords is 600;

type Splitter subtypeof array is
  constructors
  | New(text) => return {text, 1}
  functions
  | Empty(s) => return s[2] > #s[1]
  | Next(s) =>
      first := s[2];
      past := first;
      while past <= #s[1] do
        if s[1][past] = " " then exit endif;
        past := past + 1
      endwhile;
      s[2] := past + 1;
      return Substring(s[1], first, past - 1)
endtype;

function RandomText() is
  seed := 7;
  text := "";
  forall i in 1..TextLength do
    seed := (seed * 75 + 74 + i mod 11) mod 65537;
    if seed mod 6 = 0 then text := text + " " else text := text + Letters[seed mod #Letters + 1] endif
  endforall;
  return text
endfunction;

function EditDistance(a, b) is
  row := array.New(#b + 1, 0);
  forall j in 1..#b do row[j + 1] := j endforall;
  forall i in 1..#a do
    diagonal := row[1];
    row[1] := i;
    forall j in 1..#b do
      if a[i] = b[j] then replaced := diagonal else replaced := diagonal + 1 endif;
      diagonal := row[j + 1];
      row[j + 1] := Min(replaced, Min(diagonal, row[j]) + 1)
    endforall
  endforall;
  return row[#b + 1]
endfunction;

begin
  counts := dictionary.New();
  forall word in Splitter.New(RandomText()) do
    if Has(counts, word) then counts[word] := counts[word] + 1 else counts[word] := 1 endif
  endforall;
  chosen := list.New();
  forall word in Keys(counts) do
    if #chosen = ComparedWords then exit endif;
    Append(chosen, word)
  endforall;
  checksum := #counts;
  forall a in Values(chosen) do
    forall b in Values(chosen) do checksum := (checksum + counts[a] * EditDistance(a, b)) mod 1000003 endforall
  endforall;
  WriteLn(checksum)
endmodule
