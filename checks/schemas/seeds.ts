// Children of the root that cover every tag which our schemas check. Each is small, so that a form which one
// version refuses does not hide the others from the comparison. Some are valid in a few versions only.
import { descendants, parseElements } from './tree.js';

const tag = (name: string, ...content: string[]) => `<${name}>${content.join('')}</${name.split(' ')[0]}>`;
const real = tag('real', '1.5');
const value = tag('value', real);
const values = tag('values', value, value);
const comment = tag('description', tag('comment', 'why'));
const point = tag('abscissa', real) + tag('ordinate', real);
const line = tag('slope', real) + tag('intercept', tag('integer', '2'));
const segments = tag('piecewiseLinear', tag('segment', tag('head', point), tag('tail', point)));
const bounds = (content: string) => tag('lowerBound', content) + tag('upperBound', content);
const [coefficient, rhs, operator] = [tag('coefficient', real), tag('rhs', real), tag('operator', 'leq')];
const direction = tag('preferenceDirection', 'min');
const quantitative = tag('quantitative', direction, tag('minimum', real), tag('maximum', tag('NA')));
const dates = tag('creationDate', '2024-05-31T09:30:00') + tag('lastModificationDate', '2024-06-01T00:00:00Z');
const bibliography = tag('bibliography', comment, tag('bibEntry', 'Roy 1968'));
const texts = (...names: string[]) => names.map((name) => tag(name, 'text')).join('');
const [alternative, criterion, category] = ['alternativeID', 'criterionID', 'categoryID'].map((id) => tag(id, 'a'));
const KINDS = [
  ['alternative', 'alternatives', alternative],
  ['criterion', 'criteria', criterion],
  ['category', 'categories', category],
];
const COMMON_VALUES = [
  real,
  tag('integer', '-3'),
  tag('rational', tag('numerator', '1'), tag('denominator', '3')),
  tag('label', 'good'),
  tag('boolean', 'true'),
  tag('NA'),
  tag('interval', bounds(real)),
  tag('interval', tag('upperBound', real)),
  tag('interval'),
];
const INTERVALS = [bounds(category), tag('lowerBound', category), ''].map((ends) => tag('categoriesInterval', ends));

function seedsOf2(): string[] {
  const corners = (count: number) => Array.from({ length: count }, (_, at) => tag(`point${at + 1}`, point));
  const triangle = tag('fuzzyNumber', tag('triangular', ...corners(3)));
  const fuzzyLabel = tag('fuzzyLabel', texts('label'), triangle);
  const rankedLabel = tag('rankedLabel', texts('label'), tag('rank', '1'));
  const functions = [tag('constant', real), tag('linear', line), segments, tag('points', tag('point', point))];
  const set = (many: string, id: string) => tag(`${many}Set`, tag('element', id, tag('rank', real), value), values);
  const side = (name: string) => tag(name, category, value);
  const notes = texts('user', 'author', 'version', 'shortName', 'comment', 'abstract', 'keywords', 'stakeholders');
  return [
    tag('projectReference id="p"', texts('title', 'subTitle', 'subSubTitle'), notes, dates, bibliography),
    tag(
      'alternatives',
      comment,
      tag('alternative id="a"', tag('type', 'real'), tag('active', '1'), tag('reference', '0')),
    ),
    tag('categories', tag('category id="a" name="A"', tag('active', 'true'), tag('rank', real))),
    ...[
      tag('active', 'false') + tag('criterionValue', value),
      tag('scale', tag('valuationType', 'bipolar'), quantitative),
      tag('scale', tag('nominal', texts('label', 'label'))),
      ...[rankedLabel, fuzzyLabel].map((label) => tag('scale', tag('qualitative', direction, label))),
      ...functions.map((shape) => tag('criterionFunction', shape)),
      tag('thresholds', tag('threshold mcdaConcept="veto"', functions[0]), tag('threshold', functions[1])),
      tag('thresholds'),
      tag('criterionReference', criterion) + tag('attributeReference', texts('attributeID')),
      tag('attributeReference', texts('attributesSetID')) +
        tag('attributeReference', set('attribute', texts('attributeID'))),
    ].map((content) => tag('criteria', tag('criterion id="a"', content))),
    tag('performanceTable', tag('alternativePerformances', alternative, tag('performance', criterion, value))),
    ...[
      ...COMMON_VALUES,
      rankedLabel,
      tag('image', 'AAEC'),
      texts('imageRef'),
      fuzzyLabel,
      tag('fuzzyNumber', tag('trapezoidal', ...corners(4))),
    ].map((content) => tag('alternativeValue', tag('value', content))),
    ...KINDS.flatMap(([one, many, id]) => [
      set(many, id),
      tag(`${many}Sets`, set(many, id)),
      tag(`${one}Value name="v"`, id, value),
      ...[id, texts(`${many}SetID`), set(many, id)].flatMap((who) => [
        tag(`${many}Values`, tag(`${one}Value`, who, value, values)),
        tag(`${many}Comparisons`, tag('pairs', tag('pair', tag('initial', who), tag('terminal', id), value, values))),
      ]),
      tag(`${many}Comparisons`, tag('valuation', quantitative), texts('comparisonType'), tag('pairs')),
      tag(`${many}Comparisons`, criterion, tag('pairs')),
      ...[id, texts(`${many}SetID`), set(many, id), tag('variable id="x"', comment)].map((who) =>
        tag(`${many}LinearConstraints`, tag('constraint', tag('element', who, coefficient), rhs, operator), operator),
      ),
      tag(
        `${many}LinearConstraints`,
        tag('constraint id="c"', tag('constraintNumber', '1'), tag('element', id, coefficient), rhs, value),
        operator,
      ),
    ]),
    tag('categoriesMatrix', tag('row', criterion, tag('column', criterion, value))),
    ...[
      ...KINDS.flatMap(([, many, id]) => [id, texts(`${many}SetID`), set(many, id)]),
      texts('attributeID'),
      texts('attributeSetID'),
      set('attributes', texts('attributeID')),
    ].map((who) => tag('hierarchy', tag('node', who, value, values, tag('node', criterion)))),
    ...KINDS.slice(0, 2).map(([, many, id]) =>
      tag(`${many}Matrix`, tag('valuation', quantitative), tag('row', id, tag('column', id, value))),
    ),
    ...[
      side('central'),
      tag('limits', side('lowerCategory'), side('upperCategory')),
      tag('limits', side('upperCategory')),
    ].map((role) => tag('categoriesProfiles', tag('categoryProfile', alternative, role, values))),
    ...[category, texts('categoriesSetID'), set('categories', category), ...INTERVALS].map((target) =>
      tag('alternativesAffectations', tag('alternativeAffectation', alternative, target, value, values)),
    ),
    tag('methodParameters', texts('approach', 'problematique', 'methodology'), tag('parameter name="cut"', value)),
    tag('methodParameters', tag('parameters', tag('parameter', tag('function', functions[0])))),
    tag(
      'methodMessages',
      tag('logMessage', tag('number', '7'), texts('text')),
      tag('errorMessage', texts('text')),
      tag('message'),
    ),
  ];
}

