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

;; Takes `size` bytes below `from`, and gives their address; or gives zero, if that would leave less than the room
;; which frames count on.
(func $stack_reserve (export "stack_reserve") (param $from i32) (param $size i32) (result i32)
  (if (i64.gt_u
        (i64.add (i64.extend_i32_u (local.get $size)) (i64.const 2048))
        (i64.extend_i32_u (i32.sub (local.get $from) (global.get $stack_limit))))
    (then (return (i32.const 0))))
  (global.set $stack_pointer (i32.and (i32.sub (local.get $from) (local.get $size)) (i32.const -16)))
  (global.get $stack_pointer))

(func $stack_release (export "stack_release") (param $position i32)
  (global.set $stack_pointer (local.get $position)))
