import type { CatsAndProfs } from '../model/cats-and-profs.js';
import type { PerformanceTable } from '../model/performance-table.js';
import { chart, column, layer, panelTitles, pixels, ROW, rowAt, rowGuides, rowLabels } from './chart.js';
import { type Figure, firstOf, MOST_CRITERIA } from './figure.js';
import { widest } from './font.js';
import { fit, labelsOf } from './labels.js';
import { tickFormat } from './numbers.js';
import { BLUE, GREY, VERMILION } from './palette.js';

type Target = string | readonly string[];

export interface Sorting {
  readonly table: PerformanceTable;
  readonly profiles: PerformanceTable;
  /** Its categories and its profiles run from worst to best. */
  readonly chain: Pick<CatsAndProfs, 'getCategories' | 'getProfiles'>;
  /** The category that each profile stands for, if they are not limits. */
  readonly central?: ReadonlyMap<string, string>;
  readonly criteria: readonly { readonly id: string; readonly minimised: boolean }[];
  /** The category of each alternative, or several from worst to best, under each rule by its name. */
  readonly rules: ReadonlyMap<string, ReadonlyMap<string, Target>>;
}

const WIDTH = 130;
const MOST_PROFILES = 12;
/** Each profile's number has a line to itself, since two may have the same value. */
const NUMBER_LINE = 12;

/** The worst category and, if it is another, the best. */
function endsOf(target: Target = []): string[] {
  return [target].flat().filter((_, k, all) => k === 0 || k === all.length - 1);
}

/** A row for each alternative, from the best category down, and a panel for each criterion, crossed by the profiles. */
export async function categoryProfiles({
  table,
  profiles,
  chain,
  central,
  rules,
  ...sorting
}: Sorting): Promise<Figure> {
  const categories = chain.getCategories();
  const assignments = [...rules.values()];
  const all = Array.from(assignments[0].keys(), (id) => {
    const ends = assignments.map((rule) => endsOf(rule.get(id)).map((category) => categories.indexOf(category)));
    return { id, ends, levels: ends.map(([worst, best = worst]) => (worst + best) / 2) };
  });
  all.sort((a, b) => a.levels.reduce((order, level, k) => order || b.levels[k] - level, 0));
  const [rows, fewerRows] = firstOf(all);
  const [criteria, fewerCriteria] = firstOf(sorting.criteria, 'criteria', MOST_CRITERIA);
  const [limits, fewerProfiles] = firstOf(chain.getProfiles(), 'profiles', MOST_PROFILES);
  const ids = rows.map(({ id }) => id);
  const criteriaIds = criteria.map(({ id }) => id);
  const [points, lines] = [table.select(ids, criteriaIds), profiles.select(limits, criteriaIds)];
  const height = rows.length * ROW;
  const borders = rows.flatMap(({ levels }, i) => (i > 0 && levels[0] !== rows[i - 1].levels[0] ? { y: i * ROW } : []));

  const panels = panelTitles(criteriaIds, WIDTH, limits.length * NUMBER_LINE).map((title, j) => {
    const dots = ids.map((_, i) => ({ x: points.at(i, j), y: rowAt(i) }));
    const marks = limits.map((_, k) => ({ x: lines.at(k, j), y: -k * NUMBER_LINE - 2, text: String(k + 1) }));
    const x = {
      field: 'x',
      type: 'quantitative',
      scale: { zero: false, nice: false, padding: 8, reverse: criteria[j].minimised },
      axis: { title: null, grid: false, tickCount: 3, format: tickFormat([...dots, ...marks].map((one) => one.x)) },
    };
    const y = pixels('y');
    const layers = [
      title,
      rowGuides(rows.length, WIDTH),
      layer(borders, { type: 'rule', color: GREY }, { y, x: { value: 0 }, x2: { value: WIDTH } }),
      layer(marks, { type: 'rule', color: VERMILION, strokeDash: [4, 2] }, { x, y, y2: { value: height } }),
      layer(
        marks,
        { type: 'text', color: VERMILION, fontSize: 11, baseline: 'bottom' },
        { x, y, text: { field: 'text' } },
      ),
      layer(dots, { type: 'circle', color: BLUE, size: 60, opacity: 1 }, { x, y }),
      ...(j === 0 ? [rowLabels(ids)] : []),
    ];
    return { width: WIDTH, height, layer: layers };
  });

  const names = labelsOf(categories, 220);
  const verdicts = [...rules.keys()].map((rule, k) => {
    const labels = rows.map(({ ends }) => ends[k].map((h) => names[h]).join(' to '));
    const width = Math.max(widest(labels), widest([rule], { bold: true }));
    return { width, height, layer: [column([rule], 0, { dy: -ROW, fontWeight: 'bold' }), column(labels, 0)] };
  });
  const key = limits.map((id, k) => {
    const role = central
      ? `typical of “${fit(central.get(id) ?? id, 220)}”`
      : `between “${names[k]}” and “${names[k + 1]}”`;
    return `Line ${k + 1} is the profile “${fit(id, 220)}”, ${role}.`;
  });
  return {
    drawing: await chart({ hconcat: [...panels, ...verdicts], spacing: 18 }),
    notes: [
      'Dots are performances, and better is to the right in every panel.',
      ...key,
      ...fewerRows,
      ...fewerCriteria,
      ...fewerProfiles,
    ],
    sentences: ids.map(
      (id) => `${id}: ${[...rules].map(([rule, to]) => `${rule} ${endsOf(to.get(id)).join(' to ')}`).join(', ')}.`,
    ),
  };
}
