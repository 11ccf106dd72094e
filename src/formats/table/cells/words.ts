import type { PreferenceDirection } from '../../../model/ordered-interval.js';
import type { Cell } from './cell.js';

/** A label without what people vary in it: case, blanks, punctuation, a plural, and a note such as `(%)` or `(q)`. */
export function keyOf(cell: Cell): string {
  if (typeof cell === 'string' && /^[a-z\d]*[a-rt-z\d]$/i.test(cell)) return cell.toLowerCase();
  return String(cell)
    .normalize('NFC')
    .toLowerCase()
    .replace(/ı|i̇/g, 'i')
    .replace(/[([](%|[a-z]|m(in|ax) ?\/ ?m(in|ax))[)\]]|%$/g, '')
    .replace(/[\s_:./\\-]/g, '')
    .replace(/(?<=..)s$/, '');
}

function endsInDigit(text: string): boolean {
  const last = text.charCodeAt(text.length - 1);
  return last >= 48 && last <= 57;
}

/** Looks a cell up among the spellings of each meaning, which are separated by commas. */
export function vocabulary<T extends string>(spellings: Partial<Record<T, string>>): (cell: Cell) => T | undefined {
  const meanings = new Map<string, T>();
  for (const [meaning, words] of Object.entries(spellings) as [T, string][]) {
    for (const word of words.split(',')) meanings.set(keyOf(word), meaning);
  }
  // No spelling ends in a digit, as most cells of a large table do; those of a wide one are empty.
  return (cell) =>
    typeof cell === 'number' || cell === '' || endsInDigit(cell) ? undefined : meanings.get(keyOf(cell));
}

export const directionNamed = vocabulary<PreferenceDirection>({
  max: 'max, maximize, maximise, maximum, maximization, maximisation, maximizing, benefit, beneficial, gain, profit, higher is better, more is better, ↑',
  min: 'min, minimize, minimise, minimum, minimization, minimisation, minimizing, cost, non-beneficial, lower is better, less is better, ↓',
});

/** What a row of a problem sheet can say about the criteria, instead of being an alternative. */
export type Property =
  | 'direction'
  | 'minimum'
  | 'maximum'
  | 'labels'
  | 'weight'
  | 'target'
  | 'factor type'
  | 'preference function'
  | 'requirement'
  | 'fill rule'
  | 'parent'
  | 'unit'
  | ThresholdName;

export const THRESHOLD_NAMES = [
  'indifference',
  'preference',
  'veto',
  'sigma',
  'reinforced_preference',
  'counter_veto',
] as const;
export type ThresholdName = (typeof THRESHOLD_NAMES)[number];

const WEIGHT_WORDS =
  'weight, weighting, weightage, poids, pondération, Gewicht, Gewichte, Gewichtung, Wichtung, importance, Wichtigkeit, kepentingan, bobot, peso, pesi, ponderación, ponderação, ' +
  'ağırlık, ağırlıklar, ağırlığı, ağırlıkları, waga, wagi, váha, váhy, вес, веса, вага, 权重, 權重, 重み, 가중치, trọng số, وزن';

export const propertyNamed = vocabulary<Property>({
  direction: 'direction, preference direction, optimization type, optimisation type, min/max, max/min, criteria scales',
  minimum: 'scale minimum, scale min',
  maximum: 'scale maximum, scale max',
  labels: 'scale labels',
  weight: `${WEIGHT_WORDS}, criteria weight, criterion weight`,
  target: 'target, target value',
  'factor type': 'factor type',
  requirement: 'requirement',
  'fill rule': 'fill rule',
  parent: 'parent, parent criterion',
  'preference function': 'preference function, preference type, tipe preferensi, fungsi preferensi',
  indifference: 'indifference, ind, indifference threshold',
  preference: 'preference, pref, preference threshold',
  veto: 'veto, vetoes, veto threshold',
  sigma: 'sigma threshold, gaussian threshold',
  reinforced_preference: 'reinforced preference, reinforced preference threshold',
  counter_veto: 'counter-veto, counter-veto threshold',
});

/** Labels that few methods take, and that are also plain names. */
export function mayBeId(label: Cell): boolean {
  return /^(parent|requirement|fill rule)$/.test(propertyNamed(label) ?? '');
}

/** Labels that an alternative could have as well. */
export const propertyPerhapsNamed = vocabulary<Property>({
  direction: 'type, criterion type, criteria type, impact, sign',
  minimum: 'minimum, min, lower bound',
  maximum: 'maximum, max, upper bound',
  labels: 'labels',
  unit: 'unit',
  weight: 'w',
  indifference: 'q',
  preference: 'p',
  veto: 'v',
  sigma: 'sigma, σ',
});

const weightNamed = vocabulary({ weight: WEIGHT_WORDS });

/** Whether a short label or title has a word for weights in it, as `Bobot kriteria (W)` has. */
export function mentionsWeights(label: Cell): boolean {
  const words = String(label).match(/[\p{L}\p{M}]+/gu) ?? [];
  return propertyNamed(label) === 'weight' || (words.length <= 6 && words.some(weightNamed));
}

const WEIGHT_QUALIFIER =
  /^(w[ij]?|[ck]rit[eéè]r.*|критери.*|prefer.*|relativ.*|normali.*|nilai|tingkat|values?|factors?|rating|of|the|des?|d[ae]l|d?[el]os|der)$/i;

