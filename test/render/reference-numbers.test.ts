import { testReferenceNumbers } from './reference-numbers.js';

testReferenceNumbers('skia');
