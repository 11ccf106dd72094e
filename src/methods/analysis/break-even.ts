import { quote, quoteAll } from '../../model/errors.js';
import { info, type Message } from '../../model/message.js';
import type { Monitor } from '../../model/monitor.js';
import { type Options, parameter, refuseParameter, type Settings, settle } from '../../model/parameter.js';
import { didYouMean } from '../../model/suggest.js';
import { describeEntry, type Entry } from '../../model/value.js';
import { activeTable, type TableProblem } from '../common/problem.js';
import { inWords, withCells } from './cells.js';
import { type Axis, axisOf, referenceTables } from './moves.js';
import { assignments, eitherReader, type Ranker, type Sorter, sortingReader } from './outcome.js';
import { edgeOf } from './scan.js';
import { Variations } from './variations.js';

export const breakEvenParameters = {
  alternative: parameter.text('The alternative whose performances move.'),
  rank: parameter
    .integer('For a ranking method, the rank to reach or to keep; by default 1.', { minimum: 1 })
    .optional(),
  category: parameter.text('For a sorting method, the category to reach or to keep.').optional(),
  assignments,
  resolution: parameter
    .real('The step of the search, as a share of its length.', { minimum: 1e-6, maximum: 0.1 })
    .default(0.001),
};

export interface BreakEvenResult {
  /** The performance at which the goal starts or stops being met. It lacks the criteria that have none. */
  readonly breakEvenValues: ReadonlyMap<string, Entry>;
  /** That less the present performance. */
  readonly changes: ReadonlyMap<string, number>;
  /** Each change in ranges of its column. */
  readonly relativeChanges: ReadonlyMap<string, number>;
  /** For each criterion, its move; nothing if it has none. */
  readonly moves: ReadonlyMap<string, Move | undefined>;
  readonly summary: { readonly met: boolean };
  readonly messages: readonly Message[];
}

interface Goal {
  /** To follow "reaches" or "keeps". */
  readonly words: string;
  readonly isMet: (ranks: Float64Array) => boolean;
}

function goalOf(
  { rank, category }: Settings<typeof breakEvenParameters>,
  row: number,
  n: number,
  categories: readonly string[] | undefined,
): Goal {
  if (!categories) {
    const place = rank ?? 1;
    if (place > n) refuseParameter('rank', `rank is ${place}; expected at most ${n}, the number of alternatives.`);
    return {
      words: place === 1 ? 'first place' : `rank ${place} or better`,
      isMet: (ranks) => ranks.reduce((ahead, other) => ahead + Number(other < ranks[row]), 0) < place,
    };
  }
  if (rank !== undefined) refuseParameter('rank', 'rank is given, but the method sorts; expected category instead.');
  if (category === undefined || !categories.includes(category)) {
    const found = category === undefined ? 'missing' : quote(category);
    const hint = category === undefined ? '' : didYouMean(category, categories);
    return refuseParameter('category', `category is ${found}; expected one of ${quoteAll(categories)}.${hint}`);
  }
  const place = categories.indexOf(category) + 1;
  return { words: `${quote(category)}${place > 1 ? ' or better' : ''}`, isMet: (ranks) => ranks[row] <= place };
}

interface Search {
  readonly axis: Axis;
  readonly goal: Goal;
  /** Whether the goal is met now. */
  readonly met: boolean;
  readonly resolution: number;
  /** The ranks with another performance, if the method accepts it. `done` is the share of this search that is done. */
  readonly ranksWith: (entry: Entry, done: number) => Promise<Float64Array | undefined>;
}

interface Point {
  readonly entry: Entry;
  readonly value: number;
}

async function searchLabels({ axis, goal, met, ranksWith }: Search, way: number): Promise<Point | undefined> {
  const ahead = (axis.labels ?? []).filter(([, value]) => way * (value - axis.present) > 0);
  for (const [entry, value] of way > 0 ? ahead : ahead.toReversed()) {
    const ranks = await ranksWith(entry, 0);
    if (ranks && goal.isMet(ranks) !== met) return { entry, value };
  }
  return undefined;
}

const DECIMALS = 9;

async function searchNumbers(search: Search, way: number): Promise<Point | undefined> {
  const { axis, goal, met, ranksWith } = search;
  const end = axis.ends[way > 0 ? 1 : 0];
  const length = end - axis.present;
  if (!(way * length > 0 && Number.isFinite(length))) return undefined;
  const valueAt = (share: number): number => (share >= 1 ? end : axis.present + Math.max(0, share) * length);
  const { bound, then } = await edgeOf(
    {
      from: 0,
      to: 1,
      decimals: DECIMALS,
      ranksAt: (share) => ranksWith(axis.entryAt(valueAt(share)), share),
      stays: (ranks) => goal.isMet(ranks) === met,
    },
    search.resolution,
  );
  if (!then) return undefined;

  // The answer is the shortest number beside the bound that meets the goal: 950, not 949.99999997.
  const margin = 10 ** (1 - DECIMALS);
  const [edge, safe] = [valueAt(bound), valueAt(bound + (met ? -margin : margin))];
  for (let digits = 1; digits < 16; digits++) {
    for (const value of new Set([edge, safe].map((x) => Number(x.toPrecision(digits))))) {
      if (Math.abs(value - edge) > 3 * margin * Math.abs(length)) continue;
      const ranks = await ranksWith(axis.entryAt(value), 1);
      if (ranks && goal.isMet(ranks)) return { entry: axis.entryAt(value), value };
    }
  }
  return { entry: axis.entryAt(safe), value: safe };
}

