/* More error numbers. Each stands alone and none is a macro, so a program may take any of the names for itself. */
#pragma once

enum { ESRCH = 3 };
enum { ENXIO = 6 };
enum { E2BIG = 7 };
enum { ENOEXEC = 8 };
enum { ECHILD = 10 };
enum { EWOULDBLOCK = 11 };
enum { EFAULT = 14 };
enum { EXDEV = 18 };
enum { ENODEV = 19 };
enum { ENFILE = 23 };
enum { ENOTTY = 25 };
enum { ETXTBSY = 26 };
enum { EFBIG = 27 };
enum { EMLINK = 31 };
enum { EDEADLK = 35 };
enum { ENOLCK = 37 };
enum { ENOMSG = 42 };
enum { ENODATA = 61 };
enum { EPROTO = 71 };
enum { EBADMSG = 74 };
enum { EMSGSIZE = 90 };
enum { ENOTSUP = 95 };
enum { EOPNOTSUPP = 95 };
enum { ENOBUFS = 105 };
enum { ETIMEDOUT = 110 };
enum { EALREADY = 114 };
enum { EINPROGRESS = 115 };
enum { ESTALE = 116 };
enum { EDQUOT = 122 };
enum { ECANCELED = 125 };
