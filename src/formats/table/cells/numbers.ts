import { quote } from '../../../model/errors.js';
import { type Entry, fuzzyNumber, type FuzzyNumber } from '../../../model/value.js';
import { isBuiltInWord } from '../../../model/word-scales.js';
import { type Cell, type Line, refuseCell, type Vagueness } from './cell.js';
import { readJudgement } from './notation.js';
import { cornersIn, type Mark, type Numeral, parseNumeral } from './numeral.js';

type Doubt = NonNullable<Numeral['doubt']>;

const DATE = /^(\d{4}-\d\d-\d\d|\d\d?[./-]\d\d?[./-]\d{2,4}$|\d\d?[-. ]+[A-Z][a-z]{2}$)/;

/** Reads the numbers of one file. Whether `1,234` has decimals is settled by its own line, else by the whole file. */
export class NumberReader {
  private marksInFile?: ReadonlySet<Mark>;

  /** `values` lists the cells that may hold numbers, and no ids: an id `1.1` proves nothing. It is seldom called. */
  constructor(
    protected readonly values: () => Iterable<Cell>,
    private readonly delimiter?: string,
    private readonly vagueness?: Vagueness,
  ) {}

  /** The numbers in a line, with NaN for an empty cell or text. All must be in the same unit. They go into `numbers`. */
  read(line: Line, numbers: Float64Array = new Float64Array(line.cells.length)): Float64Array {
    const groups = new Map<Mark, boolean>();
    const units = new Map<string, number>();
    line.cells.forEach((cell, k) => {
      const numeral = cell === '' ? undefined : parseNumeral(cell);
      numbers[k] = numeral?.value ?? NaN;
      if (!numeral) return;
      const { doubt } = numeral;
      if (doubt) {
        if (!groups.has(doubt.mark)) groups.set(doubt.mark, this.groupsThousands(line, k, numeral.value, doubt));
        if (groups.get(doubt.mark)) numbers[k] = doubt.grouped;
      }
      // A bare 0.3 goes with 25%, but a bare 30 may be a percentage without its sign.
      const unit = numeral.unit ?? (Math.abs(numbers[k]) > 1 ? '' : undefined);
      if (unit !== undefined && !units.has(unit)) units.set(unit, k);
    });
    checkUnits(line, units);
    return numbers;
  }

  /** As `read`, but text is refused, and so is an empty cell unless `isGap` accepts it. */
  require(line: Line, subject: (k: number) => string, isGap: (cell: Cell) => boolean = () => false): Float64Array {
    const numbers = this.read(line);
    const k = numbers.findIndex((number, k) => Number.isNaN(number) && !isGap(line.cells[k]));
    return k < 0 ? numbers : refuseNonNumber(line, k, subject(k));
  }

  /** The number in the k-th cell, or in `text` that stands for it, whatever the unit of its neighbours. */
  requireOne(line: Line, k: number, subject: string, text = line.cells[k]): number {
    const alone = { cells: [text], place: () => line.place(k) };
    const [number] = this.read(alone);
    return Number.isNaN(number) ? refuseNonNumber(line, k, subject) : number;
  }

  /** By position, the fuzzy numbers and the words of a line, where these may stand in place of numbers. */
  vagueEntries(line: Line, subject: (k: number) => string): Map<number, Entry> {
    const entries = new Map<number, Entry>();
    const { vagueness } = this;
    if (!vagueness) return entries;
    line.cells.forEach((cell, k) => {
      if (typeof cell === 'number') return;
      const corners = cornersIn(cell);
      const rival = corners && parseNumeral(cell);
      if (rival) {
        const either = `${quote(cell)} may be the number ${rival.value} or a fuzzy number`;
        vagueness.onDoubt?.(`${line.place(k)}: ${either}; write a minus sign, or (${corners.join('; ')})`);
      } else if (corners) entries.set(k, this.fuzzyFrom({ cells: corners, place: () => line.place(k) }, subject(k)));
      else if (vagueness.isWord(cell) && !parseNumeral(cell)) entries.set(k, readJudgement(cell));
    });
    return entries;
  }