/** Without a direction it looks both ways, and takes the nearer point. */
async function breakEvenPoint(search: Search): Promise<Point | undefined> {
  const { better, labels, present } = search.axis;
  const points: Point[] = [];
  for (const way of better ? [search.met ? -better : better] : [1, -1]) {
    const point = await (labels ? searchLabels : searchNumbers)(search, way);
    if (point) points.push(point);
  }
  return points.sort((a, b) => Math.abs(a.value - present) - Math.abs(b.value - present))[0];
}

interface Move {
  readonly criterion: string;
  readonly entry: Entry;
  readonly change: number;
  readonly relative: number;
  /** The present performance and the new one, as a sentence shows them. */
  readonly from: string;
  readonly to: string;
}

/** A few digits, enough to show the change, and rounded to the side on which the goal is met. */
function shortened(value: number, { present, ends }: Axis, met: boolean): number {
  const change = value - present;
  if (change === 0) return value;
  const magnitude = (x: number): number => Math.floor(Math.log10(Math.abs(x)));
  const unit = 10 ** Math.min(magnitude(change) - 1, magnitude(value || change) - 2);
  const units = Number((value / unit).toPrecision(12));
  const short = (change > 0 === met ? Math.floor(units) : Math.ceil(units)) * unit;
  return Math.min(Math.max(short, Math.min(ends[0], value)), Math.max(ends[1], value));
}

function moveTo({ entry, value }: Point, criterion: string, now: Entry, axis: Axis, met: boolean): Move {
  const change = Number((value - axis.present).toPrecision(12));
  const [from, to] =
    typeof entry === 'string'
      ? [now, entry].map(describeEntry)
      : [axis.present, shortened(value, axis, met)].map((x) => inWords(x, 10));
  return { criterion, entry, change, relative: change / axis.range, from, to };
}

function finding(alternative: string, { words }: Goal, met: boolean, moves: readonly Move[]): string {
  const standing = `${quote(alternative)} ${met ? 'holds' : 'misses'} ${words}`;
  const [least] = moves.toSorted((a, b) => Math.abs(a.relative) - Math.abs(b.relative));
  if (!least)
    return `${standing}, and no change on one criterion alone was found that would ${met ? 'cost it that' : 'get it there'}.`;
  const { entry, change, from, to } = least;
  const criterion = quote(least.criterion);
  const verb = typeof entry === 'string' ? 'go' : change > 0 ? 'rise' : 'fall';
  if (!met) return `${standing}. The nearest way there is for its ${criterion} to ${verb} from ${from} to ${to}.`;
  if (typeof entry === 'string')
    return `${standing}. It would lose that if its ${criterion} went from ${from} to ${to}.`;
  if (from === to) return `${standing}, with nothing to spare: its ${criterion} must stay at ${from}.`;
  return `${standing}. It has least to spare on ${criterion}, which may ${verb} from ${from} to ${to}, but hardly further.`;
}

/**
 * For each criterion, the performance at which one alternative reaches a rank or a category, or loses it if it has it
 * now, while all else stays as it is.
 */
export async function breakEven<Problem extends TableProblem>(
  method: Ranker<NoInfer<Problem>> | Sorter<NoInfer<Problem>>,
  problem: Problem,
  options: Options<typeof breakEvenParameters> & { readonly alternative: string },
  monitor?: Monitor,
): Promise<BreakEvenResult> {
  const settings = settle(breakEvenParameters, options);
  const { alternative, resolution } = settings;
  const read = (settings.category === undefined ? eitherReader : sortingReader)(settings.assignments);
  const variations = await Variations.of(method, problem, monitor, read);
  const { given, outcome } = variations;
  const goal = goalOf(settings, variations.positionOf(alternative, 'alternative'), given.size, outcome.categories);
  const met = goal.isMet(given.numbers);
  const table = activeTable(problem);
  const tables = [table, ...referenceTables(problem).map(([, one]) => one)];

  const moves: Move[] = [];
  for (const [j, criterion] of table.criteria.entries()) {
    const axis = axisOf(tables, alternative, criterion, problem.criteriaScales?.get(criterion));
    if (!axis) continue;
    let reached = 0;
    const ranksWith: Search['ranksWith'] = (entry, done) => {
      reached = Math.max(reached, done);
      const performanceTable = withCells(problem.performanceTable, [[alternative, criterion, entry]]);
      return variations.ranksIn({ ...problem, performanceTable }, (j + reached) / table.criteria.length);
    };
    const point = await breakEvenPoint({ axis, goal, met, resolution, ranksWith });
    if (point) moves.push(moveTo(point, criterion, table.getEntry(alternative, criterion) ?? null, axis, met));
  }

  const byCriterion = <T>(pick: (move: Move) => T): Map<string, T> =>
    new Map(moves.map((move) => [move.criterion, pick(move)]));
  const changes = byCriterion(({ change }) => change);
  const idle = table.criteria.filter((id) => !changes.has(id));
  const messages = [info(finding(alternative, goal, met, moves))];
  if (moves.length > 0 && idle.length > 0)
    messages.push(
      info(`No change of ${quoteAll(idle)} alone was found that would ${met ? 'cost it that' : 'be enough'}.`),
    );
  return {
    breakEvenValues: byCriterion(({ entry }) => entry),
    changes,
    relativeChanges: byCriterion(({ relative }) => relative),
    moves: new Map(table.criteria.map((id) => [id, moves.find(({ criterion }) => criterion === id)])),
    summary: { met },
    messages: [...messages, ...variations.messages()],
  };
}
