/* Linked into a native program, this writes its cost to the file that COST_REPORT names, as trial.ts does for a module. */
#include <stdio.h>
#include <time.h>

static clock_t start;

__attribute__((constructor)) static void begin(void) { start = clock(); }

/* getrusage's figure would start at the size of the parent process. */
static long peak_bytes(void) {
    FILE *status = fopen("/proc/self/status", "r");
    long kilobytes = 0;
    char line[256];
    while (fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %ld", &kilobytes);
    fclose(status);
    return 1024 * kilobytes;
}

__attribute__((destructor)) static void report(void) {
    double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    FILE *file = fopen(COST_REPORT, "w");
    fprintf(file, "{ \"seconds\": %f, \"peakBytes\": %ld }", seconds, peak_bytes());
    fclose(file);
}

/* Some kernels leave their blocks to the exit, which LeakSanitizer would turn into a failure. */
int __lsan_is_turned_off(void) { return 1; }
