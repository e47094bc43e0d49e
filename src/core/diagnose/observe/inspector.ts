import type { Resolution } from '../../gson/adapter.ts';
import type { Gson } from '../../gson/gson.ts';
import { TextTokens } from '../../gson/io/text-tokens.ts';
import { type Call, CallTracker } from '../../gson/observe/call-tracker.ts';
import type { AdapterCall, ReaderCall } from '../../gson/observe/observer.ts';
import type { Misread } from '../../gson/observe/reports.ts';
import { isLookAhead } from '../../gson/observe/step-query.ts';
import type { BoundFields } from '../../gson/reflection/bound-fields.ts';
import type { JsonElement, JsonObject } from '../../gson/tree/element.ts';
import { JsonPrimitive } from '../../gson/tree/primitive.ts';
import { environment } from '../../jvm/environment.ts';
import { JavaException } from '../../jvm/exception.ts';
import type { JField } from '../../jvm/member.ts';
import { JObject, type JRef, type JValue } from '../../jvm/object.ts';
import { fromEngineError } from '../../jvm/throwable.ts';
import { fullTalliesOf } from '../finding.ts';
import type { Reading } from '../rule.ts';
import { FailureLog } from './failure-log.ts';
import type { Inspection } from './inspection.ts';
import { isPastLedger, Ledger } from './ledger.ts';
import { FilledObject, ObjectGroups } from './objects.ts';
import { isInMalformedDocument, passRestOf, standInFor } from './recovery.ts';
import { Routines } from './routines.ts';
import { Shedder } from './shedder.ts';
import { readRoutineMembers, Skimmer } from './skimmer.ts';
import { Visit } from './visit.ts';

/** Watches Gson read, hands what it sees to the rules, and carries on after a value that fails. */
export class Inspector extends CallTracker implements Reading {
  readonly gsons: Gson[] = [];
  readonly firstVisits = new Map<Resolution, Visit>();
  readonly objects: ObjectGroups;
  readonly failures: FailureLog;
  readonly shedder: Shedder;
  readonly ledger = new Ledger();
  /** After an adapter has returned in the wrong place, nothing further can be trusted. */
  private hasMisread = false;
  private readonly hooks;
  private readonly routines: Routines;
  private readonly skimmer = new Skimmer();
  private visit: Visit | undefined = undefined;
  private lastLeft: Visit | undefined = undefined;
  /** As it is written, which reading it as a number does not tell. */
  private peekedNumber: string | undefined = undefined;
  private lastTakenAsText: JsonElement | undefined = undefined;
  private nameToSkip: string | undefined = undefined;
  private isPassingOver = false;
  private passedByteOffset = 0;

  constructor(private readonly inspection: Inspection) {
    super();
    this.hooks = {
      token: inspection.hooks('token'),
      untyped: inspection.hooks('untyped'),
      value: inspection.hooks('value'),
      key: inspection.hooks('key'),
      nullPart: inspection.hooks('nullPart'),
      storing: inspection.hooks('storing'),
      converted: inspection.hooks('converted'),
      printed: inspection.hooks('printed'),
    };
    this.objects = new ObjectGroups(inspection);
    this.failures = new FailureLog(inspection);
    this.routines = new Routines(inspection);
    this.shedder = new Shedder(inspection.subject);
  }

  override read(given: AdapterCall, proceed: () => JRef): JRef {
    const outer = this.visit;
    const earlier = this.lastLeft;
    try {
      return this.shedder.shed(super.read(given, proceed), this.lastLeft as Visit);
    } catch (thrown) {
      // The stack may have run out in the tracking itself, so that this call was never entered or never left.
      this.visit = outer;
      const visit = this.lastLeft;
      const error = fromEngineError(thrown);
      if (!(error instanceof JavaException) || !visit || visit === earlier || visit.outer !== outer) throw error;
      return this.recover(error, visit);
    }
  }

