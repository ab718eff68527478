import { testExtremes } from './extremes.js';

testExtremes('node-canvas');
