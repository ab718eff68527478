import { type Asset, type AssetSource, assetRule, toAsset } from '../../assets/asset-source.js';
import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { callback, either, orNull, positive, rule } from '../../errors/rules.js';
import { ImageStore, type StoredImage, type Viewer } from '../../images/image-store.js';
import type { Pipeline } from '../../layout/pipeline.js';
import type { Transaction } from '../../state/transaction.js';
import { TRANSACTION_RULES, withTransaction } from '../../state/with-animation.js';
import { BodyNode } from '../../tree/body-node.js';
import { closureOrOption, viewRule } from '../arguments.js';
import { If } from '../containers/groups.js';
import { ZStack } from '../containers/stacks.js';
import { Color } from '../styles/color.js';
import type { Content } from '../view.js';
import { View } from '../view.js';
import { Image } from './image.js';

/** How far an `AsyncImage` has got. */
export type AsyncImagePhase =
  | { readonly kind: 'empty'; readonly image: null; readonly error: null }
  | { readonly kind: 'success'; readonly image: Image; readonly error: null }
  | { readonly kind: 'failure'; readonly image: null; readonly error: Error };

/** What an `AsyncImage` loads, and how its arrival is animated. */
export interface AsyncImageOptions {
  /** With null it stays empty. */
  url: AssetSource | null;
  /** Pixels per point; 1 by default. */
  scale?: number;
  /** The transaction under which the phase changes. */
  transaction?: Partial<Transaction>;
}

interface Props {
  readonly asset: Asset | null;
  readonly scale: number;
  readonly transaction: Partial<Transaction>;
  content(phase: AsyncImagePhase): Content;
}

class AsyncImageNode extends BodyNode<Props> implements Viewer {
  private stored: StoredImage | null = null;

  private get store(): ImageStore {
    return (this.runtime as Pipeline).service(ImageStore);
  }

  imageSettled(): void {
    withTransaction(this.props.transaction, () => this.markDirty());
  }

  protected body(): Content {
    const { asset, scale, content } = this.props;
    const stored = asset === null ? null : this.store.open(asset, this);
    if (stored !== this.stored) this.store.close(this.stored, this);
    this.stored = stored;
    if (stored?.bitmap) return content({ kind: 'success', image: Image(stored.asset, { scale }), error: null });
    const error = stored?.error;
    return content(error ? { kind: 'failure', image: null, error } : { kind: 'empty', image: null, error: null });
  }

  protected override release(): void {
    super.release();
    this.store.close(this.stored, this);
  }
}

type Placeholder = View | (() => Content);

const placeholderRule = /* @__PURE__ */ either(viewRule, callback);

const grey: Placeholder = () => Color.gray.opacity(0.16);

/** Loads an image, and shows a placeholder until it arrives or if it fails. A lone closure is given the phase instead. */
export function AsyncImage(
  options: AsyncImageOptions & { placeholder: Placeholder },
  content?: (image: Image) => Content,
): View;
export function AsyncImage(options: AsyncImageOptions, content?: (phase: AsyncImagePhase) => Content): View;
export function AsyncImage(
  options: AsyncImageOptions,
  content: (image: Image) => Content,
  placeholder: Placeholder,
): View;
export function AsyncImage(
  options: AsyncImageOptions & { placeholder?: Placeholder },
  given?: (value: never) => Content,
  trailing?: Placeholder,
  ...extra: []
): View {
  const call = 'AsyncImage';
  refuseExtra(call, extra);
  const rules = {
    url: orNull(assetRule),
    scale: positive,
    transaction: rule('an object such as { animation }', isPlainObject),
    placeholder: placeholderRule,
  };
  const { url, scale = 1, transaction = {} } = checkOptions(call, options, rules, ['url']);
  checkOptions(call, transaction, TRANSACTION_RULES);
  if (given !== undefined) check(call, 'the content', given, callback);
  if (trailing !== undefined) check(call, 'the placeholder', trailing, placeholderRule);
  const placeholder = closureOrOption(call, 'the placeholder', trailing, options.placeholder) ?? (given ? null : grey);
  const show = (given ?? ((image) => image)) as (value: unknown) => Content;
  const wait = typeof placeholder === 'function' ? placeholder : () => placeholder;
  const content: Props['content'] = placeholder ? ({ image }) => If(image, () => show(image), wait) : show;
  // The stack keeps a frame or a clip on this view in place while its content is swapped.
  return ZStack(new View(AsyncImageNode, { asset: url === null ? null : toAsset(url), scale, transaction, content }));
}
