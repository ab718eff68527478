import { type EnvironmentKey, environmentKey } from '../../tree/environment.js';
import type { Content, View } from '../view.js';

/** What a button style builds a button from. */
export interface ButtonConfiguration {
  readonly label: View;
  readonly isPressed: boolean;
  readonly role: 'destructive' | undefined;
}

export const BUTTON_STYLES = ['automatic', 'plain', 'bordered', 'borderedProminent'] as const;

/** A built-in style, or a function that builds the button. */
export type ButtonStyle = (typeof BUTTON_STYLES)[number] | ((configuration: ButtonConfiguration) => Content);

export const buttonStyleKey: EnvironmentKey<ButtonStyle> = environmentKey<ButtonStyle>('automatic');
