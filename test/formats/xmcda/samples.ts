import { namespaceOf } from '../../../src/formats/xmcda/versions.js';

export const in2 = (body) => `<x:XMCDA xmlns:x="${namespaceOf('2.2.2')}">${body}</x:XMCDA>`;
export const in3 = (body) => `<x:XMCDA xmlns:x="${namespaceOf('3.1.0')}">${body}</x:XMCDA>`;
export const in4 = (body) => `<xmcda xmlns="${namespaceOf('4.0.0')}">${body}</xmcda>`;

/** `nest('a/b', 'x')` is `<a><b>x</b></a>`. */
export const nest = (path, ...content) =>
  path.split('/').reduceRight((inner, tag) => `<${tag}>${inner}</${tag.split(' ')[0]}>`, content.join(''));

/** The same document, long enough to be streamed. */
export const lengthened = (xml) => xml.replace(/<(x:XMCDA|xmcda)[^>]*>/, `$&<!--${'.'.repeat(40_000)}-->`);
