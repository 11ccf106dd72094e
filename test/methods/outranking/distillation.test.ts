import { expect } from 'chai';
import fc from 'fast-check';
import { distil } from '../../../src/methods/outranking/blocks/distillation.js';
import { layersOf, medianOrderOf } from '../../../src/methods/outranking/blocks/intersection.js';
import { checkpoints } from '../../../src/model/monitor.js';
import { squares } from '../../support/outranking.js';

/** Roy's procedure step by step, in whole numbers: σ and beta in twentieths, alpha in hundredths. */
function byDefinition(twentieths, { alpha, beta, inclusive }, sign) {
  const sigma = (a, b) => 100 * twentieths[a][b];
  const s = (x) => (alpha * x) / 100 + 100 * beta;
  const within = (set) => set.flatMap((a) => set.filter((b) => b !== a).map((b) => sigma(a, b)));
  const classes = [];
  for (let left = [...twentieths.keys()]; left.length > 0; left = left.filter((a) => !classes.at(-1).includes(a))) {
    let set = left;
    let level = Math.max(0, ...within(set));
    while (set.length > 1 && level > 0) {
      level = Math.max(0, ...within(set).filter((x) => x < level - s(level)));
      const beats = (a, b) =>
        a !== b && sigma(a, b) > level && sigma(a, b) + Number(inclusive) > sigma(b, a) + s(sigma(a, b));
      const scores = set.map((a) => sign * set.reduce((total, b) => total + beats(a, b) - beats(b, a), 0));
      set = set.filter((_, k) => scores[k] === Math.max(...scores));
    }
    classes.push(set);
  }
  if (sign < 0) classes.reverse();
  return twentieths.map((_, a) => 1 + classes.findIndex((set) => set.includes(a)));
}

describe('distillation', () => {
  it('agrees with the definition in exact arithmetic, margins of exactly s included', async () => {
    const rules = fc.constantFrom([-15, 6], [0, 2], [0, 0], [-25, 5], [50, 0], [150, 1]);
    const degrees = fc.oneof(fc.constantFrom(0, 20, 17), fc.nat(20));
    await fc.assert(
      fc.asyncProperty(squares(degrees, 12), rules, fc.boolean(), async (twentieths, [alpha, beta], inclusive) => {
        const numbers = Float64Array.from(twentieths.flat(), (x) => x / 20);
        const rule = { alpha: alpha / 100, beta: beta / 20, inclusive };
        const { descending, ascending } = await distil(numbers, twentieths.length, rule, checkpoints());
        expect([...descending]).to.deep.equal(byDefinition(twentieths, { alpha, beta, inclusive }, 1));
        expect([...ascending]).to.deep.equal(byDefinition(twentieths, { alpha, beta, inclusive }, -1));
      }),
      { seed: 4, numRuns: 600 },
    );
  });

  it('layers an intersection, and breaks its ties by the sum (derived: 0 beats 1 beats 3, and 2 beats only 3)', () => {
    const [down, up] = [Float64Array.of(1, 2, 4, 4), Float64Array.of(2, 3, 1, 4)];
    const layers = layersOf(down, up);
    expect([...layers]).to.deep.equal([1, 2, 1, 3]);
    expect([...medianOrderOf(down, up, layers)]).to.deep.equal([1, 3, 2, 4]);
  });
});
