import { md5 } from '@noble/hashes/legacy.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import { cached } from '../../../common/lazy.ts';
import type { MemberNode, SourceFile, Statement } from '../syntax/tree.ts';
import { builtInName } from '../types/built-in.ts';
import type { KType } from '../types/types.ts';
import type { FileScope } from './file-scope.ts';

/** Where the compiler is, as it numbers what has no name. */
interface Site {
  /** The class that holds the code. */
  readonly host: string;
  /** What a class declared here is named after. */
  readonly path: string;
  /** What a lambda's method is named after. */
  readonly method: string;
}

const namesByFile = new WeakMap<SourceFile, Map<object, string>>();

/** The binary name of a local class, an object expression or a callable reference: `CodeKt$main$adapter$1`. It shows in messages. */
export function localClassNameOf(node: object, file: FileScope): string {
  return namesIn(file).get(node) ?? `${file.facade.name}$1`;
}

/** The method that a lambda becomes, with its class: `CodeKt.main$lambda$0`. */
export function lambdaNameOf(node: object, file: FileScope): string {
  return namesIn(file).get(node) ?? `${file.facade.name}.lambda$0`;
}

function namesIn({ source, facade }: FileScope): Map<object, string> {
  return cached(namesByFile, source, () => {
    const names = new Map<object, string>();
    const counts = new Map<string, number>();
    const count = (key: string): number => counts.set(key, (counts.get(key) ?? 0) + 1).get(key) as number;
    const enter = (node: Statement | MemberNode, site: Site): Site => {
      const isMember = site.path === site.host;
      switch (node.kind) {
        case 'class': {
          const isTop = source.declarations.includes(node);
          const prefix = isTop ? source.packageName && `${source.packageName}.` : `${site.path}$`;
          const host = prefix + (node.name || count(site.path));
          names.set(node, host);
          return { host, path: host, method: '_init_' };
        }
        case 'function':
        case 'property': {
          const suffix = node.kind === 'property' && node.delegate ? '_delegate' : '';
          const path = `${site.path}$${node.name}`;
          // The reference that a delegate is given takes a number.
          if (suffix) count(path);
          return { ...site, path, method: isMember ? node.name + suffix : site.method };
        }
        case 'reference':
          if (node.name !== 'class') names.set(node, `${site.path}$${count(site.path)}`);
          return site;
        case 'lambda':
        case 'anonymousFunction': {
          const stem = site.method.includes('$lambda$') ? site.method : `${site.method}$lambda`;
          const method = `${stem}$${count(`${site.host}.${stem}`) - 1}`;
          names.set(node, `${site.host}.${method}`);
          return { ...site, path: `${site.path}$${count(site.path)}`, method };
        }
        default:
          return site;
      }
    };
    const pending: [unknown, Site][] = [[source.declarations, { host: facade.name, path: facade.name, method: '' }]];
    for (let next; (next = pending.pop());) {
      const [tree, site] = next;
      if (typeof tree !== 'object' || tree === null || tree instanceof Error) continue;
      const inner = 'kind' in tree && !('result' in tree) ? enter(tree as Statement, site) : site;
      for (const child of Object.values(tree).reverse()) pending.push([child, inner]);
    }
    return names;
  });
}

/** What follows the name of a function that takes a value class, or of a member that returns one: `-eg7SBII`. */
export function mangledSuffixOf(inputs: readonly KType[], memberResult: KType | undefined): string {
  const nameOf = (type: KType | undefined): string | undefined =>
    type?.kind === 'class' && type.symbol.wrappedType
      ? `L${type.symbol.name}${type.mark === '?' ? '?' : ''};`
      : undefined;
  const result = nameOf(memberResult);
  if (!result && !inputs.some((type) => nameOf(type) && builtInName(type) !== 'Result')) return '';
  const signature = inputs.map((type) => nameOf(type) ?? '_').join('') + (result ? `:${result}` : '');
  const hash = btoa(String.fromCharCode(...md5(utf8ToBytes(signature)).subarray(0, 5)));
  return `-${hash.replaceAll('+', '-').replaceAll('/', '_').replace('=', '')}`;
}
