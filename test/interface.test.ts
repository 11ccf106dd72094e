import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { converters } from '../services/converters/index.js';
import { offers } from '../services/examples.js';
import { catalogue } from '../services/index.js';
import * as core from '../src/core.js';
import * as library from '../src/index.js';
import { defaultLimits as limits } from '../src/model/limits.js';
import { asJson, execute } from '../src/engine/execute.js';

const words = (text: string) => text.trim().split(/\s+/);

/** Each service of our own is a function of the same name, but for the converters. */
const functions = catalogue.services.filter(
  ({ name, legacy }) => !legacy && !converters.some((one) => one.name === name),
);
const methods = functions.filter((service) => !service.binder);
/** The analyses that need no more than a method and a weighted table. */
const analyses = functions.filter(
  ({ binder, example, parameters }) =>
    binder &&
    Object.keys(example).every((port) => port === 'parameters' || port in offers) &&
    Object.entries(parameters).every(([name, { fallback }]) => fallback || /^methods?$/.test(name)),
);

// Every later release must keep what is exported, so all else is listed here.
const MODEL = words(`
  ArgumentError CatsAndProfs ConstrainedMatrix DiscreteOrderedInterval ErrorStrategy InvalidInputError LimitError
  OrderedInterval PerformanceTable PreferenceDirection StateError ValidatorType Vector VersatileAssignments
  VersatileOrderedAssignments XMCDAErrorsManager`);
const NODE_ONLY = words('ConnectionError FaultError XMCDACategories connect readXmcda run runWorkflow writeXmcda');
const TYPES = {
  'src/core.ts': words(`
    DirectedProblem Entry Member Message Monitor Point Ranker Ranking Scale TableProblem Threshold Thresholds Validator
    WeightedProblem`),
  'src/index.ts': words(`
    CallOptions Client ClientOptions Fragment JobStatus Limits ReadOptions RunOptions ServiceName Solution Workflow
    WriteOptions XmcdaDocument`),
};

/** The types that a file and the families under it export. */
function typesIn(file: URL) {
  const text = readFileSync(file, 'utf8');
  const own = [...text.matchAll(/export (type )?\{(.*?)\}/gs)].flatMap(
    ([, all, names]) => names.match(all ? /\w+/g : /(?<=type )\w+/g) ?? [],
  );
  const families = [...text.matchAll(/export \* from '(.*index)\.js'/g)];
  return [...own, ...families.flatMap(([, path]) => typesIn(new URL(`${path}.ts`, file)))];
}

describe('the exports', () => {
  it('are the values that we promise', () => {
    expect(Object.keys(core)).to.have.members([...functions.map(({ name }) => name), ...MODEL]);
    expect(Object.keys(library)).to.have.members([...Object.keys(core), ...NODE_ONLY]);
  });

  it('are the types that we promise', () => {
    for (const [file, types] of Object.entries(TYPES))
      expect(typesIn(new URL(`../${file}`, import.meta.url))).to.have.members(types);
  });
});

/** The arguments that the service's example gives to its method. */
async function exampleOf(service) {
  let given;
  const solve = (problem, options, context) => service.solve(...(given = [problem, options, context]));
  await execute({ ...service, solve }, { inputs: service.example }, asJson, { limits });
  return given;
}

async function refusalOf(call) {
  try {
    await call();
  } catch (error) {
    if (error instanceof core.InvalidInputError) return error;
    throw error;
  }
  return expect.fail(`${call} was accepted`);
}

describe('a method that is called directly', () => {
  for (const service of methods) {
    const { name } = service;
    it(`names the field or the option at fault: ${name}`, async () => {
      const method = core[name];
      const [problem, options] = await exampleOf(service);
      const portOf = async (...given) => (await refusalOf(() => method(...given))).place.port;
      await portOf(undefined, options);
      for (const [port, { traits }] of Object.entries(service.inputs)) {
        for (const wrong of [{ rent: 1 }, [1], 'rent', null, ...(traits.required ? [undefined] : [])])
          expect(await portOf({ ...problem, [port]: wrong }, options), `${port}: ${wrong}`).to.equal(port);
      }
      for (const wrong of ['vector', null, { typo: 1 }, ...Object.keys(options).map((id) => ({ [id]: {} }))])
        expect(await portOf(problem, wrong)).to.equal('parameters');
    });
  }

  it('says what a scale is, to one who gives the JSON form', async () => {
    const [problem] = await exampleOf(catalogue.get('topsis'));
    const { message } = await refusalOf(() => core.topsis({ ...problem, criteriaScales: new Map([['rent', 'min']]) }));
    expect(message).to.include('OrderedInterval.newMaximizeDirection()');
  });

  for (const { name, parameters } of analyses) {
    it(`refuses what is no ranking method, no problem or no option: ${name}`, async () => {
      const [problem] = await exampleOf(catalogue.get('topsis'));
      const analyse = (method, ...rest) => core[name]('methods' in parameters ? { method } : method, ...rest);
      expect((await refusalOf(() => analyse('topsis', problem))).message).to.include('expected a function');
      expect((await refusalOf(() => analyse(core.criticWeights, problem))).message).to.include('no ranks');
      expect((await refusalOf(() => analyse(core.topsis, {}))).place.port).to.equal('performanceTable');
      expect((await refusalOf(() => analyse(core.topsis, problem, { typo: 1 }))).place.parameter).to.equal('typo');
    });
  }
});
