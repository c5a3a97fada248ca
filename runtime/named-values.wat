;; The line of a report that shows the values in a false condition, such as `i = 7, n = 5`.
;;
;; A fault only copies its values, so an exception that is handled costs little. They are put into words if it is
;; reported. Each has a slot in $named_values, and an entry in a list that follows the zero of the fault's text:
;;
;;   slot    | a number's bits |   or   | count | a string's bytes, or where a set's runs start and stop |
;;   entry   | format | name, then zero | for a choice, the address of its cases |
;;   case    | i32 value | word, then zero |
;;
;; A zero format ends the list, and an empty word the cases. A guard has no name: the entry after it is left out if its
;; number is zero. $named_formats has a bit for each format that the program uses, so the code for the others is dropped.

(@constant MOST_STRING_BYTES 48)
(@constant MOST_SET_EDGES 14)
(@constant NULL_STRING -1)

;; A real number is written out in full, a byte for each digit. Any double has fewer on each side of its point.
(@constant WHOLE_DIGITS 312)
(@constant ALL_DIGITS 1400)
;; The powers of ten that need no exponent.
(@constant LEAST_PLAIN_POWER -6)
(@constant GREATEST_PLAIN_POWER 20)

;; Short texts, with their first byte lowest.
(@constant SAYS_INDENT 0x2020)
(@constant SAYS_COMMA 0x202c)
(@constant SAYS_EQUALS 0x203d20)
(@constant SAYS_RANGE 0x2e2e)
(@constant SAYS_MORE 0x2e2e2e)
(@constant SAYS_NULL 0x4c4c554e)
(@constant SAYS_NAN 0x6e616e)
(@constant SAYS_INFINITY 0x666e69)
(@constant SAYS_ZERO 0x302e30)
(@constant SAYS_HEXADECIMAL 0x785c)
(@constant DOUBLE_QUOTE 34)
(@constant SINGLE_QUOTE 39)
(@constant FULL_STOP 46)
(@constant BACKSLASH 92)
(@constant LETTER_E 101)
(@constant OPENING_BRACE 123)
(@constant CLOSING_BRACE 125)
(@constant DELETE_CHARACTER 127)

(func $named_slot (param $index i32) (result i32)
  (i32.add (global.get $named_values) (i32.mul (local.get $index) (i32.const NAMED_SLOT_SIZE))))

(func $fault_number (export "fault_number") (param $index i32) (param $bits i64)
  (i64.store (call $named_slot (local.get $index)) (local.get $bits)))

;; The pointer may be anything. Where memory ends, or has never been set, the string is cut.
(func $fault_string (export "fault_string") (param $index i32) (param $string i32)
  (local $slot i32) (local $count i32) (local $byte i32)
  (local.set $slot (call $named_slot (local.get $index)))
  (i32.store (local.get $slot) (i32.const NULL_STRING))
  (if (i32.eqz (local.get $string))
    (then (return)))
  (block $done
    (loop $bytes
      (br_if $done
        (i64.ge_u
          (i64.add (i64.extend_i32_u (local.get $string)) (i64.extend_i32_u (global.get $shadow_offset)))
          (i64.mul (i64.extend_i32_u (memory.size)) (i64.const WASM_PAGE_SIZE))))
      (if (global.get $shadow_offset)
        (then
          (br_if $done
            (i32.ge_u (i32.load8_u (i32.add (local.get $string) (global.get $shadow_offset))) (i32.const LEAST_UNSET)))))
      (local.set $byte (i32.load8_u (local.get $string)))
      ;; A long one is not cut inside a character, which has three more bytes at most.
      (br_if $done
        (i32.and (i32.ne (local.get $byte) (i32.const 0))
          (i32.ge_u (local.get $count)
            (i32.add (i32.const MOST_STRING_BYTES)
              (select (i32.const 3) (i32.const 0) (i32.eq (i32.shr_u (local.get $byte) (i32.const 6)) (i32.const 2)))))))
      (i32.store8 offset=4 (i32.add (local.get $slot) (local.get $count)) (local.get $byte))
      (local.set $count (i32.add (local.get $count) (i32.const 1)))
      (local.set $string (i32.add (local.get $string) (i32.const 1)))
      (br_if $bytes (local.get $byte))))
  (i32.store (local.get $slot) (local.get $count)))

