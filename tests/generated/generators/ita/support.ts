/** The parts that every program has, and what the model makes of them. */
import { code, type Statement } from "./code.ts";
import type { Reference, Variables } from "./model.ts";

export const PRELUDE = `class Cell<T> {
public:
    T item;
    Cell<T> below;
    init(T value, Cell<T> rest) { item = value; below = rest; }
}
class Stack<T> {
    Cell<T> top;
public:
    int size;
    init() {}
    void push(T value) pos (size == initial(size) + 1) { top = new Cell<T>(value, top); size++; }
    T pop() pre (size > 0) { T value = top.item; top = top.below; size--; return value; }
    invariant: ((size == 0) == (top == NULL))
}`;

/** Between them, these are held in every kind of C memory. */
export const SHARED_REFERENCES = ["first", "pool[2]", "spare[1]", "record.object"];

export function initialGlobals(): Variables {
  return {
    ...Object.fromEntries(SHARED_REFERENCES.map((name) => [name, null])),
    "record.number": 0,
    "record.members": 0n,
  };
}

export const SETTING_UP = "spare = calloc(2, sizeof(C0));\nobjects = new Stack<C0>;\nvalues = new Stack<set>;";

const LINKS_SHOWN = 4;
const MEMBERS_SHOWN = 512;

/** A program with no `retry` must have none here either, or its checks would not be left out. */
export function globalsText(retries: boolean): string {
  return `C0 first, pool[3], *spare;
struct { int number; set members; C0 object; } record;
Stack<C0> objects;
Stack<set> values;
void show_set(set members) {
    unsigned sum = 0;
    for (int i = 0; i < ${MEMBERS_SHOWN}; i++) if (i in members) sum = sum * 31 + i + 1;
    printf("{%u} ", sum);
}
void show(C0 object) {
    int tries = 0;
    for (int i = 0; tries == 0 && object != NULL && i < ${LINKS_SHOWN}; i++, object = object.link) {
        printf("%d ", object.count);
        show_set(object.marks);
    }
}${retries ? ' rescue { tries++; printf("dead "); retry; }' : ""}`;
}

function shownSet(bits: bigint): string {
  let sum = 0;
  for (let member = 0; member < MEMBERS_SHOWN; member++)
    if ((bits >> BigInt(member)) & 1n) sum = (sum * 31 + member + 1) >>> 0;
  return `{${sum}} `;
}

export function showSet(name: string): Statement {
  return code(`show_set(${name});`, (frame) => {
    frame.machine.output += shownSet(frame.read(name));
  });
}

export function showObject(name: string, retries: boolean): Statement {
  return code(`show(${name});`, (frame) => {
    const { machine } = frame;
    let object = frame.read<Reference>(name);
    for (let shown = 0; object !== null && shown < LINKS_SHOWN; shown++) {
      if (object.isDead && !retries) machine.raise("VOID_CALL");
      const { count, marks, link } = object.attributes;
      machine.output += object.isDead ? "dead " : `${count} ${shownSet(marks as bigint)}`;
      object = object.isDead ? null : (link as Reference);
    }
  });
}
