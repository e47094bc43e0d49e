import { type CodeRange, Refusal } from '../../../jvm/refusal.ts';
import { Cursor, isName } from './cursor.ts';
import { tokenize } from './lexer.ts';
import { parseTerminatedStatement } from './parse-control.ts';
import { parseAnnotations } from './parse-modifiers.ts';
import {
  type Annotation,
  type Declaration,
  type Import,
  isDeclaration,
  type SourceFile,
  type Statement,
} from './tree.ts';

/** Never throws for bad syntax: the file lists its errors, and holds all that could be read around them. */
export function parseFile(name: string, text: string, isFunctionBody = false): SourceFile {
  const cursor = new Cursor(name, tokenize(text));
  const packageNames: string[] = [];
  const headers: CodeRange[] = [];
  const annotations: Annotation[] = [];
  const imports: Import[] = [];
  const declarations: Declaration[] = [];
  const statements: Statement[] = [];
  // Several files pasted one after another put their headers among the declarations.
  const parseHeader = (): boolean => {
    const start = cursor.token;
    if (cursor.at('import') && isName(cursor.peek(1))) return imports.push(parseImport(cursor)) > 0;
    if (cursor.at('@') && cursor.at('file', 1)) annotations.push(...parseAnnotations(cursor));
    else if (cursor.accept('package')) packageNames.push(parsePath(cursor).join('.'));
    else return cursor.accept(';');
    return headers.push(cursor.since(start)) > 0;
  };
  while (!cursor.atEnd) {
    const header = cursor.recovering(parseHeader);
    if (header instanceof Refusal || header) continue;
    const statement = parseTerminatedStatement(cursor, !isFunctionBody);
    if (isDeclaration(statement)) declarations.push(statement);
    else if (statement.kind !== 'broken') statements.push(statement);
  }
  const [packageName = ''] = packageNames;
  return { name, packageName, headers, annotations, imports, declarations, statements, errors: cursor.errors };
}

function parsePath(cursor: Cursor): string[] {
  const path = [cursor.name()];
  while (!cursor.at('*', 1) && cursor.accept('.')) path.push(cursor.name());
  return path;
}

function parseImport(cursor: Cursor): Import {
  const start = cursor.next();
  const path = parsePath(cursor);
  const name = cursor.acceptPair('.', '*') ? undefined : cursor.accept('as') ? cursor.name() : path[path.length - 1];
  return { path, name, at: cursor.since(start) };
}
