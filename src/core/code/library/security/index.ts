import './message-digest.ts';
