import { directionOf, type Scale, type Threshold, type Thresholds } from '../../../model/criteria.js';
import type { Fragment, HierarchyNode } from '../../../model/fragment.js';
import type { Numeric, Point } from '../../../model/value.js';
import { attribute, element, escapeText } from '../../xml/write.js';
import { lines, list, optional, recordsOf, reference } from './markup.js';
import { numbersAsRead } from '../number-types.js';
import type { Target } from './target.js';
import { isFuzzy, writeNumeric, writePoint, writeSegments, writeValuedLabel } from './values.js';

/** What XMCDA 2 keeps inside each `criterion`, and later versions in a list of its own. */
export type CriteriaPart = Fragment<'criteriaScales' | 'criteriaThresholds' | 'criteriaFunctions'>;

/** Wraps `content` as XMCDA 3 and 4 do. */
function wrapped(name: string, content: string, target: Target): string {
  return target.family === 2 ? content : element(name, content);
}

function writeScaleForm(scale: Scale, target: Target): string {
  if ('kind' in scale && scale.kind === 'nominal') {
    const labels = scale.labels.map((label) => element('label', escapeText(label))).join('');
    return element('nominal', wrapped('labels', labels || target.cannotHold('a scale without labels'), target));
  }
  const direction = optional('preferenceDirection', directionOf(scale));
  if (!direction && target.family === 3) target.cannotHold('a scale without a preference direction');
  if ('kind' in scale) {
    const labels = Array.from(scale.labels, ([label, value]) => writeValuedLabel(label, value, target)).join('');
    if (target.family === 2 && new Set(Array.from(scale.labels.values(), isFuzzy)).size > 1) {
      target.cannotHold('a scale of both fuzzy and ranked labels');
    }
    return element(
      'qualitative',
      direction + wrapped('valuedLabels', labels || target.cannotHold('a scale without labels'), target),
    );
  }
  const [minimum, maximum] = numbersAsRead.get(scale) ?? [scale.getMinimum(), scale.getMaximum()];
  const bound = (name: string, number: Numeric): string =>
    number === Infinity || number === -Infinity ? '' : element(name, writeNumeric(number));
  return element('quantitative', direction + bound('minimum', minimum) + bound('maximum', maximum));
}

type Exact = Exclude<Threshold, { kind: 'interval' }>;

/** An interval travels as its two ends. */
function exactThresholds([concept, threshold]: readonly [string, Threshold]): [string, Exact][] {
  if (typeof threshold === 'number' || threshold.kind !== 'interval') return [[concept, threshold]];
  return (['lower', 'upper'] as const).map((end) => [`${concept}_${end}`, threshold[end]]);
}

function writeThreshold(threshold: Exact, target: Target): string {
  if (typeof threshold === 'number' || threshold.kind !== undefined)
    return element('constant', writeNumeric(threshold));
  const [slope, intercept] = numbersAsRead.get(threshold) ?? [threshold.slope, threshold.intercept];
  const line = element('slope', writeNumeric(slope)) + element('intercept', writeNumeric(intercept));
  if (target.family > 2) return element('affine', optional('type', threshold.type) + line);
  return threshold.type === 'inverse' ? target.cannotHold('an inverse threshold') : element('linear', line);
}

function writeThresholds(thresholds: Thresholds, target: Target, withIds = false): string {
  const elements = [...thresholds]
    .flatMap(exactThresholds)
    .map(([concept, threshold]) =>
      element(
        'threshold',
        writeThreshold(threshold, target),
        (withIds ? attribute('id', concept) : '') + attribute('mcdaConcept', concept),
      ),
    );
  return thresholds.size === 0 ? '' : element('thresholds', elements.join(''));
}

function writeFunction(points: readonly Point[], isDiscrete: boolean, target: Target): string {
  if (points.length === 0) return '';
  const listed = (name: string): string => element(name, points.map((point) => writePoint('point', point)).join(''));
  if (target.family === 2) return element('criterionFunction', listed('points'));
  return element('function', isDiscrete || points.length === 1 ? listed('discrete') : writeSegments(points));
}

/** Calls `place` with what the part says about each criterion, and returns what that gives. */
export function writeByCriterion(
  part: CriteriaPart,
  target: Target,
  place: (id: string, content: string) => string,
): string {
  function each<T>(map: ReadonlyMap<string, T>, write: (value: T, id: string) => string): string {
    return recordsOf(map, 'criterion', (value, id) => {
      const content = write(value, id);
      return content && place(id, content);
    });
  }
  switch (part.tag) {
    case 'criteriaScales':
      return each(part.content, (scale) => wrapped('scales', element('scale', writeScaleForm(scale, target)), target));
    case 'criteriaThresholds':
      return each(part.content, (thresholds) => writeThresholds(thresholds, target, part.conceptsAsIds));
    case 'criteriaFunctions':
      return each(part.content, (first, id) => {
        const all = [first, ...(part.furtherFunctions?.get(id) ?? [])];
        const functions = all.map((points) => writeFunction(points, part.discrete?.has(id) ?? false, target)).join('');
        return functions && wrapped('functions', functions, target);
      });
  }
}

export function writeCriteriaPart(part: CriteriaPart, target: Target): string {
  const name = target.record(part.tag.replace('criteria', 'criterion').slice(0, -1));
  const records = writeByCriterion(part, target, (id, content) => element(name, reference('criterion', id) + content));
  return list(part.tag, part, records);
}

export function writeHierarchy(hierarchy: Fragment<'criteriaHierarchy'>, target: Target): string {
  if (!target.since('2.0.0', '3.1.0')) target.cannotHold('a hierarchy');
  function writeNodes(nodes: readonly HierarchyNode[]): string {
    const elements = nodes.map(({ criterion, children }) =>
      element('node', reference('criterion', criterion) + writeNodes(children)),
    );
    return nodes.length === 0 ? '' : wrapped('nodes', elements.join(''), target);
  }
  const nodes = writeNodes(hierarchy.content);
  return list(target.family === 2 ? 'hierarchy' : 'criteriaHierarchy', hierarchy, lines([nodes]));
}
