import { type CodeRange, unlessRefused } from '../../jvm/refusal.ts';
import type { Routine } from '../front-end.ts';
import type { FileScope } from './symbols/file-scope.ts';
import type { SourceClass } from './symbols/source-class.ts';
import type { SourceFunction } from './symbols/source-function.ts';
import { referenceType } from './types/jvm-types.ts';

/** The functions, accessors, constructors and static code of a file. Each is resolved only if `isWanted` takes its text. */
export function routinesOf(
  file: FileScope,
  symbols: readonly SourceClass[],
  fileText: string,
  isWanted: (text: string) => boolean,
): Routine[] {
  const ifWanted = (at: CodeRange, make: () => Omit<Routine, 'at' | 'text'>): Routine[] => {
    const text = fileText.slice(at.from, at.to);
    return (isWanted(text) && unlessRefused(() => [{ ...make(), at, text }])) || [];
  };
  const ofFunction = (source: SourceFunction): Routine[] =>
    ifWanted((source.property ?? source).node.at, () => ({
      kind: 'method',
      owner: source.method.owner,
      name: (source.property ?? source).name,
      method: source.method,
      invoke: source.method.invoke,
      isReified: source.typeParameters.some(({ isReified }) => isReified),
      isSuspend: source.traits.has('suspend'),
      resultType: () => referenceType(source.returnType, 'always'),
    }));
  const ofClass = (symbol: SourceClass): Routine[] => {
    const { jvm: owner, node, simpleName: name } = symbol;
    const constructors = owner.kind === 'annotation' ? [] : (unlessRefused(() => symbol.ownConstructors) ?? []);
    return [
      ...ifWanted(node.at, () => ({ kind: 'initializer', owner, name: '', invoke: symbol.staticInitializer })),
      ...constructors.flatMap((each) =>
        ifWanted(node.at, () => ({
          kind: 'constructor',
          owner,
          name,
          method: each.method,
          invoke: each.method.invoke,
        })),
      ),
      ...symbol.declarations.functionsAndAccessors.flatMap(ofFunction),
    ];
  };
  const whole = { file: file.source.name, from: 0, to: fileText.length, line: 1 };
  return [
    ...ifWanted(whole, () => ({ kind: 'initializer', owner: file.facade, name: '', invoke: file.staticInitializer })),
    ...file.declarations.functionsAndAccessors.flatMap(ofFunction),
    ...symbols.flatMap(ofClass),
  ];
}
