import { input } from '../../../src/engine/declare.js';
import { Partition, RELATIONS, relationsFrom } from '../../../src/methods/sorting/clustering/relational.js';
import { quote, refuse } from '../../../src/model/errors.js';
import type { Assignment } from '../../../src/model/fragment.js';
import { alternatives, xmcda2 } from '../examples.js';
import { alternativesInput } from '../ports.js';
import { type GivenRelation, relationInput } from '../relations.js';

export const relationInputs = {
  alternatives: alternativesInput,
  preferenceRelation: relationInput('preferenceRelation', 'For each pair, four values with the ids i, p+, p- and j.'),
};

export const partitionInputs = {
  ...relationInputs,
  alternativesAffectations: input('alternativesAssignments', 'The cluster of each alternative, as its category.'),
};

interface RelationProblem {
  readonly alternatives: readonly string[];
  readonly preferenceRelation: GivenRelation;
}

/** The diagonal plays no part. */
export function degreesIn({ alternatives: ids, preferenceRelation }: RelationProblem): Float64Array {
  return Float64Array.from(
    ids.flatMap((a) =>
      ids.flatMap((b) => (a === b ? relationsFrom(1, 1) : preferenceRelation.degrees(a, b, RELATIONS))),
    ),
  );
}

/** The clusters are numbered in the order of their first members. */
export function partitionIn(
  problem: RelationProblem & { readonly alternativesAffectations: ReadonlyMap<string, Assignment> },
): { partition: Partition; names: string[] } {
  const clusters = problem.alternatives.map((id) => {
    const [cluster, ...more] = new Set(
      [problem.alternativesAffectations.get(id) ?? []].flatMap((one) =>
        typeof one === 'string' ? one : Object.values(one),
      ),
    );
    if (cluster !== undefined && more.length === 0) return cluster;
    return refuse(
      'alternativesAffectations',
      `${quote(id)} is in ${more.length > 0 ? 'several clusters' : 'no cluster'}; expected one.`,
    );
  });
  const names = [...new Set(clusters)];
  const partition = new Partition(clusters.length, degreesIn(problem));
  clusters.forEach((name, row) => partition.move(row, names.indexOf(name)));
  return { partition, names };
}

export const outranking = {
  columns: alternatives,
  rows: { harbour: [1, 0.8, 0.9], centre: [0.7, 1, 0.6], suburb: [0.2, 0.4, 1] },
};

export function pairOf(kind: string, initial: string, terminal: string, content: string): string {
  return `<pair><initial><${kind}ID>${initial}</${kind}ID></initial><terminal><${kind}ID>${terminal}</${kind}ID></terminal>${content}</pair>`;
}

const examplePairs = alternatives.flatMap((a) =>
  alternatives
    .filter((b) => b !== a)
    .map((b) => {
      const degrees = relationsFrom(Number(a !== 'suburb'), Number(b !== 'suburb'));
      const values = RELATIONS.map((id, r) => `<value id="${id}"><real>${degrees[r]}</real></value>`);
      return pairOf('alternative', a, b, `<values>${values.join('')}</values>`);
    }),
);

export const relationExample = {
  alternatives,
  preferenceRelation: xmcda2(
    `<alternativesComparisons><pairs>\n${examplePairs.join('\n')}\n</pairs></alternativesComparisons>`,
  ),
};

export const partitionExample = {
  ...relationExample,
  alternativesAffectations: { harbour: 'K1', centre: 'K1', suburb: 'K2' },
};