/** Whether it says no more than that, as the name of an alternative such as `Light weight` does. */
export function namesWeights(label: Cell): boolean {
  const words =
    String(label)
      .replace(/\([\d\s.–-]*\)$/, '')
      .match(/[\p{L}\p{M}\d]+/gu) ?? [];
  return mentionsWeights(label) && words.every((word) => weightNamed(word) ?? WEIGHT_QUALIFIER.test(word));
}

/** Words that are also common names of criteria, so they count only in a line of nothing but directions. */
const foreignDirection = vocabulary<PreferenceDirection>({
  max: 'bene, keuntungan, fayda, maks, maksimum, maksimasi, beneficio, benefício, maximizar, maximiser, макс',
  min: 'biaya, minimasi, maliyet, costo, coste, custo, minimizar, minimiser, мин',
});

/** The direction in a cell of a line of directions. */
export function directionIn(cell: Cell): PreferenceDirection | undefined {
  if (typeof cell === 'number') return undefined;
  return cell === '+' ? 'max' : /^[-−–]$/.test(cell) ? 'min' : (directionNamed(cell) ?? foreignDirection(cell));
}

/** Benefit and cost, beneficial and non-beneficial, positive and negative. */
const ABBREVIATIONS = [
  ['b', 'c'],
  ['b', 'nb'],
  ['pos', 'neg'],
];

/** The same cells, in which such a pair is spelt out if there is nothing else. */
export function withDirectionsSpelt(cells: readonly Cell[], label: Cell = ''): readonly Cell[] {
  const keys = new Set(cells.filter((cell) => cell !== '').map((cell) => String(cell).toLowerCase()));
  // B and C may be grades.
  const isLabelled = (): boolean =>
    (propertyNamed(label) ?? propertyPerhapsNamed(label)) === 'direction' ||
    /^(sifat|jenis|tipe|atribut)\b/i.test(String(label));
  const [max, min] = ABBREVIATIONS.find((pair) => keys.size === 2 && pair.every((key) => keys.has(key))) ?? [];
  if (!max || (min === 'c' && !isLabelled())) return cells;
  return cells.map((cell) => (cell === '' ? '' : String(cell).toLowerCase() === max ? 'max' : 'min'));
}

/** Whether cells hold directions and nothing else. Dashes alone may as well stand for gaps. */
export function areDirections(cells: readonly Cell[]): boolean {
  return cells.every((cell) => cell === '' || directionIn(cell)) && !cells.every(isGap);
}

/** Labels of a line that is computed from the others. They only confirm what its numbers show. */
export const summaryNamed = vocabulary({
  total:
    'total, grand total, subtotal, sum, Σ, ∑, somme, Summe, Gesamt, suma, soma, somma, totale, jumlah, toplam, razem, сумма, итого, всего, 合计, 总计, 合計, ' +
    'average, avg, mean, moyenne, Mittelwert, Durchschnitt, promedio, rata-rata, ortalama, среднее, 平均, norm, pembagi',
  extreme: 'max, min, maximum, minimum, best, worst, ideal, anti-ideal, nadir, ideal best, ideal worst, A+, A*, f*, V+',
});

/** Headers of a column that says what became of each alternative. */
export const outcomeNamed = vocabulary({
  category:
    'category, class, assignment, reference category, example category, catégorie, classe, Kategorie, Klasse, categoría, kategori, kelas',
  rank: 'rank, ranking, reference rank, rang, peringkat, rangking, ранг, 排名',
});

/** Whether a label heads the names of the alternatives. */
export function isNameHeader(label: Cell): boolean {
  return /^(name|nama|nom|nome|nombre|naam|nazwa|isim|название|имя|名称)( |$)/i.test(String(label));
}

/** A name as people repeat it elsewhere in a workbook: whatever its case, blanks and punctuation. */
export function looseId(cell: Cell): string {
  const text = String(cell).normalize('NFC').toLowerCase();
  return text.replace(/[\s_.:]/g, '') || text;
}

export type Subject = 'alternative' | 'criterion' | 'category';

export const subjectNamed = vocabulary<Subject | 'any'>({
  alternative: 'alternative, alt, option, action, candidate, offer, item, project, product, supplier, dmu, profile',
  criterion:
    'criterion, criteria, attribute, factor, critère, Kriterium, Kriterien, criterio, critério, kriteria, kriter, критерий',
  category: 'category, categories, class, classes',
  any: 'id, name, label, key, code, no, nr, number, #, index, parameter, alternatives/criteria, criteria/alternatives',
});

/** Whether a corner speaks of the criteria alone, as `Evaluation criteria` does and `Cars \ Criteria` does not. */
export function headsCriteria(corner: Cell): boolean {
  const text = String(corner);
  const isTwofold = /[/\\→↓]|altern|альтерн|方案|option| (vs|and|x) /i.test(text);
  return (
    subjectNamed(corner) === 'criterion' ||
    (!isTwofold && /[ck]rit[eéè]r|критер|factors|指标|准则|評価基準/i.test(text))
  );
}

/** Whether a first cell is one that heads a column of ids. */
export function isCorner(cell: Cell): boolean {
  return cell === '' || subjectNamed(cell) !== undefined || /[\s_](id|no\.?|number|code|name)$/i.test(String(cell));
}

/** Whether a label heads what is there for people to read. */
export function isRemark(label: Cell): boolean {
  return /^(name|description|note|comment|remark)$/.test(keyOf(label));
}

/** Whether a cell says "nothing here". */
export function isGap(cell: Cell): boolean {
  return cell === '' || /^([-–—]|n\/?a|none)$/i.test(String(cell));
}
