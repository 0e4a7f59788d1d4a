import { END_OF_INPUT, ERROR_TOKEN, type SymbolId } from "@tsbison/grammar";
import type { RuleNumber } from "@tsbison/lexer-spec";
import type { ConflictData } from "@tsbison/report";
import type { ComponentChildren, VNode } from "preact";
import type { Page } from "../../page/page.ts";
import type { ParserModel } from "../../page/parser-model.ts";
import type { ScannerModel } from "../../page/scanner-model.ts";
import { NO_PROGRESS } from "../../stepping/events.ts";
import { canShift } from "../../stepping/simulated-parser.ts";
import { entriesOf, type Frame } from "../../stepping/timeline.ts";
import { link } from "../../ui/route.ts";
import { RuleText, StateLink, SymbolName } from "../../ui/symbols.tsx";
import { counted, shorten, withBlanks } from "../../ui/text.ts";
import { splitSentence } from "./split-panel.tsx";
import { tokenName, verbOf } from "./step-lists.tsx";

/** The step just taken, in a sentence. */
export function Narration({
  page,
  frame,
  before,
  conflict,
}: {
  page: Page;
  frame: Frame;
  before?: Frame;
  conflict?: ConflictData;
}): VNode {
  const { kind } = frame.step;
  const { parser, scanner } = page;
  const sentence =
    (scanner && scannerSentence(scanner, frame)) ??
    (parser && splitSentence(parser, frame)) ??
    (parser && before && parserSentence(parser, frame, before)) ??
    tokenSentence(page, frame);
  return (
    <p class="narration" role="status">
      <span class={`verb pill ${kind}`}>{verbOf(frame.step)}</span>
      <span>
        {sentence}
        {parser && conflict && <ConflictAhead parser={parser} conflict={conflict} />}
      </span>
    </p>
  );
}

function ConflictAhead({
  parser,
  conflict,
}: {
  parser: ParserModel;
  conflict: ConflictData;
}): VNode {
  const { state, token, shifts, rules } = conflict;
  return (
    <>
      {" "}
      Next is a{" "}
      <a class="recovery" href={link.conflict(state, token)}>
        <u>{shifts ? "shift" : "reduce"}/reduce conflict</u>
      </a>{" "}
      on <code class="token">{parser.name(token)}</code>, which{" "}
      {parser.data.splits
        ? "splits the stack"
        : `${shifts ? "the shift" : `rule ${rules[0]}`} wins`}
      .
    </>
  );
}

function Quoted({ text }: { text: string }): VNode {
  return <code class="source-text">{withBlanks(shorten(text, 40))}</code>;
}

function tokenSentence(page: Page, { step }: Frame): ComponentChildren {
  if (step.kind !== "read") {
    return (
      <>
        Nothing is read yet. Step with <kbd>←</kbd> <kbd>→</kbd> or play with <kbd>Space</kbd>;{" "}
        <kbd>Esc</kbd> leaves the input.
      </>
    );
  }
  if (step.symbol === END_OF_INPUT) return "The input is at its end.";
  const name = <code class="token">{tokenName(page, step)}</code>;
  return page.scanner ? (
    <>
      The scanner returns {name} for <Quoted text={step.text} />.
    </>
  ) : (
    <>The next token is {name}.</>
  );
}

function scannerSentence(scanner: ScannerModel, { step, walk, moved }: Frame): ComponentChildren {
  if (!walk) return undefined;
  const { match, moves, kept, blocker } = walk;
  const pattern = (rule: RuleNumber): VNode => (
    <>
      rule {rule}, <code class="token">{shorten(scanner.patternOf(rule), 50)}</code>
    </>
  );
  switch (step.kind) {
    case "move": {
      const { character, state } = moves[moved - 1];
      const rule = scanner.accepts(state);
      return (
        <>
          On <Quoted text={character} /> the DFA goes to state {state}, which accepts{" "}
          {rule ? pattern(rule) : "no rule"}.
        </>
      );
    }
    case "backUp": {
      const count = counted(moves.length - kept, "character");
      if (scanner.data.rules[match.rule - 1]?.split)
        return <>The trailing context is given back: the scanner backs up {count}.</>;
      return (
        <>
          {blocker === undefined ? (
            "The input ends"
          ) : (
            <>
              The DFA has no move on <Quoted text={blocker} />
            </>
          )}
          , so the scanner backs up {count}
          {kept > 0 && (
            <>
              {" "}
              to the longest match, <Quoted text={match.text} />
            </>
          )}
          .
        </>
      );
    }
    case "reject":
      return (
        <>
          The action of {pattern(walk.rejected!.rule)} calls <code>REJECT</code>, so the scanner
          gives up <Quoted text={walk.rejected!.text} /> for the next best match.
        </>
      );
    case "match":
      if (match.rule !== scanner.defaultRule)
        return (
          <>
            <Quoted text={match.text} /> {walk.rejected && "also "}matches {pattern(match.rule)}.
          </>
        );
      return (
        <>
          No {walk.rejected && "other "}rule matches <Quoted text={match.text} />
          {scanner.data.echoesUnmatched && ", so it is echoed"}.
        </>
      );
    default:
      return undefined;
  }
}

