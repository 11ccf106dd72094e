import { transitiveReduction } from '../../../../src/methods/common/transitive-reduction.js';
import { parameter } from '../../../../src/model/parameter.js';
import { items } from '../../diviz.js';
import { drawGraph } from '../../drawings.js';
import * as flats from '../../examples.js';
import { alternativesPlot } from '../../plots.js';
import { membersInput } from '../../ports.js';
import { relationInput } from '../../relations.js';
import { put } from '../provider.js';

const HEADS = { forward: 'forward', backward: 'back', both: 'both' } as const;

export default put.service({
  name: 'plotAlternativesHasseDiagram-PUT',
  purpose: 'convert',
  summary: 'Draws the Hasse diagram of a preference relation.',
  description: `Every listed pair says that its first alternative is at least as good as its second, **whatever its value**. The better one
is drawn above, and the members of a cycle side by side. Loops are dropped.`,
  legacy: {
    version: '2.0.0',
    laterFamilies: [],
    differences: `The parameters have defaults. Any cycle is a cluster; the original only joined alternatives that all
have the same arcs, which comes to the same on a transitive relation.`,
  },
  inputs: {
    alternatives: membersInput('alternatives'),
    preferenceRelation: relationInput('preferenceRelation', 'The pairs that hold.'),
  },
  parameters: {
    cluster: parameter.boolean('Whether the members of a cycle share a box.').default(true),
    transitiveReduction: parameter.boolean('Whether to leave out what a longer path implies.').default(true),
    shape: parameter.choice('The corners of the boxes.', ['roundrect', 'rect']).default('roundrect'),
    arrows: parameter
      .choice('Where the head is; forward is at the worse one.', ['forward', 'backward', 'both'])
      .default('forward'),
  },
  outputs: { hasseDiagram: alternativesPlot },
  diviz: {
    versions: ['0.2'],
    forms: {
      parameters: [
        { name: 'cluster', type: 'boolean', default: '1' },
        { name: 'transitiveReduction', type: 'boolean', default: '1' },
        { name: 'shape', choices: items('roundrect', 'rect') },
        { name: 'arrows', choices: items('forward', 'backward', 'both') },
      ],
    },
  },
  example: {
    alternatives: flats.alternatives,
    preferenceRelation: flats.relation([1, 1, 1], [null, 1, null], [null, 1, 1]),
  },
  cost: 'quadraticMemory',
  async solve({ alternatives: members, preferenceRelation: relation }, settings) {
    const { plot } = await drawGraph(
      { kind: 'alternatives', members, relation },
      (pairs) =>
        (settings.transitiveReduction ? transitiveReduction(pairs) : pairs).map(({ row, column }) => ({ row, column })),
      {
        title: 'Hasse diagram',
        cycles: settings.cluster ? 'merged' : 'level',
        square: settings.shape === 'rect',
        heads: HEADS[settings.arrows],
        mostArrows: 300,
      },
    );
    return { hasseDiagram: { ...plot, concept: 'hasseDiagram' } };
  },
});
