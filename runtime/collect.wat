;; A collection: mark from the roots, then sort the pages by what is left in them. Objects never move.
;;
;;   roots, all conservative:   stack | $roots_start..$roots_end | malloc blocks | fault values | the engine's
;;
;;   page with no marks    ->  back to pages.wat at once; its cells are never looked at
;;   page partly marked    ->  its class's list, for allocate.wat to sweep when it needs cells
;;   page wholly marked    ->  no list
;;
;; A dead object that has not been swept still looks like an object, and its references may now lead anywhere. So
;; before the marks are cleared, the pages still listed are scrubbed: each such cell gets a zero header.
;;
;; The next collection comes after FIRST_BUDGET bytes, plus 7/4 of those that this one had to scan. That keeps the heap
;; within three times the live set, and a small live set within the processor's cache.

;; As a reference it is odd, and as an address it is beyond the usual memory.
(@constant POISON 0xdb)

;; The bytes of roots that the running collection has met.
(global $root_bytes (mut i32) (i32.const 0))

(func $mark_roots_between (param $start i32) (param $end i32)
  (global.set $root_bytes (i32.add (global.get $root_bytes) (i32.sub (local.get $end) (local.get $start))))
  (call $mark_words (local.get $start) (local.get $end) (i32.const 1))
  (call $scan_waiting_objects))

;; For `mark_engine_roots` to call. The word may hold anything.
(func $heap_mark_root (export "heap_mark_root") (param $word i32)
  (global.set $root_bytes (i32.add (global.get $root_bytes) (i32.const 4)))
  (call $mark_conservatively (local.get $word)))

(func $mark_malloc_blocks (param $span i32)
  (local $block i32)
  (local.set $block (call $first_set_cell (local.get $span)))
  (loop $blocks
    (if (local.get $block)
      (then
        (call $mark_roots_between
          (local.get $block)
          (i32.add (local.get $block) (i32.load offset=SPAN_CELL_SIZE (local.get $span))))
        (local.set $block (call $following_set_cell (local.get $block)))
        (br $blocks)))))

;; The first span of a kind at or after `$address`, which is where a span starts; zero if there is none.
(func $next_span (param $address i32) (param $kind i32) (result i32)
  (loop $spans
    (if (i32.lt_u (local.get $address) (call $heap_end))
      (then
        (if (call $span_of (local.get $address) (local.get $kind))
          (then (return (local.get $address))))
        (local.set $address (call $span_end (local.get $address)))
        (br $spans))))
  (i32.const 0))

(func $mark_roots
  (local $span i32)
  (global.set $root_bytes (i32.const 0))
  (call $mark_roots_between (global.get $stack_pointer) (global.get $stack_top))
  (call $mark_roots_between (global.get $roots_start) (global.get $roots_end))
  (call $mark_roots_between (i32.const FAULT_VALUES) (i32.const TRACE))
  (local.set $span (global.get $heap_start))
  (loop $spans
    (if (local.tee $span (call $next_span (local.get $span) (i32.const KIND_MALLOC)))
      (then
        (call $mark_malloc_blocks (local.get $span))
        (local.set $span (call $span_end (local.get $span)))
        (br $spans))))
  (call $mark_engine_roots))

;; Gives a zero header to each unmarked cell from `$cell` on, and under stress poisons those that had one.
(func $scrub (param $span i32) (param $cell i32)
  (local $size i32) (local $end i32)
  (local.set $size (i32.load offset=SPAN_CELL_SIZE (local.get $span)))
  (local.set $end (call $cells_end (local.get $span)))
  (loop $cells
    (if (i32.lt_u (local.get $cell) (local.get $end))
      (then
        (if (i32.and (i32.ne (i32.load (local.get $cell)) (i32.const 0)) (i32.eqz (call $is_bit_set (local.get $cell))))
          (then
            (if (global.get $gc_stress)
              (then (memory.fill (local.get $cell) (i32.const POISON) (local.get $size))))
            (i32.store (local.get $cell) (i32.const 0))))
        (local.set $cell (i32.add (local.get $cell) (local.get $size)))
        (br $cells)))))

