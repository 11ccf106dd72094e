// A group's problem: a sheet for each member, or one table with a column `member`, beside what all share.
import { isDeepStrictEqual } from 'node:util';
import { InvalidInputError, quote } from '../../../model/errors.js';
import { fragment, type Fragment } from '../../../model/fragment.js';
import { canonicalId } from '../../../model/ids.js';
import { PerformanceTable } from '../../../model/performance-table.js';
import type { Entry } from '../../../model/value.js';
import type { Book } from '../blocks/book.js';
import { type Block, nameOf } from '../blocks/find.js';
import { range, Sheet } from '../blocks/sheet.js';
import { keyOf } from '../cells/words.js';
import { type Context, withoutOptions } from '../roles/context.js';
import { blocksByMember, type GroupRole, groupRoleOf, voteNamed } from '../roles/members.js';
import { matrixKind } from '../roles/pairwise.js';
import { criterionIds } from './criteria.js';
import { readPerformances } from './performances.js';
import { problemFragments, readProblem } from './problem.js';
import { readRelation } from './relations.js';

export const GROUP_PORTS = [
  'tablesByMember',
  'weightsByMember',
  'comparisonsByMember',
  'influencesByMember',
  'votingWeights',
];

/** The blocks of one sheet or of one member's rows, and the ports that they fill, each fragment with its port as its id. */
interface Part {
  readonly name: string;
  readonly fragments: readonly Fragment[];
}

const sheetOf = ({ grid }: Block, { maxBytes, onSkip }: Context): Sheet => Sheet.of(grid, maxBytes, { onSkip });

/** A row for each member. A column `voting weight` is no criterion. */
function readMemberRows(block: Block, role: GroupRole, context: Context): Fragment[] {
  const sheet = sheetOf(block, context);
  sheet.checkHeaders();
  const header = sheet.row(0, 1);
  const ids = criterionIds(header);
  const criteria = { ids, header, properties: new Map(), numbers: sheet.numbers(1) };
  const table = readPerformances(sheet.withRows(range(1, sheet.height)), criteria, true);
  const members = table.alternatives;
  const vote = role === 'votingWeights' ? ids[0] : ids.find(voteNamed);
  const weights = table.select(
    members,
    ids.filter((id) => id !== vote),
  );
  const votes = vote === undefined ? undefined : new Map(members.map((id) => [id, table.getEntry(id, vote) ?? null]));
  return [
    ...(weights.criteria.length > 0 ? [fragment('performanceTable', weights, { id: 'weightsByMember' })] : []),
    ...(votes ? [fragment('alternativesValues', votes, { id: 'votingWeights' })] : []),
  ];
}

function readPart(name: string, blocks: readonly Block[], { selection }: Book, context: Context, port?: string): Part {
  const tables = blocks.filter(({ isNote }) => !isNote);
  const kind = tables.length === 1 ? matrixKind(sheetOf(tables[0], { ...context, onSkip: undefined })) : undefined;
  if (port === 'comparisonsByMember' || port === 'influencesByMember' || (kind && port !== 'tablesByMember')) {
    if (tables.length > 1)
      throw new InvalidInputError(`${nameOf(tables[1])} is a second table for ${quote(name)}; expected one matrix`);
    const relation = readRelation(sheetOf(tables[0], context), 'criterion', context.onSkip);
    const isComparisons = port?.endsWith('ByMember') ? port === 'comparisonsByMember' : kind === 'comparisons';
    return {
      name,
      fragments: [fragment('criteriaMatrix', relation, { id: isComparisons ? 'comparisons' : 'influences' })],
    };
  }
  const own = { ...withoutOptions(context), needs: undefined, allowsGaps: true };
  const { parts, account } = readProblem({ blocks, chosen: blocks, selection }, own);
  const summary = account.summary();
  if (summary?.isWarning) context.onSkip?.(summary.text);
  return { name, fragments: problemFragments(parts) };
}

