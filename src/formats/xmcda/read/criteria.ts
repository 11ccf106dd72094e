import type { Scale, Threshold, Thresholds } from '../../../model/criteria.js';
import { quote } from '../../../model/errors.js';
import { fragment, type Fragment, type HierarchyNode, type Naming } from '../../../model/fragment.js';
import { canonicalId } from '../../../model/ids.js';
import { OrderedInterval } from '../../../model/ordered-interval.js';
import { type Entry, numberOf, type Point, type Value } from '../../../model/value.js';
import type { Element } from './element.js';
import { readSetMembers } from './sets.js';
import { fromNumbers, readBounds, readEntry, readNumeric, readPoints, readValuedLabel } from './values.js';
import { defined, type Reading } from './context.js';

// An item is an XMCDA 2 `criterion`, or a record of one of the lists that took its content over.

function atMostOne(item: Element, found: readonly Element[], what: string): Element | undefined {
  if (found.length > 1) item.fault(`it has ${found.length} ${what}, but only one is supported`);
  return found[0];
}

export function readScales(items: readonly Element[], reading: Reading): Map<string, Scale> {
  return reading.keyed(items, 'criterion', (item) => {
    const scale = atMostOne(item, item.within('scales', 'scale', 'scaleID'), 'scales');
    return scale && readScale(scale.name === 'scale' ? scale : scaleNamedBy(scale, reading), item, reading);
  });
}

const scalesByRoot = new WeakMap<Element, Map<string, Element[]>>();

function scaleNamedBy(reference: Element, { root }: Reading): Element {
  const scales = scalesByRoot.get(root) ?? indexScales(root, new Map());
  scalesByRoot.set(root, scales);
  const id = canonicalId(reference.content());
  const found = scales.get(id) ?? [];
  if (found.length !== 1) reference.fault(`${found.length} scales in the document have the id ${quote(id)}`);
  return found[0];
}

function indexScales(element: Element, scales: Map<string, Element[]>): Map<string, Element[]> {
  const id = element.name === 'scale' && canonicalId(element.attributes.id ?? '');
  if (id) scales.set(id, [...(scales.get(id) ?? []), element]);
  for (const child of element.children) indexScales(child, scales);
  return scales;
}

function readScale(scale: Element, item: Element, reading: Reading): Scale {
  const form = scale.choice('valuationType');
  if (form.name === 'nominal') {
    return { kind: 'nominal', labels: form.within('labels', 'label').map((label) => label.content()) };
  }
  const direction = form.optional('preferenceDirection')?.keyword(['max', 'min'] as const);
  if (form.name === 'qualitative') {
    const labels = new Map<string, Value>();
    for (const element of form.within('valuedLabels', 'valuedLabel', 'rankedLabel', 'fuzzyLabel')) {
      const { label, value } = readValuedLabel(element, reading);
      if (labels.has(label)) element.fault(`the label ${quote(label)} is repeated`);
      labels.set(label, value);
    }
    return defined({ kind: 'qualitative', direction, labels });
  }
  if (form.name !== 'quantitative') form.fault(`a <${form.name}> scale is not supported`);
  // The clients of the DEA services put the bounds in the criterion itself.
  const bounds = readBounds(
    ['minimum', 'maximum'].map((end) => form.optional(end) ?? item.optional(end)),
    reading,
  );
  return fromNumbers(bounds, reading, (minimum, maximum) => new OrderedInterval(direction, minimum, maximum));
}

/** What a threshold is for: its concept or, where that does not tell it from the others, its id or its name. */
function roleOf(threshold: Element, all: readonly Element[]): string {
  const { mcdaConcept: concept, id, name } = threshold.attributes;
  const isShared = all.some((other) => other !== threshold && other.attributes.mcdaConcept === concept);
  const isVague =
    concept === undefined || /discriminat/i.test(concept) || (isShared && !/^\s*(ind|pref|veto)/i.test(concept));
  // An id or a name that stands in for the concept is not marked as used: it is written back as a concept.
  return canonicalId((isVague ? (id ?? name) : undefined) ?? threshold.attribute('mcdaConcept') ?? '');
}

