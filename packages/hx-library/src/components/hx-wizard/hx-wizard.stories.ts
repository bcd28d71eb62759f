import { html } from 'lit';
import type { Meta, Story } from '../../../test/story.js';
import '../hx-radio-group/index.js';
import '../hx-text-input/index.js';
import './index.js';

export default { title: 'Flows/Wizard', component: 'hx-wizard' } satisfies Meta;

const render = () => html`
  <hx-wizard label="Refill request">
    <hx-wizard-step name="medicine" label="Medicine">
      <hx-text-input
        name="medicine"
        label="Which medicine?"
        value="Examplamine"
        required
      ></hx-text-input>
    </hx-wizard-step>
    <hx-wizard-step name="collection" label="Collection">
      <hx-radio-group name="collect" label="How will you get it?" value="shop">
        <hx-radio value="shop">At the pharmacy</hx-radio>
        <hx-radio value="post">By post</hx-radio>
      </hx-radio-group>
    </hx-wizard-step>
  </hx-wizard>
`;

export const Basic: Story = { render };

export const Review: Story = {
  render,
  play: ({ canvasElement }) => canvasElement.querySelector('hx-wizard').goTo('review'),
};
