// The little Markdown that the declarations use.

export type Block =
  | { readonly kind: 'paragraph'; readonly text: string }
  | { readonly kind: 'list'; readonly items: readonly string[] }
  | { readonly kind: 'table'; readonly rows: readonly (readonly string[])[] };

export interface Span {
  readonly kind: 'text' | 'code' | 'bold';
  readonly text: string;
}

function blockOf(text: string): Block {
  if (text.startsWith('- ')) return { kind: 'list', items: text.slice(2).split('\n- ') };
  if (!text.startsWith('|')) return { kind: 'paragraph', text };
  const lines = text.split('\n').filter((line) => !/^[|\s:-]+$/.test(line));
  const cellsOf = (line: string): string[] => line.split(/(?<!\\)\|/).slice(1, -1);
  return { kind: 'table', rows: lines.map((line) => cellsOf(line).map((cell) => cell.replaceAll('\\|', '|'))) };
}

export function blocksIn(markdown: string): Block[] {
  return markdown.split(/\n{2,}/).map((text) => blockOf(text.trim()));
}

export function spansIn(text: string): Span[] {
  return text.split(/(`[^`]+`|\*\*[^*]+\*\*)/).map((part, k) => {
    if (k % 2 === 0) return { kind: 'text', text: part };
    return part[0] === '`' ? { kind: 'code', text: part.slice(1, -1) } : { kind: 'bold', text: part.slice(2, -2) };
  });
}
