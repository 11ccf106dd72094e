import { quote } from '../../../model/errors.js';
import type { Details, Fragment, Naming, Pair } from '../../../model/fragment.js';
import { type Entry, valuesOf } from '../../../model/value.js';
import { element } from '../../xml/write.js';
import { about, lines, list, named, recordsOf, reference } from './markup.js';
import type { Target } from './target.js';
import { type Plural, SINGULAR } from '../vocabulary.js';
import { valueElement, writeCell, writeEntry, writeNumbered } from './values.js';

function* split(values: ReadonlyMap<string, Entry>, size: number): Generator<[string, Entry]> {
  for (const [id, entry] of values) {
    const all = valuesOf(entry);
    for (let k = 0; k < all.length; k += size) yield [id, all.slice(k, k + size)];
  }
}

export function writeValues(
  plural: Plural,
  values: ReadonlyMap<string, Entry>,
  naming: Naming & Details,
  target: Target,
): string {
  const kind = SINGULAR[plural];
  const name = target.record(`${kind}Value`);
  const entries = naming.valuesPerRecord ? split(values, naming.valuesPerRecord) : values;
  const records = recordsOf(entries, kind, (entry, id) => {
    const ids = naming.valueIds?.get(id);
    const content = ids
      ? element(
          'values',
          valuesOf(entry)
            .map((value, k) => valueElement(value, target, ids[k]))
            .join(''),
        )
      : (naming.numbered ? writeNumbered : writeEntry)(entry, target);
    return content && element(name, reference(kind, id) + content);
  });
  return list(`${plural}Values`, target.ofValues(plural, naming), records);
}

export function writePerformanceTable(fragment: Fragment<'performanceTable'>, target: Target): string {
  const table = fragment.content;
  const starts = table.criteria.map((id) => `<performance>${reference('criterion', id)}`);
  const rows = table.alternatives.map((id, i) => [id, i] as const);
  const records = recordsOf(rows, 'alternative', (i, id) => {
    const cells = starts.map((start, j) => {
      const entry = table.entryAt(i, j);
      if (entry === undefined) return '';
      const content = about(
        () => `criterion ${quote(table.criteria[j])}`,
        () => writeCell(entry, target),
      );
      return content && `${start}${content}</performance>`;
    });
    const content = cells.join('');
    return content && element('alternativePerformances', reference('alternative', id) + content);
  });
  return list('performanceTable', fragment, records);
}

function writePairValues({ value, partials }: Pair, target: Target): string {
  if (!partials?.size) return value === undefined ? '' : writeEntry(value, target);
  const overall = value === undefined ? [] : valuesOf(value).map((one) => valueElement(one, target));
  return element(
    'values',
    overall.join('') + Array.from(partials, ([id, one]) => valueElement(one, target, id)).join(''),
  );
}

export function writeRelation(plural: Plural, fragment: Fragment<`${Plural}Matrix`>, target: Target): string {
  const kind = SINGULAR[plural];
  const pairs: Iterable<Pair> = fragment.content;
  const inPair = (pair: Pair, write: () => string): string =>
    about(() => `the pair (${quote(pair.row)}, ${quote(pair.column)})`, write);
  const references = new Map<string, string>();
  function referenceTo(id: string): string {
    if (!references.has(id)) references.set(id, reference(kind, id));
    return references.get(id) as string;
  }

  // The schemas of XMCDA 2 give categoriesMatrix the content of criteriaMatrix, so pairs are the only form for it.
  if (target.family === 2 && (!fragment.asRows || plural === 'categories')) {
    const records = lines(pairs, (pair) => {
      const ends = `<initial>${referenceTo(pair.row)}</initial><terminal>${referenceTo(pair.column)}</terminal>`;
      return `<pair>${ends}${inPair(pair, () => writePairValues(pair, target))}</pair>`;
    });
    return named(`${plural}Comparisons`, fragment, element('pairs', records));
  }

  function cellValues(pair: Pair): string {
    if (target.family === 2) {
      if (pair.partials?.size) target.cannotHold('several values in one cell');
      return pair.value === undefined ? '' : writeCell(pair.value, target);
    }
    const content = writePairValues(pair, target);
    // Only a pair of alternatives can do without a value here; `true` says the same.
    return content || plural === 'alternatives' ? content : writeEntry(true, target);
  }
  const rows = new Map<string, Pair[]>();
  for (const pair of pairs) {
    if (!rows.get(pair.row)?.push(pair)) rows.set(pair.row, [pair]);
  }
  const records = lines(rows, ([id, row]) => {
    const cells = row.map(
      (pair) => `<column>${referenceTo(pair.column)}${inPair(pair, () => cellValues(pair))}</column>`,
    );
    return element('row', referenceTo(id) + cells.join(''));
  });
  return list(`${plural}Matrix`, fragment, records);
}
