;; Sets of small integers, as bitsets that are worked on 128 bits at a time.
;;
;;   0        4          8          12   16
;;   | header | capacity | writable |    | bit n: whether n is a member |
;;
;; The capacity counts bits, and is a multiple of 128. Zero is the empty set and needs no test, since the first bytes
;; of memory are zero. A constant is the same shape in static memory.
;;
;; Sets are values, copied only when they must be. `writable` equals the capacity while one variable alone holds the
;; set, and `set_share` makes it zero for good. So `member < writable` is all that a change in place has to check.
;; `set_add`, `set_remove`, `set_add_range` and the functions that end in `_into` consume their first operand: the
;; caller replaces it by the result. The others change nothing, and give a set that nobody else holds.

(@constant VECTOR_SIZE 16)
(@constant VECTOR_BITS 128)
(@constant VECTOR_BITS_MASK -128)

;; Bits of the result for a member of the first set only, of the second only, and of both.
(@constant ONLY_FIRST 1)
(@constant ONLY_SECOND 2)
(@constant BOTH 4)
(@constant UNION 7)
(@constant DIFFERENCE 1)
(@constant INTERSECTION 4)
(@constant SYMMETRIC_DIFFERENCE 3)

;; The size of a set's bits, in bytes.
(func $set_size (param $set i32) (result i32)
  (i32.shr_u (i32.load offset=SET_CAPACITY (local.get $set)) (i32.const 3)))

;; The size without the empty vectors at the end, so that copies do not inherit room that is no longer needed.
(func $set_used_size (param $set i32) (result i32)
  (local $size i32)
  (local.set $size (call $set_size (local.get $set)))
  (loop $vectors
    (if (local.get $size)
      (then
        (local.set $size (i32.sub (local.get $size) (i32.const VECTOR_SIZE)))
        (br_if $vectors
          (i32.eqz (v128.any_true (v128.load offset=SET_BITS (i32.add (local.get $set) (local.get $size))))))
        (return (i32.add (local.get $size) (i32.const VECTOR_SIZE))))))
  (i32.const 0))

(func $set_new (param $size i32) (result i32)
  (local $set i32)
  (if (i32.eqz (local.get $size))
    (then (return (i32.const 0))))
  (local.set $set (call $heap_allocate (i32.const LEAF_LAYOUT) (i32.add (local.get $size) (i32.const SET_BITS))))
  (i32.store offset=SET_CAPACITY (local.get $set) (i32.shl (local.get $size) (i32.const 3)))
  (i32.store offset=SET_WRITABLE (local.get $set) (i32.shl (local.get $size) (i32.const 3)))
  (local.get $set))

;; Copies the bits from byte `$offset` up to byte `$end`.
(func $set_copy_bits (param $target i32) (param $source i32) (param $offset i32) (param $end i32)
  (loop $vectors
    (if (i32.lt_u (local.get $offset) (local.get $end))
      (then
        (v128.store offset=SET_BITS (i32.add (local.get $target) (local.get $offset))
          (v128.load offset=SET_BITS (i32.add (local.get $source) (local.get $offset))))
        (local.set $offset (i32.add (local.get $offset) (i32.const VECTOR_SIZE)))
        (br $vectors)))))

(func $set_copy (export "set_copy") (param $set REF) (result REF)
  (local $size i32) (local $copy i32)
  (local.set $size (call $set_used_size (local.get $set)))
  (local.set $copy (call $set_new (local.get $size)))
  (call $set_copy_bits (local.get $copy) (local.get $set) (i32.const 0) (local.get $size))
  (local.get $copy))

;; The set itself if `$member` can be changed in place; otherwise a copy where it can. An unshared set that is
;; outgrown doubles, so that adding members in ascending order takes linear time.
(func $set_writable_at (param $set i32) (param $member i32) (result i32)
  (local $used i32) (local $capacity i32) (local $copy i32)
  (if (i32.lt_u (local.get $member) (i32.load offset=SET_WRITABLE (local.get $set)))
    (then (return (local.get $set))))
  (local.set $used (call $set_used_size (local.get $set)))
  (local.set $capacity
    (call $maximum
      (i32.and (i32.add (local.get $member) (i32.const VECTOR_BITS)) (i32.const VECTOR_BITS_MASK))
      (call $minimum
        (i32.shl (i32.load offset=SET_WRITABLE (local.get $set)) (i32.const 1))
        (i32.add (i32.const MAX_SET_MEMBER) (i32.const 1)))))
  (local.set $copy (call $set_new (call $maximum (local.get $used) (i32.shr_u (local.get $capacity) (i32.const 3)))))
  (call $set_copy_bits (local.get $copy) (local.get $set) (i32.const 0) (local.get $used))
  (local.get $copy))

