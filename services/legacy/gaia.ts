// The GAIA plane of a table that already holds the net flows on each criterion.
import { numericTable } from '../../src/methods/common/problem.js';
import { dot, extremes, mean, shares } from '../../src/methods/numerics/statistics.js';
import { gaiaPlane } from '../../src/methods/outranking/promethee/gaia.js';
import { refuse } from '../../src/model/errors.js';
import type { Member } from '../../src/model/fragment.js';
import type { PerformanceTable } from '../../src/model/performance-table.js';
import type { Entry } from '../../src/model/value.js';
import { plot } from '../../src/engine/answer/pictures.js';
import { drawGaia } from '../outranking/presentation.js';
import { type Drawn, tableToDraw } from './drawings.js';
import * as flats from './examples.js';
import { leftOut, namesOf } from './plots.js';
import { membersInput, performancesInput, weightsFor } from './ports.js';

export const gaiaLists = { alternatives: membersInput('alternatives'), criteria: membersInput('criteria') };

export const flowsTable = performancesInput.with({
  description: 'The net flow of each alternative on each criterion alone.',
});

export const gaiaExample = {
  lists: { alternatives: flats.alternatives, criteria: flats.performances.columns },
  flows: {
    columns: flats.performances.columns,
    rows: { harbour: [0.25, 0.25], centre: [-1, 0.75], suburb: [0.75, -1] },
  },
};

export const GAIA = `The columns of the table are centred, and projected as in \`gaia\`: the picture has the alternatives, an axis for each
criterion, the decision stick of the weights, and the share of the variance that the plane keeps. It takes two alternatives and
two criteria at least. Labels are names where there are any.`;

export async function drawGaiaOf(
  given: PerformanceTable,
  weightsGiven: ReadonlyMap<string, Entry>,
  lists: Readonly<Record<'alternatives' | 'criteria', readonly Member[]>>,
): Promise<Drawn> {
  const table = numericTable(tableToDraw(given, lists));
  const { alternatives, criteria } = table;
  if (alternatives.length < 2 || criteria.length < 2)
    refuse('performanceTable', 'expected two or more active alternatives, on two or more active criteria.');
  const weights = shares(weightsFor(criteria, weightsGiven));
  const { min, max } = extremes(table.numbers);
  const unit = Math.max(1, -min, max);
  const centred = table.mapColumns((target, column) => {
    const centre = mean(column) / unit;
    target.set(column.map((x) => x / unit - centre));
  });
  const flows = new Map(
    alternatives.map((id, a) => [
      id,
      dot(
        weights,
        criteria.map((_, j) => centred.at(a, j)),
      ),
    ]),
  );
  const names = { alternative: namesOf(lists.alternatives), criterion: namesOf(lists.criteria) };
  const value = await plot('GAIA plane', () =>
    drawGaia(gaiaPlane(centred, weights), (id) => flows.get(id) ?? 0, names),
  );
  return {
    plot: { members: alternatives, value },
    messages: [...leftOut(lists.alternatives, alternatives), ...leftOut(lists.criteria, criteria)],
  };
}
