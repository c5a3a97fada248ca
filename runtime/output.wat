;; Buffered output, for every language.
;;
;;   $output_buffer        + $output_length          + OUTPUT_BUFFER_SIZE
;;   | waiting bytes       | free                    |
;;
;; The buffer is written out when it is full, on `output_flush` and `exit`, and after each line that goes to a
;; terminal. A host may ask for every piece at once. A reader that has closed its end stops the program quietly; any
;; other failure to write is a fault.

(@constant NEWLINE 10)
(@constant MINUS_SIGN 45)
(@constant DIGIT_ZERO 48)

;; The one vector that `fd_write` is given, and the count that it answers, within SCRATCH.
(@constant VECTOR_ADDRESS 0)
(@constant VECTOR_LENGTH 4)
(@constant WRITTEN_COUNT 8)

(global $output_length (mut i32) (i32.const 0))

;; Standard output, until the report of a fault takes the buffer over.
(global $output_file (mut i32) (i32.const STANDARD_OUTPUT))

;; The host is asked at the end of a line, so a program that writes to a file or a pipe asks once.
(global $may_be_terminal (mut i32) (i32.const 1))

(@constant NOT_YET_ASKED -1)

;; Whether the host wants every piece at once, as a page does: it cannot get at the buffer of a program that hangs.
(global $is_unbuffered (mut i32) (i32.const NOT_YET_ASKED))

(func $output_byte (export "output_byte") (param $byte i32)
  (i32.store8 (i32.add (global.get $output_buffer) (global.get $output_length)) (local.get $byte))
  (global.set $output_length (i32.add (global.get $output_length) (i32.const 1)))
  (if (i32.eq (global.get $output_length) (i32.const OUTPUT_BUFFER_SIZE))
    (then (call $output_flush)))
  (if (i32.and (global.get $may_be_terminal) (i32.eq (local.get $byte) (i32.const NEWLINE)))
    (then (call $end_line)))
  (if (global.get $is_unbuffered)
    (then (call $end_piece (global.get $is_unbuffered)))))

(func $output_bytes (export "output_bytes") (param $address REF) (param $length i32)
  (local $wish i32)
  (local.set $wish (call $start_piece))
  (loop $bytes
    (if (local.get $length)
      (then
        (call $output_byte (i32.load8_u (local.get $address)))
        (local.set $address (i32.add (local.get $address) (i32.const 1)))
        (local.set $length (i32.sub (local.get $length) (i32.const 1)))
        (br $bytes))))
  (call $end_piece (local.get $wish)))

;; Writes a signed number in decimal.
(func $output_integer (export "output_integer") (param $value i64)
  (local $wish i32)
  (local.set $wish (call $start_piece))
  (if (i64.lt_s (local.get $value) (i64.const 0))
    (then
      (call $output_byte (i32.const MINUS_SIGN))
      (local.set $value (i64.sub (i64.const 0) (local.get $value)))))
  (call $output_digits (local.get $value))
  (call $end_piece (local.get $wish)))

(func $output_digits (param $value i64)
  (if (i64.ge_u (local.get $value) (i64.const 10))
    (then (call $output_digits (i64.div_u (local.get $value) (i64.const 10)))))
  (call $output_byte (i32.add (i32.const DIGIT_ZERO) (i32.wrap_i64 (i64.rem_u (local.get $value) (i64.const 10))))))

;; The bytes up to `$end_piece` go together. That takes back the value of `$is_unbuffered` which this gives.
(func $start_piece (result i32)
  (global.get $is_unbuffered)
  (global.set $is_unbuffered (i32.const 0)))

;; A report is read a line at a time, so its pieces wait.
(func $end_piece (param $wish i32)
  (global.set $is_unbuffered (local.get $wish))
  (if (i32.ne (global.get $output_file) (i32.const STANDARD_OUTPUT))
    (then (return)))
  (if (i32.eq (global.get $is_unbuffered) (i32.const NOT_YET_ASKED))
    (then
      (global.set $is_unbuffered
        (i32.and
          (i32.eqz (call $fd_fdstat_get (i32.const STANDARD_OUTPUT) (i32.const SCRATCH)))
          (i32.eq (i32.load16_u offset=STATUS_FLAGS (i32.const SCRATCH)) (i32.const UNBUFFERED_FLAG))))))
  (if (global.get $is_unbuffered)
    (then (call $output_flush))))

;; A terminal is a character device that cannot seek, which leaves out /dev/null.
(func $end_line
  (global.set $may_be_terminal
    (i32.and
      (i32.eqz (call $fd_fdstat_get (global.get $output_file) (i32.const SCRATCH)))
      (i32.and
        (i32.eq (i32.load8_u offset=STATUS_FILE_TYPE (i32.const SCRATCH)) (i32.const CHARACTER_DEVICE))
        (i32.eqz (i32.and (i32.load offset=STATUS_RIGHTS (i32.const SCRATCH)) (i32.const RIGHT_TO_SEEK))))))
  (if (global.get $may_be_terminal)
    (then (call $output_flush))))

;; The host may take only some of the bytes at a time.
(func $output_flush (export "output_flush")
  (local $address i32) (local $length i32) (local $error i32)
  (local.set $address (global.get $output_buffer))
  (local.set $length (global.get $output_length))
  (global.set $output_length (i32.const 0))
  (loop $writes
    (if (local.get $length)
      (then
        (i32.store offset=VECTOR_ADDRESS (i32.const SCRATCH) (local.get $address))
        (i32.store offset=VECTOR_LENGTH (i32.const SCRATCH) (local.get $length))
        (local.set $error
          (call $fd_write (global.get $output_file) (i32.const SCRATCH) (i32.const 1)
            (i32.add (i32.const SCRATCH) (i32.const WRITTEN_COUNT))))
        (br_if $writes (i32.eq (local.get $error) (i32.const ERROR_AGAIN)))
        (br_if $writes (i32.eq (local.get $error) (i32.const ERROR_INTERRUPTED)))
        (if (local.get $error)
          (then
            (call $output_failed (local.get $error))
            (return)))
        (local.set $address (i32.add (local.get $address) (i32.load offset=WRITTEN_COUNT (i32.const SCRATCH))))
        (local.set $length (i32.sub (local.get $length) (i32.load offset=WRITTEN_COUNT (i32.const SCRATCH))))
        (br $writes)))))

;; Returns only while a fault is being reported: that fault matters more than the lost bytes.
(func $output_failed (param $error i32)
  (if (i32.load (i32.const FAULT_REPORTED))
    (then (return)))
  (if (i32.eq (local.get $error) (i32.const ERROR_BROKEN_PIPE))
    (then (call $proc_exit (i32.const 0))))
  (call $fail_without_position (global.get $output_fault)))

(func $exit (export "exit") (param $status i32)
  (call $output_flush)
  (call $proc_exit (local.get $status))
  (unreachable))
