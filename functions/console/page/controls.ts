/** The small parts that the whole page is made of. */
import { type Child, html, svg } from "./dom.ts";

/** Strokes on a grid of 16. */
const ICONS = {
  play: "M4.5 2.8v10.4L13 8z",
  stop: "M4 4h8v8H4z",
  link: "M6.5 9.5l3-3M7 4.5l1-1a3.2 3.2 0 014.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 013.5 8l1-1",
  upload: "M8 10.5V2.5M5 5.5l3-3 3 3M2.5 10.5v3h11v-3",
  download: "M8 2.5v8M5 7.5l3 3 3-3M2.5 10.5v3h11v-3",
  theme: "M13.5 9.5A5.8 5.8 0 016.5 2.5a5.8 5.8 0 107 7z",
  menu: "M2.5 4h11M2.5 8h11M2.5 12h11",
  close: "M4 4l8 8M12 4l-8 8",
  leave: "M6.5 2.5h-4v11h4M6.5 8h7M11 5.5L13.5 8 11 10.5",
  table: "M2.5 3h11v10h-11zM2.5 6.5h11M6.5 6.5V13",
  chevron: "M6 4l4 4-4 4",
};

export type IconName = keyof typeof ICONS;

export function icon(name: IconName): SVGElement {
  return svg(
    "svg",
    { class: `icon icon-${name}`, viewBox: "0 0 16 16", "aria-hidden": "true" },
    svg("path", { d: ICONS[name] }),
  );
}

export function button(label: string, onclick: () => unknown, name?: IconName, kind = ""): HTMLButtonElement {
  return html(
    "button",
    { type: "button", class: `button ${kind}`, onclick },
    name && icon(name),
    html("span", {}, label),
  );
}

export function iconButton(label: string, onclick: () => unknown, name: IconName): HTMLButtonElement {
  return html(
    "button",
    { type: "button", class: "button quiet square", "aria-label": label, title: label, onclick },
    icon(name),
  );
}

export function field(label: string, control: HTMLElement, kind = "field"): HTMLLabelElement {
  return html("label", { class: kind }, html("span", {}, label), control);
}

export function choice(
  options: readonly string[],
  chosen: number,
  onChange: (index: number) => void,
): HTMLSelectElement {
  const items = options.map((option, i) => html("option", { selected: i === chosen }, option));
  const select: HTMLSelectElement = html(
    "select",
    { onchange: () => onChange(select.selectedIndex) },
    ...items,
  );
  return select;
}

export function notice(title: string, ...rest: Child[]): HTMLElement {
  return html(
    "div",
    { class: "notice" },
    html("h2", {}, title),
    ...rest.map((each) => each && html("p", {}, each)),
  );
}

/** It is taken out of the page when it closes. */
export function openDialog(title: string, ...content: Child[]): HTMLDialogElement {
  const heading = html(
    "header",
    {},
    html("h2", {}, title),
    iconButton("Close", () => dialog.close(), "close"),
  );
  const dialog: HTMLDialogElement = html(
    "dialog",
    { "aria-label": title, onclose: () => dialog.remove() },
    heading,
    ...content,
  );
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** Tabs that follow the arrow keys. `panel` is labelled by whichever is chosen, and `onChoose` fills it. */
export function tabs<Name extends string>(
  label: string,
  names: readonly Name[],
  panel: HTMLElement,
  onChoose: (name: Name) => void,
): { readonly element: HTMLElement; choose(name: Name): void } {
  const buttons = names.map((name) =>
    html("button", { type: "button", role: "tab", onclick: () => choose(name) }, name),
  );
  function choose(name: Name): void {
    for (const [i, each] of buttons.entries()) {
      each.ariaSelected = String(names[i] === name);
      each.tabIndex = names[i] === name ? 0 : -1;
    }
    panel.ariaLabel = name;
    onChoose(name);
  }
  function onkeydown({ key, target }: KeyboardEvent): void {
    const step = { ArrowLeft: names.length - 1, ArrowRight: 1 }[key];
    if (!step) return;
    const next = (buttons.indexOf(target as HTMLButtonElement) + step) % names.length;
    buttons[next].focus();
    choose(names[next]);
  }
  panel.role = "tabpanel";
  return {
    element: html("div", { class: "tabs", role: "tablist", "aria-label": label, onkeydown }, ...buttons),
    choose,
  };
}
