// Blocks that go on with the table above them.
import type { Book } from '../blocks/book.js';
import { type Block, blockOf, refuseChoice } from '../blocks/find.js';
import { describesCriteria, hasValues, isComputed, isLone, labelOf, startOf } from '../blocks/row-kinds.js';
import { isNumeral } from '../cells/numeral.js';
import { looseId, mentionsWeights, propertyPerhapsNamed, summaryNamed } from '../cells/words.js';
import { areShares, numberIn } from './behaviour.js';
import { type Context, wants } from './context.js';
import { PROFILES } from './sides.js';
import type { Outline } from './outline.js';

/** The blocks right below a table that have no header, and new ids with typed numbers in the table's columns. */
export function sequelsOf(main: Outline, blocks: readonly Block[], outlines: readonly Outline[]): Block[] {
  const { area, grid } = main.block;
  const below = blocks.filter(
    (one) => !one.isNote && one.grid.sheet === grid.sheet && one.area.top > area.bottom && one.area.left === area.left,
  );
  const isSequel = (one: Block): boolean => {
    const rows = one.grid.rows.filter((row) => !isLone(row));
    const isNew = (row: (typeof rows)[number]): boolean => {
      const label = labelOf(row);
      const values = row.cells
        .slice(startOf(row) + 1)
        .filter(isNumeral)
        .map(numberIn);
      const isOther =
        describesCriteria(row) ||
        mentionsWeights(label) ||
        areShares(values) ||
        summaryNamed(label) ||
        propertyPerhapsNamed(label) ||
        /[+*-]$/.test(String(label));
      return (
        !isOther &&
        !main.rows.has(looseId(label)) &&
        !main.columns.has(looseId(label)) &&
        !isComputed(row, one.grid.offset) &&
        values.length >= main.columns.size - 1
      );
    };
    const isHeaded = outlines.some((other) => other.block === one && other.hasHeader) || !hasValues(rows[0]);
    return (
      !isHeaded && isNumeral(labelOf(rows[0])) === isNumeral(main.sheet.at(main.sheet.height - 1, 0)) && isNew(rows[0])
    );
  };
  const end = below.findIndex((one) => !isSequel(one));
  return end < 0 ? below : below.slice(0, end);
}

/** Under headings of their own such rows may be more alternatives or something else, so it takes a range to join them. */
export function joined(main: Block, sequels: readonly Block[], { selection }: Book, context: Context): Block {
  if (sequels.length === 0) return main;
  const shift = (block: Block): Block['grid']['rows'] =>
    block.grid.rows
      .filter((row) => block === main || !isLone(row))
      .map((row) => ({ ...row, cells: [...new Array<string>(block.grid.offset ?? 0).fill(''), ...row.cells] }));
  const whole = blockOf({ ...main.grid, offset: 0, rows: [main, ...sequels].flatMap(shift) });
  const isHeaded = sequels.some(({ titles }) => titles.length > 0);
  const areProfiles =
    wants(context, 'profilesPerformanceTable') && sequels.every(({ titles }) => PROFILES.test(titles.join()));
  if (isHeaded && !selection.area && !areProfiles)
    refuseChoice('the rows under a further heading may or may not be alternatives', [main, whole]);
  return whole;
}
