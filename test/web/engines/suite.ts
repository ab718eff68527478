import { describe } from 'vitest';
import { type EngineName, useEngine } from '../../support/engines/index.js';
import { testDocuments } from './documents.js';
import { testFocus } from './focus.js';
import { testFonts } from './fonts.js';
import { testMirror } from './mirror.js';
import { testPageStyles } from './page-styles.js';
import { testPointers } from './pointers.js';
import { testTextField } from './text-field.js';

/** What must hold in every engine. The parts share one browser, since starting it costs more than most of them do. */
export function testEngine(name: EngineName): void {
  const open = useEngine(name);
  describe("the page's styles", () => testPageStyles(open));
  describe("the page's fonts", () => testFonts(open));
  describe('other documents', () => testDocuments(open));
  describe('pointers', () => testPointers(open));
  describe('the mirror', () => testMirror(open));
  describe('a text field', () => testTextField(open));
  describe('isFocused', () => testFocus(open));
}
