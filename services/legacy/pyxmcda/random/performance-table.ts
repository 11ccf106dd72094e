import { InvalidInputError, quote, quoteAll } from '../../../../src/model/errors.js';
import type { Fragment } from '../../../../src/model/fragment.js';
import { warning } from '../../../../src/model/message.js';
import { parameter } from '../../../../src/model/parameter.js';
import { PerformanceTable } from '../../../../src/model/performance-table.js';
import { valuesOf } from '../../../../src/model/value.js';
import { checkEntries } from '../../../../src/engine/bounds.js';
import { Input, input, output } from '../../../../src/engine/declare.js';
import { isLater } from '../../../../src/engine/legacy/companions.js';
import * as flats from '../../examples.js';
import { byCriterion, ignoredParameters } from '../../parameters.js';
import { alternativesInput, conceptInput, directedCriteriaInput } from '../../ports.js';
import { generatorOf, seeded, seedParameters } from '../../random.js';
import { pyxmcda } from '../provider.js';
import { strays } from './family.js';
import { earlierLaw, laterLaw, type Wishes } from './laws.js';

const [DEVIATION, MEAN, TRIANGULAR] = [
  'normalDistributionStandardDeviation',
  'distributionAverage',
  'triangularDistributionStandardDeviation',
] as const;

const KEYS = ['distribution', 'mu', 'std', 'min', 'max'];
const distribution = parameter.choice('', ['uniform', 'normal']).default('uniform');

function distributionsIn({ content, valueIds }: Fragment<'criteriaValues'>): Map<string, Wishes> {
  const wishes = Array.from(content, ([id, entry]): [string, Wishes] => {
    const given = new Map(valuesOf(entry).map((value, k) => [valueIds?.get(id)?.[k] ?? '', value]));
    if (![...given.keys()].every((key) => KEYS.includes(key)))
      throw new InvalidInputError(`each value of ${quote(id)} needs one of the ids ${KEYS.join(', ')}.`);
    const [kind, mean, deviation, min, max] = KEYS.map((key) => given.get(key));
    const isNormal = distribution.read(`the distribution of ${quote(id)}`, kind) === 'normal';
    return [id, { port: 'criteriaDistributions', isNormal, mean, deviation, min, max }];
  });
  return new Map(wishes);
}

const { traits, read } = directedCriteriaInput.with({ description: 'The criteria, with their scales.' });

export default pyxmcda.service({
  name: 'randomPerformanceTable-PyXMCDA',
  purpose: 'convert',
  summary: 'Draws a performance table within the scales of the criteria.',
  description: `Each cell is drawn on its own, by default uniformly. With criteria in XMCDA 2, a cell on a qualitative scale of \`L\` labels is a
whole number from 1 to \`L\`, and any other a real between the bounds of its scale, by default 0 and 100. With criteria in XMCDA 3 or 4,
it is one of the scale's labels, or a real between its bounds, which must both be given.

A normal law is restricted to that range, and its mean is by default the middle. On a qualitative scale its draw is rounded down.`,
  legacy: {
    ...seeded,
    differences: `${seeded.differences} Reals are not rounded. A mean outside the range is refused, where the original could
run for ever. \`${TRIANGULAR}\` has no effect there either, but draws a warning here.`,
    inferred: 'The edition for XMCDA 3 and 4 follows its published description.',
  },
  inputs: {
    alternatives: alternativesInput,
    criteria: new Input('criteria', traits, (payload) => ({ ...read(payload), isLater: isLater(payload) })),
    criteriaProfiles: input(
      'programParameters',
      `By criterion, \`${DEVIATION}\` for a normal law, and \`${MEAN}\` for its mean. In JSON, \`${MEAN}.rent\` is that of rent.`,
    )
      .map((parameters) => byCriterion(parameters, [DEVIATION, MEAN, TRIANGULAR]))
      .optional(),
    criteriaDistributions: conceptInput(
      'criteriaValues',
      'Values with the ids `distribution` (uniform or normal), `mu` and `std`, and `min` and `max` to narrow the range.',
    )
      .map(distributionsIn)
      .optional(),
  },
  parameters: seedParameters,
  outputs: { performanceTable: output('performanceTable', 'The performances.') },
  diviz: [
    {
      versions: ['1.0', '1.1'],
      forms: { seed: [{ name: 'seed', type: 'integer', position: 502 }] },
      fileByDefault: ['seed'],
    },
    {},
  ],
  example: {
    alternatives: flats.alternatives,
    criteria: flats.table.criteria,
    criteriaScales: {
      rent: { direction: 'min', minimum: 700, maximum: 1300 },
      commute: { direction: 'min', minimum: 5, maximum: 60 },
    },
    seed: { seed: 1 },
  },
  cost: 'quadratic',
  solve({ alternatives, criteria, criteriaProfiles: profiles, criteriaDistributions }, settings, { limits }) {
    const { ids, scales } = criteria;
    checkEntries('performanceTable', alternatives.length * ids.length, limits);
    const laws = ids.map((id) => {
      const [deviation, mean] = [profiles?.values[DEVIATION].get(id), profiles?.values[MEAN].get(id)];
      const wishes = { port: 'criteriaProfiles', isNormal: deviation !== undefined, deviation, mean };
      return (criteria.isLater ? laterLaw : earlierLaw)(id, scales.get(id), criteriaDistributions?.get(id) ?? wishes);
    });
    const { random, messages } = generatorOf(settings);
    const triangular = [...(profiles?.values[TRIANGULAR].keys() ?? [])];
    if (triangular.length > 0)
      messages.push(warning(`criteriaProfiles: ${TRIANGULAR} has no effect on ${quoteAll(triangular)}.`));
    messages.push(
      ...ignoredParameters('criteriaProfiles', profiles?.others ?? []),
      ...[DEVIATION, MEAN].flatMap((group) => strays('criteriaProfiles', profiles?.values[group], ids)),
      ...strays('criteriaDistributions', criteriaDistributions, ids),
    );
    return { performanceTable: PerformanceTable.of(alternatives, ids, (_, j) => laws[j](random)), messages };
  },
});
