import './date-format.ts';
import './format.ts';
import './message-format.ts';
import './normalizer.ts';
import './number-format.ts';
