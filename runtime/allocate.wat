;; Allocation of collected objects: a cursor bumped along runs of free cells.
;;
;;   first cell            cursor        limit = SPAN_SWEPT
;;   | live | new | new    | zero | zero | live | dead | dead | live | ...
;;
;; Each size class has a cursor and a limit in the fixed area, and a list of the pages that the last collection left
;; partly free. When a run is used up, `heap_refill` finds the next from the marks, and zeroes it while it is about to
;; be used anyway: that is all the sweeping there is. A page with no marks is one long run.
;;
;; Compiled code bumps the cursor itself. It must store the object's header before anything else is allocated.

;; The owner's part of the header of a span of objects.
;; Where the search for the next run starts. The cells before it are in use or zero.
(@constant SPAN_SWEPT 16)
;; How many cells had a header when the page was last scrubbed (see collect.wat), or NOT_SCRUBBED.
(@constant SPAN_SCRUBBED_COUNT 20)
(@constant NOT_SCRUBBED -1)

(@constant FIRST_BUDGET 0x200000)

;; How many more bytes may be handed out before the next collection.
(global $budget (mut i64) (i64.const FIRST_BUDGET))

(func $spend (param $bytes i32)
  (global.set $budget (i64.sub (global.get $budget) (i64.extend_i32_u (local.get $bytes)))))

(func $collect_if_due
  (if (i32.or (global.get $gc_stress) (i64.le_s (global.get $budget) (i64.const 0)))
    (then (call $heap_collect))))

(func $out_of_memory
  (call $fail_without_position (global.get $out_of_memory_fault))
  (unreachable))

(func $object_page_list (param $cell_size i32) (result i32)
  (i32.add (i32.const OBJECT_PAGE_LISTS) (i32.shl (call $class_of (local.get $cell_size)) (i32.const 2))))

;; What to add to ALLOCATION_CURSORS and ALLOCATION_LIMITS. Up to MAX_INLINE_SIZE, it is the size itself.
(func $cursor_offset (param $cell_size i32) (result i32)
  (i32.shl (call $class_of (local.get $cell_size)) (i32.const 3)))

;; Makes the cells from `$start` to `$end` of a page the current run of their class.
(func $open_run (param $page i32) (param $start i32) (param $end i32)
  (local $cell_size i32)
  (local.set $cell_size (i32.load offset=SPAN_CELL_SIZE (local.get $page)))
  (if (global.get $gc_stress)
    (then (local.set $end (i32.add (local.get $start) (local.get $cell_size)))))
  (call $zero (local.get $start) (local.get $end))
  (call $spend (i32.sub (local.get $end) (local.get $start)))
  (i32.store offset=SPAN_SWEPT (local.get $page) (local.get $end))
  (i32.store offset=SPAN_SCRUBBED_COUNT (local.get $page) (i32.const NOT_SCRUBBED))
  (i32.store offset=ALLOCATION_LIMITS (call $cursor_offset (local.get $cell_size)) (local.get $end)))

;; Opens the next run of a page, and gives its start; zero if the page has no more.
(func $sweep_to_next_run (param $page i32) (result i32)
  (local $cell i32) (local $end i32)
  (local.set $cell (i32.load offset=SPAN_SWEPT (local.get $page)))
  (local.set $end (call $cells_end (local.get $page)))
  (loop $cells
    (if (i32.ge_u (local.get $cell) (local.get $end))
      (then (return (i32.const 0))))
    (if (call $is_bit_set (local.get $cell))
      (then
        (local.set $cell (i32.add (local.get $cell) (i32.load offset=SPAN_CELL_SIZE (local.get $page))))
        (br $cells))))
  (call $open_run (local.get $page) (local.get $cell) (call $next_set_cell (local.get $cell) (local.get $end)))
  (local.get $cell))

(func $list_for_sweeping (param $page i32)
  (i32.store offset=SPAN_SWEPT (local.get $page) (call $first_cell (local.get $page)))
  (call $list_push (call $object_page_list (i32.load offset=SPAN_CELL_SIZE (local.get $page))) (local.get $page)))

;; Opens a run in a listed page, or else in a new one. Gives zero when memory has run out.
(func $find_run (param $cell_size i32) (result i32)
  (local $list i32) (local $page i32) (local $run i32)
  (local.set $list (call $object_page_list (local.get $cell_size)))
  (loop $pages
    (local.set $page (i32.load (local.get $list)))
    (if (i32.eqz (local.get $page))
      (then
        (local.set $page (call $pages_allocate (local.get $cell_size) (i32.const KIND_OBJECTS)))
        (if (i32.eqz (local.get $page))
          (then (return (i32.const 0))))
        (call $list_for_sweeping (local.get $page))))
    (local.set $run (call $sweep_to_next_run (local.get $page)))
    (if (i32.eqz (local.get $run))
      (then
        (call $list_remove (local.get $list) (local.get $page))
        (br $pages))))
  (local.get $run))

