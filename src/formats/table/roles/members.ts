// Which blocks of a group's workbook belong to which member.
import { InvalidInputError } from '../../../model/errors.js';
import { canonicalId } from '../../../model/ids.js';
import { type Block, blockOf } from '../blocks/find.js';
import { isLone, isWord, startOf } from '../blocks/row-kinds.js';
import { type Cell, placeOf, type Row } from '../cells/cell.js';
import { isCorner, keyOf, propertyNamed, vocabulary } from '../cells/words.js';

const memberNamed = vocabulary({ member: 'member, expert, decision maker, DM, evaluator, judge, stakeholder, voter' });

export const voteNamed = vocabulary({ vote: 'voting weight, vote' });

/** `judgements` have a further first column for the member; the others have a row a member. */
export type GroupRole = 'judgements' | 'weightsByMember' | 'votingWeights';

function headerOf({ grid }: Block): readonly Cell[] {
  const header = grid.rows.find((row) => !isLone(row));
  return header?.cells.slice(startOf(header)) ?? [];
}

/** A block is about members if its corner says so, or if its sheet or its title is named after a port. */
export function groupRoleOf(block: Block): GroupRole | undefined {
  const names = [block.grid.sheet ?? '', ...block.titles].map(keyOf);
  const named = (['weightsByMember', 'votingWeights'] as const).find((port) => names.includes(keyOf(port)));
  const [corner = '', second = '', ...more] = headerOf(block);
  if (named || !memberNamed(corner)) return named;
  if (more.every((cell) => cell === '') && (voteNamed(second) || propertyNamed(second) === 'weight'))
    return 'votingWeights';
  const left = block.area.left - 1 - (block.grid.offset ?? 0);
  const members = block.grid.rows.filter((row) => !isLone(row)).map(({ cells }) => cells[left]);
  const hasIds = block.grid.rows.every((row) => isLone(row) || isWord(row.cells[left + 1]));
  return isCorner(second) || (hasIds && new Set(members).size < members.length) ? 'judgements' : 'weightsByMember';
}

/** A table for each member, without the first column. A row that describes the criteria and names no member is in all. */
export function blocksByMember({ grid, area }: Block): Map<string, Block> {
  const left = area.left - 1 - (grid.offset ?? 0);
  const [header, ...body] = grid.rows.filter(({ number }) => number >= area.top);
  const cut = (row: Row, label = row.cells[left + 1] ?? ''): Row => ({
    ...row,
    cells: [label, ...row.cells.slice(left + 2)],
  });
  const shared = [cut(header)];
  const own = new Map<string, Row[]>();
  let member: string | undefined;
  for (const row of body) {
    const [first = '', second = ''] = row.cells.slice(left);
    if ((first === '' || second === '') && propertyNamed(first || second)) {
      shared.push(cut(row, first || second));
      continue;
    }
    // A merged cell names the member in its first row only.
    if (first !== '') member = canonicalId(String(first));
    if (member === undefined)
      throw new InvalidInputError(`${placeOf(row.number, area.left)}: the cell is empty; expected a member`);
    if (!own.get(member)?.push(cut(row))) own.set(member, [cut(row)]);
  }
  const inOrder = (rows: readonly Row[]): Row[] => [...shared, ...rows].sort((a, b) => a.number - b.number);
  return new Map(Array.from(own, ([id, rows]) => [id, blockOf({ ...grid, offset: area.left, rows: inOrder(rows) })]));
}
