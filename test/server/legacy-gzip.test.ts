import { expect } from 'chai';
import { useServer } from '../support/server.js';
import { envelope } from '../support/soap.js';

describe('an answer in the legacy dialect', () => {
  const server = useServer();

  it('is compressed only when it is large', async () => {
    for (const [n, encoding] of [
      [5, null],
      [500, 'gzip'],
    ]) {
      const problem = `,x\ndirection,max\nweight,1\n${Array.from({ length: n }, (_, i) => `a${i},${i}`).join('\n')}`;
      const body = envelope('solve', { problem });
      const response = await fetch(`${server.url}/soap/topsis.py`, {
        method: 'POST',
        body,
        headers: { 'Accept-Encoding': 'gzip' },
      });
      expect(response.headers.get('content-encoding')).to.equal(encoding);
      expect(await response.text()).to.include(`a${n - 1}&lt;`);
    }
  });
});