export function readThresholds(items: readonly Element[], reading: Reading): Map<string, Thresholds> {
  return reading.keyed(items, 'criterion', (item) => {
    const thresholds = new Map<string, Threshold>();
    const elements = item.within('thresholds', 'threshold');
    for (const element of elements) {
      const concept = roleOf(element, elements);
      if (!concept) element.fault('a threshold has no mcdaConcept to say what it is');
      if (thresholds.has(concept)) element.fault(`the threshold ${quote(concept)} is repeated`);
      thresholds.set(concept, readThreshold(element.choice(), reading));
    }
    return thresholds.size > 0 ? withIntervals(thresholds) : undefined;
  });
}

/** No schema lets a threshold be an interval, so one travels as two constants: `veto_lower` and `veto_upper`. */
function withIntervals(thresholds: Thresholds): Thresholds {
  return new Map(
    Array.from(thresholds, ([name, threshold]): [string, Threshold] => {
      const concept = /^(.+)_(?:lower|upper)$/.exec(name)?.[1];
      if (concept === undefined || thresholds.has(concept)) return [name, threshold];
      const [lower, upper] = ['lower', 'upper'].map((end) =>
        numberOf((thresholds.get(`${concept}_${end}`) ?? null) as Entry),
      );
      if (lower === undefined || upper === undefined || lower > upper) return [name, threshold];
      return [concept, { kind: 'interval', lower, upper }];
    }),
  );
}

function readThreshold(form: Element, reading: Reading): Threshold {
  if (form.name === 'constant') return readNumeric(form, reading);
  if (form.name !== 'linear' && form.name !== 'affine') {
    form.fault(`a threshold must be constant or linear, but is <${form.name}>`);
  }
  const type = form.optional('type')?.keyword(['direct', 'inverse'] as const);
  const [first, second] = ['slope', 'intercept'].map((name) => readNumeric(form.one(name), reading));
  return fromNumbers([first, second], reading, (slope, intercept) => defined({ slope, intercept, type }));
}

export function readFunctions(items: readonly Element[], reading: Reading, naming?: Naming): Fragment {
  const discrete = new Set<string>();
  const furtherFunctions = new Map<string, Point[][]>();
  const functions = reading.keyed(items, 'criterion', (item, id): Point[] | undefined => {
    const all = item.within('functions', 'function', 'criterionFunction');
    if (!reading.options.converting) atMostOne(item, all, 'functions');
    const shapes = all.map((one) => one.choice());
    if (shapes[0]?.name === 'discrete') discrete.add(id);
    const [first, ...further] = shapes.map((shape) => readPoints(shape, reading));
    if (further.length > 0) furtherFunctions.set(id, further);
    return first;
  });
  const details = { ...(discrete.size > 0 && { discrete }), ...(furtherFunctions.size > 0 && { furtherFunctions }) };
  return fragment('criteriaFunctions', functions, { ...naming, ...details });
}

/** The values that XMCDA 2 criteria hold themselves. */
export function readOwnValues(criteria: readonly Element[], reading: Reading): Map<string, Entry> {
  return reading.keyed(criteria, 'criterion', (criterion, id) => {
    const holder = criterion.optional('criterionValue');
    if (holder?.optional('criterionID') && reading.reference(holder, 'criterion') !== id) {
      holder.fault('its <criterionValue> names another criterion');
    }
    return holder && readEntry(holder, reading);
  });
}

/** An XMCDA 2 node may have an id of its own in place of a criterion's, and hold its leaves as a set. */
export function readHierarchy(parent: Element, reading: Reading): HierarchyNode[] {
  return reading.list(parent.within('nodes', 'node'), (node) => {
    const isNamed = !node.optional('criterionID') && node.attributes.id !== undefined;
    const leaves = readSetMembers(node, 'criteria', reading) ?? [];
    return {
      criterion: isNamed ? reading.ownId(node) : reading.reference(node, 'criterion'),
      children: [...leaves.map((criterion) => ({ criterion, children: [] })), ...readHierarchy(node, reading)],
    };
  });
}
