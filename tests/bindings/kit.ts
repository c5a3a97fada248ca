/** A library in the usual manner of C, and a typed use of its bindings. */

export const KIT_HEADER = `#ifndef KIT_H
#define KIT_H
#include <stddef.h>
#include <stdint.h>
#define KIT_MAJOR 2 /* The release. */
#define KIT_QUOTE(x) #x
#define KIT_TEXT(x) KIT_QUOTE(x)
#define KIT_NAME "kit " KIT_TEXT(KIT_MAJOR)
#define KIT_MASK (~(uint32_t)15)
#define KIT_BIG (1L << 40)
#define KIT_HALF (1 / 2.0)
#define KIT_NEXT (GREEN + 1)
#define KIT_POINT_SIZE sizeof(kit_point)
#define KIT_NOWHERE ((kit_listener)-1)
#define KIT_API extern
#define KIT_BEGIN do {
#define KIT_CALL kit_name()
#define KIT_LOST (nobody + 1)
#define KIT_TYPE unsigned long
enum kit_color { RED, GREEN = 5 };
typedef struct {
  int x; // Across.
  int y;
} kit_point;
typedef struct kit_box kit_box;
typedef int (*kit_listener)(int);
typedef struct kit_stream { const unsigned char *next; int left; void (*sink)(int); void *self; } kit_stream;
extern const int kit_limit, kit_primes[];
extern const char *kit_version;
extern int kit_calls;
static inline int kit_square(int n) { return n * n; }
// Adds up with \`step\`, */ and all.
KIT_API double kit_fold(const int *items, int count, double (*step)(double sum, int item));
/*
 * Sorts.
 * In place.
 */
void
kit_sort(int *, size_t, int (*)(const void *, const void *));
int kit_visit(const char *(*visitor)(const char *, long, kit_point));
kit_listener kit_listen(kit_listener listener);
kit_listener kit_doubler(void);
int kit_fire(int n);
const char *kit_join(const char *const *words);
void kit_reverse(const char **words, int count);
void kit_open(kit_box **out, int size);
int kit_size(const kit_box *box);
void kit_swap_rows(int **rows);
void kit_transpose(double m[2][2]);
int kit_trace(int n, int m[n][n]);
int kit_longest(char names[][8], int count);
char *kit_repeat(char letter, int count);
const char *kit_name(void);
void kit_explain(char **message);
void kit_invert(unsigned char *bytes, int count);
unsigned kit_address(const void *pointer);
void kit_start(kit_stream *stream);
int kit_pump(kit_stream *stream);
int kit_copy(const char *from, const char *to);
#endif
`;

export const KIT_SOURCE = `#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "kit.h"
#define KIT_PRIVATE 1
struct kit_box { int size; };
const int kit_limit = 7, kit_primes[] = {2, 3, 5};
const char *kit_version = "2.0";
int kit_calls;
static kit_listener current;
int kit_helper(int n) { return 2 * n; }
double kit_fold(const int *items, int count, double (*step)(double, int)) {
  volatile char room[20000];
  double sum = room[count] = 0;
  for (int i = 0; i < count; i++) sum = step(sum, items[i]);
  return sum + room[count];
}
void kit_sort(int *items, size_t count, int (*order)(const void *, const void *)) { qsort(items, count, sizeof *items, order); }
int kit_visit(const char *(*visitor)(const char *, long, kit_point)) { return strlen(visitor("name", KIT_BIG, (kit_point){1, 2})); }
kit_listener kit_listen(kit_listener listener) { kit_listener old = current; current = listener; return old; }
kit_listener kit_doubler(void) { return kit_helper; }
int kit_fire(int n) { return current(n); }
const char *kit_join(const char *const *words) {
  static char joined[80];
  for (*joined = 0; *words; words++) strcat(strcat(joined, *words), " ");
  return joined;
}
void kit_reverse(const char **words, int count) { const char *first = words[0]; words[0] = words[count - 1]; words[count - 1] = first; }
void kit_open(kit_box **out, int size) { *out = malloc(sizeof **out); (*out)->size = size; }
int kit_size(const kit_box *box) { return box->size; }
void kit_swap_rows(int **rows) { int *first = rows[0]; rows[0] = rows[1]; rows[1] = first; rows[0][0] *= 10; }
void kit_transpose(double m[2][2]) { double corner = m[0][1]; m[0][1] = m[1][0]; m[1][0] = corner; }
int kit_trace(int n, int m[n][n]) { int sum = 0; while (n--) sum += m[n][n]; return sum; }
int kit_longest(char names[][8], int count) { return strlen(names[count - 1]); }
char *kit_repeat(char letter, int count) {
  char *text = malloc(count + 1);
  if (text) ((char *)memset(text, letter, count))[count] = 0;
  return text;
}
const char *kit_name(void) { return KIT_NAME; }
void kit_explain(char **message) { *message = strdup("why"); }
void kit_invert(unsigned char *bytes, int count) { while (count--) bytes[count] ^= 255; }
unsigned kit_address(const void *pointer) { return (unsigned)pointer; }
void kit_start(kit_stream *stream) { stream->self = stream; }
int kit_pump(kit_stream *stream) { stream->left--; stream->sink(*stream->next++); return stream->self == stream; }
int kit_copy(const char *from, const char *to) {
  FILE *in = fopen(from, "r"), *out = in ? fopen(to, "w") : NULL;
  int count = 0;
  if (!out) return -1;
  for (int c; (c = getc(in)) != EOF; count++) putc(c, out);
  return count;
}
`;

export const KIT_USE = `
import load, { type Pointer, release } from "./kit.mjs";
const kit = await load({ files: { "a.txt": "a" } });
const sum: number = kit.kit_fold([kit.RED, kit.KIT_MAJOR], 2, (total, item) => total + item);
kit.kit_visit((name, big, point) => \`\${name?.length}\${big + 1n}\${point.x}\`);
kit.kit_listen(kit.kit_listen(kit.KIT_NOWHERE));
// @ts-expect-error the callback is given a number
kit.kit_listen((text: string) => 1);
const out: (Pointer<"struct kit_box"> | null)[] = [null];
kit.kit_open(out, 1);
kit.kit_size(out[0]);
kit.kit_join(["a", "b"]);
kit.kit_transpose([[1, 2], [3, 4]]);
const text: string | undefined = kit.kit_repeat.owned(1, 1) ?? kit.kit_repeat.pointer(1, 1)?.text();
kit.$free(kit.kit_repeat.pointer(1, 1));
const pixels = kit.$buffer(Uint8ClampedArray, 4);
kit.kit_invert(new ImageData(pixels.view, 1).data, 4);
kit.kit_invert(pixels, 4);
// @ts-expect-error these are no bytes
kit.kit_invert(kit.$buffer(Float32Array, 1), 4);
const stream = kit.$struct("kit_stream");
const [state] = stream.read(1);
state.next = pixels;
state.sink = (byte) => void byte.toFixed();
stream.write([state]);
kit.kit_pump(stream);
release(pixels);
const bytes: Uint8Array | undefined = kit.$files.read("a.txt");
// @ts-expect-error the header does not declare it
kit.kit_helper(1);
`;
