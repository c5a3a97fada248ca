;; Finds the blocks that nothing reaches when a checked run ends.
;;
;; Any set word that holds an address in a block or an object reaches it, and so does any that has its tag, wherever
;; that points. The marks are bits as in cells.wat, but in the shadow of each span's header, which is otherwise unused.
;; The cells that wait to be scanned are kept in the free part of the stack:
;;
;;   $stack_limit      $leak_work                $leak_work_limit   $stack_pointer
;;   | waiting cells   | free                    | for our caller   | frames

(@constant CALLER_ROOM 1024)

(global $leak_work (mut i32) (i32.const 0))
(global $leak_work_limit (mut i32) (i32.const 0))
;; Set if a cell found no room to wait. Then nothing is known to have leaked.
(global $leaks_unknown (mut i32) (i32.const 0))
(global $kept_slot (mut i32) (i32.const 0))

;; The optimiser keeps in memory a slot that this is given.
(func $leak_keep (export "leak_keep") (param $slot i32)
  (global.set $kept_slot (local.get $slot)))

(func $leak_start (export "leak_start") (param $stack i32)
  (local $span i32)
  (global.set $leak_work (global.get $stack_limit))
  (global.set $leak_work_limit (i32.sub (local.get $stack) (i32.const CALLER_ROOM)))
  (local.set $span (global.get $heap_start))
  (loop $spans
    (if (i32.lt_u (local.get $span) (call $heap_end))
      (then
        (call $shadow_fill (i32.add (local.get $span) (i32.const SPAN_BITS)) (i32.const SPAN_BITS_SIZE) (i32.const 0))
        (local.set $span (call $span_end (local.get $span)))
        (br $spans)))))

;; The block in use that holds an address, or zero.
(func $block_around (param $address i32) (result i32)
  (local $span i32) (local $cell i32)
  (if (local.tee $span (call $span_of (local.get $address) (i32.const KIND_MALLOC)))
    (then (local.set $cell (call $cell_around (local.get $span) (local.get $address)))))
  (select (local.get $cell) (i32.const 0) (call $span_of_block (local.get $cell))))

(func $is_reached (param $cell i32) (result i32)
  (i32.and (i32.load offset=SPAN_BITS (call $shadow_of (call $cell_word (local.get $cell))))
    (call $cell_bit (local.get $cell))))

(func $reach_address (param $address i32)
  (local $span i32) (local $cell i32) (local $word i32)
  (local.set $cell
    (if (result i32) (local.tee $span (call $span_of (local.get $address) (i32.const KIND_OBJECTS)))
      (then (call $cell_around (local.get $span) (local.get $address)))
      (else (call $block_around (local.get $address)))))
  (if (i32.eqz (local.get $cell))
    (then (return)))
  (if (call $is_reached (local.get $cell))
    (then (return)))
  (local.set $word (call $shadow_of (call $cell_word (local.get $cell))))
  (i32.store offset=SPAN_BITS (local.get $word)
    (i32.or (i32.load offset=SPAN_BITS (local.get $word)) (call $cell_bit (local.get $cell))))
  (if (i32.ge_u (global.get $leak_work) (global.get $leak_work_limit))
    (then
      (global.set $leaks_unknown (i32.const 1))
      (return)))
  (i32.store (global.get $leak_work) (local.get $cell))
  (global.set $leak_work (i32.add (global.get $leak_work) (i32.const 4))))

(func $leak_mark (export "leak_mark") (param $word i32) (param $tag i32)
  (if (i32.ge_u (i32.shr_u (local.get $tag) (i32.const 24)) (i32.const LEAST_UNSET))
    (then (return)))
  (if (local.get $tag)
    (then
      ;; A pointer into a block that was freed does not reach the one that took its place.
      (if (i32.eqz (call $is_living (local.get $tag)))
        (then (return)))
      (call $reach_address (i32.load offset=RECORD_START (call $record_of (local.get $tag))))))
  (call $reach_address (local.get $word)))

(func $reach_range (param $address i32) (param $end i32)
  (loop $words
    (if (i32.lt_u (local.get $address) (local.get $end))
      (then
        (if (i32.ge_u (i32.load (local.get $address)) (global.get $stack_limit))
          (then (call $leak_mark (i32.load (local.get $address)) (i32.load (call $shadow_of (local.get $address))))))
        (local.set $address (i32.add (local.get $address) (i32.const 4)))
        (br $words)))))

;; Marks what static memory reaches, and the stack from `$stack` up unless that is zero, and then all that those do.
(func $leak_trace (export "leak_trace") (param $stack i32)
  (local $cell i32)
  (call $reach_range (i32.const FIXED_AREA_END) (global.get $roots_end))
  (if (local.get $stack)
    (then (call $reach_range (local.get $stack) (global.get $stack_top))))
  (loop $cells
    (if (i32.gt_u (global.get $leak_work) (global.get $stack_limit))
      (then
        (global.set $leak_work (i32.sub (global.get $leak_work) (i32.const 4)))
        (local.set $cell (i32.load (global.get $leak_work)))
        (call $reach_range (local.get $cell)
          (i32.add (local.get $cell) (i32.load offset=SPAN_CELL_SIZE (i32.and (local.get $cell) (i32.const PAGE_MASK)))))
        (br $cells)))))

;; The first record after `$record` that is of a block which nothing reached, or of a part of one; zero at the end.
;; Zero asks for the first of all. The second half of a part has no origin.
(func $leak_next (export "leak_next") (param $record i32) (result i32)
  (local $cell i32)
  (local.set $record
    (call $maximum (local.get $record)
      (call $record_of (i32.sub (i32.const FIRST_RECORD) (i32.const RECORD_SIZE)))))
  (loop $records
    (local.set $record (i32.add (local.get $record) (i32.const RECORD_SIZE)))
    (if (i32.or (global.get $leaks_unknown)
          (i32.ge_u (local.get $record) (i32.add (global.get $records) (global.get $next_record))))
      (then (return (i32.const 0))))
    (br_if $records (i32.and (i32.load offset=RECORD_LINK (local.get $record)) (i32.const LINK_DEAD)))
    (br_if $records (i32.eqz (i32.load offset=RECORD_ORIGIN (local.get $record))))
    (br_if $records (i32.eqz (local.tee $cell (call $block_around (i32.load offset=RECORD_START (local.get $record))))))
    (br_if $records (call $is_reached (local.get $cell))))
  (local.get $record))
