import './byte-buffer.ts';
import './charset.ts';
import './files.ts';
import './input-streams.ts';
import './output-streams.ts';
import './print.ts';
import './readers.ts';
import './writers.ts';