;; An edge is a number that is a member while the one before it is not, or the other way round.
(func $fault_set (export "fault_set") (param $index i32) (param $set i32)
  (local $slot i32) (local $count i32) (local $first i32) (local $bits i64) (local $carry i64) (local $edges i64)
  (local.set $slot (call $named_slot (local.get $index)))
  (block $done
    (loop $words
      (local.set $bits
        (if (result i64) (i32.lt_u (local.get $first) (i32.load offset=SET_CAPACITY (local.get $set)))
          (then (i64.load offset=SET_BITS (i32.add (local.get $set) (i32.shr_u (local.get $first) (i32.const 3)))))
          (else (i64.const 0))))
      (local.set $edges (i64.xor (local.get $bits) (i64.or (i64.shl (local.get $bits) (i64.const 1)) (local.get $carry))))
      (local.set $carry (i64.shr_u (local.get $bits) (i64.const 63)))
      (loop $each
        (if (i64.ne (local.get $edges) (i64.const 0))
          (then
            (local.set $count (i32.add (local.get $count) (i32.const 1)))
            (br_if $done (i32.gt_u (local.get $count) (i32.const MOST_SET_EDGES)))
            (i32.store (i32.add (local.get $slot) (i32.shl (local.get $count) (i32.const 2)))
              (i32.add (local.get $first) (i32.wrap_i64 (i64.ctz (local.get $edges)))))
            (local.set $edges (i64.and (local.get $edges) (i64.sub (local.get $edges) (i64.const 1))))
            (br $each))))
      (local.set $first (i32.add (local.get $first) (i32.const 64)))
      (br_if $words (i32.le_u (local.get $first) (i32.load offset=SET_CAPACITY (local.get $set))))))
  (i32.store (local.get $slot) (local.get $count)))

(func $say (param $bytes i32)
  (loop $each
    (call $output_byte (i32.and (local.get $bytes) (i32.const 0xff)))
    (br_if $each (local.tee $bytes (i32.shr_u (local.get $bytes) (i32.const 8))))))

;; The address that follows a string's zero.
(func $past_string (param $string i32) (result i32)
  (loop $bytes
    (local.set $string (i32.add (local.get $string) (i32.const 1)))
    (br_if $bytes (i32.load8_u (i32.sub (local.get $string) (i32.const 1)))))
  (local.get $string))

;; Gives zero for any other hole.
(func $print_named_values (param $hole i32) (result i32)
  (local $entry i32) (local $name i32) (local $slot i32) (local $format i32) (local $is_hidden i32) (local $has_any i32)
  (if (i32.ne (local.get $hole) (i32.const NAMED_VALUES_HOLE))
    (then (return (i32.const 0))))
  (local.set $entry (call $past_string (call $string_of (i32.load (i32.const LAST_FAULT)) (i32.const HEADING_TEXT))))
  (local.set $slot (global.get $named_values))
  (loop $entries
    (local.set $format (i32.load8_u (local.get $entry)))
    (local.set $name (i32.add (local.get $entry) (i32.const 1)))
    (local.set $entry (call $past_string (local.get $name)))
    (if (i32.eq (local.get $format) (i32.const FORMAT_GUARD))
      (then (local.set $is_hidden (i64.eqz (i64.load (local.get $slot)))))
      (else
        (if (i32.eqz (local.get $is_hidden))
          (then
            (call $say (select (i32.const SAYS_COMMA) (i32.const SAYS_INDENT) (local.get $has_any)))
            (local.set $has_any (i32.const 1))
            (call $print_text (local.get $name) (i32.const 0))
            (call $say (i32.const SAYS_EQUALS))
            (call $print_named_value (i32.sub (local.get $name) (i32.const 1)) (local.get $slot) (local.get $entry))))
        (local.set $is_hidden (i32.const 0))))
    (if (i32.and (local.get $format) (i32.const FORMAT_CHOICE))
      (then (local.set $entry (i32.add (local.get $entry) (i32.const 4)))))
    (local.set $slot (i32.add (local.get $slot) (i32.const NAMED_SLOT_SIZE)))
    (br_if $entries (i32.load8_u (local.get $entry))))
  (if (local.get $has_any)
    (then (call $output_byte (i32.const NEWLINE))))
  (i32.const 1))

