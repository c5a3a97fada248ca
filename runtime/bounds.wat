;; What each pointer of a checked run may reach.
;;
;; A variable, a block or a literal has a record, and a pointer into it has that record's tag as its shadow. So the
;; bounds go with the pointer, however far it strays, and the program's own memory is laid out as in any run.
;;
;;   $records    + QUEUES   + BUCKETS         + FIRST_RECORD     + $next_record   + $records_size
;;   | record 0  | queues   | parts, by hash  | records          | untouched      |
;;
;;   record  | start | length | origin | link |
;;   part    | start | length | origin | link | whole | next in its bucket |
;;
;;   bit   31        28 27                 4   3   2   1      0
;;   tag   | generation | record's offset    | 0 | 0 | part | read-only |
;;   link  | generation | next record        | 0 | 0 | 0    | dead      |
;;
;; Tag 0 is that of a pointer whose origin is not known, and its record covers all of the program's memory.
;; `origin` is the note that messages are worded from. A living record links to its parts, which die with it.
;;
;; A dead record has no length, so that every access fails, and its start is the note of the call that freed it. It
;; waits in a queue while many others die, and is then used again in its next generation.
;;
;; No byte of a tag is LEAST_UNSET or more, since a pointer may be copied a byte at a time.

(@constant PART_NEXT 20)
(@constant PART_SIZE 32)

(@constant OFFSET_MASK 0x0ffffff0)
(@constant NEXT_GENERATION 0x10000000)
(@constant LINK_DEAD 1)

(@constant VARIABLE_QUEUE 16)
(@constant BLOCK_QUEUE 32)
(@constant PART_QUEUE 48)
(@constant QUEUE_FIRST 0)
(@constant QUEUE_LAST 4)
(@constant QUEUE_LENGTH 8)
(@constant QUARANTINE 16384)

(@constant BUCKETS 0x1000)
(@constant BUCKET_MASK 0x1fffc)
;; Past this many, a pointer to a member keeps the bounds of its whole.
(@constant MOST_PARTS 131072)

;; The low end of record 0: nothing lies below the fixed area.
(@constant LOWEST_ADDRESS 1024)

(global $next_record (mut i32) (i32.const FIRST_RECORD))
(global $part_count (mut i32) (i32.const 0))

(func $record_of (export "record_of") (param $tag i32) (result i32)
  (i32.add (global.get $records) (i32.and (local.get $tag) (i32.sub (global.get $records_size) (i32.const RECORD_SIZE)))))

;; Whether the tag's record is alive, and still the one that it was made for.
(func $is_living (export "is_living") (param $tag i32) (result i32)
  (i32.eq
    (i32.and (i32.load offset=RECORD_LINK (call $record_of (local.get $tag)))
      (i32.or (i32.const GENERATION_MASK) (i32.const LINK_DEAD)))
    (i32.and (local.get $tag) (i32.const GENERATION_MASK))))

(func $whole_of (export "whole_of") (param $tag i32) (result i32)
  (if (result i32) (i32.and (local.get $tag) (i32.const TAG_PART))
    (then (i32.load offset=PART_WHOLE (call $record_of (local.get $tag))))
    (else (local.get $tag))))

;; How many bytes from `$address` on the tag allows.
(func $room_at (export "room_at") (param $tag i32) (param $address i32) (result i32)
  (local $record i32) (local $distance i32)
  (local.set $record (call $record_of (local.get $tag)))
  (local.set $distance (i32.sub (local.get $address) (i32.load offset=RECORD_START (local.get $record))))
  (select (i32.sub (i32.load offset=RECORD_LENGTH (local.get $record)) (local.get $distance)) (i32.const 0)
    (i32.lt_u (local.get $distance) (i32.load offset=RECORD_LENGTH (local.get $record)))))

(func $fill_record (param $tag i32) (param $start i32) (param $length i32) (param $origin i32)
  (local $record i32)
  (local.set $record (call $record_of (local.get $tag)))
  (i32.store offset=RECORD_START (local.get $record) (local.get $start))
  (i32.store offset=RECORD_LENGTH (local.get $record) (local.get $length))
  (i32.store offset=RECORD_ORIGIN (local.get $record) (local.get $origin))
  (i32.store offset=RECORD_LINK (local.get $record) (i32.and (local.get $tag) (i32.const GENERATION_MASK))))

