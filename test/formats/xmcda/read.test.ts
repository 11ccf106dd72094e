import { expect } from 'chai';
import { readOther, readXmcda } from '../../../src/formats/xmcda/read.js';
import { writeXmcda } from '../../../src/formats/xmcda/write.js';
import { XMCDAErrorsManager } from '../../../src/model/errors-manager.js';
import { InvalidInputError } from '../../../src/model/errors.js';
import { fragment } from '../../../src/model/fragment.js';
import { OrderedInterval } from '../../../src/model/ordered-interval.js';
import { PerformanceTable } from '../../../src/model/performance-table.js';
import { integer } from '../../../src/model/value.js';
import { in2, in3, in4, lengthened, nest } from './samples.js';

const real = (x) => nest('value/real', x);
const weight = (id, value) => nest('criterionValue', nest('criterionID', id), value);
const weights = (...records) => in2(nest('criteriaValues', ...records));
const criterion = (...content) => in2(nest('criteria/criterion id="g"', ...content));
const threshold = (concept, x) => nest(`thresholds/threshold mcdaConcept="${concept}"/constant/real`, x);
const scale = (...content) => nest('scale/quantitative', nest('preferenceDirection', 'min'), ...content);
const cell = (id, x) => nest('performance', nest('criterionID', id), real(x));
const row = (id, ...cells) => nest('alternativePerformances', nest('alternativeID', id), ...cells);
const pair = (values = '') =>
  nest('pair', nest('initial/alternativeID', 'a'), nest('terminal/alternativeID', 'b'), values);
const pairs = (...records) => in2(nest('alternativesComparisons/pairs', ...records));
const point = (tag, x, y) => nest(tag, nest('abscissa/real', x), nest('ordinate/real', y));
const segments = (...ends) =>
  in4(
    nest(
      'criteriaFunctions/criterionFunctions',
      nest('criterionID', 'g'),
      nest('functions/function/piecewiseLinear', ...ends.map((both) => nest('segment', both))),
    ),
  );

