import { openCatchCount } from '../../code/interpreter/frame.ts';
import { constantOf } from '../../code/java/declare/fields.ts';
import type { Resolution } from '../../gson/adapter.ts';
import { jsonSyntax } from '../../gson/errors.ts';
import type { Gson } from '../../gson/gson.ts';
import { TreeReader } from '../../gson/io/tree-reader.ts';
import { type Call, CallTracker } from '../../gson/observe/call-tracker.ts';
import type { AdapterCall, ReaderCall } from '../../gson/observe/observer.ts';
import type { Misread } from '../../gson/observe/reports.ts';
import { isLookAhead } from '../../gson/observe/step-query.ts';
import type { BoundFields } from '../../gson/reflection/bound-fields.ts';
import { JCollection } from '../../jvm/collections/collection.ts';
import { JMap } from '../../jvm/collections/map.ts';
import { JavaException } from '../../jvm/exception.ts';
import { cached } from '../../jvm/lazy.ts';
import type { JField } from '../../jvm/member.ts';
import type { JObject, JRef, JValue } from '../../jvm/object.ts';
import { fromEngineError } from '../../jvm/throwable.ts';
import { objectClass } from '../../jvm/types.ts';
import { javaToString } from '../../jvm/values.ts';
import { type Cause, type Finding, Findings, type Sample } from '../finding.ts';
import { Pattern } from '../patterns.ts';
import { codeAt, type Subject } from '../subject.ts';
import { isFromUserCode, recordFailure, syntaxFaultOf } from './failures.ts';
import { FilledObject, ObjectGroup } from './objects.ts';
import { passRestOf, standInFor } from './recovery.ts';
import { RepeatedNames } from './repeated-names.ts';
import { damageTo, untypedDamage } from './values.ts';
import { Visit } from './visit.ts';

/** After this many values, those that no code will look at are dropped as soon as they have been checked. */
const MOST_VALUES_KEPT = 100_000;

/** Watches Gson read, notes all that goes wrong, and carries on after a value that fails. */
export class Inspector extends CallTracker {
  readonly findings = new Findings();
  readonly root = new Pattern();
  readonly gsons: Gson[] = [];
  /** The first value that each choice of adapter was given. */
  readonly firstVisits = new Map<Resolution, Visit>();
  /** After an adapter has returned in the wrong place, nothing further can be trusted. */
  misread: Finding | undefined = undefined;
  hasRecovered = false;
  private readonly subject: Subject;
  private readonly groupsByPattern = new Map<Pattern, Map<JObject, ObjectGroup>>();
  private readonly repeatedNames = new RepeatedNames();
  private readonly failedVisits = new WeakMap<Error, Visit>();
  private readonly recorded = new WeakSet<Error>();
  private visit: Visit | undefined = undefined;
  private lastLeft: Visit | undefined = undefined;
  private catchesOutside = 0;
  private valueCount = 0;
  private isPassingOver = false;
  private isSkippingMember = false;
  private peekedNumber: Sample | undefined = undefined;

  constructor(subject: Subject) {
    super();
    this.subject = subject;
  }

  get groups(): ObjectGroup[] {
    return [...this.groupsByPattern.values()].flatMap((groups) => [...groups.values()]);
  }

  /** Whether an exception that ended the run has been recorded already, or only follows from a value that was passed over. */
  explains(error: JavaException): boolean {
    for (let cause: JavaException | undefined = error; cause; cause = cause.cause)
      if (this.recorded.has(cause)) return true;
    return this.hasRecovered && !syntaxFaultOf(error) && isFromUserCode(error);
  }

  override read(given: AdapterCall, proceed: () => JRef): JRef {
    try {
      return this.dropIfUnseen(super.read(given, proceed), this.lastLeft as Visit);
    } catch (thrown) {
      const error = fromEngineError(thrown);
      if (!(error instanceof JavaException) || this.visit === this.lastLeft) throw error;
      return this.recover(error, this.lastLeft as Visit);
    }
  }

  override readerCalled(event: ReaderCall): void {
    super.readerCalled(event);
    const { visit } = this;
    const { reader, method, token, bytes, result, error } = event;
    if (!visit || error) return;
    const consumes = !isLookAhead(method);
    for (let each: Visit | undefined = visit; each?.call.reader === reader && !each.hasConsumed; each = each.outer) {
      each.token ??= token;
      each.hasConsumed = consumes;
      if (consumes) each.text = token === 'NUMBER' ? (this.peekedNumber?.text ?? String(result)) : result?.toString();
    }
    if (!consumes) return void (this.peekedNumber = token === 'NUMBER' ? this.numberAhead(event, visit) : undefined);
    if (!this.isPassingOver) this.inspectToken(event, visit);
    this.peekedNumber = undefined;
    if (this.isSkippingMember) visit.object?.skip({ path: [...visit.path, this.repeatedNames.lastName], bytes, token });
    this.isSkippingMember = false;
  }

