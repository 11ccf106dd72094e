import { fuzzyMatrix, type Holds } from '../../../../src/methods/common/relations.js';
import { kernelOf } from '../../../../src/methods/outranking/blocks/kernel.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import { once, withLazy } from '../../../../src/model/lazy.js';
import { idsOutput, output, valuedRelation } from '../../../../src/engine/declare.js';
import { atPort } from '../../../../src/engine/refusal.js';
import * as flats from '../../examples.js';
import { alternativesInput } from '../../ports.js';
import { relationInput } from '../../relations.js';
import { put } from '../provider.js';

export default put.service({
  name: 'ELECTRE_I_Kernel-PUT',
  purpose: 'choose',
  summary: 'Merges the cycles of an outranking relation, and finds the kernel of what remains.',
  description: `An entry is an arc unless it is 0 or false. Alternatives that reach each other become one node, whose id joins theirs with \`_\`.
No node of the kernel outranks another, and each other node is outranked by one of them.`,
  legacy: {
    version: '2.2.2',
    successor: 'electre1',
    differences:
      'We join the ids in the order of `alternatives`, and answer XMCDA 3 in 3.1.0. In XMCDA 2 the original returned an empty matrix. It published the matrix under one name and wrote it under another, so we return both.',
  },
  inputs: {
    alternatives: alternativesInput,
    outranking_matrix: relationInput('outranking_matrix', 'The outrankings; 0 or false where there is none.'),
  },
  outputs: {
    alternatives: idsOutput('alternatives', 'The nodes, in the order of their first members.'),
    kernel: output('alternativesValues', '1 for each node of the kernel; the others are left out.'),
    outranking_matrix: output('alternativesMatrix', '1 or 0 for all pairs of nodes.').pairwise(),
    acyclic_adjancency_matrix: output('alternativesMatrix', 'The same, under its published spelling.').pairwise(),
  },
  diviz: {
    versions: ['1.0.0'],
    inputs: ['alternatives', 'outranking_matrix'],
    outputs: ['alternatives', 'kernel', 'acyclic_adjancency_matrix', 'messages'],
  },
  example: { alternatives: flats.alternatives, outranking_matrix: flats.relation([0, 1, 1], [0, 0, 0], [1, 0, 0]) },
  cost: 'quadraticMemory',
  solve({ alternatives: ids, outranking_matrix }) {
    const values = atPort('outranking_matrix', () => valuedRelation(outranking_matrix.among(ids)));
    const outranks: Holds = (a, b) => (values.getEntry(ids[a], ids[b]) ?? 0) !== 0;
    const { members, cycles } = kernelOf(ids.length, outranks, 'merge');
    const cycleOf = new Map(cycles.flatMap((cycle) => cycle.map((a) => [a, cycle])));
    const nodes = ids.map((_, a) => cycleOf.get(a) ?? [a]).filter(([first], a) => first === a);
    const names = nodes.map((node) => node.map((a) => ids[a]).join('_'));
    const twice = names.find((name, u) => names.indexOf(name) < u);
    if (twice !== undefined)
      refuse(
        'alternatives',
        `once the cycles are merged, two nodes have the id ${quote(twice)}; rename an alternative.`,
      );
    const matrix = once(() =>
      fuzzyMatrix(names, names, (u, v) =>
        Number(u !== v && nodes[u].some((a) => nodes[v].some((b) => outranks(a, b)))),
      ),
    );
    const kernel = new Map(names.filter((_, u) => members.includes(nodes[u][0])).map((name) => [name, 1]));
    return withLazy({ alternatives: names, kernel }, { outranking_matrix: matrix, acyclic_adjancency_matrix: matrix });
  },
});
