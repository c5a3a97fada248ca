;; Run-time errors, and the chain of calls that an exception unwinds.
;;
;; A fault and a call site have the same descriptor, which src/ir/image/descriptors.ts writes:
;;
;;   descriptor  | heading | caller | line | column |
;;   heading     | text | file | routine |
;;
;; Each field is a LEB128 number, and a link is the distance back from the start of its record, or zero for none.
;; `text` is what to print, shared by all that say the same: UTF-8 with holes for the place, the routine and the values.
;; `caller` is the site of the call that inlining removed. A fault without a position has line zero.
;;
;; Unwinding is done by the program, which tests a flag after each call that may raise. It tells this file where the
;; exception began (`fault_raise`) and each call that failed (`fault_trace`); nothing is printed unless it then gets to
;; `fault_report`. The record lies in the fixed area, where a host can read it:
;;
;;   LAST_FAULT  LAST_FAULT_PLACE  TRACE_LENGTH  FAULT_VALUES   TRACE
;;   | fault     | descriptor      | count       | 4 of i64     | TRACE_CAPACITY sites |

(@constant HOLE_INDEX_MASK 3)
(@constant COLON 58)

;; The user's call that library code is running for, or zero. A fault without a position is reported there.
(global $library_site (export "library_site") (mut i32) (i32.const 0))

;; Sets what a hole of the next fault's message shows: a number, or the address of a string.
(func $fault_value (export "fault_value") (param $index i32) (param $value i64)
  (i64.store offset=FAULT_VALUES (i32.shl (local.get $index) (i32.const 3)) (local.get $value)))

;; Reports a fatal error and ends the program.
(func $fault_fail (export "fault_fail") (param $fault i32)
  (call $print_fault (local.get $fault) (call $place_of (local.get $fault)))
  (call $exit (i32.const FAULT_STATUS)))

;; The same, for a text that was put together as the program ran. Its heading and descriptor are written over the mark
;; stack, which lies after all that they link to. Any fault with no position has the main file's name.
(func $fault_text (export "fault_text") (param $text i32)
  (local $fault i32)
  (local.set $fault
    (call $put_number
      (call $put_number (global.get $mark_stack) (i32.sub (global.get $mark_stack) (local.get $text)))
      (i32.sub (global.get $mark_stack) (call $string_of (global.get $bad_free_fault) (i32.const HEADING_FILE)))))
  (i32.store (local.get $fault) (i32.sub (local.get $fault) (global.get $mark_stack)))
  (call $fault_fail (local.get $fault)))

;; Writes a LEB128 number, and gives the address after it.
(func $put_number (param $address i32) (param $value i32) (result i32)
  (loop $bytes
    (i32.store8 (local.get $address)
      (i32.or (i32.and (local.get $value) (i32.const 0x7f))
        (i32.shl (i32.gt_u (local.get $value) (i32.const 0x7f)) (i32.const 7))))
    (local.set $address (i32.add (local.get $address) (i32.const 1)))
    (br_if $bytes (local.tee $value (i32.shr_u (local.get $value) (i32.const 7)))))
  (local.get $address))

;; For errors that no call is to blame for, where $library_site may be left over from an earlier one.
(func $fail_without_position (param $fault i32)
  (call $print_fault (local.get $fault) (local.get $fault))
  (call $exit (i32.const FAULT_STATUS)))

;; Starts a new chain.
(func $fault_raise (export "fault_raise") (param $fault i32)
  (i32.store (i32.const LAST_FAULT) (local.get $fault))
  (i32.store (i32.const LAST_FAULT_PLACE) (call $place_of (local.get $fault)))
  (i32.store (i32.const TRACE_LENGTH) (i32.const 0)))

