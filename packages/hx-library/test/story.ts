export type { Meta, StoryObj as Story } from '@storybook/web-components-vite';
