;; C's `malloc`, `calloc`, `realloc` and `free`, each at a cost that does not depend on what else is allocated.
;;
;;   0     16          20     24       28         32             first cell        unused
;;   | ... | free list | used | unused | capacity | bits: in use | block | free -> | never handed out |
;;
;; A block has no header: its page gives its size, and its bit says exactly whether `free` may take it. Each size
;; class lists its pages that have room. A page that empties goes back to pages.wat, unless it is its class's only one.
;; A large block is a span of its own, and grows in place when the pages after it are free.
;;
;; The collector scans the blocks in use, and never frees them. `malloc` does not start a collection, so C code needs
;; no roots and links no collector; it gives NULL when no pages are left.

;; The owner's part of the header of a span of `malloc`.
(@constant SPAN_FREE_LIST 16)
(@constant SPAN_USED_COUNT 20)
(@constant SPAN_UNUSED 24)
(@constant SPAN_CAPACITY 28)

(func $malloc_page_list (param $cell_size i32) (result i32)
  (i32.add (i32.const MALLOC_PAGE_LISTS) (i32.shl (call $class_of (local.get $cell_size)) (i32.const 2))))

(func $add_malloc_page (param $list i32) (param $cell_size i32) (result i32)
  (local $page i32)
  (local.set $page (call $pages_allocate (local.get $cell_size) (i32.const KIND_MALLOC)))
  (if (local.get $page)
    (then
      (i32.store offset=SPAN_UNUSED (local.get $page) (call $first_cell (local.get $page)))
      (i32.store offset=SPAN_CAPACITY (local.get $page)
        (i32.div_u (i32.sub (i32.const HEAP_PAGE_SIZE) (i32.const SPAN_HEADER_SIZE)) (local.get $cell_size)))
      (call $list_push (local.get $list) (local.get $page))))
  (local.get $page))

(func $malloc_small (param $cell_size i32) (result i32)
  (local $list i32) (local $page i32) (local $block i32) (local $used i32)
  (local.set $list (call $malloc_page_list (local.get $cell_size)))
  (if (i32.eqz (local.tee $page (i32.load (local.get $list))))
    (then
      (if (i32.eqz (local.tee $page (call $add_malloc_page (local.get $list) (local.get $cell_size))))
        (then (return (i32.const 0))))))
  (if (local.tee $block (i32.load offset=SPAN_FREE_LIST (local.get $page)))
    (then (i32.store offset=SPAN_FREE_LIST (local.get $page) (i32.load (local.get $block))))
    (else
      (local.set $block (i32.load offset=SPAN_UNUSED (local.get $page)))
      (i32.store offset=SPAN_UNUSED (local.get $page) (i32.add (local.get $block) (local.get $cell_size)))))
  (local.set $used (i32.add (i32.load offset=SPAN_USED_COUNT (local.get $page)) (i32.const 1)))
  (i32.store offset=SPAN_USED_COUNT (local.get $page) (local.get $used))
  (if (i32.eq (local.get $used) (i32.load offset=SPAN_CAPACITY (local.get $page)))
    (then (call $list_remove (local.get $list) (local.get $page))))
  (call $flip_bit (local.get $block))
  (local.get $block))

(func $malloc_large (param $bytes i32) (result i32)
  (local $span i32)
  (local.set $span (call $pages_allocate (local.get $bytes) (i32.const KIND_MALLOC)))
  (if (i32.eqz (local.get $span))
    (then (return (i32.const 0))))
  (call $fill_span_with_one_cell (local.get $span))
  (call $flip_bit (call $first_cell (local.get $span)))
  (call $first_cell (local.get $span)))

;; Blocks are aligned to 8 bytes. A request for none gets the smallest.
(func $malloc (export "malloc") (param $bytes i32) (result i32)
  (if (result i32) (i32.le_u (local.get $bytes) (i32.const MAX_SMALL_SIZE))
    (then (call $malloc_small (call $cell_size_for (call $maximum (local.get $bytes) (i32.const 1)))))
    (else (call $malloc_large (local.get $bytes)))))

(func $calloc (export "calloc") (param $count i32) (param $size i32) (result i32)
  (local $bytes i64) (local $block i32) (local $span i32)
  (local.set $bytes (i64.mul (i64.extend_i32_u (local.get $count)) (i64.extend_i32_u (local.get $size))))
  (if (i64.gt_u (local.get $bytes) (i64.const MAX_REQUEST))
    (then (return (i32.const 0))))
  (if (i32.eqz (local.tee $block (call $malloc (i32.wrap_i64 (local.get $bytes)))))
    (then (return (i32.const 0))))
  (local.set $span (i32.and (local.get $block) (i32.const PAGE_MASK)))
  (if (call $is_large (local.get $span))
    (then (call $zero_large_cell (local.get $span)))
    (else
      (call $zero (local.get $block) (i32.add (local.get $block) (i32.load offset=SPAN_CELL_SIZE (local.get $span))))))
  (local.get $block))

