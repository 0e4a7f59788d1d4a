#ifndef TREE_H
#define TREE_H
#define TABLE_SIZE 7

typedef enum { LEAF, NAME, ADD = 10, SUBTRACT, MULTIPLY, DIVIDE, CALL } Kind;

typedef struct node {
    Kind kind;
    union { double number; char *name; };
    struct node *left, *right; /* null in a leaf */
} Node;

struct symbol { char name[16]; float value; struct symbol *next; };

Node *leaf(double number);
Node *named(Kind kind, const char *name, Node *operand);
Node *branch(Kind kind, Node *left, Node *right);
struct symbol *lookup(const char *name);
double evaluate(const Node *tree);
void dump(void);
#endif
