import type { CodeRange, Refusal } from '../../../jvm/refusal.ts';

interface Node {
  readonly at: CodeRange;
}

export interface SourceFile {
  readonly name: string;
  readonly packageName: string;
  /** Where its `package` lines and file annotations stand. */
  readonly headers: readonly CodeRange[];
  readonly annotations: readonly Annotation[];
  readonly imports: readonly Import[];
  /** Besides its own `imports`. */
  readonly importsJavaUtil?: boolean;
  readonly declarations: readonly Declaration[];
  /** What stands beside the declarations in a snippet. */
  readonly statements: readonly Statement[];
  readonly errors: readonly Refusal[];
}

export interface Import extends Node {
  readonly path: readonly string[];
  /** The name that it brings into scope; undefined for `*`. */
  readonly name?: string;
}

export interface Annotation extends Node {
  readonly type: NamedType;
  /** The use-site target: `field` in `@field:Expose`. */
  readonly target?: string;
  readonly args: readonly Argument[];
}

export interface Modified extends Node {
  readonly modifiers: ReadonlySet<string>;
  readonly annotations: readonly Annotation[];
}

export type TypeNode = NamedType | FunctionType;

export interface NamedType extends Node {
  readonly kind: 'named';
  readonly path: readonly string[];
  readonly args: readonly TypeArgument[];
  readonly nullable: boolean;
  /** `T & Any`. */
  readonly definitelyNotNull?: boolean;
  readonly annotations: readonly Annotation[];
}

export interface FunctionType extends Node {
  readonly kind: 'function';
  readonly receiver?: TypeNode;
  readonly parameters: readonly TypeNode[];
  readonly result: TypeNode;
  readonly nullable: boolean;
}

export type Variance = 'in' | 'out' | undefined;

export interface TypeArgument {
  readonly variance?: Variance;
  /** Undefined for `*`. */
  readonly type?: TypeNode;
}

export interface TypeParameterNode extends Modified {
  readonly name: string;
  readonly bounds: TypeNode[];
}

export interface ParameterNode extends Modified {
  readonly name: string;
  readonly nameAt?: CodeRange;
  readonly type?: TypeNode;
  readonly defaultValue?: Expression;
  /** In a primary constructor, the keyword that makes it a property. */
  readonly binding?: 'val' | 'var';
}

export type Declaration = ClassNode | FunctionNode | PropertyNode | TypeAliasNode;
export type MemberNode = Declaration | ConstructorNode | InitializerNode;

export interface ClassNode extends Modified {
  readonly kind: 'class';
  readonly keyword: 'class' | 'interface' | 'object';
  /** Empty for an object expression. */
  readonly name: string;
  readonly nameAt?: CodeRange;
  readonly typeParameters: readonly TypeParameterNode[];
  readonly primary?: ConstructorNode;
  readonly supertypes: readonly SupertypeNode[];
  readonly entries: readonly EnumEntryNode[];
  readonly members: readonly MemberNode[];
}

export interface SupertypeNode extends Node {
  readonly type: TypeNode;
  readonly args?: readonly Argument[];
  readonly delegate?: Expression;
}

export interface EnumEntryNode extends Modified {
  readonly name: string;
  readonly nameAt: CodeRange;
  readonly args: readonly Argument[];
  readonly members?: readonly MemberNode[];
}

export interface ConstructorNode extends Modified {
  readonly kind: 'constructor';
  readonly parameters: readonly ParameterNode[];
  readonly delegation?: { readonly to: string; readonly args: readonly Argument[] };
  readonly body?: Block;
}

export interface InitializerNode extends Node {
  readonly kind: 'init';
  readonly body: Block;
}

export interface FunctionNode extends Modified {
  readonly kind: 'function';
  /** Empty for an anonymous function. */
  readonly name: string;
  readonly typeParameters: readonly TypeParameterNode[];
  readonly receiver?: TypeNode;
  readonly parameters: readonly ParameterNode[];
  readonly returnType?: TypeNode;
  readonly body?: Block | Expression;
}

export interface PropertyNode extends Modified {
  readonly kind: 'property';
  readonly name: string;
  readonly nameAt?: CodeRange;
  /** For one that a primary constructor declares. */
  readonly parameter?: ParameterNode;
  readonly mutable: boolean;
  readonly typeParameters: readonly TypeParameterNode[];
  readonly receiver?: TypeNode;
  readonly type?: TypeNode;
  readonly initializer?: Expression;
  readonly delegate?: Expression;
  readonly getter?: AccessorNode;
  readonly setter?: AccessorNode;
}

export interface AccessorNode extends Modified {
  readonly parameterName?: string;
  readonly body?: Block | Expression;
  /** Whether the body mentions `field`, so that the property needs one. */
  readonly usesField: boolean;
}

export interface TypeAliasNode extends Modified {
  readonly kind: 'typealias';
  readonly name: string;
  readonly typeParameters: readonly TypeParameterNode[];
  readonly type: TypeNode;
}

export interface Block extends Node {
  readonly kind: 'block';
  /** A branch or a loop may have one statement in place of braces. */
  readonly isBraced?: boolean;
  readonly statements: readonly Statement[];
}

export interface Binding extends Node {
  readonly name: string;
  readonly type?: TypeNode;
}

/** A variable, or `(a, b)` to take a value apart. */
export interface Pattern extends Binding {
  readonly parts?: readonly Binding[];
}

export interface Argument {
  readonly name?: string;
  readonly spread?: boolean;
  readonly value: Expression;
}

