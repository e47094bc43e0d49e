import type { FrontEnd } from '../front-end.ts';
import { loadJavaParser } from './grammar.ts';
import { javaParser } from './parse.ts';
import { JavaUnit } from './unit.ts';

export async function loadJavaFrontEnd(): Promise<FrontEnd> {
  const parse = javaParser(await loadJavaParser());
  return (file) => {
    const parsed = parse(file);
    return (classPath) => new JavaUnit(parsed, parse, classPath);
  };
}
