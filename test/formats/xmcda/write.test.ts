import { expect } from 'chai';
import { readXmcda } from '../../../src/formats/xmcda/read.js';
import { writeXmcda } from '../../../src/formats/xmcda/write.js';
import { InvalidInputError } from '../../../src/model/errors.js';
import { fragment } from '../../../src/model/fragment.js';
import { OrderedInterval } from '../../../src/model/ordered-interval.js';
import { integer } from '../../../src/model/value.js';
import { nest } from './samples.js';

const write = (version, ...fragments) => writeXmcda({ version, fragments }).replace(/\n */g, '');
const score = (value, id = 'a') => fragment('alternativesValues', new Map([[id, value]]));
const scales = (direction) => fragment('criteriaScales', new Map([['g', OrderedInterval.newDirection(direction)]]));

describe('writeXmcda', () => {
  it('writes the text that old clients match', () => {
    expect(write('2.1.0', score(0.75))).to.equal(
      '<?xml version="1.0" encoding="UTF-8"?><xmcda:XMCDA xmlns:xmcda="http://www.decision-deck.org/2009/XMCDA-2.1.0">' +
        nest('alternativesValues/alternativeValue', nest('alternativeID', 'a'), nest('value/real', 0.75)) +
        '</xmcda:XMCDA>',
    );
  });

  it('answers in an unofficial namespace when given one', () => {
    const namespace = 'http://www.decision-deck.org/2016/XMCDA-3.0.2';
    expect(writeXmcda({ version: '3.0.2', namespace, fragments: [] })).to.include(`"${namespace}"`);
  });

  it('writes an empty list as a root with no child, but empty pairs in XMCDA 2', () => {
    expect(write('3.1.0', fragment('alternatives', []), fragment('alternativesMatrix', []))).to.match(
      /3\.1\.0"><\/xmcda:XMCDA>$/,
    );
    expect(write('2.1.0', fragment('alternativesMatrix', []))).to.include(nest('alternativesComparisons', '<pairs/>'));
  });

  it('puts scales into the criteria of XMCDA 2, without making a criterion take part', () => {
    expect(write('2.1.0', scales('max'), fragment('criteria', [{ id: 'h', active: true }]))).to.include(
      nest(
        'criteria',
        nest('criterion id="h"/active', true),
        nest('criterion id="g"', nest('active', false), nest('scale/quantitative/preferenceDirection', 'max')),
      ),
    );
  });

  it('puts ranks, and no other values, into the categories of XMCDA 2', () => {
    const withValue = (value) =>
      write('2.1.0', fragment('categories', [{ id: 'A' }]), fragment('categoriesValues', new Map([['A', value]])));
    expect(withValue(integer(1)))
      .to.include(nest('category id="A"/rank/integer', 1))
      .and.not.include('categoriesValues');
    expect(withValue(0.5)).to.include('<category id="A"/>').and.include('<categoriesValues>');
  });

  it('writes rows in XMCDA 2 on request', () => {
    expect(
      write('2.2.0', fragment('criteriaMatrix', [{ row: 'g', column: 'h', value: null }], { asRows: true })),
    ).to.include(
      nest(
        'criteriaMatrix/row',
        nest('criterionID', 'g'),
        nest('column', nest('criterionID', 'h'), nest('value', '<NA/>')),
      ),
    );
  });

  it('merges lists from XMCDA 3 on, and tells of the names that this costs', () => {
    const heard = [];
    const fragments = [
      fragment('alternatives', [{ id: 'a' }], { concept: 'REAL' }),
      fragment('alternatives', [{ id: 'p' }, { id: 'a', name: 'A' }]),
    ];
    const xml = writeXmcda({ version: '3.1.0', fragments }, { onSkip: (what) => heard.push(what) });
    expect(readXmcda(xml).fragments).to.deep.equal([fragment('alternatives', [{ id: 'a', name: 'A' }, { id: 'p' }])]);
    expect(heard).to.deep.equal(['the concept "REAL" of alternatives']);
  });

  it('writes a whole number beyond 32 bits as a real', () => {
    expect(write('3.1.0', score(integer(2 ** 31)))).to.include('<real>2147483648</real>');
  });

  it('replaces in a message what XML cannot hold', () => {
    expect(write('2.1.0', fragment('programExecutionResult', [{ level: 'error', text: 'a\0\uD800<' }]))).to.include(
      nest('errorMessage/text', 'a\uFFFD\uFFFD&lt;'),
    );
  });

  it('never writes a number that is not finite', () => {
    for (const x of [NaN, Infinity, integer(NaN), { kind: 'rational', numerator: 1, denominator: 0 }]) {
      expect(() => write('3.1.0', score(x))).to.throw(/not a finite number/);
    }
  });

  const refusals = [
    [
      '3.1.0',
      [score({ kind: 'image', base64: 'AAAA' })],
      /alternativesValues: alternative "a": XMCDA 3.1.0 cannot hold an image/,
    ],
    ['2.2.3', [score({ kind: 'interval', lower: 0, upper: 1, upperOpen: true })], /open bound/],
    ['2.2.3', [score({ kind: 'valuedLabel', label: 'fair', value: 0.5 })], /"fair"/],
    [
      '2.2.3',
      [
        fragment(
          'criteriaThresholds',
          new Map([['g', new Map([['veto', { slope: 1, intercept: 0, type: 'inverse' }]])]]),
        ),
      ],
      /"g".*inverse/,
    ],
    ['2.2.3', [scales('max'), scales('min')], /"g".*several criteriaScales/],
    ['2.1.0', [fragment('programParameters', [{ id: 'p', value: [1, 2] }])], /"p".*several values/],
    ['3.1.0', [scales(undefined)], /"g".*preference direction/],
    ['3.1.0', [true, false].map((active) => fragment('criteria', [{ id: 'g', active }])), /two different entries/],
    ['3.1.0', [score(1, 'a\u0001')], /U\+0001/],
    ['3.1.0', [score('\uD800')], /U\+D800/],
  ];
  for (const [version, fragments, message] of refusals) {
    it(`refuses in ${version}: ${message.source}`, () =>
      expect(() => write(version, ...fragments)).to.throw(InvalidInputError, message));
  }
});
