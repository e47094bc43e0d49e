// A large payload repeats itself. What the rules have passed in silence at one place is remembered here, so that
// `skimmer.ts` can tell from the bytes alone that a further value holds nothing new.
import type { TypeAdapter } from '../../gson/adapter.ts';
import { instanceCreatorFor } from '../../gson/reflection/construction.ts';
import type { JField } from '../../jvm/member.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import { Label } from '../../stream/label.ts';
import type { Tally } from '../finding.ts';
import type { Pattern } from '../patterns.ts';
import type { Usage } from '../usage.ts';
import type { Inspection } from './inspection.ts';
import type { Visit } from './visit.ts';
import * as Plain from '../../gson/io/plain-text.ts';
import * as Form from '../../gson/plan/forms.ts';

/** Beside the kinds of plain scalar. */
export const CONTAINER = 1 << 8;

/** All that is remembered may weigh this much, where a value that is kept weighs as much as its text. */
const MOST_BYTES = 8 << 20;
const BYTES_PER_ENTRY = 256;
const BYTES_PER_TALLY = 8;
const LONGEST_KEPT_BYTES = 1 << 16;
const MOST_PARTS = 1000;
const MOST_SPELLINGS = 100;
const LONGEST_SPELLING = 64;

/** The kinds of scalar that each plan reads as they are written. */
const EXACT_KINDS = new Map([
  [Form.STRING, Plain.STRING],
  [Form.BOOLEAN, Plain.BOOLEAN],
  [Form.INT, Plain.INT],
  [Form.LONG, Plain.INT | Plain.LONG],
  [Form.DOUBLE, Plain.INT | Plain.DECIMAL],
]);

const PART_KINDS = { array: 'element', map: 'value', object: 'field' } as const;
type ContainerForm = keyof typeof PART_KINDS;

/** They take any value, and call no code of the user's on it. */
const PLAIN_MAPS = ['com.google.gson.internal.LinkedTreeMap', 'java.util.LinkedHashMap', 'java.util.HashMap'];

/** What is known to be uneventful at one place, which Gson's own adapters lead to. */
export class Routine {
  /** The kinds of which any value is. */
  kinds = 0;
  /** Other scalars that are, as JSON. */
  readonly spellings = new Set<string>();
  /** By a member's name. */
  readonly members = new Map<string, Routine>();
  /** For the elements, or a map's values. */
  items: Routine | undefined = undefined;
  readonly noMembers = new Shape('', undefined);
  /** An uneventful container that was read here. It stands in for those that are skimmed. */
  example: { readonly value: JRef; readonly form: ContainerForm } | undefined = undefined;

  constructor(
    readonly pattern: Pattern,
    readonly adapter: TypeAdapter,
  ) {}
}

/** The names that an object has had so far, in their order. */
export class Shape {
  private readonly label: Label | undefined;
  readonly longer = new Map<string, Shape>();
  /** What an uneventful object that ends here adds to, once that is only a matter of counting. */
  tallies: readonly Tally[] | undefined = undefined;
  private likely: Shape | undefined = undefined;

  /** `name` and `routine` are those of the last member. One that is skipped has no routine. */
  constructor(
    name: string,
    readonly routine: Routine | undefined,
  ) {
    this.label = Label.of(name);
  }

  /** Moves past the next name. Mostly it is the same one each time. */
  after(text: Plain.PlainText): Shape | undefined {
    const { likely } = this;
    if (likely?.label && text.takeLabel(likely.label)) return likely;
    const name = text.name();
    return (this.likely = name === undefined ? undefined : this.longer.get(name));
  }
}

/** A member of an object. */
export interface Part {
  readonly name: string;
  /** Undefined for one that is skipped. */
  readonly routine?: Routine;
}

export class Routines {
  private readonly roots = new Map<TypeAdapter, Routine>();
  private readonly tellApart: readonly ((field: JField) => boolean)[];
  private readonly usage: Usage;
  private roomBytes = MOST_BYTES;

  constructor(inspection: Inspection) {
    this.tellApart = inspection.hooks('tellsApart');
    this.usage = inspection.usage;
  }

  /** Gives a visit its routine, unless the user's code may see its value. */
  enter(visit: Visit): void {
    const { outer, pattern, call } = visit;
    const { adapter, site } = call;
    if (site.kind === 'key' && adapter.plan?.form === Form.STRING) return;
    if (!visit.runsUserCode && !visit.isWatched && (!outer || (outer.routine && this.isPlainPart(visit, outer)))) {
      const routine = this.routineAt(visit);
      if (routine?.pattern === pattern && routine.adapter === adapter) visit.routine = routine;
    }
    if (visit.routine) visit.parts = [];
    else if (outer) outer.parts = undefined;
  }

