import { quote } from '../../../model/errors.js';
import type { Member } from '../../../model/fragment.js';
import { integer, type Value } from '../../../model/value.js';
import { type Line, refuseCell } from '../cells/cell.js';
import { NumberReader } from '../cells/numbers.js';
import type { Mark } from '../cells/numeral.js';
import { idsOf } from '../blocks/sheet.js';

export type ValueType = 'float' | 'integer' | 'label' | 'boolean';

const PREFIXES = new Map<string, ValueType | 'na'>([
  ['float', 'float'],
  ['integer', 'integer'],
  ['int', 'integer'],
  ['string', 'label'],
  ['label', 'label'],
  ['boolean', 'boolean'],
  ['na', 'na'],
]);
const INTEGER = /^([+\-−]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)$/i;

/** The cells of the PyXMCDA converters. To them both marks are decimal, so `1,234` needs nothing to settle it. */
export class LegacyReader extends NumberReader {
  private grouping?: ReadonlySet<string | undefined>;

  /** Where the rest of the file has the other decimal mark, only a number such as `1,234.5` tells what is meant. */
  protected override settle(line: Line, mark: Mark): boolean | undefined {
    const marks = this.decimalMarksFor(line);
    if (marks.size === 0 || marks.has(mark)) return false;
    this.grouping ??= new Set(Array.from(this.values(), (cell) => /\d([.,])\d{3}[.,]\d/.exec(String(cell))?.[1]));
    return this.grouping.has(mark) || undefined;
  }

  /** The value in the k-th cell, of the type that its prefix names, or else of `fallback`. */
  value(line: Line, k: number, fallback: ValueType, subject: string): Value {
    const cell = line.cells[k];
    const [, prefix = '', rest = ''] = /^([a-z]+):(.*)$/is.exec(String(cell)) ?? [];
    const named = PREFIXES.get(prefix.toLowerCase());
    const text = named ? rest.trim() : String(cell);
    const refuse = (expected: string): never =>
      refuseCell(line, k, `expected ${expected} for ${subject}, found ${quote(String(cell))}`);
    switch (named ?? fallback) {
      case 'na':
        return null;
      case 'label':
        return text.normalize('NFC');
      case 'float':
        return this.requireOne(line, k, subject, named ? text : cell);
      case 'boolean':
        return /^(1|true|yes)$/i.test(text) || (/^(0|false|no)$/i.test(text) ? false : refuse('true or false'));
      case 'integer': {
        const [, sign, digits] = INTEGER.exec(text) ?? refuse('an integer');
        const value = sign === '' || sign === '+' ? Number(digits) : 0 - Number(digits);
        return value === (value | 0) ? integer(value) : refuse('an integer of 32 bits');
      }
    }
  }
}

/** With `named`, the cell `c1 (unit price)` is the id `c1` with a name. */
export function membersOf(line: Line, subject: string, named: boolean): Member[] {
  const parts = line.cells.map(String).map((text) => {
    const at = named && text.endsWith(')') ? text.search(/\s\(/) : -1;
    return at < 0 ? [text] : [text.slice(0, at), text.slice(at + 2, -1).trim()];
  });
  const ids = idsOf({ ...line, cells: parts.map(([id]) => id) }, subject);
  return ids.map((id, k) => (parts[k][1] ? { id, name: parts[k][1] } : { id }));
}
