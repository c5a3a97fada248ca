/* Inserts and removes random keys in a treap whose nodes come from malloc. */
#include <stdio.h>
#include <stdlib.h>
#include "random.h"

#define KEYS 20000
#define OPERATIONS 2000000

typedef struct Node {
    struct Node *left, *right;
    uint32_t key, priority;
} Node;

static Node *join(Node *low, Node *high) {
    if (low == NULL) return high;
    if (high == NULL) return low;
    if (low->priority > high->priority) {
        low->right = join(low->right, high);
        return low;
    }
    high->left = join(low, high->left);
    return high;
}

static void split(Node *node, uint32_t key, Node **low, Node **high) {
    if (node == NULL) {
        *low = *high = NULL;
    } else if (node->key < key) {
        *low = node;
        split(node->right, key, &node->right, high);
    } else {
        *high = node;
        split(node->left, key, low, &node->left);
    }
}

static Node **child_toward(Node *node, uint32_t key) {
    return key < node->key ? &node->left : &node->right;
}

static void insert(Node **link, uint32_t key) {
    Node *node = malloc(sizeof *node);
    node->key = key;
    node->priority = next_random();
    while (*link && (*link)->priority > node->priority) link = child_toward(*link, key);
    split(*link, key, &node->left, &node->right);
    *link = node;
}

static int remove_key(Node **link, uint32_t key) {
    while (*link && (*link)->key != key) link = child_toward(*link, key);
    Node *node = *link;
    if (node == NULL) return 0;
    *link = join(node->left, node->right);
    free(node);
    return 1;
}

static uint32_t checksum(const Node *node, uint32_t depth) {
    return node ? node->key * depth + checksum(node->left, depth + 1) + checksum(node->right, depth + 1) : 0;
}

int main(void) {
    Node *root = NULL;
    for (int i = 0; i < OPERATIONS; i++) {
        uint32_t key = next_random() % KEYS;
        if (!remove_key(&root, key)) insert(&root, key);
    }
    printf("%u\n", checksum(root, 1));
    return 0;
}
