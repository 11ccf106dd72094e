import fc from 'fast-check';
import { familyOf, NAMESPACES } from '../../src/formats/xmcda/versions.js';
import { SEEDS } from './seeds.js';
import { descendants, parseElements, write, type Element } from './tree.js';

const TEXTS = [
  '',
  ' ',
  'x',
  '0',
  ' 7 ',
  '-2.5',
  '1,5',
  '1.0E-4',
  '1e400',
  'NaN',
  'INF',
  '2147483648',
  'true',
  'True',
  'max',
  ' min',
  'error',
  'direct',
  'AAE',
];
const ATTRIBUTES = ['id', 'name', 'mcdaConcept', 'open', 'level', 'creationDate', 'instanceID', 'colour'];
const [DESCRIPTION] = parseElements('<description/>');

type Pick = <T>(choices: readonly T[]) => T;

/** `donors` are pools of elements to graft; the first holds the children of the root. */
function mutate(root: Element, donors: Element[][], pick: Pick): void {
  const places = descendants(root);
  if (places.length === 0) return;
  const { element, parent } = pick(places);
  const siblings = parent.children;
  const at = siblings.indexOf(element);
  // Lists that our schemas skip have no seed, so none of them comes to stand under the root.
  const donor = () => structuredClone(parent === root ? pick(donors[0]) : pick(pick(donors)));
  const spoilText = () => (pick(places.filter((place) => place.element.text !== '')) ?? { element }).element;
  pick([
    () => siblings.splice(at, 1),
    () => siblings.splice(at, 0, structuredClone(element)),
    () => siblings.splice(at + 1, 0, ...siblings.splice(at, 1)),
    () => (element.name = donor().name),
    () => siblings.splice(at + pick([0, 1]), 0, donor()),
    () => siblings.splice(at, 1, donor()),
    () => (element.children = []),
    () => element.children.unshift(structuredClone(DESCRIPTION)),
    () => (element.text = pick(TEXTS)),
    () => (spoilText().text = pick(TEXTS)),
    () => (element.attributes = {}),
    () => (pick([element, element, element, root]).attributes[pick(ATTRIBUTES)] = pick(TEXTS)),
    () => (element.attributes[pick(ATTRIBUTES.slice(0, 3))] = 'a'),
  ])();
}

function rootOf(namespace: string, seed: Element): Element {
  const children = [structuredClone(seed)];
  return namespace.endsWith('4.0.0')
    ? { name: 'xmcda', attributes: { xmlns: namespace }, text: '', children }
    : { name: 'x:XMCDA', attributes: { 'xmlns:x': namespace }, text: '', children };
}

const seedsFor = (namespace: string) => SEEDS[familyOf(NAMESPACES.get(namespace))];

export function seedDocuments(namespace: string): string[] {
  return seedsFor(namespace).map((seed) => write(rootOf(namespace, seed)));
}

/** Seed documents with one or two changes each; the same ones at every call. */
export function mutatedDocuments(namespace: string, count: number): string[] {
  const seeds = seedsFor(namespace);
  const inner = (from: Element[]) => from.flatMap(descendants).map(({ element }) => element);
  const everything = inner(Object.values(SEEDS).flat());
  const draws = fc.array(fc.noBias(fc.nat()), { minLength: 32, maxLength: 32 });
  return fc.sample(draws, { seed: [...NAMESPACES.keys()].indexOf(namespace) + 1, numRuns: count }).map((numbers) => {
    const pick: Pick = (choices) => choices[numbers.pop() % choices.length];
    const seed = pick(seeds);
    const root = rootOf(namespace, seed);
    const donors = [seeds, inner(seeds.filter(({ name }) => name === seed.name)), inner([seed]), everything];
    for (let left = pick([1, 1, 2]); left > 0; left--) mutate(root, donors, pick);
    return write(root);
  });
}
