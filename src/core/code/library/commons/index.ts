import './collection-utils.ts';
import './date-utils.ts';
import './io-utils.ts';
import './number-utils.ts';
import './object-utils.ts';
import './string-utils.ts';