  override building(target: JObject, fields?: BoundFields): void {
    super.building(target);
    if (this.visit && fields) this.visit.object = new FilledObject(target, fields);
  }

  skippingMember(): void {
    this.isSkippingMember = true;
  }

  storing(field: JField, target: JObject, value: JValue): void {
    const visit = this.lastLeft as Visit;
    if (visit.isTainted || field.isStatic) return;
    const constant = constantOf(field);
    if (constant !== undefined && constant !== value) this.note({ kind: 'constant-field' }, visit);
    // An unknown constant has been reported as that.
    if (value !== null || (visit.token !== 'NULL' && !visit.runsUserCode)) return;
    if (field.source?.isNullable === false) this.note({ kind: 'null-in-non-null' }, visit);
    else if (visit.token === 'NULL' && field.get(target) !== null) this.note({ kind: 'null-over-default' }, visit);
  }

  gsonCreated(gson: Gson): void {
    if (!this.visit) this.gsons.push(gson);
  }

  protected override entered(call: Call): void {
    if (!this.visit) this.catchesOutside = openCatchCount();
    const visit = (this.visit = new Visit(call, this.visit, this.root));
    const { kind, field, resolution } = call.site;
    if (kind !== 'key' && !visit.repeatsOuter) visit.pattern.total++;
    if (field) visit.outer?.object?.met.add(field);
    if (resolution && !this.firstVisits.has(resolution)) this.firstVisits.set(resolution, visit);
  }

  protected override returned(call: Call, value: JRef, misread: Misread | undefined): void {
    const visit = this.leaveVisit();
    if (misread)
      this.misread ??= this.findings.add(
        { kind: 'misread', misread },
        visit.pattern,
        { ...visit.target, code: misread.code },
        visit.sample,
      );
    if (this.misread) return;
    this.inspectValue(visit, value);
    if (call.site.kind === 'key') this.inspectKey(visit, value);
    else if (visit.token === 'NULL' && value === null && !visit.repeatsOuter) this.inspectNullPart(visit);
    this.closeObject(visit);
    visit.lastPart = undefined;
    if (visit.outer && !visit.repeatsOuter) visit.outer.lastPart = visit;
  }

  protected override failed(_call: Call, error: unknown): void {
    const visit = this.leaveVisit();
    if (error instanceof Error && !this.innermostOf(error)) this.failedVisits.set(error, visit);
  }

  private leaveVisit(): Visit {
    const visit = (this.lastLeft = this.visit as Visit);
    this.visit = visit.outer;
    if (visit.isTainted && visit.outer) visit.outer.isTainted = true;
    return visit;
  }

  private innermostOf(error: unknown): Visit | undefined {
    return error instanceof Error ? (this.innermostOf(error.cause) ?? this.failedVisits.get(error)) : undefined;
  }

  private note(cause: Cause, visit: Visit, sample = visit.sample): Finding {
    return this.findings.add(cause, visit.place, visit.target, sample);
  }

  /** Passes over a value that failed, unless the user's code may catch the failure or the reader cannot go on. */
  private recover(error: JavaException, visit: Visit): JRef {
    const inner = this.innermostOf(error) ?? visit;
    const isOwnText =
      inner.call.reader !== visit.call.reader ||
      visit.call.reader instanceof TreeReader ||
      inner.path !== inner.call.path;
    const isBadDocument =
      syntaxFaultOf(error) !== undefined &&
      !isOwnText &&
      !(visit.hasConsumed && visit.call.reader.tokens.depth === visit.startDepth && visit.runsUserCode);
    if (openCatchCount() > this.catchesOutside || this.misread || isBadDocument || (visit.repeatsOuter && visit.outer))
      throw error;
    const followsFromEarlier = inner.isTainted;
    let hasPassed = false;
    try {
      hasPassed = this.passOver(visit);
    } finally {
      if (!followsFromEarlier && !this.explainsAsRecorded(error))
        recordFailure(this.findings, error, inner.path === inner.call.path ? inner : visit);
      this.recorded.add(error);
    }
    if (!hasPassed || !visit.outer) throw error;
    this.hasRecovered = visit.isTainted = visit.outer.isTainted = true;
    this.lastLeft = visit;
    return standInFor(visit);
  }

  private explainsAsRecorded(error: JavaException): boolean {
    return this.recorded.has(error) || (error.cause !== undefined && this.explainsAsRecorded(error.cause));
  }

  private passOver(visit: Visit): boolean {
    const { outer } = visit;
    this.visit = visit;
    this.isPassingOver = true;
    try {
      return passRestOf(visit);
    } finally {
      const { call } = visit;
      call.bytes &&= {
        from: call.bytes.from,
        to: Math.max(call.bytes.to, call.reader.tokens.consumedBytes()?.to ?? 0),
      };
      this.visit = outer;
      this.isPassingOver = false;
    }
  }