  override readerCalled(event: ReaderCall): void {
    super.readerCalled(event);
    const { visit } = this;
    if (!visit || event.error) return;
    const { reader, method, token, bytes, result } = event;
    if (isLookAhead(method)) {
      if (token === 'NUMBER') this.peekedNumber ??= reader.tokens.peekedNumberText();
      return visit.peeked(event);
    }
    const number = token === 'NUMBER' ? this.peekedNumber : undefined;
    this.peekedNumber = undefined;
    if (!visit.hasConsumed) visit.consumed(event, number ?? result?.toString());
    // Within a value that has failed already, nothing more is reported.
    if (this.isPassingOver) return;
    for (const hook of this.hooks.token) hook(event, visit);
    if (visit.isUntyped)
      for (const hook of this.hooks.untyped)
        if (hook(event, visit, method === 'nextDouble' ? number : undefined)) break;
    if (this.nameToSkip !== undefined) visit.object?.skip({ name: this.nameToSkip, bytes, token });
    this.nameToSkip = undefined;
  }

  override building(target: JObject, fields?: BoundFields): void {
    super.building(target);
    // An `InstanceCreator` may have made anything, even a string.
    if (this.visit && fields && target instanceof JObject) this.visit.object = new FilledObject(target, fields);
  }

  skippingMember(name: string): void {
    this.nameToSkip = name;
    if (this.visit) this.routines.skipMember(this.visit, name);
  }

  storing(field: JField, target: JObject, value: JValue): void {
    const visit = this.lastLeft as Visit;
    if (!visit.isTainted && !field.isStatic) for (const hook of this.hooks.storing) hook(visit, value, field, target);
    if (this.isSound(visit) && !this.hasMisread) this.routines.learnValue(visit);
    this.skimAfter(visit);
  }

  converted(element: JsonElement, value: JValue): void {
    this.inspection.lastMiss = undefined;
    if (typeof value === 'string') this.lastTakenAsText = element;
    // Code that has the text, and converts the value in a condition, is trying out what kind it is.
    else if (element === this.lastTakenAsText && this.inspection.subject.nodeAt(this.lastStatement)?.kind === 'if')
      return;
    if (element instanceof JsonPrimitive)
      for (const hook of this.hooks.converted) hook(element, value, this.lastStatement);
  }

  printed(element: JsonElement): void {
    if (this.lastStatement) for (const hook of this.hooks.printed) hook(element, this.lastStatement);
  }

  missedMember(object: JsonObject, name: string): void {
    this.inspection.lastMiss = { object, name };
  }

  gsonCreated(gson: Gson): void {
    if (!this.visit) this.gsons.push(gson);
  }

  protected override entered(call: Call): void {
    const visit = (this.visit = new Visit(call, this.visit, this.inspection));
    const { kind, field, resolution } = call.site;
    if (kind !== 'key' && !visit.repeatsOuter) visit.pattern.total++;
    this.routines.enter(visit);
    if (field) visit.outer?.object?.met.add(field);
    if (resolution && !this.firstVisits.has(resolution)) this.firstVisits.set(resolution, visit);
    this.inspection.lastMiss = undefined;
  }

  protected override readInstead(): JRef | undefined {
    const visit = this.visit as Visit;
    const { call, routine } = visit;
    const tokens = routine?.example && this.textToSkim(visit);
    if (!tokens) return undefined;
    // The adapter would begin with this too.
    call.reader.peek();
    const count = call.bytes && isPastLedger(call.bytes) ? this.skimmer.skim(routine, call.reader, tokens) : undefined;
    if (count === undefined) return undefined;
    this.shedder.spared(count);
    return routine.example?.value;
  }

  private textToSkim(visit: Visit): TextTokens | undefined {
    const { tokens, isExtended } = visit.call.reader;
    const maySkim = !this.hasMisread && !isExtended && this.shedder.canSpare(visit);
    return maySkim && tokens instanceof TextTokens ? tokens : undefined;
  }

