import './calendar.ts';
import './date.ts';
import './sql.ts';
import './time-zone.ts';
