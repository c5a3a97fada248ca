/** Writes the Ita that makes a test's calls. They are ordinary calls, so they check all that a program's would. */
import { DRIVER, type Driver, LONGEST_SEQUENCE } from "../../subject.ts";
import { describe } from "../check/types/describe.ts";
import type { Classes } from "./classes.ts";
import type { ItaOperation } from "./operations.ts";
import { INTEGER, poolName, ROOM } from "./supplies.ts";

const IMPORTS = [
  `void ${DRIVER.offer}(void (*call)(void));`,
  `void ${DRIVER.ready}(void);`,
  `long ${DRIVER.integer}(void);`,
  `double ${DRIVER.real}(void);`,
  `void ${DRIVER.made}(void);`,
];

/** The program's macros are still defined here, so every name of ours is one that C reserves. */
const [PLACE, EARLIER, RESULT] = ["__place", "__earlier", "__result"];

function room(name: string): string {
  return `void *${name}(int __count, int __size) { return __builtin_calloc(__count, __size); }`;
}

/** Keeps the object that `call` gives, unless it is null or kept already. */
function keeping(call: string, result: number, classes: Classes): string {
  const type = classes.types[result];
  const pool = poolName(classes.rootOf(type) ?? result);
  const search = `for (int ${EARLIER} = 0; ${EARLIER} < ${PLACE}; ${EARLIER}++) if (${pool}[${EARLIER}] == ${RESULT}) return;`;
  return `${describe(type, RESULT)} = ${call}; if (!${RESULT}) return; ${search} ${pool}[${PLACE}] = ${RESULT}; ${DRIVER.made}();`;
}

function bodyOf({ supplies, arguments: passed, result, write }: ItaOperation, classes: Classes): string {
  const reading = supplies.map(({ holder, read }, index) => `${holder(`__value${index}`)}; ${read(`__value${index}`)}`);
  const call = write(passed.map(({ value, isLength }) => `__value${value}${isLength ? "_length" : ""}`));
  return [
    `int ${PLACE} = ${INTEGER};`,
    ...reading,
    result === undefined ? `${call};` : keeping(call, result, classes),
  ].join(" ");
}

/** `includes` are the lines that bring in the other units. */
export function driverOf(
  operations: readonly ItaOperation[],
  classes: Classes,
  includes: readonly string[],
  dropped: ReadonlySet<number>,
): Driver {
  const roots = new Set(classes.types.flatMap((type) => classes.rootOf(type) ?? []));
  const head = [
    ...includes,
    "private:",
    ...IMPORTS.flatMap((prototype) => ["#pragma import", prototype]),
    ...[...roots].map((root) => `${describe(classes.types[root], `${poolName(root)}[${LONGEST_SEQUENCE}]`)};`),
    room(ROOM.measured),
    room(ROOM.unmeasured),
  ];
  const calls = operations.map(
    (operation, index) => `void __test_call${index}(void) { ${dropped.has(index) ? "" : bodyOf(operation, classes)} }`,
  );
  const offers = operations.map((_, index) => `${DRIVER.offer}(__test_call${index});`);
  return {
    text: [...head, ...calls, `int main(void) { ${offers.join(" ")} ${DRIVER.ready}(); return 0; }`, ""].join("\n"),
    lines: calls.map((_, index) => head.length + 1 + index),
    unmeasuredLine: head.length,
  };
}