const OWN_PORTS = new Map([
  ['performanceTable', 'tablesByMember'],
  ['comparisons', 'comparisonsByMember'],
  ['influences', 'influencesByMember'],
]);

const isJudged = ({ name, fragments }: Part): boolean =>
  !['performancetable', 'problem'].includes(keyOf(name)) && fragments.some(({ id }) => OWN_PORTS.has(id ?? ''));

/** The members' tables and matrices under their ids, their rows `weight` as one table, and all else as it is. */
function fragmentsOfMembers(members: readonly Part[]): Part[] {
  const weights = new Map<string, ReadonlyMap<string, Entry>>();
  const parts = members.map(({ name, fragments }) => ({
    name,
    fragments: fragments.flatMap((one): Fragment[] => {
      const concept = OWN_PORTS.get(one.id ?? '');
      if (one.id !== 'weights' || one.tag !== 'criteriaValues') return [concept ? { ...one, id: name, concept } : one];
      weights.set(name, one.content);
      return [];
    }),
  }));
  const rows = [...weights.values()];
  if (rows.length === 0) return parts;
  const criteria = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  const table = PerformanceTable.of([...weights.keys()], criteria, (e, j) => rows[e].get(criteria[j]));
  return [
    ...parts,
    { name: 'the rows of weights', fragments: [fragment('performanceTable', table, { id: 'weightsByMember' })] },
  ];
}

/** What several parts give for one port must be the same. */
function agreed(parts: readonly Part[]): Fragment[] {
  const known = new Map<string, { name: string; one: Fragment }>();
  for (const { name, fragments } of parts) {
    for (const one of fragments) {
      const port = one.concept === undefined ? one.id : `${one.concept} for ${quote(one.id ?? '')}`;
      const earlier = known.get(port ?? '');
      if (!earlier) known.set(port ?? '', { name, one });
      else if (!isDeepStrictEqual(earlier.one.content, one.content))
        throw new InvalidInputError(
          `${quote(earlier.name)} and ${quote(name)} give different ${port}; expected it once, or alike`,
        );
    }
  }
  return Array.from(known.values(), ({ one }) => one);
}

/** Each fragment has its port as its id, or as its concept where the id is a member's. `port` is the one that is asked for. */
export function readGroup(book: Book, context: Context, port?: string): Fragment[] {
  const blocks = book.selection.text === '' ? book.blocks : book.chosen;
  const tables = blocks.filter(({ isNote }) => !isNote);
  const lone = tables.length === 1 && port === 'weightsByMember' ? port : undefined;
  const [members, shared, sheets] = [[] as Part[], [] as Part[], new Map<string, Block[]>()];
  for (const block of tables) {
    const role = lone ?? groupRoleOf(block);
    const sheet = canonicalId(block.grid.sheet ?? '');
    if (role === 'judgements')
      for (const [id, own] of blocksByMember(block)) members.push(readPart(id, [own], book, context, port));
    else if (role) shared.push({ name: nameOf(block), fragments: readMemberRows(block, role, context) });
    else if (!sheets.get(sheet)?.push(block)) sheets.set(sheet, [block]);
  }
  const parts = Array.from(sheets, ([name, own]) => readPart(name, own, book, context, port));
  // A single table beside the members' weights is that of all.
  const areMembers = parts.filter(isJudged).length > 1;
  for (const part of parts) (areMembers && isJudged(part) ? members : shared).push(part);
  return agreed([...fragmentsOfMembers(members), ...shared]);
}

/** The part of a group's file that is for one of the `GROUP_PORTS`. */
export function readGroupPort(book: Book, port: string, context: Context): Fragment[] {
  const fragments = readGroup(book, context, port).filter(({ id, concept }) => (concept ?? id) === port);
  if (fragments.length > 0) return fragments.map((one) => ({ ...one, concept: undefined }));
  throw new InvalidInputError(
    'the file names no member; expected a first column headed "member", or a sheet for each member',
  );
}
