// What may be taken out of source code, in either language. The bodies of methods stay as they were written, so that a
// reproduction still shows the user's own mistake; only the making of a Gson is thinned out.
import { type CodeNode, encloses, type Span } from '../code/code-node.ts';
import { cached } from '../common/lazy.ts';
import { classNamed } from '../jvm/class-table.ts';
import { wordPattern } from '../project/file-index.ts';

/** Pieces that go together, each with its file. */
export type Cut = readonly { readonly root: CodeNode; readonly span: CutSpan }[];

/** Of all files. */
export interface Surroundings {
  /** The words in the bodies of methods. */
  inBodies(): ReadonlySet<string>;
  methodsByWord(): ReadonlyMap<string, readonly CodeNode[]>;
}

interface CutSpan extends Span {
  /** It takes a comma with it. */
  readonly isListed?: boolean;
}

const KEPT_ANNOTATIONS = ['SerializedName', 'Expose', 'JsonAdapter', 'Since', 'Until', 'Override', 'JvmInline'];
const SURE_IMPORT = /^(java|kotlin|com\.google\.gson)\./;

const isDeclared = ({ role, parent }: CodeNode): boolean => role === 'member' || parent?.kind === 'file';
const alone = (node: CodeNode): CutSpan[][] => [[node]];

export const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{N}_$]+/gu) ?? [];

export function methodsByWordIn(nodes: readonly CodeNode[]): Map<string, CodeNode[]> {
  const byWord = new Map<string, CodeNode[]>();
  for (const method of nodes.filter((node) => node.is('method') && isDeclared(node)))
    for (const word of new Set(wordsIn(method.text))) cached(byWord, word, () => []).push(method);
  return byWord;
}

/** The ways to cut one node. Call it inside a run. */
export type Cutter = (node: CodeNode, code: Surroundings) => CutSpan[][];

/** In the order in which they are tried. */
export const CUTTERS: readonly Cutter[] = [
  builderCall,
  (node) => (isSetupStatement(node) ? alone(node) : []),
  // These go early, since the compile check spares a class whose annotations it does not know.
  (node) => (node.is('annotation') && !node.is('annotation', ...KEPT_ANNOTATIONS) ? alone(node) : []),
  constructorAnnotations,
  (node) => (node.is('class') && isDeclared(node) ? alone(node) : []),
  // A test for a class, or a cast to it, compiles only while it has its supertypes.
  (node, code) => (node.is('class') && !code.inBodies().has(node.name) ? supertypes(node) : []),
  (node) =>
    node.is('method') || (node.role === 'member' && (node.is('other') || node.is('block'))) ? alone(node) : [],
  field,
  fieldWithUsers,
  (node) => (node.is('import') && isSpare(node) ? alone(node) : []),
];

function builderCall(node: CodeNode): CutSpan[][] {
  const builder = classNamed('com.google.gson.GsonBuilder');
  if (!node.is('call') || node.name === 'create' || !builder.methods.some(({ name }) => name === node.name)) return [];
  if (node.closest('loop')) return [];
  const receiver = node.part('receiver');
  if (receiver?.is('call')) return [[{ from: receiver.to, to: node.to }]];
  // Java has a node for the statement around the call.
  const statement = [node, node.parent].find((each) => each?.role === 'statement' && each.from === node.from);
  return statement ? alone(statement) : receiver ? [[{ from: receiver.to, to: node.to }]] : [];
}

/** One that is left over when a builder's call has gone. */
function isSetupStatement(node: CodeNode): boolean {
  const { role, kind, parent } = node;
  const member = [parent, parent?.parent].find((each) => each && isDeclared(each));
  if (role !== 'statement' || kind === 'jump' || !member || member.name === 'main') return false;
  // The compile check does not look into a call of an absent class, so it may miss a use of a variable.
  const later = wordsIn(node.source.text.slice(node.to, member.to));
  const isNamedLater = node
    .descendants()
    .some((each) => each.is('variable') && [each, each.parent].includes(node) && later.includes(each.name));
  return !isNamedLater && /GsonBuilder|\.create\(\)/.test(member.text);
}

/** Kotlin's `@Inject constructor`, which has no node. */
function constructorAnnotations(node: CodeNode): CutSpan[][] {
  const tokens = node.is('class') ? node.tokens() : [];
  const keyword = tokens.find(({ text }) => text === 'constructor');
  const sign = keyword && tokens.find(({ text, from }) => text.startsWith('@') && from < keyword.from);
  return sign ? [[{ from: sign.from, to: keyword.from - 1 }]] : [];
}

/** All of them, with the members that override theirs. */
function supertypes(cls: CodeNode): CutSpan[][] {
  const overriding = cls
    .parts('member')
    .filter(
      (each) => each.token('override') ?? each.parts('annotation').some((one) => one.is('annotation', 'Override')),
    );
  const clauses = cls.parts('other').filter(({ text }) => /^(extends|implements)\b/.test(text));
  const colon = cls.parts('other').length > 0 ? cls.tokens().findLast(({ text }) => text === ':') : undefined;
  const spans: Span[] = colon ? [{ from: colon.from, to: cls.token('{')?.from ?? cls.to }] : clauses;
  return spans.flatMap((span) => (overriding.length > 0 ? [[span, ...overriding], [span]] : [[span]]));
}

