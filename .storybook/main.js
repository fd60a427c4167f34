import { readdirSync } from 'node:fs';
import { describeElements } from './controls.js';

const DATA = 'node_modules/vega-datasets/data';

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/**/*.stories.ts'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  staticDirs: readdirSync(DATA)
    .filter((name) => name.endsWith('.csv'))
    .map((name) => ({ from: `../${DATA}/${name}`, to: `/data/${name}` })),
  viteFinal: (config) => ({
    ...config,
    define: { ...config.define, ELEMENTS: JSON.stringify(describeElements()) },
  }),
  features: { sidebarOnboardingChecklist: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};
