import type { CodeNode } from '../../code/code-node.ts';
import { sourceName } from '../../code/types/classes.ts';
import { JMap } from '../../jdk/util/collections/map.ts';
import { JClass } from '../../jvm/class.ts';
import { objectClass, TypeVariable } from '../../jvm/types.ts';
import { erasedTokenFix } from '../edit/bound-type.ts';
import { type Candidate, candidate, required } from '../edit/candidate.ts';
import { nonNull } from '../edit/type-nodes.ts';
import { retype } from '../edit/types.ts';
import type { Examination } from '../examine.ts';
import { bindableFieldsOf } from '../fields.ts';
import type { Finding } from '../finding.ts';
import { shareOfFields } from '../names.ts';
import type { Visit } from '../observe/visit.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { firstValueOf } from './shared/evidence.ts';

/** An object becomes a map although no `Object` was asked for: a generic class around it lacks its type arguments. */
export const rawGeneric: Rule<JClass> = {
  id: 'raw-generic',
  harm: 'sure',
  leadsTo: 'java.lang.ClassCastException',
  detect: (report) => ({
    value(visit, value) {
      const generic =
        visit.isUntyped && value instanceof JMap && !visit.isAskedByHand ? rawClassAround(visit) : undefined;
      return generic !== undefined && report.damage(visit, value, generic);
    },
  }),
  message: ({ cause }) =>
    `Objects are bound as maps, since ${code(cause.simpleName)} is used without its type argument`,
  fixes: (finding, examination) => typeArgumentFixes(finding, finding.cause, examination),
};

function rawClassAround({ type, outer }: Visit): JClass | undefined {
  if (type instanceof TypeVariable) return type.owner ?? outer?.type?.erasure ?? objectClass();
  const container = outer?.type;
  const isRawContainer =
    container instanceof JClass && container.origin === 'library' && container.typeParameters.length === 1;
  return isRawContainer ? container : undefined;
}

/** Gives a raw type the class that the value resembles most. */
function typeArgumentFixes(finding: Finding, generic: JClass, { subject, program, run }: Examination): Candidate[] {
  const { members } = required(firstValueOf(finding, subject));
  const likeliest = run.project
    .classes()
    .filter((cls) => cls !== generic && generic.typeParameters.length === 1)
    .map((cls) => ({ cls, share: shareOfFields(bindableFieldsOf(cls), members.keys()) }))
    .filter(({ share }) => share >= 0.5)
    .sort((a, b) => b.share - a.share)
    .slice(0, 2);
  const holders = [
    finding.target.field,
    ...program.classes.flatMap(bindableFieldsOf).filter(({ type }) => type === generic),
  ];
  const withArgument = likeliest.flatMap(({ cls }) => {
    const type = `${sourceName(generic)}<${sourceName(cls)}>`;
    return holders.map((field) =>
      candidate(`Bind it as ${code(type)}`, (draft) =>
        retype(draft, { ...finding.target, type: generic, role: 'value', field }, () => type),
      ),
    );
  });
  return [erasedTokenFix(), erasedClassFix(), ...withArgument];
}

/** For a `fromJson` that is given a class, where the code around it knows the type arguments too. */
function erasedClassFix(): Candidate {
  return candidate(`Pass the whole type, with a ${code('TypeToken')}`, (draft) => {
    for (const editor of draft.editorsWith('fromJson')) {
      for (const call of editor.root.calls('fromJson')) {
        const literal = call.parts('argument').at(-1);
        const given = literal?.is('classLiteral') ? literal.part('type') : undefined;
        const type = given && wholeTypeFor(given, call);
        if (literal && type) editor.replace(literal, editor.typeObject(type));
      }
    }
  });
}

/** A reified type parameter; or else the type of the variable or the method that gets the result, if it says more. */
function wholeTypeFor(given: CodeNode, call: CodeNode): string | undefined {
  const method = call.closest('method');
  const words = method?.words() ?? [];
  if (words.some((word, index) => word === 'reified' && words[index + 1] === given.name)) return given.name;
  const isReturned = call.parent === method || call.parent?.is('jump');
  const declared = (isReturned ? method : call.parent?.is('variable') ? call.parent : undefined)?.part('type');
  return declared?.part('typeArgument') && nonNull(declared.text);
}
