import './charset.ts';
import './input-streams.ts';
import './output-streams.ts';
import './print.ts';
import './writers.ts';
