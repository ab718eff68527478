import { testExtremes } from './extremes.js';

testExtremes('skia');
