import { noting } from '../types/mistakes.ts';
import { requireValidClass } from './check/classes.ts';
import type { CodeMark } from '../front-end.ts';
import { checkPropertyInitializer, checkStaticInitializers } from './classes/initializers.ts';
import { compileScript } from './script.ts';
import type { Declarations } from './symbols/declarations.ts';
import type { FileScope } from './symbols/file-scope.ts';
import type { SourceClass } from './symbols/source-class.ts';

/** Checks all the code of a file without running any, and returns what would be refused, in source order. */
export function checkFile(file: FileScope): CodeMark[] {
  const attempt = (check: () => unknown): void => noting((refusal) => file.note(refusal), check);
  const checkDeclarations = ({ functionsAndAccessors, properties }: Declarations): void => {
    for (const each of functionsAndAccessors)
      attempt(() => [each.parameters, each.declaredType, each.node.body && each.body]);
    for (const property of properties) attempt(() => checkPropertyInitializer(property));
  };
  const checkClass = (symbol: SourceClass): void => {
    attempt(() => symbol.supertypes);
    attempt(() => requireValidClass(symbol));
    attempt(() => checkDeclarations(symbol.declarations));
    if (symbol.jvm.kind !== 'annotation')
      for (const constructor of symbol.ownConstructors) attempt(() => constructor.check());
    attempt(() => checkStaticInitializers(symbol));
    [...symbol.nestedClasses, ...symbol.entryClasses].forEach(checkClass);
  };
  checkDeclarations(file.declarations);
  file.classes.forEach(checkClass);
  attempt(() => compileScript(file.source.statements, undefined, file.context));
  // Checking a body may come across local classes, which have bodies in turn.
  const seen = new Set<object>();
  for (const symbol of file.localClasses) if (!seen.has(symbol.node) && seen.add(symbol.node)) checkClass(symbol);
  return [...file.marks.values()].sort((a, b) => a.at.from - b.at.from);
}
