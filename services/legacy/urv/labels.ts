import { fragmentsInput, input, output, wholeNumbers } from '../../../src/engine/declare.js';
import { crisp } from '../../../src/methods/fuzzy/corners.js';
import { LabelSet } from '../../../src/methods/fuzzy/label-set.js';
import { quote, refuse } from '../../../src/model/errors.js';
import { describeEntry, type Entry, labelOf } from '../../../src/model/value.js';
import { alternativesInput, criterionIdsInput, performancesInput } from '../ports.js';
import { alsoNamed } from '../provider.js';
import { FROM_ORNESS, ornessInput, placeWeights, placeWeightsInput, WEIGHT_CHECKS, weightsExample } from './family.js';
import { urv } from './provider.js';

const fuzzyNumbers = fragmentsInput(
  'criteriaScales',
  'Its first scale has the labels from the lowest up, whatever its criterion and direction. Each is a triangle or a trapezoid that rises where the one before falls.',
).map(([first]) => new LabelSet(first?.content.values().next().value));

/** `subject` has the entry. */
function positionOf({ labels }: LabelSet, entry: Entry | undefined, port: string, subject: string): number {
  const position = labels.indexOf(labelOf(entry ?? null) as string);
  const found = entry === undefined ? 'no value' : describeEntry(entry);
  return position >= 0 ? position : refuse(port, `${subject} has ${found}; expected a label of fuzzyNumbers.`);
}

const grades = {
  grade: {
    labels: {
      poor: { fuzzy: [0, 0, 0.4] },
      fair: { fuzzy: [0, 0.4, 0.6, 0.8] },
      good: { fuzzy: [0.6, 0.8, 1] },
      superb: { fuzzy: [0.8, 1, 1] },
    },
  },
};

const opinions = {
  columns: ['view', 'quiet', 'light'],
  rows: { harbour: ['superb', 'fair', 'good'], centre: ['poor', 'poor', 'good'] },
};

const ulowa = urv.service({
  name: 'ULOWA_aggregation-URV',
  purpose: 'rank',
  summary: 'Merges the labels of each alternative into one, by an ordered weighted average.',
  description: `ULOWA (Isern, Marin, Valls and Moreno 2010), for labels that need not be evenly spaced. An alternative's labels are merged from the lowest
up. Each step moves from the centre of gravity of the result so far towards that of the next label, by that label's share of the
weights so far, and takes the label between the two that is most like the point reached. The higher label wins a tie. ${FROM_ORNESS}`,
  legacy: {
    differences: `The original moved by the weight itself and chose a label only at the end, so that a value with a weight of 0 still counted. From an orness
it made one weight too many. For an unknown label it answered "NaN", and we refuse. ${WEIGHT_CHECKS}`,
  },
  inputs: {
    criteria: criterionIdsInput,
    alternatives: alternativesInput,
    performanceTable: performancesInput,
    weights: placeWeightsInput.optional(),
    fuzzyNumbers,
    programParameters: ornessInput,
  },
  outputs: { alternativesValues: output('alternativesValues', 'A label for each alternative.').with({ lists: true }) },
  diviz: {
    versions: ['4.0'],
    inputs: ['alternatives', 'criteria', 'weights', 'performanceTable', 'fuzzyNumbers', 'programParameters'],
  },
  example: {
    criteria: opinions.columns,
    alternatives: Object.keys(opinions.rows),
    performanceTable: opinions,
    weights: weightsExample(opinions.columns),
    fuzzyNumbers: grades,
  },
  solve({
    criteria,
    alternatives,
    performanceTable: table,
    weights: given,
    fuzzyNumbers: set,
    programParameters: orness,
  }) {
    const weights = placeWeights('weights', given, orness, criteria.length);
    const positionsOf = (id: string): number[] =>
      criteria.map((on) =>
        positionOf(set, table.getEntry(id, on), 'performanceTable', `${quote(id)}, on ${quote(on)},`),
      );
    return {
      alternativesValues: new Map(
        alternatives.map((id) => [id, set.labels[set.orderedAverage(positionsOf(id), weights)]]),
      ),
    };
  },
});

const defuzzification = urv.service({
  name: 'Fuzzy-Labels_defuzzification-URV',
  purpose: 'convert',
  summary: 'Turns the label of each alternative into a number, in three ways.',
  description: `For the corners \`a, b, c, d\`, the centre of gravity is \`(y · (b + c) + (1 − y) · (a + d)) / 2\`, with \`y = (2 + (c − b) / (d − a)) / 6\`.
For a triangle that is the \`centroid\` of \`defuzzify\`; for a trapezoid it differs a little.`,
  inputs: { alternativesValues: input('alternativesValues', 'A label for each alternative.'), fuzzyNumbers },
  outputs: {
    defuzzificationCOG: output('alternativesValues', 'The centre of gravity.'),
    defuzzificationCOM: output('alternativesValues', 'The middle of the top.'),
    defuzzificationORD: output('alternativesValues', 'The position of the label, 1 being the lowest.').from(
      wholeNumbers,
    ),
  },
  diviz: { inputs: ['alternativesValues', 'fuzzyNumbers'] },
  example: { alternativesValues: { harbour: 'good', centre: 'fair' }, fuzzyNumbers: grades },
  solve({ alternativesValues, fuzzyNumbers: set }) {
    const port = 'alternativesValues';
    if (alternativesValues.size === 0) refuse(port, 'it holds no alternative.');
    const each = (numberAt: (position: number) => number): Map<string, number> =>
      new Map(Array.from(alternativesValues, ([id, entry]) => [id, numberAt(positionOf(set, entry, port, quote(id)))]));
    return {
      defuzzificationCOG: each((k) => set.centreOfGravity(k)),
      defuzzificationCOM: each((k) => crisp(set.corners[k], 'mode')),
      defuzzificationORD: each((k) => k + 1),
    };
  },
});

const descriptors = urv.service({
  name: 'FuzzyLabelsDescriptors-URV',
  purpose: 'analyse',
  summary: 'Measures how specific and how fuzzy each label of a scale is.',
  description:
    'Both are measured against the range of the whole scale. In the answers, the labels stand as the ids of alternatives.',
  legacy: {
    inferred:
      'No published page was found. One name is that of its descriptor, and the other follows those of its siblings.',
  },
  inputs: { fuzzyNumbers },
  outputs: {
    specificity: output('alternativesValues', '1 less the area of the label, as a share of the range.').by('label'),
    fuzziness: output('alternativesValues', 'Half the width of its two slopes, as a share of the range.').by('label'),
  },
  diviz: { inputs: ['fuzzyNumbers'] },
  example: { fuzzyNumbers: grades },
  solve: ({ fuzzyNumbers: set }) => ({
    specificity: new Map(set.labels.map((label, k) => [label, set.specificity(k)])),
    fuzziness: new Map(set.labels.map((label, k) => [label, set.fuzziness(k)])),
  }),
});

export const labelServices = [
  ulowa,
  defuzzification,
  alsoNamed('Defuzzification-URV', defuzzification),
  descriptors,
  alsoNamed('Fuzzy-Labels_descriptors-URV', descriptors),
] as const;