for (const [way, prepare] of [
  ['whole', (xml) => xml],
  ['streamed', lengthened],
]) {
  const read = (xml, options) => readXmcda(prepare(xml), options);
  const content = (xml, tag) => read(xml, tag && { tags: [tag] }).fragments[0].content;

  describe(`readXmcda, ${way}`, () => {
    it('takes a mark, blanks, CDATA, comments and character references', () => {
      const id = ' 0<!-- c -->&#48;<![CDATA[7&amp;]]>&amp;lt;e&#x301; ';
      const xml = `\uFEFF \n<?xml version="1.0"?>\r\n${weights(weight(id, real(' 1.0E-4\r\n')))}\n`;
      expect(content(xml)).to.deep.equal(new Map([['007&amp;&lt;é', 0.0001]]));
    });

    it('treats blanks as XML does, and does not trim a label', () => {
      const xml = in2(nest('methodParameters/parameter name=" a\n\tb&#9;"/value/label', '\t \r\n&#13;'));
      expect(content(xml)).to.deep.equal([{ name: ' a  b\t', value: '\t \n\r' }]);
    });

    it('passes over instructions and unknown elements of any name', () => {
      const xml = in2(`<?note it's?><constructor/>${nest('criteria', '<criterion id="g"/>')}<?note it's?>`);
      expect(content(xml)).to.deep.equal([{ id: 'g' }]);
    });

    it('takes a style sheet before the root, an empty CDATA, and markup in an attribute', () => {
      const xml = in2(nest(`methodParameters/parameter name='">'/value/label`, '<![CDATA[]]>'));
      for (const start of ['', '<?xml-stylesheet href="a.xsl"?>', '<!-- <a> -->']) {
        expect(content(start + xml)).to.deep.equal([{ name: '">', value: '' }]);
      }
    });

    it('splits XMCDA 2 criteria, adding up their thresholds', () => {
      const xml = criterion(
        threshold('ind', 1),
        scale(nest('minimum/integer', 0)),
        '<thresholds/>',
        threshold('pref', 2),
        nest('criterionValue', real(3)),
      );
      expect(read(xml).fragments).to.deep.equal([
        fragment('criteria', [{ id: 'g' }]),
        fragment('criteriaScales', new Map([['g', new OrderedInterval('min', 0, Infinity)]])),
        fragment(
          'criteriaThresholds',
          new Map([
            [
              'g',
              new Map([
                ['ind', 1],
                ['pref', 2],
              ]),
            ],
          ]),
        ),
        fragment('criteriaValues', new Map([['g', 3]])),
      ]);
    });

    it('lets bare XMCDA 2 criteria serve for thresholds, and builds only what is asked for', () => {
      const xml = in2(
        nest('projectReference/title', 't') +
          nest('criteria', '<criterion id="g"/>') +
          nest('criteriaValues', weight('g', real('NaN'))),
      );
      const { fragments, children } = read(xml, { tags: ['criteriaThresholds'] });
      expect(fragments).to.deep.equal([fragment('criteriaThresholds', new Map())]);
      expect(children).to.deep.equal(['criteria', 'criteriaValues']);
    });

    it('reads ranks, whole numbers as such', () => {
      const xml = in2(nest('categories/category id="good"/rank/integer', 1));
      expect(content(xml, 'categoriesValues')).to.deep.equal(new Map([['good', integer(1)]]));
    });

    it('tells crisp, valued and partial pairs apart', () => {
      const value = nest('value id="g"/real', 1);
      expect(content(pairs(pair()))).to.deep.equal([{ row: 'a', column: 'b' }]);
      expect(content(pairs(pair(value)))[0].value).to.equal(1);
      expect(content(pairs(pair(nest('values', value))))[0].partials).to.deep.equal(new Map([['g', 1]]));
    });

    it('places cells by id, and leaves missing ones empty', () => {
      const table = content(
        in2(nest('performanceTable', row('a', cell('g', 1)), row('b', cell('h', 2), cell('g', 3)))),
      );
      expect([...table.numbers]).to.deep.equal([1, 3, NaN, 2]);
    });

    it('keeps both claims on one side of a profile', () => {
      const below = (id) =>
        nest('categoryProfile', nest('categoryID', id), nest('bounding/upperBound/alternativeID', 'p'));
      expect(content(in3(nest('categoriesProfiles', below('A'), below('B'))))).to.deep.equal([
        { profile: 'p', lower: 'A' },
        { profile: 'p', lower: 'B' },
      ]);
    });

    it('follows the empty heads and scale ids of XMCDA 4', () => {
      const xml = segments(point('head', 0, 0) + point('tail', 1, 2), `<head/>${point('tail', 3, 4)}`);
      expect(content(xml).get('g')).to.deep.equal([
        [0, 0],
        [1, 2],
        [3, 4],
      ]);
      const scales = (id, inner) => nest('criterionScales', nest('criterionID', id), nest('scales', inner));
      const shared = content(
        in4(
          nest(
            'criteriaScales',
            scales('g', nest('scaleID', 's')),
            scales('h', scale().replace('<scale', '$& id="s"')),
          ),
        ),
      );
      expect(shared.get('g').getPreferenceDirection()).to.equal('min');
    });

    it('tells once of each thing that it leaves behind', () => {
      const heard = [];
      const named = nest('value name="n"/real', 1);
      const xml = in2(
        `${nest('criteriaValues', nest('description/title', 't'), weight('g', named), weight('h', named))}\n<attributes/>`,
      );
      read(xml, { onSkip: (what, loss) => heard.push(`${loss}: ${what}`) });
      expect(heard).to.deep.equal([
        'detail: the attribute name of criteriaValues/criterionValue/value (line 1)',
        'detail: the element criteriaValues/description/title (line 1)',
        'data: the element attributes (line 2)',
      ]);
    });

    it('skips faulty items when errors are collected', () => {
      const errors = new XMCDAErrorsManager('COLLECT');
      const xml = `\n${weights(weight('g', real(1)), '\r\n', weight('g', real(2)), '\n', weight('h', real('INF')), weight('k', real(3)))}`;
      expect([...read(xml, { errors }).fragments[0].content]).to.deep.equal([
        ['g', 1],
        ['k', 3],
      ]);
      expect([...errors.getErrors()]).to.deep.equal([
        'Line 3, criterion "g": the id is repeated.',
        'Line 4, criterion "h": found "INF" where a finite number is expected.',
      ]);
    });

    const refusals = [
      ...['NaN', '1e999', '', '0x10', '1,5'].map((x) => [
        `the real "${x}"`,
        weights(weight('g', real(x))),
        /"g".*finite number/,
      ]),
      ['an empty id', weights(weight(' ', real(1))), /criterionID> is empty/],
      [
        'a zero denominator',
        weights(weight('g', nest('value/rational', nest('numerator', 1), nest('denominator', 0)))),
        /"g".*zero/,
      ],
      ['a repeated cell', in2(nest('performanceTable', row('a', cell('g', 1), cell('g', 1)))), /"a" on "g".*repeated/],
      [
        'a repeated row',
        in2(nest('performanceTable', row('a', cell('g', 1)), row('a', cell('h', 1)))),
        /"a".*repeated/,
      ],
      ['a repeated pair', pairs(pair(), pair()), /\("a", "b"\).*repeated/],
      ['a repeated threshold', criterion(threshold('veto', 1), threshold('veto', 2)), /"g".*"veto" is repeated/],
      ['two scales', criterion(scale(), scale()), /"g".*2 scales/],
      [
        'crossed bounds',
        criterion(scale(nest('minimum/real', 2), nest('maximum/real', 1))),
        /minimum 2 is above the maximum 1/,
      ],
      [
        'a jump',
        segments(point('head', 0, 0) + point('tail', 1, 2), point('head', 1, 3) + point('tail', 3, 4)),
        /"g".*discontinuous/,
      ],
      ['an unclosed tag', in2('\n<criteria>'), /not well-formed at line 2/],
      ['an undefined entity', weights(weight('&nbsp;', real(1))), /not well-formed/],
      ['text after the root', `${in2('')}${' '.repeat(way === 'whole' ? 1 : 70_000)}x`, /not well-formed/],
      ['a DOCTYPE', `<!DOCTYPE x>${in2('')}`, /DOCTYPE/],
      ['deep nesting', in2('<a>'.repeat(64) + '</a>'.repeat(64)), /64 deep/],
      ['no text', '', /not well-formed/],
      ['another root', '<html/>', /not an XMCDA document/],
      ['an unknown namespace', '<xmcda xmlns="urn:x"></xmcda>', /"urn:x"/],
    ];
    for (const [what, xml, message] of refusals) {
      it(`refuses ${what}`, () => expect(() => read(xml)).to.throw(InvalidInputError, message));
    }
  });
}

