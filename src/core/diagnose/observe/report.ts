import type { JsonPrimitive } from '../../gson/tree/primitive.ts';
import type { JavaException } from '../../jvm/exception.ts';
import type { JField } from '../../jvm/member.ts';
import type { JRef } from '../../jvm/object.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { type Finding, type Sample, Tally, type Target } from '../finding.ts';
import type { Pattern } from '../patterns.ts';
import type { Rule } from '../rule.ts';
import type { Inspection } from './inspection.ts';
import type { ObjectGroup } from './objects.ts';
import type { Visit } from './visit.ts';
import type { Place } from './writing.ts';

interface MemberDetails {
  /** The one that it was meant for. */
  readonly field?: JField;
  readonly isNote?: boolean;
  /** If not all of its occurrences count. */
  readonly tally?: Tally;
}

/** Takes what one rule finds in one run. The methods that return true can end a hook that explains an event. */
export class Report<Cause = void> {
  constructor(
    private readonly rule: Rule<Cause>,
    private readonly inspection: Inspection,
  ) {}

  /** One occurrence. Those at one pattern make one finding. */
  count(pattern: Pattern, target: Target, sample: Sample, cause: Cause): Finding {
    return this.inspection.count(this.rule, cause, pattern, target, sample);
  }

  /** One occurrence in the value of a visit. */
  at(visit: Visit, cause: Cause, sample = visit.sample): true {
    this.count(visit.place, visit.target, sample, cause);
    return true;
  }

  /** One in a value that was returned. An adapter that delegates may mend it, so it counts only if that passes it on. */
  damage(visit: Visit, value: JRef, cause: Cause): true {
    const { outer } = visit;
    if (!visit.repeatsOuter || !outer || outer.type?.erasure !== visit.type?.erasure) return this.at(visit, cause);
    outer.damage = { value, passOn: () => this.damage(outer, value, cause) };
    return true;
  }

  /** One on which an adapter has thrown. */
  failure(exception: JavaException, visit: Visit, cause: Cause, code = visit.target.code): true {
    this.count(visit.place, { ...visit.target, code }, visit.sample, cause).exception ??= exception;
    return true;
  }

  /** One in an element that `code` took out of a tree, if that came from the document. */
  inTree(element: JsonPrimitive, code: CodeRange | undefined, cause: Cause): void {
    if (!element.place) return;
    const { from, to } = element.place;
    const sample = { path: element.place.path(), bytes: { from, to }, token: element.token, text: element.asString() };
    this.count(this.inspection.root.along(sample.path), this.inspection.targetAt(code), sample, cause);
  }

  /** One in the output. A finding is a note only if all its occurrences are. */
  written({ pattern, target, sample }: Place, cause: Cause, rest: Pick<Finding, 'exception' | 'isNote'> = {}): true {
    const finding = this.count(pattern, target, sample, cause);
    finding.exception ??= rest.exception;
    finding.isNote = (finding.isNote ?? true) && rest.isNote === true;
    return true;
  }

  /** A finding whose occurrences have been counted already. */
  whole(finding: Omit<Finding<Cause>, 'rule'>): true {
    this.inspection.findings.add({ ...finding, rule: this.rule });
    return true;
  }

  /** One about the document as a whole. */
  atRoot(code: CodeRange | undefined, cause: Cause, rest: Pick<Finding, 'exception' | 'isNote' | 'when'>): true {
    const { inspection } = this;
    const target = inspection.targetAt(code);
    return this.whole({ cause, pattern: inspection.root, target, tally: Tally.of({ path: [] }), ...rest });
  }

  /** Explains a member that the objects of a group skipped. */
  member(group: ObjectGroup, name: string, cause: Cause, { field, isNote, tally }: MemberDetails = {}): true {
    const pattern = group.pattern.child(name);
    pattern.total = group.objects.count;
    tally ??= group.skipped.get(name) as Tally;
    group.skipped.delete(name);
    return this.whole({ cause, pattern, target: { ...group.target, code: (field ?? group.cls).at }, tally, isNote });
  }
}
