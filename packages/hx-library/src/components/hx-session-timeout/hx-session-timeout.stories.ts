import { html } from 'lit';
import type { Meta, Story } from '../../../test/story.js';
import './index.js';

export default {
  title: 'Health care/Session timeout',
  component: 'hx-session-timeout',
} satisfies Meta;

export const Basic: Story = {
  render: () => html`
    <p>Leave this page alone for ten seconds to see the warning.</p>
    <hx-session-timeout idle="130" warn="120"></hx-session-timeout>
  `,
};
