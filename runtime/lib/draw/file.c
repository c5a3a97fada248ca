/* The file of the open picture. */
#include <fcntl.h>
#include <unistd.h>
#include "picture.h"

/* A program that draws for ever must not fill the disk. */
#define MOST_MEGABYTES 256

static int descriptor;

void __create_picture_file(const char *path) {
  descriptor = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666);
  if (descriptor >= 0) return;
  __builtin_fail("DRAW_ERROR", "cannot create `{0}`: its folder must exist, be writable, and lie in the working folder",
                 "não foi possível criar `{0}`: a pasta precisa existir, aceitar escrita e ficar na pasta de trabalho",
                 path);
}

static void require_written(bool has_succeeded) {
  if (has_succeeded) return;
  __builtin_fail("DRAW_ERROR", "cannot write the picture: is there room for it?",
                 "não foi possível gravar a imagem: há espaço para ela?");
}

void __write_picture_file(size_t offset, const Bytes *bytes) {
  if (offset + bytes->size > MOST_MEGABYTES << 20) {
    __builtin_fail("DRAW_ERROR", "the picture's file would pass {0} MB", "o arquivo da imagem passaria de {0} MB",
                   MOST_MEGABYTES);
  }
  require_written(lseek(descriptor, offset, SEEK_SET) >= 0);
  require_written(write(descriptor, bytes->start, bytes->size) == (ssize_t)bytes->size);
}

void __cut_picture_file(size_t size) {
  require_written(ftruncate(descriptor, size) == 0);
}

void __close_picture_file(void) {
  require_written(close(descriptor) == 0);
}
