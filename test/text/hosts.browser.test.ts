import { describe } from 'vitest';
import { useEngine } from '../support/engines/index.js';
import { showInPage } from '../support/hosts.js';
import { interPath } from '../support/inter.js';
import { testText } from './suite.js';

describe.each(['Chromium', 'Firefox', 'WebKit'])('%s', (engine) =>
  testText(showInPage(useEngine(engine), `K.registerFont('Inter', '/${interPath(400)}', { system: true })`), '/'),
);
