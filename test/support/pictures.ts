import { expect } from 'chai';
import { crc32, inflateSync } from 'node:zlib';
import { SaxesParser } from 'saxes';
import { catalogue } from '../../services/index.js';
import { InvalidInputError } from '../../src/model/errors.js';
import { defaultLimits } from '../../src/model/limits.js';
import { execute } from '../../src/engine/execute.js';
import { draw } from '../../src/engine/answer/pictures.js';

/** Parses an SVG strictly. A text has the position that its transforms give it. */
export function readSvg(svg) {
  const parser = new SaxesParser();
  const elements = [];
  const open = [{ x: 0, y: 0, texts: [] }];
  parser.on('opentag', ({ name, attributes }) => {
    const [, dx = 0, dy = 0] = /translate\(([^,]+),([^)]+)\)/.exec(attributes.transform ?? '') ?? [];
    const { x, y } = open.at(-1);
    const at = { x: x + Number(dx) + Number(attributes.x ?? 0), y: y + Number(dy) + Number(attributes.y ?? 0) };
    open.push({ name, attributes, ...at, text: '', texts: [] });
    elements.push(open.at(-1));
  });
  parser.on('text', (text) => {
    open.at(-1).text += text;
    if (text.trim()) open.forEach(({ texts }) => texts.push(text));
  });
  parser.on('closetag', () => open.pop());
  parser.write(svg).close();
  const named = (...names) => elements.filter(({ name }) => names.includes(name));
  const ofClass = (kind) => elements.filter(({ attributes }) => attributes.class === kind);
  const labels = named('text', 'tspan').filter(({ text }) => text !== '');
  return {
    elements,
    labels,
    width: Number(elements[0].attributes.width),
    height: Number(elements[0].attributes.height),
    title: named('title')[0].text,
    description: named('desc')[0].text,
    texts: labels.map(({ text }) => text),
    shown: labels.map(({ text }) => text).join(' '),
    boxes: ofClass('box').map(({ texts }) => texts),
    arcs: ofClass('arc').length,
    /** The texts on the line of this one, from left to right. */
    row: (text) =>
      labels
        .filter(({ y }) => Math.abs(y - labels.find((one) => one.text === text).y) < 2)
        .sort((a, b) => a.x - b.x)
        .map((one) => one.text),
    /** Those of these texts that are shown, from the top. */
    order: (texts) =>
      labels
        .filter(({ text }) => texts.includes(text))
        .sort((a, b) => a.y - b.y)
        .map(({ text }) => text),
  };
}

export async function pictureOf(name, inputs = catalogue.get(name).example, picture = undefined) {
  const encode = (solution, context) => (solution.outputs.size > 0 ? draw(solution, context, picture) : '');
  const { status, answer, messages } = await execute(catalogue.get(name), { inputs }, encode, {
    limits: defaultLimits,
  });
  if (status !== 'done') throw new InvalidInputError(messages[0].text);
  return { svg: answer, ...readSvg(answer) };
}

function paeth(left, up, corner) {
  const gap = (one) => Math.abs(left + up - corner - one);
  return [left, up, corner].reduce((best, one) => (gap(one) < gap(best) ? one : best));
}

/** Decodes an RGBA PNG by its specification, and counts the pixels that are not white. */
export function readPng(bytes) {
  const png = Buffer.from(bytes);
  expect(png.toString('latin1', 0, 8)).to.equal('\x89PNG\r\n\x1a\n');
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  expect([png[24], png[25]]).to.deep.equal([8, 6]);
  const parts = [];
  for (let at = 8, end; at < png.length; at = end + 4) {
    end = at + 8 + png.readUInt32BE(at);
    expect(crc32(png.subarray(at + 4, end))).to.equal(png.readUInt32BE(end));
    if (png.toString('latin1', at + 4, at + 8) === 'IDAT') parts.push(png.subarray(at + 8, end));
  }
  const data = inflateSync(Buffer.concat(parts));
  const stride = 4 * width + 1;
  expect(data.length).to.equal(stride * height);
  let inked = 0;
  for (let start = 0; start < data.length; start += stride) {
    const filter = data[start];
    for (let at = start + 1; at < start + stride; at++) {
      const hasLeft = at - start > 4;
      const left = hasLeft ? data[at - 4] : 0;
      const up = data[at - stride] ?? 0;
      if (filter === 4) data[at] += paeth(left, up, hasLeft ? (data[at - stride - 4] ?? 0) : 0);
      else data[at] += filter === 3 ? (left + up) >> 1 : filter === 2 ? up : filter * left;
      if ((at - start) % 4 === 1 && data[at] < 200) inked++;
    }
  }
  return { width, height, inked };
}