(func $is_large (param $span i32) (result i32)
  (i32.gt_u (i32.load offset=SPAN_CELL_SIZE (local.get $span)) (i32.const MAX_SMALL_SIZE)))

;; The bits of an address that must be as in its page's entry, for a block is aligned and in its span's first page.
(@constant BLOCK_CHECK_MASK -16377)

;; The span of a block in use, or zero.
(func $span_of_block (param $block i32) (result i32)
  (local $span i32)
  (local.set $span (call $span_of (local.get $block) (i32.const KIND_MALLOC)))
  (if (i32.and
        (i32.ne (local.get $span) (i32.const 0))
        (i32.eq (local.get $span) (i32.and (local.get $block) (i32.const BLOCK_CHECK_MASK))))
    (then
      (if (call $is_bit_set (local.get $block))
        (then (return (local.get $span))))))
  (i32.const 0))

;; A block with a stricter alignment lies inside an ordinary one, its holder, which starts with this seal.
(func $seal_of (param $block i32) (result i64)
  (i64.xor (i64.extend_i32_u (local.get $block)) (i64.const 0x5ea1ed00a1190ed0)))

;; `$alignment` is a power of two.
(func $malloc_aligned (export "malloc_aligned") (param $alignment i32) (param $bytes i32) (result i32)
  (local $holder i32) (local $block i32)
  (if (i32.le_u (local.get $alignment) (i32.const 8))
    (then (return (call $malloc (local.get $bytes)))))
  (if (i32.gt_u (local.get $bytes) (i32.const MAX_REQUEST))
    (then (return (i32.const 0))))
  (local.set $holder (call $malloc (i32.add (local.get $alignment) (call $maximum (local.get $bytes) (i32.const 1)))))
  (if (i32.eqz (local.get $holder))
    (then (return (i32.const 0))))
  (local.set $block
    (i32.and (i32.add (local.get $holder) (local.get $alignment)) (i32.sub (i32.const 0) (local.get $alignment))))
  (i64.store (local.get $holder) (call $seal_of (local.get $block)))
  (local.get $block))

;; The holder of such a block. Anything else is BAD_ADDRESS.
(func $holder_of (param $block i32) (result i32)
  (local $span i32) (local $holder i32)
  (if (local.tee $span (call $span_of (local.get $block) (i32.const KIND_MALLOC)))
    (then (local.set $holder (call $cell_around (local.get $span) (local.get $block)))))
  (if (call $span_of_block (local.get $holder))
    (then
      (if (i64.eq (i64.load (local.get $holder)) (call $seal_of (local.get $block)))
        (then (return (local.get $holder))))))
  (call $fault_fail (global.get $bad_free_fault))
  (unreachable))

(func $usable_size (export "usable_size") (param $block i32) (result i32)
  (local $cell i32)
  (local.set $cell
    (if (result i32) (call $span_of_block (local.get $block))
      (then (local.get $block))
      (else (call $holder_of (local.get $block)))))
  (i32.sub (i32.load offset=SPAN_CELL_SIZE (i32.and (local.get $cell) (i32.const PAGE_MASK)))
    (i32.sub (local.get $block) (local.get $cell))))

;; A page that was full gets room, or one that had a single block is left with none.
(func $relist_page (param $page i32) (param $was_used i32)
  (local $list i32)
  (local.set $list (call $malloc_page_list (i32.load offset=SPAN_CELL_SIZE (local.get $page))))
  (if (i32.ne (local.get $was_used) (i32.const 1))
    (then
      (call $list_push (local.get $list) (local.get $page))
      (return)))
  (if (i32.or (i32.load offset=SPAN_NEXT (local.get $page)) (i32.load offset=SPAN_PREVIOUS (local.get $page)))
    (then
      (call $list_remove (local.get $list) (local.get $page))
      (drop (call $span_release (local.get $page))))))

