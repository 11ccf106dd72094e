// The pictures and findings of the sorting services.
import { type Picture, whoGoesWhere } from '../../src/engine/declare.js';
import { categoriesByProfile, type CentralProfiles } from '../../src/methods/sorting/central-profiles.js';
import { CatsAndProfs } from '../../src/model/cats-and-profs.js';
import { directionOf, type Scale } from '../../src/model/criteria.js';
import { activeIds, type Contents, fragmentsOf, type Tag } from '../../src/model/fragment.js';
import { PerformanceTable } from '../../src/model/performance-table.js';
import type { VersatileAssignments } from '../../src/model/versatile-assignments.js';
import { listed } from '../../src/model/words.js';
import type { Sorting } from '../../src/pictures/profiles.js';

/** A label of a qualitative scale is drawn at its value. */
function withLabelsValued(table: PerformanceTable, scales?: ReadonlyMap<string, Scale>): PerformanceTable {
  if (table.isComplete()) return table;
  return PerformanceTable.of(table.alternatives, table.criteria, (i, j) => {
    const [entry, scale] = [table.entryAt(i, j), scales?.get(table.criteria[j])];
    const isLabel = typeof entry === 'string' && scale && 'kind' in scale && scale.kind === 'qualitative';
    return isLabel ? scale.labels.get(entry.trim()) : entry;
  });
}

const categoryOf = (assignments: VersatileAssignments, id: string): string =>
  [...(assignments.getCategoriesOf(id) ?? [])].join(',');

/** Where no port says what the profiles stand for, each bears the name of its category. */
function profilesOf(problem: CentralProfiles, categories: readonly string[]): Pick<Sorting, 'chain' | 'central'> {
  if (problem.categoriesProfiles instanceof CatsAndProfs) return { chain: problem.categoriesProfiles };
  const central = categoriesByProfile(problem) ?? new Map(categories.map((id) => [id, id]));
  const profiles = categories.flatMap((category) => [...central.keys()].filter((id) => central.get(id) === category));
  return { central, chain: { getCategories: () => categories, getProfiles: () => profiles } };
}

/** For a service with limiting or central profiles. `headings` has a heading for each output of assignments to show. */
export function categoryProfiles<Port extends string>(
  headings: Readonly<Record<Port, string>>,
): Picture<Record<Port, VersatileAssignments>> {
  const outputs = Object.keys(headings) as Port[];
  return {
    name: 'profiles',
    title: 'Alternatives against the category profiles',
    outputs,
    async draw(result, { inputs, problem }) {
      const input = <G extends Tag>(port: string, tag: G): Contents[G] | undefined =>
        fragmentsOf(inputs.get(port)?.fragments ?? [], tag)[0]?.content as Contents[G] | undefined;
      const [table, profiles] = ['performanceTable', 'profilesPerformanceTable'].map((port) =>
        input(port, 'performanceTable'),
      );
      const scales = input('criteriaScales', 'criteriaScales');
      if (!table || !profiles) return undefined;
      const members = input('criteria', 'criteria');
      const active = new Set(members ? activeIds(members) : table.criteria);
      const categories = (port: Port): Map<string, string[]> =>
        new Map(
          Array.from(result[port].getAlternatives(), (id) => [id, [...(result[port].getCategoriesOf(id) ?? [])]]),
        );
      return (await import('../../src/pictures/profiles.js')).categoryProfiles({
        table: withLabelsValued(table, scales),
        profiles: withLabelsValued(profiles, scales),
        ...profilesOf(problem, [...result[outputs[0]].getCategories()]),
        criteria: table.criteria
          .filter((id) => active.has(id))
          .map((id) => ({ id, minimised: directionOf(scales?.get(id)) === 'min' })),
        rules: new Map(outputs.map((port) => [headings[port], categories(port)])),
      });
    },
  };
}

type ByBothRules = Readonly<Record<'pessimisticAssignments' | 'optimisticAssignments', VersatileAssignments>>;

export const electreTriPresentation = {
  pictures: [categoryProfiles({ pessimisticAssignments: 'pessimistic', optimisticAssignments: 'optimistic' })],
  finding({ pessimisticAssignments: low, optimisticAssignments: high }: ByBothRules): string | undefined {
    const where = whoGoesWhere(low);
    const moved = [...low.getAlternatives()].filter((id) => categoryOf(low, id) !== categoryOf(high, id));
    const other = moved.length > 0 ? `differs on ${listed(moved)}` : 'agrees';
    return where && `By the pessimistic rule, ${where} The optimistic rule ${other}.`;
  },
};
