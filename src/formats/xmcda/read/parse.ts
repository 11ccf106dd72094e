import { XMLParser } from 'fast-xml-parser';
import { SaxesParser } from 'saxes';
import { InvalidInputError } from '../../../model/errors.js';
import { defaultLimits } from '../../../model/limits.js';
import { guardXml } from '../../xml/guard.js';
import { endOfPlainRow, ROW_DEPTH, ROW_END, rowElementAt } from '../plain-rows.js';
import { Element } from './element.js';

/** A longer text is streamed: its whole tree would take several times as long to build, and much memory. */
const LONGEST_WHOLE = 2 ** 12;

/** In small pieces, each record is read and dropped before the garbage collector has to move it. */
const PIECE = 2 ** 12;

/** The root of a well-formed document. In a long one it is still being parsed: see `Element.more`. */
export function parseXml(text: string, maxDepth = defaultLimits.maxDepth): Element {
  const xml = text.trimStart();
  const firstLine = text.slice(0, text.length - xml.length).split('\n').length;
  const guard = (): void => guardXml(text, { maxDepth });
  // fast-xml-parser misreads quotes in a processing instruction, and refuses names such as `constructor`.
  if (xml.length > LONGEST_WHOLE || /<\?(?!xml\s)|__proto__|constructor|prototype/.test(xml))
    return stream(xml, firstLine, maxDepth, guard);
  guard();
  return parseWhole(xml, firstLine);
}

function strictParser(firstLine: number): SaxesParser {
  const parser = new SaxesParser();
  parser.line = firstLine;
  parser.on('error', ({ message }) => {
    throw new InvalidInputError(
      `The XML is not well-formed at line ${parser.line}: ${message.replace(/^[\d:]+ /, '')}`,
    );
  });
  return parser;
}

/** `guard` refuses the text. It costs a pass of its own, so it runs only when the parser meets what it refuses. */
function stream(xml: string, firstLine: number, maxDepth: number, guard: () => void): Element {
  const parser = strictParser(firstLine);
  let root: Element | undefined;
  let current: Element | undefined;
  let depth = 0;
  let offset = 0;

  /** Whether the parser stands just after a row's end tag, where it will not miss a whole element. */
  let isAfterRow = false;
  let rowEnd = 0;
  let closed = 0;

  function write(end: number): void {
    parser.write(xml.slice(offset, (offset = end)));
  }
  function writePiece(): void {
    if (rowEnd <= offset) rowEnd = (xml.indexOf(ROW_END, offset) + 1 || Infinity) + ROW_END.length - 1;
    isAfterRow = false;
    if (rowEnd > offset + PIECE) return write(offset + PIECE);
    // In a comment, the same characters close nothing.
    write(rowEnd - 1);
    const before = closed;
    write(rowEnd);
    isAfterRow = closed > before;
  }
  function more(): void {
    const end = isAfterRow && depth + ROW_DEPTH <= maxDepth ? endOfPlainRow(xml, offset) : undefined;
    if (end !== undefined && current) {
      parser.line = addPlainRow(current, xml.slice(offset, (offset = end)), parser.line);
      return;
    }
    // Once the root has ended nobody asks for more, so what follows it is checked at once.
    do {
      if (offset >= xml.length) return void parser.close();
      writePiece();
    } while (depth === 0);
  }
  function addText(text: string): void {
    if (current?.children.length === 0) current.text += text;
  }

  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > maxDepth) guard();
    current = new Element(name, attributes, parser.line, current);
    current.more = more;
    root ??= current;
  });
  parser.on('closetag', () => {
    depth--;
    closed++;
    if (current) current.more = undefined;
    current = current?.parent;
  });
  parser.on('doctype', guard);
  parser.on('text', addText);
  parser.on('cdata', addText);
  more();
  return root as Element;
}

const NO_ATTRIBUTES = Object.freeze({});
const [LF, CR, SLASH, LESS] = Array.from('\n\r/<', (character) => character.charCodeAt(0));

/** Builds a row that is known to be plain, and gives the line on which it ends. */
function addPlainRow(table: Element, row: string, firstLine: number): number {
  let line = firstLine;
  let current = table;
  for (let at = 0; at < row.length;) {
    const code = row.charCodeAt(at++);
    if (code === LF || (code === CR && row.charCodeAt(at) !== LF)) line++;
    if (code !== LESS) continue;
    if (row.charCodeAt(at) === SLASH) {
      at += current.name.length + '/>'.length;
      current = current.parent as Element;
      continue;
    }
    const { name, isLeaf } = rowElementAt(row, at);
    current = new Element(name, NO_ATTRIBUTES, line, current);
    at += name.length + 1;
    if (isLeaf) current.text = row.slice(at, (at = row.indexOf('<', at)));
  }
  return line;
}

/** A node in fast-xml-parser's ordered form: its one name leads to its children or its text. */
interface OrderedNode {
  readonly [name: string]: unknown;
  readonly [metadata: symbol]: { readonly startIndex: number };
  readonly ':@'?: Record<string, string>;
}

const METADATA = XMLParser.getMetaDataSymbol() as symbol;

const treeParser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  ignoreDeclaration: true,
  attributeNamePrefix: '',
  cdataPropName: '#cdata',
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  maxNestedTags: LONGEST_WHOLE,
  jPath: false,
});

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

function resolveReferences(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#?)(\w+);/g, (_, numeric: string, name: string) =>
    numeric ? String.fromCodePoint(Number(`0${name}`)) : ENTITIES[name],
  );
}

function parseWhole(text: string, firstLine: number): Element {
  // fast-xml-parser's own check lets undefined entities and stray characters through.
  strictParser(firstLine).write(text).close();
  const xml = text.replace(/\r\n?/g, '\n');
  let line = firstLine;
  let lineEnd = xml.indexOf('\n');

  function build(node: OrderedNode, parent?: Element): Element {
    for (; lineEnd >= 0 && lineEnd < node[METADATA].startIndex; line++) lineEnd = xml.indexOf('\n', lineEnd + 1);
    const [name] = Object.keys(node);
    const attributes = node[':@'] ?? {};
    for (const key in attributes) attributes[key] = resolveReferences(attributes[key].replace(/[\t\n]/g, ' '));
    const element = new Element(name, attributes, line, parent);
    for (const child of node[name] as OrderedNode[]) {
      if ('#text' in child) element.text += resolveReferences(child['#text'] as string);
      else if ('#cdata' in child) element.text += (child['#cdata'] as OrderedNode[])[0]['#text'] as string;
      else build(child, element);
    }
    return element;
  }

  const nodes = treeParser.parse(xml) as OrderedNode[];
  return build(nodes.find((node) => !('#text' in node)) as OrderedNode);
}
