import { testStills } from './stills.js';

testStills('node-canvas');