export type WhenCondition = Node &
  (
    | { readonly kind: 'equals'; readonly value: Expression }
    | { readonly kind: 'in'; readonly negated: boolean; readonly range: Expression }
    | { readonly kind: 'is'; readonly negated: boolean; readonly type: TypeNode }
  );

export interface WhenEntry extends Node {
  /** Empty for `else`. */
  readonly conditions: readonly WhenCondition[];
  readonly guard?: Expression;
  readonly body: Block;
}

export interface CatchClause extends Binding {
  readonly type: TypeNode;
  readonly body: Block;
}

interface ExpressionFields {
  integer: { value: bigint; suffix: '' | 'l' | 'u' | 'ul' };
  real: { value: number; isFloat: boolean };
  char: { code: number };
  boolean: { value: boolean };
  null: object;
  string: { parts: readonly (string | Expression)[] };
  name: { name: string };
  this: { label?: string };
  super: { type?: TypeNode; label?: string };
  member: { receiver: Expression; name: string; safe: boolean };
  call: {
    callee: Expression;
    typeArguments?: readonly TypeArgument[];
    args: readonly Argument[];
    trailingLambda?: Expression;
  };
  index: { receiver: Expression; indices: readonly Expression[] };
  /** `receiver::name`; the name is `class` in a class literal. `typeArguments` belong to the receiver. */
  reference: { receiver?: Expression; typeArguments?: readonly TypeArgument[]; name: string };
  prefix: { operator: string; operand: Expression };
  postfix: { operator: string; operand: Expression };
  binary: { operator: string; left: Expression; right: Expression };
  is: { operand: Expression; type: TypeNode; negated: boolean };
  as: { operand: Expression; type: TypeNode; safe: boolean };
  /** `isElseIf` holds directly after an `else`, with no brace between. */
  if: { condition: Expression; then: Block; otherwise?: Block; isElseIf: boolean };
  when: { subject?: Expression; variable?: Binding; entries: readonly WhenEntry[] };
  try: { body: Block; catches: readonly CatchClause[]; finalizer?: Block };
  throw: { value: Expression };
  return: { label?: string; value?: Expression };
  break: { label?: string };
  continue: { label?: string };
  lambda: { label?: string; parameters?: readonly Pattern[]; body: Block };
  anonymousFunction: { declaration: FunctionNode };
  object: { declaration: ClassNode };
  /** `[a, b]`, in an annotation. */
  array: { items: readonly Expression[] };
  /** Stands where the text does not parse. */
  broken: { error: Refusal };
}

interface StatementFields {
  assignment: { operator: string; target: Expression; value: Expression };
  destructuring: { pattern: Pattern; mutable: boolean; value: Expression };
  for: { label?: string; pattern: Pattern; subject: Expression; body: Block };
  while: { label?: string; condition: Expression; body: Block; testsFirst: boolean };
}

type Tagged<Fields> = { [K in keyof Fields]: Node & { readonly kind: K } & Readonly<Fields[K]> }[keyof Fields];

export type Expression = Tagged<ExpressionFields>;
export type Statement = Expression | Declaration | Tagged<StatementFields>;
export type NodeOf<K extends Statement['kind']> = Extract<Statement, { kind: K }>;

export const isDeclaration = (statement: Statement): statement is Declaration =>
  ['class', 'function', 'property', 'typealias'].includes(statement.kind);

export function isExpression(statement: Statement): statement is Expression {
  return !isDeclaration(statement) && !['assignment', 'destructuring', 'for', 'while'].includes(statement.kind);
}

/** Without its package. */
export const annotationName = ({ type: { path } }: Annotation): string => path[path.length - 1];

export const hasAnnotation = ({ annotations }: Modified, name: string): boolean =>
  annotations.some((each) => annotationName(each) === name);

export function namedType(path: readonly string[], args: readonly TypeArgument[], at: CodeRange): NamedType {
  return { kind: 'named', path, args, nullable: false, annotations: [], at };
}

/** The text of a string without templates; undefined for any other expression. */
export function literalText(node: Expression | undefined): string | undefined {
  return node?.kind === 'string' && node.parts.every((part) => typeof part === 'string')
    ? node.parts.join('')
    : undefined;
}

/** The names of `a.b.c`; undefined for any other expression. */
export function pathOf(expression: Expression): string[] | undefined {
  if (expression.kind === 'name') return [expression.name];
  const start = expression.kind === 'member' && !expression.safe ? pathOf(expression.receiver) : undefined;
  return start && [...start, (expression as NodeOf<'member'>).name];
}

export type AnyNode = Statement | TypeNode | MemberNode | Block;

/** Every node of a tree, parents first. */
export function* nodesIn(tree: unknown): Generator<AnyNode> {
  const pending = [tree];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next !== 'object' || next === null || next instanceof Error) continue;
    if ('kind' in next) yield next as Statement;
    for (const child of Object.values(next).reverse()) pending.push(child);
  }
}

/** The names that some code mentions, as variables, members or references. */
export function namesIn(tree: unknown): Set<string> {
  const names = new Set<string>();
  for (const node of nodesIn(tree))
    if (node.kind === 'name' || node.kind === 'member' || node.kind === 'reference') names.add(node.name);
  return names;
}

/** The name that a call calls. */
export function calleeName(node: { readonly kind: string }): string | undefined {
  const callee = node.kind === 'call' ? (node as NodeOf<'call'>).callee : undefined;
  return callee?.kind === 'name' || callee?.kind === 'member' ? callee.name : undefined;
}
