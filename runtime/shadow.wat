;; The shadow of a checked run: a byte for each byte of the program's memory, `$shadow_offset` above it.
;;
;;   0                      the byte is set
;;   LEAST_UNSET and up     it was never set; the value says why
;;   anything else          it is a byte of a pointer, and this is that byte of its tag (bounds.wat)
;;
;; A value is unset if its highest byte is. Checked code copies shadows by itself; these are for what it cannot see.

;; Marking more of one block would make the host supply memory that the program may never use.
(@constant MOST_MARKED 0x4000000)

(func $shadow_of (param $address i32) (result i32)
  (i32.add (local.get $address) (global.get $shadow_offset)))

;; The table has an entry for each pointer in static data: | address | tag |.
(func $shadow_start (export "shadow_start") (param $table i32) (param $size i32)
  (loop $entries
    (if (local.get $size)
      (then
        (i32.store (call $shadow_of (i32.load (local.get $table))) (i32.load offset=4 (local.get $table)))
        (local.set $table (i32.add (local.get $table) (i32.const 8)))
        (local.set $size (i32.sub (local.get $size) (i32.const 8)))
        (br $entries)))))

(func $shadow_fill (export "shadow_fill") (param $address i32) (param $size i32) (param $shadow i32)
  (memory.fill (call $shadow_of (local.get $address)) (local.get $shadow) (local.get $size)))

(func $shadow_copy (export "shadow_copy") (param $target i32) (param $source i32) (param $size i32)
  (memory.copy (call $shadow_of (local.get $target)) (call $shadow_of (local.get $source)) (local.get $size)))

;; A block's cell is whole words. The shadow of untouched memory is zero already.
(func $shadow_new_block (param $block i32) (param $size i32) (param $shadow i32)
  (local $end i32) (local $pattern i64)
  (local.set $end (i32.add (local.get $block) (local.get $size)))
  (if (i32.le_u (local.get $size) (i32.const SHORT_FILL))
    (then
      (local.set $pattern (i64.mul (i64.extend_i32_u (local.get $shadow)) (i64.const 0x0101010101010101)))
      (loop $words
        (i64.store (call $shadow_of (local.get $block)) (local.get $pattern))
        (br_if $words (i32.lt_u (local.tee $block (i32.add (local.get $block) (i32.const 8))) (local.get $end))))
      (return)))
  (if (i32.or (local.get $shadow) (i32.le_u (local.get $size) (i32.const MAX_SMALL_SIZE)))
    (then
      (local.set $size (call $minimum (local.get $size) (i32.const MOST_MARKED)))
      (call $shadow_fill (local.get $block) (local.get $size) (local.get $shadow))
      (local.set $block (i32.add (local.get $block) (local.get $size)))))
  (local.set $end (call $minimum (local.get $end) (global.get $touched_end)))
  (if (i32.lt_u (local.get $block) (local.get $end))
    (then (call $shadow_fill (local.get $block) (i32.sub (local.get $end) (local.get $block)) (i32.const 0)))))

;; The shadow of the first unset byte of a range, or zero.
(func $shadow_first_unset (export "shadow_first_unset") (param $address i32) (param $size i32) (result i32)
  (local $shadow i32)
  (loop $bytes
    (if (local.get $size)
      (then
        (local.set $shadow (i32.load8_u (call $shadow_of (local.get $address))))
        (if (i32.ge_u (local.get $shadow) (i32.const LEAST_UNSET))
          (then (return (local.get $shadow))))
        (local.set $address (i32.add (local.get $address) (i32.const 1)))
        (local.set $size (i32.sub (local.get $size) (i32.const 1)))
        (br $bytes))))
  (i32.const 0))

;; Gives the unset bytes of a range another shadow.
(func $shadow_replace_unset (export "shadow_replace_unset") (param $address i32) (param $size i32) (param $shadow i32)
  (loop $bytes
    (if (local.get $size)
      (then
        (if (i32.ge_u (i32.load8_u (call $shadow_of (local.get $address))) (i32.const LEAST_UNSET))
          (then (i32.store8 (call $shadow_of (local.get $address)) (local.get $shadow))))
        (local.set $address (i32.add (local.get $address) (i32.const 1)))
        (local.set $size (i32.sub (local.get $size) (i32.const 1)))
        (br $bytes)))))

;; The host is given a pointer, and may set all that it reaches.
(func $shadow_trust (export "shadow_trust") (param $tag i32) (param $address i32)
  (if (local.get $tag)
    (then
      (call $shadow_replace_unset (local.get $address) (call $room_at (local.get $tag) (local.get $address))
        (i32.const 0)))))
