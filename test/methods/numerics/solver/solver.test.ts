import { expect } from 'chai';
import { seededRandom } from '../../../../src/methods/numerics/random.js';
import { exactly, free, Programme } from '../../../../src/methods/numerics/solver/programme.js';
import { Runtime } from '../../../../src/methods/numerics/solver/runtime.js';
import { minimize, Solver } from '../../../../src/methods/numerics/solver/solver.js';
import { expectClose } from '../../../support/expect.js';
import { range, total } from '../../../support/oracles.js';

/** Maximise 3x + 5y with x + 2y ≤ 4k and 2x + y ≤ 5k. Both bind at (2k, k), at the prices 7/3 and 1/3. */
function workshop(k = 1) {
  const programme = new Programme();
  const [x, y] = [-3, -5].map((cost) => programme.variable({ cost }));
  programme.constraint({ upper: 4 * k }, [
    [x, 1],
    [y, 2],
  ]);
  programme.constraint({ upper: 5 * k }, [
    [x, 2],
    [y, 1],
  ]);
  return programme;
}

/** Bringing each of these sums up to 1 takes a simplex iteration of its own, which makes several stints. */
function longProgramme(costs) {
  const programme = new Programme();
  for (const cost of costs) programme.variable({ cost }, [[programme.constraint({ lower: 1 }), 1]]);
  return programme;
}

const failureOf = (work) =>
  work.then(
    () => expect.fail('it was solved'),
    (error) => error,
  );
const expectWorking = async () => expectClose(await minimize(workshop()), { objective: -11 });
const memory = async () => (await Runtime.get()).call((highs) => highs.memoryBytes);

describe('the solver', () => {
  it('gives values and prices, and prints nothing', async () => {
    const { write } = process.stdout;
    const printed = [];
    process.stdout.write = (text) => printed.push(text) > 0;
    const solution = await minimize(workshop()).finally(() => (process.stdout.write = write));
    expectClose(solution, { objective: -11, values: [2, 1], prices: [-7 / 3, -1 / 3] });
    expect(printed).to.eql([]);
  });

  it('solves a quadratic programme: the point of x + y = 1 that is nearest to (1, 0.5)', async () => {
    const programme = new Programme();
    const line = programme.constraint(exactly(1));
    for (const target of [1, 0.5]) programme.variable({ curvature: 1, cost: -target }, [[line, 1]]);
    expectClose(await minimize(programme, { tolerance: 1e-6 }), { values: [0.75, 0.25] }, 1e-6);
  });

  it('follows changes to a model', () =>
    Solver.with(workshop(), {}, async (solver) => {
      await solver.solve();
      solver.setBounds(1, { upper: 8 });
      expectClose(await solver.solve(), { values: [4, 0] });
      solver.setCoefficient(0, 1, 1);
      expectClose(await solver.solve(), { values: [0, 4] });
      solver.addVariable([[0, -1]]);
      expectClose(await solver.solve(), { objective: -40 });
    }));

  it('takes no point as optimal that is infeasible, or that the prices do not prove', () => {
    const accepts = (values, prices) => workshop().isOptimal({ values, prices }, 1e-8);
    expect(accepts([2, 1], [-7 / 3, -1 / 3])).to.equal(true);
    expect(accepts([2.001, 1], [-7 / 3, -1 / 3])).to.equal(false);
    expect(accepts([1.999, 1], [-7 / 3, -1 / 3])).to.equal(false);
    expect(accepts([0, 2], [-2.5, 0])).to.equal(false);
    expect(accepts([NaN, 1], [-7 / 3, -1 / 3])).to.equal(false);
  });

  it('refuses an answer that holds only because HiGHS dropped a tiny coefficient', async () => {
    const programme = new Programme();
    const [x, y] = [programme.variable({ cost: -1 }), programme.variable(exactly(1e13))];
    programme.constraint({ upper: 2 }, [
      [x, 1],
      [y, 1e-13],
    ]);
    expect(await failureOf(minimize(programme))).to.include({ failure: 'inaccurate' });
  });

  it('works after thousands of solves, in the same memory', async () => {
    const before = await memory();
    for (let k = 1; k <= 2000; k++) expect((await minimize(workshop(k))).objective).to.be.closeTo(-11 * k, 1e-7);
    expect(await memory()).to.equal(before);
  });

  it('works after an infeasible, an unbounded and a malformed programme', async () => {
    const spoilers = {
      infeasible: (programme) => programme.constraint({ lower: 9 }, [[0, 1]]),
      unbounded: (programme) => programme.variable({ ...free, cost: 1 }, [[0, 1]]),
      inaccurate: (programme) => programme.constraint({ lower: 0 }, [[0, NaN]]),
    };
    for (const [failure, spoil] of Object.entries(spoilers)) {
      const programme = workshop();
      spoil(programme);
      expect(await failureOf(minimize(programme))).to.include({ failure });
      await expectWorking();
    }
  });

  it('carries a long solve over several stints, and can be stopped between two', async () => {
    const random = seededRandom(1);
    const costs = range(5000).map(() => 1 + random());
    expectClose(await minimize(longProgramme(costs)), { objective: total(costs) }, 1e-7);

    const controller = new AbortController();
    const stopped = Solver.with(longProgramme(costs), { signal: controller.signal }, (solver) => {
      const { raw } = solver.model;
      const run = raw.run.bind(raw);
      raw.run = () => (controller.abort(), run());
      return solver.solve();
    });
    expect(await failureOf(stopped)).to.include({ name: 'AbortError' });
    await expectWorking();
  });

  it('loads a new instance after a WebAssembly abort, and never calls the old one again', async () => {
    const { instantiate } = WebAssembly;
    let [armed, callsAfterArming] = [false, 0];
    // Once armed, the next call into the instance runs Emscripten's own abort.
    WebAssembly.instantiate = async (bytes, imports) => {
      WebAssembly.instantiate = instantiate;
      const { instance } = await instantiate(bytes, imports);
      const abort = Object.values(imports)
        .flatMap(Object.values)
        .find((f) => /^\(\)=>abort\(/.test(String(f)));
      expect(abort).to.be.a('function');
      const guard =
        (f) =>
        (...args) =>
          armed ? (callsAfterArming++, abort()) : f(...args);
      const exported = Object.entries(instance.exports).map(([name, f]) => [
        name,
        typeof f === 'function' ? guard(f) : f,
      ]);
      return { instance: { exports: Object.fromEntries(exported) } };
    };
    (await Runtime.get()).retire();

    const doomed = await Runtime.get();
    const bystander = await failureOf(
      Solver.with(workshop(), {}, async (other) => {
        const error = await failureOf(Solver.with(workshop(), {}, (solver) => ((armed = true), solver.solve())));
        expect(error.failure).to.equal('crashed');
        expect(error.cause).to.be.instanceOf(WebAssembly.RuntimeError);
        callsAfterArming = 0;
        return other.solve();
      }),
    );
    expect(bystander.failure).to.equal('crashed');
    await expectWorking();
    expect(await Runtime.get()).to.not.equal(doomed);
    expect(callsAfterArming).to.equal(0);
  });
});
