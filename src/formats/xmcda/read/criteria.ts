import type { Scale, Threshold, Thresholds } from '../../../model/criteria.js';
import { quote } from '../../../model/errors.js';
import { fragment, type Fragment, type HierarchyNode, type Naming } from '../../../model/fragment.js';
import { canonicalId } from '../../../model/ids.js';
import { OrderedInterval } from '../../../model/ordered-interval.js';
import type { Entry, Point, Value } from '../../../model/value.js';
import type { Element } from './element.js';
import { fromNumbers, readBounds, readEntry, readNumeric, readPoints, readValuedLabel } from './values.js';
import { defined, type Reading } from './context.js';

// An item is an XMCDA 2 `criterion`, or a record of one of the lists that took its content over.

function atMostOne(item: Element, found: readonly Element[], what: string): Element | undefined {
  if (found.length > 1) item.fault(`it has ${found.length} ${what}, but only one is supported`);
  return found[0];
}

/** The children of these names, whether they stand in the item itself or in a wrapper. */
function within(item: Element, wrapper: string, ...names: string[]): Element[] {
  return [item, ...item.all(wrapper)].flatMap((parent) => parent.all(...names));
}

export function readScales(items: readonly Element[], reading: Reading): Map<string, Scale> {
  return reading.keyed(items, 'criterion', (item) => {
    const scale = atMostOne(item, within(item, 'scales', 'scale', 'scaleID'), 'scales');
    return scale && readScale(scale.name === 'scale' ? scale : scaleNamedBy(scale, reading), reading);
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

function readScale(scale: Element, reading: Reading): Scale {
  const form = scale.choice('valuationType');
  if (form.name === 'nominal') {
    return { kind: 'nominal', labels: within(form, 'labels', 'label').map((label) => label.content()) };
  }
  const direction = form.optional('preferenceDirection')?.keyword(['max', 'min'] as const);
  if (form.name === 'qualitative') {
    const labels = new Map<string, Value>();
    for (const element of within(form, 'valuedLabels', 'valuedLabel', 'rankedLabel', 'fuzzyLabel')) {
      const { label, value } = readValuedLabel(element, reading);
      if (labels.has(label)) element.fault(`the label ${quote(label)} is repeated`);
      labels.set(label, value);
    }
    return defined({ kind: 'qualitative', direction, labels });
  }
  if (form.name !== 'quantitative') form.fault(`a <${form.name}> scale is not supported`);
  const bounds = readBounds([form.optional('minimum'), form.optional('maximum')], reading);
  return fromNumbers(bounds, reading, (minimum, maximum) => new OrderedInterval(direction, minimum, maximum));
}

export function readThresholds(items: readonly Element[], reading: Reading): Map<string, Thresholds> {
  return reading.keyed(items, 'criterion', (item) => {
    const thresholds = new Map<string, Threshold>();
    for (const element of within(item, 'thresholds', 'threshold')) {
      // An id or a name that stands in for the concept is not marked as used: it is written back as a concept.
      const concept = canonicalId(
        element.attribute('mcdaConcept') ?? element.attributes.id ?? element.attributes.name ?? '',
      );
      if (!concept) element.fault('a threshold has no mcdaConcept to say what it is');
      if (thresholds.has(concept)) element.fault(`the threshold ${quote(concept)} is repeated`);
      thresholds.set(concept, readThreshold(element.choice(), reading));
    }
    return thresholds.size > 0 ? thresholds : undefined;
  });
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
  const functions = reading.keyed(items, 'criterion', (item, id): Point[] | undefined => {
    const shape = atMostOne(item, within(item, 'functions', 'function', 'criterionFunction'), 'functions')?.choice();
    if (shape?.name === 'discrete') discrete.add(id);
    return shape && readPoints(shape, reading);
  });
  return fragment('criteriaFunctions', functions, discrete.size > 0 ? { ...naming, discrete } : naming);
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

export function readHierarchy(parent: Element, reading: Reading): HierarchyNode[] {
  return reading.list(within(parent, 'nodes', 'node'), (node) => ({
    criterion: reading.reference(node, 'criterion'),
    children: readHierarchy(node, reading),
  }));
}
