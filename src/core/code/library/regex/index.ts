import './declarations.ts';
