// Compiled by package.test.ts. Each `@ts-expect-error` fails the build if its line is accepted.
import '@helixui/library/types/jsx';
import {
  HxButton,
  HxCheckbox,
  HxDialog,
  HxNumberInput,
  HxSelect,
  HxTextInput,
  type HxButtonProps,
} from '@helixui/react';
import { createRef } from 'react';
import { useForm } from 'react-hook-form';

const text = (value: string) => value;
const plain = (event: Event): void => event.preventDefault();
const dialog = createRef<HTMLElementTagNameMap['hx-dialog']>();
export const props: HxButtonProps = { variant: 'ghost', 'hx-size': 'sm', size: 'lg', form: 'a' };

export const Right = () => (
  <>
    <HxTextInput
      onHxInput={(event) => text(event.detail.value) + text(event.target.value)}
      readOnly
      maxLength={3}
    />
    <HxTextInput onHxChange={plain} onChange={(event) => text(event.target.value)} />
    <HxTextInput {...useForm().register('a')} />
    <HxNumberInput value={null} onHxInput={(event) => event.detail.value?.toFixed()} />
    <HxSelect value={['a']} multiple />
    <HxCheckbox onHxChange={(event) => event.detail.checked && event.target.checked} />
    <HxButton slot="footer" className="a" onClick={() => dialog.current?.showModal()} />
    <HxDialog ref={dialog} />
    <hx-text-input help-text="a" maxlength="3" onhx-input={(event) => text(event.detail.value)} />
  </>
);

export const Wrong = () => (
  <>
    {/* @ts-expect-error No such variant. */}
    <HxButton variant="loud" />
    {/* @ts-expect-error No such event. */}
    <HxButton onHxInput={plain} />
    {/* @ts-expect-error The value is a number. */}
    <HxNumberInput onHxInput={(event) => text(event.detail.value)} />
    {/* @ts-expect-error No such size. */}
    <hx-button hx-size="xl" />
  </>
);
