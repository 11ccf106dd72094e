/** Under `saw` with the weights w and 1 − w, the scores are w, 1 − w and 0.6. */
export const seesaw = {
  performanceTable: { columns: ['x', 'y'], rows: { a: [1, 0], b: [0, 1], c: [0.6, 0.6] } },
  criteriaScales: { x: 'max', y: 'max' },
};

export const textsOf = ({ messages }, level) => messages.filter((one) => one.level === level).map(({ text }) => text);
