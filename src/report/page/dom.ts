type Child = Node | string | false | null | undefined;

/** Strings become text nodes, never markup: this is what keeps users' names as text. */
export function el<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, value);
  element.append(...children.filter((child): child is Node | string => Boolean(child)));
  return element;
}

export function button(text: string, onClick: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const element = el("button", { type: "button", ...attributes }, text);
  element.addEventListener("click", onClick);
  return element;
}

/** Buttons of which one is pressed, at first the first. */
export function switcher<Key extends string>(
  label: string,
  choices: Record<Key, string>,
  onChoose: (key: Key) => void,
): HTMLElement {
  const buttons = (Object.keys(choices) as Key[]).map((key, at) => {
    const choose = () => {
      for (const other of buttons) other.setAttribute("aria-pressed", String(other === buttons[at]));
      onChoose(key);
    };
    return button(choices[key], choose, { "aria-pressed": String(at === 0) });
  });
  return el("div", { class: "switcher", role: "group", "aria-label": label }, el("span", {}, label), ...buttons);
}

/** Calls back once the element is laid out, and whenever its size changes. */
export function whenResized(element: HTMLElement, onResize: () => void): void {
  new ResizeObserver(() => requestAnimationFrame(onResize)).observe(element);
}

export function titledSection(id: string, title: string, note: string | null, children: Child[]): HTMLElement {
  return el("section", { id }, el("h2", {}, title, note && el("small", {}, note)), ...children);
}