;; Adds a failed call to the chain. Past TRACE_CAPACITY it is only counted. A call into the library that the fault
;; itself is reported at is left out, or it would be shown twice.
(func $fault_trace (export "fault_trace") (param $site i32)
  (local $length i32)
  (local.set $length (i32.load (i32.const TRACE_LENGTH)))
  (if (i32.and (i32.eqz (local.get $length)) (i32.eq (local.get $site) (i32.load (i32.const LAST_FAULT_PLACE))))
    (then (return)))
  (if (i32.lt_u (local.get $length) (i32.const TRACE_CAPACITY))
    (then (i32.store offset=TRACE (i32.shl (local.get $length) (i32.const 2)) (local.get $site))))
  (i32.store (i32.const TRACE_LENGTH) (i32.add (local.get $length) (i32.const 1))))

;; Reports the chain and ends the program.
(func $fault_report (export "fault_report")
  (local $index i32) (local $remaining i32)
  (call $print_fault (i32.load (i32.const LAST_FAULT)) (i32.load (i32.const LAST_FAULT_PLACE)))
  (block $done
    (loop $sites
      (local.set $remaining (i32.sub (i32.load (i32.const TRACE_LENGTH)) (local.get $index)))
      (br_if $done (i32.eqz (local.get $remaining)))
      (if (i32.lt_u (local.get $index) (i32.const TRACE_CAPACITY))
        (then
          (call $print_calls (i32.load offset=TRACE (i32.shl (local.get $index) (i32.const 2))))
          (local.set $index (i32.add (local.get $index) (i32.const 1)))
          (br $sites))))
    (call $print_omitted_calls (local.get $remaining)))
  (call $exit (i32.const FAULT_STATUS)))

;; Makes a library fit to call again, once its host has stopped a call that failed. `$pointer` is the
;; `stack_position` from before that call, or zero if no other call is running.
(func $fault_recover (export "fault_recover") (param $pointer i32)
  (global.set $stack_pointer (select (local.get $pointer) (global.get $stack_top) (local.get $pointer)))
  (global.set $library_site (i32.const 0))
  (call $output_flush)
  (global.set $output_file (i32.const STANDARD_OUTPUT))
  (i32.store (i32.const FAULT_REPORTED) (i32.const 0)))

;; The number of that index in a record.
(func $field (param $record i32) (param $index i32) (result i32)
  (local $byte i32) (local $value i32) (local $shift i32)
  (loop $bytes
    (local.set $byte (i32.load8_u (local.get $record)))
    (local.set $record (i32.add (local.get $record) (i32.const 1)))
    (local.set $value (i32.or (local.get $value) (i32.shl (i32.and (local.get $byte) (i32.const 0x7f)) (local.get $shift))))
    (local.set $shift (i32.add (local.get $shift) (i32.const 7)))
    (br_if $bytes (i32.shr_u (local.get $byte) (i32.const 7))))
  (if (result i32) (local.get $index)
    (then (call $field (local.get $record) (i32.sub (local.get $index) (i32.const 1))))
    (else (local.get $value))))

(func $link (param $record i32) (param $index i32) (result i32)
  (local $distance i32)
  (local.set $distance (call $field (local.get $record) (local.get $index)))
  (select (i32.sub (local.get $record) (local.get $distance)) (i32.const 0) (local.get $distance)))

;; One of the strings that a descriptor's heading names.
(func $string_of (param $descriptor i32) (param $index i32) (result i32)
  (call $link (call $link (local.get $descriptor) (i32.const DESCRIPTOR_HEADING)) (local.get $index)))

;; The descriptor whose file and position a fault is shown with.
(func $place_of (param $fault i32) (result i32)
  (select (local.get $fault) (global.get $library_site)
    (i32.or (call $field (local.get $fault) (i32.const DESCRIPTOR_LINE)) (i32.eqz (global.get $library_site)))))