;; The table has an entry for each item of static data, in the order of their tags: | tag | start | length | origin |.
(func $bounds_start (export "bounds_start") (param $table i32) (param $size i32)
  (call $fill_record (i32.const 0) (i32.const LOWEST_ADDRESS)
    (i32.sub (global.get $records) (i32.const LOWEST_ADDRESS)) (i32.const 0))
  (loop $entries
    (if (local.get $size)
      (then
        (call $fill_record (i32.load (local.get $table)) (i32.load offset=4 (local.get $table))
          (i32.load offset=8 (local.get $table)) (i32.load offset=12 (local.get $table)))
        (global.set $next_record (i32.add (i32.load (local.get $table)) (i32.const RECORD_SIZE)))
        (local.set $table (i32.add (local.get $table) (i32.const 16)))
        (local.set $size (i32.sub (local.get $size) (i32.const 16)))
        (br $entries)))))

;; The tag of `$size` bytes that no record has had, or zero if there are none.
(func $fresh_record (param $size i32) (result i32)
  (local $tag i32)
  (local.set $tag (global.get $next_record))
  (if (i32.ge_u (i32.and (local.get $tag) (i32.const 0xff00)) (i32.shl (i32.const LEAST_UNSET) (i32.const 8)))
    (then (local.set $tag (i32.add (i32.or (local.get $tag) (i32.const 0xffff)) (i32.const 1)))))
  (if (i32.ge_u (i32.and (local.get $tag) (i32.const 0xff0000)) (i32.shl (i32.const LEAST_UNSET) (i32.const 16)))
    (then (local.set $tag (i32.add (i32.or (local.get $tag) (i32.const 0xffffff)) (i32.const 1)))))
  (if (i32.gt_u (i32.add (local.get $tag) (local.get $size)) (global.get $records_size))
    (then (return (i32.const 0))))
  (global.set $next_record (i32.add (local.get $tag) (local.get $size)))
  (local.get $tag))

;; The tag of a record to fill, or zero. The last generation is left out, for its tags could look unset.
(func $take_record (param $queue i32) (param $size i32) (result i32)
  (local $first i32) (local $link i32) (local $generation i32)
  (local.set $queue (i32.add (global.get $records) (local.get $queue)))
  (if (i32.le_u (i32.load offset=QUEUE_LENGTH (local.get $queue)) (i32.const QUARANTINE))
    (then (return (call $fresh_record (local.get $size)))))
  (local.set $first (i32.load offset=QUEUE_FIRST (local.get $queue)))
  (local.set $link (i32.load offset=RECORD_LINK (call $record_of (local.get $first))))
  (i32.store offset=QUEUE_FIRST (local.get $queue) (i32.and (local.get $link) (i32.const OFFSET_MASK)))
  (i32.store offset=QUEUE_LENGTH (local.get $queue)
    (i32.sub (i32.load offset=QUEUE_LENGTH (local.get $queue)) (i32.const 1)))
  (local.set $generation (i32.add (i32.and (local.get $link) (i32.const GENERATION_MASK)) (i32.const NEXT_GENERATION)))
  (i32.or (local.get $first)
    (select (i32.const 0) (local.get $generation) (i32.eq (local.get $generation) (i32.const GENERATION_MASK)))))

(func $new_record (param $queue i32) (param $start i32) (param $length i32) (param $origin i32) (result i32)
  (local $tag i32)
  (if (local.tee $tag (call $take_record (local.get $queue) (i32.const RECORD_SIZE)))
    (then (call $fill_record (local.get $tag) (local.get $start) (local.get $length) (local.get $origin))))
  (local.get $tag))

