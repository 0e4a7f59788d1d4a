import { yyuses } from "../../features.ts";
import { yystartOfInput } from "../../shared/location.ts";
import { yytraceNames } from "../../shared/symbols.ts";
import type { YYParser } from "../parser.ts";
import { yyruleLengths, yyruleLines, yystepNames } from "../tables.ts";
import { yychildrenOf, yyoldestReading, yylinksIn, yysymbolOn } from "./graph.ts";
import type { YYLink, YYNode, YYPath, YYReading } from "./graph.ts";
import { yyruleTests } from "./tables.ts";

/** How many lines of each tree the trace of an ambiguity has. */
export const YYMOST_TRACED = 200;

/** Writes bison's trace of a parser that has split, and reports the same steps as data. */
export class YYSplitTracer {
  readonly parser: YYParser;
  lastId: number = 0;
  /** The link whose visit is waiting for a token. */
  entered: YYLink | undefined = undefined;
  /** How many stacks there were after the last token. The others have split off since. */
  oldStacks: number = 1;
  /** For each place of the base, how many tokens there are up to its end. */
  baseEnds: number[] = [];

  constructor(parser: YYParser) {
    this.parser = parser;
  }

  say(line: string): void {
    this.parser.tracer.say(line);
  }

  begin(): void {
    const { stack, tracer } = this.parser;
    if (tracer.isOn) this.baseEnds = tracer.ends.slice(0, stack.top + 1);
    this.lastId = stack.top;
    this.oldStacks = 1;
  }

  number(node: YYNode): void {
    node.id = ++this.lastId;
  }

  entering(link: YYLink): void {
    if (link !== this.entered) this.say(`Stack ${link.rank} Entering state ${link.node.state}`);
    this.entered = link;
  }

  splits({ node }: YYLink, symbol: number): void {
    this.parser.tracer.step({ kind: "split", node: node.id, state: node.state, symbol });
  }

  splitOff(rank: number, link: YYLink): void {
    this.say(`Splitting off stack ${rank} from ${link.rank}.`);
  }

  dies({ rank, node }: YYLink): void {
    this.say(`Stack ${rank} dies.`);
    this.parser.tracer.step({ kind: "die", node: node.id });
  }

  testing(rule: number, path: YYPath | undefined, rank: number): void {
    this.say(`Reducing stack ${rank} by rule ${rule} (line ${yyruleLines[rule]}):`);
    const links = yylinksIn(path);
    links.slice(links.length - yyruleLengths[rule]!).forEach((link, at) => {
      this.sayLink(`   $${at + 1} =`, link);
    });
  }

  sayLink(title: string, link: YYLink): void {
    const { value, location = yystartOfInput() } = link;
    // A `%printer` must not be given a value that is yet to be made.
    if (link.reading) this.say(`${title} nterm ${yytraceNames[yysymbolOn(link)]} ()`);
    else this.parser.tracer.saySymbol(title, yysymbolOn(link), value, location);
  }

  refused({ node, rank: own }: YYLink, rule: number, rank: number): void {
    this.say(`Parse on stack ${rank} rejected by rule ${rule} (line ${yyruleLines[rule]}).`);
    const cause = rank === own ? " (predicate failure or explicit user error)" : "";
    this.say(`Stack ${rank} dies${cause}.`);
    this.parser.tracer.step({ kind: "die", node: node.id, rule });
  }

  reduced(link: YYLink, rank: number): void {
    const { rule, children, other } = link.reading!;
    if (yyuses.predicates && yyruleTests[rule]) this.sayLink("-> $$ =", link);
    else {
      const deferred = `action deferred.  Now in state ${link.node.state}.`;
      this.say(`Reduced stack ${rank} by rule ${rule} (line ${yyruleLines[rule]}); ${deferred}`);
    }
    if (other) this.say(`Merging stack ${rank} into stack ${link.rank}.`);
    const popped = yylinksIn(children).map(({ node }) => node.id);
    this.parser.tracer.step({ kind: other ? "merge" : "grow", ...this.stepOf(link), rule, popped });
  }

  stepOf(link: YYLink): { node: number; below: number; state: number; symbol: number } {
    const { node, below } = link;
    return { node: node.id, below: below.id, state: node.state, symbol: yysymbolOn(link) };
  }

  /** Bison gives the new stacks a turn of their own, and then numbers the survivors afresh. */
  shifting(links: readonly YYLink[], stackCount: number): void {
    for (const link of links) {
      if (link.rank < this.oldStacks) continue;
      this.say(`Stack ${link.rank} Entering state ${link.node.state}`);
      this.parser.tracer.consult(this.parser.cursor.symbol);
    }
    if (links.length < stackCount) this.say("Removing dead stacks.");
    links.forEach(({ rank }, at) => rank !== at && this.say(`Rename stack ${rank} -> ${at}.`));
    if (links.length === 0) this.say("Restoring last deleted stack as stack #0.");
    this.oldStacks = links.length;
  }

  shifted(link: YYLink): void {
    this.sayLink(`On stack ${link.rank}, shifting`, link);
    this.say(`Stack ${link.rank} now in state ${link.node.state}`);
    this.parser.tracer.step({ kind: "grow", ...this.stepOf(link), popped: [] });
  }

  joining(top: YYLink): void {
    this.parser.tracer.step({ kind: "join", node: top.node.id, below: top.below.id });
  }

  running(rule: number): void {
    const { stack, tracer } = this.parser;
    tracer.stackNumber = -1;
    tracer.reducing(rule, stack.top);
    tracer.stackNumber = 0;
  }

  tookToken(place: number): void {
    const { stack, tracer } = this.parser;
    const [symbol, state] = [stack.symbolAt(place), stack.states[place]!];
    tracer.ends[place] = ++tracer.tokenCount;
    tracer.step({ kind: "shift", symbol, name: yystepNames[symbol]!, state, deferred: true });
  }

  settled(rule: number, place: number): void {
    const { stack, tracer } = this.parser;
    const [symbol, state] = [stack.symbolAt(place), stack.states[place]!];
    const [name, length] = [yystepNames[symbol]!, yyruleLengths[rule]!];
    const value = stack.values[place];
    tracer.ends[place] = tracer.tokenCount;
    tracer.step({ kind: "reduce", rule, symbol, name, length, state, value, deferred: true });
  }

  ambiguous(root: YYLink, readings: readonly YYReading[]): void {
    if (!this.parser.tracer.isOn) return;
    const baseTop = this.baseEnds.length - 1;
    const count = (position: number): number =>
      this.baseEnds[position] ?? this.baseEnds[baseTop]! + position - baseTop;
    let lines = 0;
    const draw = (link: YYLink, reading: YYReading | undefined, indent: string): void => {
      if (++lines > YYMOST_TRACED) return;
      const [from, to] = [count(link.below.position) + 1, count(link.node.position)];
      const span = from > to ? "empty" : `tokens ${from} .. ${to}`;
      const name = indent + yytraceNames[yysymbolOn(link)];
      this.say(reading ? `${name} -> <Rule ${reading.rule}, ${span}>` : `${name} <${span}>`);
      for (const child of reading ? yychildrenOf(reading) : []) {
        draw(child, child.reading && yyoldestReading(child), `${indent}  `);
      }
    };
    this.say("Ambiguity detected.");
    readings.forEach((reading, at) => {
      this.say(`Option ${at + 1},`);
      lines = 0;
      draw(root, reading, "  ");
      this.say("");
    });
  }
}