/** With the parameters and statements by which constructors merely pass it in. */
function field(node: CodeNode): CutSpan[][] {
  const { parent, name, from, to } = node;
  if (node.is('variables')) return isDeclared(node) ? alone(node) : [];
  if (!node.is('variable') || !parent) return [];
  if (parent.is('variables') || (parent.is('class') && node.role === 'parameter'))
    return [[{ from, to, isListed: true }]];
  if (!isDeclared(node)) return [];
  const passing = parent.parts('member').flatMap((method): CutSpan[] => {
    const statements = method.is('method') ? (method.part('body')?.parts('statement') ?? []) : [];
    const assignment = statements.find(({ text }) => text.replace(/\s|;/g, '') === `this.${name}=${name}`);
    const parameter = method.parts('parameter').find((each) => each.name === name);
    return assignment && parameter && method.name === parent.name
      ? [assignment, { from: parameter.from, to: parameter.to, isListed: true }]
      : [];
  });
  return [[node, ...passing]];
}

/** A field that must be assigned and the method that assigns it can only go together. */
function fieldWithUsers(node: CodeNode, code: Surroundings): CutSpan[][] {
  const users = node.is('variable') && isDeclared(node) ? code.methodsByWord().get(node.name) : undefined;
  return users ? [[node.parent?.is('variables') ? node.parent : node, ...users]] : [];
}

/** A snippet may use the common packages without an import, so a trial would not miss those. */
function isSpare(node: CodeNode): boolean {
  return node.name.endsWith('*') ? !SURE_IMPORT.test(node.name) : !isUsedIn(node.source.text, node);
}

function isUsedIn(text: string, { simpleName }: CodeNode): boolean {
  return wordPattern(simpleName).test(text.replace(/^[ \t]*import\s+[\w.`* ]+;?/gm, ''));
}

/** A file's text without some spans, and without the imports that only they used. */
export function textWithout(root: CodeNode, spans: readonly CutSpan[]): string {
  const { text } = root.source;
  const rest = without(text, spans);
  const imports = root.children().filter((node) => node.is('import') && !node.name.endsWith('*'));
  const unused = imports.filter((node) => isUsedIn(text, node) && !isUsedIn(rest, node));
  return unused.length > 0 ? without(text, [...spans, ...unused]) : rest;
}

export function textWithoutComments({ source: { text, tokenize } }: CodeNode): string {
  const tokens = tokenize(text);
  const gaps = [{ to: 0 }, ...tokens].map(({ to }, index) => ({ from: to, to: tokens.at(index)?.from ?? text.length }));
  const comments = gaps.flatMap(({ from, to }) =>
    Array.from(text.slice(from, to).matchAll(/\/\/.*|\/\*[^]*\*\//g), ({ 0: { length }, index }) => ({
      from: from + index,
      to: from + index + length,
    })),
  );
  return without(text, comments);
}

function without(text: string, spans: readonly CutSpan[]): string {
  const outermost: CutSpan[] = [];
  for (const span of spans.toSorted((a, b) => a.from - b.from || b.to - a.to))
    if (outermost.length === 0 || !encloses(outermost[outermost.length - 1], span)) outermost.push(span);
  return outermost.reduceRight(withoutOne, text);
}

/** It changes nothing before the span but blank space and a comma, so the offsets of earlier spans stay right. */
function withoutOne(text: string, { from, to, isListed }: CutSpan): string {
  const before = text.slice(0, from);
  let after = text.slice(to);
  if (isListed && /^\s*,/.test(after)) after = after.replace(/^\s*,/, '');
  else if (isListed && before.trimEnd().endsWith(',')) return before.trimEnd().slice(0, -1) + after;
  if (/\s/.test(text[from])) return before + after;
  const indentation = before.slice(before.lastIndexOf('\n') + 1);
  const lineEnd = /^[ \t]*(\r?\n|$)/.exec(after)?.[0];
  if (lineEnd === undefined) return before + (/(^|[\s(])$/.test(before.slice(-1)) ? after.trimStart() : after);
  if (indentation.trim() === '') return before.slice(0, from - indentation.length) + after.slice(lineEnd.length);
  return before.trimEnd() + after.replace(/^[ \t]+/, '');
}

/** Without the blank lines that cuts leave behind. */
export function tidied(text: string): string {
  const lines = text.replaceAll('\r\n', '\n').replace(/\n\s*\n/g, '\n\n');
  return `${lines
    .replace(/([{(])\n\n/g, '$1\n')
    .replace(/\n\n([ \t]*[})])/g, '\n$1')
    .replace(/\{\s+\}/g, '{}')
    .trim()}\n`;
}
