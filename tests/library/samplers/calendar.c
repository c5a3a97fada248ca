#include <time.h>
#include "sample.h"

int main(void) {
  for (int round = 0; round < 1500; round++) {
    char line[256];
    time_t moment = (long)(draw() % 60000000000) - 20000000000;
    struct tm date = *gmtime(&moment);
    strftime(line, sizeof line, "%a %A %b %B %c %d %e %H %I %j %m %M %p %S %U %w %W %x %X %y %Y %F %T %u %%", &date);
    printf("%s %s", line, asctime(&date));
    date.tm_mon += below(60) - 30;
    date.tm_mday += below(800) - 400;
    date.tm_sec -= below(100000);
    printf("%ld ", (long)mktime(&date));
    printf("%d %d %d\n", date.tm_wday, date.tm_yday, date.tm_year);
    if (round % 100 == 0) srand(draw());
    printf("%d\n", rand());
  }
  return 0;
}
