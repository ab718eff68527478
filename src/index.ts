import './render/canvas/dom-names.js';

export type { TimelineContext } from './animators/timeline-node.js';
export { Angle } from './geometry/angle.js';
export { CGRect } from './geometry/cg-rect.js';
export type { RoundedCornerStyle } from './geometry/outline-shapes.js';
export type { PathElement } from './geometry/path-element.js';
export type { Point, Size } from './geometry/point.js';
export type { Rect } from './geometry/rect.js';
export type { Transform } from './geometry/transform.js';
export type { UnitPoint } from './geometry/unit-point.js';
export type { ExclusiveValue, SequenceValue } from './gestures/combiners.js';
export type { DragValue } from './gestures/drag.js';
export type { HoverPhase } from './gestures/hover-boxes.js';
export type { MagnifyValue, RotateValue } from './gestures/pinch.js';
export type { TapValue } from './gestures/taps.js';
export type {
  TextLayout,
  TextLayoutLine,
  TextLayoutRun,
  TextLayoutSlice,
  TypographicBounds,
} from './graphics/text-parts.js';
export type { IconNode } from './images/icon-art.js';
export type { SymbolEffectName, SymbolTiming, SymbolVariantName } from './images/symbol-settings.js';
export type { AccessibilityTrait } from './input/traits.js';
export type { Words } from './input/words.js';
export {
  type Alignment,
  type Guide,
  HorizontalAlignment,
  VerticalAlignment,
  type ViewDimensions,
} from './layout/alignment.js';
export type { LayoutDefinition, LayoutSubview } from './layout/containers/custom-layout-box.js';
export type { Edge, EdgeInsets, Edges } from './layout/edges.js';
export type { Anchor, CoordinateSpace, GeometryProxy } from './layout/geometry-proxy.js';
export { type LayoutValueKey, layoutValueKey } from './layout/layout-values.js';
export type { Axis, Proposal } from './layout/proposal.js';
export type { ColorScheme, LayoutDirection } from './layout/settings.js';
export type { Animatable } from './motion/animatable.js';
export type { CustomAnimation } from './motion/animation.js';
export { Animation } from './motion/animation.js';
export type { AnimationContext } from './motion/animation-definition.js';
export { KeyframeTimeline } from './motion/keyframe-timeline.js';
export type { Keyframe, Keyframes } from './motion/keyframes.js';
export { Spring } from './motion/spring.js';
export { UnitCurve } from './motion/unit-curve.js';
export type { Vector } from './motion/vector.js';
export type { Rgba } from './paint/rgba.js';
export type { BlendMode } from './render/blend-mode.js';
export type { FontDesign } from './render/painter.js';
export type { Pixels } from './render/software/pixels.js';
export { type Scene, type SceneOptions, type ScriptStep, scene } from './scenes/scene.js';
export type { StageOptions } from './scenes/stage-options.js';
export { tunable } from './scenes/tunable.js';
export type { ScrollGeometry, ScrollTarget, ScrollTargetBehaviorContext } from './scrolling/scroll-settings.js';
export { ScrollTransitionConfiguration } from './scrolling/scroll-transition-configuration.js';
export type { StrokeStyle } from './shapes/stroke-style.js';
export type { PointerOptions, Stage, StageStats } from './stage/stage.js';
export { Binding, type State, state } from './state/state.js';
export { Transaction, withAnimation, withTransaction } from './state/with-animation.js';
export type { ShapeStyle } from './styles/style.js';
export { Font } from './text/font.js';
export type { FontWeight, TextStyle } from './text/font-spec.js';
export { type RegisterFontOptions, registerFont } from './text/register-font.js';
export type { ImageScale, TextAlignment, TextCase, TruncationMode } from './text/text-environment.js';
export type { Clock } from './tree/clock.js';
export { type EnvironmentKey, environmentKey } from './tree/environment.js';
export { useClock, useEnvironment, useState } from './tree/hooks.js';
export type { TaskContext } from './tree/task-node.js';
export { KeyframeAnimator, PhaseAnimator } from './views/animation/animators.js';
export { ContentTransition } from './views/animation/content-transition.js';
export { type GeometryEffect, geometryEffect } from './views/animation/geometry-effect.js';
export { CubicKeyframe, LinearKeyframe, MoveKeyframe, SpringKeyframe } from './views/animation/keyframes.js';
export { type Namespace, useNamespace } from './views/animation/namespace.js';
export { ScrollTransitionPhase, TransitionPhase } from './views/animation/phases.js';
export { TimelineSchedule, TimelineView } from './views/animation/timeline-view.js';
export { Transition } from './views/animation/transition.js';
export { Canvas, type CanvasContext, type CanvasOptions } from './views/canvas/canvas.js';
export type { Filter } from './views/canvas/filter.js';
export { GraphicsContext } from './views/canvas/graphics-context.js';
export type { ResolvedSymbol, ResolvedView } from './views/canvas/resolved.js';
export type { Shading } from './views/canvas/shading.js';
export { modifier, view } from './views/component.js';
export { AnyLayout, GridLayout, HStackLayout, VStackLayout, ZStackLayout } from './views/containers/any-layout.js';
export { type Layout, layout } from './views/containers/custom-layout.js';
export { Divider } from './views/containers/divider.js';
export { GeometryReader } from './views/containers/geometry-reader.js';
export { Grid, GridRow } from './views/containers/grid.js';
export { EmptyView, ForEach, Group, If } from './views/containers/groups.js';
export { ProposedViewSize } from './views/containers/proposed-view-size.js';
export { Spacer } from './views/containers/spacer.js';
export { HStack, VStack, ZStack } from './views/containers/stacks.js';
export { ViewThatFits } from './views/containers/view-that-fits.js';
export { Button } from './views/controls/button.js';
export { ProgressView } from './views/controls/progress-view.js';
export { Slider } from './views/controls/slider.js';
export { TextField } from './views/controls/text-field.js';
export { Toggle } from './views/controls/toggle.js';
export { EnvironmentValues } from './views/environment-values.js';
export { DragGesture } from './views/gestures/drag.js';
export type { Gesture } from './views/gestures/gesture.js';
export { type GestureState, useGestureState } from './views/gestures/gesture-state.js';
export { MagnificationGesture, MagnifyGesture, RotateGesture, RotationGesture } from './views/gestures/pinch.js';
export { LongPressGesture, SpatialTapGesture, TapGesture } from './views/gestures/taps.js';
export { Glass } from './views/glass/glass.js';
export { GlassEffectContainer } from './views/glass/glass-effect-container.js';
export { AsyncImage, type AsyncImagePhase } from './views/images/async-image.js';
export { Icon } from './views/images/icon.js';
export { Image, type ImageSource } from './views/images/image.js';
export { Label } from './views/images/label.js';
export { SymbolEffect, SymbolEffectOptions, SymbolVariants } from './views/images/symbols.js';
export type { Modifier } from './views/modifier-value.js';
export { NavigationLink } from './views/navigation/navigation-link.js';
export { NavigationStack, NavigationView, useDismiss } from './views/navigation/navigation-stack.js';
export { preferenceKey } from './views/preferences/preference-key.js';
export type { PreferenceKey } from './views/preferences/preference-key-value.js';
export { GridItem } from './views/scrolling/grid-item.js';
export { LazyHGrid, LazyVGrid } from './views/scrolling/lazy-grids.js';
export { LazyHStack, LazyVStack } from './views/scrolling/lazy-stacks.js';
export { List } from './views/scrolling/list.js';
export { ScrollPosition } from './views/scrolling/scroll-position.js';
export { ScrollTargetBehavior } from './views/scrolling/scroll-target-behavior.js';
export { ScrollView } from './views/scrolling/scroll-view.js';
export { type ScrollViewProxy, ScrollViewReader } from './views/scrolling/scroll-view-reader.js';
export { Section } from './views/scrolling/section.js';
export { CGAffineTransform } from './views/shapes/affine-transform.js';
export {
  Capsule,
  Circle,
  Ellipse,
  Rectangle,
  RoundedRectangle,
  UnevenRoundedRectangle,
} from './views/shapes/built-in.js';
export { CGPoint, CGSize } from './views/shapes/cg-values.js';
export { shape } from './views/shapes/custom-shape.js';
export { Path } from './views/shapes/path.js';
export { ProjectionTransform } from './views/shapes/projection-transform.js';
export type { Shape } from './views/shapes/shape.js';
export type { ShapeView } from './views/shapes/shape-view.js';
export {
  type CATransform3D,
  CATransform3DConcat,
  CATransform3DIdentity,
  CATransform3DRotate,
  CATransform3DScale,
  CATransform3DTranslate,
} from './views/shapes/transform-3d.js';
export { Color } from './views/styles/color.js';
export type {
  ButtonBorderShape,
  ButtonConfiguration,
  ButtonStyle,
  LabelConfiguration,
  LabelStyle,
  ProgressViewConfiguration,
  ProgressViewStyle,
  ToggleConfiguration,
  ToggleStyle,
} from './views/styles/control-styles.js';
export {
  AngularGradient,
  EllipticalGradient,
  Gradient,
  type GradientStop,
  LinearGradient,
  RadialGradient,
} from './views/styles/gradients.js';
export { Material } from './views/styles/material.js';
export { MeshGradient, type MeshGradientOptions, type MeshPoint } from './views/styles/mesh-gradient.js';
export type { PaintView } from './views/styles/paint-view.js';
export { ShadowStyle } from './views/styles/shadow-style.js';
export type { TextRenderer } from './views/text/renderer-value.js';
export type { TextLineOptions } from './views/text/styled.js';
export { Text } from './views/text/text.js';
export { type TextAttribute, type TextAttributeKind, textAttribute } from './views/text/text-attribute.js';
export { type TextProxy, type TextRendererOptions, textRenderer } from './views/text/text-renderer.js';
export type { Content, View } from './views/view.js';
export { type MountOptions, mount } from './web/mount.js';
