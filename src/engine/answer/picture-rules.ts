import { directionOf, type Scale } from '../../model/criteria.js';
import { activeIds, type Contents, type Tag } from '../../model/fragment.js';
import { PerformanceTable } from '../../model/performance-table.js';
import { chainProfiles } from '../../model/profile-chain.js';
import { idsIn } from '../../model/relation.js';
import { type Entry, type Image, numberOf } from '../../model/value.js';
import type { Figure } from '../../pictures/figure.js';
import type { Holds } from '../../pictures/graphs.js';
import type * as Builders from '../../pictures/index.js';
import type { PortTag } from '../port.js';
import { valuedRelation } from '../vocabulary.js';

export type Charts = typeof Builders;

/** The content of a port, if this problem has it and it is of that tag. */
export type Reader = <G extends Tag>(port: string, tag: G) => Contents[G] | undefined;

export interface Material {
  readonly output: Reader;
  readonly input: Reader;
  /** The outputs that met the rule's `needs`. */
  readonly ports: readonly string[];
}

/** A picture that a service has drawn itself. */
export interface Plot extends Image {
  readonly svg: string;
}

export interface Rule {
  readonly name: string;
  readonly title: string;
  /** A service offers the picture if it has an output of each name, or pattern, and tag. */
  readonly needs: readonly (readonly [name: string | RegExp, tag: PortTag])[];
  readonly inputs?: readonly string[];
  /** Only for a service to which no earlier rule applies. */
  readonly lastResort?: boolean;
  /** The description of its first output stands under the title. */
  readonly described?: boolean;
  /** Gives nothing where this problem lacks what it needs, and text where the SVG is ready. */
  readonly draw: (charts: Charts, material: Material) => Promise<Figure> | string | undefined;
}

const VALUES = 'alternativesValues';
const MATRIX = 'alternativesMatrix';
const TABLE = 'performanceTable';
const ASSIGNMENTS = 'alternativesAssignments';

/** Nothing, unless there are entries and each is a number. */
function numbers(entries: ReadonlyMap<string, Entry> | undefined): Map<string, number> | undefined {
  const all = new Map<string, number>();
  for (const [id, entry] of entries ?? []) {
    const number = numberOf(entry);
    if (number === undefined) return undefined;
    all.set(id, number);
  }
  return all.size > 0 ? all : undefined;
}

function barsOf(charts: Charts, entries?: ReadonlyMap<string, Entry>, kind?: string): Promise<Figure> | undefined {
  const rows = Array.from(numbers(entries) ?? [], ([id, value]) => ({ id, value })).sort((a, b) => b.value - a.value);
  return rows.length > 0 ? charts.bars(rows, { kind }) : undefined;
}

function relation({ output }: Material, port: string): { readonly ids: string[]; readonly holds: Holds } | undefined {
  const pairs = output(port, MATRIX);
  const matrix = pairs && valuedRelation(pairs);
  return (
    matrix && {
      ids: [...idsIn(matrix)],
      holds: (a, b) => matrix.getEntry(a, b) === 1,
    }
  );
}

/** A label of a qualitative scale is drawn at its value. */
function withLabelsValued(table: PerformanceTable, scales?: ReadonlyMap<string, Scale>): PerformanceTable {
  if (table.isComplete()) return table;
  return PerformanceTable.of(table.alternatives, table.criteria, (i, j) => {
    const [entry, scale] = [table.entryAt(i, j), scales?.get(table.criteria[j])];
    const isLabel = typeof entry === 'string' && scale && 'kind' in scale && scale.kind === 'qualitative';
    return isLabel ? scale.labels.get(entry.trim()) : entry;
  });
}

const drawProfiles: Rule['draw'] = (charts, { input, output, ports }) => {
  const [table, profiles] = [input(TABLE, TABLE), input('profilesPerformanceTable', TABLE)];
  const [links, scales] = [
    input('categoriesProfiles', 'categoriesProfiles'),
    input('criteriaScales', 'criteriaScales'),
  ];
  if (!table || !profiles || !links) return undefined;
  const listed = input('criteria', 'criteria');
  const active = new Set(listed ? activeIds(listed) : table.criteria);
  const rules = ports.map((port) => {
    const categories = Array.from(output(port, ASSIGNMENTS) ?? [], ([id, to]) => [id, String(to)] as const);
    return [port.replace(/assignments$/i, '') || 'category', new Map(categories)] as const;
  });
  return charts.categoryProfiles({
    table: withLabelsValued(table, scales),
    profiles: withLabelsValued(profiles, scales),
    chain: chainProfiles(links),
    criteria: table.criteria
      .filter((id) => active.has(id))
      .map((id) => ({ id, minimised: directionOf(scales?.get(id)) === 'min' })),
    rules: new Map(rules),
  });
};

const drawGaia: Rule['draw'] = (charts, { output }) => {
  const [points, axes] = [output('gaiaPoints', TABLE), output('gaiaAxes', TABLE)];
  const summary = new Map(output('gaiaSummary', 'programParameters')?.map(({ id, value }) => [id, numberOf(value)]));
  if (!points || !axes) return undefined;
  const [ahead, behind] = ['positiveFlows', 'negativeFlows'].map((port) => numbers(output(port, VALUES)));
  const netFlow = (id: string): number => (ahead?.get(id) ?? 0) - (behind?.get(id) ?? 0);
  return charts.gaiaPlane({
    alternatives: points.alternatives
      .map((id, i) => ({ id, u: points.at(i, 0), v: points.at(i, 1) }))
      .sort((a, b) => netFlow(b.id) - netFlow(a.id)),
    criteria: axes.criteria.map((id, j) => ({ id, u: axes.at(0, j), v: axes.at(1, j) })),
    stick: { id: 'The decision stick', u: summary.get('stickU') ?? 0, v: summary.get('stickV') ?? 0 },
    varianceShare: summary.get('varianceShare'),
  });
};

