;; The heap's pages, from which both the collector and `malloc` draw.
;;
;;   $heap_start                                   + $heap_size        end of memory
;;   | span      | span | span             | span  | untouched, zero   |
;;
;; A span is one or more pages that begin with a header. It is free, or is cut into cells of one size, or holds one
;; large cell:
;;
;;   0      4      8          12          16        32                  288          SPAN_HEADER_SIZE
;;   | size | next | previous | cell size | owner's | a bit for 8 bytes | first cell | colour | cell | cell | ...
;;
;; The room that the cells leave over is split between the two ends, differently from span to span. Without that
;; colouring, a column of a matrix whose rows are cells would fall on a few sets of the processor's cache.
;;
;; The bit of a cell's first byte is its mark in a span of objects, and says "in use" in a span of `malloc`.
;;
;; $page_table has a word for each page: the address of its span, plus the span's kind. So any address leads to its
;; span in constant time. Free spans are merged with their neighbours at once, and listed by size; only their first
;; and last pages are sure to name them.

(@constant PAGE_MASK -16384)
(@constant PAGE_OFFSET_MASK 16383)

(@constant SPAN_SIZE 0)
(@constant SPAN_NEXT 4)
(@constant SPAN_PREVIOUS 8)
(@constant SPAN_CELL_SIZE 12)
(@constant SPAN_BITS 32)
(@constant SPAN_BITS_SIZE 256)
(@constant SPAN_FIRST_CELL 288)
(@constant SPAN_HEADER_SIZE 320)

(@constant CACHE_LINE_SHIFT 6)
(@constant LAST_COLOUR 63)

(@constant KIND_FREE 0)
(@constant KIND_OBJECTS 1)
(@constant KIND_MALLOC 2)
(@constant KIND_TABLE 3)
(@constant KIND_MASK 3)

;; No request may reach 2 GB, which keeps sums of sizes from wrapping.
(@constant MAX_REQUEST 0x7fff0000)
(@constant LAST_BIN 63)
(@constant WASM_PAGE_SHIFT 16)

;; Growing the memory is slow, so it grows by a sixteenth of the heap and a megabyte more than is needed.
(@constant GROWTH_SHIFT 20)
(@constant GROWTH_PAGES 16)

(global $heap_size (mut i32) (i32.const 0))

;; Bit n is set when list n of FREE_SPAN_LISTS has a span.
(global $filled_bins (mut i64) (i64.const 0))

;; Where the untouched memory began before the last `$pages_allocate`.
(global $touched_end (mut i32) (i32.const 0))

(func $heap_end (result i32)
  (i32.add (global.get $heap_start) (global.get $heap_size)))

(func $is_in_heap (param $address i32) (result i32)
  (i32.lt_u (i32.sub (local.get $address) (global.get $heap_start)) (global.get $heap_size)))

(func $page_entry_address (param $address i32) (result i32)
  (i32.add (global.get $page_table)
    (i32.shl (i32.shr_u (local.get $address) (i32.const HEAP_PAGE_SHIFT)) (i32.const 2))))

;; The span that holds an address, if it is of that kind; otherwise zero.
(func $span_of (param $address i32) (param $kind i32) (result i32)
  (local $entry i32)
  (if (i32.eqz (call $is_in_heap (local.get $address)))
    (then (return (i32.const 0))))
  (local.set $entry (i32.load (call $page_entry_address (local.get $address))))
  (select (i32.and (local.get $entry) (i32.const PAGE_MASK)) (i32.const 0)
    (i32.eq (i32.and (local.get $entry) (i32.const KIND_MASK)) (local.get $kind))))

(func $span_end (param $span i32) (result i32)
  (i32.add (local.get $span) (i32.load offset=SPAN_SIZE (local.get $span))))

(func $first_cell (param $span i32) (result i32)
  (i32.load offset=SPAN_FIRST_CELL (local.get $span)))

