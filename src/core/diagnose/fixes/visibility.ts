import { sourceName } from '../../code/types/classes.ts';
import type { JClass } from '../../jvm/class.ts';
import { maskCode } from '../../code/language.ts';
import type { Sheet } from './sheet.ts';
import { matchesIn } from './source-scan.ts';

const MODIFIER =
  /\b(private|internal)\s+(?=(?:(?:static|final|abstract|open|sealed|data|enum)\s+)*(?:class|enum|record|interface)\s+$)/g;

const packageOf = ({ name }: JClass): string => name.slice(0, Math.max(0, name.lastIndexOf('.')));

/** Lets the code that a fix has written see the user's classes that it names, as the real compilers demand. */
export function revealClasses(sheets: readonly Sheet[], classes: readonly JClass[]): void {
  const opened = new Set<JClass>();
  for (const sheet of sheets) {
    const names = new Set(maskCode(sheet.written).match(/\w+/g));
    const ownPackage = /^\s*package\s+([\w.]+)/m.exec(sheet.masked)?.[1] ?? '';
    for (const cls of classes.filter(({ simpleName }) => names.has(simpleName))) {
      const home = sheets.find(({ name }) => name === cls.at?.file);
      if (!home || !cls.at) continue;
      const isForeign = home !== sheet && cls.nesting === 'top' && ![ownPackage, ''].includes(packageOf(cls));
      if (isForeign) sheet.ownImports.push(`${packageOf(cls)}.${sourceName(cls)}`);
      const [modifier] = matchesIn(home.masked, MODIFIER, { from: 0, to: cls.at.from });
      if (!modifier || opened.has(cls)) continue;
      const [word] = modifier.groups;
      // A Kotlin class must not be more visible than those in its signature.
      if (word === 'internal' || cls.nesting === 'top') sheet.visibility = `${word} `;
      else if (opened.add(cls)) home.replace(modifier, '');
    }
  }
}
