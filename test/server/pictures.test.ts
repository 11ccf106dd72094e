import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import { readPng, readSvg } from '../support/pictures.js';
import { fetchJson, useServer } from '../support/server.js';

describe('pictures at the JSON API', () => {
  const server = useServer();
  const post = (path) => fetch(`${server.url}/api/${path}`, { method: 'POST', body: JSON.stringify(offers) });

  it('come as SVG or PNG', async () => {
    const svg = await post('topsis?format=svg&picture=ranking');
    expect(svg.headers.get('content-type')).to.equal('image/svg+xml; charset=utf-8');
    expect(readSvg(await svg.text()).boxes).to.have.lengthOf(4);
    const png = await post('topsis?format=png');
    expect(png.headers.get('content-type')).to.equal('image/png');
    expect(readPng(await png.arrayBuffer()).inked).to.be.above(10_000);
  });

  it('are refused in JSON', async () => {
    for (const [path, body, code, words] of [
      ['topsis?format=svg&picture=gaia', offers, 400, 'scores, ranking'],
      ['topsis?picture=scores', offers, 400, 'svg or png'],
      ['convertXMCDA?format=png', {}, 400, 'nothing to draw'],
      ['topsis?format=svg', { ...offers, weights: null }, 422, 'weights'],
      ['maut?format=svg&picture=functions', offers, 422, 'valueFunctions'],
    ]) {
      const { status, json } = await fetchJson(`${server.url}/api/${path}`, body);
      expect(status, path).to.equal(code);
      expect(json.messages[0].text).to.include(words);
    }
  });
});
