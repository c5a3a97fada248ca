/** Rewrites the runtime for the debugger, which must know each page that is written, and save every global. */

const WIDTHS = { "i32.store": 4, "i32.store8": 1, "i32.store16": 2, "i64.store": 8, "v128.store": 16 } as const;

const IMPORT = '(import "configuration" "marks" (global $marks i32))';

function markOf(address: string): string {
  return `(i32.add (global.get $marks) (i32.shr_u ${address} (i32.const MARKED_PAGE_SHIFT)))`;
}

/** Each marks only once it has written, so an address outside the memory traps first. */
function storeFunction([instruction, width]: [string, number]): string {
  const last = `(i32.add (local.get $address) (i32.const ${width - 1}))`;
  return `(func $marked.${instruction} (param $offset i32) (param $address i32) (param $value ${instruction.split(".")[0]})
    (local.set $address (i32.add (local.get $address) (local.get $offset)))
    (${instruction} (local.get $address) (local.get $value))
    (i32.store8 ${markOf("(local.get $address)")} (i32.const 1))
    (i32.store8 ${markOf(last)} (i32.const 1)))`;
}

function rangeFunction(instruction: string): string {
  const [first, last] = [
    "(local.get $address)",
    "(i32.sub (i32.add (local.get $address) (local.get $size)) (i32.const 1))",
  ];
  return `(func $marked.${instruction} (param $address i32) (param $source i32) (param $size i32)
    (${instruction} (local.get $address) (local.get $source) (local.get $size))
    (if (local.get $size)
      (then (memory.fill ${markOf(first)} (i32.const 1) (i32.add (i32.sub ${markOf(last)} ${markOf(first)}) (i32.const 1))))))`;
}

/** `source` has no comments. An instruction that writes memory and has no function here fails the build. */
export function withMarks(source: string): string {
  const marked = source
    .replace(
      /\((\w+\.store\w*)(?: offset=(\w+))?/g,
      (_, name, offset = "0") => `(call $marked.${name} (i32.const ${offset})`,
    )
    .replace(/\((memory\.(?:fill|copy|init))/g, "(call $$marked.$1")
    .replace(/\(global \$(\w+) \(mut/g, '(global $$$1 (export "$1") (mut');
  const helpers = [...Object.entries(WIDTHS).map(storeFunction), ...["memory.fill", "memory.copy"].map(rangeFunction)];
  return [IMPORT, marked, ...helpers].join("\n");
}
