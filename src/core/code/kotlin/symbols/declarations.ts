import { cached } from '../../../common/lazy.ts';
import { Modifier } from '../../../jvm/modifiers.ts';
import type { Context, Variable } from '../lower/context.ts';
import { annotationName, type FunctionNode, type Modified, type PropertyNode } from '../syntax/tree.ts';
import { ancestryOf } from '../types/supertypes.ts';
import type { FileScope } from './file-scope.ts';
import type { SourceClass } from './source-class.ts';
import { SourceFunction } from './source-function.ts';
import { SourceProperty } from './source-property.ts';
import type { Callable, CallableKind } from './symbols.ts';

/** Where a function or a property is declared. */
export interface Home {
  readonly file: FileScope;
  context(): Context;
  readonly owner?: SourceClass;
  /** For a local function: the variable that holds its closure. */
  readonly holder?: Variable;
}

/** The functions and properties of a file or a class. */
export class Declarations {
  readonly functions: readonly SourceFunction[];
  readonly properties: readonly SourceProperty[];
  private readonly byName = new Map<string, Callable[]>();

  constructor(nodes: readonly { readonly kind: string }[], home: Home) {
    this.functions = nodes
      .filter((node): node is FunctionNode => node.kind === 'function')
      .map((node) => new SourceFunction(node, home));
    this.properties = nodes
      .filter((node): node is PropertyNode => node.kind === 'property')
      .map((node) => new SourceProperty(node, home));
    for (const each of this.functions) cached(this.byName, `function ${each.name}`, () => []).push(each);
    for (const each of this.properties) cached(this.byName, `property ${each.name}`, () => []).push(each);
  }

  get all(): (SourceFunction | SourceProperty)[] {
    return [...this.functions, ...this.properties];
  }

  get functionsAndAccessors(): SourceFunction[] {
    return [...this.functions, ...this.properties.flatMap(({ accessors }) => accessors)];
  }

  named(name: string, kind: CallableKind): readonly Callable[] {
    return this.byName.get(`${kind} ${name}`) ?? [];
  }
}

export function traitsOf({ modifiers, annotations }: Modified, { file }: Pick<Home, 'file'>): Set<string> {
  return new Set([...modifiers, ...annotations.map(annotationName), ...(file.isLibrary ? [] : ['pasted'])]);
}

/** The text that an annotation such as `@JvmName("text")` holds. */
export function annotationText(
  { annotations }: Pick<Modified, 'annotations'>,
  name: string,
  target?: string,
): string | undefined {
  const found = annotations.find((each) => annotationName(each) === name && (!target || each.target === target));
  const value = found?.args[0]?.value;
  return value?.kind === 'string' && typeof value.parts[0] === 'string' ? value.parts[0] : undefined;
}

export function accessOf(modifiers: ReadonlySet<string>): number {
  if (modifiers.has('private')) return Modifier.private;
  return modifiers.has('protected') ? Modifier.protected : Modifier.public;
}

export function isVisible(
  modifiers: ReadonlySet<string>,
  { file, owner }: Pick<Home, 'file' | 'owner'>,
  context: Context,
): boolean {
  if (file.isLibrary && modifiers.has('internal')) return context.file.isLibrary;
  if (modifiers.has('protected') && owner && !file.isLibrary && !owner.isCompanion && !modifiers.has('override'))
    return context.find('statics', ({ symbol }) => ancestryOf(symbol).has(owner)) !== undefined;
  if (!modifiers.has('private')) return true;
  if (!owner || owner.local) return context.file === file;
  return context.isInside(owner) || (owner.isCompanion && context.isInside(owner.outer as SourceClass));
}

export function isOverridable(modifiers: ReadonlySet<string>, owner: SourceClass | undefined): boolean {
  if (!owner || modifiers.has('private') || modifiers.has('final')) return false;
  const isOpenClass = !(owner.jvm.modifiers & Modifier.final);
  return (
    owner.jvm.isInterface ||
    modifiers.has('abstract') ||
    (isOpenClass && (modifiers.has('open') || modifiers.has('override')))
  );
}