(func $free (export "free") (param $block i32)
  (local $span i32) (local $used i32)
  (if (i32.eqz (local.get $block))
    (then (return)))
  (if (i32.eqz (local.tee $span (call $span_of_block (local.get $block))))
    (then
      (local.set $block (call $holder_of (local.get $block)))
      (i64.store (local.get $block) (i64.const 0))
      (local.set $span (i32.and (local.get $block) (i32.const PAGE_MASK)))))
  (if (call $is_large (local.get $span))
    (then
      (drop (call $span_release (local.get $span)))
      (return)))
  (call $flip_bit (local.get $block))
  (i32.store (local.get $block) (i32.load offset=SPAN_FREE_LIST (local.get $span)))
  (i32.store offset=SPAN_FREE_LIST (local.get $span) (local.get $block))
  (local.set $used (i32.load offset=SPAN_USED_COUNT (local.get $span)))
  (i32.store offset=SPAN_USED_COUNT (local.get $span) (i32.sub (local.get $used) (i32.const 1)))
  (if (i32.or
        (i32.eq (local.get $used) (i32.const 1))
        (i32.eq (local.get $used) (i32.load offset=SPAN_CAPACITY (local.get $span))))
    (then (call $relist_page (local.get $span) (local.get $used)))))

;; Makes a large block hold `$bytes` without moving it, and tells whether it could.
(func $resize_large (param $span i32) (param $bytes i32) (result i32)
  (local $size i32) (local $old_size i32) (local $old_end i32) (local $end i32)
  (local.set $size
    (call $span_size_for (local.get $bytes) (i32.sub (call $first_cell (local.get $span)) (local.get $span))))
  (local.set $old_size (i32.load offset=SPAN_SIZE (local.get $span)))
  (local.set $old_end (call $span_end (local.get $span)))
  (local.set $end (i32.add (local.get $span) (local.get $size)))
  (if (i32.gt_u (local.get $size) (local.get $old_size))
    (then
      (if (i32.eqz (call $claim_pages (local.get $old_end) (i32.sub (local.get $size) (local.get $old_size))))
        (then (return (i32.const 0))))
      (call $assign_pages (local.get $old_end) (local.get $end) (i32.or (local.get $span) (i32.const KIND_MALLOC)))))
  (if (i32.lt_u (local.get $size) (local.get $old_size))
    (then (drop (call $pages_release (local.get $end) (local.get $old_end)))))
  (i32.store offset=SPAN_SIZE (local.get $span) (local.get $size))
  (call $fill_span_with_one_cell (local.get $span))
  (i32.const 1))

;; A block stays where it is while it is between a quarter full and full.
(func $resize_in_place (param $span i32) (param $bytes i32) (result i32)
  (local $cell_size i32)
  (local.set $cell_size (i32.load offset=SPAN_CELL_SIZE (local.get $span)))
  (if (i32.and
        (i32.le_u (local.get $bytes) (local.get $cell_size))
        (i32.ge_u (local.get $bytes) (i32.shr_u (local.get $cell_size) (i32.const 2))))
    (then (return (i32.const 1))))
  (if (result i32) (i32.and (call $is_large (local.get $span)) (i32.gt_u (local.get $bytes) (i32.const MAX_SMALL_SIZE)))
    (then (call $resize_large (local.get $span) (local.get $bytes)))
    (else (i32.const 0))))

;; A block that has to move gets at least a quarter more than it had, so that growing by small steps takes linear time.
(func $malloc_to_replace (param $old_size i32) (param $bytes i32) (result i32)
  (local $ample i32) (local $block i32)
  (local.set $ample (i32.add (local.get $old_size) (i32.shr_u (local.get $old_size) (i32.const 2))))
  (if (i32.and (i32.gt_u (local.get $bytes) (local.get $old_size)) (i32.lt_u (local.get $bytes) (local.get $ample)))
    (then
      (if (local.tee $block (call $malloc (local.get $ample)))
        (then (return (local.get $block))))))
  (call $malloc (local.get $bytes)))

;; As in glibc, a size of zero frees the block. On failure the block is left as it was.
(func $realloc (export "realloc") (param $block i32) (param $bytes i32) (result i32)
  (local $span i32) (local $old_size i32) (local $moved i32)
  (if (i32.eqz (local.get $block))
    (then (return (call $malloc (local.get $bytes)))))
  (local.set $old_size
    (if (result i32) (local.tee $span (call $span_of_block (local.get $block)))
      (then (i32.load offset=SPAN_CELL_SIZE (local.get $span)))
      (else (call $usable_size (local.get $block)))))
  (if (i32.gt_u (local.get $bytes) (i32.const MAX_REQUEST))
    (then (return (i32.const 0))))
  (if (local.get $bytes)
    (then
      (if (local.get $span)
        (then
          (if (call $resize_in_place (local.get $span) (local.get $bytes))
            (then (return (local.get $block))))))
      (if (i32.eqz (local.tee $moved (call $malloc_to_replace (local.get $old_size) (local.get $bytes))))
        (then (return (select (local.get $block) (i32.const 0) (i32.le_u (local.get $bytes) (local.get $old_size))))))
      (memory.copy (local.get $moved) (local.get $block) (call $minimum (local.get $bytes) (local.get $old_size)))))
  (call $free (local.get $block))
  (local.get $moved))
