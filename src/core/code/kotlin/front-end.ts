import type { FrontEnd } from '../front-end.ts';
import { withScript } from './script.ts';
import { standardLibrary } from './symbols/standard-library.ts';
import { parseFile } from './syntax/parse-file.ts';
import { KotlinUnit } from './unit.ts';

export const kotlinFrontEnd: FrontEnd = ({ name, text, importsJavaUtil }) => {
  // Its classes must be in the class table before Java code asks for one.
  standardLibrary();
  const source = { ...withScript(parseFile(name, text)), importsJavaUtil };
  return (classPath) => new KotlinUnit(source, text, classPath);
};
