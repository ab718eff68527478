import { testEngine } from './suite.js';

testEngine('WebKit');
