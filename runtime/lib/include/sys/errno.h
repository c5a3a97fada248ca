/* An older name. */
#include <errno.h>
