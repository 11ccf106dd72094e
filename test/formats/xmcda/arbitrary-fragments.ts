import fc from 'fast-check';
import { fragment } from '../../../src/model/fragment.js';
import { canonicalId } from '../../../src/model/ids.js';
import { OrderedInterval } from '../../../src/model/ordered-interval.js';
import { PerformanceTable } from '../../../src/model/performance-table.js';
import { integer } from '../../../src/model/value.js';
import { familyOf, isAtLeast } from '../../../src/formats/xmcda/versions.js';

const record = (fields, requiredKeys = Object.keys(fields)) =>
  fc.record(fields, { requiredKeys, noNullPrototype: true });
const some = (item, minLength = 1) => fc.array(item, { minLength, maxLength: 3 });
const distinct = (item, selector = (one) => one, minLength = 1) =>
  fc.uniqueArray(item, { selector, minLength, maxLength: 3 });
const mapOf = (value, key = id) => distinct(fc.tuple(key, value), ([one]) => one).map((entries) => new Map(entries));

const text = fc.string({ unit: fc.constantFrom(...'ab7 \t\n\r<>&"\';#é中😀\u0085', ']]>', '&amp;'), maxLength: 5 });
const id = fc.oneof(
  fc.constantFrom('007', '7', '1e3', 'true', '__proto__', 'toString'),
  text.map(canonicalId).filter(Boolean),
);
const real = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);
const whole = fc.integer().map(integer);
const numeric = fc.oneof(
  real,
  whole,
  record({ kind: fc.constant('rational'), numerator: fc.integer(), denominator: fc.integer({ min: 1 }) }),
);
const point = fc.tuple(real, real);
const bounds = fc.oneof(
  point.map((ends) => ends.sort((a, b) => a - b)),
  real.map((x) => [x, Infinity]),
  real.map((x) => [-Infinity, x]),
);
const direction = fc.constantFrom('max', 'min');
const namingFields = { id, name: text, concept: text, comment: text };

/** For each tag, the fragments that this version can hold. */
export function fragmentsIn(version) {
  const is2 = familyOf(version) === 2;
  const since = (release, ...choices) => (isAtLeast(version, release) ? choices : []);
  const fuzzy = record({
    kind: fc.constant('fuzzyNumber'),
    points: fc.array(point, { minLength: is2 ? 3 : 2, maxLength: 4 }),
  });
  const ranks = [whole, ...since('2.2.0', fuzzy), ...since('3.0.0', real, text)];
  const interval = fc.tuple(bounds, fc.boolean()).map(([[lower, upper], isOpen]) => ({
    kind: 'interval',
    lower,
    upper,
    ...(isOpen && !is2 && { [lower === -Infinity ? 'upperOpen' : 'lowerOpen']: true }),
  }));
  const value = fc.oneof(
    numeric,
    text,
    fc.boolean(),
    fc.constant(null),
    interval,
    record({ kind: fc.constant('valuedLabel'), label: text, value: fc.oneof(...ranks) }),
    ...since('2.2.0', fuzzy),
    ...(is2 ? [fc.constant({ kind: 'image', base64: 'iVBORw0KGgo=' })] : []),
  );
  const entry = fc.oneof(value, some(value, 2));
  const members = (fields = {}) =>
    distinct(record({ ...namingFields, active: fc.boolean(), ...fields }, ['id']), (one) => one.id);
  const relation = (needsValue) =>
    mapOf(mapOf(record({ value: entry, partials: mapOf(value) }, needsValue ? ['value'] : []))).map((rows) =>
      [...rows].flatMap(([row, cells]) => [...cells].map(([column, cell]) => ({ row, column, ...cell }))),
    );
  const lone = record({ members: distinct(id, undefined, 0), value: entry });
  const { nodes } = fc.letrec((tie) => ({
    nodes: some(record({ criterion: id, children: fc.oneof({ maxDepth: 2 }, fc.constant([]), tie('nodes')) })),
  }));
  const contents = {
    alternatives: members({ type: fc.constantFrom('real', 'fictive') }),
    criteria: members(),
    categories: members(),
    alternativesSets: distinct(
      record({ ...namingFields, members: distinct(id, undefined, 0) }, ['id', 'members']),
      (one) => one.id,
    ),
    performanceTable: fc
      .tuple(distinct(id), distinct(id), fc.array(is2 ? value : entry, { minLength: 9, maxLength: 9 }), fc.boolean())
      .map(([rows, columns, cells, hasGap]) =>
        PerformanceTable.of(rows, columns, (i, j) => (hasGap && i * j === 1 ? undefined : cells[3 * i + j])),
      ),
    alternativesValues: mapOf(entry),
    criteriaValues: mapOf(entry),
    categoriesValues: mapOf(entry),
    alternativeValue: lone,
    criterionValue: lone,
    alternativesMatrix: relation(false),
    criteriaMatrix: relation(!is2),
    categoriesMatrix: relation(!is2),
    criteriaScales: mapOf(
      fc.oneof(
        fc.tuple(direction, bounds).map(([way, [minimum, maximum]]) => new OrderedInterval(way, minimum, maximum)),
        record({
          kind: fc.constant('qualitative'),
          direction,
          labels: fc.oneof(...ranks.map((rank) => mapOf(rank, text))),
        }),
        record({ kind: fc.constant('nominal'), labels: some(text) }),
      ),
    ),
    criteriaThresholds: mapOf(
      mapOf(
        fc.oneof(
          numeric,
          record({ slope: real, intercept: real, ...(!is2 && { type: fc.constantFrom('direct', 'inverse') }) }, [
            'slope',
            'intercept',
          ]),
        ),
      ),
    ),
    criteriaFunctions: mapOf(some(point, 2)),
    ...((is2 || isAtLeast(version, '3.1.0')) && { criteriaHierarchy: nodes }),
    ...(version !== '3.0.0' && {
      categoriesProfiles: fc.tuple(distinct(id, undefined, 2), fc.boolean()).map(([order, isCentral]) =>
        order.slice(1).map((upper, k) => ({
          profile: `p${k}`,
          ...(isCentral ? { central: upper } : { lower: order[k], upper }),
        })),
      ),
    }),
    alternativesAssignments: mapOf(fc.oneof(id, record({ lower: id, upper: id }), distinct(id))),
    programParameters: distinct(
      record({ ...namingFields, value: isAtLeast(version, '2.2.0') ? entry : value }, ['value']),
      (one) => one.id,
    ),
    programExecutionResult: some(record({ level: fc.constantFrom('info', 'warning', 'error'), text })),
  };
  return Object.fromEntries(
    Object.entries(contents).map(([tag, content]) => [
      tag,
      fc.tuple(content, record(namingFields, [])).map(([drawn, naming]) => fragment(tag, drawn, naming)),
    ]),
  );
}

/** Documents with some of the tags, in any order. */
export function documentsIn(version) {
  const byTag = Object.values(fragmentsIn(version));
  return fc
    .shuffledSubarray(byTag)
    .chain((chosen) => fc.tuple(...chosen))
    .map((fragments) => ({ version, fragments }));
}