  skipMember(visit: Visit, name: string): void {
    addPart(visit, { name });
  }

  /** Takes each visit that has returned with nothing to report. `tallies` have counted its object, if they are full. */
  learn(visit: Visit, value: JRef, tallies: readonly Tally[] | undefined): void {
    const { routine, outer, parts, call } = visit;
    if (!routine) return;
    const name = nameOf(visit);
    if (outer && name !== undefined) addPart(outer, { name, routine });
    else this.learnValue(visit);
    const form = this.formOf(visit);
    const byteLength = call.bytes ? call.bytes.to - call.bytes.from : Infinity;
    if (!parts || !form || byteLength > LONGEST_KEPT_BYTES) return;
    if (!routine.example && this.takeRoom(byteLength)) routine.example = { value, form };
    if (tallies) this.learnShape(routine.noMembers, parts, tallies);
  }

  /** A field's value is uneventful only once the rules have seen it stored. */
  learnValue({ routine, token, text = '', builtInClass }: Visit): void {
    if (!routine) return;
    const exactKinds = EXACT_KINDS.get(routine.adapter.plan?.form ?? Form.OTHER);
    // An array fails only at its end, for a null that does not fit.
    if (token === 'NULL') routine.kinds |= builtInClass?.isPrimitive ? 0 : Plain.NULL;
    else if (token === 'BEGIN_ARRAY' || token === 'BEGIN_OBJECT') routine.kinds |= CONTAINER;
    else if (exactKinds) routine.kinds |= exactKinds;
    else if (routine.spellings.size < MOST_SPELLINGS && text.length <= LONGEST_SPELLING) {
      const spelling = token === 'STRING' ? JSON.stringify(text) : text;
      if (!routine.spellings.has(spelling) && this.takeRoom(BYTES_PER_ENTRY)) routine.spellings.add(spelling);
    }
  }

  private routineAt(visit: Visit): Routine | undefined {
    const { pattern, call } = visit;
    const outer = visit.outer?.routine;
    const name = nameOf(visit);
    const known = !outer ? this.roots.get(call.adapter) : name === undefined ? outer.items : outer.members.get(name);
    if (known || !this.takeRoom(BYTES_PER_ENTRY)) return known;
    const routine = new Routine(pattern, call.adapter);
    if (!outer) this.roots.set(call.adapter, routine);
    else if (name === undefined) outer.items = routine;
    else outer.members.set(name, routine);
    return routine;
  }

  private isPlainPart({ call: { site } }: Visit, outer: Visit): boolean {
    const { field, kind } = site;
    // What a field's second value means depends on its first.
    if (field && outer.object?.met.has(field)) return false;
    if (field && (field.isStatic || this.tellApart.some((hook) => hook(field)))) return false;
    const form = this.formOf(outer);
    return form !== undefined && kind === PART_KINDS[form];
  }

  /** Undefined unless one of Gson's adapters fills a container that has no say in the matter. */
  private formOf({ token, object, call: { adapter, target } }: Visit): ContainerForm | undefined {
    if (!target) return undefined;
    if (adapter.plan?.form === Form.OBJECT)
      return object?.isWatched === false && this.usage.isMadeAlike(target.cls) ? 'object' : undefined;
    if (token === 'BEGIN_ARRAY') return adapter.plan ? 'array' : undefined;
    return isPlainMap(adapter, target) ? 'map' : undefined;
  }

  private learnShape(start: Shape, parts: readonly Part[], tallies: readonly Tally[]): void {
    if (parts.length >= MOST_PARTS) return;
    let shape = start;
    for (const { name, routine } of parts) {
      if (!shape.longer.has(name)) {
        if (!this.takeRoom(BYTES_PER_ENTRY + 2 * name.length)) return;
        shape.longer.set(name, new Shape(name, routine));
      }
      shape = shape.longer.get(name) as Shape;
    }
    if (!shape.tallies && this.takeRoom(BYTES_PER_TALLY * tallies.length)) shape.tallies = tallies;
  }

  private takeRoom(bytes: number): boolean {
    return (this.roomBytes -= bytes) >= 0;
  }
}

const nameOf = ({ call, path }: Visit): string | undefined => (call.site.field ? (path.at(-1) as string) : undefined);

export function addPart({ parts }: Visit, part: Part): void {
  if (parts && parts.length < MOST_PARTS) parts.push(part);
}

function isPlainMap({ resolution }: TypeAdapter, { cls }: JObject): boolean {
  return (
    PLAIN_MAPS.includes(cls.name) && !!resolution && !instanceCreatorFor(resolution.token, resolution.gson.options)
  );
}