function parserSentence(
  parser: ParserModel,
  { step, stack, lookahead }: Frame,
  before: Frame,
): ComponentChildren {
  const name = (symbol: SymbolId): VNode => (
    <code>
      <SymbolName parser={parser} symbol={symbol} />
    </code>
  );
  const from = before.stack.state;
  switch (step.kind) {
    case "shift":
      if (step.symbol !== ERROR_TOKEN)
        return (
          <>
            Shift {name(step.symbol)} and go to state <StateLink state={step.state} />.
          </>
        );
      return (
        <>
          State <StateLink state={from} /> can shift {name(ERROR_TOKEN)}, so the parse goes on in
          state <StateLink state={step.state} />.
        </>
      );
    case "reduce": {
      const { lhs, rhs } = parser.data.rules[step.rule];
      const exposed = stack.below?.state ?? 0;
      return (
        <>
          Reduce by <RuleText parser={parser} rule={step.rule} />: pop {rhs.length || "nothing"},
          and{" "}
          <a class="accent" href={link.cell(exposed, lhs)}>
            GOTO[{exposed}, {parser.name(lhs)}]
          </a>{" "}
          is state <StateLink state={step.state} />.
        </>
      );
    }
    case "fallBack":
      return (
        <>
          {name(lookahead!.keyword!)} could not be shifted here and {name(lookahead!.symbol!)}{" "}
          could, so <code>%fallback</code> reads it as that.
        </>
      );
    case "lookahead":
      if (step.symbol !== undefined)
        return <>The action makes {name(step.symbol)} the lookahead.</>;
      return (
        <>
          The action calls <code>yyclearin</code>, which throws away the lookahead
          {before.lookahead?.symbol !== undefined && <>, {name(before.lookahead.symbol)}</>}.
        </>
      );
    case "error":
      if (before.lookahead?.symbol === ERROR_TOKEN)
        return "The scanner has found an error, so recovery begins.";
      if (step.message === undefined && isRaisedByAction(parser, before))
        return (
          <>
            The rule's action has called <code>YYERROR</code>.
          </>
        );
      return (
        <>
          State <StateLink state={from} /> cannot take{" "}
          {lookahead?.symbol === undefined ? "any token" : name(lookahead.symbol)}
          {reduces(parser, before) &&
            `, as ${parser.data.lac ? "LAC" : "the parser"} finds by trying the reductions`}
          {step.message ? (
            <>
              : <span class="muted">{step.message}</span>
            </>
          ) : (
            "."
          )}
        </>
      );
    case "pop":
      if (!before.isRecovering)
        return <>An action gives up its rule, so {name(step.symbol)} leaves the stack.</>;
      return (
        <>
          State <StateLink state={from} /> cannot shift {name(ERROR_TOKEN)}, so recovery pops it,
          with its {name(step.symbol)}.
        </>
      );
    case "repair":
      return (
        <>
          The parser has read ahead for the cheapest repair that lets it go on:{" "}
          <span class="accent">{step.description}</span>.
        </>
      );
    case "insert":
      return <>The repair inserts {name(step.symbol)}, which is now the lookahead.</>;
    case "resume":
      return <>The parser comes back to {name(step.symbol)}, at which it had stopped.</>;
    case "discard":
      if (before.refused) return <>The repair deletes {name(step.symbol)}.</>;
      if (before.held?.length)
        return <>The parser gives up {name(step.symbol)}, which it read while split.</>;
      return (
        <>
          {name(step.symbol)} cannot follow {name(ERROR_TOKEN)}, so recovery discards it.
        </>
      );
    case "accept":
      if (!parser.isFinal(from)) return "An action accepts the input.";
      if (before.refused) return "The parser accepts the input as it has repaired it.";
      return before.hasErred
        ? "The parser has recovered, and accepts the rest."
        : "The parser accepts the input.";
    case "abort":
      return endingOf(before, step.message);
    default:
      return undefined;
  }
}

function endingOf(before: Frame, message?: string): ComponentChildren {
  const stopped = (reason: string): string => `The parse is stopped: ${reason}.`;
  if (message !== undefined) return stopped(message);
  const { step, stack, lookahead, isRecovering, hasErred } = before;
  if (!isRecovering) return "An action ends the parse.";
  const isQuiet = step.kind === "error" && step.message === undefined && hasErred;
  if (isQuiet && lookahead?.symbol === END_OF_INPUT)
    return "The input ends during recovery, so the parse fails.";
  if (stack.below) return stopped(NO_PROGRESS);
  return (
    <>
      No state on the stack can shift <code class="token">error</code>, so the parse fails.
    </>
  );
}

function reduces(parser: ParserModel, { stack, lookahead }: Frame): boolean {
  return parser.action(stack.state, lookahead?.symbol ?? END_OF_INPUT) < 0;
}

/** The error follows the symbols of a rule, or stands where the parser would have reduced. */
function isRaisedByAction(parser: ParserModel, frame: Frame): boolean {
  const { step, stack, lookahead, dropped } = frame;
  if (step.kind === "pop" || (step.kind === "lookahead" && dropped.length > 0)) return true;
  if (!reduces(parser, frame)) return false;
  const isChecked = parser.data.repairs || (parser.data.lac && parser.needsToken(stack.state));
  if (!isChecked || lookahead?.symbol === undefined) return true;
  const states = entriesOf(stack).map(({ state }) => state);
  return canShift(parser, states, lookahead.symbol);
}
