import { read } from '@e965/xlsx';
import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import { fetchJson, useServer } from '../support/server.js';

describe('the formats for people, over HTTP', () => {
  const server = useServer();
  const post = (path, body = offers) =>
    fetch(`${server.url}/api/${path}`, { method: 'POST', body: JSON.stringify(body) });

  it('are a workbook, LaTeX and Markdown', async () => {
    const book = await post('topsis?format=xlsx');
    expect(book.headers.get('content-type')).to.include('spreadsheetml');
    expect(read(await book.arrayBuffer()).SheetNames).to.deep.equal(['scores', 'ranks']);
    expect(await (await post('topsis?format=latex')).text()).to.include('\\toprule');
    expect(await (await post('topsis?format=markdown')).text()).to.include('| Alternative |');
  });

  it('and a report, which serves as the problem', async () => {
    const report = await post('criticWeights?format=html');
    expect(report.headers.get('content-type')).to.equal('text/html; charset=utf-8');
    const again = await fetchJson(`${server.url}/api/criticWeights`, { problem: await report.text() });
    expect(again.json.weights).to.have.keys(offers.performanceTable.columns);
    expect(again.json.weights).to.deep.equal((await (await post('criticWeights')).json()).weights);
  });

  it('give way to JSON in a refusal', async () => {
    const { status, json } = await fetchJson(`${server.url}/api/topsis?format=html`, { ...offers, weights: null });
    expect([status, json.messages[0].port]).to.deep.equal([422, 'weights']);
  });
});
