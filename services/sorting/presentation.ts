// The pictures and findings of the sorting services.
import { type Picture, whoGoesWhere } from '../../src/engine/declare.js';
import { directionOf, type Scale } from '../../src/model/criteria.js';
import { activeIds, type Contents, fragmentsOf, type Tag } from '../../src/model/fragment.js';
import { PerformanceTable } from '../../src/model/performance-table.js';
import { chainProfiles } from '../../src/model/profile-chain.js';
import type { VersatileAssignments } from '../../src/model/versatile-assignments.js';
import { listed } from '../../src/model/words.js';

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

/** For a service with `sortingInputs`. `headings` has a heading for each output of assignments to show. */
export function categoryProfiles<Port extends string>(
  headings: Readonly<Record<Port, string>>,
): Picture<Record<Port, VersatileAssignments>> {
  const outputs = Object.keys(headings) as Port[];
  return {
    name: 'profiles',
    title: 'Alternatives against the category profiles',
    outputs,
    async draw(result, { inputs }) {
      const input = <G extends Tag>(port: string, tag: G): Contents[G] | undefined =>
        fragmentsOf(inputs.get(port)?.fragments ?? [], tag)[0]?.content as Contents[G] | undefined;
      const [table, profiles] = ['performanceTable', 'profilesPerformanceTable'].map((port) =>
        input(port, 'performanceTable'),
      );
      const [links, scales] = [
        input('categoriesProfiles', 'categoriesProfiles'),
        input('criteriaScales', 'criteriaScales'),
      ];
      if (!table || !profiles || !links) return undefined;
      const members = input('criteria', 'criteria');
      const active = new Set(members ? activeIds(members) : table.criteria);
      const categories = (port: Port): Map<string, string> =>
        new Map(Array.from(result[port].getAlternatives(), (id) => [id, categoryOf(result[port], id)]));
      return (await import('../../src/pictures/profiles.js')).categoryProfiles({
        table: withLabelsValued(table, scales),
        profiles: withLabelsValued(profiles, scales),
        chain: chainProfiles(links),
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
