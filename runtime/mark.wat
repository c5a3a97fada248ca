;; Marking: sets the bit of every object that can be reached, without recursion and without allocating.
;;
;; An object's first word is the address of its layout's descriptor, which src/ir/image/layouts.ts writes:
;;
;;   0                4      8              12     16
;;   | reference mask | size | element size | runs | constants | methods |
;;
;; Bit n of the mask says that word n of the object is a reference, and that is all most objects need. Bit 0 says
;; that there are also runs: two lists, for the fixed part and for each element of an array, that end in a zero word.
;;
;;   0       4        8
;;   | count | offset | conservative | ... | 0 |
;;
;; A reference is the start of an object, an odd number or an address outside the heap. A conservative word may be
;; anything, and keeps alive the object that it points into. Free cells have a zero header, so it never revives one.
;;
;; Marked objects wait on the stack at $mark_stack to be scanned. When that is full, the object's span is listed
;; instead, and all its marked objects are scanned later.

(@constant RUN_COUNT 0)
(@constant RUN_OFFSET 4)
(@constant RUN_CONSERVATIVE 8)
(@constant RUN_SIZE 12)

;; The next span of the overflow list, END_OF_OVERFLOW for the last, or zero for a span that is not on it.
(@constant SPAN_OVERFLOW 24)
(@constant END_OF_OVERFLOW 1)

;; In bytes.
(global $mark_depth (mut i32) (i32.const 0))
(global $overflowed_spans (mut i32) (i32.const END_OF_OVERFLOW))

(func $postpone (param $object i32)
  (local $span i32)
  (local.set $span (i32.and (local.get $object) (i32.const PAGE_MASK)))
  (if (i32.eqz (i32.load offset=SPAN_OVERFLOW (local.get $span)))
    (then
      (i32.store offset=SPAN_OVERFLOW (local.get $span) (global.get $overflowed_spans))
      (global.set $overflowed_spans (local.get $span)))))

(func $mark_object (param $object i32)
  (if (call $is_bit_set (local.get $object))
    (then (return)))
  (call $flip_bit (local.get $object))
  (if (i32.eq (global.get $mark_depth) (i32.const MARK_STACK_SIZE))
    (then
      (call $postpone (local.get $object))
      (return)))
  (i32.store (i32.add (global.get $mark_stack) (global.get $mark_depth)) (local.get $object))
  (global.set $mark_depth (i32.add (global.get $mark_depth) (i32.const 4))))

;; Rotating moves the low bit of an odd number to the top, so one comparison refuses it too.
(func $is_heap_object (param $reference i32) (result i32)
  (i32.lt_u
    (i32.rotr (i32.sub (local.get $reference) (global.get $heap_start)) (i32.const 1))
    (i32.shr_u (global.get $heap_size) (i32.const 1))))

(func $mark_conservatively (param $word i32)
  (local $span i32) (local $cell i32)
  (local.set $span (call $span_of (local.get $word) (i32.const KIND_OBJECTS)))
  (if (i32.eqz (local.get $span))
    (then (return)))
  (local.set $cell (call $cell_around (local.get $span) (local.get $word)))
  (if (i32.eqz (local.get $cell))
    (then (return)))
  (if (i32.load (local.get $cell))
    (then (call $mark_object (local.get $cell)))))

(func $mark_words (param $address i32) (param $end i32) (param $conservative i32)
  (local $word i32)
  (loop $words
    (if (i32.lt_u (local.get $address) (local.get $end))
      (then
        (local.set $word (i32.load (local.get $address)))
        (local.set $address (i32.add (local.get $address) (i32.const 4)))
        (br_if $words (i32.eqz (call $is_in_heap (local.get $word))))
        (if (local.get $conservative)
          (then (call $mark_conservatively (local.get $word)))
          (else
            (if (call $is_heap_object (local.get $word))
              (then (call $mark_object (local.get $word))))))
        (br $words)))))

;; Marks what a list of runs covers from `$base`, and gives the address after the list.
(func $mark_runs (param $base i32) (param $run i32) (result i32)
  (local $start i32)
  (loop $runs
    (if (i32.load offset=RUN_COUNT (local.get $run))
      (then
        (local.set $start (i32.add (local.get $base) (i32.load offset=RUN_OFFSET (local.get $run))))
        (call $mark_words
          (local.get $start)
          (i32.add (local.get $start) (i32.shl (i32.load offset=RUN_COUNT (local.get $run)) (i32.const 2)))
          (i32.load offset=RUN_CONSERVATIVE (local.get $run)))
        (local.set $run (i32.add (local.get $run) (i32.const RUN_SIZE)))
        (br $runs))))
  (i32.add (local.get $run) (i32.const 4)))

