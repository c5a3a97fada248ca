/** Memory mistakes, each put together from an object, a way for its address to travel, and an access. */
import type { Random } from "../random.ts";

/** Ends the line on which the mistake must be reported. */
export const MARK = "/* planted */";

export interface Mistake {
  readonly code: string;
  /** Declarations for the start of the file. */
  readonly prelude: readonly string[];
  /** Statements that must have run, once or more, before `commission` does. They may be in another function. */
  readonly preparation: readonly string[];
  readonly commission: readonly string[];
}

/** A statement that makes an array of `Element`, and an expression for its address. */
type Storage = readonly [making: string, address: string];

/** How an address is put away, and an expression that gets it back. */
type Route = readonly [keep: (address: string) => string, kept: string];

const ELEMENTS = ["char", "short", "int", "long", "float", "double"];
const ALLOCATED = "Element *object = calloc(LENGTH, sizeof(Element));";
const ZEROING = "memset(object, 0, LENGTH * sizeof(Element));";

const LASTING: readonly Storage[] = [
  ["static Element object[LENGTH];", "object"],
  [ALLOCATED, "object"],
  [`${ALLOCATED} Element *grown = realloc(object, LENGTH * sizeof(Element));`, "grown"],
  ["struct holder *object = calloc(2, sizeof *object);", "object[1].items"],
  ["static Element object[3][LENGTH];", "object[1]"],
];

const AUTOMATIC: readonly Storage[] = [
  ["Element object[LENGTH] = {0};", "object"],
  ["struct holder object = {0};", "object.items"],
  ["Element object[3][LENGTH] = {{0}};", "object[1]"],
  ["Element *object = (Element[LENGTH]){0};", "object"],
  [`Element object[LENGTH + carrier.zero]; ${ZEROING}`, "object"],
];

/** It lasts as long as its call, and not as its block. */
const ON_THE_CALL: Storage = [`Element *object = alloca(LENGTH * sizeof(Element)); ${ZEROING}`, "object"];

const UNSET: readonly Storage[] = [
  ["Element object[LENGTH];", "object"],
  ["Element *object = malloc(LENGTH * sizeof(Element));", "object"],
  ["struct holder first, object; first.after = 1; object = first;", "object.items"],
  ["Element first[LENGTH], object[LENGTH] = {0}; memcpy(object, first, sizeof first);", "object"],
  ["Element object[LENGTH + carrier.zero];", "object"],
];

const CONSTANT: readonly Storage[] = [
  ["static const Element object[LENGTH] = {1};", "(Element *)object"],
  ["const Element object[LENGTH] = {carrier.zero};", "(Element *)object"],
  ["static const struct holder object = {1};", "(Element *)object.items"],
];

const LASTING_ROUTES: readonly Route[] = [
  [(address) => `carrier.table[1] = ${address};`, "carrier.table[1]"],
  [(address) => `carrier.table[0] = ${address} + 1;`, "(same(carrier.table[0]) - 1)"],
  [(address) => `carrier.cell = malloc(sizeof(void *)); *carrier.cell = ${address};`, "(*carrier.cell)"],
  [(address) => `struct carrier copy = {0, {${address}}}; carrier = copy;`, "carrier.table[0]"],
  [(address) => `Element *copy = ${address}; memcpy(carrier.table, &copy, sizeof copy);`, "carrier.table[0]"],
];

const ROUTES: readonly Route[] = [[(address) => `Element *pointer = ${address};`, "pointer"], ...LASTING_ROUTES];

type Access = (pointer: string, index: string) => string;

const USES: readonly Access[] = [
  (pointer, index) => `printf("%d", (int)${pointer}[${index}]);`,
  (pointer, index) => `if (*(${pointer} + ${index}) > 3) puts("more");`,
  (pointer, index) => `${pointer}[${index}] += 2;`,
];

const WRITES: readonly Access[] = [
  (pointer, index) => `${pointer}[${index}] = 1;`,
  (pointer, index) => `for (int turn = 0; turn < 40; turn++) ${pointer}[${index}] = turn;`,
  (pointer, index) => `memset(&${pointer}[${index}], 0, sizeof(Element));`,
];

const COPY: Access = (pointer, index) => `memcpy(&carrier.sink, ${pointer} + ${index}, sizeof(Element));`;

/** A class sees only the globals that its method declares. */
const EXTERNALS = "extern struct carrier carrier; Element *same(Element *); void touch(Element *, int);";

interface Plan {
  readonly code: string;
  readonly storage: Storage;
  readonly index: number;
  readonly accesses: readonly Access[];
  /** Given if the address is kept, and used only after this statement and the end of its block. */
  readonly afterwards?: string;
}

function choosePlan(random: Random, length: number): Plan {
  const inside = random.below(length);
  const outside = random.pick([length, -1, length + random.between(1, 5000), -random.between(2, 5000)]);
  const accesses = [...USES, ...WRITES, COPY];
  const bounds = { code: "OUT_OF_BOUNDS", index: outside, accesses };
  const ending = random.pick(["free(object);", "carrier.spare = realloc(object, 900);"]);
  return random.pick<Plan>([
    { ...bounds, storage: random.pick([...AUTOMATIC, ON_THE_CALL]) },
    { ...bounds, storage: random.pick(LASTING), afterwards: "" },
    { code: "USE_AFTER_FREE", storage: [ALLOCATED, "object"], index: inside, accesses, afterwards: ending },
    { code: "USE_AFTER_SCOPE", storage: random.pick(AUTOMATIC), index: inside, accesses, afterwards: "" },
    { code: "UNSET_VALUE", storage: random.pick(UNSET), index: inside, accesses: USES },
    { code: "READ_ONLY", storage: random.pick(CONSTANT), index: inside, accesses: WRITES },
  ]);
}

export function chooseMistake(random: Random): Mistake {
  const length = random.between(2, 9);
  const { code, storage, index, accesses, afterwards } = choosePlan(random, length);
  const [making, address] = storage;
  const [keep, kept] = random.pick(afterwards === undefined ? ROUTES : LASTING_ROUTES);
  const access = random.pick(accesses);
  const position = random.pick([`${index}`, `(${index} + carrier.zero)`]);
  const isInCallee = random.chance(0.3);
  const prelude = [
    ...["stdio", "stdlib", "string"].map((header) => `#include <${header}.h>`),
    `typedef ${random.pick(ELEMENTS)} Element;`,
    `enum { LENGTH = ${length} };`,
    "struct holder { int before; Element items[LENGTH]; int after; };",
    "struct carrier { int zero; Element *table[2], **cell, *spare, sink; } carrier;",
    "Element *same(Element *pointer) { return pointer; }",
    `void touch(Element *pointer, int index) { ${isInCallee ? `${access("pointer", "index")} } ${MARK}` : "}"}`,
  ];
  const setUp = ["{", EXTERNALS, making, keep(address)];
  const fault = isInCallee ? `touch(${kept}, ${position});` : `${access(kept, position)} ${MARK}`;
  return afterwards === undefined
    ? { code, prelude, preparation: [], commission: [...setUp, fault, "}"] }
    : { code, prelude, preparation: [...setUp, afterwards, "}"], commission: ["{", EXTERNALS, fault, "}"] };
}
