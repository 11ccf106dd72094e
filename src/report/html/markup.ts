/** HTML that is known to be sound. Any other value that goes into `markup` is text. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

function textOf(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'object') return content.map(textOf).join('');
  if (content === false || content === undefined) return '';
  return String(content)
    .replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')
    .replace(/[&<>"]/g, (mark) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt' }[mark] ?? 'quot'};`);
}

export function markup(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  const unindented = parts.map((part) => part.replace(/\n\s+/g, '\n'));
  return new Markup(unindented.reduce((sofar, part, k) => sofar + textOf(values[k - 1]) + part));
}
