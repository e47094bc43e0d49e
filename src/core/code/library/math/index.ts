import './big-decimal.ts';
import './big-integer.ts';
import './math-context.ts';
