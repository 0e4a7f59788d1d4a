import type { ComponentChildren, VNode } from "preact";
import { classes } from "./text.ts";

/** Paths on a grid of 16 by 16. */
const ICONS = {
  first: "M4 3.5v9M12 3.5 6.5 8l5.5 4.5z",
  back: "M10 3.5 5.5 8l4.5 4.5",
  play: "M5 3l8 5-8 5z",
  pause: "M5.5 3.5v9M10.5 3.5v9",
  forward: "M6 3.5 10.5 8 6 12.5",
  last: "M12 3.5v9M4 3.5 9.5 8 4 12.5z",
  zoomIn: "M8 3.5v9M3.5 8h9",
  zoomOut: "M3.5 8h9",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  enlarge: "M9.5 2.5h4v4M13.5 2.5 9 7M6.5 13.5h-4v-4M2.5 13.5 7 9",
  shrink: "M13 7H9V3M13.5 2.5 9 7M3 9h4v4M2.5 13.5 7 9",
  theme: "M13.5 9.5A5.8 5.8 0 0 1 6.5 2.5a5.8 5.8 0 1 0 7 7z",
  link: "M6.5 9.5l3-3M7 4.5l1-1a3.1 3.1 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.1 3.1 0 0 1 3.5 8l1-1",
  folder: "M2 4h4l1.5 1.5H14V13H2z",
  download: "M8 2.5v8M4.5 7.5 8 11l3.5-3.5M3 13.5h10",
  rename: "M3 13l.7-3 7.3-7.3L13.3 5 6 12.3zM9.5 4.2l2.3 2.3",
  delete: "M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9",
  close: "M4 4l8 8M12 4l-8 8",
  sidebar: "M2 3h12v10H2zM6.5 3v10",
  tree: "M8 2.5V6M8 6l-4 3.5v4M8 6l4 3.5M12 9.5l-2 4M12 9.5l2 4",
  textSize: "M1.5 13 5.5 3l4 10M3 9.5h5M10.5 13l2.2-5.5L15 13M11.3 11.3h2.9",
};

export function Icon({ name }: { name: keyof typeof ICONS }): VNode {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  readonly icon: keyof typeof ICONS;
  readonly label: string;
  readonly shortcut?: string;
  readonly class?: string;
  readonly onClick: () => void;
}

export function IconButton({ icon, label, shortcut, onClick, ...rest }: IconButtonProps): VNode {
  const title = shortcut ? `${label} (${shortcut})` : label;
  return (
    <button
      class={classes("button square", rest.class)}
      aria-label={label}
      title={title}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}

interface CheckboxProps {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Checkbox({ label, checked, onChange }: CheckboxProps): VNode {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}

interface SelectProps {
  readonly label: string;
  readonly options: readonly string[];
  readonly selected: number;
  readonly onSelect: (index: number) => void;
}

export function Select({ label, options, selected, onSelect }: SelectProps): VNode {
  return (
    <select
      aria-label={label}
      title={label}
      value={selected}
      onChange={(event) => onSelect(event.currentTarget.selectedIndex)}
    >
      {options.map((option, index) => (
        <option value={index}>{option}</option>
      ))}
    </select>
  );
}

/** A list of commands: it shows its label, and no choice stays made. */
export function Menu({ label, options, onSelect }: Omit<SelectProps, "selected">): VNode {
  const onChange = ({ currentTarget: menu }: { currentTarget: HTMLSelectElement }): void => {
    const index = menu.selectedIndex - 1;
    menu.selectedIndex = 0;
    menu.blur();
    onSelect(index);
  };
  return (
    <select
      class="command-menu"
      aria-label={label}
      style={{ "--letters": label.length }}
      onChange={onChange}
    >
      <option hidden>{label}</option>
      {options.map((option) => (
        <option>{option}</option>
      ))}
    </select>
  );
}

export function Filter(props: {
  label: string;
  value: string;
  onInput: (value: string) => void;
  onEnter?: () => void;
}): VNode {
  return (
    <input
      class="filter"
      type="search"
      placeholder={props.label}
      aria-label={props.label}
      spellcheck={false}
      value={props.value}
      onInput={(event) => props.onInput(event.currentTarget.value)}
      onKeyDown={({ key }) => key === "Enter" && props.onEnter?.()}
    />
  );
}

interface PanelProps {
  readonly title: ComponentChildren;
  /** Its area in the view's grid. */
  readonly area: string;
  readonly note?: ComponentChildren;
  readonly tools?: ComponentChildren;
  readonly children?: ComponentChildren;
}

export function Panel({ title, area, note, tools, children }: PanelProps): VNode {
  return (
    <section class={`panel ${area}-panel`} style={{ gridArea: area }}>
      <header class="panel-header">
        <h2>{title}</h2>
        <span class="panel-note">{note}</span>
        {tools}
      </header>
      {children}
    </section>
  );
}

export function Empty({ children }: { children: ComponentChildren }): VNode {
  return <p class="empty">{children}</p>;
}
