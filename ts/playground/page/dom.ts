// Text reaches the page only as text nodes, so nothing in a user's file can become markup.

export function byId<Type extends Element = HTMLElement>(id: string): Type {
  return document.getElementById(id) as unknown as Type;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A form's filled fields by name. */
export function fields(id: string): Record<string, string | undefined> {
  const entries = [...new FormData(byId<HTMLFormElement>(id))];
  return Object.fromEntries(entries.filter(([, value]) => value !== '')) as Record<string, string>;
}

export function control<Type = HTMLInputElement>(form: string, name: string): Type {
  return byId<HTMLFormElement>(form).elements.namedItem(name) as Type;
}
