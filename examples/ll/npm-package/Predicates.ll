(* Exact geometric tests from the npm package robust-predicates. Each string names an export of Predicates.mjs. *)
linking module Predicates is

export Turn, InCircle;

// Positive if a, b, c turn left. A point is an array {x, y}.
function Turn(a, b, c: array): real is 'turn();' endfunction;

// Whether d is strictly inside the circle through a, b and c.
function InCircle(a, b, c, d: array): boolean is 'inCircle();' endfunction

endmodule
