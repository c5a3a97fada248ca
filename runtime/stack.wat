;; The one stack in memory, which holds C's frames and the references that compiled code spills.
;;
;;   $stack_limit          $stack_pointer            $stack_top
;;   |  free            <- | frame | frame | frame   |
;;
;; The program moves the pointer, checks it against the limit, and puts it back when an exception unwinds. The
;; collector takes every aligned word from the pointer up as a possible root.

(global $stack_pointer (export "stack_pointer") (mut i32) (global.get $stack_top))

(func $stack_position (export "stack_position") (result i32)
  (global.get $stack_pointer))
