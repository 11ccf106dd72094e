import { quote } from '../../../model/errors.js';
import type { Family } from '../versions.js';

/** One of libxml2's complaints, and where it points. */
export interface Violation {
  readonly message: string;
  readonly line: number;
  readonly element: string;
  readonly parent?: string;
}

const LONGEST_MESSAGE = 300;
/** libxml2 lists no more than this many expected elements. */
const LONGEST_LIST = 10;

const A_NUMBER = 'a number such as 2.5 or 1e-3';
const TYPES = new Map([
  ['Real', A_NUMBER],
  ['xs:double', A_NUMBER],
  ['xs:float', A_NUMBER],
  ['xs:int', 'a whole number from -2147483648 to 2147483647'],
  ['xs:integer', 'a whole number'],
  ['xs:boolean', 'true, false, 1 or 0'],
  ['xs:dateTime', 'a date and time such as 2024-05-31T09:30:00'],
  ['xs:base64Binary', 'base64 text'],
]);

const MALFORMED: readonly [RegExp, string][] = [
  [/^Opening and ending tag mismatch: (\S+) line (\d+) and (\S+)/, '<$1> of line $2 is closed by </$3>'],
  [/^Premature end of data in tag (\S+) line (\d+)/, 'the text ends before <$1> of line $2 is closed'],
  [/^(Start tag expected|Document is empty).*/, 'a root element was expected here'],
  [/^Extra content at the end.*/, 'something follows the end of the root element'],
  [/^(xmlParseEntityRef: no name|EntityRef: expecting).*/, 'a bare & must be written &amp;'],
  [/^Entity '(.*)' not defined/, '&$1; is not an entity of XML; write the character itself'],
  [/^StartTag: invalid element name/, 'no name follows <; in text it must be written &lt;'],
  [/^Failed to parse QName 'xmlns:'.*/, '"xmlns:" has no prefix after its colon; write xmlns="…"'],
  [/^Namespace prefix (\S+) .*is not defined/, 'the prefix "$1" is not declared by an xmlns:$1 attribute'],
  [/^XML or text declaration not at start.*/, 'the <?xml …?> declaration may only stand once, at the very start'],
];

/** A validator's own words, on one short line and without namespaces. */
export function tidy(message: string): string {
  const plain = message
    .slice(0, 10 * LONGEST_MESSAGE)
    .replace(/\{http[^\s{}]*\}|"http[^\s"]*":/g, '')
    .replace(/\s+/g, ' ')
    .replace(/[. ]+$/, '');
  return plain.length > LONGEST_MESSAGE ? `${plain.slice(0, LONGEST_MESSAGE).toWellFormed()}…` : plain;
}

export function explainMalformed(message: string): string {
  const plain = tidy(message);
  const known = MALFORMED.find(([pattern]) => pattern.test(plain));
  return known ? plain.replace(...known) : plain;
}

function anyOf(choices: readonly string[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : choices.join('');
}

function localName(name: string): string {
  return name.replace(/^\{.*\}/, '');
}

function expectedElements(complaint: string): string[] {
  return /Expected is (?:one of )?\( (.*) \)/.exec(complaint)?.[1]?.split(', ') ?? [];
}

function listElements(names: readonly string[]): string {
  const tags = names.map((name) => `<${localName(name)}>`);
  return anyOf(tags.length < LONGEST_LIST ? tags : [...tags, 'another of their kind']);
}

function misplaced(name: string, complaint: string, { element, parent }: Violation, family: Family): string {
  const expected = expectedElements(complaint);
  const inNamespace = name !== element;
  if (inNamespace !== (family === 4)) {
    return inNamespace
      ? `<${element}> is in a namespace, but in XMCDA 2 and 3 only the root is: write <xmcda:XMCDA xmlns:xmcda="…">`
      : `<${element}> is in no namespace, but in XMCDA 4 every element is in the root's: write <xmcda xmlns="…">`;
  }
  const fault = `<${element}> is not allowed at this place in <${parent}>`;
  const isList = parent?.toLowerCase() === 'xmcda';
  const order = isList && family === 3 ? ' (XMCDA 3 has a fixed order)' : '';
  if (expected.length > 0) return `${fault}${order}; expected ${listElements(expected)}`;
  // libxml2 names no element where the parent must end, but also within some repeated choices.
  return isList && family !== 3
    ? `${fault}; expected a list such as <alternatives> or <performanceTable>`
    : fault + order;
}

/** The value found and what was expected, if that is the complaint. */
function badValue(complaint: string): string | undefined {
  const [, value, type] = /^'(.*)' is not a valid value of the \w+ type '([^']*)'\.$/s.exec(complaint) ?? [];
  if (value !== undefined) return `${quote(value)}; expected ${TYPES.get(localName(type)) ?? tidy(type)}`;
  const number = /^\[facet 'pattern'\] The value '(.*)' is not accepted/s.exec(complaint)?.[1];
  if (number !== undefined) return `${quote(number)}; expected ${A_NUMBER}`;
  const [, word, set] = /^\[facet 'enumeration'\] The value '(.*)' is not an .* \{'(.*)'\}\.$/s.exec(complaint) ?? [];
  return word === undefined ? undefined : `${quote(word)}; expected ${anyOf(set.split("', '").map(quote))}`;
}

function cause(violation: Violation, family: Family): string {
  const { message, element } = violation;
  const [, name = element, attribute, complaint = message] =
    /^Element '([^']*)'(?:, attribute '([^']*)')?: (.*)$/s.exec(message.trim()) ?? [];
  const tag = `<${element}>`;
  const value = badValue(complaint);
  if (attribute !== undefined) {
    const named = quote(localName(attribute));
    if (value) return `the attribute ${named} of ${tag} is ${value}`;
    if (complaint.endsWith('is not allowed.')) return `${tag} takes no attribute ${named}`;
  }
  if (value) return `${tag} holds ${value}`;
  if (complaint.startsWith('This element is not expected')) return misplaced(name, complaint, violation, family);
  if (complaint.startsWith('Missing child')) {
    return `${tag} is incomplete; expected ${listElements(expectedElements(complaint))}`;
  }
  if (complaint.includes('the content type is empty')) return `${tag} must be empty`;
  if (complaint.startsWith('Character content')) return `${tag} holds bare text; expected only elements in it`;
  if (complaint.startsWith('Element content')) return `${tag} holds an element; expected only text in it`;
  const required = /^The attribute '(.*)' is required/.exec(complaint)?.[1];
  return required ? `${tag} lacks the attribute ${quote(required)}` : `${tag}: ${tidy(complaint)}`;
}

export function explain(violation: Violation, family: Family): string {
  return `Line ${violation.line}: ${cause(violation, family)}.`;
}