  /** An adapter that delegates may mend what it gets back, so damage counts only if it passes that on. */
  private inspectValue(visit: Visit, value: JRef): void {
    const passedOn = visit.damage?.value === value ? visit.damage.cause : undefined;
    const cause = passedOn ?? (visit.isTainted ? undefined : damageTo(visit, value));
    if (!cause) return;
    if (visit.repeatsOuter && visit.outer?.type?.erasure === visit.type?.erasure)
      (visit.outer as Visit).damage = { cause, value };
    else this.note(cause, visit);
  }

  /** Only an untyped number needs a path of its own: a typed one has its call's. */
  private numberAhead({ reader, bytes }: ReaderCall, visit: Visit): Sample {
    const isInsideUntyped =
      visit.type?.erasure === objectClass() && visit.hasConsumed && visit.path === visit.call.path;
    return {
      path: isInsideUntyped ? reader.tokens.documentPath() : visit.path,
      bytes,
      token: 'NUMBER',
      text: reader.tokens.peekedNumberText(),
    };
  }

  private inspectToken(event: ReaderCall, visit: Visit): void {
    const { reader, method, bytes, result } = event;
    const isRepeat = this.repeatedNames.add(event);
    const { adapter } = visit.call;
    // The user's own loop sees both values, and a member that is skipped is skipped both times.
    if (isRepeat && !adapter.isCustom && (visit.object?.bound.read.has(result as string) ?? true)) {
      const path = reader.tokens.documentPath();
      this.findings.add({ kind: 'repeated-name' }, this.root.along(path), visit.target, { path, bytes });
    }
    if (visit.type?.erasure !== objectClass() || visit.runsUserCode) return;
    const { peekedNumber: number } = this;
    const damage =
      method === 'nextDouble' && number?.text !== undefined && untypedDamage(number.text, result as number);
    if (damage) this.note(damage, visit, number);
    if (method === 'nextNull' && bytes?.from === bytes?.to && bytes && reader.tokens.depth > visit.startDepth) {
      const path = reader.tokens.documentPath();
      this.note({ kind: 'gap-as-null' }, visit, { path: [...path.slice(0, -1), Number(path.at(-1)) - 1], bytes });
    }
  }

  /** A map fails on a key that it has already. Taking the earlier entry out lets it go on. */
  private inspectKey(visit: Visit, key: JRef): void {
    const map = visit.outer?.call.target;
    // A tree keeps only the last of two equal names. Whoever reads a map through one has chosen that.
    const repeat =
      visit.call.reader instanceof TreeReader
        ? this.findings.all.find(
            ({ cause, tally }) =>
              cause.kind === 'repeated-name' && String(tally.samples[0].path) === String(visit.sample.path),
          )
        : undefined;
    if (repeat) repeat.isNote = true;
    if (!(map instanceof JMap) || map.cls.origin === 'source' || openCatchCount() > this.catchesOutside) return;
    if (map.isEmpty() || map.get(key) === null) return;
    map.remove(key);
    const unknown = key === null ? this.findings.find({ kind: 'unknown-constant' }, visit.place) : undefined;
    (unknown ?? this.note({ kind: 'repeated-key' }, visit)).exception ??= jsonSyntax(
      `duplicate key: ${javaToString(key)}`,
    );
  }

  private inspectNullPart(visit: Visit): void {
    const { bytes, site } = visit.call;
    if (site.kind === 'element' && bytes && bytes.from === bytes.to)
      return void this.note({ kind: 'gap-as-null' }, visit);
    const source = site.kind === 'element' || site.kind === 'value' ? visit.target.field?.source : undefined;
    const isKotlin = source?.type !== undefined && source.isNullable !== undefined;
    if (isKotlin && /^\w+<[^?*]*>\??$/.test(codeAt(this.subject, source.type)) && !visit.outer?.isWatched)
      this.note({ kind: 'null-in-non-null' }, visit);
  }

  private closeObject(visit: Visit): void {
    const { object, outer } = visit;
    if (!object) return;
    if (outer && visit.repeatsOuter) {
      object.handOver();
      outer.object = object;
      return;
    }
    object.settle();
    const groups = cached(this.groupsByPattern, visit.pattern, () => new Map<JObject, ObjectGroup>());
    cached(groups, object.target.cls, () => new ObjectGroup(object, visit, this.subject)).add(object, visit.sample);
  }

  /** This keeps memory flat. A map keeps its keys, since a repeat is an error. */
  private dropIfUnseen(value: JRef, { call, outer, isWatched }: Visit): JRef {
    if (++this.valueCount < MOST_VALUES_KEPT || isWatched || this.subject.entry === 'main') return value;
    const container = outer?.call.target;
    if (container?.cls.origin === 'source') return value;
    if (call.site.kind === 'element' && container instanceof JCollection) {
      container.clear();
      call.reader.heldBytes = 0;
    }
    return call.site.kind === 'value' && value !== null ? true : value;
  }
}
