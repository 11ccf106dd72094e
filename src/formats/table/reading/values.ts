import type { Scale, Thresholds } from '../../../model/criteria.js';
import { InvalidInputError, quote, quoteAll } from '../../../model/errors.js';
import type { Entry } from '../../../model/value.js';
import { idsOf, type Sheet } from '../blocks/sheet.js';
import { type Cell, type Line, type OnSkip, refuseCell } from '../cells/cell.js';
import { readEntry } from '../cells/notation.js';
import { type NumberReader, refuseNonNumber } from '../cells/numbers.js';
import {
  directionNamed,
  isGap,
  isRemark,
  keyOf,
  mayBeId,
  type Property,
  propertyNamed,
  propertyPerhapsNamed,
  type Subject,
  summaryNamed,
  THRESHOLD_NAMES,
} from '../cells/words.js';
import { isRounded } from '../roles/behaviour.js';
import { ACROSS, BARE_ACROSS, BARE_DOWN, findListing, listing, type Listing, type Series } from '../roles/listing.js';
import { findProperties } from '../roles/properties.js';
import {
  checkPercentThresholds,
  criteriaOf,
  criterionIds,
  readScales,
  readThresholds,
  splitHeader,
} from './criteria.js';

export type ValuePort = 'weights' | 'targets' | 'factorTypes' | 'preferenceFunctions' | 'requirements' | 'fillRules';

/** The ports of `criteriaValues` that a problem sheet fills. */
export const VALUE_PORTS: ReadonlyMap<string, Property> = new Map<ValuePort, Property>([
  ['weights', 'weight'],
  ['targets', 'target'],
  ['factorTypes', 'factor type'],
  ['preferenceFunctions', 'preference function'],
  ['requirements', 'requirement'],
  ['fillRules', 'fill rule'],
]);

/** These need no value for every criterion. */
const PARTIAL_PORTS = ['reinforcementFactors', 'targets', 'steps', 'limits', 'characteristicValues'];

const SCALE_PROPERTIES: readonly Property[] = ['direction', 'minimum', 'maximum', 'labels'];

function isAside(label: Cell): boolean {
  return isRemark(label) || keyOf(label) === 'unit';
}

/** The values for `port`: the series that is labelled for it, or the only one. */
export function readValues(sheet: Sheet, subject: Subject, port = 'values', onSkip?: OnSkip): Map<string, Entry> {
  const ofCriteria = subject === 'criterion';
  const property = VALUE_PORTS.get(/^(values|criteriaWeights)$/.test(port) ? 'weights' : port);
  // `rank` will do for `referenceRanks`.
  const keys = [keyOf(port), keyOf(port.replace(/^.*(?=[A-Z])/, ''))];
  const isWanted = (label: Cell): boolean =>
    keys.includes(keyOf(label)) || (ofCriteria && property !== undefined && propertyNamed(label) === property);
  const list = findListing(sheet, isWanted, ofCriteria);
  const series = chooseSeries(list, isWanted, port);
  const ids = ofCriteria ? criterionIds(list.ids) : idsOf(list.ids, subject);
  const values = readSeries(ids, series, list.numbers, port);
  const [total, ...rest] = [...values.values()].map(Number).reverse();
  const last = ids.length - 1;
  const isTotal = ofCriteria && rest.length > 1 && summaryNamed(ids[last]) === 'total';
  if (
    isTotal &&
    isRounded(
      total,
      rest.reduce((sum, value) => sum + value),
    )
  ) {
    values.delete(ids[last]);
    onSkip?.(`${list.ids.place(last)}: ${quote(ids[last])} holds the sum of the others, and is passed over`);
  }
  return values;
}

function chooseSeries({ series, across }: Listing, isWanted: (label: Cell) => boolean, port: string): Series {
  const kind = across ? 'row' : 'column';
  const [wanted, again] = series.filter(({ label }) => isWanted(label));
  if (again) throw new InvalidInputError(`${again.labelPlace}: the ${kind} ${quote(again.label)} is repeated`);
  if (wanted) return wanted;
  const rest = series.length > 1 ? series.filter(({ label }) => !isAside(label)) : series;
  const isForAnotherPort = VALUE_PORTS.has(port) && rest.some(({ label }) => propertyNamed(label) && !mayBeId(label));
  if (rest.length === 1 && !isForAnotherPort) return rest[0];
  throw missing(VALUE_PORTS.get(port) ?? port, series, across);
}

function missing(label: string, series: readonly Series[], across: boolean): InvalidInputError {
  const found = quoteAll(
    series.map(({ label }) => label),
    8,
  );
  return new InvalidInputError(`no ${across ? 'row' : 'column'} is labelled "${label}"; found ${found}`);
}

