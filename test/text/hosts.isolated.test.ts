import { showInNode } from '../support/hosts.js';
import { testText } from './suite.js';

testText(showInNode('skia'));
