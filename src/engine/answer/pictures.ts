import { InvalidInputError, quote } from '../../model/errors.js';
import { didYouMean } from '../../model/suggest.js';
import type { Image } from '../../model/value.js';
import type { Figure } from '../../pictures/figure.js';
import { MOST_PAIRWISE_UNASKED, type Solution } from '../compute.js';
import type { Declaration } from '../service.js';
import { valueBars } from './charts.js';
import { type Picture, pictureOn } from './presentation.js';

/** Bars of the first value by alternative, as the plainest picture that a result can have. */
function plainPicture({ outputs }: Declaration): Picture[] {
  const port = Object.keys(outputs).find((name) => {
    const { step, pairwise, lists } = outputs[name].traits;
    return outputs[name].tag === 'alternativesValues' && !step && !pairwise && !lists;
  });
  if (port === undefined) return [];
  const draw: Picture<Record<string, never>>['draw'] = (result, solved) =>
    valueBars.draw(outputs[port].write(result[port]).fragments[0]?.content as never, solved);
  return [{ ...valueBars, outputs: [port], draw }];
}

/** The pictures that a service and its outputs declare, the usual one first. */
export function picturesOf(service: Declaration): Picture[] {
  const { pictures: own = [], outputs } = service;
  const carried = Object.entries(outputs).flatMap(([port, { traits }]) =>
    traits.chart ? pictureOn(port, traits.chart) : [],
  );
  const all: Picture[] = [
    ...[...own, ...carried].filter(({ secondary }) => !secondary),
    ...[...carried, ...own].filter(({ secondary }) => secondary),
  ];
  if (all.length === 0) return plainPicture(service);
  return all.filter(({ name }, k) => all.findIndex((one) => one.name === name) === k);
}

/** Why the service cannot draw that picture, or any, whatever the problem. */
export function whyNoPicture(service: Declaration, name?: string): string | undefined {
  const names = picturesOf(service).map((picture) => picture.name);
  if (names.length === 0) return `${service.name} has nothing to draw.`;
  if (name === undefined || names.includes(name)) return undefined;
  return `${service.name} has no picture ${quote(name)}.${didYouMean(name, names)} Its pictures are ${names.join(', ')}.`;
}

async function framed(title: string, figure: Figure, lead?: readonly string[]): Promise<string> {
  return (await import('../../pictures/figure.js')).frame(title, figure, lead);
}

export interface Subject {
  readonly service: Declaration;
  /** Whether the title names the service, as a picture that travels alone must. */
  readonly isCredited?: boolean;
}

/** The SVG of the picture of that name, or of the first that this problem allows. It fits in an `Encoder`. */
export async function draw(
  { solved }: Solution,
  { service, isCredited = true }: Subject,
  name?: string,
): Promise<string> {
  const reason = whyNoPicture(service, name);
  if (reason) throw new InvalidInputError(reason);
  const pictures = picturesOf(service).filter((picture) => name === undefined || picture.name === name);
  for (const { title, outputs, described, draw } of pictures) {
    const figure = solved?.has(outputs[0]) ? await draw(solved.result as never, solved) : undefined;
    if (figure === undefined) continue;
    if (typeof figure === 'string') return figure;
    return framed(
      isCredited ? `${title} (${service.name})` : title,
      figure,
      described ? [service.outputs[outputs[0]].traits.description] : [],
    );
  }
  const [{ name: first, outputs, inputs = [] }] = pictures;
  const needs = outputs.some((port) => service.outputs[port].traits.pairwise)
    ? `from 2 to ${MOST_PAIRWISE_UNASKED} alternatives, or ${outputs.join(' and ')} named in outputs`
    : `numbers in ${[...outputs, ...inputs].join(' and ')}`;
  throw new InvalidInputError(`the picture ${first} cannot be drawn for this problem: it needs ${needs}.`);
}

export async function toPng(svg: string): Promise<Uint8Array> {
  return (await import('../../pictures/png.js')).toPng(svg);
}

/** A picture that a service has drawn itself. */
export interface Plot extends Image {
  readonly svg: string;
}

/** For a service whose result is itself a picture. */
export async function plot(
  title: string,
  build: (charts: typeof import('../../pictures/index.js')) => Promise<Figure>,
): Promise<Plot> {
  const svg = await framed(title, await build(await import('../../pictures/index.js')));
  return { kind: 'image', base64: Buffer.from(await toPng(svg)).toString('base64'), svg };
}