(func $assign_pages (param $address i32) (param $end i32) (param $entry i32)
  (loop $pages
    (i32.store (call $page_entry_address (local.get $address)) (local.get $entry))
    (local.set $address (i32.add (local.get $address) (i32.const HEAP_PAGE_SIZE)))
    (br_if $pages (i32.lt_u (local.get $address) (local.get $end)))))

;; `$list` is the address of the word that holds the first span of a doubly linked list.
(func $list_push (param $list i32) (param $span i32)
  (local $next i32)
  (local.set $next (i32.load (local.get $list)))
  (i32.store offset=SPAN_NEXT (local.get $span) (local.get $next))
  (i32.store offset=SPAN_PREVIOUS (local.get $span) (i32.const 0))
  (if (local.get $next)
    (then (i32.store offset=SPAN_PREVIOUS (local.get $next) (local.get $span))))
  (i32.store (local.get $list) (local.get $span)))

(func $list_remove (param $list i32) (param $span i32)
  (local $next i32) (local $previous i32)
  (local.set $next (i32.load offset=SPAN_NEXT (local.get $span)))
  (local.set $previous (i32.load offset=SPAN_PREVIOUS (local.get $span)))
  (if (local.get $next)
    (then (i32.store offset=SPAN_PREVIOUS (local.get $next) (local.get $previous))))
  (if (local.get $previous)
    (then (i32.store offset=SPAN_NEXT (local.get $previous) (local.get $next)))
    (else (i32.store (local.get $list) (local.get $next)))))

;; Spans of under 8 pages have a bin for each size; above that, each doubling has four.
(func $bin_of (param $size i32) (result i32)
  (local $pages i32) (local $shift i32) (local $bin i32)
  (local.set $pages (i32.shr_u (local.get $size) (i32.const HEAP_PAGE_SHIFT)))
  (local.set $shift (i32.sub (i32.const 29) (i32.clz (i32.or (local.get $pages) (i32.const 4)))))
  (local.set $bin
    (i32.add (i32.shl (local.get $shift) (i32.const 2)) (i32.shr_u (local.get $pages) (local.get $shift))))
  (call $minimum (local.get $bin) (i32.const LAST_BIN)))

(func $bin_list (param $bin i32) (result i32)
  (i32.add (i32.const FREE_SPAN_LISTS) (i32.shl (local.get $bin) (i32.const 2))))

(func $bin_bit (param $bin i32) (result i64)
  (i64.shl (i64.const 1) (i64.extend_i32_u (local.get $bin))))

;; Lists pages that are already of KIND_FREE, and have no free neighbour.
(func $add_free_span (param $span i32) (param $end i32)
  (local $bin i32)
  (i32.store offset=SPAN_SIZE (local.get $span) (i32.sub (local.get $end) (local.get $span)))
  (i32.store (call $page_entry_address (local.get $span)) (local.get $span))
  (i32.store (call $page_entry_address (i32.sub (local.get $end) (i32.const 1))) (local.get $span))
  (local.set $bin (call $bin_of (i32.load offset=SPAN_SIZE (local.get $span))))
  (call $list_push (call $bin_list (local.get $bin)) (local.get $span))
  (global.set $filled_bins (i64.or (global.get $filled_bins) (call $bin_bit (local.get $bin)))))

(func $remove_free_span (param $span i32)
  (local $bin i32)
  (local.set $bin (call $bin_of (i32.load offset=SPAN_SIZE (local.get $span))))
  (call $list_remove (call $bin_list (local.get $bin)) (local.get $span))
  (if (i32.eqz (i32.load (call $bin_list (local.get $bin))))
    (then (global.set $filled_bins (i64.xor (global.get $filled_bins) (call $bin_bit (local.get $bin)))))))

