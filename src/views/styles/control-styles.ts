import type { State } from '../../state/state.js';
import { type EnvironmentKey, environmentKey } from '../../tree/environment.js';
import type { Content, View } from '../view.js';

/** What a button style builds a button from. */
export interface ButtonConfiguration {
  readonly label: View;
  readonly isPressed: boolean;
  readonly role: 'destructive' | undefined;
  /** True for the role `'cancel'`, which the built-in styles draw like any other. */
  readonly isCancel?: boolean;
}

export const BUTTON_STYLES = ['automatic', 'plain', 'borderless', 'bordered', 'borderedProminent'] as const;

/** A built-in style, or a function that builds the button. */
export type ButtonStyle = (typeof BUTTON_STYLES)[number] | ((configuration: ButtonConfiguration) => Content);

export const buttonStyleKey: EnvironmentKey<ButtonStyle> = environmentKey<ButtonStyle>('automatic');

export const BUTTON_BORDER_SHAPES = ['automatic', 'roundedRectangle', 'capsule', 'circle'] as const;

/** The outline of a bordered button. */
export type ButtonBorderShape =
  (typeof BUTTON_BORDER_SHAPES)[number] | { readonly roundedRectangle: { readonly radius: number } };

export const buttonBorderShapeKey: EnvironmentKey<ButtonBorderShape> = environmentKey<ButtonBorderShape>('automatic');

/** What a toggle style builds a toggle from. The style supplies the gesture, and the toggle its role and keys. */
export interface ToggleConfiguration {
  readonly label: View;
  readonly isOn: State<boolean>;
}

export const TOGGLE_STYLES = ['automatic', 'switch', 'button'] as const;

/** A built-in style, or a function that builds the toggle. */
export type ToggleStyle = (typeof TOGGLE_STYLES)[number] | ((configuration: ToggleConfiguration) => Content);

export const toggleStyleKey: EnvironmentKey<ToggleStyle> = environmentKey<ToggleStyle>('automatic');

/** What a label style builds a label from. */
export interface LabelConfiguration {
  readonly title: View;
  readonly icon: View;
}

export const LABEL_STYLES = ['automatic', 'titleAndIcon', 'titleOnly', 'iconOnly'] as const;

/** A built-in style, or a function that builds the label. */
export type LabelStyle = (typeof LABEL_STYLES)[number] | ((configuration: LabelConfiguration) => Content);

export const labelStyleKey: EnvironmentKey<LabelStyle> = environmentKey<LabelStyle>('automatic');

/** What a progress view style builds a progress view from. */
export interface ProgressViewConfiguration {
  /** From 0 to 1, or null if there is no value. */
  readonly fractionCompleted: number | null;
  readonly label: View;
  readonly currentValueLabel: View;
}

export const PROGRESS_VIEW_STYLES = ['automatic', 'linear', 'circular'] as const;

/** A built-in style, or a function that builds the progress view. */
export type ProgressViewStyle =
  (typeof PROGRESS_VIEW_STYLES)[number] | ((configuration: ProgressViewConfiguration) => Content);

export const progressViewStyleKey: EnvironmentKey<ProgressViewStyle> = environmentKey<ProgressViewStyle>('automatic');

export const hidesLabelsKey: EnvironmentKey<boolean> = environmentKey(false);
