import { InvalidInputError, quote } from '../../model/errors.js';
import { fragmentsOf } from '../../model/fragment.js';
import { didYouMean } from '../../model/suggest.js';
import type { Figure } from '../../pictures/figure.js';
import { MOST_PAIRWISE_UNASKED, type Payloads, type Solution } from '../compute.js';
import type { Payload } from '../port.js';
import type { Declaration } from '../service.js';
import { type Charts, type Plot, type Reader, type Rule, rules } from './picture-rules.js';

export interface Picture {
  readonly name: string;
  readonly title: string;
  /** The outputs that it is drawn from. They need not be asked for. */
  readonly outputs: readonly string[];
}

interface Offer {
  readonly rule: Rule;
  readonly ports: readonly string[];
}

function offersOf({ inputs, outputs }: Declaration): Offer[] {
  const offers: Offer[] = [];
  for (const rule of rules) {
    const matches = rule.needs.map(([name, tag]) =>
      Object.keys(outputs).filter((port) => {
        const { step, pairwise } = outputs[port].traits;
        const isNamed = typeof name === 'string' ? port === name : name.test(port) && !step && !pairwise;
        return isNamed && outputs[port].tag === tag;
      }),
    );
    const applies = matches.every(({ length }) => length > 0) && (rule.inputs ?? []).every((port) => port in inputs);
    const isCovered = offers.some((offer) => rule.lastResort || offer.rule.name === rule.name);
    if (applies && !isCovered) offers.push({ rule, ports: matches.flat() });
  }
  return offers;
}

/** The pictures that a service offers, the usual one first. */
export function picturesOf(service: Declaration): Picture[] {
  return offersOf(service).map(({ rule: { name, title }, ports }) => ({ name, title, outputs: ports }));
}

/** Why the service cannot draw that picture, or any, whatever the problem. */
export function whyNoPicture(service: Declaration, name?: string): string | undefined {
  const names = picturesOf(service).map((picture) => picture.name);
  if (names.length === 0) return `${service.name} has nothing to draw.`;
  if (name === undefined || names.includes(name)) return undefined;
  return `${service.name} has no picture ${quote(name)}.${didYouMean(name, names)} Its pictures are ${names.join(', ')}.`;
}

function readerOf(payloadOn: (port: string) => Payload | undefined): Reader {
  return (port, tag) => fragmentsOf(payloadOn(port)?.fragments ?? [], tag)[0]?.content as never;
}

const loadCharts = (): Promise<Charts> => import('../../pictures/index.js');

/** The SVG of the picture of that name, or of the first that this problem allows. It fits in an `Encoder`. */
export async function draw(
  { outputs, outputOf }: Solution,
  { service, inputs }: { readonly service: Declaration; readonly inputs: Payloads },
  name?: string,
): Promise<string> {
  const reason = whyNoPicture(service, name);
  if (reason) throw new InvalidInputError(reason);
  const charts = await loadCharts();
  const output = readerOf((port) => outputs.get(port) ?? outputOf?.(port));
  const input = readerOf((port) => inputs.get(port));
  const offers = offersOf(service).filter(({ rule }) => name === undefined || rule.name === name);
  for (const { rule, ports } of offers) {
    const figure = await rule.draw(charts, { input, output, ports });
    if (figure === undefined) continue;
    if (typeof figure === 'string') return figure;
    const lead = rule.described ? [service.outputs[ports[0]].traits.description] : [];
    return charts.frame(`${rule.title} (${service.name})`, figure, lead);
  }
  const [{ rule, ports }] = offers;
  const isPairwise = ports.some((port) => service.outputs[port].traits.pairwise);
  const needs = isPairwise
    ? `from 2 to ${MOST_PAIRWISE_UNASKED} alternatives, or ${ports.join(' and ')} named in outputs`
    : `numbers in ${[...ports, ...(rule.inputs ?? [])].join(' and ')}`;
  throw new InvalidInputError(`the picture ${rule.name} cannot be drawn for this problem: it needs ${needs}.`);
}

export async function toPng(svg: string): Promise<Uint8Array> {
  return (await import('../../pictures/png.js')).toPng(svg);
}

/** For a service whose result is itself a picture. */
export async function plot(title: string, build: (charts: Charts) => Promise<Figure>): Promise<Plot> {
  const charts = await loadCharts();
  const svg = charts.frame(title, await build(charts));
  return { kind: 'image', base64: Buffer.from(await toPng(svg)).toString('base64'), svg };
}
