/* LZ77 with hash chains: compresses made-up text, expands it again, and takes its CRC. */
#include <stdio.h>
#include <string.h>
#include "random.h"

#define SIZE 4000000
#define WINDOW 32768
#define BUCKETS 16384
#define MIN_MATCH 4
#define MAX_MATCH 130
#define MAX_PROBES 24

static unsigned char text[SIZE + 16], packed[2 * SIZE], unpacked[SIZE];
static int newest[BUCKETS], older[WINDOW];

static void make_text(void) {
    static const char *const syllables[] = {"cru", "zei", "ro ", "do ", "sul", " es", "tre", "la",
                                            "s, ", "noi", "te ", "cla", "ra",  ". ",  "mar", "e "};
    for (int at = 0; at < SIZE;) {
        uint32_t bits = next_random();
        for (const char *letter = syllables[bits & (bits >> 9 | 5) & 15]; *letter; letter++) text[at++] = *letter;
    }
}

static int bucket_at(int at) {
    uint32_t word = text[at] | text[at + 1] << 8 | text[at + 2] << 16 | (uint32_t)text[at + 3] << 24;
    return (int)(word * 2654435761u >> 18);
}

static void remember(int at) {
    int bucket = bucket_at(at);
    older[at % WINDOW] = newest[bucket];
    newest[bucket] = at;
}

static int longest_match(int at, int *distance) {
    int best = 0, limit = SIZE - at < MAX_MATCH ? SIZE - at : MAX_MATCH;
    int start = newest[bucket_at(at)];
    for (int probes = 0; probes < MAX_PROBES && start > 0 && at - start < WINDOW; probes++) {
        int length = 0;
        while (length < limit && text[start + length] == text[at + length]) length++;
        if (length > best) {
            best = length;
            *distance = at - start;
        }
        start = older[start % WINDOW];
    }
    return best;
}

/* A byte under 128 is itself; any other gives a length, and the next two a distance. */
static int compress(void) {
    unsigned char *out = packed;
    for (int at = 0; at < SIZE;) {
        int distance = 0, length = longest_match(at, &distance);
        if (length < MIN_MATCH) {
            *out++ = text[at];
            length = 1;
        } else {
            *out++ = (unsigned char)(128 + length - MIN_MATCH);
            *out++ = (unsigned char)distance;
            *out++ = (unsigned char)(distance >> 8);
        }
        while (length-- > 0) remember(at++);
    }
    return (int)(out - packed);
}

static void expand(const unsigned char *in, const unsigned char *end, unsigned char *out) {
    while (in < end) {
        int code = *in++;
        if (code < 128) {
            *out++ = (unsigned char)code;
            continue;
        }
        const unsigned char *from = out - (in[0] | in[1] << 8);
        in += 2;
        for (int length = code - 128 + MIN_MATCH; length > 0; length--) *out++ = *from++;
    }
}

static uint32_t crc_of(const unsigned char *bytes, int count) {
    uint32_t table[256], crc = 0xffffffffu;
    for (uint32_t i = 0; i < 256; i++) {
        table[i] = i;
        for (int bit = 0; bit < 8; bit++) table[i] = table[i] & 1 ? 0xedb88320u ^ table[i] >> 1 : table[i] >> 1;
    }
    for (int i = 0; i < count; i++) crc = table[(crc ^ bytes[i]) & 255] ^ crc >> 8;
    return ~crc;
}

int main(void) {
    make_text();
    int size = compress();
    expand(packed, packed + size, unpacked);
    printf("%d bytes, crc %08x, %s\n", size, crc_of(unpacked, SIZE), memcmp(text, unpacked, SIZE) ? "lost" : "intact");
    return 0;
}
