import { test } from "uvu";
import { expectationsOf, stagesBetween } from "./harness.ts";

const { removes, keeps } = expectationsOf(stagesBetween("flatten", "idle shadows again", { checked: true }));

const SHADOW_TEST = /in shadow\..*\]\n.* = greaterEqualUnsigned/;
const BOUNDS_TEST = /call __report_access/;

removes(
  "an array that is given only computed numbers needs no shadow",
  /in shadow\./,
  "static int a[100]; int f(int n) { a[n] = n ^ 1; return a[n / 2] ^ 1; }",
);
keeps(
  "an array that may be given an unset value keeps its shadow",
  SHADOW_TEST,
  "static int a[100]; int f(int *p, int n) { a[3] = *p; return a[n] ^ 1; }",
);
keeps(
  "an array whose address escapes keeps its shadow",
  SHADOW_TEST,
  "static int a[100]; int f(int n, void (*fill)(int *)) { fill(a); return a[n] ^ 1; }",
);

removes(
  "a walk within static data needs no test of bounds",
  /in @records/,
  "static int a[100]; int f(int n) { int *p = a; for (int i = 0; i < 100; i++) p[i] ^= n; return p[n & 63]; }",
);
keeps(
  "a walk that leaves static data keeps its test",
  BOUNDS_TEST,
  "static int a[100]; void f(int n) { int *p = a; for (int i = 0; i < n; i++) p[i] = i; }",
);
removes(
  "a variable that is reached only within its bounds needs no record",
  /call __bounds_begin/,
  "int f(int n) { int a[4] = {1, 2, 3, n}; int *p = a; return p[1] ^ p[3]; }",
);
keeps(
  "the record of a variable whose block has ended is read",
  BOUNDS_TEST,
  "int f(int n) { int *p; { int a[4] = {1, 2, 3, n}; p = a; } return p[1]; }",
);
removes(
  "a struct goes into locals with its shadow",
  /&slot/,
  "struct P { int x, y; }; int f(int n) { struct P p, q; p.x = n; q = p; return q.x; }",
);

test.run();