;; A page that has been neither allocated from nor thinned since it was last scrubbed is passed over.
(func $scrub_listed_pages (param $page i32)
  (local $count i32)
  (loop $pages
    (if (local.get $page)
      (then
        (local.set $count (call $count_set_cells (local.get $page)))
        (if (i32.ne (local.get $count) (i32.load offset=SPAN_SCRUBBED_COUNT (local.get $page)))
          (then (call $scrub (local.get $page) (i32.load offset=SPAN_SWEPT (local.get $page)))))
        (if (i32.eq (i32.load offset=SPAN_SWEPT (local.get $page)) (call $first_cell (local.get $page)))
          (then (i32.store offset=SPAN_SCRUBBED_COUNT (local.get $page) (local.get $count))))
        (local.set $page (i32.load offset=SPAN_NEXT (local.get $page)))
        (br $pages)))))

;; Ends allocation from the current runs and lists, leaving every free cell with a zero header.
(func $retire_runs
  (local $list i32)
  (local.set $list (i32.const OBJECT_PAGE_LISTS))
  (loop $classes
    (call $scrub_listed_pages (i32.load (local.get $list)))
    (local.set $list (i32.add (local.get $list) (i32.const 4)))
    (br_if $classes (i32.lt_u (local.get $list) (i32.const MALLOC_PAGE_LISTS))))
  (call $zero (i32.const ALLOCATION_CURSORS) (i32.const MALLOC_PAGE_LISTS)))

(func $clear_marks
  (local $span i32)
  (local.set $span (global.get $heap_start))
  (loop $spans
    (if (local.tee $span (call $next_span (local.get $span) (i32.const KIND_OBJECTS)))
      (then
        (call $zero
          (i32.add (local.get $span) (i32.const SPAN_BITS))
          (i32.add (local.get $span) (i32.const SPAN_FIRST_CELL)))
        (local.set $span (call $span_end (local.get $span)))
        (br $spans)))))

;; Frees or lists a span by its marks, and gives the address of the span to look at next.
(func $sort_span (param $span i32) (result i32)
  (local $first i32) (local $live i32)
  (local.set $first (call $first_cell (local.get $span)))
  (local.set $live
    (i32.mul (call $count_set_cells (local.get $span)) (i32.load offset=SPAN_CELL_SIZE (local.get $span))))
  (if (global.get $gc_stress)
    (then (call $scrub (local.get $span) (local.get $first))))
  (if (i32.eqz (local.get $live))
    (then (return (call $span_release (local.get $span)))))
  (i32.store (i32.const LIVE_BYTES) (i32.add (i32.load (i32.const LIVE_BYTES)) (local.get $live)))
  (if (i32.lt_u (i32.add (local.get $first) (local.get $live)) (call $cells_end (local.get $span)))
    (then (call $list_for_sweeping (local.get $span))))
  (call $span_end (local.get $span)))

(func $sort_spans
  (local $span i32)
  (i32.store (i32.const LIVE_BYTES) (i32.const 0))
  (local.set $span (global.get $heap_start))
  (loop $spans
    (if (local.tee $span (call $next_span (local.get $span) (i32.const KIND_OBJECTS)))
      (then
        (local.set $span (call $sort_span (local.get $span)))
        (br $spans)))))

(func $renew_budget
  (local $scanned i64)
  (local.set $scanned (i64.add (i64.load32_u (i32.const LIVE_BYTES)) (i64.extend_i32_u (global.get $root_bytes))))
  (global.set $budget
    (i64.add (i64.const FIRST_BUDGET) (i64.div_u (i64.mul (local.get $scanned) (i64.const 7)) (i64.const 4)))))

(func $heap_collect (export "heap_collect")
  (call $retire_runs)
  (call $clear_marks)
  (call $mark_roots)
  (call $finish_marking)
  (call $note_dead_watched)
  (call $sort_spans)
  (call $renew_budget)
  (i32.store (i32.const COLLECTION_COUNT) (i32.add (i32.load (i32.const COLLECTION_COUNT)) (i32.const 1))))
