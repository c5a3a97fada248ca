;; Size classes, and the bit that each cell has in its span's header (drawn in pages.wat).
;;
;;   bytes   8  16  24 ... 256 | 320 384 448 512 | 640 ... 7168 | more
;;   class   1   2   3 ...  32 |  33  34  35  36 |  37 ...   51 | a span of its own
;;
;; Above 256 bytes each doubling has four classes, so rounding up wastes under a fifth of a cell.

(@constant MAX_SMALL_SIZE 7168)

;; Below this many bytes a loop is quicker than `memory.fill`, which engines make a call of.
(@constant SHORT_FILL 320)

(func $minimum (param $a i32) (param $b i32) (result i32)
  (select (local.get $a) (local.get $b) (i32.lt_u (local.get $a) (local.get $b))))

(func $maximum (param $a i32) (param $b i32) (result i32)
  (select (local.get $a) (local.get $b) (i32.gt_u (local.get $a) (local.get $b))))

;; Both ends are multiples of 8, and the range is not empty.
(func $zero (param $address i32) (param $end i32)
  (if (i32.gt_u (i32.sub (local.get $end) (local.get $address)) (i32.const SHORT_FILL))
    (then
      (memory.fill (local.get $address) (i32.const 0) (i32.sub (local.get $end) (local.get $address)))
      (return)))
  (loop $words
    (i64.store (local.get $address) (i64.const 0))
    (local.set $address (i32.add (local.get $address) (i32.const 8)))
    (br_if $words (i32.lt_u (local.get $address) (local.get $end)))))

;; The logarithm of the step between the classes around a size.
(func $class_shift (param $bytes i32) (result i32)
  (if (result i32) (i32.le_u (local.get $bytes) (i32.const MAX_INLINE_SIZE))
    (then (i32.const 3))
    (else (i32.sub (i32.const 29) (i32.clz (i32.sub (local.get $bytes) (i32.const 1)))))))

;; The size of the smallest cell that holds from 1 to MAX_SMALL_SIZE bytes.
(func $cell_size_for (param $bytes i32) (result i32)
  (i32.and
    (i32.add (local.get $bytes) (i32.sub (i32.shl (i32.const 1) (call $class_shift (local.get $bytes))) (i32.const 1)))
    (i32.shl (i32.const -1) (call $class_shift (local.get $bytes)))))

;; Makes the first class above MAX_INLINE_SIZE, whose shift is 6 and which is 5 steps long, number 33.
(@constant STEPPED_CLASS_BASE 4)

(func $class_of (param $cell_size i32) (result i32)
  (local $shift i32)
  (if (i32.le_u (local.get $cell_size) (i32.const MAX_INLINE_SIZE))
    (then (return (i32.shr_u (local.get $cell_size) (i32.const 3)))))
  (local.set $shift (call $class_shift (local.get $cell_size)))
  (i32.add
    (i32.add (i32.const STEPPED_CLASS_BASE) (i32.shl (local.get $shift) (i32.const 2)))
    (i32.shr_u (local.get $cell_size) (local.get $shift))))

(func $fill_span_with_one_cell (param $span i32)
  (i32.store offset=SPAN_CELL_SIZE (local.get $span)
    (i32.sub (call $span_end (local.get $span)) (call $first_cell (local.get $span)))))

;; Where the last whole cell of a span ends.
(func $cells_end (param $span i32) (result i32)
  (i32.sub (call $span_end (local.get $span))
    (i32.rem_u
      (i32.sub (call $span_end (local.get $span)) (call $first_cell (local.get $span)))
      (i32.load offset=SPAN_CELL_SIZE (local.get $span)))))

;; The start of the cell that holds an address of a span, or zero if it is in the header or after the last cell.
(func $cell_around (param $span i32) (param $address i32) (result i32)
  (local $offset i32)
  (local.set $offset (i32.sub (local.get $address) (call $first_cell (local.get $span))))
  (if (i32.or
        (i32.lt_s (local.get $offset) (i32.const 0))
        (i32.ge_u (local.get $address) (call $cells_end (local.get $span))))
    (then (return (i32.const 0))))
  (i32.sub (local.get $address) (i32.rem_u (local.get $offset) (i32.load offset=SPAN_CELL_SIZE (local.get $span)))))

;; A cell's bit is `$cell_bit` in the word at `$cell_word + SPAN_BITS`. Every cell starts in its span's first page.
(@constant WORD_IN_BITS_MASK 0xfc)

(func $cell_word (param $cell i32) (result i32)
  (i32.or
    (i32.and (local.get $cell) (i32.const PAGE_MASK))
    (i32.and (i32.shr_u (local.get $cell) (i32.const 6)) (i32.const WORD_IN_BITS_MASK))))

(func $cell_bit (param $cell i32) (result i32)
  (i32.shl (i32.const 1) (i32.shr_u (local.get $cell) (i32.const 3))))

(func $is_bit_set (param $cell i32) (result i32)
  (i32.and (i32.load offset=SPAN_BITS (call $cell_word (local.get $cell))) (call $cell_bit (local.get $cell))))

(func $flip_bit (param $cell i32)
  (local $word i32)
  (local.set $word (call $cell_word (local.get $cell)))
  (i32.store offset=SPAN_BITS (local.get $word)
    (i32.xor (i32.load offset=SPAN_BITS (local.get $word)) (call $cell_bit (local.get $cell)))))

;; The memory that one word of bits stands for.
(@constant BYTES_A_WORD 256)
(@constant WORD_START_MASK -256)

;; The first cell at or after `$address` whose bit is set, or `$end` if there is none before it in that page.
(func $next_set_cell (param $address i32) (param $end i32) (result i32)
  (local $bits i32)
  (loop $words
    (if (i32.lt_u (local.get $address) (local.get $end))
      (then
        (local.set $bits
          (i32.shr_u
            (i32.load offset=SPAN_BITS (call $cell_word (local.get $address)))
            (i32.shr_u (local.get $address) (i32.const 3))))
        (if (local.get $bits)
          (then (return (i32.add (local.get $address) (i32.shl (i32.ctz (local.get $bits)) (i32.const 3))))))
        (local.set $address
          (i32.add (i32.and (local.get $address) (i32.const WORD_START_MASK)) (i32.const BYTES_A_WORD)))
        (br $words))))
  (local.get $end))

;; Calls for the cells of a span go from `$first_set_cell` through `$following_set_cell`, until one gives zero.
(func $first_set_cell (param $span i32) (result i32)
  (call $following_set_cell (local.get $span)))

(func $following_set_cell (param $cell i32) (result i32)
  (local $end i32)
  (local.set $end (i32.add (i32.and (local.get $cell) (i32.const PAGE_MASK)) (i32.const HEAP_PAGE_SIZE)))
  (local.set $cell (call $next_set_cell (i32.add (local.get $cell) (i32.const 8)) (local.get $end)))
  (select (local.get $cell) (i32.const 0) (i32.lt_u (local.get $cell) (local.get $end))))

(func $count_set_cells (param $span i32) (result i32)
  (local $offset i32) (local $count i64)
  (loop $words
    (local.set $count
      (i64.add (local.get $count)
        (i64.popcnt (i64.load offset=SPAN_BITS (i32.add (local.get $span) (local.get $offset))))))
    (local.set $offset (i32.add (local.get $offset) (i32.const 8)))
    (br_if $words (i32.lt_u (local.get $offset) (i32.const SPAN_BITS_SIZE))))
  (i32.wrap_i64 (local.get $count)))
