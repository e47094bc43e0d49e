// Importing a module adds its classes to the class table.
import './lang/object.ts';
import './dates/index.ts';
import './math/index.ts';
import './net/index.ts';
import './text/index.ts';
