#include "sample.h"

static char block[20000];

static unsigned checksum(size_t size) {
  unsigned sum = 0;
  for (size_t position = 0; position < size; position++) sum = sum * 31 + (unsigned char)block[position];
  return sum;
}

static void write_something(FILE *file) {
  switch (below(3)) {
    case 0: fputc('a' + below(26), file); break;
    case 1: fprintf(file, "%d\n", below(100000)); break;
    default: fputs(any_string(block, below(8) ? 50 : sizeof block - 1, "abcdefghijklm \n"), file);
  }
}

static void read_something(FILE *file) {
  size_t size;
  int byte;
  switch (below(3)) {
    case 0:
      printf("byte %d", byte = fgetc(file));
      if (below(2)) ungetc(byte, file);
      break;
    case 1:
      printf("line %u", fgets(block, 2 + below(40), file) ? checksum(strlen(block)) : 0);
      break;
    default:
      size = fread(block, 1, below(below(8) ? 50 : sizeof block), file);
      printf("block %d %u", (int)size, checksum(size));
  }
  printf(" %d ", feof(file) != 0);
}

/* C asks for a seek between reading and writing, so each run of one or the other starts with one. */
static void exercise(const char *mode) {
  FILE *file = fopen("sampled.bin", mode);
  for (int round = 0; round < 200; round++) {
    int origin = below(3), is_writing = below(2);
    long back = below(ftell(file) + 1);
    fseek(file, origin == SEEK_SET ? back : -back / 8, origin);
    for (int steps = 1 + below(5); steps > 0; steps--) {
      if (is_writing) write_something(file);
      else read_something(file);
      printf("at %ld\n", ftell(file));
    }
  }
  fclose(file);
}

int main(void) {
  exercise("w+b");
  exercise("r+b");
  exercise("a+b");
  return remove("sampled.bin");
}