(func $checked_member (param $member i64) (result i32)
  (if (i64.gt_u (local.get $member) (i64.const MAX_SET_MEMBER))
    (then
      (call $fault_value (i32.const 0) (local.get $member))
      (call $fault_fail (global.get $set_range_fault))))
  (i32.wrap_i64 (local.get $member)))

;; A member is bit `member % 32` of the word at this address plus SET_BITS.
(func $member_word (param $set i32) (param $member i32) (result i32)
  (i32.add (local.get $set) (i32.shl (i32.shr_u (local.get $member) (i32.const 5)) (i32.const 2))))

(func $set_share (export "set_share") (param $set REF) (result REF)
  (i32.store offset=SET_WRITABLE (local.get $set) (i32.const 0))
  (local.get $set))

(func $set_contains (export "set_contains") (param $set REF) (param $member i64) (result i32)
  (if (result i32) (i64.lt_u (local.get $member) (i64.load32_u offset=SET_CAPACITY (local.get $set)))
    (then
      (i32.and (i32.const 1)
        (i32.shr_u
          (i32.load offset=SET_BITS (call $member_word (local.get $set) (i32.wrap_i64 (local.get $member))))
          (i32.wrap_i64 (local.get $member)))))
    (else (i32.const 0))))

(func $set_add (export "set_add") (param $set REF) (param $member i64) (result REF)
  (call $set_add_range (local.get $set) (local.get $member) (local.get $member)))

(func $set_remove (export "set_remove") (param $set REF) (param $member i64) (result REF)
  (local $index i32) (local $word i32)
  (local.set $index (call $checked_member (local.get $member)))
  (if (call $set_contains (local.get $set) (local.get $member))
    (then
      (local.set $set (call $set_writable_at (local.get $set) (local.get $index)))
      (local.set $word (call $member_word (local.get $set) (local.get $index)))
      (i32.store offset=SET_BITS (local.get $word)
        (i32.xor (i32.load offset=SET_BITS (local.get $word)) (i32.shl (i32.const 1) (local.get $index))))))
  (local.get $set))

;; Adds the members from `$low` to `$high`, both included. An empty range is never out of range.
(func $set_add_range (export "set_add_range") (param $set REF) (param $low i64) (param $high i64) (result REF)
  (local $first i32) (local $last i32) (local $word i32) (local $last_word i32) (local $bits i32)
  (if (i64.gt_s (local.get $low) (local.get $high))
    (then (return (local.get $set))))
  (local.set $first (call $checked_member (local.get $low)))
  (local.set $last (call $checked_member (local.get $high)))
  (local.set $set (call $set_writable_at (local.get $set) (local.get $last)))
  (local.set $word (call $member_word (local.get $set) (local.get $first)))
  (local.set $last_word (call $member_word (local.get $set) (local.get $last)))
  (local.set $bits (i32.shl (i32.const -1) (local.get $first)))
  (loop $words
    (if (i32.lt_u (local.get $word) (local.get $last_word))
      (then
        (i32.store offset=SET_BITS (local.get $word)
          (i32.or (i32.load offset=SET_BITS (local.get $word)) (local.get $bits)))
        (local.set $bits (i32.const -1))
        (local.set $word (i32.add (local.get $word) (i32.const 4)))
        (br $words))))
  (local.set $bits (i32.and (local.get $bits) (i32.shr_u (i32.const -1) (i32.sub (i32.const 31) (local.get $last)))))
  (i32.store offset=SET_BITS (local.get $word) (i32.or (i32.load offset=SET_BITS (local.get $word)) (local.get $bits)))
  (local.get $set))

