// What a sheet's reader learns from the rest of the request.
import type { TableOptions } from '../../formats/table/read.js';
import { quote } from '../../model/errors.js';
import { fragment, type Fragment, fragmentsOf } from '../../model/fragment.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { idsIn } from '../../model/relation.js';
import type { Payload } from '../port.js';
import { inputsOf, PROBLEM_PORT, type Service, type Supply } from '../service.js';
import type { Omission } from './reader.js';
import type { Source } from './source.js';

/** A service with a binder of its own finds its inputs later, so its sheet is read for all that it holds. */
export function needsOf(service: Service, sources: ReadonlyMap<string, Source>): TableOptions['needs'] {
  if (service.binder) return undefined;
  const open = [...inputsOf(service)].filter(([port]) => !sources.has(port));
  const ports = new Map(open.map(([port, { tag, traits }]) => [port, { tag, required: traits.required }]));
  return { ports, parameters: Object.keys(service.parameters) };
}

/** The layouts that only some services take. */
export function layoutsOf({ inputs, binder }: Service): Pick<TableOptions, 'allowsGaps' | 'hasMembers' | 'takesWords'> {
  const takesWords = Object.values(inputs).some(({ traits }) => traits.takesWords);
  return {
    allowsGaps: inputs.performanceTable?.traits.allowsGaps,
    hasMembers: 'tablesByMember' in inputs,
    // A service with a binder of its own runs a method that is not known yet.
    takesWords: !takesWords ? 'no' : binder ? 'perhaps' : 'yes',
  };
}

function textColumns(table: PerformanceTable): string[] {
  const n = table.alternatives.length;
  return table.criteria.filter(
    (_, j) => typeof table.others.get(j * n) === 'string' && table.column(j).every(Number.isNaN),
  );
}

/** The criteria of the table or the matrix, in their order. A list of `count` values may leave out the columns of text. */
export async function criteriaIn(
  payloads: ReadonlyMap<string, Payload>,
  problem: Supply['problem'],
  count?: number,
): Promise<readonly string[] | undefined> {
  const among = (fragments: readonly Fragment[]): readonly string[] | undefined => {
    const [[table], [matrix]] = [fragmentsOf(fragments, 'performanceTable'), fragmentsOf(fragments, 'criteriaMatrix')];
    if (!table) return matrix && [...idsIn(matrix.content)];
    const { criteria } = table.content;
    const text = criteria.length === count ? [] : textColumns(table.content);
    return criteria.filter((id) => !text.includes(id));
  };
  const sent = among([...payloads.values()].flatMap(({ fragments }) => fragments));
  return sent ?? among((await problem?.(['performanceTable', 'criteriaMatrix']))?.fragments ?? []);
}

/** A sheet's column of text is no criterion if the weights and the scales, wherever they came from, say nothing of it. */
export function dropTextColumns(sources: ReadonlyMap<string, Source>, payloads: Map<string, Payload>): Omission[] {
  const port = sources.has('performanceTable') ? 'performanceTable' : PROBLEM_PORT;
  const payload = payloads.get('performanceTable');
  const [table] = fragmentsOf(payload?.fragments ?? [], 'performanceTable');
  if (sources.get(port)?.format !== 'table' || !table || table.content.others.size === 0) return [];
  const lists = [...payloads.values()]
    .flatMap(({ fragments }) => fragments)
    .filter(({ tag }) => /^criteria(Scales|Values|Functions)$/.test(tag));
  const { alternatives, criteria } = table.content;
  const dropped = textColumns(table.content).filter(
    (id) => !lists.some(({ content }) => content instanceof Map && content.has(id)),
  );
  if (lists.length === 0 || dropped.length === 0 || dropped.length === criteria.length) return [];
  const kept = table.content.select(
    alternatives,
    criteria.filter((id) => !dropped.includes(id)),
  );
  payloads.set('performanceTable', { ...payload, fragments: [fragment('performanceTable', kept)] });
  return dropped.map((id) => ({
    port,
    what: `the column ${quote(id)} is passed over, as it holds text and has no weight, direction or scale labels`,
  }));
}
