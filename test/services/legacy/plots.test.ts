import { expect } from 'chai';
import { catalogue } from '../../../services/index.js';
import { defaultLimits } from '../../../src/model/limits.js';
import { asXmcda, execute } from '../../../src/engine/execute.js';
import { asDocuments } from '../../support/documents.js';
import { expectRefusal } from '../../support/expect.js';
import { pictureOf, readPng } from '../../support/pictures.js';

const VALUES = 'plotAlternativesValues-ITTB';
const TABLE = 'plotNumericPerformanceTable-ITTB';
const alternativesValues = { a10: 1, a2: 3, a1: 4 };
const ids = Object.keys(alternativesValues);

async function answerOf(name, json) {
  const service = catalogue.get(name);
  const inputs = asDocuments(service, json, '2.2.1');
  return (await execute(service, { inputs }, asXmcda, { limits: defaultLimits })).answer;
}

function imageIn(document) {
  const [, base64] = /<alternativeValue>.*<value>\s*<image>([\w+/=]+)<\/image>/s.exec(document);
  return readPng(Buffer.from(base64, 'base64'));
}

const plotted = (methodPlotOptions, more = {}) => pictureOf(VALUES, { alternativesValues, methodPlotOptions, ...more });

describe(VALUES, () => {
  it("answers NarssSDSS's options with the messages, then a PNG", async () => {
    const blanks = ['initial_color', 'final_color', 'chart_title', 'domain_axis', 'range_axis'].map((id) => [id, '']);
    const chosen = { chart_type: 'barChart', order_by: 'values', order: 'increasing', use_color: 'false' };
    const methodPlotOptions = { ...chosen, ...Object.fromEntries(blanks) };
    const answer = await answerOf(VALUES, { alternatives: ids, alternativesValues, methodPlotOptions });
    expect(Object.keys(answer)).to.deep.equal(['messages', 'alternativesValuesPlot']);
    expect(imageIn(answer.alternativesValuesPlot).inked).to.be.above(10_000);
  });

  it('orders by value, id or name, and leaves out who is not listed', async () => {
    expect((await plotted({ order: '' })).order(ids)).to.deep.equal(['a10', 'a2', 'a1']);
    expect((await plotted({ order_by: 'id' })).order(ids)).to.deep.equal(['a1', 'a2', 'a10']);
    const alternatives = `<x:XMCDA xmlns:x="http://www.decision-deck.org/2012/XMCDA-2.2.1"><alternatives>
      <alternative id="a1" name="Évry"/><alternative id="a10" name="Zug"/></alternatives></x:XMCDA>`;
    const { description } = await plotted({ order_by: 'name', order: 'decreasing' }, { alternatives });
    expect(description).to.equal('Zug (a10): 1.\nÉvry (a1): 4.');
  });

  it('takes titles and colours', async () => {
    const titles = { chart_title: '<b>&', domain_axis: '"flats', range_axis: "'+datum.x+'" };
    const { texts, svg } = await plotted({
      ...titles,
      use_color: true,
      initial_color: '#000000',
      final_color: '#0000FE',
    });
    expect(texts).to.include.members(Object.values(titles));
    expect(svg).to.include('fill="#00007f"');
    await expectRefusal(plotted({ initial_color: 'url(x)' }), 'methodPlotOptions', 'initial_color');
  });

  it('gives the shares of a pie, which has no negative slice', async () => {
    const pie = { chart_type: 'pieChart' };
    expect((await plotted(pie)).texts).to.include.members(['1. a10: 1 (12.5%)', '3. a1: 4 (50%)']);
    await expectRefusal(plotted(pie, { alternativesValues: { a: -1, b: 2 } }), '"a" is -1');
    await expectRefusal(plotted(pie, { alternativesValues: { a: 0 } }), 'sum to 0');
    await expectRefusal(plotted({}, { alternativesValues: { a: 1e308, b: -1e308 } }), 'too large');
    await expectRefusal(plotted({}, { alternativesValues: { a: 'good' } }), '"a"', 'expected a number');
  });
});

describe(TABLE, () => {
  const performanceTable = { columns: ['x', 'y', 'z'], rows: { a: [1, -2, 'good'], b: [3, null, 1] } };

  it('answers with the PNG first', async () => {
    const answer = await answerOf(TABLE, catalogue.get(TABLE).example);
    expect(Object.keys(answer)).to.deep.equal(['performanceTablePlot', 'messages']);
    expect(imageIn(answer.performanceTablePlot).inked).to.be.above(10_000);
  });

  it('marks an empty cell, and refuses a label', async () => {
    const { row } = await pictureOf(TABLE, { performanceTable, criteria: ['x', 'y'] });
    expect([row('a'), row('b')]).to.deep.equal([['a', '1', '−2'], ['b', '3', 'no value']]); // prettier-ignore
    await expectRefusal(pictureOf(TABLE, { performanceTable }), '"a" has "good" on "z"');
  });
});