;; All ones if the operation keeps that kind of member, and all zeros if not.
(func $keeps (param $operation i32) (param $kind i32) (result v128)
  (i32x4.splat (select (i32.const -1) (i32.const 0) (i32.and (local.get $operation) (local.get $kind)))))

;; Combines the first `$size` bytes of two sets. One loop serves all four operations, and has no branch for them.
(func $set_combine_bits (param $target i32) (param $a i32) (param $b i32) (param $size i32) (param $operation i32)
  (local $offset i32) (local $second v128) (local $only_first v128) (local $only_second v128) (local $both v128)
  (local.set $only_first (call $keeps (local.get $operation) (i32.const ONLY_FIRST)))
  (local.set $only_second (call $keeps (local.get $operation) (i32.const ONLY_SECOND)))
  (local.set $both (call $keeps (local.get $operation) (i32.const BOTH)))
  (loop $vectors
    (if (i32.lt_u (local.get $offset) (local.get $size))
      (then
        (local.set $second (v128.load offset=SET_BITS (i32.add (local.get $b) (local.get $offset))))
        (v128.store offset=SET_BITS (i32.add (local.get $target) (local.get $offset))
          (v128.bitselect
            (v128.bitselect (local.get $both) (local.get $only_first) (local.get $second))
            (v128.and (local.get $only_second) (local.get $second))
            (v128.load offset=SET_BITS (i32.add (local.get $a) (local.get $offset)))))
        (local.set $offset (i32.add (local.get $offset) (i32.const VECTOR_SIZE)))
        (br $vectors)))))

;; A new set. Beyond the shorter operand, the result is the longer one's bits or nothing.
(func $set_combine (param $a i32) (param $b i32) (param $operation i32) (result i32)
  (local $common i32) (local $longer i32) (local $size i32) (local $result i32)
  (local.set $common (call $minimum (call $set_size (local.get $a)) (call $set_size (local.get $b))))
  (local.set $longer
    (select (local.get $a) (local.get $b) (i32.gt_u (call $set_size (local.get $a)) (local.get $common))))
  (local.set $size (local.get $common))
  (if (i32.and (local.get $operation)
        (select (i32.const ONLY_FIRST) (i32.const ONLY_SECOND) (i32.eq (local.get $longer) (local.get $a))))
    (then (local.set $size (call $maximum (local.get $common) (call $set_used_size (local.get $longer))))))
  (local.set $result (call $set_new (local.get $size)))
  (call $set_combine_bits (local.get $result) (local.get $a) (local.get $b) (local.get $common) (local.get $operation))
  (call $set_copy_bits (local.get $result) (local.get $longer) (local.get $common) (local.get $size))
  (local.get $result))

;; Works in place when `$a` is unshared and has room for the result.
(func $set_combine_into (param $a i32) (param $b i32) (param $operation i32) (result i32)
  (local $size i32) (local $needed i32)
  (if (i32.eqz (i32.load offset=SET_WRITABLE (local.get $a)))
    (then (return (call $set_combine (local.get $a) (local.get $b) (local.get $operation)))))
  (local.set $size (call $set_size (local.get $a)))
  (local.set $needed (call $set_used_size (local.get $b)))
  (if (i32.gt_u (local.get $needed) (local.get $size))
    (then
      (if (i32.and (local.get $operation) (i32.const ONLY_SECOND))
        (then (return (call $set_combine (local.get $a) (local.get $b) (local.get $operation)))))
      (local.set $needed (local.get $size))))
  (call $set_combine_bits (local.get $a) (local.get $a) (local.get $b) (local.get $needed) (local.get $operation))
  (if (i32.and
        (i32.eqz (i32.and (local.get $operation) (i32.const ONLY_FIRST)))
        (i32.lt_u (local.get $needed) (local.get $size)))
    (then
      (call $zero
        (i32.add (i32.add (local.get $a) (i32.const SET_BITS)) (local.get $needed))
        (i32.add (i32.add (local.get $a) (i32.const SET_BITS)) (local.get $size)))))
  (local.get $a))

(func $set_union (export "set_union") (param $a REF) (param $b REF) (result REF)
  (call $set_combine (local.get $a) (local.get $b) (i32.const UNION)))

