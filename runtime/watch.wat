;; Tells a host which objects have died, so that it can drop the values that they stood for.
;;
;;   $watch_table      + $watch_dead        + $watch_used     + $watch_capacity
;;   | dead entries    | living entries     | free            |          an entry is | object | token |
;;
;; An entry does not keep its object alive. The collector only moves entries to the front; it calls nobody. The host,
;; or the program, takes the tokens from there when it suits it.

(@constant ENTRY_OBJECT 0)
(@constant ENTRY_TOKEN 4)
(@constant ENTRY_SIZE 8)
(@constant NO_TOKEN -1)

;; The last three are in bytes.
(global $watch_table (mut i32) (i32.const 0))
(global $watch_dead (mut i32) (i32.const 0))
(global $watch_used (mut i32) (i32.const 0))
(global $watch_capacity (mut i32) (i32.const 0))

(func $watch_entry (param $offset i32) (result i32)
  (i32.add (global.get $watch_table) (local.get $offset)))

(func $grow_watch_table
  (local $span i32)
  (local.set $span
    (call $pages_allocate
      (call $maximum (i32.shl (global.get $watch_capacity) (i32.const 1)) (i32.const 1))
      (i32.const KIND_TABLE)))
  (if (i32.eqz (local.get $span))
    (then (call $out_of_memory)))
  (memory.copy
    (i32.add (local.get $span) (i32.const SPAN_HEADER_SIZE)) (global.get $watch_table) (global.get $watch_used))
  (if (global.get $watch_table)
    (then (drop (call $span_release (i32.sub (global.get $watch_table) (i32.const SPAN_HEADER_SIZE))))))
  (global.set $watch_table (i32.add (local.get $span) (i32.const SPAN_HEADER_SIZE)))
  (global.set $watch_capacity (i32.sub (call $span_end (local.get $span)) (global.get $watch_table))))

;; `heap_take_dead` will give the token, which is not NO_TOKEN, once a collection has freed the object.
(func $heap_watch (export "heap_watch") (param $object REF) (param $token i32)
  (if (i32.eq (global.get $watch_used) (global.get $watch_capacity))
    (then (call $grow_watch_table)))
  (i32.store offset=ENTRY_OBJECT (call $watch_entry (global.get $watch_used)) (local.get $object))
  (i32.store offset=ENTRY_TOKEN (call $watch_entry (global.get $watch_used)) (local.get $token))
  (global.set $watch_used (i32.add (global.get $watch_used) (i32.const ENTRY_SIZE))))

;; The token of one dead object, or NO_TOKEN when there are no more.
(func $heap_take_dead (export "heap_take_dead") (result i32)
  (local $token i32)
  (if (i32.eqz (global.get $watch_dead))
    (then (return (i32.const NO_TOKEN))))
  (global.set $watch_dead (i32.sub (global.get $watch_dead) (i32.const ENTRY_SIZE)))
  (global.set $watch_used (i32.sub (global.get $watch_used) (i32.const ENTRY_SIZE)))
  (local.set $token (i32.load offset=ENTRY_TOKEN (call $watch_entry (global.get $watch_dead))))
  (i64.store (call $watch_entry (global.get $watch_dead)) (i64.load (call $watch_entry (global.get $watch_used))))
  (local.get $token))

(func $has_died (param $object i32) (result i32)
  (if (result i32) (call $is_heap_object (local.get $object))
    (then (i32.eqz (call $is_bit_set (local.get $object))))
    (else (i32.const 0))))

;; Runs when marking is over.
(func $note_dead_watched
  (local $entry i32) (local $content i64)
  (local.set $entry (call $watch_entry (global.get $watch_dead)))
  (loop $entries
    (if (i32.lt_u (local.get $entry) (call $watch_entry (global.get $watch_used)))
      (then
        (if (call $has_died (i32.load offset=ENTRY_OBJECT (local.get $entry)))
          (then
            (local.set $content (i64.load (local.get $entry)))
            (i64.store (local.get $entry) (i64.load (call $watch_entry (global.get $watch_dead))))
            (i64.store (call $watch_entry (global.get $watch_dead)) (local.get $content))
            (global.set $watch_dead (i32.add (global.get $watch_dead) (i32.const ENTRY_SIZE)))))
        (local.set $entry (i32.add (local.get $entry) (i32.const ENTRY_SIZE)))
        (br $entries)))))