describe('readXmcda on a long document', () => {
  const ids = Array.from({ length: 60 }, (_, i) => `é${i}😀`);
  const table = fragment(
    'performanceTable',
    PerformanceTable.of(ids, ids, (i, j) => i / (j + 1)),
    { comment: 'long' },
  );
  const relation = fragment(
    'alternativesMatrix',
    ids.flatMap((row, value) => ids.map((column) => ({ row, column, value }))),
  );
  const list = fragment('alternatives', [{ id: 'a' }]);

  for (const version of ['2.2.3', '4.0.0']) {
    it(`reads or passes over each tag of ${version}`, () => {
      const xml = writeXmcda({ version, fragments: [list, table, relation] });
      expect(readXmcda(xml).fragments).to.deep.equal([list, table, relation]);
      for (const one of [list, table, relation])
        expect(readXmcda(xml, { tags: [one.tag] }).fragments).to.deep.equal([one]);
      expect(() => readXmcda(xml.slice(0, -40), { tags: [] })).to.throw(InvalidInputError, /not well-formed/);
    });
  }

  it('refuses a table that would be a vast field of empty cells', () => {
    const diagonal = Array.from({ length: 2500 }, (_, i) => row(i, cell(i, 1)));
    expect(() => readXmcda(in2(nest('performanceTable', ...diagonal)))).to.throw(
      InvalidInputError,
      /only 2500 performances/,
    );
  });
});

describe('readOther', () => {
  it('gives the text untrimmed', () =>
    expect(readOther(in2('<other>\t<![CDATA[a<b]]>\n1&amp;</other>'))).to.equal('\ta<b\n1&'));
  it('refuses a document without it', () =>
    expect(() => readOther(in2('<criteria/>'))).to.throw(InvalidInputError, /<other>/));
});