;; A free span of at least `$size` bytes, or zero. Of the bin where some spans may be too short, it tries only a few.
(func $find_free_span (param $size i32) (param $tries i32) (result i32)
  (local $bin i32) (local $span i32) (local $greater i64)
  (local.set $bin (call $bin_of (local.get $size)))
  (local.set $span (i32.load (call $bin_list (local.get $bin))))
  (loop $spans
    (if (local.get $span)
      (then
        (if (i32.ge_u (i32.load offset=SPAN_SIZE (local.get $span)) (local.get $size))
          (then (return (local.get $span))))
        (local.set $span (i32.load offset=SPAN_NEXT (local.get $span)))
        (br_if $spans (local.tee $tries (i32.sub (local.get $tries) (i32.const 1)))))))
  (local.set $greater
    (i64.and (global.get $filled_bins) (i64.shl (i64.const -2) (i64.extend_i32_u (local.get $bin)))))
  (if (result i32) (i64.eqz (local.get $greater))
    (then (i32.const 0))
    (else (i32.load (call $bin_list (i32.wrap_i64 (i64.ctz (local.get $greater))))))))

;; Makes the memory reach `$end`, or in a checked run the shadow of that, and tells whether it could.
(func $reach (param $end i32) (result i32)
  (local $missing i32) (local $spare i32)
  (if (global.get $records)
    (then
      (if (i32.gt_u (local.get $end) (global.get $records))
        (then (return (i32.const 0))))
      (local.set $end (call $shadow_of (local.get $end)))))
  (local.set $missing
    (i32.sub (i32.shr_u (i32.sub (local.get $end) (i32.const 1)) (i32.const WASM_PAGE_SHIFT))
      (i32.sub (memory.size) (i32.const 1))))
  (if (i32.le_s (local.get $missing) (i32.const 0))
    (then (return (i32.const 1))))
  (local.set $spare (i32.add (i32.shr_u (global.get $heap_size) (i32.const GROWTH_SHIFT)) (i32.const GROWTH_PAGES)))
  (loop $attempts
    (if (i32.ge_s (memory.grow (i32.add (local.get $missing) (local.get $spare))) (i32.const 0))
      (then (return (i32.const 1))))
    (if (local.get $spare)
      (then
        (local.set $spare (i32.shr_u (local.get $spare) (i32.const 1)))
        (br $attempts))))
  (i32.const 0))

;; Takes `$size` bytes at `$start`, where a span starts or the heap ends, if they are free. Tells whether it could.
(func $claim_pages (param $start i32) (param $size i32) (result i32)
  (local $end i32) (local $free i32) (local $free_end i32)
  (local.set $end (i32.add (local.get $start) (local.get $size)))
  (local.set $free (call $span_of (local.get $start) (i32.const KIND_FREE)))
  (local.set $free_end
    (if (result i32) (local.get $free) (then (call $span_end (local.get $free))) (else (local.get $start))))
  (global.set $touched_end (call $heap_end))
  (if (i32.le_u (local.get $end) (local.get $start))
    (then (return (i32.const 0))))
  (if (i32.gt_u (local.get $end) (local.get $free_end))
    (then
      (if (i32.ne (local.get $free_end) (call $heap_end))
        (then (return (i32.const 0))))
      (if (i32.eqz (call $reach (i32.add (local.get $end) (i32.const READABLE_SLACK))))
        (then (return (i32.const 0))))
      (global.set $heap_size (i32.sub (local.get $end) (global.get $heap_start)))))
  (if (local.get $free)
    (then (call $remove_free_span (local.get $free))))
  (if (i32.lt_u (local.get $end) (local.get $free_end))
    (then (call $add_free_span (local.get $end) (local.get $free_end))))
  (i32.const 1))

;; Where the free pages that run up to `$address` start.
(func $free_start (param $address i32) (result i32)
  (local $free i32)
  (local.set $free (call $span_of (i32.sub (local.get $address) (i32.const 1)) (i32.const KIND_FREE)))
  (select (local.get $free) (local.get $address) (local.get $free)))