;; Writes out what the program has printed, then turns the buffer to standard error for good.
(func $print_fault (param $fault i32) (param $place i32)
  (i32.store (i32.const FAULT_REPORTED) (local.get $fault))
  (i32.store (i32.const LAST_FAULT) (local.get $fault))
  (i32.store (i32.const LAST_FAULT_PLACE) (local.get $place))
  (call $output_flush)
  (global.set $output_file (i32.const STANDARD_ERROR))
  (call $print_text (call $string_of (local.get $fault) (i32.const HEADING_TEXT)) (local.get $place))
  (call $print_calls (call $link (local.get $place) (i32.const DESCRIPTOR_CALLER))))

;; One line for a site, and one for each call that was inlined around it.
(func $print_calls (param $site i32)
  (loop $callers
    (if (local.get $site)
      (then
        (call $print_text (call $string_of (local.get $site) (i32.const HEADING_TEXT)) (local.get $site))
        (local.set $site (call $link (local.get $site) (i32.const DESCRIPTOR_CALLER)))
        (br $callers)))))

;; Borrows the first value, which a host may still want to read.
(func $print_omitted_calls (param $count i32)
  (local $saved i64)
  (local.set $saved (i64.load (i32.const FAULT_VALUES)))
  (call $fault_value (i32.const 0) (i64.extend_i32_u (local.get $count)))
  (call $print_text (global.get $omitted_calls_text) (i32.load (i32.const LAST_FAULT_PLACE)))
  (call $fault_value (i32.const 0) (local.get $saved)))

;; With no place, the text is a plain string: it may be the user's, and has no holes. Its newlines are
;; written as `\n`, so that a report's first line stays whole.
(func $print_text (param $text i32) (param $place i32)
  (local $byte i32)
  (loop $bytes
    (local.set $byte (i32.load8_u (local.get $text)))
    (if (local.get $byte)
      (then
        (if (i32.and (i32.ge_u (local.get $byte) (i32.const NAMED_VALUES_HOLE)) (i32.ne (local.get $place) (i32.const 0)))
          (then (call $print_hole (local.get $byte) (local.get $place)))
          (else
            (if (i32.and (i32.eq (local.get $byte) (i32.const 10)) (i32.eqz (local.get $place)))
              (then
                (call $output_byte (i32.const 0x5c))
                (local.set $byte (i32.const 0x6e))))
            (call $output_byte (local.get $byte))))
        (local.set $text (i32.add (local.get $text) (i32.const 1)))
        (br $bytes)))))

(func $print_coordinate (param $place i32) (param $index i32)
  (local $number i32)
  (local.set $number (call $field (local.get $place) (local.get $index)))
  (if (local.get $number)
    (then
      (call $output_byte (i32.const COLON))
      (call $output_digits (i64.extend_i32_u (local.get $number))))))

(func $print_hole (param $hole i32) (param $place i32)
  (local $value i64)
  (if (global.get $named_formats)
    (then
      (if (call $print_named_values (local.get $hole))
        (then (return)))))
  (if (i32.eq (local.get $hole) (i32.const ROUTINE_HOLE))
    (then
      (call $print_text (call $string_of (local.get $place) (i32.const HEADING_ROUTINE)) (i32.const 0))
      (return)))
  (if (i32.eq (local.get $hole) (i32.const PLACE_HOLE))
    (then
      (call $print_text (call $string_of (local.get $place) (i32.const HEADING_FILE)) (i32.const 0))
      (call $print_coordinate (local.get $place) (i32.const DESCRIPTOR_LINE))
      (call $print_coordinate (local.get $place) (i32.const DESCRIPTOR_COLUMN))
      (return)))
  (local.set $value
    (i64.load offset=FAULT_VALUES (i32.shl (i32.and (local.get $hole) (i32.const HOLE_INDEX_MASK)) (i32.const 3))))
  (if (i32.lt_u (local.get $hole) (i32.const STRING_HOLE))
    (then (call $output_integer (local.get $value)))
    (else (call $print_text (i32.wrap_i64 (local.get $value)) (i32.const 0)))))
