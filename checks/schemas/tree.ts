import { SaxesParser } from 'saxes';

export interface Element {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: Element[];
}

/** The elements of a text, which may have several at its top. Names keep their prefixes. */
export function parseElements(xml: string): Element[] {
  const open: Element[] = [{ name: '', attributes: {}, text: '', children: [] }];
  const parser = new SaxesParser({ fragment: true });
  const addText = (text: string) => void (open.at(-1).text += text);
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes: { ...attributes }, text: '', children: [] };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => void open.pop());
  parser.write(xml.replace(/^\s*<\?xml\s.*?\?>/s, '')).close();
  return open[0].children;
}

const escape = (text: string) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export function write({ name, attributes, text, children }: Element): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(value)}"`);
  return `<${name}${written.join('')}>${escape(text)}${children.map(write).join('')}</${name}>`;
}

export function descendants(parent: Element): { element: Element; parent: Element }[] {
  return parent.children.flatMap((element) => [{ element, parent }, ...descendants(element)]);
}
