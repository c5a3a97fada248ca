import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatted } from "./format-properties.ts";

function formats(name: string, path: string, before: string, after: string, others = {}) {
  test(name, async () => {
    const files = { [path]: before, ...others };
    assert.is(await formatted({ files }, path), after);
    assert.is(await formatted({ files }, path, after), after);
  });
}

formats(
  "C: statements, braces and bodies without them",
  "a.c",
  `int f(int n)
{


int s=0;if(n)
if(s)
s++;
else
s--;
else if(n<0){s=1;s=2;}
else{s=3;}
do
{
s--;
}
while(s);
switch(n){case 1:case 2:s=1;break;
// The rest.
default:return s?n:-n;}
end:
return f(s+
n);
}`,
  `int f(int n) {
    int s = 0;
    if (n)
        if (s)
            s++;
        else
            s--;
    else if (n < 0) {
        s = 1;
        s = 2;
    } else {
        s = 3;
    }
    do {
        s--;
    } while (s);
    switch (n) {
        case 1:
        case 2:
            s = 1;
            break;
        // The rest.
        default: return s ? n : -n;
    }
end:
    return f(s +
             n);
}
`,
);

formats(
  "C: pointers, casts, signs and lists",
  "a.c",
  `typedef struct node{int v;struct node*next;}Node;
enum E{A,B=2};
int m[2][2]={{1,2},{3,-4}};
int g(Node*p,int n,int(*h)(Node*)){Node x={.v=1,.next=&x},*q=(Node*)&x;return(int)-n*p->v- -n+sizeof*q+h(q);}
`,
  `typedef struct node {
    int v;
    struct node *next;
} Node;
enum E { A, B = 2 };
int m[2][2] = {{1, 2}, {3, -4}};
int g(Node *p, int n, int (*h)(Node *)) {
    Node x = {.v = 1, .next = &x}, *q = (Node *) &x;
    return (int) -n * p->v - -n + sizeof *q + h(q);
}
`,
);

formats(
  "C: what the preprocessor reads stays as it is",
  "a.c",
  `#include "show.h"
  #define MAX(a,b) ((a)>(b)?\\
   (a):(b))
#if 0
it's   junk {
#endif
#ifdef A
int f(int a){
#else
int f(int a,int b){
#endif
SHOW(a+a);return MAX(a,1+a);}
`,
  `#include "show.h"
#define MAX(a,b) ((a)>(b)?\\
   (a):(b))
#if 0
it's   junk {
#endif
#ifdef A
int f(int a) {
#else
int f(int a,int b){
#endif
    SHOW(a+a);
    return MAX(a, 1 + a);
}
`,
  { "show.h": "#define TEXT(x) #x\n#define SHOW(x) TEXT(x)\n" },
);

formats(
  "C: a missing header or an unknown name does not matter",
  "a.c",
  "#include <gtk/gtk.h>\nint f(GtkWidget*w){return g(w);}\n",
  "#include <gtk/gtk.h>\nint f(GtkWidget *w) { return g(w); }\n",
);

formats(
  "comments stay with their lines",
  "a.c",
  "/* One\n * two */\nint f(/* none */void)   // heading\n{\n// first\nreturn 1;/* last */\n// end\n}\n",
  "/* One\n * two */\nint f(/* none */ void)   // heading\n{\n    // first\n    return 1; /* last */\n    // end\n}\n",
);

formats(
  "Ita: classes, contracts, generics and sets",
  "a.ita",
  `class Box<T>{
T item;public:
set s;
void put(T x)
pre(x!=NULL)
pos(1 in s){item=x;s={1..3}+{5};}
invariant:(1<2)
}
class Pair:Box<Box<Pair>>{}
`,
  `class Box<T> {
    T item;
public:
    set s;
    void put(T x)
    pre (x != NULL)
    pos (1 in s)
    {
        item = x;
        s = {1..3} + {5};
    }
    invariant: (1 < 2)
}
class Pair: Box<Box<Pair>> {}
`,
);

