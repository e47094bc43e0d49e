import type { JClass } from '../../jvm/class.ts';
import { environment } from '../../jvm/environment.ts';
import { JField } from '../../jvm/member.ts';
import type { FieldNaming } from '../options.ts';

const KEEP_ANNOTATIONS = ['androidx.annotation.Keep', 'android.support.annotation.Keep'];
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

export interface RenamedField {
  readonly field: JField;
  readonly renamed: string;
  /** The member that it binds in a debug build. */
  readonly jsonName: string;
}

/** Whether the run models an app that R8 has shrunk, and the fields that Gson has met under a new name. */
export function releaseBuild(): { isOn: boolean; readonly renamed: Map<JField, RenamedField> } {
  return environment().state(initialState);
}

const initialState = (): ReturnType<typeof releaseBuild> => ({ isOn: false, renamed: new Map() });

/** The JSON names of a field that has no `@SerializedName`. */
export function namesInBuild(field: JField, naming: FieldNaming): string[] {
  const names = naming.namesOf(field);
  const build = releaseBuild();
  if (!build.isOn || field.owner.origin !== 'source' || isKept(field)) return names;
  const { owner, modifiers, type, annotations } = field;
  const renamed = shortName(fieldCountAbove(owner) + owner.fields.indexOf(field));
  const shrunk = naming.namesOf(new JField({ owner, name: renamed, modifiers, type, annotations: () => annotations }));
  if (shrunk[0] !== names[0]) build.renamed.set(field, { field, renamed, jsonName: names[0] });
  return shrunk;
}

function isKept(field: JField): boolean {
  return KEEP_ANNOTATIONS.some((name) => field.annotation(name) ?? field.owner.annotation(name));
}

function fieldCountAbove({ superclass }: JClass): number {
  return superclass?.origin === 'source' ? superclass.fields.length + fieldCountAbove(superclass) : 0;
}

/** `a` to `z`, then `aa`, `ab` and so on. */
function shortName(index: number): string {
  const rest = Math.floor(index / LETTERS.length);
  return (rest > 0 ? shortName(rest - 1) : '') + LETTERS[index % LETTERS.length];
}
