import type { SourceFile } from '../../core/code/front-end.ts';
import { countOf, formatCount } from '../../core/common/words.ts';
import { type Both, type Comparison, type Difference, SIDES } from '../../core/compare/comparison.ts';
import { printable } from '../../core/gson/show/dump.ts';
import { platformOf } from '../../core/jvm/platform.ts';
import type { RunSpec } from '../../core/run/spec.ts';
import { editLines } from './diagnosis.ts';
import { causeLines, groundsLines, indented } from './phrases.ts';

export function comparisonLines(
  comparison: Comparison,
  specs: Both<RunSpec> | undefined,
  isAboutVersions: boolean,
): string[] {
  const files = specs?.after.files ?? [];
  const { changes, by, notes, unlisted } = comparison;
  const lines = [
    ...groundsLines(comparison),
    ...changes.flatMap((change) => describe(change, by, files)),
    ...(unlisted > 0 ? [`note: ${formatCount(unlisted)} more are not listed`] : []),
    ...notes.map((note) => `note: ${note}`),
    summaryOf(comparison) + (specs ? platformsOf(specs, isAboutVersions) : ''),
  ];
  return lines.map((line) => printable(line));
}

/** The first is often a default, which the user has not named. */
function platformsOf(specs: Both<RunSpec>, isAboutVersions: boolean): string {
  const [old, now] = SIDES.map((side) => platformOf(specs[side].gsonVersion, specs[side].jdkVersion));
  const steps = [
    old.gsonVersion !== now.gsonVersion && `Gson ${old.gsonVersion} to ${now.gsonVersion}`,
    old.jdkVersion !== now.jdkVersion && `JDK ${old.jdkVersion} to ${now.jdkVersion}`,
  ].filter(Boolean);
  if (steps.length > 0) return `, from ${steps.join(' and from ')}`;
  return isAboutVersions ? `: both runs are on Gson ${now.gsonVersion} and JDK ${now.jdkVersion}` : '';
}

function summaryOf({ changes, unlisted, by }: Comparison): string {
  const total = changes.length + unlisted;
  const count = total > 0 ? countOf(total, 'change') : 'no changes';
  if (by !== 'field' || total === 0) return by === 'shape' ? `${count}, by shape` : count;
  const felt = changes.filter(({ matters }) => matters).length;
  return felt === total ? count : `${count}, of which the code notices ${felt ? formatCount(felt) : 'none'}`;
}

function describe(change: Difference, by: Comparison['by'], files: readonly SourceFile[]): string[] {
  const { kind, path, to, field, message, before, after, when, fix } = change;
  const head = `${kind} ${path}${to ? ` → ${to}` : ''}${when ? `, when ${when}` : ''}`;
  const sights = [before, after].flatMap(
    (sight) => sight?.text ?? (kind === 'changed' && by === 'result' ? 'nothing' : []),
  );
  const values = [...new Set(sights)].join(' → ');
  if (by === 'value' || by === 'result') {
    const remarks = [field, message].filter(Boolean).join('; ');
    return [`${head}: ${values}${remarks ? ` (${remarks})` : ''}`];
  }
  const details = [
    ...(values ? [`example: ${values}`] : []),
    ...causeLines(change),
    ...(fix ? [`fix: ${fix.title}`, ...indented(editLines(fix.change, files))] : []),
  ];
  return [`${head}: ${message}`, ...indented(details)];
}
