import { directionOf, type Scale, type Threshold } from '../../../model/criteria.js';
import type { Assignment, Contents, Fragment, HierarchyNode, Member, Relation } from '../../../model/fragment.js';
import { alignedColumns } from '../../../model/relation.js';
import { vectorOf } from '../../../model/vector.js';
import { type Plain, writeAffine, writeEntry, writeLabels } from '../cells/notation.js';
import { propertyNamed, type Subject } from '../cells/words.js';
import { assignmentRecordsBlock, constraintsBlock, setPairsBlock, setValuesBlock } from './set-blocks.js';

/** `null` is an empty cell. */
export interface Table {
  title: string;
  header: string[];
  rows: Plain[][];
}

/** Columns that say something about each of some ids, and so can stand beside others about the same ids. */
interface Columns {
  readonly subject: Subject;
  readonly ids: ReadonlyMap<string, unknown>;
  readonly header: string[];
  cells(id: string): Plain[];
}

type Block = Omit<Table, 'title'>;

const SUBJECTS = { alt: 'alternative', cri: 'criterion', cat: 'category' } as const;

/** A table by its columns, which may be too long to make a list of each row. */
export interface NumberColumns {
  readonly header: string[];
  readonly ids: readonly string[];
  readonly columns: readonly Float64Array[];
}

/** The outputs as one such table, if each is a number for the same alternatives, as scores and ranks are. */
export function numberColumns(outputs: ReadonlyMap<string, readonly Fragment[]>): NumberColumns | undefined {
  const vectors = [...outputs.values()]
    .map(([one, other]) => (one?.tag === 'alternativesValues' && !other ? vectorOf(one.content) : undefined))
    .filter((vector) => vector !== undefined);
  const ids = vectors.at(0)?.ids;
  if (!ids || vectors.length < outputs.size || vectors.some((one) => one.ids !== ids)) return undefined;
  return { header: ['alternative', ...outputs.keys()], ids, columns: vectors.map(({ numbers }) => numbers) };
}

/** A service's outputs, by port, as tables. Outputs about the same ids share one; an empty port gives none. */
export function tabulate(outputs: ReadonlyMap<string, readonly Fragment[]>): Table[] {
  const plain = numberColumns(outputs);
  if (plain) {
    const { header, ids, columns } = plain;
    const rows = ids.map((id, i) => header.map((_, j): Plain => (j === 0 ? id : columns[j - 1][i])));
    return [{ title: header.slice(1).join(', '), header, rows }];
  }
  const groups: { titles: string[]; parts: Columns[]; block?: Block }[] = [];
  for (const [port, fragments] of outputs) {
    fragments.forEach((fragment, k) => {
      const alike = fragments.filter(({ tag }) => tag === fragment.tag).length > 1;
      const name = fragment.id ?? fragment.name ?? fragment.concept ?? k + 1;
      const title = alike ? `${port} ${name}` : fragments.length > 1 ? `${port} ${fragment.tag}` : port;
      const part = layOut(fragment, title);
      if ('rows' in part) return groups.push({ titles: [title], parts: [], block: part });
      const group = groups.find(({ parts }) => parts.length > 0 && canJoin(parts, part));
      if (!group) return groups.push({ titles: [title], parts: [part] });
      group.titles.push(title);
      group.parts.push(part);
    });
  }
  return groups.map(({ titles, parts, block }) => ({ title: titles.join(', '), ...(block ?? join(parts)) }));
}

function canJoin(parts: readonly Columns[], { subject, ids, header }: Columns): boolean {
  const [first] = parts;
  if (first.subject !== subject || first.ids.size !== ids.size) return false;
  if (parts.some((part) => part.header.some((name) => header.includes(name)))) return false;
  return [...ids.keys()].every((id) => first.ids.has(id));
}

function join(parts: readonly Columns[]): Block {
  return {
    header: [parts[0].subject, ...parts.flatMap(({ header }) => header)],
    rows: Array.from(parts[0].ids.keys(), (id) => [id, ...parts.flatMap((part) => part.cells(id))]),
  };
}

