import { testEngine } from './suite.js';

testEngine('Chromium');