/** Numbers throughout, or other values. An empty cell is refused among numbers, and is no entry among labels. */
export function readSeries(ids: readonly string[], line: Line, reader: NumberReader, port: string): Map<string, Entry> {
  const isWeight = /^(criteriaW|w)eights$/.test(port);
  const isMixed = port === 'requirements' || port === 'fillRules';
  // Each target is in the unit of its own criterion.
  const numbers =
    port === 'targets' || isMixed
      ? line.cells.map((cell, k) => reader.read({ cells: [cell], place: () => line.place(k) })[0])
      : reader.read(line);
  const isNumeric = isWeight || numbers.some((number) => !Number.isNaN(number));
  const vague = reader.vagueEntries(line, (k) => quote(ids[k]));
  const values = new Map<string, Entry>();
  ids.forEach((id, k) => {
    if (!Number.isNaN(numbers[k])) return values.set(id, numbers[k]);
    if (line.cells[k] === '' && PARTIAL_PORTS.includes(port)) return;
    if (isMixed) return isGap(line.cells[k]) || values.set(id, readEntry(line.cells[k]));
    const entry = vague.get(k) ?? readEntry(line.cells[k]);
    if (!vague.has(k) && (isWeight || (isNumeric && typeof entry === 'string'))) {
      refuseNonNumber(line, k, isWeight ? `the weight of ${quote(id)}` : quote(id));
    }
    if (entry !== '') values.set(id, port === 'factorTypes' && typeof entry === 'string' ? entry.toLowerCase() : entry);
  });
  return values;
}

function labelsOneOf(properties: readonly Property[]): (label: Cell) => boolean {
  return (label) => properties.some((one) => one === (propertyNamed(label) ?? propertyPerhapsNamed(label)));
}

export function readScaleTable(sheet: Sheet): Map<string, Scale> {
  const isWanted = (label: Cell): boolean => labelsOneOf(SCALE_PROPERTIES)(label) && !/^m(in|ax)$/i.test(String(label));
  const list = listingWithDirections(sheet) ?? findListing(sheet, isWanted, true);
  const { properties, others } = findProperties(list.series, holdsAlternatives(list));
  const [only] = list.series;
  if (list.series.length === 1 && others.length === 1 && (only.label === '' || only.cells.some(directionNamed))) {
    properties.set('direction', only);
  }
  const scales = readScales(criteriaOf(list, properties));
  if (scales.size === 0 && list.ids.cells.length > 0) throw missing('direction', list.series, list.across);
  return scales;
}

/** The criteria of a table that notes their directions beside their ids. */
function listingWithDirections(sheet: Sheet): Listing | undefined {
  const [inCorner, ...inHeader] = sheet.row(0).cells.map((cell) => splitHeader(cell).direction);
  if (inHeader.some(Boolean)) return listing(sheet, inCorner ? BARE_ACROSS : ACROSS);
  return inCorner && sheet.width === 1 ? listing(sheet, BARE_DOWN) : undefined;
}

export function readThresholdTable(sheet: Sheet): Map<string, Thresholds> {
  const conceptOf = (label: Cell): string | undefined => /^(.+)[ _]threshold$/is.exec(String(label))?.[1];
  const list = findListing(sheet, (label) => labelsOneOf(THRESHOLD_NAMES)(label) || !!conceptOf(label), true);
  const isProblem = holdsAlternatives(list);
  const { properties, others } = findProperties(list.series, isProblem);
  const criteria = criteriaOf(list, properties);
  const further = (isProblem ? [] : others).flatMap((series) => {
    if (isAside(series.label) || series.cells.every(isGap)) return [];
    const concept = conceptOf(series.label);
    if (concept) return [[concept, series] as const];
    const cause = `expected indifference, preference, veto, sigma or "… threshold", found ${quote(series.label)}`;
    return refuseCell({ cells: [], place: () => series.labelPlace }, 0, cause);
  });
  if (further.length === 0 && !THRESHOLD_NAMES.some((name) => properties.has(name))) {
    throw missing(THRESHOLD_NAMES.slice(0, 4).join('", "'), list.series, list.across);
  }
  if (isProblem) checkPercentThresholds(criteria, (k) => others.map(({ cells }) => cells[k]));
  return readThresholds(criteria, further);
}

/** A single unknown label among thresholds is a slip of the pen; several, or one beside weights, are alternatives. */
function holdsAlternatives({ series, across }: Listing): boolean {
  const isKnown = (label: string): boolean =>
    !!(propertyNamed(label) ?? propertyPerhapsNamed(label)) || isAside(label) || /threshold$/i.test(label);
  const hasWeights = across && series.some(({ label }) => propertyNamed(label) === 'weight');
  return series.filter(({ label }) => !isKnown(label)).length > (hasWeights ? 0 : 1);
}
