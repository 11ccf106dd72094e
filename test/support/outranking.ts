import fc from 'fast-check';

/** A problem in JSON from its rows. The criteria are g1, g2 …, maximised and of equal weight unless said otherwise. */
export function problemOf(rows, { directions = [], weights = [], thresholds = undefined } = {}) {
  const columns = Object.values(rows)[0].map((_, j) => `g${j + 1}`);
  const each = (valueOf) => Object.fromEntries(columns.map((id, j) => [id, valueOf(j)]));
  const named = ([indifference, preference, veto]) => ({ indifference, preference, veto });
  const given = (one) => JSON.parse(JSON.stringify(Array.isArray(one) ? named(one) : one));
  return {
    performanceTable: { columns, rows },
    criteriaScales: each((j) => directions[j] ?? 'max'),
    weights: each((j) => weights[j] ?? 1),
    ...(thresholds && { criteriaThresholds: each((j) => given(thresholds[j] ?? {})) }),
  };
}

/** Rows a1, a2 … */
export function numbered(...rows) {
  return Object.fromEntries(rows.map((row, i) => [`a${i + 1}`, row]));
}

/** The entry of a matrix in JSON. */
export function cell({ columns, rows }, row, column) {
  return rows[row][columns.indexOf(column)];
}

/** An n × n array of arrays, for n from 1 to `most`. */
export function squares(entry, most) {
  const exactly = (item, n) => fc.array(item, { minLength: n, maxLength: n });
  return fc.integer({ min: 1, max: most }).chain((n) => exactly(exactly(entry, n), n));
}

/** Problems on three criteria in tenths, so that ties and leads on a threshold are common and none is exact in binary. */
export function tenthsProblems(most, least = 1) {
  const three = (item) => fc.tuple(item, item, item);
  const steps = fc.tuple(fc.nat(2), fc.integer({ min: 1, max: 3 }), fc.nat(6));
  return fc
    .record({
      rows: fc.array(three(fc.nat(12)), { minLength: least, maxLength: most }),
      directions: three(fc.constantFrom('min', 'max')),
      weights: three(fc.integer({ min: 1, max: 5 })),
      steps: three(steps),
    })
    .map(({ rows, directions, weights, steps }) =>
      problemOf(numbered(...rows.map((row) => row.map((x) => x / 10))), {
        directions,
        weights,
        thresholds: steps.map(([q, p, v]) => [q / 10, (q + p) / 10, (q + p + v) / 10]),
      }),
    );
}

/** Adds three categories to such a problem, each with a typical profile. */
export function withTypicalProfiles(problem) {
  const at = (x) => Object.values(problem.criteriaScales).map((way) => (way === 'max' ? x : 1.2 - x));
  return {
    ...problem,
    profilesPerformanceTable: {
      columns: problem.performanceTable.columns,
      rows: { b1: at(0.1), b2: at(0.6), b3: at(1.1) },
    },
    profilesAssignments: { b1: 'C1', b2: 'C2', b3: 'C3' },
    categoriesRanks: { C1: 3, C2: 2, C3: 1 },
  };
}