;; A zeroed cell in a span of its own, or zero when memory has run out.
(func $find_large_cell (param $bytes i32) (result i32)
  (local $span i32)
  (local.set $span (call $pages_allocate (local.get $bytes) (i32.const KIND_OBJECTS)))
  (if (i32.eqz (local.get $span))
    (then (return (i32.const 0))))
  (call $fill_span_with_one_cell (local.get $span))
  (call $zero_large_cell (local.get $span))
  (call $spend (i32.load offset=SPAN_SIZE (local.get $span)))
  (call $first_cell (local.get $span)))

(func $find_room (param $cell_size i32) (result i32)
  (if (result i32) (i32.le_u (local.get $cell_size) (i32.const MAX_SMALL_SIZE))
    (then (call $find_run (local.get $cell_size)))
    (else (call $find_large_cell (local.get $cell_size)))))

;; A program is out of memory when a last collection leaves it under this fraction of the heap to work in. Going on
;; would spend ever more time on collections that win ever less.
(@constant LEAST_FREE_SHIFT 6)

;; Gives the new cursor of a size class whose run is used up, and sets its limit; or gives a large cell.
(func $heap_refill (export "heap_refill") (param $cell_size i32) (result i32)
  (local $cell i32)
  (call $collect_if_due)
  (if (local.tee $cell (call $find_room (local.get $cell_size)))
    (then (return (local.get $cell))))
  (call $heap_collect)
  (if (i32.ge_u
        (i32.sub (global.get $heap_size) (i32.load (i32.const LIVE_BYTES)))
        (i32.shr_u (global.get $heap_size) (i32.const LEAST_FREE_SHIFT)))
    (then (local.set $cell (call $find_room (local.get $cell_size)))))
  (if (i32.eqz (local.get $cell))
    (then (call $out_of_memory)))
  (local.get $cell))

(func $take_small_cell (param $cell_size i32) (result i32)
  (local $offset i32) (local $cell i32)
  (local.set $offset (call $cursor_offset (local.get $cell_size)))
  (local.set $cell (i32.load offset=ALLOCATION_CURSORS (local.get $offset)))
  (if (i32.eq (local.get $cell) (i32.load offset=ALLOCATION_LIMITS (local.get $offset)))
    (then (local.set $cell (call $heap_refill (local.get $cell_size)))))
  (i32.store offset=ALLOCATION_CURSORS (local.get $offset) (i32.add (local.get $cell) (local.get $cell_size)))
  (local.get $cell))

;; A new object of `$bytes`, header included, which may be more than its layout's size. All but the header is zero.
(func $heap_allocate (export "heap_allocate") (param $layout i32) (param $bytes i32) (result REF)
  (local $object i32) (local $size i32)
  (block $found
    ;; Short strings and arrays are the usual case, and take no call while their run lasts.
    (if (i32.le_u (local.get $bytes) (i32.const MAX_INLINE_SIZE))
      (then
        (local.set $size (i32.and (i32.add (local.get $bytes) (i32.const 7)) (i32.const -8)))
        (local.set $object (i32.load offset=ALLOCATION_CURSORS (local.get $size)))
        (if (i32.ne (local.get $object) (i32.load offset=ALLOCATION_LIMITS (local.get $size)))
          (then
            (i32.store offset=ALLOCATION_CURSORS (local.get $size) (i32.add (local.get $object) (local.get $size)))
            (br $found)))))
    (local.set $object
      (if (result i32) (i32.le_u (local.get $bytes) (i32.const MAX_SMALL_SIZE))
        (then (call $take_small_cell (call $cell_size_for (local.get $bytes))))
        (else (call $heap_refill (local.get $bytes))))))
  (i32.store (local.get $object) (local.get $layout))
  (local.get $object))

(@constant ARRAY_LENGTH 4)

;; The length is unsigned.
(func $heap_allocate_array (export "heap_allocate_array") (param $layout i32) (param $length i32) (result REF)
  (local $bytes i64) (local $array i32)
  (local.set $bytes
    (i64.add
      (i64.load32_u offset=LAYOUT_SIZE (local.get $layout))
      (i64.mul (i64.extend_i32_u (local.get $length)) (i64.load32_u offset=LAYOUT_ELEMENT_SIZE (local.get $layout)))))
  (if (i64.gt_u (local.get $bytes) (i64.const MAX_REQUEST))
    (then (call $out_of_memory)))
  (local.set $array (call $heap_allocate (local.get $layout) (i32.wrap_i64 (local.get $bytes))))
  (i32.store offset=ARRAY_LENGTH (local.get $array) (local.get $length))
  (local.get $array))
