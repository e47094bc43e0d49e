// Importing a module adds its classes to the class table.
import './lang/object.ts';
