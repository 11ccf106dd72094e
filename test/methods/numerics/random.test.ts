import { expect } from 'chai';
import { randomWeights, seededRandom, shuffle } from '../../../src/methods/numerics/random.js';

describe('the seeded generator', () => {
  it('repeats itself for one seed, and differs between seeds of any size', () => {
    const draws = (seed: number) => Array.from({ length: 3 }, seededRandom(seed)).join();
    expect(draws(7)).to.equal(draws(7));
    const seeds = [0, 1, 2, -1, 2 ** 32, 2 ** 32 + 1, -(2 ** 32), Number.MAX_SAFE_INTEGER];
    expect(new Set(seeds.map(draws)).size).to.equal(seeds.length);
  });

  it('draws weights uniformly: one of three exceeds 1/2 with probability (1 − 1/2)²', () => {
    const random = seededRandom(1);
    const draws = Array.from({ length: 20_000 }, () => randomWeights(random, 3));
    for (const j of [0, 1, 2]) expect(draws.filter((w) => w[j] > 0.5).length / 20_000).to.be.closeTo(0.25, 0.01);
  });

  it('shuffles three items into each of their six orders as often', () => {
    const random = seededRandom(1);
    const orders = Array.from({ length: 12_000 }, () => shuffle(random, [1, 2, 3]).join(''));
    expect(new Set(orders).size).to.equal(6);
    for (const order of new Set(orders)) expect(orders.filter((one) => one === order).length).to.be.closeTo(2000, 150);
  });
});
