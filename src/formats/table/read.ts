// Reading a table takes three steps: find the blocks (`blocks/`), give them roles (`roles/`), and read them (`reading/`).
import { InvalidInputError } from '../../model/errors.js';
import { type Fragment, fragmentsOf, type Tag } from '../../model/fragment.js';
import { defaultLimits, type Limits } from '../../model/limits.js';
import { isBuiltInWord } from '../../model/word-scales.js';
import { fileOf, isWorkbook, type TableFile } from '../text.js';
import { type Book, bookOf } from './blocks/book.js';
import { addressOf } from './blocks/find.js';
import { parseSelection } from './blocks/selection.js';
import { checkIsOneTable, isMarked } from './blocks/stack.js';
import type { Cell, OnSkip, Vagueness } from './cells/cell.js';
import { readSheets } from './files/grid.js';
import type { Account } from './reading/account.js';
import { readGroup } from './reading/group.js';
import { readLongTable } from './reading/long-table.js';
import { takeNamedPorts } from './reading/named-ports.js';
import { checkTakesTable, type Criteria, listsIds, readPort } from './reading/port.js';
import { type ProblemParts, problemFragments, readProblem } from './reading/problem.js';
import type { Context, Needs } from './roles/context.js';

export interface TableOptions {
  readonly limits?: Limits;
  /** Picks the row or column of a table that has several, and the sheet of a workbook. */
  readonly port?: string;
  /** The port's own name, where `port` is its role. A table under that title comes first. */
  readonly title?: string;
  readonly needs?: Needs;
  /** Whether the service reads words in place of numbers. Without a service, the built-in words are read. */
  readonly takesWords?: 'yes' | 'perhaps' | 'no';
  readonly criteria?: Criteria;
  /** An empty cell among the performances is no entry. */
  readonly allowsGaps?: boolean;
  /** The service is for a group, so several tables may each be a member's. */
  readonly hasMembers?: boolean;
  readonly onSkip?: OnSkip;
  /** Hears what was read from where, and whether anything of concern was passed over. */
  readonly onRead?: (what: string, isWarning: boolean) => void;
}

