import { testReferenceNumbers } from './reference-numbers.js';

testReferenceNumbers('node-canvas');
