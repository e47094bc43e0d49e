// Importing a module adds its classes to the class table.
import './lang/index.ts';
import './io/index.ts';
import './reflect/index.ts';
import './regex/index.ts';
import './stream/index.ts';
import './util/index.ts';
import './dates/index.ts';
import './gson/index.ts';
import './math/index.ts';
import './net/index.ts';
import './text/index.ts';
import './time/index.ts';
import './android/index.ts';
import './commons/index.ts';
import './guava/index.ts';
import './logging/index.ts';
