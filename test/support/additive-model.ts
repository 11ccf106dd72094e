// What every answer of uta and utadis must meet, worked out from the JSON request alone.
import { expect } from 'chai';
import { optimumOf, range, total } from './oracles.js';

const NOISE = 1e-7;

function entries(matrix) {
  const rows = Object.entries(matrix?.rows ?? {});
  return rows.flatMap(([a, row]) => matrix.columns.filter((_, j) => row[j] === 1).map((b) => [a, b]));
}

function problemOf(request) {
  const { performanceTable: table, assignments = {}, categoriesRanks = {}, referenceRanks, parameters = {} } = request;
  const order = (request.categories ?? Object.keys(categoriesRanks)).toSorted(
    (a, b) => categoriesRanks[a] - categoriesRanks[b],
  );
  const ids = (request.alternatives ?? Object.keys(table.rows)).filter(
    (a) => !assignments[a] || order.includes(assignments[a]),
  );
  const criteria = (request.criteria ?? table.columns).map((id) => {
    const of = (a) => table.rows[a][table.columns.indexOf(id)];
    const scale = request.criteriaScales[id];
    const { direction = scale, minimum = Math.min(...ids.map(of)), maximum = Math.max(...ids.map(of)) } = scale;
    const [worst, best] = direction === 'max' ? [minimum, maximum] : [maximum, minimum];
    const pieces = (request.criteriaBreakpoints?.[id] ?? parameters.breakpoints ?? 3) - 1;
    const covered = (a) =>
      range(pieces).map((k) => Math.min(1, Math.max(0, (pieces * (of(a) - worst)) / (best - worst) - k)));
    return { id, worst, best, pieces, covered };
  });
  const chain = ids
    .filter((a) => referenceRanks?.[a] !== undefined)
    .sort((a, b) => referenceRanks[a] - referenceRanks[b]);
  const pairs = [
    ...chain.slice(1).map((b, k) => [chain[k], b, referenceRanks[chain[k]] < referenceRanks[b]]),
    ...entries(request.preferences).map((pair) => [...pair, true]),
    ...entries(request.indifferences).map((pair) => [...pair, false]),
  ].filter(([a, b]) => a !== b && ids.includes(a) && ids.includes(b));
  const levels = ids.filter((a) => assignments[a]).map((a) => [a, order.indexOf(assignments[a])]);
  const examples = [...new Set([...pairs.flatMap(([a, b]) => [a, b]), ...levels.map(([a]) => a)])];
  const upwardsOnly = !request.assignments && parameters.method !== 'utastar';
  return { ids, criteria, order, pairs, levels, examples, upwardsOnly, epsilon: parameters.epsilon ?? 0.01 };
}

export function expectInvariants(request, answer) {
  const { ids, criteria, order, pairs, levels, examples, upwardsOnly, epsilon } = problemOf(request);
  const { valueFunctions, scores, errorsPlus, errorsMinus, summary } = answer;
  expect(valueFunctions).to.have.all.keys(criteria.map(({ id }) => id));
  const rises = criteria.map(({ id, worst, best, pieces }) => {
    const points = valueFunctions[id];
    expect(points).to.have.lengthOf(pieces + 1);
    expect(points[0]).to.eql([worst, 0]);
    points.forEach(([x], k) => expect((x - worst) / (best - worst)).to.be.closeTo(k / pieces, NOISE));
    return range(pieces).map((k) => points[k + 1][1] - points[k][1]);
  });
  expect(Math.min(...rises.flat())).to.be.at.least(0);
  expect(total(rises.flat())).to.be.closeTo(1, NOISE);
  expect(scores).to.have.all.keys(ids);
  for (const a of ids) {
    expect(scores[a]).to.be.closeTo(
      total(criteria.flatMap((c, j) => c.covered(a).map((x, k) => x * rises[j][k]))),
      NOISE,
    );
  }

  for (const errors of [errorsPlus, errorsMinus]) expect(errors).to.have.all.keys(examples);
  const errors = [...Object.values(errorsPlus), ...Object.values(errorsMinus)];
  expect(Math.min(...errors)).to.be.at.least(0);
  expect(total(errors)).to.be.closeTo(summary.optimum, NOISE);
  if (upwardsOnly) expect(total(Object.values(errorsPlus))).to.equal(0);
  const corrected = (a) => scores[a] - errorsPlus[a] + errorsMinus[a];
  for (const [a, b, strict] of pairs) {
    expect(corrected(a) - corrected(b)).to.be.within(strict ? epsilon - NOISE : -NOISE, strict ? Infinity : NOISE);
  }
  if (!request.assignments) {
    for (const a of ids) expect(answer.ranks[a]).to.equal(1 + ids.filter((b) => scores[b] - scores[a] > NOISE).length);
    return;
  }

  expect(answer.categoriesLowerBounds).to.have.all.keys(order.slice(0, -1));
  const bounds = order.slice(0, -1).map((id) => answer.categoriesLowerBounds[id]);
  bounds.forEach((t, h) => expect(t).to.be.at.least(h + 1 < bounds.length ? bounds[h + 1] + epsilon - NOISE : 0));
  for (const [a, h] of levels) {
    expect(corrected(a)).to.be.within((bounds[h] ?? -Infinity) - NOISE, (bounds[h - 1] ?? Infinity) - epsilon + NOISE);
    if (summary.optimum === 0) expect(answer.modelAssignments[a]).to.equal(order[h]);
  }
  for (const a of ids)
    expect(answer.modelAssignments[a]).to.equal(order.at(bounds.findIndex((t) => scores[a] >= t - NOISE)));
}

/** The least sum of errors, from the primal programme over the rises of the functions: not the form that we solve. */
export function leastErrors(request) {
  const { criteria, order, pairs, levels, examples, upwardsOnly, epsilon } = problemOf(request);
  const text = (terms) => terms.map(([x, name]) => `${x < 0 ? '-' : '+'} ${Math.abs(x).toFixed(15)} ${name}`).join(' ');
  const rises = criteria.flatMap(({ pieces }, j) => range(pieces).map((k) => `r${j}_${k}`));
  const covered = (a) => criteria.flatMap((criterion) => criterion.covered(a));
  const errors = (a, sign) => [
    [sign, `m${examples.indexOf(a)}`],
    ...(upwardsOnly ? [] : [[-sign, `p${examples.indexOf(a)}`]]),
  ];
  const lead = (a, b) => {
    const theirs = b && covered(b);
    return text([
      ...covered(a).map((x, k) => [x - (theirs?.[k] ?? 0), rises[k]]),
      ...errors(a, 1),
      ...(b ? errors(b, -1) : []),
    ]);
  };
  return optimumOf(text(examples.flatMap((a) => errors(a, 1).map(([, name]) => [1, name]))), [
    `${rises.join(' + ')} = 1`,
    ...pairs.map(([a, b, strict]) => `${lead(a, b)} ${strict ? `>= ${epsilon}` : '= 0'}`),
    ...levels.filter(([, h]) => h < order.length - 1).map(([a, h]) => `${lead(a)} - t${h} >= 0`),
    ...levels.filter(([, h]) => h > 0).map(([a, h]) => `${lead(a)} - t${h - 1} <= -${epsilon}`),
    ...range(Math.max(0, order.length - 2)).map((h) => `t${h} - t${h + 1} >= ${epsilon}`),
  ]);
}
