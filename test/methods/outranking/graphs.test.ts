import { expect } from 'chai';
import fc from 'fast-check';
import { components, topOf } from '../../../src/methods/outranking/blocks/graph.js';
import { kernelOf, withoutWeakestArcs } from '../../../src/methods/outranking/blocks/kernel.js';
import { increasingOrder, positions } from '../../../src/methods/numerics/order.js';
import { squares } from '../../support/outranking.js';

const seeded = { seed: 4, numRuns: 300 };
/** 0 is no arc, and any other number its strength. */
const graphs = squares(fc.constantFrom(0, 0, 0, 0, 0, 0, 1, 2, 3), 8);
const arcsOf = (graph) => (a, b) => graph[a][b] > 0;

/** Warshall's closure; every node reaches itself. */
function reachOf(graph) {
  const reach = graph.map((row, a) => row.map((arc, b) => a === b || arc > 0));
  const all = positions(graph.length);
  for (const k of all) for (const a of all) for (const b of all) reach[a][b] ||= reach[a][k] && reach[k][b];
  return reach;
}

describe('outranking graphs', () => {
  it('orders numbers as the built-in stable sort does', () => {
    const ties = fc.integer({ min: -5, max: 5 });
    const anySize = fc.double({ noNaN: true, noDefaultInfinity: true });
    const nearZero = ties.map((k) => k * Number.MIN_VALUE);
    const lists = [ties, anySize, nearZero].map((one) => fc.array(one, { maxLength: 200, size: 'max' }));
    fc.assert(
      fc.property(fc.oneof(...lists), (numbers) => {
        const expected = positions(numbers.length).sort((a, b) => numbers[a] - numbers[b]);
        expect([...increasingOrder(Float64Array.from(numbers))]).to.deep.equal(expected);
      }),
      seeded,
    );
  });

  it('groups the nodes that reach each other, and tops those that reach all who reach them', () => {
    fc.assert(
      fc.property(graphs, (graph) => {
        const [all, reach] = [positions(graph.length), reachOf(graph)];
        const groups = components(all, arcsOf(graph));
        const place = all.map((a) => groups.findIndex((group) => group.includes(a)));
        expect(groups.flat()).to.have.members(all);
        expect(all.map((a) => all.map((b) => place[a] === place[b]))).to.deep.equal(
          all.map((a) => all.map((b) => reach[a][b] && reach[b][a])),
        );
        expect(all.every((a) => all.every((b) => !reach[a][b] || place[a] <= place[b]))).to.equal(true);
        expect(topOf(all, arcsOf(graph))).to.have.members(
          all.filter((a) => all.every((b) => !reach[b][a] || reach[a][b])),
        );
      }),
      seeded,
    );
  });

  for (const treatment of ['merge', 'cut']) {
    it(`finds a kernel that is stable and dominant (${treatment})`, () => {
      fc.assert(
        fc.property(graphs, (graph) => {
          const [all, reach] = [positions(graph.length), reachOf(graph)];
          const together = (a, b) => reach[a][b] && reach[b][a];
          const { members } = kernelOf(all.length, arcsOf(graph), treatment);
          const hit = (b) => members.some((a) => graph[a][b] > 0 && !together(a, b));
          const out = (b) => (treatment === 'cut' ? hit(b) : all.some((c) => together(b, c) && hit(c)));
          expect(members).to.deep.equal(all.filter((b) => !out(b)));
        }),
        seeded,
      );
    });
  }

  it('takes every other node of a long chain, and all of a long cycle', () => {
    const n = 12_000;
    expect(components(positions(n), (a, b) => b === (a + 1) % n)).to.have.lengthOf(1);
    const { members, cycles } = kernelOf(1000, (a, b) => b === a + 1, 'merge');
    expect(members).to.deep.equal(positions(500).map((k) => 2 * k));
    expect(cycles).to.deep.equal([]);
  }).timeout(30_000);

  it('cuts the arcs that deleting the weakest on a cycle, one at a time, would', () => {
    const check = (graph) => {
      const all = positions(graph.length);
      const left = graph.map((row) => [...row]);
      for (;;) {
        const reach = reachOf(left);
        const onCycle = all.flatMap((a) => all.filter((b) => a !== b && left[a][b] && reach[b][a]).map((b) => [a, b]));
        if (onCycle.length === 0) break;
        const [a, b] = onCycle.reduce((weakest, [c, d]) =>
          left[c][d] <= left[weakest[0]][weakest[1]] ? [c, d] : weakest,
        );
        left[a][b] = 0;
      }
      const kept = withoutWeakestArcs(all.length, arcsOf(graph), (a, b) => graph[a][b]);
      expect(all.map((a) => all.map((b) => kept(a, b)))).to.deep.equal(left.map((row) => row.map(Boolean)));
    };
    fc.assert(fc.property(graphs, check), seeded);
    // More nodes than a word has bits.
    check(
      positions(40).map((a) => positions(40).map((b) => (b === (a + 1) % 40 || b === (a * 7) % 40 ? 1 + (a % 3) : 0))),
    );
  });
});