  /** The fuzzy number whose corners are the cells of a line. */
  fuzzyFrom(line: Line, subject: string): FuzzyNumber {
    const corners = [...this.require(line, () => subject)];
    const falling = corners.findIndex((corner, k) => corner < corners[k - 1]);
    if (falling < 0) return fuzzyNumber(corners);
    return refuseCell(
      line,
      falling,
      `the corners (${corners.join('; ')}) of ${subject} decrease; expected the lowest first`,
    );
  }

  private groupsThousands(line: Line, k: number, value: number, { mark, grouped }: Doubt): boolean {
    const groups = this.settle(line, mark);
    if (groups !== undefined) return groups;
    const decimals = String(line.cells[k]).replace(/[.,]\d{3}/, '$&0');
    return refuseCell(
      line,
      k,
      `${quote(String(line.cells[k]))} is ambiguous: it may be ${grouped} or ${value}, and the other numbers do not ` +
        `settle which; write ${grouped} for the first, or ${decimals} for the second`,
    );
  }

  /** Whether `mark` groups thousands in this line, if anything tells. */
  protected settle(line: Line, mark: Mark): boolean | undefined {
    const marks = this.decimalMarksFor(line);
    if (marks.size === 1) return !marks.has(mark);
    return marks.size === 0 && mark === '.' && !this.mayGroupWithPoints(line) ? false : undefined;
  }

  protected decimalMarksFor(line: Line): ReadonlySet<Mark> {
    const inLine = decimalMarks(line.cells);
    return inLine.size > 0 ? inLine : (this.marksInFile ??= decimalMarks(this.values()));
  }

  /** Semicolons come with decimal commas, and no program writes decimals as 1.200 beside 950. */
  private mayGroupWithPoints({ cells }: Line): boolean {
    if (this.delimiter === ';' || this.delimiter === ',') return this.delimiter === ';';
    const has = (pattern: RegExp): boolean => cells.some((cell) => pattern.test(String(cell)));
    return has(/\.\d\d0\b/) && has(/^\D*\d{3}\D*$/);
  }
}

function decimalMarks(cells: Iterable<Cell>): ReadonlySet<Mark> {
  const marks = new Set<Mark>();
  for (const cell of cells) {
    for (const part of cornersIn(cell) ?? [cell]) {
      const mark = parseNumeral(part)?.decimal;
      if (mark && marks.add(mark).size === 2) return marks;
    }
  }
  return marks;
}

function checkUnits(line: Line, firstCells: Map<string, number>): void {
  if (!firstCells.has('%')) firstCells.delete('');
  if (firstCells.size < 2) return;
  const [first, second] = firstCells.values();
  const [one, other] = [second, first].map((k) => quote(String(line.cells[k])));
  refuseCell(line, second, `${one} is not in the unit of ${other} in ${line.place(first)}; use one unit throughout`);
}

export function refuseNonNumber(line: Line, k: number, subject: string): never {
  const text = String(line.cells[k]);
  if (text === '') return refuseCell(line, k, `the cell is empty; expected a number for ${subject}`);
  const isOddFuzzy = /^\([^()]*\d *[;,][^()]*\)$/.test(text.slice(0, 200)) && !cornersIn(text);
  const hint =
    (DATE.test(text) && ', a date (a spreadsheet turns 1/3 or 1.5 into one; format the cell as a number)') ||
    (isOddFuzzy ? '; a fuzzy number needs 3 or 4 corners, as in (1; 3; 5)' : '');
  const wayOut =
    cornersIn(text) || isBuiltInWord(text) ? '; for words and fuzzy numbers, use a fuzzy method or defuzzify' : '';
  return refuseCell(line, k, `expected a number for ${subject}, found ${quote(text)}${hint}${wayOut}`);
}
