#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "tree.h"

#define NEW(type) ((type *)calloc(1, sizeof(type)))
#define COUNT(array) (sizeof array / sizeof array[0])

static struct symbol *table[TABLE_SIZE];
static double half(double x) { return x / 2; }
static struct { char *name; double (*apply)(double); } functions[] = {
    {"sqrt", sqrt},
    {"half", half},
};

Node *branch(Kind kind, Node *left, Node *right) {
    Node *new = NEW(Node);
    new->kind = kind, new->left = left, new->right = right;
    return new;
}

Node *leaf(double number) { Node *n = branch(LEAF, NULL, 0); n->number = number; return n; }

Node *named(Kind kind, const char *name, Node *operand) {
    Node *n = branch(kind, operand, NULL);
    n->name = malloc(strlen(name) + 1);
    strcpy(n->name, name);
    return n;
}

static unsigned hash(const char *s) {
    unsigned long h = 5381;
    while (*s) h = h * 1000003 ^ *s++;
    return h % TABLE_SIZE;
}

struct symbol *lookup(const char *name) {
    struct symbol **link = &table[hash(name)];
    for (; *link != NULL; link = &(*link)->next)
        if (!strcmp((*link)->name, name)) return *link;
    *link = NEW(struct symbol);
    snprintf((*link)->name, sizeof (*link)->name, "%s", name);
    return *link;
}

double evaluate(const Node *tree) {
    switch (tree->kind) {
    case LEAF: return tree->number;
    case NAME: return lookup(tree->name)->value;
    case ADD: return evaluate(tree->left) + evaluate(tree->right);
    case SUBTRACT: return evaluate(tree->left) - evaluate(tree->right);
    case MULTIPLY: return evaluate(tree->left) * evaluate(tree->right);
    case DIVIDE: return evaluate(tree->left) / evaluate(tree->right);
    default:
        for (size_t i = 0; i < COUNT(functions); i++)
            if (strcmp(functions[i].name, tree->name) == 0) return functions[i].apply(evaluate(tree->left));
    }
    return -1;
}

static int byName(const void *a, const void *b) {
    return strcmp((*(struct symbol **)a)->name, (*(struct symbol **)b)->name);
}

void dump(void) {
    struct symbol **all = NULL, *each;
    int count = 0;
    for (int i = 0; i < TABLE_SIZE; i++)
        for (each = table[i]; each; each = each->next) {
            all = realloc(all, (count + 1) * sizeof *all);
            all[count++] = each;
        }
    if (count) qsort(all, count, sizeof *all, byName);
    while (count--) printf("%-6s%12.9f %u\n", all[count]->name, all[count]->value, hash(all[count]->name));
    free(all);
}
