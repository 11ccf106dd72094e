import type { Scale, Threshold } from '../../../model/criteria.js';
import { quote } from '../../../model/errors.js';
import { OrderedInterval, type PreferenceDirection } from '../../../model/ordered-interval.js';
import { type Cell, type Line, refuseCell } from '../cells/cell.js';
import type { Listing, Series } from '../roles/listing.js';
import { readAffine, readInterval, readLabels } from '../cells/notation.js';
import type { NumberReader } from '../cells/numbers.js';
import { parseNumeral } from '../cells/numeral.js';
import { idsOf } from '../blocks/sheet.js';
import { directionIn, directionNamed, isGap, type Property, THRESHOLD_NAMES } from '../cells/words.js';

/** What a table says about its criteria. */
export interface Criteria {
  readonly ids: readonly string[];
  readonly header: Line;
  readonly properties: ReadonlyMap<Property, Series>;
  readonly numbers: NumberReader;
}

const NOTE_AT_END = /[([]([^()[\]]+)[)\]]$/;

/** `price (min)` is the criterion `price`, to be minimised. */
export function splitHeader(cell: Cell): { id: Cell; direction?: PreferenceDirection } {
  const note = NOTE_AT_END.exec(String(cell));
  const direction = note?.index ? directionNamed(note[1]) : undefined;
  return direction ? { id: String(cell).slice(0, note?.index), direction } : { id: cell };
}

export function criterionIds(header: Line): string[] {
  return idsOf({ ...header, cells: header.cells.map((cell) => splitHeader(cell).id) }, 'criterion');
}

export function criteriaOf({ ids, numbers }: Listing, properties: Criteria['properties']): Criteria {
  return { ids: criterionIds(ids), header: ids, properties, numbers };
}

/** Empty if the table says nothing of scales. */
export function readScales(criteria: Criteria): Map<string, Scale> {
  const { ids, header, properties, numbers } = criteria;
  const directions = readDirections(criteria);
  const [minima, maxima] = (['minimum', 'maximum'] as const).map((bound) => {
    const series = properties.get(bound);
    return series && ids.map((id, k) => numberAt(series, k, numbers, `the ${bound} of ${quote(id)}`));
  });
  const labels = properties.get('labels');
  const scales = new Map<string, Scale>();
  ids.forEach((id, k) => {
    const [direction, minimum = -Infinity, maximum = Infinity] = [directions[k], minima?.[k], maxima?.[k]];
    if (minimum > maximum) {
      const cause = `the minimum of ${quote(id)}, ${minimum}, is above its maximum, ${maximum}`;
      refuseCell(properties.get('minimum') ?? header, k, cause);
    }
    if (labels && !isGap(labels.cells[k])) scales.set(id, labelledScale(labels, k, direction));
    else if (direction || minimum > -Infinity || maximum < Infinity) {
      scales.set(id, new OrderedInterval(direction, minimum, maximum));
    } else if (properties.has('direction')) {
      refuseCell(properties.get('direction') ?? header, k, `the cell is empty; expected min or max for ${quote(id)}`);
    }
  });
  return scales;
}

function readDirections({ ids, header, properties }: Criteria): (PreferenceDirection | undefined)[] {
  const series = properties.get('direction');
  // 1 alone is "max" to some programs and "min" to others; beside -1 it is a sign.
  const signed = series?.cells.some((cell) => parseNumeral(cell)?.value === -1);
  return ids.map((id, k) => {
    const noted = splitHeader(header.cells[k]).direction;
    if (!series || series.cells[k] === '') return noted;
    const cell = series.cells[k];
    const sign = signed && parseNumeral(cell)?.value;
    const direction = directionIn(cell) ?? (sign === 1 ? 'max' : sign === -1 ? 'min' : undefined);
    if (!direction) refuseCell(series, k, `expected min or max for ${quote(id)}, found ${quote(String(cell))}`);
    if (noted && noted !== direction) {
      refuseCell(series, k, `${quote(String(cell))} contradicts the header ${quote(String(header.cells[k]))}`);
    }
    return direction;
  });
}

function labelledScale(series: Series, k: number, direction: PreferenceDirection | undefined): Scale {
  const labels = readLabels(series.cells[k]);
  if (!labels) {
    refuseCell(series, k, `expected distinct labels such as "poor=1; good=2", found ${quote(String(series.cells[k]))}`);
  }
  return Array.isArray(labels) ? { kind: 'nominal', labels } : { kind: 'qualitative', direction, labels };
}

/** The thresholds in the usual series and in the `further` ones, by concept. A gap is no threshold. */
export function readThresholds(
  { ids, properties, numbers }: Criteria,
  further: readonly (readonly [concept: string, series: Series])[] = [],
): Map<string, Map<string, Threshold>> {
  const named = THRESHOLD_NAMES.flatMap((name) => {
    const series = properties.get(name);
    return series ? [[name, series] as const] : [];
  });
  const thresholds = new Map<string, Map<string, Threshold>>();
  ids.forEach((id, k) => {
    const own = new Map<string, Threshold>();
    for (const [concept, series] of [...named, ...further]) {
      const subject = `the ${concept} threshold of ${quote(id)}`;
      const threshold =
        readAffine(series.cells[k]) ?? readInterval(series.cells[k]) ?? numberAt(series, k, numbers, subject);
      if (threshold !== undefined) own.set(concept, threshold);
    }
    if (own.size > 0) thresholds.set(id, own);
  });
  return thresholds;
}

/** Each criterion has its own unit, so such a cell is read apart from its neighbours. */
function numberAt(series: Line, k: number, numbers: NumberReader, subject: string): number | undefined {
  return isGap(series.cells[k]) ? undefined : numbers.requireOne(series, k, subject);
}

/** A threshold of `5%` on prices is meant as a share of the price, and would be read as five cents. */
export function checkPercentThresholds(
  { ids, properties }: Criteria,
  performances: (k: number) => readonly Cell[],
): void {
  const isPercent = (cell: Cell): boolean => parseNumeral(cell)?.unit === '%';
  const isLarge = (cell: Cell): boolean => !isPercent(cell) && Math.abs(parseNumeral(cell)?.value ?? 0) > 1;
  for (const series of THRESHOLD_NAMES.flatMap((name) => properties.get(name) ?? [])) {
    const k = series.cells.findIndex((cell, k) => isPercent(cell) && performances(k).some(isLarge));
    if (k < 0) continue;
    const share = parseNumeral(series.cells[k])?.value;
    const cause = `${quote(String(series.cells[k]))} is ambiguous, as ${quote(ids[k])} is not in percent`;
    refuseCell(series, k, `${cause}; write ${share}*g for that share of the performance, or a plain number`);
  }
}
