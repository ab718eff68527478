import { testGraphicsContext } from './suite.js';

testGraphicsContext('node-canvas');