(func $set_difference (export "set_difference") (param $a REF) (param $b REF) (result REF)
  (call $set_combine (local.get $a) (local.get $b) (i32.const DIFFERENCE)))

(func $set_intersection (export "set_intersection") (param $a REF) (param $b REF) (result REF)
  (call $set_combine (local.get $a) (local.get $b) (i32.const INTERSECTION)))

(func $set_symmetric_difference (export "set_symmetric_difference") (param $a REF) (param $b REF) (result REF)
  (call $set_combine (local.get $a) (local.get $b) (i32.const SYMMETRIC_DIFFERENCE)))

(func $set_union_into (export "set_union_into") (param $a REF) (param $b REF) (result REF)
  (call $set_combine_into (local.get $a) (local.get $b) (i32.const UNION)))

(func $set_difference_into (export "set_difference_into") (param $a REF) (param $b REF) (result REF)
  (call $set_combine_into (local.get $a) (local.get $b) (i32.const DIFFERENCE)))

(func $set_intersection_into (export "set_intersection_into") (param $a REF) (param $b REF) (result REF)
  (call $set_combine_into (local.get $a) (local.get $b) (i32.const INTERSECTION)))

(func $set_symmetric_difference_into (export "set_symmetric_difference_into") (param $a REF) (param $b REF) (result REF)
  (call $set_combine_into (local.get $a) (local.get $b) (i32.const SYMMETRIC_DIFFERENCE)))

;; Whether any member of `$a` is in `$b` (with `$flip` all zeros), or is not in it (all ones).
;; It looks no further than the shorter set.
(func $set_has_any (param $a i32) (param $b i32) (param $flip v128) (result i32)
  (local $offset i32) (local $common i32)
  (local.set $common (call $minimum (call $set_size (local.get $a)) (call $set_size (local.get $b))))
  (loop $vectors
    (if (i32.lt_u (local.get $offset) (local.get $common))
      (then
        (if (v128.any_true
              (v128.and
                (v128.load offset=SET_BITS (i32.add (local.get $a) (local.get $offset)))
                (v128.xor (v128.load offset=SET_BITS (i32.add (local.get $b) (local.get $offset))) (local.get $flip))))
          (then (return (i32.const 1))))
        (local.set $offset (i32.add (local.get $offset) (i32.const VECTOR_SIZE)))
        (br $vectors))))
  (i32.const 0))

;; Whether `a * b` is empty.
(func $set_disjoint (export "set_disjoint") (param $a REF) (param $b REF) (result i32)
  (i32.eqz (call $set_has_any (local.get $a) (local.get $b) (i32x4.splat (i32.const 0)))))

;; Whether `a - b` is empty.
(func $set_subset (export "set_subset") (param $a REF) (param $b REF) (result i32)
  (if (call $set_has_any (local.get $a) (local.get $b) (i32x4.splat (i32.const -1)))
    (then (return (i32.const 0))))
  (if (i32.le_u (call $set_size (local.get $a)) (call $set_size (local.get $b)))
    (then (return (i32.const 1))))
  (i32.le_u (call $set_used_size (local.get $a)) (call $set_size (local.get $b))))

(func $set_equal (export "set_equal") (param $a REF) (param $b REF) (result i32)
  (if (result i32) (call $set_subset (local.get $a) (local.get $b))
    (then (call $set_subset (local.get $b) (local.get $a)))
    (else (i32.const 0))))

;; Equal sets have equal hashes, whatever their capacities: the words are taken from the last, and zeros add nothing.
(func $set_hash (export "set_hash") (param $set REF) (result i32)
  (local $size i32) (local $hash i32)
  (local.set $size (call $set_size (local.get $set)))
  (loop $words
    (if (local.get $size)
      (then
        (local.set $size (i32.sub (local.get $size) (i32.const 4)))
        (local.set $hash
          (i32.add
            (i32.rotl (i32.mul (local.get $hash) (i32.const 0x01000193)) (i32.const 5))
            (i32.load offset=SET_BITS (i32.add (local.get $set) (local.get $size)))))
        (br $words))))
  (local.get $hash))