const drawStability: Rule['draw'] = (charts, { output, ports }) => {
  const [lowers, uppers, weights] = ports.map((port) => numbers(output(port, 'criteriaValues')));
  if (!lowers || !uppers || !weights) return undefined;
  return charts.weightIntervals(
    Array.from(weights, ([id, weight]) => ({
      id,
      weight,
      lower: lowers.get(id) ?? weight,
      upper: uppers.get(id) ?? weight,
    })),
  );
};

function functionsOf(charts: Charts, read: Reader): Promise<Figure> | undefined {
  const functions = read('valueFunctions', 'criteriaFunctions');
  return functions?.size ? charts.valueFunctions(functions) : undefined;
}

/** What suits a service follows from its ports alone. The first picture that can be drawn is its usual one. */
export const rules: readonly Rule[] = [
  {
    name: 'acceptability',
    title: 'Rank acceptability',
    needs: [['acceptabilities', TABLE]],
    draw(charts, { output }) {
      const table = output('acceptabilities', TABLE);
      return table && charts.acceptabilityMap(table);
    },
  },
  {
    name: 'stability',
    title: 'Weight stability intervals',
    needs: [
      ['lowerBounds', 'criteriaValues'],
      ['upperBounds', 'criteriaValues'],
      ['weights', 'criteriaValues'],
    ],
    draw: drawStability,
  },
  {
    name: 'comparison',
    title: 'Ranks across methods',
    needs: [['rankings', TABLE]],
    draw(charts, { output }) {
      const [table, ranks] = [output('rankings', TABLE), numbers(output('ranks', VALUES))];
      const rankOf = (id: string): number => ranks?.get(id) ?? 0;
      return (
        table &&
        charts.rankMap(
          table,
          table.alternatives.toSorted((a, b) => rankOf(a) - rankOf(b)),
        )
      );
    },
  },
  {
    name: 'outranking',
    title: 'Outranking graph',
    needs: [
      ['kernel', 'alternatives'],
      ['credibility', MATRIX],
    ],
    draw(charts, material) {
      const kernel = activeIds(material.output('kernel', 'alternatives') ?? []);
      const { ids = [], holds } = relation(material, 'credibility') ?? {};
      return charts.outrankingGraph([...new Set([...ids, ...kernel])], new Set(kernel), holds);
    },
  },
  {
    name: 'hasse',
    title: 'Partial ranking',
    needs: [
      ['preferences', MATRIX],
      ['indifferences', MATRIX],
    ],
    draw(charts, material) {
      const [better, equal] = ['preferences', 'indifferences'].map((port) => relation(material, port));
      if (!better || !equal || better.ids.length === 0) return undefined;
      return charts.hasseDiagram(better.ids, (a, b) => better.holds(a, b) || equal.holds(a, b));
    },
  },
  {
    name: 'profiles',
    title: 'Alternatives against the category profiles',
    needs: [[/assignments$/i, ASSIGNMENTS]],
    inputs: [TABLE, 'profilesPerformanceTable', 'categoriesProfiles'],
    draw: drawProfiles,
  },
  {
    name: 'functions',
    title: 'Value functions',
    needs: [['valueFunctions', 'criteriaFunctions']],
    draw: (charts, { output }) => functionsOf(charts, output),
  },
  {
    name: 'scores',
    title: 'Scores',
    needs: [['scores', VALUES]],
    described: true,
    draw(charts, { output }) {
      const [scores, ranks] = ['scores', 'ranks'].map((port) => numbers(output(port, VALUES)));
      if (!scores || !ranks) return barsOf(charts, scores);
      const rows = Array.from(scores, ([id, value]) => ({ id, value, rank: ranks.get(id) ?? 0 }));
      return charts.bars(rows.sort((a, b) => a.rank - b.rank));
    },
  },
  {
    name: 'weights',
    title: 'Weights',
    needs: [['weights', 'criteriaValues']],
    described: true,
    draw: (charts, { output }) => barsOf(charts, output('weights', 'criteriaValues'), 'criteria'),
  },
  {
    name: 'ranking',
    title: 'Ranking',
    needs: [['ranks', VALUES]],
    described: true,
    draw(charts, { output }) {
      const ranks = numbers(output('ranks', VALUES));
      return ranks && charts.rankingDiagram(ranks);
    },
  },
  {
    name: 'gaia',
    title: 'GAIA plane',
    needs: [
      ['gaiaPoints', TABLE],
      ['gaiaAxes', TABLE],
      ['gaiaSummary', 'programParameters'],
    ],
    draw: drawGaia,
  },
  {
    name: 'functions',
    title: 'Value functions',
    needs: [['scores', VALUES]],
    inputs: ['valueFunctions'],
    draw: (charts, { input }) => functionsOf(charts, input),
  },
  {
    name: 'plot',
    title: 'Plot',
    needs: [[/Plot$/, 'alternativeValue']],
    draw: (_charts, { output, ports }) => (output(ports[0], 'alternativeValue')?.value as Partial<Plot> | null)?.svg,
  },
  {
    name: 'values',
    title: 'Values of the alternatives',
    needs: [[/^/, VALUES]],
    lastResort: true,
    described: true,
    draw: (charts, { output, ports }) => barsOf(charts, output(ports[0], VALUES)),
  },
];
