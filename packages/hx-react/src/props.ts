import type {
  From,
  HelixEvents,
  HelixListener,
  HelixProps,
  HelixTag,
} from '@helixui/library/types/elements';
import type { ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';

type Pascal<Name> = Name extends `${infer Head}-${infer Rest}`
  ? `${Capitalize<Head>}${Pascal<Rest>}`
  : Capitalize<Name & string>;

type Listeners<Tag extends HelixTag> = {
  [Type in keyof HelixEvents[Tag] as `on${Pascal<Type>}`]?: HelixListener<Tag, Type> | undefined;
};

/** React's spellings, for the elements that have the lower-case ones. */
type Spellings<Tag extends HelixTag> = {
  [
    Name in
      | 'readOnly'
      | 'minLength'
      | 'maxLength'
      | 'autoComplete' as Lowercase<Name> extends keyof HelixProps[Tag] ? Name : never
  ]?: HelixProps[Tag][Lowercase<Name> & keyof HelixProps[Tag]];
};

/** On a field, `onChange` fires for each edit as it does on a React input, with the DOM's event. */
type FieldListeners<Tag extends HelixTag> = 'hx-change' | 'helpText' extends
  keyof HelixEvents[Tag] | keyof HelixProps[Tag]
  ? Partial<Record<'onChange' | 'onInput', ((event: From<Tag, Event>) => unknown) | undefined>>
  : unknown;

type Own<Tag extends HelixTag> = HelixProps[Tag] &
  Spellings<Tag> &
  Listeners<Tag> &
  FieldListeners<Tag>;

export type WrapperProps<Tag extends HelixTag> = Omit<
  HTMLAttributes<HTMLElementTagNameMap[Tag]>,
  keyof Own<Tag>
> &
  Own<Tag>;

export type Wrapper<Tag extends HelixTag> = ForwardRefExoticComponent<
  WrapperProps<Tag> & RefAttributes<HTMLElementTagNameMap[Tag]>
>;
