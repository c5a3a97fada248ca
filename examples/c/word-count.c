/* Counts the words of the input in a search tree, and lists them in alphabetical order. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct node {
    char *word;
    int count;
    struct node *left, *right;
};

static void add(struct node **place, const char *word) {
    while (*place != NULL && strcmp(word, (*place)->word) != 0)
        place = strcmp(word, (*place)->word) < 0 ? &(*place)->left : &(*place)->right;
    if (*place == NULL) {
        *place = calloc(1, sizeof **place);
        if (*place == NULL || ((*place)->word = strdup(word)) == NULL) exit(EXIT_FAILURE);
    }
    (*place)->count++;
}

static void print(const struct node *tree) {
    if (tree == NULL) return;
    print(tree->left);
    printf("%3d %s\n", tree->count, tree->word);
    print(tree->right);
}

static void release(struct node *tree) {
    if (tree == NULL) return;
    release(tree->left);
    release(tree->right);
    free(tree->word);
    free(tree);
}

int main(void) {
    struct node *tree = NULL;
    char word[64];
    while (scanf("%63s", word) == 1) {
        for (char *letter = word; *letter != '\0'; letter++) *letter = tolower((unsigned char) *letter);
        add(&tree, word);
    }
    print(tree);
    release(tree);
    return 0;
}
