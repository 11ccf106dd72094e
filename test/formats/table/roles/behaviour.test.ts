import { expect } from 'chai';
import { findStrangers, findSummaries } from '../../../../src/formats/table/roles/behaviour.js';

const ROWS = [
  [910, 58, 12],
  [760, 49, 25],
  [1040, 77, 18],
  [830, 66, 34],
];
const linesOf = (rows) => ({ count: rows.length, length: 3, at: (i, k) => rows[i][k], label: () => 'x' });

// The rows are worked out by hand from ROWS.
describe('the behaviour of a line', () => {
  const cases = [
    [findSummaries, [3540, 250, 89], 'sums', true],
    [findSummaries, [1782.19, 126.689, 47.4236], 'norms', true],
    [findSummaries, [885, 62.5, 22.25], 'means', false],
    [findSummaries, [1040, 77, 34], 'maxima', false],
    [findStrangers, [-1, 1, -1], 'signs', true],
    [findStrangers, [0.5, 0.3, 0.2], 'weights', true],
  ];
  for (const [find, row, word, isSure] of cases) {
    it(`shows ${word}`, () => {
      const [finding, ...more] = find(linesOf([...ROWS, row]));
      expect(finding).to.include({ line: 4, isSure });
      expect(finding.what).to.include(word);
      expect(more).to.eql([]);
    });
  }

  it('shows a total at the top', () =>
    expect(findSummaries(linesOf([[3540, 250, 89], ...ROWS]))[0]).to.include({ line: 0 }));

  it('shows nothing in plain alternatives, or where all rows are shares', () => {
    expect([...findSummaries(linesOf(ROWS)), ...findStrangers(linesOf(ROWS))]).to.eql([]);
    const shares = ROWS.map(([a, b, c]) => [a, b, c].map((value) => value / (a + b + c)));
    expect(findStrangers(linesOf(shares))).to.eql([]);
  });
});