function layOut({ tag, content }: Fragment, title: string): Columns | Block {
  const subject = SUBJECTS[tag.slice(0, 3) as keyof typeof SUBJECTS];
  switch (tag) {
    case 'alternatives':
    case 'criteria':
    case 'categories':
      return members(subject, content);
    case 'alternativesValues':
    case 'criteriaValues':
    case 'categoriesValues':
      return { subject, ids: content, header: [title], cells: (id) => [writeEntry(content.get(id))] };
    case 'performanceTable':
      return {
        header: ['alternative', ...content.criteria],
        rows: content.alternatives.map((id, i) => [
          id,
          ...content.criteria.map((_, j) => writeEntry(content.entryAt(i, j))),
        ]),
      };
    case 'alternativesMatrix':
    case 'criteriaMatrix':
    case 'categoriesMatrix':
      return relation(subject, content);
    case 'criteriaHierarchy':
      return { header: ['criterion', 'parent'], rows: branches(content, null) };
    case 'criteriaScales':
      return scales(content);
    case 'criteriaThresholds':
      return thresholds(content);
    case 'criteriaFunctions':
      return {
        header: ['criterion', 'x', 'y'],
        rows: [...content].flatMap(([id, points]) => points.map(([x, y]) => [id, x, y])),
      };
    case 'categoriesProfiles':
      return withoutEmptyColumns(
        ['profile', 'lower', 'upper', 'central'],
        content.map(({ profile, lower, upper, central }) => [profile, lower ?? null, upper ?? null, central ?? null]),
      );
    case 'alternativesAssignments':
      return assignments(content, title);
    case 'assignmentRecords':
      return assignmentRecordsBlock(content, title);
    case 'alternativesSetsValues':
    case 'criteriaSetsValues':
    case 'categoriesSetsValues':
      return setValuesBlock(subject, content, title);
    case 'alternativesSetsMatrix':
    case 'criteriaSetsMatrix':
    case 'categoriesSetsMatrix':
      return setPairsBlock(content, title);
    case 'alternativesLinearConstraints':
    case 'criteriaLinearConstraints':
    case 'categoriesLinearConstraints':
      return constraintsBlock(content);
    case 'alternativesSets':
    case 'criteriaSets':
    case 'categoriesSets':
      return {
        header: ['set', subject],
        rows: content.flatMap(({ id, name, members }, k) => members.map((member) => [id ?? name ?? k + 1, member])),
      };
    case 'alternativeValue':
    case 'criterionValue':
      return content.members.length === 0
        ? { header: [title], rows: [[writeEntry(content.value)]] }
        : { header: [subject, title], rows: [[content.members.join(', '), writeEntry(content.value)]] };
    case 'programParameters':
      return {
        header: ['parameter', 'value'],
        rows: content.map(({ id, name, concept, value }) => [id ?? name ?? concept ?? null, writeEntry(value)]),
      };
    case 'programExecutionResult':
      return { header: ['level', 'text'], rows: content.map(({ level, text }) => [level, text]) };
  }
}

function withoutEmptyColumns(header: string[], rows: Plain[][]): Block {
  const kept = header.map((_, j) => j === 0 || rows.some((row) => row[j] !== null));
  return { header: header.filter((_, j) => kept[j]), rows: rows.map((row) => row.filter((_, j) => kept[j])) };
}

function members(subject: Subject, list: readonly Member[]): Block {
  const someInactive = list.some(({ active }) => active === false);
  return withoutEmptyColumns(
    [subject, 'name', 'active'],
    list.map(({ id, name, active }) => [id, name ?? null, someInactive ? active !== false : null]),
  );
}

function relation(subject: Subject, content: Relation): Block {
  if ('getRows' in content) {
    const rows = content.getRows();
    const across = alignedColumns(rows, content.getColumns());
    return {
      header: [subject, ...across],
      rows: Array.from(rows, (row) => [row, ...across.map((column) => content.getEntry(row, column) ?? null)]),
    };
  }
  const criteria = [...new Set(content.flatMap(({ partials }) => [...(partials?.keys() ?? [])]))];
  // A third column alone would be read as the value.
  const valued = criteria.length === 1 || content.some(({ value }) => value !== undefined);
  return {
    header: ['from', 'to', ...(valued ? ['value'] : []), ...criteria],
    rows: content.map(({ row, column, value, partials }) => [
      row,
      column,
      ...(valued ? [writeEntry(value)] : []),
      ...criteria.map((id) => writeEntry(partials?.get(id))),
    ]),
  };
}

function branches(nodes: readonly HierarchyNode[], parent: string | null): Plain[][] {
  return nodes.flatMap(({ criterion, children }) => [[criterion, parent], ...branches(children, criterion)]);
}

function scales(content: Contents['criteriaScales']): Columns {
  const bound = (value: number): Plain => (Number.isFinite(value) ? value : null);
  const details = (scale: Scale): Plain[] =>
    'kind' in scale
      ? [null, null, writeLabels(scale.labels)]
      : [bound(scale.getMinimum()), bound(scale.getMaximum()), null];
  const { header, rows } = withoutEmptyColumns(
    ['direction', 'minimum', 'maximum', 'labels'],
    Array.from(content.values(), (scale) => [directionOf(scale) ?? null, ...details(scale)]),
  );
  const byId = new Map(Array.from(content.keys(), (id, k) => [id, rows[k]]));
  return { subject: 'criterion', ids: content, header, cells: (id) => byId.get(id) ?? [] };
}

function thresholds(content: Contents['criteriaThresholds']): Columns {
  const concepts = [...new Set([...content.values()].flatMap((one) => [...one.keys()]))];
  const cell = (threshold: Threshold | undefined): Plain =>
    typeof threshold === 'object' && 'slope' in threshold ? writeAffine(threshold) : writeEntry(threshold);
  return {
    subject: 'criterion',
    ids: content,
    header: concepts.map((concept) => (propertyNamed(concept) ? concept : `${concept} threshold`)),
    cells: (id) => concepts.map((concept) => cell(content.get(id)?.get(concept))),
  };
}

function assignments(content: Contents['alternativesAssignments'], title: string): Columns {
  const hasIntervals = [...content.values()].some((one) => typeof one === 'object' && 'lower' in one);
  const cells = (one: Assignment = []): Plain[] => {
    if (typeof one === 'object' && 'lower' in one) return [one.lower, one.upper];
    const cell = typeof one === 'string' ? one : JSON.stringify(one);
    return hasIntervals ? [cell, cell] : [cell];
  };
  return {
    subject: 'alternative',
    ids: content,
    header: hasIntervals ? [`${title} lower`, `${title} upper`] : [title],
    cells: (id) => cells(content.get(id)),
  };
}
