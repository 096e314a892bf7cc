import * as flaws from './flaws.js';
import type { Reader } from './reader.js';
import { attempt, reject } from './rejection.js';
import { Scanner } from './scanner.js';

const NAME = /[A-Za-z_:\xc0-\uffff][\w:.\-\xb7\xc0-\uffff]*/y;
const SPACE = /[ \t\n\r]+/y;
const BUILT_IN_ENTITIES = ['amp', 'lt', 'gt', 'quot', 'apos'];

/** Checks that XML is well formed. One whose DOCTYPE may declare entities is accepted unread from there on. */
export const readXml: Reader = (text, _type, context) => {
  const isDocument = context.setting('xmloption')?.toLowerCase() === 'document';
  attempt(
    () => scanXml(new Scanner(text), isDocument),
    (flaw) => reject(isDocument ? { ...flaw, condition: 'invalid_xml_document' } : flaw),
  );
  return undefined;
};

function scanXml(scanner: Scanner, mustBeDocument: boolean): void {
  let isDocument = mustBeDocument;
  if (scanner.match(/<\?xml(?![\w:.\-\x80-\uffff])/y)) scanDeclaration(scanner);
  const open: string[] = [];
  let roots = 0;
  let hasLooseText = false;
  while (!scanner.done) {
    if (roots === 0 && !hasLooseText && scanner.take('<!DOCTYPE')) {
      scanName(scanner.skipSpace());
      if (!scanner.skipSpace().take('>')) return;
      isDocument = true;
      continue;
    }
    if (scanner.match(SPACE) || takeAside(scanner)) continue;
    if (scanner.take('</')) scanEndTag(scanner, open.pop());
    else if (scanner.match(/<(?!!)/y)) {
      if (open.length === 0) roots++;
      const name = scanStartTag(scanner);
      if (name) open.push(name);
    } else {
      hasLooseText ||= open.length === 0;
      scanText(scanner);
    }
  }
  if (open.length > 0) scanner.stuck(`</${open.at(-1)}>`);
  if (isDocument && (roots !== 1 || hasLooseText)) reject(flaws.because('xmlRoot'));
}

function scanDeclaration(scanner: Scanner): void {
  const item = (name: string, value: string): string => `\\s+${name}\\s*=\\s*(?:"${value}"|'${value}')`;
  const any = `[^"']*`;
  const form = `${item('version', any)}(?:${item('encoding', any)})?(?:${item('standalone', '(?:yes|no)')})?\\s*\\?>`;
  if (!scanner.match(new RegExp(form, 'y'))) reject(flaws.because('xmlDeclaration'));
}

/** Takes a comment or a processing instruction. */
function takeAside(scanner: Scanner): boolean {
  if (scanner.take('<!--')) through(scanner, '--').expect('>');
  else if (scanner.take('<?')) {
    const target = scanName(scanner);
    if (target.toLowerCase() === 'xml') reject(flaws.misplaced(`<?${target}`));
    if (scanner.match(SPACE)) through(scanner, '?>');
    else scanner.expect('?>');
  } else return false;
  return true;
}

/** Gives the element's name, unless the tag closes itself. */
function scanStartTag(scanner: Scanner): string | undefined {
  const name = scanName(scanner);
  const attributes = new Set<string>();
  while (scanner.match(SPACE) && scanner.sees(NAME)) {
    const attribute = scanName(scanner);
    if (attributes.has(attribute)) reject(flaws.repeated(attribute));
    attributes.add(attribute);
    scanner.skipSpace().expect('=').skipSpace();
    const quote = scanner.match(/["']/y) ?? scanner.stuck('a quoted value');
    while (!scanner.take(quote)) {
      if (scanner.peek() === '&') scanReference(scanner);
      else if (!scanner.match(/[^<]/y)) scanner.stuck(quote);
    }
  }
  if (scanner.take('/>')) return undefined;
  scanner.expect('>');
  return name;
}

function scanEndTag(scanner: Scanner, open: string | undefined): void {
  const name = scanName(scanner);
  if (name !== open) reject(open ? flaws.mismatchedTag(open, name) : flaws.misplaced(`</${name}>`));
  scanner.skipSpace().expect('>');
}

function scanText(scanner: Scanner): void {
  if (scanner.take('<![CDATA[')) through(scanner, ']]>');
  else if (scanner.peek() === '&') scanReference(scanner);
  else if ((scanner.match(/[^<&]+/y) ?? reject(flaws.misplaced(scanner.rest))).includes(']]>')) {
    reject(flaws.misplaced(']]>'));
  }
}

function scanReference(scanner: Scanner): void {
  const number = scanner.expect('&').match(/#(?:\d+|x[\da-fA-F]+)/y);
  if (number) {
    const code = Number(number.replace('#', '0'));
    const inPlane = (code >= 0x20 && code < 0xd800) || (code >= 0xe000 && code <= 0xfffd);
    const allowed = inPlane || [9, 10, 13].includes(code) || (code >= 0x10000 && code <= 0x10ffff);
    if (!allowed) reject(flaws.because('noSuchCharacter'));
  } else {
    const name = scanName(scanner);
    if (!BUILT_IN_ENTITIES.includes(name)) reject(flaws.unknownWord(name, BUILT_IN_ENTITIES));
  }
  scanner.expect(';');
}

function scanName(scanner: Scanner): string {
  return scanner.match(NAME) ?? scanner.stuck('a name');
}

function through(scanner: Scanner, closer: string): Scanner {
  const at = scanner.text.indexOf(closer, scanner.at);
  if (at < 0) reject(flaws.expected(closer, ''));
  scanner.at = at + closer.length;
  return scanner;
}