;; Kills one record, and gives the one that it linked to.
(func $retire (param $queue i32) (param $tag i32) (param $fate i32) (result i32)
  (local $record i32) (local $link i32) (local $last i32)
  (local.set $queue (i32.add (global.get $records) (local.get $queue)))
  (local.set $tag (i32.and (local.get $tag) (i32.const OFFSET_MASK)))
  (local.set $record (call $record_of (local.get $tag)))
  (local.set $link (i32.load offset=RECORD_LINK (local.get $record)))
  (i64.store offset=RECORD_START (local.get $record) (i64.extend_i32_u (local.get $fate)))
  (i32.store offset=RECORD_LINK (local.get $record)
    (i32.or (i32.and (local.get $link) (i32.const GENERATION_MASK)) (i32.const LINK_DEAD)))
  (if (local.tee $last (i32.load offset=QUEUE_LAST (local.get $queue)))
    (then
      (i32.store offset=RECORD_LINK (local.get $last)
        (i32.or (i32.load offset=RECORD_LINK (local.get $last)) (local.get $tag))))
    (else (i32.store offset=QUEUE_FIRST (local.get $queue) (local.get $tag))))
  (i32.store offset=QUEUE_LAST (local.get $queue) (local.get $record))
  (i32.store offset=QUEUE_LENGTH (local.get $queue)
    (i32.add (i32.load offset=QUEUE_LENGTH (local.get $queue)) (i32.const 1)))
  (i32.and (local.get $link) (i32.const OFFSET_MASK)))

(func $end_record (param $queue i32) (param $tag i32) (param $fate i32)
  (local $part i32)
  (if (i32.eqz (i32.and (local.get $tag) (i32.const OFFSET_MASK)))
    (then (return)))
  (local.set $part (call $retire (local.get $queue) (local.get $tag) (local.get $fate)))
  (loop $parts
    (if (local.get $part)
      (then
        (call $unlist_part (call $record_of (local.get $part)))
        (local.set $part (call $retire (i32.const PART_QUEUE) (local.get $part) (local.get $fate)))
        (br $parts)))))

;; A variable comes to life. Its tag is zero if the records have run out.
(func $bounds_begin (export "bounds_begin") (param $start i32) (param $length i32) (param $origin i32) (result i32)
  (call $new_record (i32.const VARIABLE_QUEUE) (local.get $start) (local.get $length) (local.get $origin)))

(func $bounds_end (export "bounds_end") (param $tag i32)
  (call $end_record (i32.const VARIABLE_QUEUE) (local.get $tag) (i32.const 0)))

;; The word that holds the tag of the first part that may start at an address.
(func $bucket_of (param $start i32) (result i32)
  (i32.add (i32.add (global.get $records) (i32.const BUCKETS))
    (i32.and (i32.shr_u (i32.mul (local.get $start) (i32.const 0x9e3779b1)) (i32.const 15)) (i32.const BUCKET_MASK))))

(func $unlist_part (param $part i32)
  (local $place i32) (local $listed i32)
  (local.set $place (call $bucket_of (i32.load offset=RECORD_START (local.get $part))))
  (loop $search
    (local.set $listed (call $record_of (i32.load (local.get $place))))
    (if (i32.ne (local.get $listed) (local.get $part))
      (then
        (local.set $place (i32.add (local.get $listed) (i32.const PART_NEXT)))
        (br $search))))
  (i32.store (local.get $place) (i32.load offset=PART_NEXT (local.get $part)))
  (global.set $part_count (i32.sub (global.get $part_count) (i32.const 1))))

(func $new_part (param $whole i32) (param $start i32) (param $length i32) (param $origin i32) (result i32)
  (local $tag i32) (local $part i32) (local $owner i32) (local $link i32)
  (if (i32.eqz (local.tee $tag (call $take_record (i32.const PART_QUEUE) (i32.const PART_SIZE))))
    (then (return (local.get $whole))))
  (call $fill_record (local.get $tag) (local.get $start) (local.get $length) (local.get $origin))
  (local.set $part (call $record_of (local.get $tag)))
  (local.set $owner (call $record_of (local.get $whole)))
  (local.set $link (i32.load offset=RECORD_LINK (local.get $owner)))
  (i32.store offset=RECORD_LINK (local.get $part)
    (i32.or (i32.load offset=RECORD_LINK (local.get $part)) (i32.and (local.get $link) (i32.const OFFSET_MASK))))
  (i32.store offset=RECORD_LINK (local.get $owner)
    (i32.or (i32.and (local.get $link) (i32.const GENERATION_MASK)) (i32.and (local.get $tag) (i32.const OFFSET_MASK))))
  (local.set $tag
    (i32.or (i32.or (local.get $tag) (i32.const TAG_PART)) (i32.and (local.get $whole) (i32.const TAG_READ_ONLY))))
  (i32.store offset=PART_WHOLE (local.get $part) (local.get $whole))
  (i32.store offset=PART_NEXT (local.get $part) (i32.load (call $bucket_of (local.get $start))))
  (i32.store (call $bucket_of (local.get $start)) (local.get $tag))
  (global.set $part_count (i32.add (global.get $part_count) (i32.const 1)))
  (local.get $tag))

