/* `errno`, and what its values mean. */
#include <string.h>
#include "../number/number.h"
#include "../wasi.h"

/*
 * The library records errors in a variable with no address, which reaches `errno` only when the program asks for it.
 * So `sqrt` writes no memory, and where `errno` is never used the optimiser removes the recording altogether.
 */
static int pending_error;

inline void __set_error(int code) {
  pending_error = code;
}

int *__errno_location(void) {
  static int error;
  if (pending_error) error = pending_error;
  pending_error = 0;
  return &error;
}

/* By WASI's number. Its last one, for a path outside the working folder, is shown as a lack of permission. */
static const Byte FROM_WASI[] = {
    [2] = EACCES, [6] = EAGAIN, [8] = EBADF, [10] = EBUSY, [20] = EEXIST, [21] = EFAULT,
    [22] = EFBIG, [25] = EILSEQ, [27] = EINTR, [28] = EINVAL, [31] = EISDIR, [32] = ELOOP,
    [33] = EMFILE, [37] = ENAMETOOLONG, [44] = ENOENT, [48] = ENOMEM, [51] = ENOSPC, [52] = ENOSYS,
    [54] = ENOTDIR, [55] = ENOTEMPTY, [58] = ENOTSUP, [61] = EOVERFLOW, [63] = EPERM, [64] = EPIPE,
    [69] = EROFS, [70] = ESPIPE, [75] = EXDEV, [76] = EACCES,
};

bool __succeeded(int error) {
  if (error == 0) return true;
  __set_error((size_t)error < sizeof FROM_WASI && FROM_WASI[error] ? FROM_WASI[error] : EIO);
  return false;
}

static char *describe_unknown(int code) {
  static const char prefix[] = "Unknown error ";
  static char description[sizeof prefix + INTEGER_DIGITS];
  char *first = __write_decimal(description + sizeof description - 1, magnitude_of(code));
  if (code < 0) *--first = '-';
  return memcpy(first - (sizeof prefix - 1), prefix, sizeof prefix - 1);
}

char *strerror(int code) {
  switch (code) {
    case 0: return "Success";
    case EPERM: return "Operation not permitted";
    case ENOENT: return "No such file or directory";
    case EINTR: return "Interrupted system call";
    case EIO: return "Input/output error";
    case EBADF: return "Bad file descriptor";
    case EAGAIN: return "Resource temporarily unavailable";
    case ENOMEM: return "Cannot allocate memory";
    case EACCES: return "Permission denied";
    case EBUSY: return "Device or resource busy";
    case EEXIST: return "File exists";
    case ENOTDIR: return "Not a directory";
    case EISDIR: return "Is a directory";
    case EINVAL: return "Invalid argument";
    case EMFILE: return "Too many open files";
    case ENOSPC: return "No space left on device";
    case ESPIPE: return "Illegal seek";
    case EROFS: return "Read-only file system";
    case EPIPE: return "Broken pipe";
    case EDOM: return "Numerical argument out of domain";
    case ERANGE: return "Numerical result out of range";
    case ENAMETOOLONG: return "File name too long";
    case ENOSYS: return "Function not implemented";
    case ENOTEMPTY: return "Directory not empty";
    case ELOOP: return "Too many levels of symbolic links";
    case EOVERFLOW: return "Value too large for defined data type";
    case EILSEQ: return "Invalid or incomplete multibyte or wide character";
    case ESRCH: return "No such process";
    case ENXIO: return "No such device or address";
    case E2BIG: return "Argument list too long";
    case ENOEXEC: return "Exec format error";
    case ECHILD: return "No child processes";
    case EFAULT: return "Bad address";
    case EXDEV: return "Invalid cross-device link";
    case ENODEV: return "No such device";
    case ENFILE: return "Too many open files in system";
    case ENOTTY: return "Inappropriate ioctl for device";
    case ETXTBSY: return "Text file busy";
    case EFBIG: return "File too large";
    case EMLINK: return "Too many links";
    case EDEADLK: return "Resource deadlock avoided";
    case ENOLCK: return "No locks available";
    case ENOMSG: return "No message of desired type";
    case ENODATA: return "No data available";
    case EPROTO: return "Protocol error";
    case EBADMSG: return "Bad message";
    case EMSGSIZE: return "Message too long";
    case ENOTSUP: return "Operation not supported";
    case ENOBUFS: return "No buffer space available";
    case ETIMEDOUT: return "Connection timed out";
    case EALREADY: return "Operation already in progress";
    case EINPROGRESS: return "Operation now in progress";
    case ESTALE: return "Stale file handle";
    case EDQUOT: return "Disk quota exceeded";
    case ECANCELED: return "Operation canceled";
    default: return describe_unknown(code);
  }
}
