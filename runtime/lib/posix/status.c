/* What is known of files. WASI has no owners and no permissions, so every file has the usual ones. */
#include <utime.h>
#include "../stdio/descriptor.h"
#include "../stdio/folders.h"
#include "../time/clocks.h"

#define PERMISSIONS 07777
#define BLOCK_SIZE 4096
/* The unit of `st_blocks`. */
#define SECTOR_SIZE 512

static mode_t mode_of(int type) {
  switch (type) {
    case TYPE_FILE: return S_IFREG | 0644;
    case TYPE_FOLDER: return S_IFDIR | 0755;
    case TYPE_LINK: return S_IFLNK | 0777;
    case TYPE_DEVICE: return S_IFCHR | 0620;
    case TYPE_BLOCK_DEVICE: return S_IFBLK | 0660;
    default: return S_IFIFO | 0600;
  }
}

static int convert(const FileStatus *known, struct stat *status) {
  *status = (struct stat){
      .st_dev = known->device,
      .st_ino = known->serial,
      .st_nlink = known->links,
      .st_mode = mode_of(known->type),
      .st_uid = getuid(),
      .st_gid = getgid(),
      .st_size = known->size,
      .st_blksize = BLOCK_SIZE,
      .st_blocks = (known->size + BLOCK_SIZE - 1) / BLOCK_SIZE * (BLOCK_SIZE / SECTOR_SIZE),
      .st_atim = moment_of(known->accessed),
      .st_mtim = moment_of(known->modified),
      .st_ctim = moment_of(known->changed),
  };
  status->st_atime = status->st_atim.tv_sec;
  status->st_mtime = status->st_mtim.tv_sec;
  status->st_ctime = status->st_ctim.tv_sec;
  return 0;
}

/* A program may walk the path that `getcwd` gave it, and learns only that each step is a folder. */
static int examine(const char *path, int lookup_flags, struct stat *status) {
  FileStatus known = {.type = TYPE_FOLDER, .links = 1};
  if (__leads_to_root(path)) return convert(&known, status);
  Location place;
  if (!__locate(path, &place)) return -1;
  int error = __path_filestat_get(place.folder, lookup_flags, place.path, place.size, &known);
  return __succeeded(error) ? convert(&known, status) : -1;
}

int stat(const char *path, struct stat *status) {
  REQUIRE(path && status);
  return examine(path, FOLLOW_LINKS, status);
}

int lstat(const char *path, struct stat *status) {
  REQUIRE(path && status);
  return examine(path, 0, status);
}

int fstat(int descriptor, struct stat *status) {
  REQUIRE(status);
  FileStatus known;
  return __succeeded(__fd_filestat_get(host_of(descriptor), &known)) ? convert(&known, status) : -1;
}

/* The one way to learn whether a file may be used is to open it. A pipe is not tried, since that would wait. */
int access(const char *path, int wanted) {
  REQUIRE(path);
  struct stat status;
  if (wanted & ~(R_OK | W_OK | X_OK)) return failure(EINVAL);
  if (stat(path, &status) != 0) return -1;
  bool is_folder = S_ISDIR(status.st_mode);
  if (wanted & X_OK && !is_folder) return failure(EACCES);
  if (wanted == F_OK || !(is_folder || S_ISREG(status.st_mode))) return 0;
  int flags = is_folder ? O_DIRECTORY : !(wanted & W_OK) ? O_RDONLY : wanted & R_OK ? O_RDWR : O_WRONLY;
  int descriptor = __open_descriptor(path, flags);
  return descriptor < 0 ? -1 : close(descriptor);
}

/* As on a disk that keeps no permissions, only those that a file already has can be set. */
static int keep_permissions(const struct stat *status, mode_t wanted) {
  return (status->st_mode ^ wanted) & PERMISSIONS ? failure(EPERM) : 0;
}

int chmod(const char *path, mode_t permissions) {
  REQUIRE(path);
  struct stat status;
  return stat(path, &status) != 0 ? -1 : keep_permissions(&status, permissions);
}

int fchmod(int descriptor, mode_t permissions) {
  struct stat status;
  return fstat(descriptor, &status) != 0 ? -1 : keep_permissions(&status, permissions);
}

/* An ordinary user cannot give a file away. */
static int keep_owner(uid_t user, gid_t group) {
  return (user == (uid_t)-1 || user == getuid()) && (group == (gid_t)-1 || group == getgid()) ? 0 : failure(EPERM);
}

int chown(const char *path, uid_t user, gid_t group) {
  REQUIRE(path);
  return access(path, F_OK) != 0 ? -1 : keep_owner(user, group);
}

int fchown(int descriptor, uid_t user, gid_t group) {
  return host_of(descriptor) == CLOSED ? failure(EBADF) : keep_owner(user, group);
}

int utimes(const char *path, const struct timeval *times) {
  REQUIRE(path);
  int64_t accessed = times ? nanoseconds_in(&times[0]) : 0, modified = times ? nanoseconds_in(&times[1]) : 0;
  Location place;
  if (!__locate(path, &place)) return -1;
  return outcome_of(__path_filestat_set_times(place.folder, FOLLOW_LINKS, place.path, place.size, accessed, modified,
                                              times ? TIMES_GIVEN : TIMES_NOW));
}

int utime(const char *path, const struct utimbuf *times) {
  REQUIRE(path);
  return utimes(path, times ? (struct timeval[]){{times->actime}, {times->modtime}} : NULL);
}