;; `$rest` is what follows the name in its entry. Each test of $named_formats is settled when a module is built; the
;; format is loaded anew inside it, or Binaryen would join the two tests into one that is not.
(func $print_named_value (param $entry i32) (param $slot i32) (param $rest i32)
  (local $bits i64)
  (local.set $bits (i64.load (local.get $slot)))
  (if (i32.and (global.get $named_formats) (i32.const FORMAT_CHOICE))
    (then
      (if (i32.eq (i32.load8_u (local.get $entry)) (i32.const FORMAT_CHOICE))
        (then (return (call $print_choice (local.get $bits) (i32.load (local.get $rest))))))))
  (if (i32.and (global.get $named_formats) (i32.const FORMAT_CHARACTER))
    (then
      (if (i32.eq (i32.load8_u (local.get $entry)) (i32.const FORMAT_CHARACTER))
        (then (return (call $print_character (local.get $bits)))))))
  (if (i32.and (global.get $named_formats) (i32.const FORMAT_STRING))
    (then
      (if (i32.eq (i32.load8_u (local.get $entry)) (i32.const FORMAT_STRING))
        (then (return (call $print_string (local.get $slot)))))))
  (if (i32.and (global.get $named_formats) (i32.const FORMAT_SET))
    (then
      (if (i32.eq (i32.load8_u (local.get $entry)) (i32.const FORMAT_SET))
        (then (return (call $print_set (local.get $slot)))))))
  (if (i32.and (global.get $named_formats) (i32.const FORMAT_DOUBLE))
    (then
      (if (i32.eq (i32.load8_u (local.get $entry)) (i32.const FORMAT_DOUBLE))
        (then (return (call $print_real (local.get $bits) (i64.const 52) (i32.const 0x7ff)))))))
  (if (i32.and (global.get $named_formats) (i32.const FORMAT_SINGLE))
    (then
      (if (i32.eq (i32.load8_u (local.get $entry)) (i32.const FORMAT_SINGLE))
        (then (return (call $print_real (local.get $bits) (i64.const 23) (i32.const 0xff)))))))
  (if (i32.eq (i32.load8_u (local.get $entry)) (i32.const FORMAT_UNSIGNED))
    (then (call $output_digits (local.get $bits)))
    (else (call $output_integer (local.get $bits)))))

;; A value that no case has is shown as a number.
(func $print_choice (param $value i64) (param $case i32)
  (loop $cases
    (if (i32.load8_u offset=4 (local.get $case))
      (then
        (if (i32.eq (i32.load (local.get $case)) (i32.wrap_i64 (local.get $value)))
          (then (return (call $print_text (i32.add (local.get $case) (i32.const 4)) (i32.const 0)))))
        (local.set $case (call $past_string (i32.add (local.get $case) (i32.const 4))))
        (br $cases))))
  (call $output_integer (local.get $value)))

;; Its number, and then the character if that is ASCII.
(func $print_character (param $value i64)
  (call $output_integer (local.get $value))
  (if (i64.le_u (local.get $value) (i64.const DELETE_CHARACTER))
    (then
      (call $output_byte (i32.const 32))
      (call $output_byte (i32.const SINGLE_QUOTE))
      (call $print_escaped (i32.wrap_i64 (local.get $value)) (i32.const SINGLE_QUOTE))
      (call $output_byte (i32.const SINGLE_QUOTE)))))