;; Scans what the mask leaves out. Elements that are one run from end to end are scanned as one range.
(func $scan_runs (param $object i32) (param $layout i32)
  (local $runs i32) (local $element i32) (local $size i32) (local $end i32)
  (local.set $runs (call $mark_runs (local.get $object) (i32.load offset=LAYOUT_RUNS (local.get $layout))))
  (if (i32.eqz (i32.load offset=RUN_COUNT (local.get $runs)))
    (then (return)))
  (local.set $size (i32.load offset=LAYOUT_ELEMENT_SIZE (local.get $layout)))
  (local.set $element (i32.add (local.get $object) (i32.load offset=LAYOUT_SIZE (local.get $layout))))
  (local.set $end
    (i32.add (local.get $element) (i32.mul (local.get $size) (i32.load offset=ARRAY_LENGTH (local.get $object)))))
  (if (i32.eq (local.get $size) (i32.shl (i32.load offset=RUN_COUNT (local.get $runs)) (i32.const 2)))
    (then
      (call $mark_words (local.get $element) (local.get $end) (i32.load offset=RUN_CONSERVATIVE (local.get $runs)))
      (return)))
  (loop $elements
    (if (i32.lt_u (local.get $element) (local.get $end))
      (then
        (drop (call $mark_runs (local.get $element) (local.get $runs)))
        (local.set $element (i32.add (local.get $element) (local.get $size)))
        (br $elements)))))

;; Scans a marked object, then all that wait on the stack. Most of a collection is spent here, so the loop repeats
;; `$mark_object` with the stack's top in a local, and goes straight on to one child that it has marked: the one
;; that lies nearest, so that a structure is walked in the order of its allocation, or in the reverse.
(func $scan (param $object i32)
  (local $top i32) (local $half_size i32) (local $mask i32) (local $next i32)
  (local $child i32) (local $word i32) (local $bits i32) (local $bit i32)
  (local.set $top (global.get $mark_depth))
  (local.set $half_size (i32.shr_u (global.get $heap_size) (i32.const 1)))
  (loop $objects
    (local.set $mask (i32.load offset=LAYOUT_REFERENCE_MASK (i32.load (local.get $object))))
    (if (i32.and (local.get $mask) (i32.const HAS_RUNS))
      (then
        (global.set $mark_depth (local.get $top))
        (call $scan_runs (local.get $object) (i32.load (local.get $object)))
        (local.set $top (global.get $mark_depth))
        (local.set $mask (i32.xor (local.get $mask) (i32.const HAS_RUNS)))))
    (local.set $next (i32.const 0))
    (block $scanned
      (loop $fields
        (br_if $scanned (i32.eqz (local.get $mask)))
        (local.set $child (i32.load (i32.add (local.get $object) (i32.shl (i32.ctz (local.get $mask)) (i32.const 2)))))
        (local.set $mask (i32.and (local.get $mask) (i32.sub (local.get $mask) (i32.const 1))))
        (br_if $fields
          (i32.ge_u
            (i32.rotr (i32.sub (local.get $child) (global.get $heap_start)) (i32.const 1))
            (local.get $half_size)))
        (local.set $word
          (i32.or
            (i32.and (local.get $child) (i32.const PAGE_MASK))
            (i32.and (i32.shr_u (local.get $child) (i32.const 6)) (i32.const WORD_IN_BITS_MASK))))
        (local.set $bits (i32.load offset=SPAN_BITS (local.get $word)))
        (local.set $bit (i32.shl (i32.const 1) (i32.shr_u (local.get $child) (i32.const 3))))
        (br_if $fields (i32.and (local.get $bits) (local.get $bit)))
        (i32.store offset=SPAN_BITS (local.get $word) (i32.or (local.get $bits) (local.get $bit)))
        (if (local.get $next)
          (then
            (if (i32.and (i32.gt_u (local.get $child) (local.get $next)) (i32.gt_u (local.get $next) (local.get $object)))
              (then
                (local.set $word (local.get $child))
                (local.set $child (local.get $next))
                (local.set $next (local.get $word))))
            (if (i32.eq (local.get $top) (i32.const MARK_STACK_SIZE))
              (then (call $postpone (local.get $next)))
              (else
                (i32.store (i32.add (global.get $mark_stack) (local.get $top)) (local.get $next))
                (local.set $top (i32.add (local.get $top) (i32.const 4)))))))
        (local.set $next (local.get $child))
        (br $fields)))
    (br_if $objects (local.tee $object (local.get $next)))
    (if (local.get $top)
      (then
        (local.set $top (i32.sub (local.get $top) (i32.const 4)))
        (local.set $object (i32.load (i32.add (global.get $mark_stack) (local.get $top))))
        (br $objects))))
  (global.set $mark_depth (i32.const 0)))

(func $scan_waiting_objects
  (if (global.get $mark_depth)
    (then
      (global.set $mark_depth (i32.sub (global.get $mark_depth) (i32.const 4)))
      (call $scan (i32.load (i32.add (global.get $mark_stack) (global.get $mark_depth)))))))

;; A span leaves the list before it is scanned, since that may put it back.
(func $scan_overflowed_spans
  (local $span i32) (local $object i32)
  (loop $spans
    (local.set $span (global.get $overflowed_spans))
    (if (i32.eq (local.get $span) (i32.const END_OF_OVERFLOW))
      (then (return)))
    (global.set $overflowed_spans (i32.load offset=SPAN_OVERFLOW (local.get $span)))
    (i32.store offset=SPAN_OVERFLOW (local.get $span) (i32.const 0))
    (local.set $object (call $first_set_cell (local.get $span)))
    (loop $objects
      (call $scan (local.get $object))
      (br_if $objects (local.tee $object (call $following_set_cell (local.get $object)))))
    (br $spans)))

;; Marks all that can be reached from the objects marked so far.
(func $finish_marking
  (call $scan_waiting_objects)
  (call $scan_overflowed_spans))
