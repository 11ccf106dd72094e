import { type Random, randomBetween, randomIndex } from '../../../../src/methods/numerics/random.js';
import type { Scale, Thresholds } from '../../../../src/model/criteria.js';
import { InvalidInputError, quote, refuse } from '../../../../src/model/errors.js';
import { fragment } from '../../../../src/model/fragment.js';
import { OrderedInterval } from '../../../../src/model/ordered-interval.js';
import { type Parameter, parameter } from '../../../../src/model/parameter.js';
import { integer, type Numeric } from '../../../../src/model/value.js';
import { checkEntries } from '../../../../src/engine/bounds.js';
import { type Input, input, Output } from '../../../../src/engine/declare.js';
import { atPort } from '../../../../src/engine/refusal.js';
import { byCriterion, labelOfParameter } from '../../parameters.js';
import { generatorOf, seeded, seedParameters } from '../../random.js';
import { pyxmcda } from '../provider.js';
import { countInput, IDS, idsFrom, namesInput, prefixInput, strays } from './family.js';

/** Gives a criterion's value when it is needed, so that one that plays no part is not checked. */
type Setting<T> = ReadonlyMap<string, () => T>;

/** The port already says what its parameters mean, so each may simply bear its criterion's name. */
function settingInput<T>(port: string, setting: Parameter<T>): Input<Setting<T> | undefined, 'programParameters'> {
  const description = `${setting.description} A parameter named after each criterion: ${setting.domain.expected}.`;
  return input('programParameters', description)
    .map((parameters): Setting<T> => {
      const { values, others } = byCriterion(parameters, [port]);
      if (others.some((one) => labelOfParameter(one) === ''))
        throw new InvalidInputError('a parameter names no criterion.');
      const entries = [...values[port], ...others.map((one) => [labelOfParameter(one), one.value] as const)];
      return new Map(entries.map(([id, entry]) => [id, () => atPort(port, () => setting.read(quote(id), entry))]));
    })
    .optional();
}

const settings = {
  criteriaType: settingInput(
    'criteriaType',
    parameter.choice('The kind of scale; by default quantitative.', ['quantitative', 'qualitative']),
  ),
  lowerBounds: settingInput('lowerBounds', parameter.real('The minimum of a quantitative scale; by default 0.')),
  upperBounds: settingInput('upperBounds', parameter.real('Its maximum; by default 100.')),
  numberOfLevels: settingInput(
    'numberOfLevels',
    parameter.integer('The labels of a qualitative scale; by default 10.', { minimum: 1 }),
  ),
  preferenceDirection: settingInput('preferenceDirection', parameter.choice('By default max.', ['max', 'min'])),
};

/** The k-th of `count` thresholds, from 0 on, within its own stretch of the scale. */
function drawThreshold(random: Random, scale: Scale, k: number, count: number): Numeric {
  const ends = [k, k + 1];
  if (scale instanceof OrderedInterval) {
    const [from, to] = ends.map((end) => (1 - end / count) * scale.getMinimum() + (end / count) * scale.getMaximum());
    return randomBetween(random, from, to);
  }
  const levels = scale.kind === 'qualitative' ? scale.labels.size : 1;
  const [from, to] = ends.map((end) => 1 + Math.floor((end * (levels - 1)) / count));
  return integer(from + randomIndex(random, to - from + 1));
}

export interface Criteria {
  readonly scales: ReadonlyMap<string, Scale>;
  readonly thresholds: ReadonlyMap<string, Thresholds>;
}

const criteriaOutput = new Output(
  'criteria',
  { description: 'The criteria, with their scales and thresholds in the same document.' },
  ({ scales, thresholds }: Criteria) => ({
    fragments: [
      fragment(
        'criteria',
        Array.from(scales.keys(), (id) => ({ id, active: true })),
      ),
      fragment('criteriaScales', scales),
      ...(thresholds.size > 0 ? [fragment('criteriaThresholds', thresholds, { conceptsAsIds: true })] : []),
    ],
  }),
);

const forms = {
  nbCriteria: [{ name: 'nbCriteria', type: 'integer', position: 302, default: '2' }],
  criteriaPrefix: [{ name: 'criteriaPrefix', position: 402, default: 'g' }],
} as const;

export default pyxmcda.service({
  name: 'randomCriteria-PyXMCDA',
  purpose: 'convert',
  summary: 'Makes criteria, with scales and random thresholds.',
  description: `${IDS} A qualitative scale has the labels 1, 2, …, which are also their ranks. For \`K\` thresholds the scale is cut
into \`K\` equal stretches, and one is drawn uniformly from each, so they never decrease.`,
  legacy: {
    ...seeded,
    differences: `${seeded.differences} A threshold has its name as \`mcdaConcept\` too, where other services look for it.
Reals are not rounded, and a value outside its domain is refused.`,
  },
  inputs: {
    nbCriteria: countInput('nbCriteria'),
    criteriaPrefix: prefixInput('criteriaPrefix', 'g'),
    criteriaNames: namesInput('The ids'),
    ...settings,
    thresholdsNames: namesInput('The names of the thresholds, from the least'),
  },
  parameters: seedParameters,
  outputs: { criteria: criteriaOutput },
  diviz: [
    {
      versions: ['1.0', '1.1'],
      forms: { ...forms, seed: [{ name: 'seed', type: 'integer', position: 702 }] },
      fileByDefault: ['seed'],
    },
    { forms },
  ],
  example: {
    nbCriteria: { nbCriteria: 2 },
    preferenceDirection: { g2: 'min' },
    thresholdsNames: { first: 'indifference', second: 'preference' },
    seed: { seed: 1 },
  },
  cost: 'open',
  solve(problem, parameters, { limits }) {
    const {
      nbCriteria: count,
      criteriaPrefix: prefix = 'g',
      criteriaNames: names,
      thresholdsNames: concepts = [],
    } = problem;
    const ids = idsFrom({ names, count, prefix }, 'Criteria', limits);
    const levels = ids.map((id) =>
      problem.criteriaType?.get(id)?.() === 'qualitative' ? (problem.numberOfLevels?.get(id)?.() ?? 10) : 0,
    );
    checkEntries(
      'criteria',
      levels.reduce((total, own) => total + Math.max(1, own) + concepts.length, 0),
      limits,
    );

    function scaleOf(id: string, length: number): Scale {
      const direction = problem.preferenceDirection?.get(id)?.() ?? 'max';
      const labels = new Map(Array.from({ length }, (_, k) => [String(k + 1), integer(k + 1)]));
      if (length > 0) return { kind: 'qualitative', direction, labels };
      const [lo, hi] = [problem.lowerBounds?.get(id)?.() ?? 0, problem.upperBounds?.get(id)?.() ?? 100];
      if (lo >= hi) refuse('lowerBounds', `that of ${quote(id)} is ${lo}; expected less than its upper bound, ${hi}.`);
      return new OrderedInterval(direction, lo, hi);
    }
    const scales = new Map(ids.map((id, j) => [id, scaleOf(id, levels[j])]));
    const { random, messages } = generatorOf(parameters);
    const thresholds = new Map<string, Thresholds>();
    for (const [id, scale] of concepts.length > 0 ? scales : [])
      thresholds.set(id, new Map(concepts.map((name, k) => [name, drawThreshold(random, scale, k, concepts.length)])));
    const ignored = (Object.keys(settings) as (keyof typeof settings)[]).flatMap((port) =>
      strays(port, problem[port], ids),
    );
    return { criteria: { scales, thresholds }, messages: [...messages, ...ignored] };
  },
});