(func $print_escaped (param $byte i32) (param $quote i32)
  (local $letter i32)
  (if (i32.or (i32.eq (local.get $byte) (local.get $quote)) (i32.eq (local.get $byte) (i32.const BACKSLASH)))
    (then (local.set $letter (local.get $byte))))
  (if (i32.eqz (local.get $byte))
    (then (local.set $letter (i32.const DIGIT_ZERO))))
  ;; The letters of the bytes from 7 to 13 are "abtnvfr".
  (if (i32.le_u (i32.sub (local.get $byte) (i32.const 7)) (i32.const 6))
    (then
      (local.set $letter
        (i32.and (i32.const 0xff)
          (i32.wrap_i64
            (i64.shr_u (i64.const 0x7266766e746261)
              (i64.extend_i32_u (i32.shl (i32.sub (local.get $byte) (i32.const 7)) (i32.const 3)))))))))
  (if (local.get $letter)
    (then (return (call $say (i32.or (i32.const BACKSLASH) (i32.shl (local.get $letter) (i32.const 8)))))))
  (if (i32.and (i32.ge_u (local.get $byte) (i32.const 32)) (i32.ne (local.get $byte) (i32.const DELETE_CHARACTER)))
    (then (return (call $output_byte (local.get $byte)))))
  (call $say (i32.const SAYS_HEXADECIMAL))
  (call $print_hexadecimal_digit (i32.shr_u (local.get $byte) (i32.const 4)))
  (call $print_hexadecimal_digit (i32.and (local.get $byte) (i32.const 15))))

(func $print_hexadecimal_digit (param $digit i32)
  (call $output_byte
    (i32.add (local.get $digit) (select (i32.const DIGIT_ZERO) (i32.const 87) (i32.lt_u (local.get $digit) (i32.const 10))))))

;; One that was copied without its zero was cut.
(func $print_string (param $slot i32)
  (local $count i32) (local $byte i32)
  (local.set $count (i32.load (local.get $slot)))
  (if (i32.eq (local.get $count) (i32.const NULL_STRING))
    (then (return (call $say (i32.const SAYS_NULL)))))
  (call $output_byte (i32.const DOUBLE_QUOTE))
  (block $ended
    (loop $bytes
      (if (local.get $count)
        (then
          (br_if $ended (i32.eqz (local.tee $byte (i32.load8_u offset=4 (local.get $slot)))))
          (call $print_escaped (local.get $byte) (i32.const DOUBLE_QUOTE))
          (local.set $slot (i32.add (local.get $slot) (i32.const 1)))
          (local.set $count (i32.sub (local.get $count) (i32.const 1)))
          (br $bytes)))))
  (call $output_byte (i32.const DOUBLE_QUOTE))
  (if (i32.eqz (local.get $count))
    (then (call $say (i32.const SAYS_MORE)))))

(func $print_set (param $slot i32)
  (local $count i32) (local $first i32) (local $last i32)
  (local.set $count (i32.load (local.get $slot)))
  (call $output_byte (i32.const OPENING_BRACE))
  (loop $runs
    (if (i32.ge_u (local.get $count) (i32.const 2))
      (then
        (local.set $first (i32.load offset=4 (local.get $slot)))
        (local.set $last (i32.sub (i32.load offset=8 (local.get $slot)) (i32.const 1)))
        (call $output_digits (i64.extend_i32_u (local.get $first)))
        (if (i32.ne (local.get $first) (local.get $last))
          (then
            (call $say
              (select (i32.const SAYS_COMMA) (i32.const SAYS_RANGE)
                (i32.eq (i32.add (local.get $first) (i32.const 1)) (local.get $last))))
            (call $output_digits (i64.extend_i32_u (local.get $last)))))
        (local.set $slot (i32.add (local.get $slot) (i32.const 8)))
        (if (local.tee $count (i32.sub (local.get $count) (i32.const 2)))
          (then (call $say (i32.const SAYS_COMMA))))
        (br $runs))))
  (if (local.get $count)
    (then (call $say (i32.const SAYS_MORE))))
  (call $output_byte (i32.const CLOSING_BRACE)))

