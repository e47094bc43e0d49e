import { JDate } from '../../jdk/util/dates/date.ts';
import { builderFix } from '../edit/gson.ts';
import { code, spelled } from '../phrases.ts';
import type { Rule } from '../rule.ts';

const ISO = /^\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d(\.\d+)?)?/;
const DISPLAYED = /^[A-Z][a-z]{2} \d+, \d+,? \d+:\d\d:\d\d\s[AP]M$/;

/** Without a date format, a `Date` is written in the locale's form. The cause is the input's text, if that was ISO 8601. */
export const dateForPeople: Rule<string | undefined> = {
  id: 'date-for-people',
  when: 'writing',
  harm: 'likely',
  leadsNotes: true,
  detect: (report) => ({
    written(writing) {
      const { value, written, given } = writing;
      if (!(value instanceof JDate) || !DISPLAYED.test(written.text ?? '') || given?.text === written.text)
        return false;
      if (writing.author || written.by?.adapter.resolution?.gson.options.datePattern) return false;
      const iso = ISO.test(given?.text ?? '') ? given?.text : undefined;
      return report.written(writing, iso, { isNote: iso === undefined });
    },
  }),
  message: ({ cause, tally }) =>
    `${cause ? code(cause) : 'The date'} is written as ${spelled(tally.samples[0])}: Gson's default depends on the locale and the JDK, and has no zone or milliseconds`,
  fixes({ cause = '0000-00-00T00:00:00.000' }) {
    const [, time, fraction] = ISO.exec(cause) ?? [];
    const pattern = `yyyy-MM-dd${time ? `'T'HH:mm:ss${fraction ? '.SSS' : ''}XXX` : ''}`;
    return [builderFix(`setDateFormat("${pattern}")`, `Write dates as ${code(pattern)}`)];
  },
};
