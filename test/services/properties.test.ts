// What holds for every method that works from one table. A service joins by its declaration alone.
import { expect } from 'chai';
import fc from 'fast-check';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { services } from '../../services/index.js';
import { InvalidInputError, run } from '../../src/index.js';
import { defaultLimits } from '../../src/model/limits.js';
import { asJson, execute } from '../../src/engine/execute.js';
import { expectClose } from '../support/expect.js';
import { extremeValues, mapValues, ordinaryValues, problems, signedExtremeValues } from '../support/problems.js';

// For a deeper search: SEED=2 RUNS=200 npx mocha test/services/properties.test.ts
const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 6);
const PORTS = ['performanceTable', 'criteriaScales', 'weights'];
const STEPS = { outputs: ['explain'] };

const candidates = services.filter(
  ({ legacy, purpose, inputs, parameters }) =>
    !legacy &&
    !['learn', 'convert'].includes(purpose) &&
    inputs.performanceTable?.traits.required &&
    !('methodParameters' in inputs) &&
    Object.entries(inputs).every(([port, { traits }]) => !traits.required || PORTS.includes(port)) &&
    Object.values(parameters).every(({ fallback }) => fallback),
);

/** Whether it needs one of several optional inputs or parameters, as its example shows when it is left without them. */
async function needsMore(service) {
  const given = Object.entries(service.example);
  const plain = given.filter(([port]) => PORTS.includes(port));
  return plain.length < given.length && (await attempt(service, Object.fromEntries(plain))) instanceof Error;
}

const methods = [];
for (const service of candidates) if (!(await needsMore(service))) methods.push(service);

/**
 * By service, from the `exceptions.json` in its family's folder:
 * - `unique`: it uses a solver, to 1e-6, and may return any of several optima. These outputs are unique all the same.
 * - `rowOrder`: it takes the first of equals. Those occur with `ties` in a column, or may do so `always`.
 */
const exceptions = Object.assign(
  {},
  ...readdirSync(new URL('.', import.meta.url))
    .map((family) => new URL(`${family}/exceptions.json`, import.meta.url))
    .filter(existsSync)
    .map((file) => JSON.parse(readFileSync(file, 'utf8'))),
);

const uniqueOutputs = ({ name }) => exceptions[name]?.unique;

/** Outputs that name the first fitting row of the table. */
const FIRST_IN_TABLE = ['dominatedBy'];

/** The defaults, and each other value of each choice and each switch. */
function variantsOf({ parameters }) {
  const others = Object.entries(parameters).flatMap(([name, { domain, fallback }]) =>
    (domain.type === 'boolean' ? [true, false] : (domain.choices ?? []))
      .filter((value) => value !== fallback.value)
      .map((value) => ({ [name]: value })),
  );
  return [{}, ...others];
}

function requestsFor(service, tables = problems()) {
  return fc.tuple(tables, fc.constantFrom(...variantsOf(service))).map(([problem, parameters]) => ({
    ...Object.fromEntries(Object.entries(problem).filter(([port]) => port in service.inputs)),
    parameters,
  }));
}

/** The answer with its steps, or the refusal. */
function attempt({ name }, request) {
  return run(name, request, STEPS).catch((error) => {
    if (error instanceof InvalidInputError) return error;
    throw error;
  });
}

/** Tries the check on problems that the service accepts; it fails if there are too few. */
function forAccepted(service, requests, check) {
  const property = fc.asyncProperty(requests, async (request) => {
    const answer = await attempt(service, request);
    fc.pre(!(answer instanceof Error));
    await check(answer, request);
  });
  return fc.assert(property, { seed: SEED, numRuns: RUNS });
}

/** An output by its ids, since tables and lists have no fixed order. */
function unordered(value) {
  if (Array.isArray(value)) return value.toSorted();
  if (!value.columns) return value;
  return mapValues(value.rows, (row) => Object.fromEntries(row.map((cell, j) => [value.columns[j], cell])));
}

function expectSame(service, actual, expected, ports = uniqueOutputs(service) ?? Object.keys(service.outputs)) {
  for (const port of ports.filter((one) => one in expected && !FIRST_IN_TABLE.includes(one))) {
    const size = Math.max(1, ...numbersIn(expected[port]).map(Math.abs));
    const tolerance = size * (uniqueOutputs(service) ? 1e-6 : 1e-9);
    expectClose(unordered(actual[port]), unordered(expected[port]), tolerance, port);
  }
}

function withRows(request, rows, columns = request.performanceTable.columns) {
  return { ...request, performanceTable: { columns, rows } };
}

function rotated(list) {
  return [...list.slice(1), list[0]];
}

function hasTies({ performanceTable: { columns, rows } }) {
  const lines = Object.values(rows);
  return columns.some((_, j) => new Set(lines.map((row) => row[j])).size < lines.length);
}

function numbersIn(value) {
  if (typeof value === 'number') return [value];
  return value && typeof value === 'object' ? Object.values(value).flatMap(numbersIn) : [];
}

/** The ranks that the scores give, for each direction that their description allows. */
function ranksBy(service, scores) {
  const all = Object.values(scores);
  const tolerance = uniqueOutputs(service) ? 1e-6 : 1e-9 * Math.max(1, ...all.map(Math.abs));
  const stated = /(higher|lower) is better/i.exec(service.outputs.scores.traits.description)?.[1].toLowerCase();
  return ({ higher: [1], lower: [-1] }[stated] ?? [1, -1]).map((sign) =>
    mapValues(scores, (own) => 1 + all.filter((other) => sign * (other - own) > tolerance).length),
  );
}

