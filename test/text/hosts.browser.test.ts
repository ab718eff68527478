import { describe } from 'vitest';
import { showInPage } from '../support/hosts.js';
import { interPath } from '../support/inter.js';
import { testText } from './suite.js';

describe.each(['Chromium', 'Firefox', 'WebKit'])('%s', (engine) =>
  testText(showInPage(engine, `K.registerFont('Inter', '/${interPath(400)}', { system: true })`), '/'),
);