;; The size of a span whose cells take `$bytes`, from `$offset` on.
(func $span_size_for (param $bytes i32) (param $offset i32) (result i32)
  (i32.and
    (i32.add (local.get $bytes) (i32.add (local.get $offset) (i32.const PAGE_OFFSET_MASK)))
    (i32.const PAGE_MASK)))

(global $spans_coloured (mut i32) (i32.const 0))

;; A whole number of cache lines, of no more than `$spare` bytes.
(func $next_colour (param $spare i32) (result i32)
  (local $last i32)
  (global.set $spans_coloured (i32.add (global.get $spans_coloured) (i32.const 1)))
  (local.set $last (call $minimum (i32.shr_u (local.get $spare) (i32.const CACHE_LINE_SHIFT)) (i32.const LAST_COLOUR)))
  (i32.shl
    (i32.rem_u (global.get $spans_coloured) (i32.add (local.get $last) (i32.const 1)))
    (i32.const CACHE_LINE_SHIFT)))

(@constant QUICK_SEARCH 4)
(@constant FULL_SEARCH -1)

;; A span with room for a cell of `$cell_size` and a clear header, or zero when memory has run out.
(func $pages_allocate (param $cell_size i32) (param $kind i32) (result i32)
  (local $size i32) (local $span i32)
  (if (i32.gt_u (local.get $cell_size) (i32.const MAX_REQUEST))
    (then (return (i32.const 0))))
  (local.set $size (call $span_size_for (local.get $cell_size) (i32.const SPAN_HEADER_SIZE)))
  (local.set $span (call $find_free_span (local.get $size) (i32.const QUICK_SEARCH)))
  (if (i32.eqz (local.get $span))
    (then (local.set $span (call $free_start (call $heap_end)))))
  (loop $attempts
    (if (i32.eqz (call $claim_pages (local.get $span) (local.get $size)))
      (then
        (br_if $attempts (local.tee $span (call $find_free_span (local.get $size) (i32.const FULL_SEARCH))))
        (return (i32.const 0)))))
  (call $zero (local.get $span) (i32.add (local.get $span) (i32.const SPAN_FIRST_CELL)))
  (i32.store offset=SPAN_FIRST_CELL (local.get $span)
    (i32.add (i32.add (local.get $span) (i32.const SPAN_HEADER_SIZE))
      (call $next_colour (i32.rem_u (i32.sub (local.get $size) (i32.const SPAN_HEADER_SIZE)) (local.get $cell_size)))))
  (i32.store offset=SPAN_SIZE (local.get $span) (local.get $size))
  (i32.store offset=SPAN_CELL_SIZE (local.get $span) (local.get $cell_size))
  (call $assign_pages (local.get $span) (call $span_end (local.get $span)) (i32.or (local.get $span) (local.get $kind)))
  (local.get $span))

;; Zeroes the large cell of the span just allocated. Untouched memory is left so, and costs the host nothing.
(func $zero_large_cell (param $span i32)
  (local $cell i32)
  (local.set $cell (call $first_cell (local.get $span)))
  (if (i32.lt_u (local.get $cell) (global.get $touched_end))
    (then (call $zero (local.get $cell) (call $minimum (call $span_end (local.get $span)) (global.get $touched_end))))))

;; Frees the pages from `$start` to `$end`, and gives the end of the free span that they become part of.
(func $pages_release (param $start i32) (param $end i32) (result i32)
  (local $first i32)
  (call $assign_pages (local.get $start) (local.get $end) (i32.const KIND_FREE))
  (local.set $first (call $free_start (local.get $start)))
  (if (i32.ne (local.get $first) (local.get $start))
    (then (call $remove_free_span (local.get $first))))
  (if (call $span_of (local.get $end) (i32.const KIND_FREE))
    (then
      (call $remove_free_span (local.get $end))
      (local.set $end (call $span_end (local.get $end)))))
  (call $add_free_span (local.get $first) (local.get $end))
  (local.get $end))

(func $span_release (param $span i32) (result i32)
  (call $pages_release (local.get $span) (call $span_end (local.get $span))))