formats(
  "Supernova",
  "a.sn",
  "P{class A{int n;int f(int k){return(A)this.n*-k}}\nA a=new A();if not(a.n>0){print(1);skip}else{skip}}",
  `P {
  class A {
    int n;
    int f(int k) { return (A) this.n * -k }
  }
  A a = new A();
  if not (a.n > 0) {
    print(1);
    skip
  } else {
    skip
  }
}
`,
);

formats(
  "Lingmas's imports, with or without a `;`, and its inner definitions",
  "a.lgm",
  "import < lib/int-list.lgm >\nimport b\nimport <c> ;\nvoid f(){\nstruct t;\nint g(t*a){return 1;}\nstruct t{t r;};}",
  `import <lib/int-list.lgm>
import b
import <c>;
void f() {
  struct t;
  int g(t *a) { return 1; }
  struct t { t r; };
}
`,
);

formats(
  "Lingmas",
  "a.lgm",
  "STRUCT S{int v[1..3];};\nprocedure p(S*s,int*n){try{n=int(2.5)^2;}catch(Error e){n--;throw e;}}\nint a[]={1,-2};do{a[0]++;a[1]++;}while(a[0]<3);",
  `STRUCT S { int v[1..3]; };
procedure p(S *s, int *n) {
  try {
    n = int(2.5) ^ 2;
  } catch (Error e) {
    n--;
    throw e;
  }
}
int a[] = {1, -2};
do {
  a[0]++;
  a[1]++;
} while (a[0] < 3);
`,
);

formats(
  "LL",
  "a.ll",
  `module M is const K is 2;
type t is functions | F(x):integer=>y:=#x;return y! | G(x)=>return x$F endtype;
begin forall i in 1..K do case i of |1=>a:=<<1,{2}>>; a[1]:=-i
|2=>exit else exit endcase endforall;
repeat if a=1 then b:=1 elsif a=2 then b:=2;c:=3 else b:=4 endif until true endmodule`,
  `module M is
const K is 2;
type t is
  functions
  | F(x): integer =>
      y := #x;
      return y!
  | G(x) => return x$F
endtype;
begin
  forall i in 1..K do
    case i of
    | 1 =>
        a := <<1, {2}>>;
        a[1] := -i
    | 2 => exit
    else exit
    endcase
  endforall;
  repeat
    if a = 1 then
      b := 1
    elsif a = 2 then
      b := 2;
      c := 3
    else
      b := 4
    endif
  until true
endmodule
`,
);

const BOL =
  "class A\nmethod m(x,y)\nvars z\nbegin\nif x gt -1 then\nz=x+-2\nelse\nreturn y\nend-if\nreturn z\nend-method\nend-class\nbegin\nA.m._insert(1):if x eq 1 then\nend\n";

formats(
  "BOL",
  "a.bol",
  BOL,
  `class A
  method m(x, y)
  vars z
  begin
    if x gt -1 then
      z = x + -2
    else
      return y
    end-if
    return z
  end-method
end-class
begin
  A.m._insert(1): if x eq 1 then
end
`,
);

formats(
  "BOL: the blanks that `io.dump` would show stay",
  "a.bol",
  "begin\nvars a\na=1\nio.dump(a)\nend\n",
  "begin\n  vars a\n  a=1\n  io.dump(a)\nend\n",
);

test("each line keeps its own end, and new ones get the commonest", async () => {
  const text = "int a;int b;\r\n int c;\n\r\nint d;";
  assert.is(await formatted({ files: { "a.c": text } }, "a.c"), "int a;\r\nint b;\r\nint c;\n\r\nint d;\r\n");
});

test("a byte-order mark in an editor's text takes a column", async () => {
  const text = "\ufeffint  a;int b;\n";
  assert.is(await formatted({ files: { "a.c": text } }, "a.c"), "\ufeffint a;\nint b;\n");
});

test.run();
