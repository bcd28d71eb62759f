import { html } from 'lit';
import type { Meta, Story } from '../../../test/story.js';
import './index.js';

export default { title: 'Flows/Schema form', component: 'hx-schema-form' } satisfies Meta;

const schema = {
  type: 'object',
  required: ['patient', 'urgency', 'medicines'],
  properties: {
    patient: { type: 'string', title: 'Patient’s name' },
    urgency: { enum: ['Routine', 'Urgent'], default: 'Routine' },
    medicines: {
      type: 'array',
      minItems: 1,
      items: {
        type: 'object',
        title: 'Medicine',
        required: ['name'],
        properties: {
          name: { type: 'string' },
          dose: { type: 'number', description: 'In milligrams', exclusiveMinimum: 0 },
        },
      },
    },
  },
};

export const Referral: Story = {
  render: () => html`<hx-schema-form schema=${JSON.stringify(schema)}></hx-schema-form>`,
};
