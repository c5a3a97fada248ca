/* Counts random words in a table with open addressing, which grows. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "random.h"

#define WORDS 6000000

typedef struct {
    char word[12];
    uint32_t hash;
    int count;
} Entry;

typedef struct {
    Entry *entries;
    uint32_t capacity, used;
} Table;

static uint32_t hash_of(const char *word) {
    uint32_t hash = 2166136261u;
    while (*word) hash = (hash ^ (unsigned char)*word++) * 16777619u;
    return hash;
}

static Entry *find(const Table *table, const char *word, uint32_t hash) {
    uint32_t mask = table->capacity - 1;
    for (uint32_t index = hash & mask;; index = (index + 1) & mask) {
        Entry *entry = &table->entries[index];
        if (entry->count == 0 || (entry->hash == hash && strcmp(entry->word, word) == 0)) return entry;
    }
}

static void grow(Table *table) {
    Table old = *table;
    table->capacity = old.capacity ? old.capacity * 2 : 16;
    table->entries = calloc(table->capacity, sizeof(Entry));
    for (uint32_t i = 0; i < old.capacity; i++) {
        const Entry *entry = &old.entries[i];
        if (entry->count) *find(table, entry->word, entry->hash) = *entry;
    }
    free(old.entries);
}

static void count_word(Table *table, const char *word) {
    uint32_t hash = hash_of(word);
    if (table->used * 2 >= table->capacity) grow(table);
    Entry *entry = find(table, word, hash);
    if (entry->count++ > 0) return;
    strcpy(entry->word, word);
    entry->hash = hash;
    table->used++;
}

int main(void) {
    Table table = {NULL, 0, 0};
    uint32_t checksum = 0;
    for (int i = 0; i < WORDS; i++) {
        char word[12];
        uint32_t bits = next_random();
        int length = 2 + (int)(bits % 6);
        for (int j = 0; j < length; j++) word[j] = "etao"[(bits >> (8 + 2 * j)) & 3];
        word[length] = 0;
        count_word(&table, word);
    }
    for (uint32_t i = 0; i < table.capacity; i++) checksum += table.entries[i].hash * (uint32_t)table.entries[i].count;
    printf("%u words, checksum %u\n", table.used, checksum);
    return 0;
}
