import { createRandom } from "../../../tests/support/random.ts";
import { TAG_WORDS, TYPE_WORDS } from "../contestants/vocabulary.ts";
import { describeTree, type Tally } from "../harness/answers.ts";
import { ExpressionWriter } from "./expressions.ts";
import type { Form } from "./large-language.ts";
import { SourceWriter, type Node } from "./source-writer.ts";
import { identifier, phrase } from "./words.ts";

export interface Program {
  readonly text: string;
  readonly tally: Tally;
  /** The description of the tree that the text was written from. */
  readonly tree: string;
}

/** Functions in the C-like language. Given `forms`, half the statements are drawn from them. */
export function generateProgram(length: number, forms: readonly Form[] = []): Program {
  const writer = new ProgramWriter(forms);
  const tree = describeTree(writer.functions(length));
  return { text: writer.out.text, tally: writer.out.tally, tree };
}

class ProgramWriter {
  readonly out = new SourceWriter();
  readonly #random = createRandom(1);
  readonly #expressions = new ExpressionWriter(this.out, this.#random);
  readonly #forms: readonly Form[];

  constructor(forms: readonly Form[]) {
    this.#forms = forms;
  }

  *functions(length: number): Iterable<Node> {
    const { out } = this;
    while (out.length < length) {
      for (const lead of ["/* ", " * "]) {
        out.skip(lead + phrase(this.#random, 5, 12));
        out.newLine();
      }
      out.skip(" */");
      out.newLine();
      const start = out.here;
      const head = this.#declared();
      const parameters = this.#expressions.list(4, () =>
        out.node(out.here, { type: "Parameter", ...this.#declared() }),
      );
      out.skip();
      yield out.node(start, { type: "Function", ...head, parameters, body: this.#block() });
      out.newLine();
      out.newLine();
    }
  }

  #declared(): Node {
    const { out } = this;
    const random = this.#random;
    const specifiers = random.times(1, 2, () => {
      if (random.chance(0.85)) return out.word(random.pick(TYPE_WORDS));
      const tagged = `${out.word(random.pick(TAG_WORDS))} ${out.name(identifier(random))}`;
      out.skip();
      return tagged;
    });
    return { specifiers, name: out.name(identifier(random)) };
  }

  #block(): Node {
    const { out } = this;
    const start = out.here;
    out.token("{");
    out.depth++;
    const body = this.#random.times(1, out.depth === 1 ? 12 : 4, () => {
      out.newLine();
      const statement = out.node(out.here, this.#statement());
      if (this.#random.chance(0.1)) out.skip(` // ${phrase(this.#random, 2, 7)}`);
      return statement;
    });
    out.depth--;
    out.newLine();
    return out.node(start, { type: "Block", body: out.closed(body, "}") });
  }

  #statement(): Node {
    const random = this.#random;
    if (this.#forms.length > 0 && random.chance(0.5)) return this.#form(random.pick(this.#forms));
    return this.out.depth < 4 && random.chance(0.25) ? this.#compound() : this.#simple();
  }

  #compound(): Node {
    const { out } = this;
    const expressions = this.#expressions;
    const keyword = out.word(this.#random.pick(["if", "if", "if", "for", "while", "do", "switch"]));
    if (keyword === "do") {
      const body = this.#block();
      out.spaced("while");
      out.token("(");
      return out.closed({ type: "Do", body, test: out.closed(expressions.expression(), ")") }, ";");
    }
    out.token("(");
    if (keyword === "for") {
      const [first, test] = [expressions.assignment, expressions.expression].map((write) => {
        const part = write.call(expressions);
        out.word(";");
        return part;
      });
      const step = expressions.assignment();
      out.word(")");
      return { type: "For", first, test, step, body: this.#block() };
    }
    const test = expressions.expression();
    out.word(")");
    const body = this.#block();
    if (keyword !== "if") return { type: keyword === "while" ? "While" : "Switch", test, body };
    if (this.#random.chance(0.6)) return { type: "If", test, body, otherwise: null };
    out.spaced("else");
    return { type: "If", test, body, otherwise: this.#block() };
  }

  #simple(): Node {
    const { out } = this;
    const expressions = this.#expressions;
    const roll = this.#random.between(1, 100);
    if (roll <= 55) return out.closed({ type: "Effect", value: expressions.assignment() }, ";");
    if (roll <= 80) {
      const head = this.#declared();
      const value = roll <= 62 ? null : (out.spaced("="), expressions.expression());
      return out.closed({ type: "Variable", ...head, value }, ";");
    }
    if (roll <= 92) {
      const isCase = out.word(roll <= 88 ? "return" : "case") === "case";
      const value = expressions.expression();
      return out.closed({ type: isCase ? "Case" : "Return", value }, isCase ? ":" : ";");
    }
    if (roll <= 94) {
      out.word("goto");
      return out.closed({ type: "Goto", name: out.name(identifier(this.#random)) }, ";");
    }
    const type = this.#random.pick(["Break", "Continue", "Default"]);
    out.token(type.toLowerCase());
    return out.closed({ type }, type === "Default" ? ":" : ";");
  }

  #form({ type, verb, clauses }: Form): Node {
    const { out } = this;
    const node: Node = { type };
    out.token(verb);
    for (const { keyword, field } of clauses) {
      out.spaced(keyword);
      node[field] =
        field === "name" ? out.name(identifier(this.#random)) : this.#expressions.expression();
    }
    return out.closed(node, ";");
  }
}
