// A file that is sent for one port: a table of its own, or a whole problem that has a part for it.
import { InvalidInputError, LimitError } from '../../../model/errors.js';
import { type Contents, fragment, type Fragment, type Tag } from '../../../model/fragment.js';
import { type Book, unlessRefused } from '../blocks/book.js';
import { type Block, blockOf, refuseChoice } from '../blocks/find.js';
import { hasValues, labelOf } from '../blocks/row-kinds.js';
import { Sheet } from '../blocks/sheet.js';
import { tablesFor } from '../blocks/stack.js';
import type { Grid, OnSkip } from '../cells/cell.js';
import { keyOf, looseId, mentionsWeights } from '../cells/words.js';
import { tidyColumns } from '../roles/columns.js';
import type { Context } from '../roles/context.js';
import { headedSheet } from '../roles/header.js';
import { outlineOf } from '../roles/outline.js';
import { Account } from './account.js';
import { bareList, readBareList } from './bare-list.js';
import { readPerCriterion } from './comparisons.js';
import { GROUP_PORTS, readGroupPort } from './group.js';
import { readParents } from './hierarchy.js';
import { problemFragments, readProblem } from './problem.js';
import { readAssignments, readFunctions, readMembers, readParameters, readProfiles } from './records.js';
import { readRelation } from './relations.js';
import { readScaleTable, readThresholdTable, readValues } from './values.js';
import { readWordScale } from './word-scale.js';

/** The criteria of the request in their order, if it tells. Of `count` values, none may be for its columns of text. */
export type Criteria = (count?: number) => Promise<readonly string[] | undefined>;

interface Target {
  readonly tag: Tag;
  readonly port?: string;
  readonly title?: string;
  readonly criteria?: Criteria;
}

interface Reading {
  readonly fragments: Fragment[];
  readonly account?: Account;
}

const READERS: { readonly [T in Tag]?: (sheet: Sheet, port?: string, onSkip?: OnSkip) => Contents[T] } = {
  alternatives: (sheet) => readMembers(sheet, 'alternative'),
  criteria: (sheet) => readMembers(sheet, 'criterion'),
  categories: (sheet) => readMembers(sheet, 'category'),
  alternativesValues: (sheet, port) => readValues(sheet, 'alternative', port),
  criteriaValues: (sheet, port, onSkip) => readValues(tidyColumns(sheet), 'criterion', port, onSkip),
  categoriesValues: (sheet, port) => (port === 'words' ? readWordScale(sheet) : readValues(sheet, 'category', port)),
  alternativesMatrix: (sheet, _, onSkip) => readRelation(sheet, 'alternative', onSkip),
  criteriaMatrix: (sheet, _, onSkip) => readRelation(sheet, 'criterion', onSkip),
  categoriesMatrix: (sheet, _, onSkip) => readRelation(sheet, 'category', onSkip),
  criteriaScales: (sheet) => readScaleTable(tidyColumns(sheet)),
  criteriaThresholds: (sheet) => readThresholdTable(tidyColumns(sheet)),
  criteriaHierarchy: (sheet) => readParents(sheet).criteriaHierarchy,
  criteriaFunctions: readFunctions,
  categoriesProfiles: readProfiles,
  alternativesAssignments: readAssignments,
  programParameters: readParameters,
};
const RAGGED: readonly Tag[] = [
  'alternativesAssignments',
  'categoriesProfiles',
  'criteriaHierarchy',
  'programParameters',
];

export function listsIds(tag: Tag): boolean {
  return tag === 'alternatives' || tag === 'criteria' || tag === 'categories';
}

export function takesTable(tag: string): tag is Tag {
  return tag in READERS || tag === 'performanceTable';
}

export function checkTakesTable(tag: Tag): void {
  if (!takesTable(tag)) throw new InvalidInputError(`${tag} cannot be given as a table; send an XMCDA document`);
}

