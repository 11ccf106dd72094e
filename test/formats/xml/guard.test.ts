import { expect } from 'chai';
import fc from 'fast-check';
import { guardXml } from '../../../src/formats/xml/guard.js';
import { LimitError } from '../../../src/model/errors.js';

describe('guardXml', () => {
  it('refuses a DOCTYPE wherever it stands, with its line', () => {
    for (const before of ['\n\n', '<?xml version="1.0"?>\r\n<!-- > -->\r\n', '<?a "?>\r<a>\r']) {
      expect(() => guardXml(`${before}<!DOCTYPE a [<!ENTITY b "c">]><a/>`)).to.throw(LimitError, /^Line 3: a DOCTYPE/);
    }
  });

  it('lets the word pass as text', () => {
    const text = '<a><!-- <!DOCTYPE a> --><![CDATA[<!DOCTYPE a>]]>&lt;!DOCTYPE a><?b <!DOCTYPE a>?></a>';
    expect(() => guardXml(text)).not.to.throw();
  });

  it('measures the depth exactly, whatever looks like a tag', () => {
    const noise = fc.constantFrom('', '<!--</a>-->', '<!--><a>-->', '<![CDATA[<a></a></a>]]>', '<?b <a>?>', '/>', '"');
    const start = fc.constantFrom('<a>', '<a b="/>">', `<a b='">' c="/">`, '<a\n>');
    fc.assert(
      fc.property(fc.array(fc.tuple(start, noise), { minLength: 1 }), (levels) => {
        const text = `${levels.flat().join('')}<b/><b></b><b />${'</a>'.repeat(levels.length)}`;
        guardXml(text, { maxDepth: levels.length + 1 });
        expect(() => guardXml(text, { maxDepth: levels.length })).to.throw(LimitError, '--max-depth');
      }),
      { seed: 1 },
    );
  });

  it('leaves unfinished markup to the parser', () => {
    for (const text of ['<', '<a b="', '<!--', '<![CDATA[', '<?', '<!']) expect(() => guardXml(text)).not.to.throw();
  });
});
