/** Under `saw` with the weights w and 1 − w, the scores are w, 1 − w and 0.6. */
export const seesaw = {
  performanceTable: { columns: ['x', 'y'], rows: { a: [1, 0], b: [0, 1], c: [0.6, 0.6] } },
  criteriaScales: { x: 'max', y: 'max' },
};

export const textsOf = ({ messages }, level) => messages.filter((one) => one.level === level).map(({ text }) => text);

/** Under `mrSort`, a passes the profile on x alone, b on y alone, and c on both. */
export const gate = {
  ...seesaw,
  weights: { x: 0.7, y: 0.3 },
  categoriesProfiles: { limit: ['out', 'in'] },
  profilesPerformanceTable: { columns: ['x', 'y'], rows: { limit: [0.5, 0.5] } },
  methodParameters: { lambda: 0.6 },
};