describe('every method on one table', () => {
  it('includes those of each family', () => {
    const names = methods.map(({ name }) => name);
    expect(names).to.include.members(['saw', 'copeland', 'savage', 'criticWeights', 'promethee2', 'maut', 'electre3']);
    expect(names).to.include.members(Object.keys(exceptions));
  });

  for (const service of methods) {
    const { name, inputs, outputs } = service;
    const requests = requestsFor(service);

    describe(name, () => {
      it('does not depend on the order of rows or columns', () =>
        forAccepted(service, requests, async (answer, request) => {
          const { columns, rows } = request.performanceTable;
          const lines = Object.entries(mapValues(rows, rotated));
          const { rowOrder } = exceptions[name] ?? {};
          if (rowOrder !== 'always' && !(rowOrder === 'ties' && hasTies(request))) lines.reverse();
          const reordered = withRows(request, Object.fromEntries(lines), rotated(columns));
          expectSame(service, await run(name, reordered, STEPS), answer);
        }));

      if ('ranks' in outputs) {
        const withTwin = requests.map((request) => {
          const { rows } = request.performanceTable;
          return withRows(request, { ...rows, twin: rows.north });
        });
        it('ties identical alternatives', () =>
          forAccepted(service, withTwin, ({ scores, ranks }) => {
            expect(ranks.twin).to.equal(ranks.north);
            if (scores) expect(scores.twin).to.be.closeTo(scores.north, uniqueOutputs(service) ? 1e-6 : 1e-12);
          }));
      }

      if ('ranks' in outputs && 'scores' in outputs && !('lowerScores' in outputs)) {
        it('ranks by its scores', () =>
          forAccepted(service, requests, ({ scores, ranks }) => {
            expect(ranksBy(service, scores)).to.deep.include({ ...ranks });
          }));
      }

      // The fuzzy methods take their weights as they are.
      if ('weights' in inputs && !('words' in inputs)) {
        const normalizing = requests.filter(({ parameters }) => parameters.normalizeWeights !== false);
        it('does not depend on the scale of the weights', () =>
          forAccepted(service, normalizing, async (answer, request) => {
            for (const factor of [1.7e307, 3e-300]) {
              const weights = mapValues(request.weights, (weight) => weight * factor);
              expectSame(service, await run(name, { ...request, weights }, STEPS), answer);
            }
          }));
      }

      if ('weights' in outputs) {
        it('gives weights of 0 or more that sum to 1', () =>
          forAccepted(service, requests, ({ weights }) => {
            const all = Object.values(weights);
            expect(Math.min(...all)).to.be.at.least(0);
            expect(all.reduce((total, weight) => total + weight)).to.be.closeTo(1, 1e-9);
          }));
      }

      it('gives finite numbers for any finite input, or a refusal that names a criterion', () => {
        const tables = fc.oneof(
          problems(extremeValues, extremeValues),
          problems(signedExtremeValues, extremeValues),
          problems(ordinaryValues, extremeValues),
        );
        const property = fc.asyncProperty(requestsFor(service, tables), async (request) => {
          const answer = await attempt(service, request);
          if (!(answer instanceof Error)) return void expect(numbersIn(answer).every(Number.isFinite)).to.equal(true);
          // No one criterion is at fault where a method lacks one of some direction.
          if (answer.place.port === 'criteriaScales') return;
          if (answer.place.parameter === 'clusters' || answer.place.port === 'alternatives')
            return void expect(answer.message).to.include('alternatives');
          expect(answer.message).to.match(new RegExp(`"(${request.performanceTable.columns.join('|')})"`));
        });
        return fc.assert(property, { seed: SEED, numRuns: 3 * RUNS });
      });

      it('leaves its problem unchanged', async () => {
        const picture = (problem) => inspect(problem, { depth: null, maxArrayLength: null });
        let [seen, before] = [];
        const solve = (problem, ...rest) => {
          // A table keeps this answer once it is asked.
          for (const one of Object.values(problem)) one.isComplete?.();
          [seen, before] = [problem, picture(problem)];
          return service.solve(problem, ...rest);
        };
        for (const parameters of variantsOf(service)) {
          const request = { inputs: { ...service.example, parameters }, ...STEPS };
          await execute({ ...service, solve }, request, asJson, { limits: defaultLimits });
          expect(picture(seen)).to.equal(before);
        }
      });

      const steps = Object.keys(outputs).filter((port) => outputs[port].traits.step);
      if (steps.length > 0) {
        it('gives each step when asked, and only then', async () => {
          expect(await run(name, service.example)).to.not.have.any.keys(steps);
          const shown = new Set();
          for (const parameters of variantsOf(service)) {
            const request = { ...service.example, parameters };
            const explained = await attempt(service, request);
            for (const step of steps.filter((port) => port in explained && !shown.has(port))) {
              expect((await run(name, request, { outputs: [step] }))[step], step).to.deep.equal(explained[step]);
              shown.add(step);
            }
          }
          expect([...shown]).to.have.members(steps);
        });
      }
    });
  }
});
