import { widthOf } from '../../report/layout.js';

/** Text after `lead`, broken between words, with the further lines indented as far. */
export function wrapped(lead: string, text: string, width: number): string {
  const [first, ...others] = text.split(' ');
  const lines = [lead + first];
  for (const word of others) {
    const longer = `${lines[lines.length - 1]} ${word}`;
    if (widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(' '.repeat(lead.length) + word);
  }
  return lines.join('\n');
}