function vaguenessFor({ takesWords, onSkip }: TableOptions): Vagueness | undefined {
  if (takesWords === undefined) return { isWord: isBuiltInWord };
  if (takesWords === 'no') return undefined;
  return {
    isWord: (text) => /^[\p{L}[]/u.test(text),
    onDoubt(what) {
      if (takesWords === 'yes') throw new InvalidInputError(what);
      onSkip?.(`${what}; it is read as the number`);
    },
  };
}

async function open(
  source: TableFile,
  port: string,
  options: TableOptions,
  keepSpaces = false,
): Promise<[Book, Context]> {
  const { limits = defaultLimits, needs, allowsGaps, onSkip } = options;
  const { file, select } = fileOf(source);
  const selection = parseSelection(select);
  const vagueness = vaguenessFor(options);
  const sheets = await readSheets(file, { limits, keepSpaces });
  const book = bookOf(
    sheets.map(({ name, grid }) => ({ name, grid: { ...grid, vagueness } })),
    selection,
    port,
  );
  return [book, { maxBytes: limits.maxBytes, selection, needs, allowsGaps, onSkip }];
}

function tell(account: Account | undefined, { onRead }: TableOptions): void {
  const summary = account?.summary();
  if (summary) onRead?.(summary.text, summary.isWarning);
}

/** Besides the performances, these say nothing of single alternatives. */
const OF_CRITERIA = /^(criteria|programParameters)/;

/** `read` on the source, or where that is a long text of plain rows, on its ends only. */
async function quickly(
  source: TableFile,
  options: TableOptions,
  read: (source: TableFile, options: TableOptions) => Promise<Fragment[]>,
): Promise<Fragment[]> {
  const { needs, hasMembers } = options;
  // Profiles and the list of categories may stand among the alternatives.
  const sorts = ['categoriesProfiles', 'categoriesRanks'].some((port) => needs?.ports.has(port));
  if (typeof source !== 'string' || isWorkbook(source) || hasMembers || sorts) return read(source, options);
  const long = await readLongTable(source, async (ends) => {
    let hasMessages = false;
    const hear = (): void => void (hasMessages = true);
    const fragments = await read(ends, { ...options, onSkip: hear, onRead: hear });
    const [table] = fragmentsOf(fragments, 'performanceTable');
    const isPlain = !hasMessages && fragments.every((one) => one === table || OF_CRITERIA.test(one.tag));
    return isPlain ? { fragments, table, performanceTable: table?.content } : undefined;
  });
  if (!long) return read(source, options);
  const { fragments, table, performanceTable } = long;
  return fragments.map((one) => (one === table ? { ...table, content: performanceTable } : one));
}

/** A table as the content of one tag. A sheet that holds a whole problem gives its part for that tag and port. */
export async function readTable(source: TableFile, tag: Tag, options: TableOptions = {}): Promise<Fragment[]> {
  checkTakesTable(tag);
  const read = (text: TableFile, own: TableOptions): Promise<Fragment[]> => readTag(text, tag, own);
  return tag === 'performanceTable' && (options.port ?? tag) === tag
    ? quickly(source, options, read)
    : read(source, options);
}

async function readTag(source: TableFile, tag: Tag, options: TableOptions): Promise<Fragment[]> {
  const [book, context] = await open(source, options.port ?? tag, options, listsIds(tag));
  const { fragments, account } = await readPort(
    book,
    { tag, port: options.port, title: options.title, criteria: options.criteria },
    context,
  );
  tell(account, options);
  return fragments;
}

/** A whole problem in one sheet or workbook. */
export async function readProblemParts(source: TableFile, options: TableOptions = {}): Promise<ProblemParts> {
  return partsOf(...(await open(source, options.port ?? 'problem', options)), options);
}

function partsOf(book: Book, context: Context, options: TableOptions): ProblemParts {
  if (book.scope) checkIsOneTable(book.scope);
  const { parts, account } = readProblem(book, context);
  tell(account, options);
  return parts;
}

/** The same as fragments, each marked with the name of its port. */
export function readProblemSheet(source: TableFile, options: TableOptions = {}): Promise<Fragment[]> {
  return quickly(source, options, readFragments);
}

async function readFragments(source: TableFile, options: TableOptions): Promise<Fragment[]> {
  const [book, context] = await open(source, options.port ?? 'problem', options);
  // Its titles part its tables, even those of words, which nothing else does.
  if (book.scope && isMarked(book.scope)) checkIsOneTable(book.scope);
  const { fragments, rest } = await takeNamedPorts(book, context);
  if (!rest) return fragments;
  if (!options.hasMembers) return [...problemFragments(partsOf(rest, context, options)), ...fragments];
  // Without the mark, the titles are those of members.
  return [...readGroup(rest, context), ...fragments];
}

export interface BlockPreview {
  /** The words that select it. */
  readonly select: string;
  readonly title?: string;
  readonly rows: number;
  readonly columns: number;
  /** Its top left corner. */
  readonly cells: readonly (readonly Cell[])[];
}

const PREVIEWS = { blocks: 40, rows: 6, columns: 7, letters: 40 };

/** The tables in a file, for a user to choose from. */
export async function previewBlocks(source: TableFile, options: TableOptions = {}): Promise<BlockPreview[]> {
  const [{ blocks }] = await open(fileOf(source).file, '', options);
  return blocks
    .filter(({ isNote, area }) => !isNote && area.bottom > area.top)
    .slice(0, PREVIEWS.blocks)
    .map((block) => {
      const { grid, area, titles } = block;
      const [left, columns] = [area.left - 1 - (grid.offset ?? 0), area.right - area.left + 1];
      const short = (cell: Cell = ''): Cell =>
        typeof cell === 'number' ? Number(cell.toPrecision(10)) : cell.slice(0, PREVIEWS.letters).toWellFormed();
      const top = grid.rows.findIndex(({ number }) => number >= area.top);
      const cells = grid.rows
        .slice(top, top + PREVIEWS.rows)
        .map((row) =>
          Array.from({ length: Math.min(columns, PREVIEWS.columns) }, (_, j) => short(row.cells[left + j])),
        );
      return { select: addressOf(block), title: titles.at(-1), rows: area.bottom - area.top + 1, columns, cells };
    });
}