;; The tag for some of the bytes that `$tag` allows. If it does not allow them all, its own bounds are the ones to keep.
(func $bounds_narrow (export "bounds_narrow")
  (param $tag i32) (param $start i32) (param $length i32) (param $origin i32) (result i32)
  (local $whole i32) (local $listed i32) (local $part i32)
  (if (i32.ge_u (i32.sub (local.get $length) (i32.const 1)) (call $room_at (local.get $tag) (local.get $start)))
    (then (return (local.get $tag))))
  (local.set $whole (call $whole_of (local.get $tag)))
  (local.set $listed (i32.load (call $bucket_of (local.get $start))))
  (loop $search
    (if (local.get $listed)
      (then
        (local.set $part (call $record_of (local.get $listed)))
        (if (i32.and
              (i32.and
                (i32.eq (i32.load offset=RECORD_START (local.get $part)) (local.get $start))
                (i32.eq (i32.load offset=RECORD_LENGTH (local.get $part)) (local.get $length)))
              (i32.and
                (i32.eq (i32.load offset=RECORD_ORIGIN (local.get $part)) (local.get $origin))
                (i32.eq (i32.load offset=PART_WHOLE (local.get $part)) (local.get $whole))))
          (then (return (local.get $listed))))
        (local.set $listed (i32.load offset=PART_NEXT (local.get $part)))
        (br $search))))
  (if (i32.ge_u (global.get $part_count) (i32.const MOST_PARTS))
    (then (return (local.get $tag))))
  (call $new_part (local.get $whole) (local.get $start) (local.get $length) (local.get $origin)))

(func $block_adopt (export "block_adopt") (param $block i32) (param $length i32) (param $origin i32) (result i32)
  (call $new_record (i32.const BLOCK_QUEUE) (local.get $block) (local.get $length) (local.get $origin)))

;; The same, for a block that `malloc` has just given. `$shadow` is what its bytes start as.
(func $block_begin (export "block_begin")
  (param $block i32) (param $length i32) (param $origin i32) (param $shadow i32) (result i32)
  (call $shadow_new_block (local.get $block) (local.get $length) (local.get $shadow))
  (call $block_adopt (local.get $block) (local.get $length) (local.get $origin)))

;; Whether `free` may take the address with that tag, which is of no part. Only malloc.wat can tell for tag 0.
(func $is_block (export "is_block") (param $tag i32) (param $block i32) (result i32)
  (i32.or (i32.eqz (local.get $tag))
    (i32.and (i32.and (call $is_living (local.get $tag)) (call $is_in_heap (local.get $block)))
      (i32.eq (i32.load offset=RECORD_START (call $record_of (local.get $tag))) (local.get $block)))))

(func $block_end (export "block_end") (param $tag i32) (param $fate i32)
  (call $end_record (i32.const BLOCK_QUEUE) (local.get $tag) (local.get $fate)))

(func $block_resize (export "block_resize") (param $tag i32) (param $length i32) (param $origin i32)
  (i32.store offset=RECORD_LENGTH (call $record_of (local.get $tag)) (local.get $length))
  (i32.store offset=RECORD_ORIGIN (call $record_of (local.get $tag)) (local.get $origin)))

;; Whether an address is where blocks are, for a report on a record that has been used again.
(func $is_block_address (export "is_block_address") (param $address i32) (result i32)
  (call $is_in_heap (local.get $address)))
