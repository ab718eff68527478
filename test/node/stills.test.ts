import { testStills } from './stills.js';

testStills('skia');
