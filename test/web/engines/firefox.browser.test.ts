import { testEngine } from './suite.js';

testEngine('Firefox');
