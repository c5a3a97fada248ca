import { test } from "uvu";
import { removeDeadCode } from "../../../src/ir/passes/dead-code.ts";
import { removeDeadStores } from "../../../src/ir/passes/dead-stores.ts";
import { dropNeedlessCuts } from "../../../src/ir/passes/demanded-bits.ts";
import { simplify } from "../../../src/ir/passes/simplify/simplify.ts";
import { widenLoads } from "../../../src/ir/passes/wide-loads.ts";
import { CALL, expectationsOf, LOAD, passesAfter, STORE, stagesBetween } from "./harness.ts";

{
  const { removes, keeps } = expectationsOf(passesAfter("flatten", simplify, removeDeadCode));

  removes("constants are folded", /multiply|add/, "int f(void) { int a = 6; return a * 7 + 1; }");
  removes("a repeated operation is done once", /multiply/, "int f(int a, int b) { return a * b + a * b; }", 1);
  keeps(
    "an operation of one arm is not known in the other",
    /multiply/,
    "int f(int a, int b, int c) { return c ? a * b : a * b + 1; }",
  );
  removes("an unsigned division by 8 is a shift", /divide/, "unsigned f(unsigned a) { return a / 8; }");
  keeps("a signed one rounds the other way", /divide\(/, "int f(int a) { return a / 8; }");
  removes(
    "unless a test has shown that nothing is left over",
    /divide|remainder/,
    "int f(int a) { return a % 8 == 0 ? a / 8 : 0; }",
  );
  keeps("a test of fewer bits does not show that", /divide/, "int f(int a) { return a % 4 == 0 ? a / 8 : 0; }");
  keeps("a remainder of 1 is not that of a negative number", /remainder/, "int f(int a) { return a % 2 == 1; }");
  removes("two shifts make a rotation", /or\(/, "unsigned f(unsigned a) { return a << 3 | a >> 29; }");
  keeps("unless bits are lost between them", /or\(/, "unsigned f(unsigned a) { return a << 3 | a >> 30; }");
  const turning = (left: string, right: string) =>
    `unsigned f(unsigned a, int n) { return a << ${left} | a >> ${right}; }`;
  removes("a rotation may be by a variable", /or\(/, turning("n", "(32 - n)"));
  removes("to the right, with masks", /or\(/, turning("(-n & 31)", "(n & 31)"));
  removes("or of a long", /or\(/, "unsigned long f(unsigned long a, int n) { return a << n | a >> (64 - n); }");
  keeps("but the counts must add up to the width", /or\(/, turning("n", "(31 - n)"));
  keeps("and a mask must keep the whole count", /or\(/, turning("n", "(-n & 15)"));
  const ordering = (type: string, below = "a < b") =>
    `int f(${type} a, ${type} b) { return (a > b) - (${below}) <= 0; }`;
  removes("a three-way comparison that is only tested is a plain one", /subtract/, ordering("unsigned"));
  keeps("unless NaN may leave it unordered", /subtract/, ordering("double"));
  keeps("or its halves differ", /subtract/, ordering("int", "a <= b"));
  keeps("adding 0.0 changes -0.0", /add/, "double f(double a) { return a + 0.0; }");
  keeps("NaN is not equal to itself", /equal/, "int f(double a) { return a == a; }");

  removes(
    "a long that holds a short is multiplied in 32 bits",
    /i64/,
    "int f(short *p) { return (*p * 300L + 128) >> 8; }",
  );
  keeps("one whose product may not fit is not", /300:i64/, "int f(int *p) { return *p * 300L >> 8; }");
  removes("two bounds make one unsigned test", /and\(/, "int f(int c) { return (c >= 48) & (c <= 57); }");
  keeps("unless they are of two values", /and\(/, "int f(int c, int d) { return (c >= 48) & (d <= 57); }");
  removes(
    "a neighbour needs no address of its own",
    /add\(%0/,
    "int f(int *p, int i) { int j = i + 1; return p[i] + p[j]; }",
    1,
  );
  keeps("one that lies below does", /add\(%0/, "int f(int *p, int i) { return p[i] + p[i - 1]; }");

  removes("a load gets what was stored", LOAD, "int f(int *p, int a) { p[0] = a; p[1] = 0; return p[0]; }");
  keeps("unless another pointer was written", LOAD, "int f(int *p, int *q) { *p = 1; *q = 2; return *p; }");
  keeps("or a byte of it", LOAD, "int f(int *p) { *p = 1; ((char *)p)[1] = 2; return *p; }");
  keeps("or a call came between", LOAD, "int *q; void g(void) { *q = 2; } int f(int *p) { *p = 1; g(); return *p; }");
  keeps("a narrow store drops bits", LOAD, "int f(unsigned char *p, int a) { *p = a; return *(signed char *)p; }");
  removes("two arrays do not overlap", LOAD, "int a[9], b[9]; int f(int i) { a[i] = 1; b[i] = 2; return a[i]; }");
  removes("a constant table is read at once", LOAD, "const int t[] = {3, 5}; int f(void) { int i = 1; return t[i]; }");

  removes(
    "a test that follows from another goes",
    /if /,
    "int f(int a) { if (a < 5) if (a < 9) return 1; return 0; }",
    1,
  );
  keeps("one that does not, stays", /if /, "int f(int a) { if (a < 9) if (a < 5) return 1; return 0; }");
  keeps("a sum may wrap", /greater|less/, "int f(int a) { return a + 1 > a; }");
  keeps(
    "a signed bound says nothing unsigned",
    /if /,
    "int f(int a) { if (a < 5) if ((unsigned)a < 5) return 1; return 0; }",
  );
  removes(
    "a rising counter is never negative",
    /return -1/,
    "int f(int n) { for (int i = 0; i < n; i++) if (i < 0) return -1; return 0; }",
  );
  keeps(
    "unless it can step past the largest int",
    /return -1/,
    "int f(int n) { for (int i = 0; i < n; i += 2) if (i < 0) return -1; return 0; }",
  );
}

{
  const { removes, keeps } = expectationsOf(stagesBetween("flatten", "inline", { unchecked: false }));
  removes("a pointer is checked for null once", /NULL/, "int f(int *p) { return p[0] + p[1] + p[2]; }", 1);
  keeps("each pointer has its own check", /NULL/, "int f(int *p, int *q) { return *p + *q; }");
}

{
  const { removes, keeps } = expectationsOf(passesAfter("flatten", removeDeadCode));
  removes("an unused value goes", /multiply/, "int f(int a) { int b = a * a; return a; }");
  removes("so does one that only feeds itself", /multiply/, "void f(int n) { int b = 1; while (n--) b = b * 3; }");
  keeps(
    "a value that a jump passes to one that is needed stays",
    /multiply/,
    "int f(int a, int c) { if (c) a *= 3; return a; }",
  );
  keeps("a call stays", CALL, "int g(void) { return 1; } void f(void) { int b = g(); }");
  keeps("a store stays", STORE, "void f(int *p) { *p = 1; }");
}

{
  const { removes, leavesAlone } = expectationsOf(passesAfter("inline", widenLoads, removeDeadCode));
  const reading = (value: string, type = "unsigned char") =>
    `long f(${type} *p, ${type} *q, int i) { return ${value}; }`;
  removes("four bytes in order are one load", LOAD, reading("p[0] | p[1] << 8 | p[2] << 16 | p[3] << 24"), 1);
  removes("so are two at an index, added", LOAD, reading("p[i + 1] * 256 + p[i]"), 1);
  removes("and masked signed ones", LOAD, reading("(p[0] & 255) | (p[1] & 255) << 8", "signed char"), 1);
  leavesAlone("a signed byte spreads its sign", reading("p[0] | p[1] << 8", "signed char"));
  leavesAlone("the other byte order is no load", reading("p[0] << 8 | p[1]"));
  leavesAlone("nor are bytes with a gap", reading("p[0] | p[2] << 8"));
  leavesAlone("or from two pointers", reading("p[0] | q[1] << 8"));
  leavesAlone("or with a store between", reading("(i = p[0], *q = 0, i | p[1] << 8)"));
}

{
  const { removes, keeps } = expectationsOf(passesAfter("inline", dropNeedlessCuts));
  const using = (use: string) => `int f(short *p, int a) { short b = a * 3; ${use}; return 0; }`;
  removes("a value that is only added and stored is not cut down", /extend16/, using("*p = b + 1"));
  keeps("one whose high bits are shifted down is", /extend16\(%2/, using("*p = b >> 4"));
  keeps("so is one that is stored whole", /extend16/, using("*(int *)p = b + 1"));
  keeps("or compared", /extend16/, using("if (b > 0) return 1"));
}

{
  const { removes, leavesAlone } = expectationsOf(passesAfter("inline", removeDeadStores));
  const twice = (between: string) => `int f(int *p, int *q, int a) { *p = 1; ${between}; *p = 2; return a; }`;
  removes("a store that is overwritten goes", STORE, twice("a += p[1]"), 1);
  removes("so does a global's value", /@ita.g =/, "int g; int f(int a) { g = 1; g = a; return g; }", 1);
  leavesAlone("unless a load may see it", twice("a = *q"));
  leavesAlone("or the function may return first", twice("if (a) return 0"));
  leavesAlone("or only part of it is", "void f(int *p) { *p = 1; *(char *)p = 2; }");
}

test.run();
