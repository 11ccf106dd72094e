import { expect } from 'chai';
import { catalogue } from '../../services/index.js';
import { TITLES } from '../../services/well-known.js';
import { fetchJson, useServer } from '../support/server.js';

describe('what the server does for the page', () => {
  const server = useServer();
  const upload = (text, query = '') => fetchJson(`${server.url}/page/upload${query}`, text);

  it('features only services that exist', () => {
    expect([...TITLES.keys()].filter((name) => !catalogue.find(name))).to.deep.equal([]);
  });

  it('keeps the order of rows whose ids are numbers', async () => {
    const { json } = await upload('id;price\n30;1,5\n4;2\n');
    const form = { columns: ['price'], rows: { 30: [1.5], 4: [2] } };
    expect(json.parts).to.deep.equal([{ port: 'performanceTable', tag: 'performanceTable', form, order: ['30', '4'] }]);
  });

  it('refuses a bad upload with its cause', async () => {
    for (const [text, query, cause] of [
      ['', '', /empty/],
      ['<a>', '', /XMCDA|line 1/i],
      ['{"wieghts": {}}', '', /weights/],
      ['a,1', '?service=saw&port=constructor', /saw has no input "constructor"/],
      ['a,1', '?service=nothing&port=weights', /no service "nothing"/],
    ]) {
      const { status, json } = await upload(text, query);
      expect([status, json.messages[0].text], text).to.satisfy(([code, said]) => code === 422 && cause.test(said));
    }
  });

  it('reports the best of a long ranking, and all of it in the files', async () => {
    const problem = `,gain\ndirection,max\nweight,1\n${Array.from({ length: 1200 }, (_, i) => `a${i},${i + 1}\n`).join('')}`;
    const { json } = await fetchJson(`${server.url}/api/saw?format=report&outputs=explain`, { problem });
    const [{ rows, rowCount }] = json.tables;
    expect([rows.length, rowCount, rows[0][0]]).to.deep.equal([1000, 1200, 'a1199']);
    expect(json.steps.map(({ title }) => title)).to.include('normalized');
    expect(json.pictures[0].svg).to.match(/^<svg/);
    expect(json.files.map(({ text }) => new Set(text.match(/\ba\d+\b/g)).size)).to.deep.equal([1200, 1200]);
  });
});