export async function readPort(book: Book, target: Target, context: Context): Promise<Reading> {
  const { tag, port = tag } = target;
  const stacked = book.scope && tablesFor(port, book.scope, target.title);
  if (stacked)
    return {
      fragments: stacked.map(({ id, grid }) => ({
        ...readGrid(grid, target, context),
        ...(id !== undefined && { id }),
      })),
    };
  const isList = port === 'votingWeights' && book.chosen.every(({ area }) => area.right - area.left < 2);
  if (GROUP_PORTS.includes(port) && !isList) return { fragments: readGroupPort(book, port, context) };
  if (tag === 'performanceTable') return readPerformanceBlock(book, port, context);
  return (
    (tag.endsWith('Matrix') && (await readMatrixBlocks(book, target, context))) ||
    (await readList(book, target, context))
  );
}

function asBook(grid: Grid, { selection }: Context): Book {
  const blocks = [blockOf(grid)];
  return { blocks, chosen: blocks, selection };
}

/** As a service would, that has this port and takes performances, or starts from this matrix. */
function needing(context: Context, port: string, tag: Tag): Context {
  const table = tag.endsWith('Matrix')
    ? []
    : [['performanceTable', { tag: 'performanceTable', required: true }] as const];
  const profiles = [['profilesPerformanceTable', { tag: 'performanceTable', required: false }] as const];
  const ports = new Map<string, { tag: string; required: boolean }>([
    ...table,
    ...profiles,
    [port, { tag, required: true }],
  ]);
  return { ...context, allowsGaps: port === 'vetoProfiles' || context.allowsGaps, needs: { ports, parameters: [] } };
}

/** All of a grid as one table. */
function readGrid(grid: Grid, { tag, port }: Target, context: Context): Fragment {
  const { maxBytes, onSkip, selection } = context;
  if (tag === 'performanceTable') return readPerformanceBlock(asBook(grid, context), port ?? tag, context).fragments[0];
  const isMatrix = tag.endsWith('Matrix');
  const isHeaded =
    isMatrix || /^criteria(Values|Scales|Thresholds)$/.test(tag) || listsIds(tag) || selection.options.size > 0;
  const sheet = isHeaded
    ? headedSheet(grid, needing(context, port ?? tag, tag))
    : Sheet.of(grid, maxBytes, { ragged: RAGGED.includes(tag), onSkip });
  if (!isMatrix) sheet.checkFormulas();
  return fragment<Tag>(
    tag,
    (READERS[tag] as (sheet: Sheet, port?: string, onSkip?: OnSkip) => Contents[Tag])(sheet, port, onSkip),
  );
}

function readPerformanceBlock(book: Book, port: string, context: Context): Reading {
  const profiles = port === 'profilesPerformanceTable' && partOfProblem(book, 'performanceTable', port, context);
  if (profiles) return profiles;
  // Its rows may be empty, and would pass for notes.
  const whole = port === 'vetoProfiles' && book.scope ? asBook(book.scope, context) : book;
  const { parts, account } = readProblem(
    whole,
    needing(context, port === 'vetoProfiles' ? port : 'performanceTable', 'performanceTable'),
    port,
  );
  return { fragments: [fragment('performanceTable', parts.performanceTable as Contents['performanceTable'])], account };
}

/** Nothing, if the file is one table or has no square matrix. */
async function readMatrixBlocks(
  book: Book,
  { tag, port = tag, criteria }: Target,
  context: Context,
): Promise<Reading | undefined> {
  const isPerCriterion = port === 'alternativesComparisons';
  if (book.chosen.filter(({ isNote }) => !isNote).length < 2) return undefined;
  const matrices = book.chosen.flatMap((block) => outlineOf(block, context) ?? []).filter(({ matrix }) => matrix);
  if (matrices.length === 0) return undefined;
  if (!isPerCriterion) {
    const { parts, account } = readProblem(book, needing(context, port, tag), port);
    return { fragments: (parts.matrices ?? []).map((one) => ({ ...one, id: undefined })), account };
  }
  const ids = await criteria?.();
  const own = matrices.filter(
    ({ matrix, rows }) => matrix === 'comparisons' && !ids?.every((id) => rows.has(looseId(id))),
  );
  const account = new Account(book, (own[0] ?? matrices[0]).block);
  const fragments = readPerCriterion(own, ids, context, account);
  return fragments.length > 0 ? { fragments, account } : undefined;
}

