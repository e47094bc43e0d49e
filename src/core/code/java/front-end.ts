import { lazy } from '../../common/lazy.ts';
import type { FrontEnd } from '../front-end.ts';
import { loadJavaParser } from './grammar.ts';
import { javaParser, parseOutline } from './parse.ts';
import { JavaUnit } from './unit.ts';

export async function loadJavaFrontEnd(): Promise<FrontEnd> {
  const parser = await loadJavaParser();
  const parse = javaParser(parser);
  return (file) => {
    const whole = lazy(() => parse(file));
    const outline = lazy(() => parseOutline(parser, file, whole));
    return (classPath) => new JavaUnit(classPath.isLarge ? outline() : whole(), parse, classPath);
  };
}
