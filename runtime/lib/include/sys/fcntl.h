/* An older name. */
#include <fcntl.h>
