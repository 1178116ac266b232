/** Strings among the children become text nodes, so an id is never read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function svg(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

export function button(text: string, onclick: () => void): HTMLButtonElement {
  return element('button', { type: 'button', onclick }, text);
}

export function note(...children: (Node | string)[]): HTMLElement {
  return element('p', { className: 'note' }, ...children);
}

export function byId<Kind extends HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function menu(
  id: string,
  options: Record<string, string>,
  value: string,
  choose: (value: string) => void,
): HTMLSelectElement {
  const entries = Object.entries(options).map(([key, text]) => new Option(text, key, false, key === value));
  const made = element('select', { id, onchange: () => choose(made.value) }, ...entries);
  return made;
}

export function checkbox(id: string, text: string, checked: boolean, toggle: (isOn: boolean) => void): HTMLElement {
  const box = element('input', { id, type: 'checkbox', checked, onchange: () => toggle(box.checked) });
  return element('label', { className: 'box' }, box, text);
}

/** A region that scrolls, and that the keyboard can reach. */
export function scroller(ariaLabel: string, content: Node): HTMLElement {
  return element('div', { className: 'scroll', tabIndex: 0, role: 'region', ariaLabel }, content);
}
