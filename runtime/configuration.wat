;; What the engine gives the runtime: its memory, and where src/ir/image has placed things in it.
;;
;;   0      1024                    $roots_start  $roots_end
;;   | zero | fixed area | layouts, data | roots  | descriptors | ...
;;
;;         $output_buffer  $mark_stack  $page_table  $stack_limit   $stack_top, $heap_start
;;   ...   |               |            |            |     <- stack | heap ->
;;
;; The settings never change, so a compiled module has constants in their place.
;;
;; All the files of this folder form one module. A word in capitals is a number that src/ir/runtime/constants.ts or
;; an `@constant` annotation names. `REF` is an `i32` that the IR sees as a `ref`.

(import "configuration" "memory" (memory $memory 1))

(import "configuration" "roots_start" (global $roots_start i32))
(import "configuration" "roots_end" (global $roots_end i32))
(import "configuration" "output_buffer" (global $output_buffer i32))
(import "configuration" "mark_stack" (global $mark_stack i32))
(import "configuration" "page_table" (global $page_table i32))
(import "configuration" "stack_limit" (global $stack_limit i32))
(import "configuration" "stack_top" (global $stack_top i32))
(import "configuration" "heap_start" (global $heap_start i32))

;; Not zero: collect at every allocation, and poison what is freed.
(import "configuration" "gc_stress" (global $gc_stress i32))

;; The areas of a checked run, which follow all that the heap may grow to. Any other run has zero for each.
(import "configuration" "records" (global $records i32))
(import "configuration" "records_size" (global $records_size i32))
(import "configuration" "shadow_offset" (global $shadow_offset i32))

;; The slots of the values that reports list by name, and the formats among them. Both are zero if there are none.
(import "configuration" "named_values" (global $named_values i32))
(import "configuration" "named_formats" (global $named_formats i32))

;; The runtime's own messages, in the program's locale.
(import "configuration" "output_fault" (global $output_fault i32))
(import "configuration" "out_of_memory_fault" (global $out_of_memory_fault i32))
(import "configuration" "bad_free_fault" (global $bad_free_fault i32))
(import "configuration" "set_range_fault" (global $set_range_fault i32))
(import "configuration" "omitted_calls_text" (global $omitted_calls_text i32))

;; Called once in each collection. An engine that keeps references outside the memory passes them to `heap_mark_root`.
(import "configuration" "mark_engine_roots" (func $mark_engine_roots))