function seedsOf3(): string[] {
  const valuedLabel = tag('valuedLabel', texts('label'), value);
  const profile = alternative + values;
  const perCriterion = (what: string, ...content: string[]) =>
    tag(`criteria${what}s`, tag(`criterion${what}`, criterion, tag(`${what.toLowerCase()}s`, ...content)));
  return [
    tag(
      'alternatives',
      tag('description', texts('author', 'comment', 'keyword'), bibliography, dates),
      tag('alternative id="a"'),
    ),
    tag('alternatives', tag('alternative id="a"', tag('type', 'fictive'), tag('active', '1'))),
    ...KINDS.flatMap(([one, many, id]) => [
      tag(many, comment, tag(`${one} id="a" name="A"`, tag('active', 'true'))),
      tag(`${many}Sets`, tag(`${many}Set id="s"`, tag('element', id, values))),
      tag(`${many}Values`, tag(`${one}Value`, id, values)),
      tag(`${many}SetsValues`, tag(`${many}SetValue`, texts(`${many}SetID`), values)),
      tag(`${many}Matrix`, tag('row', id, tag('column', id, values))),
      tag(`${many}SetsMatrix`, tag('row', texts(`${many}SetID`), tag('column', texts(`${many}SetID`), values))),
      ...[
        [many, id],
        [many, texts('variableID')],
        [`${many}Sets`, texts(`${many}SetID`)],
      ].map(([name, who]) =>
        tag(
          `${name}LinearConstraints`,
          tag('variables', tag('variable id="text"')),
          tag(
            'constraints',
            tag('constraint', tag('elements', tag('element', who, coefficient)), operator, rhs, values),
          ),
        ),
      ),
      tag(`${many}Matrix`, tag('valuation', quantitative), tag('row', id, tag('column', id, values))),
    ]),
    tag('performanceTable', tag('alternativePerformances', alternative, tag('performance', criterion, values))),
    ...[
      quantitative,
      tag('nominal', tag('labels', texts('label'))),
      tag('qualitative', direction, tag('valuedLabels', valuedLabel)),
    ].map((scale) => perCriterion('Scale', tag('scale', scale))),
    perCriterion('Scale', texts('scaleID')),
    ...[tag('constant', real), tag('affine', tag('type', 'inverse'), line)].map((shape) =>
      perCriterion('Threshold', tag('threshold mcdaConcept="veto"', shape)),
    ),
    perCriterion('Threshold'),
    tag('criteriaHierarchy', tag('nodes', tag('node', criterion, tag('nodes', tag('node', criterion))))),
    ...[tag('constant', real), tag('affine', line), segments, tag('discrete', tag('point', point))].map((shape) =>
      perCriterion('Function', tag('function', shape)),
    ),
    ...[tag('central', profile), tag('bounding', bounds(profile)), tag('bounding', tag('lowerBound', profile))].map(
      (role) => tag('categoriesProfiles', tag('categoryProfile', category, role)),
    ),
    ...[category, texts('categoriesSetID'), ...INTERVALS].map((target) =>
      tag('alternativesAssignments', tag('alternativeAssignment', alternative, target, values)),
    ),
    ...[...COMMON_VALUES, valuedLabel, tag('fuzzyNumber', segments)].map((content) =>
      tag('programParameters', tag('parameter id="cut"', tag('values', tag('value', content)))),
    ),
    tag('programExecutionResult', tag('status', 'ok'), tag('messages', tag('message level="info"', texts('text')))),
  ];
}

/** From spec/xmcda-versions.md. */
export const NAMES_IN_4 = new Map([
  ...[
    'alternativeValue',
    'criterionValue',
    'categoryValue',
    'alternativesSetValue',
    'criteriaSetValue',
    'categoriesSetValue',
    'criterionScale',
    'criterionFunction',
    'criterionThreshold',
  ].map((name) => [name, `${name}s`] as const),
  ['parameter', 'programParameter'],
]);

function seedsOf4() {
  const seeds = parseElements(seedsOf3().join(''));
  for (const { element } of seeds.flatMap(descendants)) element.name = NAMES_IN_4.get(element.name) ?? element.name;
  return seeds;
}

export const SEEDS = { 2: parseElements(seedsOf2().join('')), 3: parseElements(seedsOf3().join('')), 4: seedsOf4() };
