// The inputs that only some methods have. A sheet, a row or a column gives one by bearing its name.
import { InvalidInputError, quote } from '../../../model/errors.js';
import type { Fragment, Tag } from '../../../model/fragment.js';
import type { Book } from '../blocks/book.js';
import { type Block, blockOf, nameOf } from '../blocks/find.js';
import { heads, isLone, labelOf, startOf } from '../blocks/row-kinds.js';
import { isFilled, type Row } from '../cells/cell.js';
import { keyOf } from '../cells/words.js';
import { type Context, matrixPort, withoutOptions } from '../roles/context.js';
import { outlineOf } from '../roles/outline.js';
import { readPort, takesTable } from './port.js';
import { VALUE_PORTS } from './values.js';

/** The reader of a whole problem finds these itself. */
const FOUND =
  /^(performanceTable|profilesPerformanceTable|criteria|criteria(Scales|Thresholds|Hierarchy)|categories\w*|assignments|referenceRanks|parameters|words|alternativesComparisons|votingWeights|(tables|weights|comparisons|influences)ByMember)$/;

interface Port {
  readonly port: string;
  readonly tag: Tag;
  readonly required: boolean;
}

function portsOf(context: Context): Port[] {
  const all = context.needs?.ports ?? new Map<string, never>();
  const hasTable = all.has('performanceTable');
  const isFound = (port: string): boolean =>
    FOUND.test(port) ||
    port === matrixPort(context)?.port ||
    (hasTable && VALUE_PORTS.has(port)) ||
    (port === 'alternatives' && (hasTable || all.has('alternativesComparisons')));
  return [...all].flatMap(([port, { tag, required }]) =>
    takesTable(tag) && !isFound(port) ? { port, tag, required } : [],
  );
}

async function read({ port, tag }: Port, blocks: readonly Block[], context: Context): Promise<Fragment[]> {
  const plain = withoutOptions(context);
  const scope = blocks.length === 1 ? blocks[0].grid : undefined;
  const { fragments } = await readPort(
    { blocks, chosen: blocks, scope, selection: plain.selection },
    { tag, port },
    plain,
  );
  return fragments.map((one) => (one.id === undefined ? { ...one, id: port } : { ...one, concept: port }));
}

/** The row with its table's header, as a table of their own. */
function rowAlone(block: Block, row: Row): Block {
  const wide = block.grid.rows.filter((one) => one !== row && !isLone(one));
  const header = wide.find((one) => heads(one, row)) ?? wide[0];
  const isUsed = (k: number): boolean => k === startOf(row) || isFilled(row.cells[k] ?? '');
  const names = { ...header, cells: header.cells.map((cell, k) => (k > startOf(row) && isUsed(k) ? cell : '')) };
  return blockOf({ ...block.grid, rows: [names, row] });
}

/** Reads the ports that are named in a book, and gives what is left of it: nothing, if no table is. */
export async function takeNamedPorts(book: Book, context: Context): Promise<{ fragments: Fragment[]; rest?: Book }> {
  const ports = portsOf(context);
  const start = matrixPort(context);
  const hasMain = start !== undefined || (context.needs?.ports.has('performanceTable') ?? true);
  const fragments: Fragment[] = [];
  const changed = new Map<Block, Block | undefined>();
  const left = (blocks: readonly Block[]): Block[] =>
    blocks.flatMap((one) => (changed.has(one) ? (changed.get(one) ?? []) : one));
  const lists: Block[] = [];

  for (const target of ports) {
    const isNamed = (name: string | number = ''): boolean => keyOf(name) === keyOf(target.port);
    const own = book.chosen.filter((one) => isNamed(one.grid.sheet) || (!one.isNote && isNamed(one.titles.at(-1))));
    if (own.length > 0) {
      fragments.push(...(await read(target, own, context)));
      for (const block of own) changed.set(block, undefined);
      continue;
    }
    if (target.tag !== 'criteriaValues') continue;
    const places = book.chosen.flatMap((origin) =>
      left([origin]).flatMap((block) =>
        block.grid.rows
          .filter((row) => !isLone(row) && (hasMain ? isNamed(labelOf(row)) : row.cells.some(isNamed)))
          .map((row) => ({ origin, block, row })),
      ),
    );
    if (places.length === 0) continue;
    const [{ origin, block, row }, again] = places;
    if (again)
      throw new InvalidInputError(
        `${nameOf(block)} and ${nameOf(again.block)} both give ${quote(target.port)}; expected it once`,
      );
    const others = block.grid.rows.filter((one) => one !== row);
    if (hasMain && others.every(isLone)) continue;
    fragments.push(...(await read(target, [hasMain ? rowAlone(block, row) : block], context)));
    if (hasMain) changed.set(origin, blockOf({ ...block.grid, rows: others }));
    else lists.push(origin);
  }
  for (const block of lists) changed.set(block, undefined);

  const tables = left(book.chosen).filter(({ isNote }) => !isNote);
  if (!hasMain && fragments.length === 0 && tables.length === 1) {
    // A lone table is the one input that the service cannot do without.
    const isMatrix = outlineOf(tables[0], context)?.matrix !== undefined;
    const fitting = ports.filter(({ tag }) => tag === (isMatrix ? 'criteriaMatrix' : 'criteriaValues'));
    const takers = ports.some(({ required }) => required) ? fitting.filter(({ required }) => required) : fitting;
    if (takers.length === 1) return { fragments: await read(takers[0], tables, context) };
  }
  if (start?.tag === 'alternativesMatrix' && fragments.some(({ id }) => id === 'weights')) {
    // Beside weights, each matrix is that of the criterion after which it is named.
    for (const block of tables) {
      const [one] = await read({ ...start, required: true }, [block], context);
      fragments.push({ ...one, id: block.titles.at(-1) ?? block.grid.sheet, concept: start.port });
    }
    return { fragments };
  }
  if (changed.size === 0) return { fragments, rest: book };
  const rest = { ...book, blocks: left(book.blocks), chosen: left(book.chosen), scope: undefined };
  return { fragments, rest: tables.length > 0 ? rest : undefined };
}