  /** Takes a field's value that has been stored, or an element, and goes on over the routine ones after it. */
  private skimAfter(visit: Visit): void {
    const { routine, outer, call } = visit;
    const { reader, bytes, site } = call;
    const tokens = routine && outer && bytes && isPastLedger(bytes) && this.textToSkim(visit);
    if (!tokens) return;
    const onName = (result: string): void => {
      for (const hook of this.hooks.token)
        hook({ reader, method: 'nextName', token: 'NAME', bytes: undefined, result }, outer);
    };
    const count = site.field ? readRoutineMembers(outer, tokens, onName) : this.skimmer.skimElements(routine, tokens);
    if (count === 0) return;
    this.shedder.spared(count);
    this.consumptionOf(reader).byteOffset = tokens.consumedBytes()?.to ?? 0;
  }

  private isSound({ isTainted, occurrencesBefore }: Visit): boolean {
    return !isTainted && occurrencesBefore === this.inspection.occurrences;
  }

  protected override returned(call: Call, value: JRef, misread: Misread | undefined): void {
    const visit = this.leaveVisit();
    if (this.hasMisread) return;
    if (misread) {
      this.hasMisread = true;
      for (const hook of this.inspection.hooks('misread')) hook(misread, visit);
      return;
    }
    const { hooks } = this;
    const { kind } = call.site;
    if (visit.damage?.value === value) visit.damage.passOn();
    else if (!visit.isTainted) for (const hook of hooks.value) if (hook(visit, value)) break;
    if (kind === 'key') for (const hook of hooks.key) hook(visit, value);
    if ((kind === 'element' || kind === 'value') && visit.token === 'NULL' && value === null && !visit.repeatsOuter)
      for (const hook of hooks.nullPart) if (hook(visit)) break;
    const isSound = this.isSound(visit);
    this.ledger.add(visit, value, isSound);
    const close = (): void => this.objects.close(visit);
    const tallies = visit.parts && visit.object ? fullTalliesOf(close) : void close();
    if (isSound) this.routines.learn(visit, value, tallies);
    visit.lastPart = undefined;
    if (visit.outer && !visit.repeatsOuter) visit.outer.lastPart = visit;
    // An array's failure is blamed on a null that came last.
    if (kind === 'element' && visit.token !== 'NULL') this.skimAfter(visit);
  }

  protected override failed(_call: Call, error: unknown): void {
    this.failures.noteOrigin(error, this.leaveVisit());
  }

  private leaveVisit(): Visit {
    const visit = (this.lastLeft = this.visit as Visit);
    this.visit = visit.outer;
    if (visit.isTainted && visit.outer) visit.outer.isTainted = true;
    return visit;
  }

  /** Passes over a value that failed, unless the user's code may catch the failure or the reader cannot go on. */
  private recover(error: JavaException, visit: Visit): JRef {
    const origin = this.failures.originOf(error) ?? visit;
    const isForOuter = visit.repeatsOuter || visit.mayBeCaught;
    if (isForOuter || this.hasMisread || isInMalformedDocument(error, origin, visit)) throw error;
    const followsFromEarlier = origin.isTainted;
    let hasPassed: boolean;
    try {
      hasPassed = this.passOver(visit);
    } finally {
      if (followsFromEarlier) this.failures.dismiss(error);
      else this.failures.record(error, origin.isInDocument ? origin : visit);
    }
    if (!hasPassed || !visit.outer) throw error;
    this.failures.hasRecovered = visit.isTainted = visit.outer.isTainted = true;
    this.lastLeft = visit;
    this.noteProgress(visit);
    return standInFor(visit);
  }

  /** Failures are slow. A buffer full of them must not look like an endless loop. */
  private noteProgress({ call: { bytes } }: Visit): void {
    if (!bytes || bytes.to <= this.passedByteOffset) return;
    this.passedByteOffset = bytes.to;
    environment().budget.renew();
  }

  /** The visit is entered again meanwhile, so that it learns what its value was. */
  private passOver(visit: Visit): boolean {
    const { call } = visit;
    this.visit = visit;
    this.isPassingOver = true;
    try {
      return passRestOf(visit);
    } finally {
      call.extendTo(call.reader.tokens.consumedBytes()?.to ?? 0);
      this.visit = visit.outer;
      this.isPassingOver = false;
    }
  }
}