/** Runs `read`, and lets its warnings through only if it succeeds. */
function attempt<T>(context: Context, read: (context: Context) => T): T {
  const skipped: Parameters<OnSkip>[] = [];
  const result = read({ ...context, onSkip: (...what) => void skipped.push(what) });
  if (result !== undefined) for (const what of skipped) context.onSkip?.(...what);
  return result;
}

function partOfProblem(book: Book, tag: Tag, port: string, context: Context): Reading | undefined {
  const { parts, account } =
    unlessRefused(() => readProblem(book, { ...needing(context, port, tag), onSkip: undefined })) ?? {};
  if (!parts) return undefined;
  const members = { alternatives: parts.performanceTable?.alternatives, criteria: parts.criteria }[tag as string];
  const name = tag === 'criteriaValues' && /^(values|criteriaValues|criteriaWeights)$/.test(port) ? 'weights' : port;
  const part = members
    ? fragment(
        'alternatives',
        members.map((id) => ({ id })),
      )
    : problemFragments(parts).find((one) => one.tag === tag && (one.id === name || one.id === tag));
  return part && { fragments: [fragment(tag, part.content)], account };
}

/** The sheet as one list, which may have gaps and ragged rows. Failing that, its part of a problem, or the block named for it. */
async function readList(book: Book, target: Target, context: Context): Promise<Reading> {
  const { tag, port = tag } = target;
  const tables = book.chosen.filter(({ isNote }) => !isNote);
  const read = (block: Block): Reading => {
    const account = new Account(book, block);
    account.read(port, block);
    return { fragments: [attempt(context, (own) => readGrid(block.grid, target, own))], account };
  };
  const whole = book.scope && blockOf(withoutFootnotes(book.scope, book.chosen));
  const bare = whole && bareList(whole.grid, tag, context);
  const ids = bare && (await target.criteria?.(bare.line.cells.length));
  if (bare && ids) return { fragments: [readBareList(bare, ids, tag, port)] };
  try {
    return read(
      whole ?? refuseChoice(`the workbook has several sheets with data, and none is named "${port}"`, tables),
    );
  } catch (error) {
    if (!(error instanceof InvalidInputError) || error instanceof LimitError) throw error;
    const isNamed = (name: string): boolean =>
      keyOf(name) === keyOf(port) || (port === 'weights' && mentionsWeights(name));
    const named = tables.filter(({ titles, grid }) =>
      [...titles, ...(grid.rows.find(({ cells }) => cells.filter(Boolean).length > 1)?.cells.map(String) ?? [])].some(
        isNamed,
      ),
    );
    const mayBePart = tables.length > 1 || !/Thresholds$/.test(tag);
    const found =
      (mayBePart ? partOfProblem(book, tag, port, context) : undefined) ??
      (named.length === 1 && tables.length > 1 ? read(named[0]) : undefined);
    if (found) return found;
    if (!whole || tables.length < 2) throw error;
    return refuseChoice(`${error.message}. The sheet holds several tables`, tables);
  }
}

/** A lone word below a list of pairs is rather an id that has lost its value. */
function withoutFootnotes(grid: Grid, blocks: readonly Block[]): Grid {
  const last = blocks[blocks.length - 1];
  const widest = Math.max(0, ...blocks.map(({ isNote, area }) => (isNote ? 0 : area.right - area.left + 1)));
  const isSentence = last.grid.rows
    .slice(0, 10)
    .some((row) => /\S \S+ \S|^[*†]|:( |$)/.test(String(labelOf(row)).slice(0, 200)));
  const isProse =
    last.grid.rows.every((row) => !hasValues(row)) &&
    last.area.top + 3 > last.area.bottom &&
    (last.isNote ? widest > 2 || (widest > 0 && isSentence) : blocks.length > 1 && isSentence);
  const isBelow = blocks.every((block) => block === last || block.area.bottom < last.area.top);
  return isProse && isBelow ? { ...grid, rows: grid.rows.filter(({ number }) => number < last.area.top) } : grid;
}
