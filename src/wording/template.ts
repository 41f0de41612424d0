/** `{zoom}` or `{maker.basedIn}` in an explanation. */
export const PLACEHOLDER = /\{([^{}\s]+)\}/g;

export function fillTemplate(template: string, textFor: (name: string) => string): string {
  return template.includes("{") ? template.replace(PLACEHOLDER, (_, name: string) => textFor(name)) : template;
}
