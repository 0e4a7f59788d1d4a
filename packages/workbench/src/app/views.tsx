import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Page } from "../page/page.ts";
import type { Program } from "../running/protocol.ts";
import { link, type Route } from "../ui/route.ts";
import { GrammarView } from "../views/grammar/grammar-view.tsx";
import { SetsView } from "../views/grammar/sets-view.tsx";
import { AutomatonView } from "../views/parser/automaton-view.tsx";
import { ConflictsView } from "../views/parser/conflicts-view.tsx";
import { TableView } from "../views/parser/table-view.tsx";
import { ScannerView } from "../views/scanner/scanner-view.tsx";
import { StepperView } from "../views/stepper/stepper-view.tsx";
import { FIRST_CHOICES, type Choices } from "../views/stepper/use-stepper.ts";

export interface View {
  /** Its name in the route. */
  readonly id: string;
  readonly title: string;
  /** Things that need the reader's eye. */
  readonly count?: number;
  readonly draw: (route: Route) => ComponentChildren;
}

interface Subject {
  readonly page: Page | undefined;
  readonly program: Program | undefined;
  readonly input: string;
  readonly onInput: (input: string) => void;
}

/** The views that both pages have, as far as the files give them something to show. */
export function useViews({ page, program, input, onInput }: Subject): View[] {
  const [choices, setChoices] = useState(FIRST_CHOICES);
  const choose = (changes: Partial<Choices>): void => setChoices((old) => ({ ...old, ...changes }));
  if (!page) return [];
  const { parser, scanner } = page;
  const stepThrough = (text: string, place: Choices["place"]): void => {
    onInput(text);
    choose({ start: 0, place });
    location.assign(link.stepper);
  };
  const stepper = { page, program, input, onInput, choices, choose };
  const views: View[] = [
    { id: "stepper", title: "Stepper", draw: () => <StepperView {...stepper} /> },
  ];
  if (scanner) {
    views.push({
      id: "scanner",
      title: "Scanner",
      draw: (route) => <ScannerView scanner={scanner} route={route} />,
    });
  }
  if (parser) {
    views.push(
      {
        id: "grammar",
        title: "Grammar",
        draw: (route) => <GrammarView parser={parser} route={route} />,
      },
      { id: "sets", title: "Sets", draw: (route) => <SetsView parser={parser} route={route} /> },
      {
        id: "automaton",
        title: "Automaton",
        draw: (route) => <AutomatonView parser={parser} route={route} />,
      },
      { id: "table", title: "Table", draw: (route) => <TableView parser={parser} route={route} /> },
      {
        id: "conflicts",
        title: "Conflicts",
        count: parser.data.conflicts.length,
        draw: (route) => (
          <ConflictsView page={page} parser={parser} route={route} onStepThrough={stepThrough} />
        ),
      },
    );
  }
  return views;
}