;; Writes every digit of `$number * 2^$power` at `$digits`.
(func $expand_real (param $digits i32) (param $number i64) (param $power i32)
  (local $at i32) (local $carry i32)
  (memory.fill (local.get $digits) (i32.const 0) (i32.const ALL_DIGITS))
  (local.set $at (i32.add (local.get $digits) (i32.const WHOLE_DIGITS)))
  (loop $places
    (i32.store8 (local.tee $at (i32.sub (local.get $at) (i32.const 1)))
      (i32.wrap_i64 (i64.rem_u (local.get $number) (i64.const 10))))
    (br_if $places (i64.ne (local.tee $number (i64.div_u (local.get $number) (i64.const 10))) (i64.const 0))))
  ;; To halve is to multiply by five, and to move each digit one place on.
  (loop $powers
    (if (local.get $power)
      (then
        (if (i32.lt_s (local.get $power) (i32.const 0))
          (then (memory.copy (i32.add (local.get $digits) (i32.const 1)) (local.get $digits) (i32.const ALL_DIGITS))))
        (local.set $at (i32.add (local.get $digits) (i32.const ALL_DIGITS)))
        (loop $places
          (local.set $carry
            (i32.add (local.get $carry)
              (i32.mul (i32.load8_u (local.tee $at (i32.sub (local.get $at) (i32.const 1))))
                (select (i32.const 5) (i32.const 2) (i32.lt_s (local.get $power) (i32.const 0))))))
          (i32.store8 (local.get $at) (i32.rem_u (local.get $carry) (i32.const 10)))
          (local.set $carry (i32.div_u (local.get $carry) (i32.const 10)))
          (br_if $places (i32.ne (local.get $at) (local.get $digits))))
        (local.set $power (i32.sub (local.get $power) (i32.or (i32.shr_s (local.get $power) (i32.const 31)) (i32.const 1))))
        (br $powers)))))

