'use client';

import { HxAlert, HxButton, HxTextarea, HxTextInput } from '@helixui/react';
import { useActionState } from 'react';
import { requestRefill } from './request-refill';

export function RefillForm() {
  const [{ entered, error, confirmation }, action, pending] = useActionState(requestRefill, {});
  return (
    <form action={action}>
      <HxAlert variant="success" open={!!confirmation}>
        {confirmation}
      </HxAlert>
      <HxTextInput
        name="medicine"
        label="Medicine"
        helpText="Try Examplamine"
        required
        defaultValue={entered?.medicine}
        error={pending ? '' : error}
      />
      <HxTextarea name="note" label="Anything else?" rows={2} defaultValue={entered?.note} />
      <HxButton type="submit" loading={pending}>
        Send request
      </HxButton>
    </form>
  );
}
