import type { Cell } from './cell.js';

export type Mark = '.' | ',';

/** What one cell says about the number in it. */
export interface Numeral {
  /** With a doubtful mark read as the decimal mark. */
  readonly value: number;
  /** The decimal mark that the cell proves, if any. */
  readonly decimal?: Mark;
  /** For `1,234` and `1.234`: the mark, and the value if it groups thousands. */
  readonly doubt?: { readonly mark: Mark; readonly grouped: number };
  /** `%` or a currency. */
  readonly unit?: string;
}

export const LONGEST = 400;
const PLAIN = /^-?\d+(?:[.,]\d+)?$/;
const DOUBTFUL = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const CURRENCY = '[A-Z]{0,2}\\p{Sc}|EUR|USD|GBP|CHF|JPY|CNY|INR|PLN|zł|Kč|kr\\.?|Rp\\.?';
const DRESSED = new RegExp(
  `^([+-]?) ?(${CURRENCY})? ?([+-]?)([\\d.,](?:[\\d.,' ]*[\\d.,])?)(?:[eE]([+-]?\\d{1,4}))? ?(%|${CURRENCY})?$`,
  'u',
);
const FRACTION = /^([+-]?\d+) ?[/⁄] ?(\d+)$/;
/** Groups of three digits, or of two in the Indian way, then perhaps decimals. */
const GROUPED = /^([1-9]\d{0,2}(?:([.,' ])\d{3}(?:\2\d{3})*|(,)\d\d(?:,\d\d)*,\d{3}))(?:([.,])(\d+))?$/;
const UNGROUPED = /^(\d*)(?:([.,])(\d*))?$/;

/** Whether a cell holds a number, plain or fuzzy. */
export function isNumeral(cell: Cell): boolean {
  return parseNumeral(cell) !== undefined || cornersIn(cell) !== undefined;
}

/** The three or four numbers of `(1; 3; 5)`. Commas part them only where there is no semicolon. */
export function cornersIn(cell: Cell): string[] | undefined {
  if (typeof cell === 'number' || cell[0] !== '(' || !cell.endsWith(')') || cell.length > LONGEST) return undefined;
  const parts = cell
    .slice(1, -1)
    .split(cell.includes(';') ? ';' : ',')
    .map((part) => part.trim());
  return (parts.length === 3 || parts.length === 4) && parts.every(parseNumeral) ? parts : undefined;
}

/** The finite number that a cell spells, in any of the ways of people and spreadsheets. */
export function parseNumeral(cell: Cell): Numeral | undefined {
  if (typeof cell === 'number') return { value: cell };
  if (cell.length > LONGEST) return undefined;
  const numeral = PLAIN.test(cell) ? parsePlain(cell) : parseDressed(inAscii(cell));
  return numeral && Number.isFinite(numeral.value) ? numeral : undefined;
}

/** Nearly every cell is of this kind, which needs none of the work below. */
function parsePlain(text: string): Numeral {
  const mark = text.includes('.') ? '.' : text.includes(',') ? ',' : undefined;
  const value = Number(mark === ',' ? text.replace(',', '.') : text);
  if (mark && text[text.length - 4] === mark && DOUBTFUL.test(text))
    return { value, doubt: { mark, grouped: Math.round(value * 1000) } };
  return { value, decimal: mark };
}

function inAscii(text: string): string {
  if (/^[ -'*-~]*$/.test(text)) return text;
  return text
    .replace(/[\u200b\u200e\u200f]/g, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[−–‐‑]/g, '-')
    .replace(/\s/g, ' ')
    .replaceAll('’', "'")
    .replace(/^(\p{Sc}?) *\(([^-+]+)\)$/u, '-$1$2');
}

function parseDressed(text: string): Numeral | undefined {
  const fraction = FRACTION.exec(text);
  if (fraction) return { value: Number(fraction[1]) / Number(fraction[2]) };
  const [, outerSign, before, innerSign, digits, exponent, after] = DRESSED.exec(text) ?? [];
  if (digits === undefined || (outerSign && innerSign) || (before && after)) return undefined;
  const unit = before ?? after;
  // Shifting the exponent keeps 7% at exactly 0.07.
  const power = Number(exponent ?? 0) - (unit === '%' ? 2 : 0);
  const number = (whole: string, decimals = ''): number =>
    Number(`${outerSign}${innerSign}${whole.replace(/\D/g, '')}.${decimals}e${power}`);

  const ungrouped = UNGROUPED.exec(digits);
  if (ungrouped) {
    const [, whole, , decimals] = ungrouped;
    const mark = ungrouped[2] as Mark | undefined;
    const value = number(whole, decimals);
    if (mark && exponent === undefined && DOUBTFUL.test(digits)) {
      return { value, unit, doubt: { mark, grouped: number(digits) } };
    }
    return mark === ',' && !(whole && decimals) ? undefined : { value, unit, decimal: mark };
  }
  const [, whole, western, indian, mark, decimals] = GROUPED.exec(digits) ?? [];
  const grouping = western ?? indian;
  if (whole === undefined || grouping === mark) return undefined;
  const implied = grouping === ',' ? '.' : grouping === '.' ? ',' : undefined;
  return { value: number(whole, decimals), unit, decimal: (mark as Mark | undefined) ?? implied };
}