;; Writes the fewest digits that read back as the number. `$width` is that of its fraction, and `$mask` covers its
;; exponent. This is slow and short, where the library's way would add kilobytes to a module. It works on the mark
;; stack, which holds the number and the points halfway to its neighbours: it stops where those two first differ.
(func $print_real (param $bits i64) (param $width i64) (param $mask i32)
  (local $fraction i64) (local $exponent i32) (local $is_round i32) (local $low i32) (local $high i32)
  (local $place i32) (local $digit i32)
  (local.set $fraction (i64.and (local.get $bits) (i64.sub (i64.shl (i64.const 1) (local.get $width)) (i64.const 1))))
  (local.set $exponent (i32.wrap_i64 (i64.shr_u (local.get $bits) (local.get $width))))
  (local.set $digit (i32.gt_u (local.get $exponent) (local.get $mask)))
  (local.set $exponent (i32.and (local.get $exponent) (local.get $mask)))
  (local.set $is_round (i64.eqz (local.get $fraction)))
  (if (i32.gt_u (i32.eq (local.get $exponent) (local.get $mask)) (local.get $is_round))
    (then (return (call $say (i32.const SAYS_NAN)))))
  (if (local.get $digit)
    (then (call $output_byte (i32.const MINUS_SIGN))))
  (if (i32.eq (local.get $exponent) (local.get $mask))
    (then (return (call $say (i32.const SAYS_INFINITY)))))
  (if (local.get $exponent)
    (then (local.set $fraction (i64.or (local.get $fraction) (i64.shl (i64.const 1) (local.get $width)))))
    (else
      (if (local.get $is_round)
        (then (return (call $say (i32.const SAYS_ZERO)))))
      (local.set $exponent (i32.const 1))))
  ;; In quarters, since the neighbour below a power of two is half as far as the one above.
  (local.set $fraction (i64.shl (local.get $fraction) (i64.const 2)))
  (local.set $exponent
    (i32.sub (local.get $exponent)
      (i32.add (i32.add (i32.shr_u (local.get $mask) (i32.const 1)) (i32.wrap_i64 (local.get $width))) (i32.const 2))))
  (local.set $low (i32.add (global.get $mark_stack) (i32.const ALL_DIGITS)))
  (local.set $high (i32.add (local.get $low) (i32.const ALL_DIGITS)))
  (call $expand_real (global.get $mark_stack) (local.get $fraction) (local.get $exponent))
  (call $expand_real (local.get $low)
    (i64.sub (local.get $fraction) (i64.extend_i32_u (i32.sub (i32.const 2) (local.get $is_round)))) (local.get $exponent))
  (call $expand_real (local.get $high) (i64.add (local.get $fraction) (i64.const 2)) (local.get $exponent))
  (local.set $place (global.get $mark_stack))
  (loop $same
    (local.set $place (i32.add (local.get $place) (i32.const 1)))
    (local.set $low (i32.add (local.get $low) (i32.const 1)))
    (local.set $high (i32.add (local.get $high) (i32.const 1)))
    (br_if $same (i32.eq (i32.load8_u (local.get $low)) (i32.load8_u (local.get $high)))))
  ;; The last digit is the nearest that lies between theirs.
  (local.set $digit (i32.add (i32.load8_u (local.get $place)) (i32.ge_u (i32.load8_u offset=1 (local.get $place)) (i32.const 5))))
  (local.set $digit (i32.add (local.get $digit) (i32.le_u (local.get $digit) (i32.load8_u (local.get $low)))))
  (local.set $digit (i32.sub (local.get $digit) (i32.gt_u (local.get $digit) (i32.load8_u (local.get $high)))))
  (i32.store8 (local.get $place) (local.get $digit))
  (memory.fill (i32.add (local.get $place) (i32.const 1)) (i32.const 0) (i32.const ALL_DIGITS))
  (call $print_decimal (global.get $mark_stack) (local.get $place)))

;; Prints the digits that `$expand_real` laid out at `$first`. None after `$last` counts.
(func $print_decimal (param $first i32) (param $last i32)
  (local $units i32) (local $power i32)
  (local.set $units (i32.sub (i32.add (local.get $first) (i32.const WHOLE_DIGITS)) (i32.const 1)))
  (loop $zeros
    (br_if $zeros (i32.eqz (i32.load8_u (local.tee $first (i32.add (local.get $first) (i32.const 1)))))))
  (local.set $power (i32.sub (local.get $units) (local.get $first)))
  (if (i32.and
        (i32.ge_s (local.get $power) (i32.const LEAST_PLAIN_POWER))
        (i32.le_s (local.get $power) (i32.const GREATEST_PLAIN_POWER)))
    (then
      (local.set $first (select (local.get $units) (local.get $first) (i32.lt_s (local.get $power) (i32.const 0))))
      (if (i32.le_u (local.get $last) (local.get $units))
        (then (local.set $last (i32.add (local.get $units) (i32.const 1)))))
      (local.set $power (i32.const 0)))
    (else (local.set $units (local.get $first))))
  (loop $digits
    (call $output_byte (i32.add (i32.load8_u (local.get $first)) (i32.const DIGIT_ZERO)))
    (if (i32.lt_u (local.get $first) (local.get $last))
      (then
        (if (i32.eq (local.get $first) (local.get $units))
          (then (call $output_byte (i32.const FULL_STOP))))
        (local.set $first (i32.add (local.get $first) (i32.const 1)))
        (br $digits))))
  (if (local.get $power)
    (then
      (call $output_byte (i32.const LETTER_E))
      (call $output_integer (i64.extend_i32_s (local.get $power))))))
