import { expect } from 'chai';
import { run } from '../../src/index.js';
import { directionOf } from '../../src/model/criteria.js';
import { readJson } from '../../src/formats/json/read.js';

function pairsIn({ columns, rows } = { columns: [], rows: {} }) {
  return Object.keys(rows).flatMap((a) => columns.filter((_, j) => rows[a][j] === 1).map((b) => [a, b]));
}

/** The share of a JSON request's pairs that these ranks meet. */
export function fitnessOf({ preferences, indifferences }, ranks) {
  const ranked = (matrix) => pairsIn(matrix).filter((pair) => pair.every((id) => id in ranks));
  const ties = new Map(
    ranked(indifferences)
      .filter(([a, b]) => a !== b)
      .map((pair) => [pair.toSorted().join(), pair]),
  );
  const met = [
    ...ranked(preferences).map(([a, b]) => ranks[a] < ranks[b]),
    ...Array.from(ties.values(), ([a, b]) => ranks[a] === ranks[b]),
  ];
  return met.filter(Boolean).length / met.length;
}

/** Runs `srmpInference` on a JSON request, and checks all that must hold of any answer. */
export async function inferChecked(request) {
  const answer = await run('srmpInference', request);
  const { weights, profilesPerformanceTable, lexicographicOrder, summary } = answer;
  const { performanceTable, criteriaScales, alternatives, criteria, parameters } = request;
  expect(Math.min(...Object.values(weights))).to.be.at.least(0);
  expect(Object.values(weights).reduce((a, b) => a + b)).to.be.closeTo(1, 1e-12);

  const { columns, rows } = profilesPerformanceTable;
  expect(summary.profilesNumber).to.be.within(1, parameters?.maxProfilesNumber ?? 3);
  expect(Object.keys(rows)).to.deep.equal(Array.from({ length: summary.profilesNumber }, (_, h) => `p${h + 1}`));
  const [{ content: scales }] = readJson(criteriaScales, 'criteriaScales');
  columns.forEach((id, j) => {
    const values = Object.values(rows).map((row) => (directionOf(scales.get(id)) === 'max' ? row[j] : -row[j]));
    expect(values, id).to.deep.equal(values.toSorted((a, b) => a - b));
  });

  const model = { weights, profilesPerformanceTable, lexicographicOrder };
  const { ranks } = await run('srmp', { performanceTable, criteriaScales, alternatives, criteria, ...model });
  expect(fitnessOf(request, ranks)).to.equal(summary.fitness);
  return answer;
}
